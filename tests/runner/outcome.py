"""What every kind of test has in common."""

from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from support import TESTS


class Verdict(Enum):
    PASSED = "passed"
    FAILED = "failed"
    SKIPPED = "skipped"


@dataclass
class Outcome:
    name: str
    verdict: Verdict
    detail: str = ""


@dataclass
class Test:
    """One file under tests/, which may hold several cases."""

    path: Path

    @property
    def name(self) -> str:
        return str(self.path.relative_to(TESTS))

    def run(self) -> list[Outcome]:
        raise NotImplementedError
