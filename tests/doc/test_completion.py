"""Each shell, on a terminal, completes our programs' options and their values."""

import os
import pty
import select
import subprocess

import support

# What is typed after a program's name, and what Tab makes of it.
CASES = [("roff", "--str", "--strict"), ("roff", "--new=sl", "--new=slides"),
         ("roff", "--pap\tlega", "--paper=legal"), ("roff", "-Tsv", "-Tsvg"),
         ("troff", "-T lat", "-T latin1"), ("nroff", "-mando", "-mandoc"),
         ("dcairo", "-Ts", "-Tsvg"), ("dpng", "--che\tbasel", "--check=baseline"),
         ("roff", "--strict chap", "--strict chapter.ms")]


class Completion(support.TestCase):
    def complete(self, shell, setup):
        """Types each case and a Tab, and has the shell write the line that results to a file."""
        self.write("chapter.ms", "")
        self.write("baseline/page.png", "")
        master, slave = pty.openpty()
        # With a prefix, the programs' real names are only in the build tree.
        path = f"{support.build_folder()}:{os.environ['PATH']}"
        process = subprocess.Popen(shell, stdin=slave, stdout=slave, stderr=slave, cwd=self.scratch,
                                   env={**os.environ, "PATH": path, "TERM": "vt100",
                                        "HOME": str(self.scratch)}, start_new_session=True)
        os.close(slave)
        self.addCleanup(os.close, master)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        self.enter(master, f"PS1=RE''ADY; {setup}", "READY")
        for number, (program, typed, _) in enumerate(CASES):
            # Control-A goes back to the start of the line.
            self.enter(master, f"{support.program_prefix()}{program} {typed}\t\x01"
                               f"PS1=READY''{number}; >>lines echo ", f"READY{number}")
        results = (self.scratch / "lines").read_text().splitlines()
        self.assertEqual([line.split(" ", 1)[1].rstrip("/") for line in results],
                         [wanted for _, _, wanted in CASES])

    def enter(self, terminal, keys, prompt):
        """Types a line and waits for the prompt that it sets, in quotes that hide it until then."""
        os.write(terminal, f"{keys}\n".encode())
        screen = b""
        while prompt.encode() not in screen:
            if not select.select([terminal], [], [], support.PATIENCE_SECONDS)[0]:
                self.fail(f"no prompt after {screen!r}")
            screen += os.read(terminal, 4096)

    def test_bash(self):
        script = support.build_folder() / f"doc/completion/{support.program_prefix()}roff"
        self.complete(["bash", "--norc", "-i"], f". '{script}'")

    def test_zsh(self):
        self.require("zsh")
        folder = support.build_folder() / "doc/completion"
        self.complete(["zsh", "-fi"],
                      f"bindkey -e; fpath=('{folder}' $fpath); autoload compinit; compinit -uD")
