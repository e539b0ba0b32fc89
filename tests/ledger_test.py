"""`certidraw theorems`: every check passes, every control fails, and no statement is missing."""
import json
import re
import subprocess
import unittest

from command_case import COMMAND, CORPORA, ROOT, CommandCase


def numbered(kind, numbers):
    return [f"{kind}-{number}" for number in numbers]


# As the theses number them. Definitions are no statements, and the algorithms go with their theorems.
STATEMENTS = {
    "coban": numbered("lemma", range(1, 21))
    + numbered("theorem", range(1, 12))
    + numbered("observation", (1, 2)),
    "demontigny": numbered("theorem", "1.1 1.2 1.3 1.4 1.5 1.6 2.2 2.3 4.4 5.5 6.8 7.4".split())
    + numbered("lemma", "3.4 3.5 3.6 3.7 4.1 4.3 5.1 5.2 5.3 5.4 6.2 6.4 6.6 6.7".split())
    + numbered("lemma", "7.1 7.3 7.5 7.9 7.11 7.12 7.13".split())
    + numbered("corollary", "7.6 7.7 7.8 7.10".split())
    + ["observation-2.1", "claim-4.2"],
    "bulatovic": numbered("theorem", range(1, 21))
    + numbered("lemma", range(1, 8))
    + numbered("corollary", range(1, 5))
    + numbered("observation", (1, 2))
    + ["open-problem-1", "open-problem-2", "six-bends", "conjecture-1"],
    "samee": ["fact-1", "fact-2", "lemma-3.1.1", "lemma-3.2.1", "theorem-3.2.2", "theorem-3.3.1"]
    + numbered("open-problem", range(1, 5)),
}


class Ledger(CommandCase):
    @classmethod
    def setUpClass(cls):
        cls.done = subprocess.run(
            [COMMAND, "theorems", "--json", "--cases", "60", "--max-n", "40", "--exhaustive", "6"],
            capture_output=True,
            encoding="utf-8",
        )
        cls.lines = [json.loads(line) for line in cls.done.stdout.splitlines()]
        cls.entries = {entry["id"]: entry for entry in cls.lines}

    def test_every_check_passes_and_every_control_fails(self):
        for entry in self.lines:
            with self.subTest(entry["id"]):
                for control in entry["controls"]:
                    self.assertTrue(control["fails"], control)
                self.assertTrue(entry["ok"], entry["evidence"])
        self.assertEqual(self.done.returncode, 0, self.done.stderr)

    def test_an_entry_has_a_check_with_a_control_or_else_a_reason(self):
        for entry in self.lines:
            with self.subTest(entry["id"]):
                self.assertEqual("check" in entry, bool(entry["controls"]))
                if "check" not in entry:
                    self.assertIn(entry["standing"], ("still open", "left out"))
                    self.assertEqual(entry["status"], "not testable")
                    self.assertTrue(entry["note"])
                if entry["status"] == "refuted":
                    self.assertIn("counterexample", entry)

    def test_no_note_states_a_bound_that_the_check_lacks(self):
        for entry in self.lines:
            for claim in re.findall(r"`[^`]*[<=>][^`]*`", entry["note"]):
                self.assertIn(claim, entry.get("check", ""), entry["id"])

    def test_every_numbered_statement_has_one_entry(self):
        self.assertEqual(len(self.entries), len(self.lines))
        wanted = {f"{thesis}-{name}" for thesis, names in STATEMENTS.items() for name in names}
        self.assertEqual(wanted - self.entries.keys(), set())

    def test_released_names_and_fields_remain(self):
        names = (CORPORA / "theorem-ids-0.1.txt").read_text().split()
        self.assertEqual(len(names), 50)
        for name in names:
            entry = self.entries[name]
            self.assertLessEqual({"source", "statement", "status", "note", "ok", "evidence"}, entry.keys())
            self.assertIn(entry["status"], ("holds", "corrected", "refuted", "not testable"))

    def test_the_page_is_current(self):
        page = (ROOT / "docs/theorems.md").read_text()
        self.assertTrue(
            page.startswith(self.call("theorems", "--markdown").stdout), "run scripts/ledger-page"
        )

    def test_the_least_effort_still_tries_every_class(self):
        self.call("theorems", "bulatovic-theorem-16", "--cases", 1, "--max-n", 4, "--exhaustive", 4)

    def test_a_saved_counterexample_fails_its_claim(self):
        self.call("theorems", "coban-algorithm-6", "--save", "out")
        self.assertIn("crossing", self.call("verify", "out/coban-algorithm-6.json", code=1).stdout)

    def test_a_misspelt_entry_gets_the_nearest(self):
        self.assertIn("'coban-lemma-14'", self.refusal("theorems", "coban-lema-14"))


class LowerBounds(CommandCase):
    def test_each_family_has_its_size_and_forces_its_bound(self):
        for graph_class, shape, size, drawer, bound in [
            ("planar", "nested-triangles", "n == 9", "min-height", "rows == n/3 + 1"),
            ("outer-1-planar", "k4-chain", "n == 8", "min-height", "rows == n/4 + 1"),
            ("tree", "ternary", "n == 4", "min-height", "rows == 2"),
            ("planar", "k4-book", "m == 2.5*n - 4", "planar-shift", "segments >= 1.5*n - 2"),
        ]:
            with self.subTest(shape):
                graph = self.call("generate", graph_class, "--shape", shape, "-n", 10).stdout
                drawn = self.call("draw", "-", "--drawer", drawer, stdin=graph).stdout
                self.call("verify", "-", "--claim", size, "--claim", bound, stdin=drawn)

    def test_the_largest_member_that_fits_is_made(self):
        for graph_class, shape, n in [
            ("tree", "ternary", 364),
            ("maximal-outerplanar", "lemma-14", 31 * 32 + 2),
            ("two-tree", "stacked-five", 557),
            ("two-tree", "stacked-wide", 38),
        ]:
            self.assertEqual(
                len(self.json("generate", graph_class, "--shape", shape, "-n", 1000)["nodes"]), n
            )


if __name__ == "__main__":
    unittest.main()
