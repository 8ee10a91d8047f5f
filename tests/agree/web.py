"""What is compared in HTML: its words, and how many headings, lists and tables it has."""

import re
import unicodedata
from collections import Counter
from html.parser import HTMLParser

KINDS = {"headings": "h1 h2 h3 h4 h5 h6", "lists": "ul ol dl", "tables": "table"}
WITHIN_WORDS = {"a", "b", "i", "code", "span", "sub", "sup"}
# mandoc lays out its header, its footer and a synopsis with tables.
LAYOUT_CLASSES = {"head", "foot", "Nm"}


class Reading(HTMLParser):
    def __init__(self, source: bytes) -> None:
        super().__init__()
        self.text: list[str] = []
        self.tags: Counter[str] = Counter()
        self.feed(source.decode(errors="replace").partition("<body>")[2])

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_endtag(tag)
        self.tags[tag] += dict(attrs).get("class") not in LAYOUT_CLASSES

    def handle_endtag(self, tag: str) -> None:
        self.text.append("" if tag in WITHIN_WORDS else " ")

    def handle_data(self, data: str) -> None:
        self.text.append(data)


def words_of(text: str) -> set[str]:
    return set(re.findall(r"[^\W\d_]{2,}", unicodedata.normalize("NFKC", text)))


def in_words(text: bytes, page: bytes) -> str:
    joined = re.sub("\u2010\n+ *", "", text.decode(errors="replace"))
    lost = words_of(joined) - words_of("".join(Reading(page).text))
    return f"ours lacks {sorted(lost)[:5]}" if lost else ""


def in_elements(peer: bytes, ours: bytes) -> str:
    def counts(page: bytes) -> dict[str, int]:
        tags = Reading(page).tags
        return {kind: sum(tags[tag] for tag in names.split()) for kind, names in KINDS.items()}

    theirs, mine = counts(peer), counts(ours)
    return ", ".join(f"{mine[kind]} {kind} for {theirs[kind]}" for kind in KINDS
                     if mine[kind] != theirs[kind])


def joining_lists(page: bytes) -> bytes:
    """mandoc starts a list at each untagged .IP, which to us is one more paragraph of the item."""
    return re.sub(rb"</[dou]l>\s*<[dou]l\b[^>]*>", b"", page)
