"""The other troffs and their documents, found through the Debian packages that hold them."""

import gzip
import subprocess
import sys
from functools import cache
from pathlib import Path


@cache
def contents(package: str) -> tuple[Path, ...]:
    done = subprocess.run(["dpkg-query", "--listfiles", package], capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"the Debian package {package} is not installed")
    return tuple(sorted(Path(line) for line in done.stdout.split("\n") if line[:1] == "/"))


def locate(package: str, pattern: str) -> Path:
    """By its package, since our own programs may have the same names and come first in PATH."""
    found = [path for path in contents(package) if path.match(pattern)]
    if not found:
        sys.exit(f"the Debian package {package} has no {pattern}")
    return found[0]


def variables() -> dict[str, str]:
    """Where the peers are, for the shell commands that run them."""
    places = {
        "gnu": locate("groff-base", "bin/groff").parent,
        "gnu_data": locate("groff-base", "tmac/troffrc").parents[1],
        "gnu_site": locate("groff-base", "groff/site-tmac"),
        "plan9": locate("9base", "bin/troff").parent,
        "plan9_data": locate("9base", "9base/troff"),
    }
    return {name: str(path) for name, path in places.items()}


def read(path: Path) -> bytes:
    return gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()


def manual_pages(package: str) -> list[Path]:
    """Without those that only point to another."""
    pages = [path for path in contents(package)
             if path.match("man?/*.gz") and path.is_file() and not path.is_symlink()]
    return [page for page in pages if b"\n.so " not in b"\n" + read(page)]
