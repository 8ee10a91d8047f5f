"""The examples in doc/typography.md run cleanly, and do what they show."""

import re

import support

PAGE = (support.ROOT / "doc/typography.md").read_text()
EXAMPLES = re.findall(r"(?s)```troff\n(.*?)```\n(?:\n```text\n(.*?)```)?", PAGE)

# Something for each setting to work on.
TEXT = ".br\n.ll 2i\n" + "".join(
    f"\\(lqThe compositor {'then ' * count}justified «every» line (of \\fIproof\\fP), patiently.\n"
    ".br\n" for count in range(9))


class Examples(support.TestCase):
    def test_results_are_as_shown(self):
        shown = [example for example in EXAMPLES if example[1]]
        self.assertEqual(len(shown), PAGE.count("```text"))
        for document, result in shown:
            with self.subTest(document):
                self.assertEqual(self.text("troff -Tascii | dterm", document).rstrip("\n"),
                                 result.rstrip("\n"))

    def test_each_typesets_without_a_warning(self):
        self.assertEqual(len(EXAMPLES), PAGE.count("```troff"))
        for document, _ in EXAMPLES:
            with self.subTest(document):
                done = self.execute("troff -ww -Wbreak | dcairo -Tpdf", document + TEXT)
                self.assertEqual(done.stderr, b"widows, page 1\n" if ".tm" in document else b"")
                self.assertTrue(done.stdout.startswith(b"%PDF-"))

    def test_every_request_matters(self):
        def result(lines):
            return self.execute("troff -Tps -E", "".join(lines) + TEXT.replace(".ll 2i\n", "")
                                + TEXT).stdout

        for document in (document for document, shown in EXAMPLES if not shown):
            lines = document.splitlines(keepends=True)
            for index, line in enumerate(lines):
                if re.match(r"\.(?!de|tm|\.)", line):
                    with self.subTest(line):
                        self.assertNotEqual(result(lines[:index] + lines[index + 1:]),
                                            result(lines))
