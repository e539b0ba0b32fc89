"""The Python package, as `scripts/build python` leaves it."""
import os
import re
import signal
import subprocess
import sys
import threading
import time
import unittest
import warnings
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import hypothesis
import igraph
import networkx as nx
import numpy as np
from command_case import COMMAND, ROOT, CommandCase

PACKAGE = str(Path(COMMAND).parent / "python")
sys.path.insert(0, PACKAGE)

import certidraw  # noqa: E402
from certidraw import CertidrawWarning, Error, Route, Shape  # noqa: E402
from certidraw.strategies import graphs  # noqa: E402

SQUARE = [(0, 0), (1, 0), (1, 1), (0, 1)]
QUICK = hypothesis.settings(max_examples=15, derandomize=True, database=None, deadline=None)


def on_a_parabola(graph):
    return {node: (i, i * i) for i, node in enumerate(graph)}


class Verdicts(unittest.TestCase):
    def test_every_kind_of_graph_and_positions_gives_the_same_witness(self):
        edges = list(nx.complete_graph(4).edges)
        for graph in (nx.complete_graph(4), igraph.Graph(edges), edges, np.array(edges)):
            for pos in (
                dict(enumerate(SQUARE)),
                SQUARE,
                *(np.array(SQUARE, dtype=kind) for kind in (int, float, np.float32, np.longdouble)),
                dict(enumerate(np.array(SQUARE, dtype=np.int8))),
                np.array([[Fraction(x), Decimal(y)] for x, y in SQUARE]),
            ):
                report = certidraw.verify(graph, pos)
                self.assertEqual((bool(report), report.verdict), (False, "fails"))
                (witness,) = report.witnesses
                self.assertEqual((witness.kind, sorted(witness.edges)), ("crossing", [(0, 2), (1, 3)]))
                self.assertEqual(witness.point, (Fraction(1, 2), Fraction(1, 2)))

    def test_listed_edges_may_have_attributes_or_a_weight(self):
        graph = nx.complete_graph(4)
        for edges in (graph.edges(data=True), graph.edges(data="weight", default=0.5)):
            self.assertEqual(certidraw.verify(edges, SQUARE)["planar"].witness.edges, [(0, 2), (1, 3)])

    def test_nodes_may_be_anything_hashable_even_if_they_print_alike(self):
        nodes = [(1, 2), "(1, 2)", frozenset("a"), "\ud800"]
        graph = nx.complete_graph(nodes)
        report = certidraw.verify(graph, dict(zip(nodes, SQUARE)), reference=graph)
        self.assertTrue(report["same-graph"])
        self.assertCountEqual(report["planar"].witness.edges, [(nodes[0], nodes[2]), (nodes[1], nodes[3])])
        self.assertEqual(list(certidraw.draw(graph).pos), nodes)
        self.assertEqual(len(certidraw.loads(certidraw.dumps(graph)).nodes), 4)

    def test_numbers_are_taken_exactly(self):
        def kinds(y):
            report = certidraw.verify([("a", "b")], {"a": (0, 0), "b": (10, 1), "c": (1, y)})
            return [witness.kind for witness in report.witnesses]

        self.assertEqual(kinds(Fraction(1, 10)), ["vertex-on-edge"])
        self.assertEqual(kinds(0.1), [])
        self.assertEqual(kinds(Fraction(1, 10) + Fraction(1, 10**5000)), [])
        self.assertEqual(certidraw.measure([(0, 1)], [(-(2**70), 0), (2**70, 0)])["columns"], 2**71 + 1)

    def test_an_undecided_report_is_false(self):
        report = certidraw.verify([(0, 1)], SQUARE[:2], ["planar", "1/0 < 1"])
        self.assertEqual((bool(report), report.verdict), (False, "undecided"))
        self.assertTrue(repr(report).startswith("1/0 < 1: undecided"))

    def test_measures(self):
        graph = nx.complete_graph(4)
        nx.set_node_attributes(graph, dict(enumerate(SQUARE)), "pos")
        measures = certidraw.measure(graph)
        self.assertEqual((measures["crossings"], measures["area"]), (1, 4))
        self.assertAlmostEqual(measures["ratio"], 2**0.5)
        self.assertEqual(certidraw.evaluate("n / m", graph), Fraction(2, 3))

    def test_a_route_may_be_given_from_either_end(self):
        round_the_outside = {(3, 1): [(0, 1), (-1, -1), (1, 0)]}
        self.assertTrue(certidraw.verify(nx.complete_graph(4), SQUARE, routes=round_the_outside))

    def test_bad_input_is_an_error_that_names_the_cause(self):
        path, two = nx.path_graph(2), SQUARE[:2]
        for words, call in {
            "node 1 has no position": lambda: certidraw.verify(path, {0: (0, 0)}),
            "node 1: nan is not a finite": lambda: certidraw.verify(path, [(0, 0), (0, float("nan"))]),
            "inf is not a finite": lambda: certidraw.verify(path, {0: np.float32([0, np.inf]), 1: (0, 1)}),
            "not a pair (x, y)": lambda: certidraw.verify(path, np.zeros((2, 3))),
            "4 positions for 2 nodes": lambda: certidraw.verify(path, SQUARE),
            "not a pair of nodes": lambda: certidraw.verify([(0, 1, 2)], two),
            "7 is not among": lambda: certidraw.verify([(0, 7)], two),
            "did you mean 'planar'": lambda: certidraw.verify(path, two, "plannar"),
            "negative size": lambda: certidraw.verify(path, two, shapes=Shape(-1, 1)),
            "degrees must add up": lambda: certidraw.verify(path, two, routes={(0, 1): Route(two, [3])}),
            "every node once": lambda: certidraw.verify(path, two, order=[0, 0]),
            "K5": lambda: certidraw.draw(nx.complete_graph(5)),
            "did you mean 'tree'": lambda: certidraw.generate("tre", 3),
            "n must be": lambda: certidraw.generate("tree", -1),
            "certidraw.read": lambda: certidraw.draw("graph.json"),
            "No such file": lambda: certidraw.read("/no/such/file"),
        }.items():
            with self.subTest(words), self.assertRaisesRegex(Error, re.escape(words)):
                call()


class Drawings(CommandCase):
    def test_the_default_drawing_is_its_positions(self):
        for graph in (nx.balanced_tree(2, 3), nx.ladder_graph(5), nx.grid_2d_graph(3, 3), nx.Graph()):
            self.assertTrue(certidraw.verify(graph, certidraw.draw(graph).pos, ["planar", "grid"]))

    def test_a_drawing_with_bends_keeps_its_claims_through_a_file(self):
        graph = certidraw.generate("maximal-outerplanar", 20, seed=3)
        drawing = certidraw.draw(graph, drawer="outer-ratio")
        self.assertTrue(certidraw.verify(graph, drawing.pos, drawing.claims, routes=drawing.routes))
        certidraw.write(drawing, self.folder / "d.json")
        self.assertIn("layered: holds", self.call("verify", "d.json").stdout)
        again = certidraw.read(self.folder / "d.json")
        self.assertEqual((again.pos, again.routes), (drawing.pos, drawing.routes))

    def test_generate_gives_the_graph_of_the_command(self):
        theirs = certidraw.loads(self.call("generate", "planar", "-n", 12, "--seed", 5).stdout)
        self.assertEqual(certidraw.generate("planar", 12, seed=5, graph_type="document").edges, theirs.edges)

    def test_what_is_left_out_gets_a_warning(self):
        with self.assertWarnsRegex(CertidrawWarning, "planar-shift does not use it"):
            certidraw.draw([(0, 1)], "planar-shift", layer_distance=3)
        with self.assertWarnsRegex(CertidrawWarning, "merged 1 repeated edge"):
            found = certidraw.inspect([("a", "b"), ("b", "c"), ("c", "a"), ("a", "c")])
        self.assertEqual((found.m, "outerplanar" in found.classes), (3, True))
        self.assertEqual(found.obstructions["tree"].kind, "cycle")

    def test_a_picture_shows_shapes_arrows_and_curves_the_right_way_up(self):
        for y_axis in ("up", "down"):
            drawing = certidraw.verify(
                nx.DiGraph([("a", "b")]),
                {"a": (0, 0), "b": (0, 100)},
                "n == 2",
                shapes={"a": Shape(60, 30, "ellipse"), "b": (80, 20)},
                routes={("a", "b"): Route([(0, 15), (20, 40), (20, 60), (0, 90)], [3])},
                y_axis=y_axis,
            ).drawing
            svg = ElementTree.fromstring(drawing._repr_svg_())
            ellipse, box = svg.find("{*}g[@class='shapes']")
            curve, arrow = svg.find("{*}g[@class='edges']")
            self.assertEqual(float(ellipse.get("cy")) < float(box.get("y")), y_axis == "down")
            self.assertAlmostEqual(float(box.get("width")) / float(box.get("height")), 4)
            self.assertIn(" C ", curve.get("d"))
            tip = arrow.get("points").split()[0].split(",")
            side = float(box.get("y")) + (0 if y_axis == "down" else float(box.get("height")))
            self.assertAlmostEqual(float(tip[1]), side, places=2)
            label = next(text for text in svg.findall(".//{*}text") if text.text == "a")
            self.assertEqual((label.get("x"), label.get("text-anchor")), (ellipse.get("cx"), "middle"))

    def test_a_far_tip_stays_on_the_canvas(self):
        routes = {(0, 1): Route(SQUARE[:2], (), (10**400, 0), (50, -(10**399)))}
        report = certidraw.verify([(0, 1)], SQUARE[:2], "n == 2", routes=routes)
        svg = ElementTree.fromstring(report._repr_svg_())
        places = [at.split(",") for line in svg.iter() for at in line.get("points", "").split()]
        self.assertGreaterEqual(len(places), 4)
        for x, y in places:
            self.assertTrue(0 < float(x) < float(svg.get("width")), x)
            self.assertTrue(0 < float(y) < float(svg.get("height")), y)


class Checks(unittest.TestCase):
    def test_a_sound_layout_passes(self):
        found = certidraw.check(nx.planar_layout, graph_class="tree", claims=["planar"], seed=1, cases=40)
        self.assertEqual((bool(found), found.cases, found.graph), (True, 40, None))
        self.assertTrue(certidraw.check(lambda graph: certidraw.draw(graph, "outer-ratio"), "tree", cases=10))
        self.assertTrue(certidraw.check("outer-umbrella", cases=30))

    def test_a_failure_is_shrunk(self):
        found = certidraw.check(on_a_parabola, "tree")
        self.assertEqual((bool(found), found.claim, found.witness.kind), (False, "planar", "crossing"))
        self.assertTrue(nx.is_tree(found.graph))
        self.assertEqual(len(found.graph), 4)
        self.assertEqual(certidraw.verify(found.graph, found.pos).verdict, "fails")
        self.assertIn("witness", found._repr_svg_())

    def test_an_exception_is_a_failure_and_is_shrunk(self):
        def layout(graph):
            if graph.maxdegree() > 2:
                raise KeyError(graph.vcount())
            return [(0, i) for i in range(graph.vcount())]

        found = certidraw.check(layout, "tree", "grid", graph_type="igraph")
        self.assertEqual((found.claim, sorted(found.graph.degree())), ("crash", [1, 1, 1, 3]))
        self.assertEqual(repr(found.exception), "KeyError(4)")

    def test_sized_nodes_are_judged_with_their_sizes(self):
        def in_a_row(graph):
            pos, right = {}, 0
            for node, width in graph.nodes(data="width"):
                pos[node], right = (right + width / 2, 0), right + width
            return pos

        found = certidraw.check(in_a_row, "tree", "n < 3 + 0*rows", node_sizes="mixed")
        self.assertEqual(len(found.graph), 3)
        self.assertEqual(found.pos, in_a_row(found.graph))
        widths = {node: shape.width for node, shape in found.drawing.shapes.items()}
        self.assertEqual(widths, dict(found.graph.nodes(data="width")))
        self.assertGreater(len(set(widths.values())), 1)

    def test_a_layout_cannot_choose_its_own_graph(self):
        def without_edges(graph):
            graph.clear_edges()
            return on_a_parabola(graph)

        self.assertEqual(certidraw.check(without_edges, "tree").claim, "planar")
        cheat = certidraw.check(lambda graph: certidraw.draw(nx.empty_graph(graph)), "tree")
        self.assertIn("another graph", cheat.message)

    def test_bounds(self):
        holding = certidraw.bounds("planar-shift", measure="rows", upper="n", sizes=[8, 16], cases=3)
        self.assertEqual((bool(holding), [row.upper for row in holding.rows]), (True, [8, 16]))
        broken = certidraw.bounds(on_a_parabola, "tree", measure="rows", upper="3*n", claims=[], sizes=[4, 8])
        self.assertFalse(broken)
        self.assertEqual([(row.worst, row.verdict) for row in broken.rows], [(10, "holds"), (50, "fails")])
        crossing = certidraw.bounds(on_a_parabola, "tree", measure="rows", upper="n^2", sizes=[8])
        self.assertIn("planar: fails", repr(crossing))


class Strategies(unittest.TestCase):
    def test_each_class_gives_its_members(self):
        for name in certidraw.classes():

            @QUICK
            @hypothesis.given(graphs(name, max_n=12, graph_type="document"))
            def is_member(graph):
                self.assertIn(len(graph.nodes), range(1, 13))
                self.assertTrue(certidraw._core.is_member(name, graph._core))

            is_member()

    def test_a_failure_shrinks_to_its_cause(self):
        def smallest(name, condition):
            return hypothesis.find(
                graphs(name, max_n=40), condition, settings=hypothesis.settings(QUICK, max_examples=300)
            )

        star = smallest("tree", lambda graph: max(degree for _, degree in graph.degree) >= 5)
        self.assertTrue(nx.is_isomorphic(star, nx.star_graph(5)), star.edges)
        dense = smallest("planar", lambda graph: "series-parallel" not in certidraw.inspect(graph).classes)
        self.assertTrue(nx.is_isomorphic(dense, nx.complete_graph(4)), dense.edges)


class LongCalls(unittest.TestCase):
    def test_other_threads_run_meanwhile(self):
        graph, ticks = certidraw.generate("planar-3-tree", 40), []
        worker = threading.Thread(
            target=certidraw.draw, args=(graph, "planar-ratio"), kwargs={"time_limit": 0.5}
        )
        worker.start()
        while worker.is_alive():
            ticks.append(time.sleep(0.001))
        self.assertGreater(len(ticks), 20)

    def test_ctrl_c_ends_them(self):
        for call in (
            "certidraw.check('planar-shift', cases=10**12)",
            "certidraw.check(lambda g: [(v, v * v) for v in g.nodes], 'tree', 'grid', cases=10**12, "
            "graph_type='document')",
            "certidraw.draw(certidraw.generate('planar-3-tree', 60, graph_type='document'), 'min-height', "
            "time_limit=10**6)",
        ):
            script = f"import certidraw\ntry: print(flush=True); {call}\nexcept KeyboardInterrupt: exit(7)"
            with self.subTest(call), subprocess.Popen(
                [sys.executable, "-B", "-c", script],
                stdout=subprocess.PIPE,
                env={**os.environ, "PYTHONPATH": PACKAGE},
                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
            ) as child:
                self.addCleanup(child.kill)
                child.stdout.readline()
                time.sleep(0.3)
                child.send_signal(signal.SIGINT)
                self.assertEqual(child.wait(), 7)


class Manual(unittest.TestCase):
    def test_its_examples_run(self):
        for page in ("README.md", "docs/python.md"):
            scope = {}
            for block in re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(), re.DOTALL):
                with self.subTest(page), warnings.catch_warnings():
                    warnings.simplefilter("ignore", CertidrawWarning)
                    exec(block, scope)
        self.assertIn("report", scope)


if __name__ == "__main__":
    unittest.main()
