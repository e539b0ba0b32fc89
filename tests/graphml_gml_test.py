"""GraphML and GML, in the manner of yEd, OGDF, OSMnx and networkx."""
import unittest
from fractions import Fraction

import networkx
from drawing_case import DrawingCase, box, route, xy


def graphml(body, default="directed"):
    return f'<graphml xmlns:y="y"><graph edgedefault="{default}">{body}</graph></graphml>'


def plain_node(name, x, y):
    return f'<node id="{name}"><data key="x">{x}</data><data key="y">{y}</data></node>'


def yed_node(name, x, shape="rectangle"):
    """A square of side 10 round (x, 0)."""
    look = f'<y:Geometry x="{x - 5}" y="-5" width="10" height="10"/><y:Shape type="{shape}"/>'
    return f'<node id="{name}"><data key="d"><y:ShapeNode>{look}</y:ShapeNode></data></node>'


def yed_edge(kind, *bends, attributes="", ports="", style=""):
    points = "".join(f'<y:Point x="{x}" y="{y}"/>' for x, y in bends)
    look = f"<y:{kind} {attributes}><y:Path {ports}>{points}</y:Path>{style}</y:{kind}>"
    return graphml(
        yed_node("a", 0)
        + yed_node("b", 120)
        + f'<edge source="a" target="b"><data key="e">{look}</data></edge>'
    )


def yed_nest(kind, active):
    """g holds a, b and their edge, and c outside has an edge to a."""
    looks = "".join(
        f'<y:GroupNode><y:Geometry x="-10" y="-10" width="{w}" height="20"/></y:GroupNode>' for w in (60, 20)
    )
    realizers = f'<y:Realizers active="{active}">{looks}</y:Realizers>'
    data = f'<data key="d"><y:ProxyAutoBoundsNode>{realizers}</y:ProxyAutoBoundsNode></data>'
    inner = yed_node("a", 0) + yed_node("b", 40) + '<edge source="a" target="b"/>'
    graph = f'<graph edgedefault="directed">{inner}</graph>'
    nest = f'<node id="g" yfiles.foldertype="{kind}">{data}{graph}</node>'
    return graphml(nest + yed_node("c", 99) + '<edge source="c" target="a"/>')


class Graphml(DrawingCase):
    def test_a_value_runs_across_cdata_and_comments(self):
        label = '<node id="a"><data key="label">salt<!-- and --> <![CDATA[& pepper]]></data></node>'
        self.assertEqual(self.read(graphml(label))["nodes"][0]["label"], "salt & pepper")
        self.assertEqual(
            xy(self.read(graphml(plain_node("a", "1<![CDATA[0]]>", "2<!-- -->5")))["nodes"][0]), (10, 25)
        )

    def test_direction(self):
        pair = '<node id="a"/><node id="b"/><edge source="b" target="a"/>'
        self.assertTrue(self.read(graphml(pair))["directed"])
        self.assertNotIn("directed", self.read(graphml(pair, "undirected")))
        mixed = graphml(pair + '<edge source="a" target="b" directed="false"/>')
        self.assertNotIn("directed", self.read(mixed, warning="only some edges"))

    def test_a_line_string_from_either_end(self):
        for text in ["LINESTRING (0 0, 1 3, 2 3, 4 0)", "LINESTRING(4 0,2 3,1 3,0 0)"]:
            edge = f'<edge source="a" target="b"><data key="geometry">{text}</data></edge>'
            document = self.read(graphml(plain_node("a", 0, 0) + plain_node("b", 4, 0) + edge))
            self.assertEqual(route(document), [(0, 0), (1, 3), (2, 3), (4, 0)])

    def test_nan_spoils_only_the_geometry(self):
        self.assert_geometry_fault(
            graphml(plain_node("a", 0, 0) + plain_node("b", "nan", 0)), "node b .*'nan'"
        )

    def test_yeds_shapes_and_ports(self):
        document = self.read(yed_edge("PolyLineEdge", ports='sx="5" sy="2" tx="-5" ty="2"'))
        self.assertEqual((document["y_axis"], box(document["nodes"][1])), ("down", (120, 0, 10, 10)))
        self.assertEqual(route(document), [(5, 2), (115, 2)])
        self.assertIn(
            {"x": 0, "y": -5}, self.read(graphml(yed_node("a", 0, "triangle")))["nodes"][0]["shape"]
        )
        self.read(graphml(yed_node("a", 0, "star5")), warning="'star5'")

    def test_yeds_curves(self):
        for content, path in [
            (
                yed_edge("QuadCurveEdge", (60, 40), attributes='straightness="0.5"'),
                "M 0 0 L 45 30 Q 60 40 75 30 L 120 0",
            ),
            (
                yed_edge("BezierEdge", (0, 9), (50, 9), (70, -9), (120, -9)),
                "M 0 0 C 0 9 50 9 60 0 C 70 -9 120 -9 120 0",
            ),
            (yed_edge("SplineEdge", (60, 40)), "M 0 0 C 20 20 40 40 60 40 C 80 40 100 20 120 0"),
        ]:
            self.assertEqual(self.read(content, warning="rebuilt")["edges"][0]["path"], path)
        self.read(
            yed_edge("PolyLineEdge", (60, 40), style='<y:BendStyle smoothed="true"/>'),
            warning="count as sharp",
        )
        self.assert_geometry_fault(yed_edge("ArcEdge", (60, 40)), "a–b is an arc")

    def test_an_open_group_is_a_frame_and_a_closed_one_a_vertex(self):
        opened = self.read(yed_nest("group", 0))
        self.assertEqual([node.get("group") for node in opened["nodes"]], ["g", "g", None])
        self.assertEqual(box(opened["groups"][0]), (20, 0, 60, 20))
        closed = self.read(yed_nest("folder", 1), warning="closed folder")
        self.assertEqual([box(node) for node in closed["nodes"]], [(0, 0, 20, 20), (99, 0, 10, 10)])
        self.assertEqual(closed["edges"], [{"source": "c", "target": "g"}])

    def test_an_edge_at_an_open_group_ends_on_its_frame(self):
        def with_edge(source, kind, bend):
            look = f'<y:{kind}><y:Path tx="10"><y:Point x="70" y="{bend}"/></y:Path></y:{kind}>'
            edge = f'<edge source="{source}" target="g"><data key="e">{look}</data></edge>'
            return yed_nest("group", 0).replace('<edge source="c" target="a"/>', edge)

        for bend, end in [(8, (50, 4)), (40, (40, 10))]:
            document = self.read(with_edge("c", "PolyLineEdge", bend), warning="'g@1'")
            self.assertEqual(route(document, 1), [(99, 0), (70, bend), end])
            self.assertEqual(document["nodes"][-1], {"id": "g@1", "x": end[0], "y": end[1], "group": "g"})
        self.assert_geometry_fault(with_edge("c", "SplineEdge", 8), "ends at a group")


def gml_pair(edge):
    nodes = "".join(f'node [ id {i} graphics [ x {40 * i} y 0 w 10 h 20 type "oval" ] ] ' for i in (0, 1))
    return f"graph [ {nodes} edge [ source 0 target 1 {edge} ] ]"


def gml_line(*points):
    return "graphics [ Line [ %s ] ]" % " ".join(f"point [ x {x} y {y} ]" for x, y in points)


class Gml(DrawingCase):
    def test_strings(self):
        for head, label, name in [
            ("", "20 &deg;C &#181;", "20 °C µ"),
            ("", r"the \"main\" hall", 'the "main" hall'),
            ("", r"3.5\" disk", '3.5" disk'),
            ("", "C:\\", "C:\\"),
            ("", r"a\\b", r"a\\b"),
            ('Creator "ogdf::GraphIO::writeGML"\n', r"a\\b\\", "a\\b\\"),
        ]:
            self.assertEqual(
                self.read(f'{head}graph [ node [ id 0 label "{label}" ] ]')["nodes"], [{"id": name}]
            )

    def test_where_a_line_ends(self):
        for edge, expected in [
            (gml_line((0, 0), (20, 30), (40, 0)), [(0, 0), (20, 30), (40, 0)]),
            (gml_line((10, 30), (20, 30)), [(0, 0), (10, 30), (20, 30), (40, 0)]),
            (gml_line((5, 0), (20, 30), (35, 0)), [(5, 0), (20, 30), (35, 0)]),
            ("edgeAnchor [ xSource 1 ySource 0.5 ]", [(5, 5), (40, 0)]),
            (gml_line((0, 0), (20, 30), (40, 0)) + " edgeAnchor [ yTarget 1 ]", [(0, 0), (20, 30), (40, 10)]),
        ]:
            self.assertEqual(route(self.read(gml_pair(edge))), expected)

    def test_groups_and_folders(self):
        text = """graph [ hierarchic 1 node [ id 0 gid 2 ] node [ id 1 ] node [ id 2 %s ]
            edge [ source 1 target 0 ] ]"""
        self.assertEqual(self.read(text % "isGroup 1")["nodes"], [{"id": 0, "group": 2}, {"id": 1}])
        self.assertEqual(self.read(text % "", warning="closed folder")["edges"], [{"source": 1, "target": 2}])
        self.assert_refused(text % "isGroup 1 gid 2", "group '2' lies in a cycle")

    def test_an_edge_at_a_group_ends_on_its_frame(self):
        text = """graph [ node [ id 0 isGroup 1 graphics [ x 0 y 0 w 20 h 20 ] ]
            node [ id 1 graphics [ x %d y 5 ] ] edge [ source 0 target 1 ] ]"""
        self.assertEqual(route(self.read(text % 50, warning="'0@1'")), [(10, 1), (50, 5)])
        self.assert_geometry_fault(text % 5, "ends at a group")

    def test_gv2gml_has_lost_the_curves(self):
        text = gml_pair(gml_line((5, 0), (15, 9), (25, 9), (35, 0)))
        self.assert_geometry_fault(text.replace("graph [", 'graph [ bb "0,0,9,9"', 1), "gv2gml")

    def test_ogdfs_clusters(self):
        frame = "graphics [ x -10 y -15 width 25 height 30 ]"
        document = self.read(
            gml_pair("") + f' rootcluster [ cluster [ id 1 {frame} vertex "0" ] vertex "1" ]'
        )
        self.assertEqual([node.get("group") for node in document["nodes"]], [1, None])
        self.assertEqual(box(document["groups"][0]), (Fraction(5, 2), 0, 25, 30))


class Networkx(DrawingCase):
    def test_a_line_string_in_every_format(self):
        graph = networkx.Graph()
        for name, x in [("a", 0.0), ("b", 4.0)]:
            graph.add_node(name, x=x, y=0.0)
        graph.add_edge("a", "b", geometry="LINESTRING (0 0, 2 5, 4 0)")
        texts = [networkx.node_link_data(graph), "\n".join(networkx.generate_gml(graph))]
        for node in graph.nodes.values():
            node["viz"] = {"position": {"x": node["x"], "y": 0.0, "z": 0.0}}
        for text in texts + ["\n".join(networkx.generate_gexf(graph))]:
            self.assertEqual(route(self.read(text)), [(0, 0), (2, 5), (4, 0)])

    def test_a_name_or_label_is_no_line_string(self):
        ends = ["LINESTRING(3)", "LineString(int)"]
        graph = networkx.Graph()
        for x, name in enumerate(ends):
            graph.add_node(name, x=float(x), y=0.0)
        graph.add_edge(*ends, label="toLineString(int a, int b)", geometry="LineString (0 0, 2 5, 1 0)")
        for text in (networkx.node_link_data(graph), "\n".join(networkx.generate_graphml(graph))):
            self.assertEqual(route(self.read(text)), [(0, 0), (2, 5), (1, 0)])

    def test_digraphs_with_awkward_names_go_there_and_back(self):
        names = ['q"uote', "back\\", '\\" x', "<b>&amp;", "Wałęsa", "a\u0301", "\u00e1", "]", "#1", "007"]
        for seed in range(3):
            graph = networkx.relabel_nodes(
                networkx.gnm_random_graph(10, 25, seed, directed=True), dict(enumerate(names))
            )
            for ending in ("gml", "graphml"):
                getattr(networkx, "write_" + ending)(graph, self.folder / f"in.{ending}")
                self.call("convert", f"in.{ending}", "-o", f"out.{ending}")
                back = getattr(networkx, "read_" + ending)(self.folder / f"out.{ending}")
                self.assertTrue(back.is_directed())
                self.assertCountEqual(back.edges, graph.edges)


if __name__ == "__main__":
    unittest.main()
