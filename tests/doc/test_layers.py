"""The check of the layers refuses what doc/architecture.md forbids."""

import unittest
from pathlib import Path

import layers


def refused(source, header):
    return bool(layers.faults_in(Path(source), f'#include "{header}"\n'))


class Layers(unittest.TestCase):
    def test_a_folder_includes_those_below(self):
        self.assertFalse(refused("formatter/troff/line/a.c", "formatter/troff/page/page.h"))
        self.assertFalse(refused("drivers/dterm/a.c", "common/parser/parser.h"))

    def test_a_folder_does_not_include_one_above(self):
        self.assertTrue(refused("formatter/troff/page/a.c", "formatter/troff/line/line.h"))
        self.assertTrue(refused("common/base/a.c", "common/font/font.h"))

    def test_level_folders_do_not_include_each_other(self):
        self.assertTrue(refused("drivers/dpng/a.c", "drivers/dcairo/pdf.h"))

    def test_the_formatter_and_the_drivers_stay_apart(self):
        self.assertTrue(refused("formatter/troff/run.c", "drivers/page/page.h"))
        self.assertTrue(refused("common/parser/a.c", "formatter/troff/core/core.h"))

    def test_a_new_folder_must_be_given_its_place(self):
        self.assertTrue(refused("drivers/dnew/a.c", "common/base/buffer.h"))
