"""dpng's files, and its options."""

import sys

import support
from images import SIGNATURE, make_png, read_png
from painting import RED, at, block, document, picture

PEAK_MEMORY = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


class Case(support.TestCase):
    def paint(self, options, *pages):
        return read_png(self.output(f"dpng {options}", document(*pages)))

    def image(self, name):
        return read_png((self.scratch / name).read_bytes())

    def files(self, folder="."):
        return sorted(path.name for path in (self.scratch / folder).glob("*.png*"))


class Pages(Case):
    def test_size_and_resolution(self):
        for options, want in (("", (1275, 1650, 150)), ("--dpi=100 --paper=a4", (827, 1169, 100)),
                              ("--dpi=10 --landscape", (110, 85, 10))):
            image = self.paint(options, "tx")
            self.assertEqual((image.width, image.height, image.dpi), want)

    def test_each_page_has_its_own_file_and_colour_type(self):
        pages = [("DFr " + RED if n == 3 else "") + "\n" + block(10 * n, 10, 10, 10)
                 for n in range(1, 13)]
        self.output("dpng --dpi=72 --output=page-%03d.png", document(*pages))
        self.assertEqual(self.files(), [f"page-{n:03}.png" for n in range(1, 13)])
        for n in range(1, 13):
            image = self.image(f"page-{n:03}.png")
            self.assertEqual(image.ink(), (10 * n, 10, 10 * n + 10, 20))
            self.assertEqual(image.channels, 3 if n == 3 else 1)

    def test_files_are_numbered_in_order_whatever_the_pages_are(self):
        self.output("dpng --dpi=10 -o1,7 --output=%d.png", document(*"wwww", numbers=[1, 2, 1, 7]))
        self.assertEqual(self.files(), ["1.png", "2.png", "3.png"])

    def test_one_name_for_several_pages_is_an_error(self):
        self.assertIn("page-%03d.png", self.messages("dpng --output=a.png", document("", ""), 1))
        self.assertEqual(self.files(), ["a.png"])

    def test_pages_follow_one_another_in_a_pipe(self):
        done = self.execute("dpng --dpi=10", document("", "", ""))
        self.assertEqual(done.stdout.count(SIGNATURE), 3)
        self.assertIn(b"--output", done.stderr)

    def test_text_is_antialiased_and_placed_between_pixels(self):
        images = [self.paint("--dpi=72 --crop", at(x, 100) + "tl") for x in (100, 100.5, 101)]
        self.assertGreater(len(set(b"".join(images[0].rows))), 4)
        self.assertNotEqual(images[0], images[1])
        self.assertEqual(images[0], images[2])

    def test_a_fine_picture_is_averaged(self):
        self.write("a.png", make_png([[(255 * (x % 100 < 50),) for x in range(4000)]] * 8, 0))
        image = self.paint("--dpi=72 --crop", picture("a.png", width=10, height=4))
        self.assertTrue(all(120 < value < 136 for value in image.rows[1]), image.rows)

    def test_the_pieces_of_a_bracket_join(self):
        pieces = "".join(at(100, 100 + 16 * n) + "Cbv\n" for n in range(9))
        image = self.paint("--dpi=110 --crop", "x font 2 S\nf2\ns16000\n" + pieces)
        ink = [sum(255 - value for value in row) for row in image.rows[1:-1]]
        self.assertGreater(min(ink), 0.8 * max(ink))

    def test_crop(self):
        image = self.paint("--dpi=72 --crop", block(100, 200, 30, 10) + block(140, 220, 5, 5))
        self.assertEqual((image.width, image.height, image.ink()), (45, 25, (0, 0, 45, 25)))

    def test_a_blank_page_crops_to_a_pixel(self):
        self.assertEqual(self.paint("--crop", "").rows, [b"\xff"])

    def test_transparent(self):
        image = self.paint("--dpi=72 --transparent", block(10, 10, 5, 5))
        self.assertEqual((image[5, 5][1], image[12, 12]), (0, (0, 255)))

    def test_a_transparent_edge_keeps_its_full_colour(self):
        image = self.paint("--dpi=72 --transparent --crop", f"DFr {RED}\n" + block(10.5, 10, 5, 5))
        self.assertEqual(image[0, 2][:3], (255, 0, 0))
        self.assertAlmostEqual(image[0, 2][3], 128, delta=2)

    def test_absurd_sizes_are_refused(self):
        for options, status in (("--dpi=0", 2), ("--dpi=99999", 2), ("--dpi=4800", 1)):
            self.assertIn("--dpi", self.messages(f"dpng {options} --output=a.png", document("tx"),
                                                 status))
        self.assertEqual(self.files(), [])

    def test_an_untrusted_document_cannot_have_pages_without_end(self):
        done = self.execute("dpng --untrusted --dpi=1", document(*[""] * 4100), 1)
        self.assertIn(b"page 4001 is past the limit", done.stderr)
        self.assertEqual(done.stdout.count(SIGNATURE), 4000)

    def test_a_faulty_pattern_is_refused(self):
        for pattern in ("%s.png", "%d-%d.png", "%n"):
            self.assertIn("--output", self.messages(f"dpng --output={pattern}", document(""), 2))

    def test_a_full_disk_is_one_error(self):
        self.assertRegex(self.messages("dpng --dpi=10 >/dev/full", document("tx"), 1),
                         r"^dpng:.*No space left on device\n$")

    def test_memory_does_not_grow_with_the_pages(self):
        def peak(count):
            return int(self.text([sys.executable, "-c", PEAK_MEMORY, "dpng", "--dpi=50",
                                  "--output=%d.png"], document(*["tpage"] * count),
                                 {"ASAN_OPTIONS": "quarantine_size_mb=0"}))
        self.assertLess(peak(400), peak(20) * 1.3)


class Sheet(Case):
    def test_pages_stand_in_rows(self):
        greys = [0, 40, 80, 120, 160]
        pages = [f"DFg {grey * 257}\n" + block(0, 0, 612, 792) for grey in greys]
        image = self.paint("--sheet=3 --dpi=10", *pages)
        cells = [image[image.width * column // 6, image.height * row // 4][0]
                 for row in (1, 3) for column in (1, 3, 5)]
        self.assertEqual(cells, greys + [191])

    def test_many_pages_shrink(self):
        image = self.paint("--sheet --dpi=100", *[block(0, 0, 300, 792)] * 30)
        self.assertEqual(image.dpi, 50)
        self.assertLess(image.width * image.height, 16e6)
        self.assertEqual((image[100, 100], image[400, 100]), ((0,), (255,)))

    def test_crop_applies_to_each_page(self):
        image = self.paint("--sheet=2 --crop --dpi=72", block(9, 9, 20, 10), block(99, 99, 20, 10))
        self.assertEqual((image.width, image.height), (43, 12))


class Check(Case):
    PAGES = [block(10, 10, 10, 10), block(30, 30, 10, 10) + block(70, 70, 10, 10)]
    CHECK = "dpng --dpi=72 --check=base"

    def setUp(self):
        (self.scratch / "base").mkdir()
        self.output("dpng --dpi=72 --output=base/page-%03d.png", document(*self.PAGES))

    def test_the_same_pages_pass_and_leave_nothing(self):
        self.assertEqual(self.output(self.CHECK, document(*self.PAGES)), b"")
        self.assertEqual(self.files(), [])

    def test_a_change_is_highlighted(self):
        moved = block(50, 30, 10, 10) + block(70, 70, 10, 10)
        self.assertEqual(self.messages(self.CHECK, document(self.PAGES[0], moved), 1),
                         "dpng:base/page-002.png: error: the page has changed in 200 pixels;"
                         " see page-002-diff.png\n")
        self.assertEqual(self.files(), ["page-002-diff.png"])
        image = self.image("page-002-diff.png")
        self.assertEqual([image[point] for point in ((35, 35), (55, 35), (75, 75), (5, 5))],
                         [(220, 0, 0), (0, 70, 255), (192,) * 3, (255,) * 3])

    def test_a_change_too_faint_to_see_passes(self):
        self.output(self.CHECK, document("DFg 1000\n" + self.PAGES[0], self.PAGES[1]))

    def test_a_new_page(self):
        self.assertRegex(self.messages(self.CHECK, document(*self.PAGES, "tx"), 1),
                         "^dpng:base/page-003.png: error: No such file")
        self.assertEqual(self.files(), ["page-003-diff.png"])

    def test_a_lost_page(self):
        self.assertIn("no longer", self.messages(self.CHECK, document(self.PAGES[0]), 1))
        self.assertEqual(self.image("page-002-diff.png")[35, 35], (220, 0, 0))

    def test_a_passing_check_removes_old_highlights(self):
        self.messages(self.CHECK, document("tx", self.PAGES[1], "tx", "tx"), 1)
        (self.scratch / "page-003-diff.png").rename(self.scratch / "other-003-diff.png")
        self.output(self.CHECK, document(*self.PAGES))
        self.assertEqual(self.files(), ["other-003-diff.png"])

    def test_a_failing_check_leaves_only_its_own_highlights(self):
        self.messages(self.CHECK, document("tx", self.PAGES[1], "tx"), 1)
        self.messages(self.CHECK, document(self.PAGES[0], "tx"), 1)
        self.assertEqual(self.files(), ["page-002-diff.png"])

    def test_a_shorter_document_leaves_no_stale_pages(self):
        self.output("dpng --dpi=9 --output=base/page-%03d.png", document("tx"))
        self.assertEqual(self.files("base"), ["page-001.png"])

    def test_pages_stay_after_a_selection_or_an_error(self):
        self.output("dpng --dpi=9 -o1 --output=base/page-%03d.png", document("tx", "ty"))
        self.messages("dpng --dpi=9 --output=base/page-%03d.png - lost", document("tx"), 1)
        self.assertEqual(self.files("base"), ["page-001.png", "page-002.png"])

    def test_another_programs_file_is_no_stale_page(self):
        page = (self.scratch / "base/page-002.png").read_bytes()
        self.write("base/page-002.png", page.replace(b"pHYs", b"tEXt"))
        self.output("dpng --dpi=9 --output=base/page-%03d.png", document("tx"))
        self.assertEqual(self.files("base"), ["page-001.png", "page-002.png"])

    def test_another_paper_size(self):
        self.assertIn("595 by 842 pixels, not 612 by 792",
                      self.messages(self.CHECK + " --paper=a4", document(*self.PAGES), 1))

    def test_a_damaged_baseline(self):
        self.write("base/page-001.png", "not a picture")
        self.assertIn("damaged PNG", self.messages(self.CHECK, document(*self.PAGES), 1))

    def test_output_names_the_baselines_and_the_folder_for_changes(self):
        (self.scratch / "changes").mkdir()
        self.output("dpng --sheet --output=base/all.png", document("tx", "ty"))
        check = "dpng --sheet --check=base --output=changes/all.png"
        self.output(check, document("tx", "ty"))
        self.messages(check, document("tx", "tz"), 1)
        self.assertEqual(self.files("changes"), ["all-diff.png"])
