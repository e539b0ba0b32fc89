"""DOT, and Graphviz's other output, against the installed Graphviz."""
import json
import subprocess
import unittest
from fractions import Fraction

from drawing_case import DrawingCase, box, by_id, route, xy

CLUSTERED = """digraph {
  subgraph cluster_out { label=Outer; a [shape=diamond]; subgraph cluster_in { b [shape=hexagon] } }
  c [shape=triangle]; d [shape=invtriangle]; "e f" [shape=box, label=<<b>x</b> &amp; y>]
  a -> b [dir=both]; b -> c [label="two words"]; a -> c; c -> d; d -> "e f"; "e f" -> g
}"""


def graphviz(source, *flags):
    return subprocess.run(["dot", *flags], input=source, capture_output=True, text=True, check=True).stdout


class Output(DrawingCase):
    def assert_near(self, first, second):
        """Graphviz rounds each format in its own way."""
        self.assertEqual(len(first), len(second))
        for a, b in zip(first, second):
            self.assertLess(max(abs(x - y) for x, y in zip(a, b)), 0.5, (first, second))

    def test_it_is_verified_without_a_flag(self):
        for kind in ("dot", "xdot", "json", "json0", "plain", "plain-ext"):
            self.assertEqual(
                self.call("verify", "-", stdin=graphviz(CLUSTERED, "-T" + kind)).stdout, "planar: holds\n"
            )

    def test_the_formats_agree(self):
        dot, from_json, plain = (
            self.read(graphviz(CLUSTERED, "-T" + kind)) for kind in ("dot", "json", "plain")
        )
        self.assertEqual(by_id(dot["nodes"]), by_id(from_json["nodes"]))
        self.assertCountEqual(dot["edges"], from_json["edges"])
        self.assertEqual(
            [box(group) for group in dot["groups"]], [box(group) for group in from_json["groups"]]
        )
        self.assertEqual([group.get("group") for group in dot["groups"]], [None, "cluster_out"])
        self.assertEqual(
            [by_id(dot["nodes"])[name].get("group") for name in "abc"], ["cluster_out", "cluster_in", None]
        )
        self.assertEqual(
            [(edge["source"], edge["target"]) for edge in dot["edges"] if "source_tip" in edge], [("a", "b")]
        )
        self.assertTrue(all("target_tip" in edge for edge in dot["edges"]))
        for node in plain["nodes"]:
            self.assert_near([[72 * inches for inches in box(node)]], [box(by_id(dot["nodes"])[node["id"]])])
        self.assertEqual([by_id(each["nodes"])["e f"]["label"] for each in (dot, plain)], ["x & y"] * 2)

    def test_polygons_are_those_that_graphviz_draws(self):
        for shape in ("diamond", "hexagon", "triangle", "invtriangle", "house", "octagon"):
            text = graphviz("graph { a [shape=%s, width=3, height=2] }" % shape, "-Tjson")
            drawn = next(op["points"] for op in json.loads(text)["objects"][0]["_draw_"] if op["op"] == "p")
            node = self.read(text)["nodes"][0]
            x, y = xy(node)
            corners = [(x + dx, y + dy) for dx, dy in map(xy, node["shape"])]
            self.assert_near(
                [min(corners, key=lambda c: abs(c[0] - px) + abs(c[1] - py)) for px, py in drawn], drawn
            )
            self.assertEqual(len(corners), len(drawn))
        self.read(graphviz("graph { a [shape=house] }", "-Tdot"), warning="'house'.*its box")
        self.read(graphviz("graph { a [shape=box, style=rounded] }", "-Tdot"), warning="'rounded box'")

    def test_edges_that_are_not_drawn_as_they_are_listed(self):
        twins = "digraph { concentrate=true; a -> b; b -> a }"
        for kind in ("-Tdot", "-Tjson"):
            self.assert_geometry_fault(graphviz(twins, kind), "merged into another")
        self.assert_refused(graphviz(twins, "-Tplain"), "did not route")
        self.read(graphviz("digraph { a -> b [dir=back] }"), warning="against its arrow")
        self.read(graphviz("digraph { rotate=90; a -> b }"), warning="landscape")

    def test_names_and_records(self):
        source = r"""graph { "x\\y"; "x\y"; "p\nq"; r [shape=record, label="<a> \N|{b\|c|<d>e}"] }"""
        for kind in ("-Tdot", "-Tjson", "-Tplain"):
            self.assertEqual(
                [(node["id"], node.get("label")) for node in self.read(graphviz(source, kind))["nodes"]],
                [(r"x\\y", r"x\y"), (r"x\y", None), (r"p\nq", "p\nq"), ("r", "r | b|c | e")],
            )

    def test_graphviz_shows_what_we_write(self):
        self.save("in.dot", graphviz(CLUSTERED, "-Tdot"))
        again = graphviz(
            self.call("convert", "in.dot", "--to", "dot").stdout, "-Kneato", "-n2", "-Gnotranslate=true"
        )
        ours, theirs = self.json("convert", "in.dot"), self.json("convert", "-", stdin=again)
        for document in (ours, theirs):
            document["edges"].sort(key=lambda edge: (edge["source"], edge["target"]))
            document["nodes"].sort(key=lambda node: node["id"])
        for index in range(len(ours["edges"])):
            self.assert_near(route(ours, index), route(theirs, index))
        self.assert_near([box(node) for node in ours["nodes"]], [box(node) for node in theirs["nodes"]])


class Dot(DrawingCase):
    def edge(self, pos):
        return 'graph { a [pos="0,0"]; b [pos="100,0"]; a -- b [pos="%s"] }' % pos

    def test_splines(self):
        back = self.read(self.edge("0,0 0,0 70,0 70,0 70,0 30,0 30,0 30,0 100,0 100,0"))
        self.assertEqual(route(back), [(0, 0), (70, 0), (30, 0), (100, 0)])
        self.assertEqual(route(self.read(self.edge("100,0 9,9 1,9 0,0"))), [(0, 0), (1, 9), (9, 9), (100, 0)])
        self.assert_geometry_fault(self.edge("0,0 1,1 2,2"), "a–b is a broken spline")
        self.assert_geometry_fault(self.edge("0,0 1,1 2,2 3,3;3,3 4,4 5,5 100,0"), "several parts")
        self.assert_refused(self.edge("0,0 1 2,2 100,0"), "edge a–b")

    def test_sizes_are_in_inches(self):
        nodes = self.read('graph { node [pos="1,2!"]; a [width=2]; b [shape=circle, height=0.1]; c }')[
            "nodes"
        ]
        self.assertEqual(
            [box(node) for node in nodes[:2]], [(1, 2, 144, 36), (1, 2, Fraction("7.2"), Fraction("7.2"))]
        )
        self.assertEqual(nodes[2], {"id": "c", "x": 1, "y": 2})
        self.assert_refused("graph { a [width=-1] }", "node a has a negative width")

    def test_three_dimensions_spoil_only_the_geometry(self):
        self.assert_geometry_fault('graph { a [pos="0,0,0"]; b [pos="1,0,5"] }', "three dimensions")
        self.assertEqual(xy(self.read('graph { a [pos="0,0,5"]; b [pos="1,0,5"] }')["nodes"][1]), (1, 0))

    def test_a_cluster_does_not_inherit_a_frame(self):
        document = self.read('graph { bb="0,0,9,9"; label=all; subgraph cluster { a [pos="1,1"] } }')
        self.assertEqual(document["groups"], [{"id": "cluster"}])

    def test_text(self):
        nodes = self.read('graph { a [label="caf&eacute; &#60;\\N&amp;gt;"]; "R&amp;D" }')["nodes"]
        self.assertEqual([node["label"] for node in nodes], ["café <a&gt;", "R&D"])
        merged = self.read('graph { "a\u0301" -- b; b -- "\u00e1" }', warning="composed and decomposed")
        self.assertEqual([node["id"] for node in merged["nodes"]], ["a\u0301", "b"])
        self.save("two.json", {"nodes": ["a\u0301", "\u00e1"], "edges": []})
        self.assertIn("two Unicode spellings", self.refusal("convert", "two.json", "--to", "dot"))

    def test_many_edges_never_end_in_a_signal(self):
        def biclique(size):
            return "graph { {%s} -- {%s} }" % tuple(
                " ".join(f"{side}{i}" for i in range(size)) for side in "ab"
            )

        self.assertIn("limit", self.refusal("inspect", "-", stdin=biclique(3000), before="ulimit -v 200000"))
        self.assertIn("memory", self.refusal("inspect", "-", stdin=biclique(1000), before="ulimit -v 200000"))


if __name__ == "__main__":
    unittest.main()
