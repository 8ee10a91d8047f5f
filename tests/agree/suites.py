"""The suites: which documents each takes, and the checks that it makes on each."""

import atexit
import shutil
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import marks
import peers

from . import differences, mixtures, shaping, web
from .trial import Failure, Trial

Checks = dict[str, Callable[[], str]]

# The sample takes every so many of each package's pages.
SAMPLE_STEPS = {"manpages": 4, "manpages-dev": 16, "coreutils": 4, "git-man": 4, "groff": 1,
                "freebsd-manpages": 12}
PACKAGES = {".ms": "-ms", ".me": "-me", ".mm": "-mm", ".mom": "-mom"}
NEED_MORE_THAN_TROFF = ("webpage.ms", "grnexmpl.me")

# Where the two sides have different patterns, neither hyphenates.
WITHOUT_HYPHENS = r"{ printf '.ev %s\n.nh\n.ev\n' 0 1 2; printf '.de hy\n..\n'; cat source; }"
AS_MAN_DOES = "-mandoc -rLL=97n -rLT=97n -rHY=0 -Tutf8"
DPI = 100


def name_of(document: Path) -> str:
    return document.name.removesuffix(".gz")


def macros_of(document: Path) -> str:
    return PACKAGES.get(Path(name_of(document)).suffix, "-mandoc")


def manual_pages(whole: bool) -> list[Path]:
    return [page for package, step in SAMPLE_STEPS.items()
            for page in peers.manual_pages(package)[::1 if whole else step]]


def groff_papers() -> list[Path]:
    return [path for path in peers.contents("groff") if "doc" in path.parts
            and macros_of(path) != "-mandoc" and name_of(path) not in NEED_MORE_THAN_TROFF]


def driver_documents(whole: bool) -> list[Path]:
    papers = [paper for paper in groff_papers() if macros_of(paper) != "-mom"]
    return papers + manual_pages(whole)[::30]


def gnu_troff(trial: Trial, device: str) -> bytes:
    trial.peer(f"$gnu/preconv -D utf-8 <source | $gnu/pic | $gnu/tbl | $gnu/eqn -T{device}",
               f"input.{device}")
    return trial.peer(f"$gnu/troff -T{device} $macros <input.{device}", f"peer.{device}")


def classic(trial: Trial) -> Checks:
    def placement() -> str:
        ours = trial.ours(f'{WITHOUT_HYPHENS} | "$ours"/troff -C -Tutf -F$plan9_data/font'
                          f" -M$plan9_data/tmac {macros}", "ours")
        return differences.in_placement(marks.read(peer, fonts), marks.read(ours, fonts), reach=10)

    macros = "${macros/andoc/an}"
    fonts = trial.place("plan9_data") / "font"
    peer = trial.peer(f"{WITHOUT_HYPHENS} | $plan9/troff {macros}", "peer")
    return {"placement": placement}


def gnu(trial: Trial) -> Checks:
    def our_troff(device: str) -> bytes:
        return trial.ours(f'"$ours"/troff -F$gnu_data/font -M$gnu_site -M$gnu_data/tmac -T{device}'
                          f" $macros <input.{device}", f"ours.{device}")

    def typeset() -> str:
        fonts = trial.place("gnu_data") / "font"
        return differences.in_placement(marks.read(gnu_troff(trial, "ps"), fonts),
                                        marks.read(our_troff("ps"), fonts), reach=100)

    def terminal() -> str:
        gnu_troff(trial, "utf8")
        our_troff("utf8")
        return differences.in_lines(
            trial.peer("$gnu/grotty -c peer.utf8 | tr -s ' '", "peer.text").split(b"\n"),
            trial.ours("$gnu/grotty -c ours.utf8 | tr -s ' '", "ours.text").split(b"\n"))

    is_manual_page = trial.environment["macros"] == "-mandoc"
    return {"typeset": typeset, "terminal": terminal} if is_manual_page else {"typeset": typeset}


def manuals(trial: Trial) -> Checks:
    def with_either(differ: Callable[[bytes, bytes], str]) -> str:
        ours = trial.ours(f'{WITHOUT_HYPHENS} | "$ours"/tbl | "$ours"/nroff {AS_MAN_DOES}', "ours")
        from_groff = differ(groff, ours)
        return from_groff if from_groff and differ(mandoc, ours) else ""

    groff = trial.peer(f"{WITHOUT_HYPHENS} | $gnu/groff -k -D utf-8 -t {AS_MAN_DOES}", "groff")
    mandoc = trial.peer("mandoc -Tutf8 -Owidth=97 <source", "mandoc")
    return {"text": partial(with_either, differences.in_text),
            "layout": partial(with_either, differences.in_layout)}


def made_documents(write: Callable[[Path, bool], list[Path]], whole: bool) -> list[Path]:
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder)
    return write(Path(folder), whole)


def mixed_ms(trial: Trial) -> Checks:
    fonts = trial.place("gnu_data") / "font"
    peer = marks.read(trial.peer("$gnu/troff -Tps -ms source", "peer"), fonts)
    ours = marks.read(trial.ours('"$ours"/troff -F$gnu_data/font -Tps -ms source', "ours"), fonts)
    return {"words": partial(differences.in_glyphs, peer, ours),
            "pages": partial(differences.in_lines, [len(peer)], [len(ours)]),
            "positions": partial(differences.in_line_starts, peer, ours, 1000)}


def shaped_words(trial: Trial) -> Checks:
    try:
        found = shaping.differences(trial)
    except Failure as failure:
        return {"faces": partial(str, failure)}
    return {way: partial(shaping.describe, found, way) for way in ("faces", "glyphs", "widths")}


def html(trial: Trial) -> Checks:
    page = trial.ours('"$ours"/roff -Thtml source', "ours.html")
    text = trial.ours('"$ours"/roff -Tutf8 -P-cbou -rHY=0 -rLL=500n source', "ours.text")
    mandoc = trial.peer("mandoc -Thtml <source", "mandoc.html")
    faults = trial.peer("tidy -q -e --show-warnings no ours.html 2>&1 || true", "tidy")
    return {"words": partial(web.in_words, text, page), "tidy": lambda: faults.decode().strip(),
            "elements": partial(web.in_elements, mandoc, page),
            "elements, with adjoining lists as one":
                partial(web.in_elements, web.joining_lists(mandoc), web.joining_lists(page))}


def ghostscript(stem: str) -> str:
    return (f"gs -q -dSAFER -sPAPERSIZE=letter -sDEVICE=pgmraw -r{DPI} -dTextAlphaBits=4"
            f" -dGraphicsAlphaBits=4 -o {stem}-%04d.pgm -")


DRIVERS = {
    "dpost": '"$ours"/dpost peer.ps | ' + ghostscript("dpost"),
    "dcairo": f'"$ours"/dcairo -Tpdf peer.ps | pdftoppm -gray -r {DPI} - dcairo',
    "dpng": f'"$ours"/dpng --dpi={DPI} --output=dpng-%04d.png peer.ps; for page in dpng-*.png;'
            " do pngtopnm $page | pnmdepth 255 | ppmtopgm >$page.pgm; done",
}


def drivers(trial: Trial) -> Checks:
    def ink(driver: str) -> str:
        trial.ours(DRIVERS[driver], f"{driver}.log")
        return differences.in_ink(trial.images("grops"), trial.images(driver))

    gnu_troff(trial, "ps")
    trial.peer("$gnu/grops -pletter peer.ps | " + ghostscript("grops"), "grops.log")
    return {driver: partial(ink, driver) for driver in DRIVERS}


class Suite(NamedTuple):
    checks: Callable[[Trial], Checks]
    documents: Callable[[bool], list[Path]]
    summary: str


SUITES = {
    "classic": Suite(classic, lambda _: peers.manual_pages("9base"),
                     "troff -C against Plan 9 troff, on its fonts and macros: within 1 point"),
    "gnu": Suite(gnu, lambda whole: groff_papers() + manual_pages(whole),
                 "troff against GNU troff, on its fonts and macros: within 0.1 point, and the"
                 " same bytes through grotty, with runs of spaces taken as one"),
    "manuals": Suite(manuals, manual_pages,
                     "tbl and nroff on our macros against groff or mandoc: the same characters,"
                     " and the same indent and words on each line"),
    "ms": Suite(mixed_ms, partial(made_documents, mixtures.write),
                "our -ms against groff's, on seeded mixtures of macros and requests: the same"
                " text, as many pages, and each line's page, font and start within 1 point"),
    "shaping": Suite(shaped_words, partial(made_documents, shaping.write),
                     "troff against hb-shape, on each language's words from the installed message"
                     " catalogues: one face for a word, the same glyphs, and their places and the"
                     " word's width within 1/2000 em"),
    "html": Suite(html, manual_pages,
                  "roff -Thtml: every word that our terminal has, no error from tidy, and as many"
                  " headings, lists and tables as mandoc"),
    "drivers": Suite(drivers, driver_documents,
                     "the page drivers against grops, on GNU troff's output: all but 0.5% of"
                     " each page's ink within 2 pixels at 100 dpi"),
}
