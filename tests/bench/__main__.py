"""Times our programs and their peers in pairs of runs, and prints their median ratio."""

import argparse
import os
import re
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

import peers

from . import growth, races
from .timing import Bench, Failure

Row = races.Race | growth.Growth | growth.Streaming


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("patterns", nargs="*", metavar="PATTERN", default=[""],
                        help="run only the rows whose name contains this")
    parser.add_argument("--bin", type=Path, required=True, help="where our programs are")
    parser.add_argument("--runs", type=int, default=5, help="the fewest timed runs of a command")
    parser.add_argument("--scale", type=float, default=1, help="multiplies the inputs' sizes")
    return parser.parse_args()


def hardware() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return f"{model[1] if model else os.uname().machine}, {os.cpu_count()} cores"


def print_table(heading: str, rows: Sequence[Row], bench: Bench) -> int:
    """Gives the number of rows that could not be measured."""
    failures = 0
    if rows:
        print("\n" + heading)
    for row in rows:
        try:
            print(row.run(bench), flush=True)
        except Failure as failure:
            print(f"{row.name}: FAILED: {failure}", flush=True)
            failures += 1
    return failures


def main() -> int:
    options = parse_arguments()
    environment = {"PATH": os.environ["PATH"], "LC_ALL": "C.UTF-8", "PAPERSIZE": "letter",
                   "ours": str(options.bin.resolve()), **peers.variables()}
    tables: dict[str, Sequence[Row]] = {races.HEADING: races.RACES, growth.HEADING: growth.CHECKS}
    failures = 0
    print(f"{hardware()}; medians of {options.runs} runs or more; "
          "memory is the largest process's peak")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), environment, options.runs, options.scale)
        races.write_inputs(bench)
        for heading, rows in tables.items():
            chosen = [row for row in rows if any(part in row.name for part in options.patterns)]
            failures += print_table(heading, chosen, bench)
    return int(failures > 0)


sys.exit(main())
