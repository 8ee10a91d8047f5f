"""The formatter's two manual pages list exactly what its source defines."""

import re

import support

FORMATTER = support.ROOT / "formatter/troff"


def source(pattern):
    return "".join(path.read_text() for path in sorted(FORMATTER.glob(pattern)))


def tags(page, section):
    """The tag of each entry in a section, without its fonts and its operands."""
    text = (support.ROOT / "doc/man" / page).read_text()
    body = re.search(rf"(?ms)^\.SH {section}\n(.*?)^\.SH ", text)[1]
    return [re.sub(r"\\fI.*?(?=\\f)|\\f[BR]|^\.[BIR]+ ", "", tag).replace("\\-", "-")
            for tag in re.findall(r"(?m)^\.T[PQ].*\n(.*)", body)]


def names(section):
    return sorted(form.split()[0] for tag in tags("troff.7", section) for form in tag.split(", "))


class Reference(support.TestCase):
    def test_requests(self):
        tables = re.findall(r"(?s)const struct request \w+\[\] = \{(.*?)\n\};",
                            source("requests/*.c"))
        defined = sorted("." + name for name in re.findall(r'\{"([^"]+)",', "".join(tables)))
        self.assertGreaterEqual(len(defined), 228)
        self.assertEqual(names("REQUESTS"), defined)

    def test_registers(self):
        defined = re.findall(r'\{"([^"]+)",', source("language/predefined.c"))
        self.assertEqual(names("REGISTERS"), sorted(defined))

    def test_escapes(self):
        listed = {tag[2] for tag in names("ESCAPES") if tag[2:3].isalnum()}
        for letter in "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789":
            with self.subTest(letter):
                messages = self.messages("troff -z -wescape", f".xflag 3\n\\{letter}'1'\n")
                self.assertEqual("there is no escape" not in messages, letter in listed)

    def test_every_entry_stands_alone(self):
        page = (support.ROOT / "doc/man/troff.7").read_text()
        self.assertEqual(re.findall(r"(?m)^\.T[PQ].*\n(.*)\n(?:The same|Likewise)", page), [])

    def test_the_table_of_characters_is_current(self):
        self.assertEqual((support.ROOT / "doc/man/troff-char.7").read_text(),
                         self.text([support.ROOT / "doc/make_characters.py"]))

    def test_options(self):
        code = source("command_line.c")
        letters = re.search(r'":([a-zA-Z:]+)"', code)[1].replace(":", "")
        words = re.findall(r'\{"([a-z-]+)", \w+_argument', code)
        listed = " ".join(tags("troff.1", "OPTIONS"))
        self.assertEqual(sorted(re.findall(r"--?[a-zA-Z][a-z-]*", listed)),
                         sorted([f"-{letter}" for letter in letters]
                                + [f"--{word}" for word in [*words, "help", "version"]]))

    def test_warning_categories(self):
        entries = [re.match(r'(\S+) " (\d+)( \*)?"', tag) for tag in tags("troff.1", "DIAGNOSTICS")]

        def warnings(options):
            return int(self.messages(f"troff -z {options}", ".tm \\n[.warn]\n"))

        for entry in entries:
            self.assertEqual(warnings(f"-Ww -w{entry[1]}"), int(entry[2]))
        self.assertEqual(warnings("-ww"), sum(int(entry[2]) for entry in entries))
        self.assertEqual(warnings(""), sum(int(entry[2]) for entry in entries if entry[3]))
