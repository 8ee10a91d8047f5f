"""The formatter's options and environment, where a golden case cannot show them."""

import os
import pty
import re
import shutil
import subprocess
import termios
import time

import support

PAGE_LENGTH = ".tm \\n(.p\n"


def wait_for_echo_to_stop(terminal):
    deadline = time.monotonic() + support.PATIENCE_SECONDS
    while termios.tcgetattr(terminal)[3] & termios.ECHO and time.monotonic() < deadline:
        time.sleep(0.01)


class Options(support.TestCase):
    def test_help_and_version(self):
        self.assertRegex(self.text("troff --help"), r"^usage: troff ")
        self.assertRegex(self.text("troff --version"), r"troff.* \d+\.\d+")
        self.assertEqual(self.text("troff -v"), self.text("troff --version"))

    def test_letters_group_and_values_stand_apart(self):
        self.assertEqual(self.messages("troff -zCr n=4 -T ps", ".tm \\nn \\n(.C \\*(.T\n"),
                         "4 1 ps\n")

    def test_wrong_command_lines_name_the_fault(self):
        for arguments, named in [("-j", "j"), ("--colour", "colour"), ("-T", "T"),
                                 ("-o3-x", "3-x"), ("-nfive", "five"),
                                 ("-Kebcdic-9", "ebcdic-9"), ("--paper=huge", "huge"),
                                 ("-rn=many", "many"), ("-U --untrusted", "--untrusted")]:
            with self.subTest(arguments):
                self.assertIn(named, self.messages(f"troff {arguments}", status=2))

    def test_page_list(self):
        output = self.text("troff -o-2,4,6-", ".nf\n" + "text\n.bp\n" * 6 + "text\n")
        self.assertEqual(re.findall(r"(?m)^p(\d+)", output), ["1", "2", "4", "6", "7"])

    def test_output_file(self):
        self.assertEqual(self.text("troff --output=result", "text\n"), "")
        self.assertEqual((self.scratch / "result").read_text(), self.text("troff", "text\n"))

    def test_paper_sets_the_page_and_the_measure(self):
        for option in "--paper=a4", "-dpaper=a4":
            with self.subTest(option):
                sizes = self.messages(f"troff -z {option}", ".tm \\n(.p \\n(.l\n").split()
                self.assertAlmostEqual(int(sizes[0]), 297 / 25.4 * 720, delta=2)
                self.assertAlmostEqual(int(sizes[1]), (210 / 25.4 - 2) * 720, delta=4)

    def test_start_up_files_surround_the_packages(self):
        for name in "troffrc", "troffrc-end", "one.tmac", "tmac.two":
            self.write(f"macros/{name}", f".tm {name} \\nx\n")
        command = "troff -z -M macros -mone -mtwo -rx7"
        self.assertEqual(self.messages(command, ".tm document\n"),
                         "troffrc 7\none.tmac 7\ntmac.two 7\ntroffrc-end 7\ndocument\n")
        self.assertEqual(self.messages(f"{command} -R"), "one.tmac 7\ntmac.two 7\n")

    def test_macro_path_order(self):
        self.write("option/own.tmac", ".tm option\n")
        self.write("variable/own.tmac", ".tm variable\n")
        self.assertEqual(self.messages("troff -z -M option -mown",
                                       env={"GROFF_TMAC_PATH": "variable"}), "option\n")

    def test_working_directory_holds_packages_only_with_unsafe(self):
        self.write("own.tmac", ".tm read\n")
        self.assertIn("own.tmac", self.messages("troff -z -mown", status=1))
        self.assertEqual(self.messages("troff -z -U -mown"), "read\n")

    def test_package_of_an_installed_groff(self):
        self.require("groff")
        self.assertRegex(self.text("troff -Tascii -mom | dterm",
                                   ".PRINTSTYLE TYPEWRITE\n.START\n.LIST DIGIT\n.ITEM\nitem\n"),
                         r"1\. *item")

    def test_equal_spaces(self):
        def motions(options):
            output = self.text(f"troff -N -F. -Tlp {options}", ".ll 192u\na b c\\p\n")
            return sorted(re.findall(r"wh(\d+)", output))

        # Our terminals move by whole cells, so this one is made to move by halves.
        shutil.copytree(support.build_folder() / "share/troff/font/devlp", self.scratch / "devlp")
        description = self.scratch / "devlp/DESC"
        description.write_text(description.read_text().replace("hor 24", "hor 12"))
        self.assertEqual(motions(""), ["48", "72"])
        self.assertEqual(motions("-e"), ["60", "60"])

    def test_tabs_for_spaces(self):
        document = ".pl 1v\na\\h'15n'b\n"
        self.assertEqual(self.text("troff -N -Tlp -h | dterm", document), "a\t\tb\n")
        self.assertEqual(self.text("troff -N -Tlp | dterm", document), f"a{' ' * 15}b\n")

    def test_quiet_insertion_has_a_bell_for_a_prompt_and_no_echo(self):
        self.write("letter", ".rd Name\n")
        for option, prompt, echoes in ([], b"Name:", True), (["-q"], b"\a", False):
            keyboard, terminal = pty.openpty()
            with self.subTest(option), subprocess.Popen(
                    ["troff", "-a", *option, "letter"], cwd=self.scratch, stdin=terminal,
                    stdout=subprocess.PIPE, stderr=subprocess.PIPE) as troff:
                shown = troff.stderr.read(len(prompt))
                if not echoes:
                    wait_for_echo_to_stop(terminal)
                os.write(keyboard, b"reader\n\n")
                self.assertEqual(shown, prompt)
                self.assertIn(b"reader", troff.stdout.read())
                self.assertTrue(termios.tcgetattr(terminal)[3] & termios.ECHO)
                os.write(terminal, b"end")
                self.assertEqual(os.read(keyboard, 3), b"rea" if echoes else b"end")
            os.close(keyboard)
            os.close(terminal)

    def test_safe_mode_overrules_unsafe(self):
        self.assertRegex(self.messages("troff -z -S -U", ".tm \\n[.U]\n"), r"-U is ignored.*\n0\n")

    def test_groff_s_packages_can_be_preferred(self):
        self.require("groff")
        for options, verdict in ("", "ours"), ("--groff-macros", "groff's"):
            self.assertEqual(self.messages(f"troff -z -Tps -ms {options}",
                                           ".ie !d ms:start .tm groff's\n.el .tm ours\n"),
                             verdict + "\n")


class Environment(support.TestCase):
    def test_choice_of_device(self):
        both = {"TYPESETTER": "ps", "GROFF_TYPESETTER": "pdf"}
        for options, variables, device in [("", {}, "utf"), ("-N", {}, "37"), ("", both, "ps"),
                                           ("", {"GROFF_TYPESETTER": "pdf"}, "pdf"),
                                           ("-Tascii", both, "ascii"), ("-N", both, "37"),
                                           ("-N -Tutf", {}, "utf8")]:
            with self.subTest(options=options, variables=variables):
                self.assertEqual(self.messages(f"troff -z {options}", ".tm \\*(.T\n",
                                               env=variables), f"{device}\n")

    def test_system_paper_sets_the_page_of_ps_and_pdf_only(self):
        for device, length in ("ps", 14 * 72000), ("pdf", 14 * 72000), ("utf", 11 * 720):
            with self.subTest(device):
                self.assertEqual(self.messages(f"troff -z -T{device}", PAGE_LENGTH,
                                               env={"PAPERSIZE": "legal"}), f"{length}\n")

    def test_paper_file(self):
        self.write("paper", "legal\n")
        self.assertEqual(self.messages("env -u PAPERSIZE PAPERCONF=paper troff -z -Tps",
                                       PAGE_LENGTH), f"{14 * 72000}\n")

    def test_source_date_is_universal_time(self):
        self.assertEqual(self.messages("troff -z", ".tm \\n[year] \\n(mo \\n(dy \\n[hours]\n",
                                       env={"SOURCE_DATE_EPOCH": "86400", "TZ": "EST5"}),
                         "1970 1 2 0\n")
        self.assertIn("SOURCE_DATE_EPOCH",
                      self.messages("troff -z", status=1, env={"SOURCE_DATE_EPOCH": "today"}))


class Encodings(support.TestCase):
    CLEAN = ".ds s déjà\n\\*s vu\n.br\n€ naïve\n"

    def test_files_as_people_save_them(self):
        clean = self.CLEAN
        for name, content, options in [
                ("mark", clean.encode("utf-8-sig"), ""),
                ("little-endian", ("\ufeff" + clean).encode("utf-16-le"), ""),
                ("big-endian", ("\ufeff" + clean).encode("utf-16-be"), ""),
                ("CRLF", clean.replace("\n", "\r\n"), ""),
                ("CR", clean.replace("\n", "\r"), ""),
                ("unended", clean[:-1], ""),
                ("decomposed", clean.replace("é", "e\u0301").replace("ï", "i\u0308"), ""),
                ("tag", ('.\\" -*- coding: latin-9 -*-\n' + clean).encode("iso8859-15"), ""),
                ("option", clean.encode("iso8859-15"), "-K ISO-8859-15")]:
            with self.subTest(name):
                self.assertEqual(self.text(f"troff {options}", content), self.text("troff", clean))

    def test_other_bytes_are_windows_1252_with_one_warning(self):
        done = self.execute("troff", self.CLEAN.encode("cp1252"))
        self.assertEqual(done.stdout, self.output("troff", self.CLEAN))
        self.assertRegex(done.stderr.decode(), r"\Atroff:.*:1: warning: .*-K.*\n\Z")
