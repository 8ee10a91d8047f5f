"""What the Python tests share: running the programs, and a test case with a scratch folder."""

import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import unittest
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path

TESTS = Path(__file__).resolve().parent
ROOT = TESTS.parent
SOURCE_DATE_EPOCH = 1700000000  # Tuesday 14 November 2023, 22:13:20 UTC
PATIENCE_SECONDS = 120  # only ends a hang: no test is timed
# A failure in any stage of a pipeline, or in any command of several, is the whole line's failure.
SHELL = ("bash", "-e", "-o", "pipefail", "-O", "inherit_errexit", "-c")

Command = str | Sequence[str | Path]
Finished = subprocess.CompletedProcess[bytes]


def build_folder() -> Path:
    return Path(os.environ["TEST_BUILD"])


def has_fallbacks() -> bool:
    """Whether the build does without what Linux adds to POSIX."""
    options = json.loads((build_folder() / "meson-info/intro-buildoptions.json").read_text())
    return sys.platform != "linux" or any(option["name"] == "fallbacks" and option["value"]
                                          for option in options)


def program_prefix() -> str:
    return os.environ["TEST_PREFIX"]


def execute(command: Command, stdin: str | bytes = b"", cwd: Path | None = None,
            env: Mapping[str, str] | None = None) -> Finished:
    """Runs a list of arguments, or a string through SHELL. `env` adds to the environment."""
    with subprocess.Popen([*SHELL, command] if isinstance(command, str) else command, cwd=cwd,
                          env={**os.environ, **(env or {})}, start_new_session=True,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE) as process:
        try:
            output, messages = process.communicate(
                stdin.encode() if isinstance(stdin, str) else stdin, PATIENCE_SECONDS)
        except (subprocess.TimeoutExpired, KeyboardInterrupt):
            os.killpg(process.pid, signal.SIGKILL)
            raise
    return subprocess.CompletedProcess(command, process.returncode, output, messages)


class TestCase(unittest.TestCase):
    """Commands run in `self.scratch`, a folder that is new for each test."""

    maxDiff = None

    @cached_property
    def scratch(self) -> Path:
        folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, folder)
        return folder

    def require(self, *programs: str) -> None:
        """Skips the test where another project's program is not installed."""
        for program in programs:
            if not shutil.which(program):
                self.skipTest(f"{program} is not installed")

    def write(self, name: str, content: str | bytes) -> Path:
        path = self.scratch / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def execute(self, command: Command, stdin: str | bytes = b"", status: int = 0,
                env: Mapping[str, str] | None = None) -> Finished:
        """Runs a command, which must exit with `status` and upset no sanitizer."""
        done = execute(command, stdin, self.scratch, env)
        messages = done.stderr.decode(errors="replace")
        self.assertNotRegex(messages, r"Sanitizer|runtime error:")
        self.assertEqual(done.returncode, status, f"{command}\n{messages}")
        return done

    def output(self, command: Command, stdin: str | bytes = b"",
               env: Mapping[str, str] | None = None) -> bytes:
        """The standard output of a command, which must succeed with no message."""
        done = self.execute(command, stdin, env=env)
        self.assertEqual(done.stderr.decode(errors="replace"), "", command)
        return done.stdout

    def text(self, command: Command, stdin: str | bytes = b"",
             env: Mapping[str, str] | None = None) -> str:
        return self.output(command, stdin, env).decode()

    def messages(self, command: Command, stdin: str | bytes = b"", status: int = 0,
                 env: Mapping[str, str] | None = None) -> str:
        """The standard error of a command, which must exit with `status`."""
        return self.execute(command, stdin, status, env).stderr.decode()
