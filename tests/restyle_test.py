"""`convert --style`: the same rows in the same order, as an oracle of our own reads them off the files."""
import json
import random
import unittest
from fractions import Fraction

from command_case import CommandCase

STYLE_CLAIMS = {"box": "visibility", "polyline": "max_bends <= 2", "straight": "straight"}


def exact(value):
    return Fraction(str(value))


def route(edge, nodes):
    def point(place):
        return exact(place["x"]), exact(place["y"])

    ends = [point(edge.get("from", nodes[edge["source"]])), point(edge.get("to", nodes[edge["target"]]))]
    return [ends[0], *map(point, edge.get("bends") or []), ends[1]]


def rows(drawing):
    """For each y of a vertex, the vertices there and the edges that pass, from left to right."""
    nodes = {node["id"]: node for node in drawing["nodes"]}
    found = {exact(node["y"]): [] for node in drawing["nodes"]}
    for node in drawing["nodes"]:
        found[exact(node["y"])].append((exact(node["x"]), str(node["id"])))
    for edge in drawing["edges"]:
        points = route(edge, nodes)
        if points[0][1] > points[-1][1]:
            points.reverse()
        for (ax, ay), (bx, by) in zip(points, points[1:]):
            for y, items in found.items():
                if ay < y <= by and y < points[-1][1]:
                    items.append(
                        (ax + (bx - ax) * (y - ay) / (by - ay), f"{edge['source']}-{edge['target']}")
                    )
    return {y: [name for _, name in sorted(items)] for y, items in found.items()}


def drawing_of(points, edges):
    return {
        "nodes": [{"id": name, "x": x, "y": y} for name, (x, y) in points.items()],
        "edges": [
            {"source": u, "target": v, "bends": [{"x": x, "y": y} for x, y in bends]}
            for u, v, *bends in edges
        ],
    }


class Restyle(CommandCase):
    def drawings(self, graph_class, drawer, *options):
        graphs = self.call("generate", graph_class, "--shape", "mix", "-n", 25, "--count", 12).stdout
        return self.call("draw", "-", "--drawer", drawer, *options, stdin=graphs).stdout

    def restyled(self, text, style):
        converted = self.call("convert", "-", "--style", style, stdin=text).stdout
        self.call("verify", "-", "--claim", "planar", "--claim", STYLE_CLAIMS[style], stdin=converted)
        return converted

    def assert_same_rows(self, before, after):
        pairs = list(zip(before.splitlines(), after.splitlines(), strict=True))
        self.assertTrue(pairs)
        for old, new in pairs:
            self.assertEqual(rows(json.loads(old)), rows(json.loads(new)))

    def test_every_style_becomes_every_other(self):
        for given in [
            self.drawings("planar", "planar-shift"),
            self.drawings("outerplanar", "outer-umbrella"),
            self.drawings("series-parallel", "sp-ratio"),
        ]:
            for first in STYLE_CLAIMS:
                once = self.restyled(given, first)
                self.assert_same_rows(given, once)
                for second in STYLE_CLAIMS.keys() - {first}:
                    self.assert_same_rows(given, self.restyled(once, second))

    def test_rows_may_be_uneven_and_off_the_grid(self):
        rng = random.Random(1)
        lines = []
        for line in self.drawings("planar", "planar-shift").splitlines():
            drawing = {**json.loads(line), "claims": []}
            tilt = Fraction(rng.randint(1, 999), 1000003)
            for node in drawing["nodes"]:
                node["y"] = str(Fraction(node["y"], 7) + tilt * node["x"])
            lines.append(json.dumps(drawing) + "\n")
        given = "".join(lines)
        boxes = self.restyled(given, "box")
        for text in (boxes, self.restyled(boxes, "polyline"), self.restyled(boxes, "straight")):
            self.assert_same_rows(given, text)

    def test_a_staircase_is_monotone(self):
        stairs = ("a", "d", (4, 0), (4, 1), (9, 1), (9, 2))
        given = json.dumps(
            drawing_of({"a": (0, 0), "b": (2, 1), "c": (12, 1), "d": (5, 2)}, [stairs, ("a", "b")])
        )
        for style in STYLE_CLAIMS:
            self.assert_same_rows(given, self.restyled(given, style))

    def test_an_edge_that_turns_back_keeps_its_turn_or_is_refused(self):
        given = json.dumps(
            drawing_of({"a": (0, 0), "b": (2, 0), "c": (4, 0)}, [("a", "c", (2, 3)), ("a", "b")])
        )
        self.assertIn("edge-turns-back", self.refusal("convert", "-", "--style", "straight", stdin=given))
        self.assertIn("orthogonal", self.json("convert", "-", "--style", "box", stdin=given)["claims"])
        arch = self.json("convert", "-", "--style", "polyline", stdin=given)["edges"][0]
        self.assertEqual([bend["y"] for bend in arch["bends"]], [3])
        for style in ("box", "polyline"):
            converted = self.call(
                "convert", "-", "--style", style, stdin=self.drawings("outerplanar", "outer-box")
            )
            self.call("verify", "-", "--claim", "planar", "--claim", "outer", stdin=converted.stdout)

    def test_nodes_with_shapes_count_as_their_centres(self):
        given = drawing_of({"a": (0, 0), "b": (50, 72), "c": (-50, 72)}, [("a", "b"), ("a", "c")])
        for node in given["nodes"]:
            node.update(width=30, height=20)
        done = self.call("convert", "-", "--style", "box", stdin=json.dumps({**given, "y_axis": "down"}))
        self.assertIn("centre", done.stderr)
        self.assertEqual(json.loads(done.stdout)["y_axis"], "down")
        self.assertEqual(rows(json.loads(done.stdout)), rows(given))

    def test_a_curve_that_is_a_line_and_an_empty_graph_are_taken(self):
        given = drawing_of({"a": (0, 0), "b": (6, 3)}, [("a", "b")])
        curved = {**given, "edges": [{"source": "a", "target": "b", "path": "M 0 0 C 2 1 4 2 6 3"}]}
        self.assert_same_rows(json.dumps(given), self.restyled(json.dumps(curved), "box"))
        self.assertEqual(json.loads(self.restyled('{"nodes": [], "edges": []}', "box"))["nodes"], [])

    def test_what_the_theorems_do_not_cover_is_refused_and_nothing_is_written(self):
        square = {"a": (0, 0), "b": (2, 2), "c": (0, 2), "d": (2, 0)}
        curved = drawing_of(square, [])
        curved["edges"] = [{"source": "a", "target": "b", "path": "M 0 0 Q 0 1 2 2"}]
        for given, reason in [
            (drawing_of(square, [("a", "b"), ("c", "d")]), "crossing"),
            (drawing_of(square, [("a", "b"), ("a", "b", (0, 1))]), "repeated edge"),
            (curved, "curves"),
            ({"nodes": [{"id": "a"}], "edges": []}, "no drawing"),
        ]:
            with self.subTest(reason):
                name = self.save("given.json", given)
                self.assertIn(reason, self.refusal("convert", name, "--style", "box", "-o", "out.json"))
                self.assertFalse((self.folder / "out.json").exists())


if __name__ == "__main__":
    unittest.main()
