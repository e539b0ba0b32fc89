"""Reading and writing files."""
import subprocess
import unittest
from xml.etree import ElementTree

import networkx
from command_case import CORPORA, CommandCase, table

ODD_NAMES = [
    "a b",
    'q"uote',
    "<b>&amp;",
    "back\\slash",
    "$(touch x)",
    "Çoban",
    "%}{_^",
    "a,b;c",
    "#1",
    "007",
    "]",
]
TRIANGLE = {
    "nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": "2.5", "y": -1}, {"id": "c", "x": 1, "y": 7}],
    "edges": [
        {"source": "a", "target": "b", "bends": [{"x": 1, "y": -3}]},
        {"source": "b", "target": "c"},
        {"source": "c", "target": "a"},
    ],
}


def path_on(names):
    return {
        "nodes": [{"id": name} for name in names],
        "edges": [{"source": a, "target": b} for a, b in zip(names, names[1:])],
    }


def edges_of(document):
    return sorted(sorted((str(edge["source"]), str(edge["target"]))) for edge in document["edges"])


class Reading(CommandCase):
    def edges(self, name, content, *flags):
        return edges_of(self.json("convert", self.save(name, content), *flags))

    def test_known_files(self):
        for name, n, m in table(CORPORA / "files/expected.tsv"):
            with self.subTest(name=name):
                if n == "error":
                    self.assertIn(f"{name}:1:", self.refusal("inspect", CORPORA / "files" / name))
                else:
                    line = self.json("inspect", CORPORA / "files" / name, "--json")
                    self.assertEqual((line["n"], line["m"]), (int(n), int(m)))

    def test_a_table_as_people_save_it(self):
        clean = "source,target\nZoë,b\nb,c\n"
        for content in [
            clean,
            clean.encode("utf-8-sig"),
            clean.encode("utf-16"),
            clean.encode("cp1252"),
            clean.replace("\n", "\r\n"),
            clean.replace("\n", "\r"),
            clean.replace(",", "\t"),
            "Source;Target;Weight\nZoë;b;1,5\nb;c;2,25\n",
            'My graph,\n\n"SOURCE","Target"\n"Zoë",b\n,\nb,c',
            "weight,target,source\n1,b,Zoë\n2,c,b\n",
            "Zoë,b\nb,c\n",
        ]:
            with self.subTest(content=content):
                self.assertEqual(self.edges("g.csv", content), [["Zoë", "b"], ["b", "c"]])

    def test_likely_slips_in_a_table_are_pointed_out(self):
        warnings = self.call("convert", self.save("g.csv", "source,target\nAnn,Bob\nBOB,Cy\nTotal,\n")).stderr
        self.assertRegex(
            warnings, "g.csv:3: 'Bob' and 'BOB' differ only in letter case.*\n.*g.csv:4: .*'Total'"
        )

    def test_the_content_tells_the_format(self):
        for content in [
            'graph {\n graph [bb="0,0,1,1"];\n 0 -- 1 }',
            "/* x */ strict digraph G { graph [a=b] 0 -> 1 }",
            "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]",
            "A_\n",
            ":An\n",
            "0 1\n",
            '<graphml><graph><node id="0"/><node id="1"/><edge source="0" target="1"/></graph></graphml>',
            "(0)1;",
            path_on([0, 1]),
            b">>planar_code<<\x02\x02\x00\x01\x00",
        ]:
            with self.subTest(content=content):
                self.assertEqual(self.edges("graph", content), [["0", "1"]])

    def test_files_of_networkx(self):
        graph = networkx.relabel_nodes(networkx.petersen_graph(), str)
        for name, write in [
            ("g.gml", networkx.write_gml),
            ("g.graphml", networkx.write_graphml),
            ("g.edges", networkx.write_edgelist),
        ]:
            write(graph, self.folder / name)
            self.assertEqual(edges_of(self.json("convert", name)), sorted(map(sorted, graph.edges)))

    def test_errors_name_the_line_and_the_cause(self):
        for name, content, words in [
            ("a.json", '{"nodes": [{"id": 1}],\n"edges": [{"source": 1, "target": 2}]}', "a.json:2:"),
            ("b.json", '{"nodes": [{"id": 1},\n{"id": 1}], "edges": []}', "b.json:2:"),
            ("c.json", '{"nodes": [{"id": 1, "x": 0, "y": 0},\n\n{"id": 2, "x": "a", "y": 0}]}', "c.json:3:"),
            ("a.gml", "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", "a.gml:3:"),
            ("a.dot", "graph {\na --\n}", "a.dot:3:"),
            ("a.nwk", "(a,\n(b,c);", "a.nwk:"),
            ("a.net", "*Vertices 2\n*Edges\n1 3\n", "a.net:3:"),
            ("a.tlp", '(tlp "2.3")', "Tulip"),
        ]:
            with self.subTest(name=name):
                self.assertIn(words, self.refusal("inspect", self.save(name, content)))

    def test_other_notations_are_no_edge_lists(self):
        spaced = networkx.Graph([("New York", "Rome"), ("New York", "Oslo")])
        networkx.write_adjlist(spaced, self.folder / "cities")
        self.assertIn("names have spaces", self.refusal("inspect", "cities"))
        for content, words in [
            ("(1, 2)\n(2, 3)\n", "bracket opens"),
            ("{1,2},\n{2,3}\n", "bracket opens"),
            ("[0 1 1; 1 0 0; 1 0 0]\n", "bracket opens"),
            ("{1 <-> 2, 2 <-> 3}\n", "program's syntax"),
            (str(networkx.to_dict_of_lists(spaced)), "program's syntax"),
            ("4 bcd,adc,abd,acb\n", "plantri"),
            ("s td 2 2 3\nb 1 1 2\nb 2 2 3\n1 2\n", "tree decomposition"),
            (networkx.forest_str(networkx.path_graph(3)), "tree drawn in text"),
        ]:
            with self.subTest(content=content):
                self.assertIn(words, self.refusal("inspect", self.save("graph", content)))
        self.assertEqual(self.edges("graph", "(0,1) f(x)\n"), [["(0,1)", "f(x)"]])

    def test_a_table_of_points_is_not_taken_for_edges_in_silence(self):
        points = "0.25 1.5\n3.75 2.125\n-4.5 0\n"
        self.assertIn("look like points", self.call("inspect", "-", stdin=points).stderr)
        self.assertEqual(self.call("inspect", "-", "--format", "edges", stdin=points).stderr, "")
        self.assertEqual(self.call("inspect", "-", stdin="1.1 1.2\n1.2 1.3\n1.3 2.1\n").stderr, "")

    def test_limits_are_refused_in_little_memory(self):
        entities = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(12))
        graph = '<graphml><graph><node id="&e12;"/></graph></graphml>'
        self.save("secret", "secret")
        for name, content in [
            ("a.json", '{"nodes": [{"id": 0, "x": 1e999999999, "y": 0}], "edges": []}'),
            ("b.json", "[" * 100000),
            ("a.g6", "~~?????~~~~\n"),
            ("b.g6", "~~HSB}O?\n"),
            ("a.s6", ":~~HSB}O?\n"),
            ("a.gml", "graph [" + "a [" * 100000),
            ("a.dot", "graph {" + "{" * 100000),
            ("a.graphml", f'<!DOCTYPE g [<!ENTITY e0 "x">{entities}]>{graph}'),
            ("b.graphml", f'<!DOCTYPE g [<!ENTITY e12 SYSTEM "secret">]>{graph}'),
        ]:
            with self.subTest(name=name):
                message = self.refusal("convert", self.save(name, content), before="ulimit -v 300000")
                self.assertIn(name, message)
                self.assertNotIn("enough memory", message)

    def test_curves_are_never_approximated_unasked(self):
        nodes = [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 9, "y": 0}]
        arc = {"source": "a", "target": "b", "path": "M0 0 A5 5 0 0 1 9 0"}
        self.save("c.json", {"nodes": nodes, "edges": [arc]})
        self.assertRegex(self.refusal("verify", "c.json"), "a–b is an elliptical arc.*--straight-edges")
        self.call("verify", "c.json", "--straight-edges")
        self.call("draw", "c.json")


class Writing(CommandCase):
    def test_names_survive_a_round_trip(self):
        self.save("g.json", path_on(ODD_NAMES))
        for ending in ("graphml", "gml", "dot", "csv", "tsv", "edges"):
            with self.subTest(ending=ending):
                self.call("convert", "g.json", "-o", "g." + ending)
                self.assertEqual(edges_of(self.json("convert", "g." + ending)), edges_of(path_on(ODD_NAMES)))

    def test_lists_whose_names_look_like_a_header(self):
        for names in (
            [],
            ["source", "target", "x"],
            ["from", "to"],
            ["a", "b", "source"],
            ["a", 'b;\nc;d\ne;f\n"g,h'],
        ):
            for ending in ("csv", "tsv", "edges"):
                self.call("convert", self.save("g.json", path_on(names)), "-o", "g." + ending)
                self.assertEqual(edges_of(self.json("convert", "g." + ending)), edges_of(path_on(names)))

    def test_drawings_survive_a_round_trip(self):
        exact = self.json("convert", self.save("d.json", TRIANGLE))
        for ending in ("graphml", "gml", "dot"):
            with self.subTest(ending=ending):
                self.assertEqual(self.call("convert", "d.json", "-o", "d." + ending).stderr, "")
                self.assertEqual(self.json("convert", "d." + ending), exact)

    def test_other_programs_read_what_we_write(self):
        self.call("generate", "planar", "-n", 70, "-o", "g.json")
        edges = edges_of(self.json("convert", "g.json"))
        for name, read in [
            ("g.gml", networkx.read_gml),
            ("g.graphml", networkx.read_graphml),
            ("g.g6", networkx.read_graph6),
            ("g.s6", networkx.read_sparse6),
        ]:
            with self.subTest(name=name):
                self.call("convert", "g.json", "-o", name)
                self.assertEqual(
                    sorted(sorted(map(str, edge)) for edge in read(self.folder / name).edges), edges
                )
                self.assertEqual(edges_of(self.json("convert", name)), edges)
        dot = self.call("convert", self.save("odd.json", path_on(ODD_NAMES)), "--to", "dot").stdout
        counts = subprocess.run(["gc"], input=dot, capture_output=True, text=True, check=True).stdout.split()
        self.assertEqual(counts[:2], [str(len(ODD_NAMES)), str(len(ODD_NAMES) - 1)])

    def test_names_that_a_format_cannot_show(self):
        self.assertIn(
            "DOT cannot hold", self.refusal("convert", self.save("g.json", path_on(["\n"])), "--to", "dot")
        )
        self.save("g.json", path_on(["\U000f0123"]))  # a private character, which no font has
        self.assertIn("font", self.call("convert", "g.json", "-o", "g.png").stderr)

    def test_rounding_warns(self):
        self.save("d.json", {"nodes": [{"id": 0, "x": "1/3", "y": 0}], "edges": []})
        for ending in ("graphml", "gml", "dot"):
            self.assertIn("rounds", self.call("convert", "d.json", "-o", "d." + ending).stderr)

    def test_names_stay_text_in_pictures(self):
        self.save("g.json", path_on(ODD_NAMES))
        self.call("draw", "g.json", *(f"-op.{ending}" for ending in ("svg", "ipe", "tikz", "pdf", "png")))
        texts = {text.text for text in ElementTree.parse(self.folder / "p.svg").findall(".//{*}text")}
        self.assertLessEqual(set(ODD_NAMES), texts)
        self.assertEqual(ElementTree.parse(self.folder / "p.ipe").getroot().tag, "ipe")
        self.assertIn(r"\%\}\{\_", (self.folder / "p.tikz").read_text())
        self.assertTrue((self.folder / "p.pdf").read_bytes().startswith(b"%PDF"))
        self.assertTrue((self.folder / "p.png").read_bytes().startswith(b"\x89PNG"))


if __name__ == "__main__":
    unittest.main()
