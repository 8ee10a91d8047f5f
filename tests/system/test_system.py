"""What differs from one system to the next. `./dev port posix` runs these on the fallbacks."""

import os
import shutil
import subprocess
import time
from pathlib import Path

import support

LETTER, A4, A5 = "792\n", "842\n", "595\n"


class Paper(support.TestCase):
    def length(self, **environment):
        return self.messages("troff -Tps -z", ".nr a (\\n(.p+500)/1000\n.tm \\na\n",
                             env={"PAPERSIZE": "", **environment})

    def test_follows_the_locales_country_when_no_file_names_one(self):
        for locale, wanted in {"de_CH.UTF-8": A4, "en_GB": A4, "en_US.UTF-8": LETTER,
                               "fr_CA@x": LETTER, "C.UTF-8": LETTER, "C.ISO_8859": LETTER}.items():
            with self.subTest(locale):
                self.assertEqual(self.length(PAPERCONF="/dev/null", LC_ALL="", LANG=locale), wanted)

    def test_prefers_the_locale_for_paper_to_the_language(self):
        self.assertEqual(self.length(PAPERCONF="/dev/null", LC_ALL="", LC_PAPER="nl_NL.UTF-8",
                                     LANG="en_US.UTF-8"), A4)

    def test_reads_the_users_own_setting(self):
        self.write(".config/papersize", "# mine\na5\n")
        self.write("elsewhere/papersize", "a4\n")
        self.assertEqual(self.length(HOME=str(self.scratch)), A5)
        self.assertEqual(self.length(HOME=str(self.scratch), XDG_CONFIG_HOME="elsewhere"), A4)
        self.assertEqual(self.length(HOME=str(self.scratch), PAPERSIZE="letter"), LETTER)


class OwnFolder(support.TestCase):
    def test_is_found_however_the_program_is_started(self):
        (self.scratch / "links").mkdir()
        (self.scratch / "links/other").symlink_to(shutil.which("nroff"))
        self.write("decoys/other", "not executable")
        for command in ("links/other", "PATH=decoys:links other", "cd links; PATH=/nowhere: other"):
            with self.subTest(command):
                self.assertIn("found", self.text(command + " -Tascii", "found\n"))


class Cores(support.TestCase):
    def wait_for(self, condition):
        deadline = time.monotonic() + support.PATIENCE_SECONDS
        while not (found := condition()):
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.01)
        return found

    def driver_of(self, launcher):
        for status in Path("/proc").glob("[0-9]*/stat"):
            try:
                process, name, _, parent = status.read_text().split()[:4]
            except OSError:
                continue
            if name.endswith("dterm)") and parent == str(launcher.pid):
                return int(process)

    def test_a_driver_keeps_off_one_core_until_the_formatter_has_ended(self):
        if support.has_fallbacks() or len(os.sched_getaffinity(0)) < 2:
            self.skipTest("the launchers cannot choose among cores here")
        cores = os.sched_getaffinity(0)
        with subprocess.Popen(["nroff", "-Tascii"], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE) as launcher:
            driver = self.wait_for(lambda: self.driver_of(launcher))
            self.assertEqual(len(cores - os.sched_getaffinity(driver)), 1)
            # The blank lines fill the last pipe, so that the driver outlasts the formatter.
            launcher.stdin.write(b".pl 9000v\n" + b"a\n.bp\n" * 200)
            launcher.stdin.close()
            self.wait_for(lambda: os.sched_getaffinity(driver) == cores)
            self.assertEqual(launcher.stdout.read().count(b"a"), 200)


class Packages(support.TestCase):
    def test_are_named_for_each_system(self):
        for system, manager in {"debian": "apt-get", "alpine": "apk", "arch": "pacman",
                                "fedora": "dnf", "freebsd": "pkg", "homebrew": "brew"}.items():
            with self.subTest(system):
                named = self.execute([support.ROOT / "dev", "packages", system]).stdout.decode()
                self.assertRegex(named, rf"^{manager} .*meson.* \\\n\t.*cairo.*\n$")
        self.assertIn("plan9", self.messages([support.ROOT / "dev", "packages", "plan9"], status=2))
