"""Every row of corpora/formats/expected.tsv: files in the manner of other tools, with the right answers."""
import csv
import json
import re
import unittest

from command_case import CORPORA, CommandCase, table

CASES = CORPORA / "formats"


def arcs_of(document):
    return [(edge["source"], edge["target"]) for edge in document["edges"]]


class Cases(CommandCase):
    def test_every_row(self):
        for name, arguments, codes, n, m, crossings, _ in table(CASES / "expected.tsv"):
            command, *flags = arguments.split()
            with self.subTest(name=name, arguments=arguments):
                limit = "ulimit -v 1000000" if name == "dot_biclique.dot" else ""
                done = self.call(command, CASES / name, *flags, code=None, before=limit)
                self.assertIn(str(done.returncode), codes.split("|"), done.stderr)
                if done.returncode == 2:
                    self.assertIn(name, done.stderr)
                    continue
                if n != "-":
                    graph = self.json("inspect", CASES / name, "--json")
                    self.assertEqual((graph["n"], graph["m"]), (int(n), int(m)))
                if crossings != "-":
                    claims = flags if command == "verify" else []
                    report = self.json("verify", CASES / name, *claims, "--json", code=done.returncode)
                    self.assertEqual(str(report["measures"]["crossings"]), crossings)

    # What the rows' notes say beyond their numbers.

    def converted(self, name, ending):
        self.call("convert", CASES / name, "-o", "out." + ending)
        return (self.folder / ("out." + ending)).read_text()

    def test_labels_and_names(self):
        for name, field, values in [
            ("graphml_cut_label.graphml", "label", ["salt & pepper"]),
            ("dot_entities.dot", "label", ["café <1>"]),
            ("gml_entities.gml", "id", ["20 °C", "5 µm"]),
            ("ogdf_quote_pair.gml", "id", ['the "main" hall']),
            ("ogdf_quote.gml", "id", ['3.5" disk']),
            ("molfile.mol", "label", ["O", "C"]),
            ("pajek.net", "id", ["north west"]),
        ]:
            with self.subTest(name=name):
                nodes = self.json("convert", CASES / name)["nodes"]
                self.assertEqual([node[field] for node in nodes[: len(values)]], values)

    def test_direction(self):
        digraph = self.json("convert", CASES / "digraph6.d6")
        self.assertEqual((digraph["directed"], arcs_of(digraph)), (True, [(0, 1), (1, 2)]))
        dot = self.converted("digraph_to_dot.dot", "dot").replace('"', "")
        self.assertRegex(dot, r"(?s)^digraph.*fetch -> build.*build -> test")

    def test_a_drawing_stays_the_right_way_up(self):
        dot = self.converted("y_axis.graphml", "dot")
        top, bottom = (
            float(re.search(name + r'"? \[.*pos="[^,]*,([-\d.]+)', dot)[1]) for name in ("top", "bottom")
        )
        self.assertGreater(top, bottom)

    def test_names_do_not_run_as_formulas(self):
        rows = list(csv.reader(self.converted("csv_formula.edges", "csv").splitlines()))
        self.assertEqual(rows, [["source", "target"], ["'=1+1", "b"], ["b", "c"]])
        self.assertEqual(arcs_of(self.json("convert", "out.csv")), [("=1+1", "b"), ("b", "c")])

    def test_merged_spellings_are_told(self):
        self.assertIn("Unicode", self.call("inspect", CASES / "nfc_nfd.edges").stderr)

    def test_mermaid_is_refused_by_name(self):
        for name in ("mermaid.mmd", "mermaid_spaced.mmd"):
            self.assertRegex(self.refusal("inspect", "-", stdin=(CASES / name).read_text()), "Mermaid.*DOT")

    def test_an_empty_shard_is_no_error_and_no_verdict(self):
        for command in ("inspect", "draw", "convert"):
            self.assertEqual(self.call(command, CASES / "empty_shard.g6").stdout, "")
            self.assertEqual(self.call(command, "-").stdout, "")
        self.assertIn("no graph", self.refusal("verify", "-"))
        self.assertIn("no graph", self.refusal("convert", CASES / "empty_shard.g6", "-o", "out.svg"))
        self.assertFalse((self.folder / "out.svg").exists())

    def test_the_name_is_not_needed(self):
        """Nor does packing change anything."""
        names = {row[0] for row in table(CASES / "expected.tsv") if row[3] != "-" and row[2] != "0|2"}
        names.remove("geg_pos.geg")  # only its name says that y grows downwards
        for name in sorted(names):
            with self.subTest(name=name):
                piped = self.call("convert", "-", before=f"gzip <'{CASES / name}' >packed; exec <packed")
                self.assertEqual(json.loads(piped.stdout), self.json("convert", CASES / name))


if __name__ == "__main__":
    unittest.main()
