#!/usr/bin/env python3
"""Shows gcc which of troff's branches are the usual ones, so that it can lay the code out for them.

usage: train.py HEADER TRAINEE TBL EQN PIC

The trainee is a troff that counts its branches, into the folder `training` of the build tree. It
formats the project's own documents here, and the real troff is then compiled with the counts.
Every file of that one includes HEADER, which is how the build knows to compile it again.
"""

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
COUNTS = Path("training")

# The same source must give the same counts, whoever builds it and whenever.
ENVIRONMENT = {"SOURCE_DATE_EPOCH": "1700000000", "LC_ALL": "C.UTF-8", "PAPERSIZE": "letter",
               "LD_LIBRARY_PATH": os.environ.get("LD_LIBRARY_PATH", "")}

# The documents, the package that they need, and the devices to format them for.
LESSONS = [
    ("doc/man/*.[157]", "-mandoc", ["utf8", "html", "ps", "utf", "lp"]),
    ("tests/cases/mdoc/*.roff", "-mandoc", ["utf8"]),
    ("doc/samples/*.ms", "-ms", ["ps", "pdf", "utf"]),
    ("doc/starters/*.ms", "-ms", ["ps", "pdf"]),
]


def run(command: list[str], text: bytes, folder: Path) -> bytes:
    """Some documents have faults on purpose, so only a crash stops the build."""
    with tempfile.TemporaryFile() as file:  # a pipe would deliver it in pieces of any size
        file.write(text)
        file.seek(0)
        done = subprocess.run(command, stdin=file, cwd=folder, env=ENVIRONMENT, capture_output=True)
    if done.returncode not in (0, 1):
        sys.exit(f"{' '.join(command)} failed in training:\n{done.stderr.decode(errors='replace')}")
    return done.stdout


def with_fixed_addresses(program: str) -> list[str]:
    """Some counts depend on where things lie in memory, which Linux can be asked not to vary."""
    setarch = shutil.which("setarch")
    if setarch and subprocess.run([setarch, "-R", "true"], capture_output=True).returncode == 0:
        return [setarch, "-R", program]
    return [program]


def main(header: str, *programs: str) -> None:
    trainee, tbl, eqn, pic = (os.path.abspath(program) for program in programs)
    troff = with_fixed_addresses(trainee)
    for old in COUNTS.glob("*.gcda"):
        old.unlink()
    for pattern, package, devices in LESSONS:
        for document in sorted(ROOT.glob(pattern)):
            folder = document.parent
            text = run([tbl], run([pic], document.read_bytes(), folder), folder)
            for device in devices:
                if Path(f"share/troff/font/dev{device}").is_dir():
                    run([*troff, package, f"-T{device}"],
                        run([eqn, f"-T{device}"], text, folder), folder)
    counts = b"".join(path.read_bytes() for path in sorted(COUNTS.glob("*.gcda")))
    if not counts:
        sys.exit("The trainee left no counts; configure with -Dtraining=false.")
    Path(header).write_text(f"/* The counts: {hashlib.sha256(counts).hexdigest()} */\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
