"""Seeded -ms documents in which any of the common requests may stand between any two macros."""

import random
from pathlib import Path

SAMPLE, WHOLE = 100, 1000
# Two of our spaces in a row give the greater, and groff 1.22's give the sum. With no space around
# displays and a line of text after each, the two agree.
PREAMBLE = [".nr HY 0", ".nh", ".nr DD 0"]
REQUESTS = [".br", ".sp", ".sp 2", ".sp .5v", ".ft B", ".ft I", ".ft R", ".ps 14", ".ps -2",
            ".vs 16", ".ls 2", ".in 1i", ".in +3n", ".ti 2n", ".ll 4i", ".ll -5n", ".nf", ".fi",
            ".ce", ".ce 2", ".ad l", ".ad b", ".na", ".fam H", ".bp", ".ne 4", ".po 1.5i", ""]
SYLLABLES = ["ba", "do", "ke", "lu", "mi", "no", "pu", "so", "he", "un"]


class Mixer:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)

    def words(self, most: int) -> str:
        return " ".join("".join(self.random.choices(SYLLABLES, k=self.random.randint(1, 3)))
                        for _ in range(self.random.randint(1, most)))

    def requests(self) -> list[str]:
        return self.random.choices(REQUESTS, k=self.random.choice([0, 0, 1, 1, 2]))

    def text(self) -> list[str]:
        return [*self.requests(), *(self.words(6) for _ in range(self.random.randint(1, 8))),
                *self.requests(), self.words(4)]

    def part(self) -> list[str]:
        heading = [self.words(2), *self.requests()]
        return self.random.choice([
            [".LP"], [".PP"], [".QP"], [".XP"], [".IP"], [".IP a"], [".IP b .5i"],
            [".SH", *heading, ".LP"], [".NH", *heading, ".PP"], [".SH", *heading, ".sp",
                                                                 *self.text(), ".LP"],
            [".LP", self.words(4), ".RS", ".IP c", *self.text(), ".RE"],
            [".KS", *self.text(), ".KE"],
            [".DS", *self.text(), ".DE"], [".DS L", *self.text(), ".DE"],
            [".ID", *self.text(), ".DE"], [".RT"],
        ]) + self.text()

    def document(self) -> str:
        parts = [line for _ in range(12) for line in self.part()]
        return "\n".join([*PREAMBLE, *self.text(), *parts, ""])


def write(folder: Path, whole: bool) -> list[Path]:
    paths = [folder / f"mixture-{seed}.ms" for seed in range(WHOLE if whole else SAMPLE)]
    for seed, path in enumerate(paths):
        path.write_text(Mixer(seed).document())
    return paths
