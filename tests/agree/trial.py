"""One document, and a folder in which the peers and our programs format it."""

import subprocess
from dataclasses import dataclass
from pathlib import Path

PATIENCE_SECONDS = 60


class BeyondPeer(Exception):
    """The peer cannot format the document, which then does not count."""


class Failure(Exception):
    """One of our programs failed, which counts as disagreeing."""


@dataclass
class Trial:
    folder: Path  # the document is `source` here
    environment: dict[str, str]  # `$ours`, `$macros` and the peers' folders among it

    def run(self, command: str, output: str, failure: type[Exception]) -> bytes:
        done = subprocess.run(
            ["timeout", str(PATIENCE_SECONDS), "bash", "-eo", "pipefail", "-c", command],
            cwd=self.folder, env=self.environment, stdin=subprocess.DEVNULL, capture_output=True)
        (self.folder / output).write_bytes(done.stdout)
        if done.returncode:
            last_message = done.stderr.decode(errors="replace").rstrip().rpartition("\n")[2]
            raise failure(f"status {done.returncode}: {last_message}")
        return done.stdout

    def peer(self, command: str, output: str) -> bytes:
        return self.run(command, output, BeyondPeer)

    def ours(self, command: str, output: str) -> bytes:
        return self.run(command, output, Failure)

    def place(self, name: str) -> Path:
        return Path(self.environment[name])

    def images(self, stem: str) -> list[bytes]:
        return [path.read_bytes() for path in sorted(self.folder.glob(stem + "-*.pgm"))]
