"""Golden cases: a document, the command that formats it, and what that must give."""

import difflib
import os
import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from support import TESTS, execute

from .outcome import Outcome, Test, Verdict

DEFAULT_COMMAND = "troff -Tutf8 $input | dterm"
WHEN_ABSENT = {".out": b"", ".err": b"", ".status": b"0"}
LONGEST_DIFFERENCE = 60
TERMINALS = {"utf8", "ascii", "latin1", "lp", "37"}


def command_in(path: Path) -> str | None:
    with path.open("rb") as file:
        found = re.search(rb"\brun: ([^\r\n]*)", file.readline())
    return os.fsdecode(found[1]) if found else None


def visible_lines(data: bytes) -> list[str]:
    text = data.decode(errors="backslashreplace")
    text = re.sub(r"[\x00-\x09\x0b-\x1f]", lambda found: "^" + chr(ord(found[0]) + 64), text)
    return re.sub(r" $", " $", text, flags=re.MULTILINE).split("\n")


def difference(name: str, expected: bytes, actual: bytes) -> str:
    lines = difflib.unified_diff(visible_lines(expected), visible_lines(actual),
                                 name, "actual", lineterm="")
    return "\n".join(list(lines)[:LONGEST_DIFFERENCE])


@dataclass
class Case(Test):
    command: str

    def is_for_terminals(self) -> bool:
        """Whether the command names its devices, and the build for terminals has them all."""
        devices = set(re.findall(r" -T(\S+)", self.command))
        return bool(devices or "render " in self.command) and devices <= TERMINALS

    def uses_launcher(self) -> bool:
        return bool(re.search(r"\b(n?roff|groff) ", self.command))

    def results(self) -> dict[str, bytes]:
        with tempfile.TemporaryDirectory() as scratch:
            done = execute(self.command, cwd=self.path.parent,
                           env={"input": self.path.name, "scratch": scratch})
        return {".out": done.stdout, ".err": done.stderr, ".status": b"%d" % done.returncode}

    def expected(self, suffix: str) -> bytes:
        path = self.path.with_suffix(suffix)
        if not path.exists():
            return WHEN_ABSENT[suffix]
        return path.read_bytes().strip() if suffix == ".status" else path.read_bytes()

    def run(self) -> list[Outcome]:
        try:
            faults = [difference(self.path.stem + suffix, self.expected(suffix), actual)
                      for suffix, actual in self.results().items()
                      if actual != self.expected(suffix)]
        except subprocess.TimeoutExpired as timeout:
            faults = [str(timeout)]
        if faults:
            return [Outcome(self.name, Verdict.FAILED, "\n".join(["$ " + self.command, *faults]))]
        return [Outcome(self.name, Verdict.PASSED)]

    def update(self) -> None:
        for suffix, actual in self.results().items():
            path = self.path.with_suffix(suffix)
            if actual == WHEN_ABSENT[suffix] and suffix != ".out":
                path.unlink(missing_ok=True)
            else:
                path.write_bytes(actual + b"\n" if suffix == ".status" else actual)


def cases_in(files: list[Path]) -> list[Test]:
    """A file that gives no command is a case only if it is what some expectation is named for."""
    unclaimed = {path.with_suffix("") for path in files if path.suffix in WHEN_ABSENT}
    commands = {path: command_in(path) for path in files if path.suffix not in WHEN_ABSENT}
    cases: list[Test] = []
    for path in sorted(commands, key=lambda path: (not commands[path], path.suffix != ".roff")):
        if commands[path] or path.with_suffix("") in unclaimed:
            unclaimed.discard(path.with_suffix(""))
            cases.append(Case(path, commands[path] or DEFAULT_COMMAND))
    return cases


def find() -> list[Test]:
    files = [path for path in (TESTS / "cases").rglob("*") if path.is_file()]
    return sorted(cases_in(files), key=lambda case: case.path)
