"""Our programs against a peer, on the same work."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import peers

from . import documents, results
from .timing import Bench, Failure

# Fonts, hyphenation and margins differ a little, and so then does the amount of output.
MOST_EXTENT_DIFFERENCE = 0.12

HEADING = (f"{'work':<22}{'peer':<15}{'ours ms':>9}{'peer ms':>9}{'ratio':>7}{'goal':>6}"
           f"{'ours MB':>9}{'peer MB':>9}")


@dataclass
class Race:
    name: str
    peer: str
    goal: float | None  # how many times as fast we mean to be
    our_command: str
    peer_command: str
    read: Callable[[Path], results.Result]
    last_word: str = documents.LAST_WORD

    def check(self, ours: results.Result, peer: results.Result) -> None:
        for side, result in (("our", ours), ("the peer's", peer)):
            if not result.extent or self.last_word not in result.ending:
                raise Failure(f"{side} output lacks the end of the document")
        if abs(ours.extent - peer.extent) > max(MOST_EXTENT_DIFFERENCE * peer.extent, 1):
            raise Failure(f"our output measures {ours.extent}, and the peer's {peer.extent}")

    def run(self, bench: Bench) -> str:
        our_memory = bench.try_out(self.our_command, "ours")
        peer_memory = bench.try_out(self.peer_command, "peer")
        self.check(self.read(bench.folder / "ours"), self.read(bench.folder / "peer"))
        ours, peer, ratio = bench.compare(self.our_command, self.peer_command)
        missed = "  missed" if self.goal and ratio < self.goal else ""
        return (f"{self.name:<22}{self.peer:<15}{ours * 1000:9.1f}{peer * 1000:9.1f}"
                f"{ratio:7.2f}{self.goal or '':>6}{our_memory:9.1f}{peer_memory:9.1f}"
                f"{missed}")


def write_inputs(bench: Bench) -> None:
    size = int(documents.BOOK_BYTES * bench.scale)
    bench.write("book", documents.book(size))
    bench.write("chapter", documents.book(size // 16))
    bench.write("mom", documents.mom_book(size // 8))
    bench.write("bash.1", peers.read(peers.locate("bash", "man1/bash.1.gz")))
    bench.write("ssh.1", peers.read(peers.locate("openssh-client", "man1/ssh.1.gz")))
    bench.write("paper.ms", documents.paper(size // 64))
    for name, paper in documents.real_papers().items():
        bench.write(f"papers/{name}", paper)
    assorted = documents.assorted_pages(int(200 * bench.scale), "manpages-dev", "git-man",
                                        "coreutils", "freebsd-manpages")
    mdoc = documents.assorted_pages(int(50 * bench.scale), "freebsd-manpages")
    for folder, pages in (("pages", assorted), ("mdoc", mdoc)):
        for number, page in enumerate(pages):
            bench.write(f"{folder}/{number}", page)


def each(folder: str, command: str) -> str:
    return f"for page in {folder}/*; do <$page {command}; done"


def paper_races(output: str, name: str, goal: float) -> list[Race]:
    """groff is told each paper's package and preprocessors; roff works them out."""
    ours = f'"$ours"/roff -T{output}'
    groff = f"$gnu/groff -T{output} -p -t -e"
    read = results.pdf if output == "pdf" else results.postscript
    to_file = ">$output-${paper#*/}"
    return [
        Race(f"paper to {name}", "groff", goal, f"{ours} paper.ms", f"{groff} -ms paper.ms", read),
        Race(f"papers to {name}", "groff", goal,
             f"for paper in papers/*; do {ours} $paper {to_file}; done",
             f"for paper in papers/*; do {groff} -${{paper#*.}} $paper {to_file}; done",
             results.of_each_file(read), ""),
    ]


OUR_MAN = '"$ours"/tbl | "$ours"/nroff -mandoc -Tutf8'
GNU_MAN = "$gnu/groff -t -mandoc -Tutf8"
MANDOC = "mandoc -Tutf8"
ON_GNU_DATA = '"$ours"/troff -F$gnu_data/font -M$gnu_site -M$gnu_data/tmac'
FIFTY_PAGES = "-o1-50 chapter"

RACES = [
    Race("book", "Plan 9 troff", 3, '"$ours"/troff book', "$plan9/troff book",
         results.intermediate),
    Race("book", "GNU troff", None, '"$ours"/troff -Tps book', "$gnu/troff -Tps book",
         results.intermediate),
    Race("book to PostScript", "groff", 5, '"$ours"/troff book | "$ours"/dpost',
         "$gnu/groff -Tps book", results.postscript),
    Race("book to PDF", "groff", 12, '"$ours"/troff book | "$ours"/dcairo -Tpdf',
         "$gnu/groff -Tpdf book", results.pdf),
    Race("book to text", "Plan 9 troff", 2, '"$ours"/troff -N book | "$ours"/dterm -Tlp',
         "$plan9/troff -N -Tlp book", results.text),
    *paper_races("ps", "PostScript", 3),
    *paper_races("pdf", "PDF", 6),
    Race("bash(1)", "mandoc", 2, f"<bash.1 {OUR_MAN}", f"<bash.1 {MANDOC}", results.text, "BUGS"),
    Race("bash(1)", "groff", None, f"<bash.1 {OUR_MAN}", f"<bash.1 {GNU_MAN}", results.text,
         "BUGS"),
    Race("bash(1) to HTML", "mandoc", 1, '"$ours"/roff -Thtml bash.1', "mandoc -Thtml bash.1",
         results.html, "BUGS"),
    Race("ssh(1)", "mandoc", 0.8, f"<ssh.1 {OUR_MAN}", f"<ssh.1 {MANDOC}", results.text, "AUTHORS"),
    Race("assorted pages", "groff", 3, each("pages", OUR_MAN), each("pages", GNU_MAN),
         results.text, ""),
    Race("assorted pages", "mandoc", None, each("pages", OUR_MAN), each("pages", MANDOC),
         results.text, ""),
    Race("groff's mdoc package", "GNU troff", 2, each("mdoc", f"{ON_GNU_DATA} -mdoc -Tutf8"),
         each("mdoc", "$gnu/troff -mdoc -Tutf8"), results.intermediate, ""),
    Race("groff's mom package", "GNU troff", 2, f"{ON_GNU_DATA} -mom -Tps mom",
         "$gnu/troff -mom -Tps mom", results.intermediate),
    Race("50 pages to PNG", "groff and gs", 2,
         f'"$ours"/troff {FIFTY_PAGES} | "$ours"/dpng --dpi=150 --output=$output-%d.png',
         f"$gnu/groff -Tps {FIFTY_PAGES} | gs -q -dSAFER -sDEVICE=pnggray -r150"
         " -dTextAlphaBits=4 -dGraphicsAlphaBits=4 -o $output-%d.png -", results.images, ""),
]
