"""An installation is whole, and works wherever it is moved."""

import support


class Install(support.TestCase):
    def test_every_pipeline_runs_from_a_moved_installation(self):
        self.execute(["meson", "install", "--no-rebuild", "--quiet", "-C", support.build_folder(),
                      "--destdir", self.scratch / "root"])
        next(self.scratch.glob("root/**/bin")).parent.rename(self.scratch / "moved")
        for pipeline, wanted in {"troff -ms | dpost": b"%!PS", "troff -ms | dcairo": b"%PDF",
                                 "troff -ms | dpng": b"\x89PNG", "roff -Tascii": b"hyphenation",
                                 "troff -N -ms | dterm -Tlp": b"hyphenation"}.items():
            with self.subTest(pipeline):
                command = " | ".join(f"moved/bin/{support.program_prefix()}{stage}"
                                     for stage in pipeline.split(" | "))
                self.assertIn(wanted, self.output(command, ".LP\nhyphenation\n"))
