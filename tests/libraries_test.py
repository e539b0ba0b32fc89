"""check, bounds and compare with --layout, on the real libraries: from apt, and from tests/js."""
import json
import os
import subprocess
import unittest
from pathlib import Path
from xml.etree import ElementTree

from command_case import ROOT, CommandCase

MODULES = ROOT / "tests/js/node_modules"
os.environ["NODE_PATH"] = str(MODULES)
NO_CROSSING = ["--claim", "proper_crossings == 0"]
# For each adapter an algorithm, a claim that it keeps on trees, and one that it does not.
SAMPLES = {
    "graphviz": ("graphviz:dot", "flows-down", "flows-up"),
    "dagre": ("dagre", "flows-down", "flows-up"),
    "elk": ("elk:layered", "flows-right", "flows-left"),
    "cytoscape": ("cytoscape:grid", "nodes-apart", "flows-up"),
    "d3": ("d3:tree", "flows-down", "flows-up"),
    "networkx": ("networkx:circular_layout", "straight", "flows-up"),
    "igraph": ("igraph:reingold_tilford", "flows-down", "flows-up"),
}
INTERPRETERS = {".sh": "sh", ".cjs": "node", ".py": "/usr/bin/python3"}


class LibraryCase(CommandCase):
    def check(self, layout, *words, code=0):
        return self.json(
            "check", "--layout", layout, "--jobs", 1, "--time-limit", 100, *words, "--json", code=code
        )


class Adapters(LibraryCase):
    def test_each_passes_a_true_claim_and_reproduces_a_false_one(self):
        self.assertEqual([entry["name"] for entry in self.json("list", "--json")["layouts"]], list(SAMPLES))
        for layout, true, false in SAMPLES.values():
            with self.subTest(layout=layout):
                run = [
                    "--class",
                    "rooted-tree",
                    "--cases",
                    10,
                    "--keep-going",
                    "--claim",
                    true,
                    "--claim",
                    false,
                ]
                report = self.check(layout, *run, code=1)
                self.assertRegex(report["library"], r" \d+\.\d+")
                self.assertEqual([rate["claim"] for rate in report["rates"] if rate["failed"]], [false])
                example = report["counterexample"]
                self.assertEqual(len(example["graph"]["nodes"]), 2)
                self.assertIn(report["library"], (self.folder / example["bug_report"]).read_text())
                self.assertTrue((self.folder / example["library_input"]).read_text().strip())
                script = self.folder / example["script"]
                alone = subprocess.run(
                    [INTERPRETERS[script.suffix], script], capture_output=True, text=True, check=True
                )
                drawn = self.json("convert", "-", stdin=alone.stdout)
                places = [
                    {v["id"]: (v["x"], v["y"]) for v in d["nodes"]} for d in (drawn, example["drawing"])
                ]
                self.assertEqual(*places)

    def test_the_report_has_the_pinned_version(self):
        pinned = json.loads((ROOT / "tests/js/package.json").read_text())["dependencies"]["@dagrejs/dagre"]
        self.assertEqual(self.check("dagre", "--cases", 1)["library"], f"@dagrejs/dagre {pinned}")

    def test_a_missing_library_or_algorithm_is_named(self):
        self.assertIn("npm install elkjs", self.refusal("check", "--layout", "elk", before="unset NODE_PATH"))
        self.save("igraph.py", "raise ImportError('No module named igraph')")
        self.assertIn("pip install igraph", self.refusal("check", "--layout", "igraph", "--library", "."))
        self.assertIn("twopi", self.refusal("check", "--layout", "graphviz:towpi"))
        self.assertIn("planar_layout", self.refusal("check", "--layout", "networkx:plane"))
        self.assertIn("'dagre'", self.refusal("check", "--layout", "dager"))

    def test_a_graph_that_the_library_does_not_take_is_named_without_a_stack(self):
        self.save("cycle.edges", "a b\nb c\nc a\n")
        said = self.refusal("check", "--layout", "d3:tree", "--input", "cycle.edges")
        self.assertIn("d3.tree takes trees only; try --class rooted-tree\n", said)
        self.assertNotIn("d3.mjs", said)
        self.assertEqual(list(self.folder.glob("counterexample*")), [])

    def test_shrinking_passes_over_graphs_that_the_library_does_not_take(self):
        self.save("tree.edges", "a b\nb c\nb d\n")
        report = self.check("d3:tree", "--input", "tree.edges", "--claim", "n <= 2", code=1)
        self.assertEqual(len(report["counterexample"]["graph"]["edges"]), 2)

    def test_a_folder_without_the_library_is_refused(self):
        (self.folder / "empty").mkdir()
        for layout in ("dagre", "graphviz:dot", "igraph"):
            self.assertIn(
                "not installed in 'empty'", self.refusal("check", "--layout", layout, "--library", "empty")
            )

    def test_networkx_is_told_the_sides_of_a_bipartite_graph(self):
        run = ["--class", "bipartite", "--cases", 20, "--claim", "nodes-apart", "--claim", "edges-clear"]
        self.check("networkx:bipartite_layout", *run)

    def test_modules_are_found_from_the_working_folder(self):
        (self.folder / "node_modules").symlink_to(MODULES)
        self.call(
            "check", "--layout", "d3:cluster", "--cases", 3, "--claim", "straight", before="unset NODE_PATH"
        )

    def test_options_reach_the_library_and_no_shell(self):
        run = ["--class", "dag", "--cases", 10, "--option", "rankdir=LR", "--claim", "flows-right"]
        for layout in ("dagre", "graphviz:dot"):
            self.check(layout, *run, "--option", "comment='; touch $(touch made) made; '")
        self.assertFalse(Path(self.folder, "made").exists())

    def test_loops_repeats_and_groups_reach_the_library(self):
        run = ["--class", "dag", "--cases", 15, "--max-n", 7, "--loops", "--repeated-edges"]
        self.assertIn("groups", self.check("elk:layered", *run, "--claim", "contained")["coverage"])
        example = self.check("graphviz:neato", *run, "--claim", "contained", code=1)["counterexample"][
            "graph"
        ]
        self.assertEqual(len(example["groups"]), 1)
        self.assertLessEqual(len(example["nodes"]), 3)


class KnownFaults(LibraryCase):
    def least(self, layout, *words):
        for seed in (1, 2, 3):
            yield self.check(layout, *words, "--seed", seed, code=1)["counterexample"]["graph"]

    def test_dagre_crosses_a_tree(self):
        for graph in self.least("dagre", "--class", "tree", *NO_CROSSING):
            self.assertLessEqual(len(graph["nodes"]), 5 + 2)
            usual = [(node["width"], node["height"]) == (54, 36) for node in graph["nodes"]]
            self.assertGreater(sum(usual), len(usual) / 2)

    def test_circo_crosses_an_outerplanar_graph(self):
        for graph in self.least("graphviz:circo", "--class", "outerplanar", *NO_CROSSING):
            self.assertLessEqual(len(graph["nodes"]), 5 + 2)

    def test_elk_radial_runs_an_edge_through_a_node(self):
        for graph in self.least("elk:radial", "--class", "rooted-tree", "--claim", "edges-clear"):
            self.assertLessEqual(len(graph["nodes"]), 10 + 2)

    def test_one_labelling_hides_dagres_fault_and_all_show_it(self):
        run = ["--class", "tree", "--exhaustive", 5, "--node-sizes", "equal", *NO_CROSSING]
        self.assertIn("one labelling and one orientation", self.check("dagre", *run)["coverage"])
        report = self.check("dagre", *run, "--labellings", "all", "--orientations", "all", code=1)
        self.assertIn("every labelling and every orientation", report["coverage"])
        self.assertEqual(len(report["counterexample"]["graph"]["nodes"]), 5)


class Rates(LibraryCase):
    def test_each_claim_has_its_rate_example_and_junit_test(self):
        claims = ["--claim", "nodes-apart", "--claim", "edges-clear", "--claim", "straight"]
        run = ["--class", "tree", "--cases", 30, "--keep-going", *claims, "--junit", "twopi.xml"]
        report = self.check("graphviz:twopi", *run, "--min-n", 6, code=1)
        rates = {rate["claim"]: rate for rate in report["rates"]}
        self.assertEqual((report["cases"], rates["finite"]["failed"]), (30, 0))
        for claim in ("nodes-apart", "edges-clear"):
            self.assertIn(rates[claim]["failed"], range(1, 30))
            self.call("verify", rates[claim]["counterexample"]["file"], "--claim", claim, code=1)
        tests = ElementTree.parse(self.folder / "twopi.xml").iter("testcase")
        failed = {test.get("name"): test.find("failure") is not None for test in tests}
        self.assertEqual(failed, {claim: rate["failed"] > 0 for claim, rate in rates.items()})

    def test_bounds(self):
        run = ["--layout", "dagre", "--class", "rooted-tree", "--measure", "node_overlaps", "--upper", 0]
        self.assertIn("library: @dagrejs/dagre", self.call("bounds", *run, "--cases", 5).stdout)


class Compare(LibraryCase):
    RUN = ["compare", "--layout", "dagre", "--class", "rooted-tree", "--cases", 30, "--jobs", 1, "--json"]

    def test_the_smallest_worse_graph_and_a_page(self):
        wider = [*self.RUN, "--with-option", "nodesep=80", "--measure", "columns"]
        result = self.json(*wider, "--html", "page.html", code=1)
        self.assertEqual((result["better"], result["same"] + result["worse"]), (0, 30))
        example = result["report"]["counterexample"]
        self.assertEqual(len(example["graph"]["nodes"]), 3)
        self.assertEqual(
            subprocess.run(example["replay"], shell=True, cwd=self.folder, capture_output=True).returncode, 1
        )
        page = (self.folder / "page.html").read_text()
        self.assertEqual(page.count("<svg"), 4)
        self.assertNotRegex(page, r"(src|href)=\"(?!#|data:)")
        self.assertEqual(self.json(*wider, "--higher-is-better")["better"], result["worse"])
        self.assertEqual(self.json(*wider, "--margin", 100)["same"], 30)

    def test_two_versions(self):
        package = self.folder / "next/node_modules/@dagrejs/dagre"
        package.mkdir(parents=True)
        (package / "package.json").write_text('{"version": "99.0.0"}')
        (package / "index.js").write_text(
            f"module.exports = require({json.dumps(str(MODULES / '@dagrejs/dagre'))});"
        )
        result = self.json(*self.RUN, "--with-library", "next", "--measure", "columns")
        self.assertEqual((result["second"]["library"], result["same"]), ("@dagrejs/dagre 99.0.0", 30))
        self.assertNotEqual(result["first"]["library"], result["second"]["library"])
        checkout = self.json(*self.RUN, "--with-library", package, "--measure", "columns")
        self.assertEqual(checkout["second"]["library"], "@dagrejs/dagre 99.0.0")

    def test_a_copy_is_not_compared_with_itself(self):
        self.assertIn("the one copy", self.refusal(*self.RUN, "--with-library", ".", "--measure", "columns"))


if __name__ == "__main__":
    unittest.main()
