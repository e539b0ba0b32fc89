"""The measure command."""
import csv
import json
import os
import pty
import subprocess
import unittest

from command_case import COMMAND, CommandCase


def drawing(points, edges):
    return {
        "nodes": [{"id": i, "x": x, "y": y} for i, (x, y) in enumerate(points)],
        "edges": [{"source": u, "target": v} for u, v in edges],
    }


CROSS = drawing([(0, 0), (2, 2), (0, 2), (2, 0)], [(0, 1), (2, 3)])
PATH = drawing([(0, 0), (3, 0), (7, 0)], [(0, 1), (1, 2)])


class Measure(CommandCase):
    def rows(self, *words, code=0):
        lines = self.call("measure", *words, "--json", code=code).stdout.splitlines()
        return [json.loads(line) for line in lines]

    def test_a_folder_gives_a_row_for_each_graph_and_each_file_that_cannot_be_read(self):
        (self.folder / "in/deep").mkdir(parents=True)
        (self.folder / "in/deep/circle").symlink_to("..")
        self.save("in/a.json", CROSS)
        self.save("in/b.json", '{"nodes": [')
        self.save("in/.hidden.json", CROSS)
        self.save("in/deep/two.json", json.dumps(PATH) + "\n" + json.dumps(CROSS))
        rows = self.rows("in", "missing.json", code=2)
        self.assertEqual(
            [(row["file"], row.get("graph"), row.get("measures", {}).get("crossings")) for row in rows],
            [
                ("in/a.json", None, 1),
                ("in/b.json", None, None),
                ("in/deep/two.json", 1, 0),
                ("in/deep/two.json", 2, 1),
                ("missing.json", None, None),
            ],
        )
        self.assertIn("No such file", rows[-1]["error"])

    def test_all_crossings_are_counted_unless_capped(self):
        k = 150
        points = [end for i in range(k) for end in ((-1, i), (k, i), (i, -1), (i, k))]
        self.save("grid.json", drawing(points, [(2 * i, 2 * i + 1) for i in range(2 * k)]))
        self.assertEqual(self.rows("grid.json")[0]["measures"]["crossings"], k * k)
        self.assertEqual(self.json("verify", "grid.json", "--json", code=1)["measures"]["crossings"], k * k)
        capped = self.rows("grid.json", "--count-crossings", 10, "--threads", 1)[0]["measures"]
        self.assertNotIn("crossings", capped)
        self.assertGreater(capped["crossings_at_least"], 10)

    def test_a_table_keeps_names_as_text_and_numbers_as_decimals(self):
        names = [self.save(name, PATH) for name in ("=1+1.json", 'a,"b".json')]
        rows = list(csv.DictReader(self.call("measure", *names, "--csv").stdout.splitlines()))
        self.assertEqual([row["file"] for row in rows], ["'=1+1.json", 'a,"b".json'])
        self.assertEqual((rows[0]["m"], rows[0]["length_ratio"], rows[0]["error"]), ("2", "1.333333333", ""))

    def test_text_has_short_decimals(self):
        self.save("d.json", drawing([(0, 0), (1, 0), (2, 1)], [(0, 1), (1, 2)]))
        self.assertRegex(self.call("measure", "d.json").stdout, r"^d\.json: n = 3, .* ratio ≈ 1\.414213562\b")

    def test_a_place_is_a_fraction_only_if_that_is_short(self):
        for width, place in [(1, "(1/2, 1/2)"), (2001, "(1000.5, 0.5)")]:
            self.save("d.json", drawing([(0, 0), (width, 1), (0, 1), (width, 0)], [(0, 1), (2, 3)]))
            self.assertIn(f" at {place})", self.call("verify", "d.json", code=1).stdout)

    def test_only_a_terminal_gets_a_progress_bar(self):
        names = [self.save(name, CROSS) for name in ("a.json", "b.json")]
        self.assertEqual(self.call("measure", *names).stderr, "")
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        subprocess.run([COMMAND, "measure", *names], stdout=subprocess.PIPE, stderr=theirs, cwd=self.folder)
        os.write(theirs, b"end")
        shown = b""
        while not shown.endswith(b"end"):
            shown += os.read(ours, 1000)
        self.assertIn(b"1/2 files", shown)


if __name__ == "__main__":
    unittest.main()
