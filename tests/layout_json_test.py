"""The JSON of layout libraries, as their users save it."""
import json
import re
import subprocess
import unittest
from fractions import Fraction
from xml.etree import ElementTree

import networkx
from command_case import CORPORA, ROOT, table
from drawing_case import DrawingCase, box, by_id, route, xy


class Samples(DrawingCase):
    def test_each_gets_its_counts(self):
        names = ["n", "m", "proper_crossings", "node_overlaps", "edges_through_nodes"]
        rows = table(CORPORA / "layouts/expected.tsv")
        self.assertEqual(len(rows), len(list(CORPORA.glob("layouts/*_*"))))
        for file, *counts, _ in rows:
            with self.subTest(file=file):
                measures = self.json("measure", CORPORA / "layouts" / file, "--nodes", "shapes", "--json")[
                    "measures"
                ]
                self.assertEqual([measures[name] for name in names], [int(count) for count in counts])

    def test_each_is_told_by_its_content_and_kept_in_our_document(self):
        for file in CORPORA.glob("layouts/*_*"):
            with self.subTest(file=file.name):
                document = self.read(file.read_text())
                self.assertEqual(document, self.json("convert", file))
                self.assertEqual(self.read(document), document)


def point(x, y):
    return {"x": x, "y": y}


def elk(points=((20, 15), (40, 15)), options=None, inner=(10, 40), **edge):
    """The nodes a and b, 10 wide, in the group g at (100, 200). Their edge is listed in the root."""
    start, *bends, end = [point(*each) for each in points]
    children = [{"id": name, "x": x, "y": 10, "width": 10, "height": 10} for name, x in zip("ab", inner)]
    group = {"id": "g", "x": 100, "y": 200, "width": 60, "height": 30, "children": children}
    sections = [{"startPoint": start, "bendPoints": bends, "endPoint": end}]
    edges = [{"id": "e", "sources": ["a"], "targets": ["b"], "sections": sections, **edge}]
    return {"id": "root", "layoutOptions": options or {}, "children": [group], "edges": edges}


class Elk(DrawingCase):
    def test_coordinates_are_relative_to_the_container(self):
        document = self.read(elk())
        self.assertEqual((document["directed"], document["y_axis"]), (True, "down"))
        self.assertEqual(box(document["nodes"][0]), (115, 215, 10, 10))
        self.assertEqual(box(document["groups"][0]), (130, 215, 60, 30))
        self.assertEqual(route(document), [(120, 215), (140, 215)])

    def test_options_choose_other_origins(self):
        absolute = [(120, 215), (140, 215)]
        for options in [{"elk.json.edgeCoords": "ROOT"}, {"org.eclipse.elk.json.edgeCoords": "PARENT"}]:
            self.assertEqual(self.read(elk(absolute, options)), self.read(elk()))
        self.assertEqual(xy(self.read(elk(options={"elk.json.shapeCoords": "ROOT"}))["nodes"][0]), (15, 15))

    def test_splines(self):
        graph = elk([(20, 15), (25, 0), (35, 0), (40, 15)])
        self.assertEqual(len(self.read(graph)["edges"][0]["bends"]), 2)
        graph["children"][0]["layoutOptions"] = {"edgeRouting": "SPLINES"}
        self.assertEqual(self.read(graph)["edges"][0]["path"], "M 120 215 C 125 200 135 200 140 215")

    def test_a_port_is_a_tip(self):
        graph = elk([(24, 12), (40, 12)], sources=["out"])
        graph["children"][0]["children"][0]["ports"] = [{"id": "out"}]
        self.assertEqual(xy(self.read(graph)["edges"][0]["source_tip"]), (120, 212))

    def test_an_arrowhead_points_along_its_port(self):
        graph = elk([(20, 15), (25, 15), (25, 9), (45, 9)], targets=["in"])
        graph["children"][0]["children"][1]["ports"] = [{"id": "in"}]
        svg = ElementTree.fromstring(self.call("convert", self.save("in.json", graph), "--to", "svg").stdout)
        corners = svg.find("{*}g[@class='edges']/{*}polygon").get("points").split()
        (_, tip), (_, left), (_, right) = (map(float, corner.split(",")) for corner in corners[:3])
        self.assertEqual(left, right)
        self.assertLess(left, tip)

    def test_a_picture_joins_a_route_to_the_nearest_point(self):
        self.save("in.json", elk([(20, 15), (30, 11)]))
        svg = ElementTree.fromstring(self.call("convert", "in.json", "--to", "svg").stdout)
        joint = svg.find("{*}g[@class='edges']")[0]
        _, first, _, second = re.findall(r"[\d.]+", joint.get("points") or joint.get("d"))
        self.assertEqual(first, second)

    def test_what_is_no_drawing_of_a_graph(self):
        self.read(elk(sections=[]), warning="a–b no route")
        self.assert_refused(elk(targets=["a", "b"]), "'e' has 2 targets")
        self.assert_geometry_fault(elk(targets=["g"], sections=[]), "ends at a group")
        self.assert_geometry_fault(
            elk(sections=elk()["edges"][0]["sections"] * 2), "sections that do not follow"
        )


LAY_OUT = """const ELK = require("elkjs");
(async () => {
  for (const [graph, layoutOptions] of JSON.parse(require("fs").readFileSync(0)))
    console.log(JSON.stringify(await new ELK().layout(graph, { layoutOptions })));
})();"""


def laid_out(*jobs):
    """By elkjs. A job is a graph, and the options to pass beside it."""
    done = subprocess.run(
        ["node", "-e", LAY_OUT],
        input=json.dumps(jobs),
        capture_output=True,
        text=True,
        check=True,
        cwd=ROOT / "tests/js",
    )
    return [json.loads(line) for line in done.stdout.splitlines()]


def boxes(names):
    return [{"id": name, "width": 30, "height": 30} for name in names]


def arcs(*pairs):
    return [{"id": f"e{i}", "sources": [u], "targets": [v]} for i, (u, v) in enumerate(pairs)]


class ElkOptionsBesideTheGraph(DrawingCase):
    FLAT = {"id": "root", "children": boxes("abcde"), "edges": arcs(*"ab ac bd cd ad dd da de".split())}
    PORT = {"id": "p", "width": 8, "height": 8}
    GROUP = {"id": "g", "ports": [PORT], "children": boxes("ab"), "edges": arcs("ab", "pa")}
    NESTED = {"id": "root", "children": [*boxes("z"), GROUP], "edges": arcs("zp", "zg")}

    def test_the_routing_is_told_from_the_points(self):
        beside = [
            {"elk.edgeRouting": "SPLINES", "elk.layered.edgeRouting.splines.mode": mode}
            for mode in ("SLOPPY", "CONSERVATIVE", "CONSERVATIVE_SOFT")
        ] + [
            {"elk.edgeRouting": routing, "elk.layered.unnecessaryBendpoints": needless}
            for routing in ("POLYLINE", "ORTHOGONAL")
            for needless in ("true", "false")
        ]
        for options, graph in zip(beside, laid_out(*((self.FLAT, options) for options in beside))):
            with self.subTest(options=options):
                document = self.read(graph)
                self.assertEqual(document, self.read({**graph, "layoutOptions": options}))
                self.assertEqual("path" in document["edges"][0], options["elk.edgeRouting"] == "SPLINES")

    def test_doubt_about_splines_is_told(self):
        spline = [(20, 15), (20, 15), (30, 0), (40, 15)]
        mixed = elk(spline)
        self.assertIn("path", self.read(mixed)["edges"][0])
        mixed["edges"] += elk()["edges"]
        stub = elk([(20, 15), (25, 15), (45, 15), (45, 20)], sources=["out"])
        stub["children"][0]["children"][0]["ports"] = [{"id": "out"}]
        for graph in (mixed, stub):
            self.assertIn("bends", self.read(graph, warning="look like the control points")["edges"][0])
        for stated in [{"edgeRouting": "POLYLINE"}, {"edgeRouting": "SPLINES", "algorithm": "mrtree"}]:
            mixed["children"][0]["layoutOptions"] = stated
            self.assertIn("bends", self.read(mixed)["edges"][0])

    def test_the_origins_are_told_from_the_edges(self):
        beside = [{}, {"elk.json.edgeCoords": "ROOT"}, {"elk.json.shapeCoords": "ROOT"}]
        usual, *others = laid_out(*((self.NESTED, options) for options in beside + [beside[1] | beside[2]]))
        for graph in others:
            self.assertEqual(self.read(graph, warning="as if it had"), self.read(usual, warning="group g"))

    def test_a_node_outside_its_parent_stays_there(self):
        graph = elk(inner=(110, 140), points=[(120, 15), (140, 15)])
        graph["children"][0]["y"] = 0
        self.assertEqual(xy(self.read(graph, warning="outside their parents")["nodes"][0]), (215, 15))

    def test_edges_at_a_group_and_through_its_port(self):
        document = self.read(laid_out((self.NESTED, {}))[0], warning="point vertex on the frame")
        self.assertEqual(
            [(edge["source"], edge["target"]) for edge in document["edges"]],
            [("z", "g@1"), ("z", "g@2"), ("a", "b"), ("g@1", "a")],
        )
        self.call("verify", "input", "--claim", "planar", "--claim", "contained", "--claim", "orthogonal")


class Dagre(DrawingCase):
    def test_clusters(self):
        nodes = [
            {"v": "a", "parent": "g", "value": {"x": 5, "y": 6, "width": 2, "height": 4, "label": "A"}},
            {"v": "g", "value": {"x": 5, "y": 5, "width": 10, "height": 10}},
        ]
        document = self.read({"options": {"directed": True}, "nodes": nodes, "edges": []})
        self.assertEqual(
            [(box(node), node["group"], node["label"]) for node in document["nodes"]],
            [((5, 6, 2, 4), "g", "A")],
        )
        self.assertEqual(box(document["groups"][0]), (5, 5, 10, 10))
        nodes[1]["parent"] = "a"
        self.assert_refused({"nodes": nodes, "edges": []}, "cycle")


def cytoscape(*rules, edges=1):
    nodes = [
        {"data": {"id": "a", "w": 8, "kind": "x"}, "position": point(0, 0), "classes": "big red"},
        {"data": {"id": "b", "w": 2}, "position": point(100, 0)},
    ]
    style = [{"selector": selector, "style": properties} for selector, properties in rules]
    return {"elements": nodes + [{"data": {"source": "a", "target": "b"}}] * edges, "style": style}


class Cytoscape(DrawingCase):
    def widths(self, *rules, warning=None):
        return [Fraction(node["width"]) for node in self.read(cytoscape(*rules), warning=warning)["nodes"]]

    def test_selectors(self):
        for selector in [
            "#a",
            ".big",
            "node.big.red",
            "[kind]",
            "node[kind = 'x']",
            "[w >= 3]",
            "#c, [w != 2]",
        ]:
            self.assertEqual(self.widths((selector, {"width": 7})), [7, 30], selector)
        self.assertEqual(self.widths(("edge", {"width": 7}), (":selected", {"width": 7})), [30, 30])
        self.assertEqual(self.widths(("#a", {"width": 1}), ("node", {"width": "2px"})), [2, 2])
        self.assertEqual(self.widths(("#g > node", {"width": 7}), warning="not understood"), [30, 30])

    def test_values(self):
        self.assertEqual(self.widths(("node", {"width": "data(w)", "padding": "1px"})), [10, 4])
        self.assertEqual(self.widths(("node", {"width": "mapData(w, 0, 4, 10, 20)"})), [20, 15])
        self.read(cytoscape(("node", {"width": "label"})), warning="counts as a point")

    def test_edges_that_the_renderer_bends(self):
        bezier = ("edge", {"curve-style": "bezier"})
        self.read(cytoscape(bezier))
        self.assert_geometry_fault(cytoscape(bezier, edges=2), "bends apart")
        self.assert_geometry_fault(cytoscape(("edge", {"curveStyle": "taxi"})), "'taxi'")

    def test_elements_alone_are_points(self):
        self.assertEqual(self.read(cytoscape()["elements"])["nodes"][1], {"id": "b", "x": 100, "y": 0})
        document = self.read(networkx.cytoscape_data(networkx.path_graph(3)))
        self.assertEqual((document.get("directed"), document["edges"][1]), (None, {"source": 1, "target": 2}))


def react_flow(x, y, **edge):
    """Two nodes of 20 by 10. The handles are at (10, 10) and (x + 10, y)."""
    size = {"data": {}, "measured": {"width": 20, "height": 10}}
    nodes = [{"id": "a", "position": point(0, 0), **size}, {"id": "b", "position": point(x, y), **size}]
    return {"nodes": nodes, "edges": [{"source": "a", "target": "b", **edge}]}


class ReactFlow(DrawingCase):
    def test_edge_types(self):
        for graph, expected in [
            (react_flow(90, 110, type="straight"), [(10, 10), (100, 110)]),
            (react_flow(90, 110), [(10, 10), (10, 60), (100, 60), (100, 110)]),
            (react_flow(90, -54), [(10, 10), (10, 60), (100, -104), (100, -54)]),
            (
                react_flow(90, -50, type="step"),
                [(10, 10), (10, 30), (55, 30), (55, -70), (100, -70), (100, -50)],
            ),
        ]:
            self.assertEqual(route(self.read(graph)), expected)
        self.assertEqual(
            self.read(react_flow(90, 110, type="smoothstep"))["edges"][0]["path"],
            "M 10 10 L 10 55 Q 10 60 15 60 L 95 60 Q 100 60 100 65 L 100 110",
        )
        self.assert_geometry_fault(react_flow(90, 110, type="mine"), "'mine'")
        self.read(react_flow(90, 110, sourceHandle="second"), warning="where the handles")

    def test_an_edge_at_a_parent_ends_on_its_frame(self):
        def node(name, y, **more):
            return {"id": name, "data": {}, "position": point(0, y), "width": 20, "height": 10, **more}

        nodes = [node("a", 0), node("g", 50), node("b", 0, parentId="g")]
        document = self.read({"nodes": nodes, "edges": [{"source": "a", "target": "g"}]}, warning="'g@1'")
        self.assertEqual(route(document), [(10, 10), (10, 50)])

    def test_positions_are_relative_to_parents(self):
        graph = react_flow(90, 110)
        graph["nodes"][0].update(parentId="inner", origin=[0.5, 0.5])
        size = {"width": 50, "height": 50, "data": {}}
        graph["nodes"].append({"id": "inner", "position": point(1, 2), "parentId": "outer", **size})
        graph["nodes"].append({"id": "outer", "position": point(10, 20), **size})
        document = self.read(graph)
        self.assertEqual(box(document["nodes"][0]), (11, 22, 20, 10))
        self.assertEqual(box(by_id(document["groups"])["inner"]), (36, 47, 50, 50))


class NodeLink(DrawingCase):
    def test_networkx(self):
        graph = networkx.DiGraph([((0, "a"), (1, (2, 3)))])
        networkx.set_node_attributes(graph, {(0, "a"): (0.1, 2), (1, (2, 3)): (3, 4)}, "pos")
        document = self.read(json.dumps(networkx.node_link_data(graph)))
        self.assertEqual(
            (document["directed"], document["edges"]),
            (True, [{"source": "(0, 'a')", "target": "(1, (2, 3))"}]),
        )
        self.assertEqual(xy(document["nodes"][0]), (Fraction(1, 10), 2))
        networkx.set_node_attributes(graph, {(0, "a"): (0, 0, 0), (1, (2, 3)): (3, 4, 5)}, "pos")
        self.assert_geometry_fault(json.dumps(networkx.node_link_data(graph)), "three dimensions")

    def test_networkxs_other_writers(self):
        for graph in (networkx.grid_2d_graph(2, 3), networkx.MultiDiGraph([(0, 1), (1, 0), (1, 0), (2, 2)])):
            for write in (networkx.adjacency_data, networkx.cytoscape_data):
                self.assertCountEqual(
                    [(str(edge["source"]), str(edge["target"])) for edge in self.read(write(graph))["edges"]],
                    [(str(u), str(v)) for u, v in graph.edges()],
                )

    def test_attributes_from_graphviz(self):
        nodes = [{"id": y, "pos": f'"27,{y}"', "width": "0.75", "height": "0.5"} for y in (90, 18)]
        links = [{"source": 90, "target": 18, "pos": '"e,27,36 27,72 99,64 27,\\\n54 27,46"'}]
        document = self.read({"nodes": nodes, "links": links})
        self.assertEqual(box(document["nodes"][0]), (27, 90, 54, 36))
        self.assertEqual(route(document), [(27, 72), (99, 64), (27, 54), (27, 46)])

    def test_sections_beside_corners(self):
        graph = elk()
        flat = [{"source": "a", "target": "b", "sections": graph["edges"][0]["sections"]}]
        self.read({"nodes": graph["children"][0]["children"], "edges": flat}, warning="ELK's corners")

    def test_other_dialects_are_refused_by_name(self):
        for content, name in [
            ({"nodes": [{"id": 1}], "edges": [{"from": 1, "to": 1}]}, "vis.js"),
            ({"nodes": [{"key": "a", "attributes": {}}], "edges": []}, "graphology"),
            ({"graph": {"nodes": {"a": {}}}}, "JSON Graph Format"),
            (networkx.tree_data(networkx.DiGraph([(0, 1)]), 0), "nested tree"),
        ]:
            self.assert_refused(content, name)

    def test_the_ways_in_which_d3_names_a_links_ends(self):
        for key, source, target, expected in [
            ("name", 1, 0, [1, 0]),
            ("name", {"index": 1}, {"index": 0}, [1, 0]),
            ("name", "b", "a", ["b", "a"]),
            ("id", 1, 0, ["b", "a"]),
            ("id", {"id": "b"}, {"id": "a"}, ["b", "a"]),
        ]:
            nodes = [{key: "a", "group": 1}, {key: "b", "group": 2}]
            document = self.read({"nodes": nodes, "links": [{"source": source, "target": target}]})
            self.assertEqual(list(document["edges"][0].values()), expected)
        self.assert_refused({"nodes": ["1", "0"], "links": [{"source": 0, "target": 1}]}, "different ids")


if __name__ == "__main__":
    unittest.main()
