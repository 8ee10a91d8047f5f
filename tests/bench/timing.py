"""Runs shell commands in a scratch folder, and measures their time and memory."""

import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

PATIENCE_SECONDS = 300
LEAST_SECONDS = 8  # of turns, since a machine can change its speed from one second to the next


class Failure(Exception):
    """A command did not give the whole document, so its time would mean nothing."""


class Comparison(NamedTuple):
    first: float  # median seconds
    second: float
    ratio: float  # the median, over the pairs, of the second's time to the first's


@dataclass
class Bench:
    folder: Path
    environment: dict[str, str]  # `$ours` and the peers' folders among it
    runs: int
    scale: float

    def write(self, name: str, content: str | bytes) -> None:
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)

    def try_out(self, command: str, output: str) -> float:
        """Runs a command once, which also warms the caches. Gives its largest process, in MB."""
        with open(self.folder / output, "wb") as file:
            done = subprocess.run(
                ["time", "-f", "%M", "-o", "memory", "timeout", str(PATIENCE_SECONDS),
                 "bash", "-eo", "pipefail", "-c", command],
                cwd=self.folder, env={**self.environment, "output": output},
                stdin=subprocess.DEVNULL, stdout=file, stderr=subprocess.PIPE)
        if done.returncode:
            messages = done.stderr.decode(errors="replace")[-300:].rstrip()
            raise Failure(f"status {done.returncode} from {command}\n{messages}")
        return int((self.folder / "memory").read_text()) / 1024

    def seconds(self, command: str) -> float:
        start = time.perf_counter()
        subprocess.run(command, shell=True, check=True, cwd=self.folder,
                       env={**self.environment, "output": "timed"}, stdin=subprocess.DEVNULL,
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        return time.perf_counter() - start

    def compare(self, first: str, second: str) -> Comparison:
        """Runs the two in pairs, so that a change in the machine's speed falls on both alike."""
        pairs: list[tuple[float, float]] = []
        end = time.perf_counter() + LEAST_SECONDS * self.scale
        while len(pairs) < self.runs or time.perf_counter() < end:
            pairs.append((self.seconds(first), self.seconds(second)))
        return Comparison(statistics.median(one for one, _ in pairs),
                          statistics.median(other for _, other in pairs),
                          statistics.median(other / one for one, other in pairs))
