"""Our JSON document: what it says is read and written exactly, and output follows the schemas."""
import json
import unittest
from fractions import Fraction

import jsonschema
from command_case import CORPORA, ROOT
from drawing_case import DrawingCase, box, route

EVERYTHING = json.loads((CORPORA / "releases/0.2/drawings.jsonl").read_text().splitlines()[0])


def pair(edge=None, first=None, **fields):
    """The edge from a at (0, 0) to b at (12, 0)."""
    nodes = [{"id": "a", "x": 0, "y": 0, **(first or {})}, {"id": "b", "x": 12, "y": 0}]
    return {"nodes": nodes, "edges": [{"source": "a", "target": "b", **(edge or {})}], **fields}


class Document(DrawingCase):
    def test_only_what_is_new_makes_version_2(self):
        self.assertEqual(self.read(pair(directed=False, y_axis="up", groups=[])), pair())
        for document in [
            pair(directed=True),
            pair(y_axis="down"),
            pair(first={"width": 2, "height": 0}),
            pair({"path": "M 0 0 Q 1/3 2.5 12 0"}),
            pair({"from": {"x": 0, "y": 0}, "to": {"x": 9, "y": 0}, "target_tip": {"x": 12, "y": 0}}),
            pair(groups=[{"id": 1}]),
            pair(points=[{"id": 0, "x": 1, "y": 2}]),
            {"nodes": [{"id": 0, "width": 3, "height": 4, "shape": "ellipse"}, {"id": 1}], "edges": []},
        ]:
            self.assertEqual(self.read(document), {"format_version": 2, **document})
        self.assert_refused(pair(format_version=3), "version 3")

    def test_every_command_of_a_path(self):
        for path, expected in [
            ("m0,0 2,2h2v1H6V-1l6 1", "0 0 2 2 4 2 4 3 6 3 6 -1 12 0"),
            ("M0 0C1 2 3 2 4 0S9-2 12 0", "0 0 1 2 3 2 4 0 5 -2 9 -2 12 0"),
            ("M0 0c1 2 3 2 4 0s5-2 8 0", "0 0 1 2 3 2 4 0 5 -2 9 -2 12 0"),
            ("M0 0q2 3 4 0t4 0T12 0", "0 0 2 3 4 0 6 -3 8 0 10 3 12 0"),
            ("M0 0Q2 3 4 0S9 9 12 0", "0 0 2 3 4 0 4 0 9 9 12 0"),  # S mirrors only a cubic's control
            ("M0 0C9 0 3 0 12 0", "0 0 12 0"),
            ("M0 0L.5.5A0 5 0 0112 0", "0 0 .5 .5 12 0"),
            ("M12 0Q6 1e1 0 0", "0 0 6 10 12 0"),
        ]:
            with self.subTest(path=path):
                numbers = [number for point in route(self.read(pair({"path": path}))) for number in point]
                self.assertEqual(numbers, [Fraction(word) for word in expected.split()])

    def test_a_path_is_joined_to_a_point_but_ends_at_a_shape(self):
        short = {"path": "M1 1 L6 6 L12 0"}
        self.assertEqual(route(self.read(pair(short), warning="stops short"))[:2], [(0, 0), (1, 1)])
        self.assertEqual(route(self.read(pair(short, {"width": 2, "height": 2})))[:2], [(1, 1), (6, 6)])

    def test_other_sizes_and_shapes(self):
        star = self.read(pair(first={"width": 2, "height": 4, "shape": "star"}), warning="'star'.*its box")
        self.assertEqual(box(star["nodes"][0]), (0, 0, 2, 4))
        self.assertEqual(box(self.read(pair(first={"radius": 1.5}))["nodes"][0]), (0, 0, 3, 3))
        self.read(pair(first={"width": 2}), warning="only one of")
        self.read(pair(first={"size": 2, "shape": "square"}), warning='"size", which is ignored')

    def test_errors_name_the_culprit(self):
        for document, cause in [
            (pair(first={"width": -1, "height": 1}), "node a has a negative width"),
            (pair(first={"height": -1}), "node a has a negative height"),
            (pair(first={"shape": [[0, 0], [1, 1]]}), "node a is a polygon of fewer"),
            (pair(first={"group": "h"}, groups=[{"id": "g"}]), "node a is in 'h'"),
            (pair(groups=[{"id": "g", "x": 0, "y": 0, "width": 1, "height": -1}]), "group g has a negative"),
            (pair(groups=[{"id": "g", "group": "h"}, {"id": "h", "group": "g"}]), "group g .* cycle"),
            (pair(y_axis="left"), "y_axis"),
        ]:
            self.assert_refused(document, cause)
        for path in [
            "M 0 0 C 1 1",
            "M 0 0",
            "M 0",
            "M",
            "M 0 0 X 1 1",
            "L 1 1 L 12 0",
            "M 0 0 L 1 1 Z 3",
            "MNaN,0",
        ]:
            self.assert_refused(pair({"path": path}), "path of the edge a–b is broken")

    def test_what_spoils_only_the_geometry(self):
        self.assert_geometry_fault(pair({"path": "M0 0 L1 1 M2 2 L12 0"}), "a–b is a path with a gap")
        self.assert_geometry_fault(pair(first={"x": float("nan")}), "node a has the coordinate 'NaN'")
        self.assert_geometry_fault(pair(first={"x": None, "y": None}), "node a has the coordinate 'null'")
        self.assert_geometry_fault(pair({"bends": [[float("inf"), 0]]}), "'Infinity'")

    def test_integer_ids_of_any_size_in_any_order(self):
        ids = [(37 * i) % 500 * step + step for step in (1, 1001, -7, 10**9) for i in range(500)]
        graph = {
            "nodes": [{"id": i} for i in ids],
            "edges": [{"source": a, "target": b} for a, b in zip(ids, ids[1:])],
        }
        self.assertEqual(self.read(graph), graph)
        for twice in ids[::250]:
            self.assert_refused({"nodes": [*ids, twice], "edges": []}, f"two nodes have the id '{twice}'")

    def test_syntax_agrees_with_pythons(self):
        values = r"""[] {} [1,] [,1] {"a":1,} {"a"} {"a":} {1:2} [1}  01 -0 - 1. .5 1e 1e+5 1E-0 +1 tru truex
            "\q" "\u12" "\u00e9\ud83d\ude00\/\b" "\u+123" [[],[{}]] [1"a"] 'a' -Infinity nul "\" ] :"""
        for value in values.split() + ['"a\tb"', " [ 1 , { } ] "]:
            text = '{"nodes": [], "edges": [], "other": %s}' % value
            try:
                json.loads(text)
                code = 0
            except ValueError:
                code = 2
            with self.subTest(value=value):
                self.call("convert", "-", stdin=text, code=code)
        name = 'é😀"\\/\b\f\n\r\t\x01'
        self.assertEqual(self.read({"nodes": [name], "edges": []})["nodes"], [{"id": name}])
        self.assert_refused(r'{"nodes": ["\ud83d"], "edges": []}', "half a surrogate")


def closed(schema):
    """The schema without room for further fields, so that output can have none that it does not describe."""
    if isinstance(schema, list):
        return [closed(part) for part in schema]
    if not isinstance(schema, dict):
        return schema
    limit = {"additionalProperties": False} if "properties" in schema else {}
    return {**limit, **{key: closed(part) for key, part in schema.items()}}


def validator(name):
    schema = json.loads((ROOT / f"docs/schema/{name}.schema.json").read_text())
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(closed(schema))


class Schemas(DrawingCase):
    def assert_lines_follow(self, name, text):
        self.assertTrue(text)
        for line in text.splitlines():
            validator(name).validate(json.loads(line))

    def test_real_output_follows_them(self):
        files = [*CORPORA.glob("releases/*/drawings.jsonl"), *CORPORA.glob("layouts/*_*")]
        claims = ["--claim", "planar", "--claim", "nodes-apart", "--claim", "contained"]
        for file in files:
            with self.subTest(file=file.name):
                self.assert_lines_follow("document", self.call("convert", file).stdout)
                self.assert_lines_follow(
                    "verify-report", self.call("verify", file, "--json", *claims, code=None).stdout
                )
        self.assert_lines_follow(
            "measure-report", self.call("measure", *files, "missing", "--json", code=None).stdout
        )

    def test_bad_documents_do_not(self):
        self.assertTrue(validator("document").is_valid(EVERYTHING))
        for document in [
            {"nodes": []},
            pair(first={"width": "-1/2"}),
            pair(first={"x": "one"}),
            pair({"bends": [[1]]}),
        ]:
            self.assertFalse(validator("document").is_valid(document), document)


class Conversion(DrawingCase):
    def through(self, ending, document, warning=r"\A\Z"):
        self.assertRegex(
            self.call("convert", self.save("in.json", document), "-o", "out." + ending).stderr, warning
        )
        return self.json("convert", "out." + ending)

    def test_graphml_keeps_all_the_geometry(self):
        upright = {key: value for key, value in EVERYTHING.items() if key not in ("y_axis", "claims")}
        back = self.through("graphml", upright)
        back["nodes"].sort(key=lambda node: node["id"])
        self.assertEqual(back, upright)

    def test_dot_keeps_curves_tips_and_clusters(self):
        back = self.through("dot", EVERYTHING, "leaves out the claims")
        self.assertTrue(back["directed"])
        self.assertEqual([(x, -y) for x, y in route(back)], route(EVERYTHING))
        self.assertEqual(back["edges"][0]["target_tip"], {"x": 54, "y": -108})
        self.assertEqual([box(node) for node in back["nodes"][:2]], [(54, -18, 72, 36), (54, -126, 72, 36)])
        self.assertEqual(back["nodes"][0]["group"], "cluster_inner")
        inner = next(group for group in back["groups"] if group["id"] == "cluster_inner")
        self.assertEqual((box(inner), inner["group"]), ((54, -18, 90, 54), "cluster_outer"))

    def test_gml_warns_of_curves_and_keeps_the_rest(self):
        back = self.through("gml", EVERYTHING, "no curves")
        self.assertEqual((back["nodes"], back["groups"]), (EVERYTHING["nodes"], EVERYTHING["groups"]))
        self.assertEqual(route(back), [(54, 36), (54, 98), (54, 108)])

    def test_the_top_stays_on_top(self):
        for axis, top in [("up", 5), ("down", -5)]:
            self.save("in.json", pair(first={"y": top}, y_axis=axis))
            for ending, text in [("dot", 'pos="0,5"'), ("graphml", '"y">5<'), ("gml", "x 0.0 y -5.0")]:
                self.assertIn(text, self.call("convert", "in.json", "--to", ending).stdout)

    def test_a_graph_keeps_its_direction_sizes_and_groups(self):
        nodes = [{"id": "b"}, {"id": "a", "width": 36, "height": 18, "shape": "ellipse", "group": "cluster"}]
        graph = {
            "directed": True,
            "nodes": nodes,
            "edges": [{"source": "a", "target": "b"}],
            "groups": [{"id": "cluster"}],
        }
        for ending in ("dot", "graphml", "gml"):
            self.assertEqual(self.through(ending, graph), {"format_version": 2, **graph})
        self.assertRegex(
            self.call("convert", "in.json", "--to", "graph6").stderr,
            "direction, the nodes' sizes, the groups",
        )


if __name__ == "__main__":
    unittest.main()
