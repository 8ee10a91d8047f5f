"""Unit tests in C, which meson has built and which report through unit/check.h."""

import subprocess

from support import TESTS, build_folder, execute

from .outcome import Outcome, Test, Verdict

VERDICTS = {"ok": Verdict.PASSED, "not ok": Verdict.FAILED}


class Program(Test):
    def run(self) -> list[Outcome]:
        program = build_folder() / "tests" / self.path.stem
        if not program.exists():
            return [Outcome(self.name, Verdict.FAILED, "not built: meson setup --reconfigure")]
        try:
            done = execute([program], cwd=self.path.parent)
        except subprocess.TimeoutExpired as timeout:
            return [Outcome(self.name, Verdict.FAILED, str(timeout))]
        messages = done.stderr.decode(errors="replace")
        lines = [line.partition(" - ") for line in done.stdout.decode(errors="replace").split("\n")]
        outcomes = [Outcome(f"{self.name} {case}", VERDICTS[word], messages)
                    for word, _, case in lines if word in VERDICTS]
        all_passed = all(outcome.verdict is Verdict.PASSED for outcome in outcomes)
        if all_passed and (done.returncode or not outcomes):
            detail = f"status {done.returncode} after {len(outcomes)} cases\n{messages}"
            outcomes.append(Outcome(self.name, Verdict.FAILED, detail))
        return outcomes


def find() -> list[Test]:
    return [Program(path) for path in sorted(TESTS.glob("unit/test_*.c"))]
