"""What the drivers do only for someone at a terminal."""

import fcntl
import os
import pty
import select
import subprocess
import termios

import support

START = "x T utf8\nx res 240 24 40\nx init\n"


def page(number, word):
    return f"p{number}\nx font 1 R\nf1\ns10\nV40\nH0\nt{word}\nn40 0\n"


class Terminal(support.TestCase):
    def setUp(self):
        self.screen, self.terminal = pty.openpty()
        self.addCleanup(os.close, self.screen)
        self.addCleanup(os.close, self.terminal)

    def shown_within(self, seconds):
        ready = select.select([self.screen], [], [], seconds)[0]
        return os.read(self.screen, 4096) if ready else b""

    def shown_up_to(self, word):
        shown = b""
        while word not in shown:
            more = self.shown_within(support.PATIENCE_SECONDS)
            self.assertTrue(more, shown)
            shown += more
        return shown

    def test_a_long_run_shows_its_page(self):
        for driver in "dpost", "dcairo", "dpng":
            command = [driver, "--paper=1x1in", f"--output={self.scratch}/{driver}-%d"]
            with self.subTest(driver), subprocess.Popen(
                    command, stdin=subprocess.PIPE, stderr=self.terminal, bufsize=0) as process:
                process.stdin.write(START.encode())
                for number in range(1, 5 * support.PATIENCE_SECONDS):
                    process.stdin.write(page(number, "word").encode())
                    if shown := self.shown_within(0.2):
                        break
                process.stdin.write(b"x stop\n")
                process.stdin.close()
                self.assertRegex(shown.decode(), rf"^{driver}: page \d+\r")
            self.assertEqual(process.returncode, 0)
            while self.shown_within(0):
                continue

    def test_dterm_waits_at_a_pause_for_a_newline(self):
        source = self.write("in", f"{START}{page(1, 'first')}x pause\n{page(2, 'second')}x stop\n")
        with subprocess.Popen(["dterm", source], stdout=self.terminal, start_new_session=True,
                              preexec_fn=lambda: fcntl.ioctl(1, termios.TIOCSCTTY, 0)) as process:
            before = self.shown_up_to(b"first") + self.shown_within(0.2)
            os.write(self.screen, b"\n")
            self.assertNotIn(b"second", before)
            self.shown_up_to(b"second")
        self.assertEqual(process.returncode, 0)
