"""Whether cost grows no faster than the work."""

import random
import select
import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from . import documents, results
from .races import OUR_MAN
from .timing import Bench, Failure

FACTOR = 10
MOST_GROWTH = 12
SMALL_BYTES = 600_000

HEADING = (f"{f'at {FACTOR} times the size':<37}{'small ms':>9}{'large ms':>9}{'ratio':>7}"
           f"{'most':>6}{'small MB':>9}{'large MB':>9}")


@dataclass
class Growth:
    name: str
    document: Callable[[int], str]
    command: str = '"$ours"/troff'
    read: Callable[[Path], results.Result] = results.intermediate
    size: int = SMALL_BYTES
    most_megabytes: float = float("inf")

    def try_out(self, bench: Bench, name: str, size: int) -> float:
        bench.write(name, self.document(size))
        memory = bench.try_out(f"<{name} {self.command}", "ours")
        if documents.LAST_WORD not in self.read(bench.folder / "ours").ending:
            raise Failure("our output lacks the end of the document")
        return memory

    def run(self, bench: Bench) -> str:
        size = int(self.size * bench.scale)
        memory = [self.try_out(bench, "small", size), self.try_out(bench, "large", size * FACTOR)]
        small, large, ratio = bench.compare(f"<small {self.command}", f"<large {self.command}")
        missed = ratio > MOST_GROWTH or max(memory) > self.most_megabytes
        return (f"{self.name:<37}{small * 1000:9.1f}{large * 1000:9.1f}{ratio:7.2f}"
                f"{MOST_GROWTH:6}{memory[0]:9.1f}{memory[1]:9.1f}{'  missed' * missed}")


class Streaming:
    """A pager should show the top of a long page while the rest is still being formatted."""

    name = "text appears before the input ends"
    WAIT_SECONDS = 10

    def run(self, bench: Bench) -> str:
        bench.write("long", documents.manual_page(SMALL_BYTES))
        with subprocess.Popen(f"cat long - | {OUR_MAN}", shell=True, cwd=bench.folder,
                              env=bench.environment, stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE) as pipeline:
            early = select.select([pipeline.stdout], [], [], self.WAIT_SECONDS)[0]
            shown = pipeline.communicate()[0]
        if pipeline.returncode or not shown:
            raise Failure(f"status {pipeline.returncode} and {len(shown)} bytes from {OUR_MAN}")
        return f"{self.name:<37}{'yes' if early else 'no  missed':>9}"


def in_paper(name: str, insert: Callable[[random.Random, int], str]) -> Growth:
    return Growth(name, lambda size: documents.with_inserts(size, insert),
                  '"$ours"/roff -Tps -ms', results.postscript, SMALL_BYTES // 4)


CHECKS: list[Growth | Streaming] = [
    Growth("book, in under 10 MB", documents.book, size=documents.BOOK_BYTES, most_megabytes=10),
    Growth("one paragraph", documents.one_paragraph),
    Growth("one paragraph, broken as a whole",
           lambda size: ".padj 1\n" + documents.one_paragraph(size)),
    Growth("one word", documents.one_word, size=SMALL_BYTES // 4),
    Growth("one diversion", documents.one_diversion),
    Growth("one table", documents.table, '"$ours"/tbl | "$ours"/troff'),
    Growth("one string, built by .as", documents.appended_string),
    Growth("many registers", documents.many_registers),
    Growth("many macros", documents.many_macros),
    Growth("many traps", documents.many_traps),
    Growth("one manual page", documents.manual_page, OUR_MAN, results.text),
    in_paper("many equations", documents.equation),
    in_paper("many pictures", documents.picture),
    in_paper("many citations", documents.citation),
    in_paper("many cross-references", documents.cross_reference),
    Growth("structure, as PDF tags", documents.paper, '"$ours"/roff -Tpdf', results.pdf,
           SMALL_BYTES // 8),
    Growth("structure, as HTML", documents.paper, '"$ours"/roff -Thtml', results.html,
           SMALL_BYTES // 8),
    Growth("right-to-left text", documents.right_to_left, size=SMALL_BYTES // 4),
    Streaming(),
]
