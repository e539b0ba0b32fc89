"""draw.io's diagrams. corpora/drawio-routes.tsv has the routes that mxGraph 4.2.2 gives to random edges."""
import base64
import unittest
import zlib
from fractions import Fraction
from urllib.parse import quote
from xml.sax.saxutils import quoteattr

from command_case import CORPORA, CommandCase, table
from drawing_case import path_points


def shape(name, box, style="", parent="1", more=""):
    geometry = 'x="{}" y="{}" width="{}" height="{}"'.format(*box)
    return (
        f'<mxCell id="{name}" style="{style}" vertex="1" parent="{parent}" {more}>'
        f'<mxGeometry {geometry} as="geometry"/></mxCell>'
    )


def line(source, target, style="", waypoints=(), parent="1"):
    points = "".join('<mxPoint x="{}" y="{}"/>'.format(*point) for point in waypoints)
    ends = "".join(f' {key}="{end}"' for key, end in (("source", source), ("target", target)) if end)
    return (
        f'<mxCell id="{source}-{target}" style="{style}" edge="1" parent="{parent}"{ends}>'
        f'<mxGeometry relative="1" as="geometry"><Array as="points">{points}</Array></mxGeometry></mxCell>'
    )


def page(*cells):
    layer = '<mxCell id="0"/><mxCell id="1" parent="0"/>'
    return f'<mxGraphModel><root>{layer}{"".join(cells)}</root></mxGraphModel>'


def packed(text):
    return base64.b64encode(zlib.compress(quote(text).encode(), wbits=-15)).decode()


def pairs(text):
    return [tuple(map(Fraction, pair.split(","))) for pair in text.split()]


def corners(points):
    """Without the points that repeat the one before."""
    return [point for point, before in zip(points, [None, *points]) if point != before]


def route_of(edge):
    points = [edge["from"], *edge.get("bends", []), edge["to"]]
    return corners([(Fraction(str(point["x"])), Fraction(str(point["y"]))) for point in points])


A, B, C = (0, 0, 40, 20), (200, 0, 40, 20), (100, 100, 40, 20)
# Source, target, style, waypoints, and the path that mxGraph 4.2.2 paints.
CURVES = [
    (
        ((110, 140, 90, 20), "ellipse"),
        ((310, 270, 50, 60), ""),
        "curved=1;endArrow=block;",
        [(460, 260)],
        "M 178.61 158.51 Q 460 260 367.73 289.53",
    ),
    (
        ((190, 330, 60, 20), ""),
        ((190, 190, 90, 70), ""),
        "curved=1;edgeStyle=orthogonalEdgeStyle;jettySize=20;",
        [],
        "M 220 330 Q 220 295 227.5 295 Q 235 295 235 266.37",
    ),
    (
        ((360, 80, 70, 40), ""),
        ((290, 80, 110, 60), ""),
        "curved=1;startArrow=classic;",
        [(200, 490)],
        "M 382.15 125.7 Q 200 490 331.28 145.95",
    ),
    (
        ((380, 250, 60, 40), "ellipse"),
        ((390, 60, 90, 40), ""),
        "curved=1;endArrow=diamond;",
        [(50, 360)],
        "M 381.91 277.02 Q 50 360 401.27 104.53",
    ),
]


class Drawio(CommandCase):
    def read(self, *cells):
        return self.json("convert", self.save("d.drawio", page(*cells)))

    def graph(self, *cells):
        document = self.read(*cells)
        return [node["id"] for node in document["nodes"]], [
            (e["source"], e["target"]) for e in document["edges"]
        ]

    def test_routes_are_those_of_mxgraph(self):
        rows = table(CORPORA / "drawio-routes.tsv")
        cells = []
        for i, (source, target, style, waypoints, _) in enumerate(rows):
            cells += [shape(f"s{i}", source.split()), shape(f"t{i}", target.split())]
            cells.append(line(f"s{i}", f"t{i}", style, pairs(waypoints)))
        edges = self.read(*cells)["edges"]
        self.assertEqual(len(edges), len(rows))
        for row, edge in zip(rows, edges):
            with self.subTest(row=row):
                self.assertEqual(
                    corners([(round(x, 2), round(y, 2)) for x, y in route_of(edge)]), corners(pairs(row[-1]))
                )

    def test_curves_are_those_of_mxgraph(self):
        for source, target, style, waypoints, painted in CURVES:
            cells = shape("a", *source), shape("b", *target), line("a", "b", style, waypoints)
            ours = path_points(self.read(*cells)["edges"][0]["path"])
            self.assertEqual(len(ours), len(path_points(painted)))
            for (x, y), (their_x, their_y) in zip(ours, path_points(painted)):
                self.assertLess(max(abs(x - their_x), abs(y - their_y)), 0.01, style)

    def test_an_edge_at_a_container_ends_on_its_frame(self):
        inside = [shape("a", A, parent="g"), shape("b", B, parent="g"), line("a", "b", parent="g")]
        cells = [shape("g", (0, 0, 240, 50), "swimlane"), *inside, shape("c", C), line("c", "g")]
        self.assertEqual(self.read(*cells)["nodes"][-1], {"id": "g@1", "x": 120, "y": 50, "group": "g"})
        self.call("verify", "d.drawio", "--claim", "planar", "--claim", "contained")

    def test_every_wrapping(self):
        text = page(shape("a", A, more='value="Łódź 100%"'), shape("b", B), line("a", "b"))
        plain = self.call("convert", self.save("bare.xml", text)).stdout
        self.assertIn("Łódź 100%", plain)
        compressed = f"<mxfile><diagram>{packed(text)}</diagram></mxfile>"
        for content in (compressed, f"<svg content={quoteattr(compressed)}></svg>"):
            self.assertEqual(self.call("convert", self.save("d.drawio.svg", content)).stdout, plain)
        two = f"<mxfile><diagram>{text}</diagram><diagram>{packed(text)}</diagram></mxfile>"
        self.assertEqual(self.call("convert", self.save("d", two)).stdout, 2 * plain)
        cut = f"<mxfile>\n<diagram>{packed(text)[:-20]}</diagram></mxfile>"
        self.assertRegex(self.refusal("convert", self.save("d", cut)), "d:2: .*cut short")

    def test_what_is_no_vertex(self):
        hidden_layer = '<mxCell id="2" parent="0" visible="0"/>'
        cells = [shape("a", A), shape("b", B), line("a", "b"), shape("title", C, "text;html=1")]
        cells += [
            shape("yes", A, "edgeLabel", "a-b"),
            hidden_layer,
            shape("c", C, parent="2"),
            line("a", "c"),
        ]
        self.assertEqual(self.graph(*cells), (["a", "b"], [("a", "b")]))

    def test_containers(self):
        rows = [shape("t", A, "swimlane;childLayout=stackLayout"), shape("row", (0, 10, 40, 10), "text", "t")]
        self.assertEqual(self.graph(*rows, shape("b", B), line("row", "b")), (["t", "b"], [("t", "b")]))
        inside = [shape("a", A, parent="g"), shape("b", B, parent="g"), line("a", "b", parent="g")]
        outside = [shape("c", (0, 300, 9, 9)), line("a", "c")]
        opened = self.read(shape("g", (5, 5, 300, 50), "swimlane"), *inside, *outside)
        self.assertEqual([group["id"] for group in opened["groups"]], ["g"])
        self.assertIn({"id": "a", "x": 25, "y": 15, "width": 40, "height": 20, "group": "g"}, opened["nodes"])
        closed = shape("g", (5, 5, 50, 20), "swimlane", more='collapsed="1"')
        self.assertEqual(self.graph(closed, *inside, *outside), (["g", "c"], [("g", "c")]))

    def test_a_rounded_box_is_told(self):
        done = self.call("verify", self.save("d.drawio", page(shape("a", A, "rounded=1"))))
        self.assertIn("counts as its box", done.stderr)

    def test_labels_and_arrowheads(self):
        label = quoteattr("<b>R&amp;D</b><br>lab")
        wrapped = f'<object id="a" label={label}>{shape("", A, "html=1").replace("id=", "was=")}</object>'
        document = self.read(wrapped, shape("b", B), line("a", "b", "startArrow=classic;endArrow=none"))
        self.assertEqual(document["nodes"][0]["label"], "R&D lab")
        self.assertEqual((document["directed"], document["edges"][0]["source"]), (True, "b"))

    def test_what_cannot_be_judged_gives_no_verdict(self):
        for cell, words in [
            (line("a", None), "not attached"),
            (line("a", "c", "curved=1;endArrow=halfCircle", [(0, 90)]), "arrowhead"),
            (line("a", "c", "curved=1;perimeterSpacing=5", [(0, 90)]), "does not place"),
            (line("a", "c", "bezier=1", [(0, 90)]), "bezier"),
            (line("a", "c", "edgeStyle=entityRelationEdgeStyle"), "entityRelation"),
            (shape("r", B, "rotation=30"), "rotated"),
        ]:
            self.save("d.drawio", page(shape("a", A), shape("c", C), cell))
            self.assertIn(words, self.refusal("verify", "d.drawio"))
            self.call("inspect", "d.drawio")

    def test_our_drawings_keep_their_verdicts(self):
        self.call("draw", CORPORA / "examples/caffeine.edges", "--style", "polyline", "-o", "plane.drawio")
        self.call("verify", "plane.drawio", "--claim", "planar", "--claim", "nodes-apart")
        self.call("convert", CORPORA / "formats/dagre_points.json", "-o", "crossed.drawio")
        self.call("verify", "crossed.drawio", "--claim", "crossings == 1")
        self.assertIn("draw", self.refusal("convert", CORPORA / "examples/caffeine.edges", "-o", "g.drawio"))


if __name__ == "__main__":
    unittest.main()
