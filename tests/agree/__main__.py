"""Formats documents from Debian's packages with us and with a peer, and counts those that agree."""

import argparse
import os
import tempfile
from collections import defaultdict
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import peers
from support import SOURCE_DATE_EPOCH

from .suites import SUITES, macros_of, name_of
from .trial import BeyondPeer, Failure, Trial


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="./dev agree", description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        epilog="\n".join(f"{name:8} {suite.summary}" for name, suite in SUITES.items()))
    parser.add_argument("suite", nargs="?", choices=SUITES, help="by default, each in turn")
    parser.add_argument("--bin", type=Path, required=True, help="where our programs are")
    parser.add_argument("--all", action="store_true", help="take every page, not a sample")
    parser.add_argument("--package", action="append", default=[],
                        help="take this Debian package's manual pages instead")
    parser.add_argument("--only", default="", help="take the documents whose name contains this")
    parser.add_argument("--keep", type=Path, help="leave each side's output in this folder")
    return parser.parse_args()


def difference_from(check: Callable[[], str]) -> str:
    try:
        return check()
    except (Failure, ValueError) as failure:
        return str(failure)


def judge(suite: str, environment: dict[str, str], keep: Path | None,
          document: Path) -> dict[str, str]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = keep / suite / name_of(document) if keep else Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "source").write_bytes(peers.read(document))
        trial = Trial(folder, {**environment, "macros": macros_of(document)})
        try:
            checks = SUITES[suite].checks(trial)
            return {name: difference_from(check) for name, check in checks.items()}
        except BeyondPeer:
            return {}


def run_suite(suite: str, options: argparse.Namespace) -> str:
    """Prints each difference, and gives the figures."""
    documents = [page for package in options.package for page in peers.manual_pages(package)]
    documents = [document for document in documents or SUITES[suite].documents(options.all)
                 if options.only in name_of(document)]
    environment = {"PATH": os.environ["PATH"], "LC_ALL": "C.UTF-8", "PAPERSIZE": "letter",
                   "TZ": "UTC", "SOURCE_DATE_EPOCH": str(SOURCE_DATE_EPOCH),
                   "ours": str(options.bin.resolve()), **peers.variables()}
    agreed: dict[str, list[bool]] = defaultdict(list)
    beyond_peer = 0
    with ProcessPoolExecutor() as pool:
        verdicts = pool.map(partial(judge, suite, environment, options.keep), documents)
        for document, differences in zip(documents, verdicts):
            beyond_peer += not differences
            for check, difference in differences.items():
                agreed[check].append(not difference)
                if difference:
                    print(f"{suite}: {name_of(document)}: {check}: {difference}", flush=True)
    figures = [f"{check} {sum(each)} of {len(each)} ({sum(each) / len(each):.1%})"
               for check, each in agreed.items()]
    return f"{suite}: " + "; ".join([*figures, f"{beyond_peer} that the peer could not format"])


if __name__ == "__main__":
    arguments = parse_arguments()
    chosen = [arguments.suite] if arguments.suite else list(SUITES)
    print(*[run_suite(suite, arguments) for suite in chosen], sep="\n")
