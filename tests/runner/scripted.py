"""Tests that need logic: Python unittest files, each run in its own folder."""

import importlib.util
import os
import sys
import traceback
import unittest

from support import TESTS

from .outcome import Outcome, Test, Verdict


class Recorder(unittest.TestResult):
    def __init__(self) -> None:
        super().__init__()
        self.started: list[unittest.TestCase] = []

    def startTest(self, test: unittest.TestCase) -> None:
        super().startTest(test)
        self.started.append(test)


class Module(Test):
    def load(self) -> unittest.TestSuite:
        spec = importlib.util.spec_from_file_location(self.path.stem, self.path)
        assert spec and spec.loader
        module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        return unittest.defaultTestLoader.loadTestsFromModule(module)

    def outcomes(self, record: Recorder) -> list[Outcome]:
        """One for each method, however many of its subtests failed."""
        found = {test.id(): Outcome("", Verdict.PASSED) for test in record.started}
        for verdict, entries in ((Verdict.SKIPPED, record.skipped),
                                 (Verdict.FAILED, record.failures + record.errors)):
            for test, detail in entries:
                method = getattr(test, "test_case", test)
                outcome = found.setdefault(method.id(), Outcome("", verdict))
                outcome.verdict = verdict
                outcome.detail += f"{test}\n{detail}" if verdict is Verdict.FAILED else detail
        for key, outcome in found.items():
            outcome.name = f"{self.name} {key.removeprefix(self.path.stem + '.')}"
        return list(found.values())

    def run(self) -> list[Outcome]:
        record = Recorder()
        os.chdir(self.path.parent)
        sys.path.insert(0, str(self.path.parent))
        try:
            self.load().run(record)
        except Exception:
            return [Outcome(self.name, Verdict.FAILED, traceback.format_exc())]
        finally:
            sys.path.remove(str(self.path.parent))
        return self.outcomes(record)


def find() -> list[Test]:
    return [Module(path) for path in sorted(TESTS.rglob("test_*.py"))]
