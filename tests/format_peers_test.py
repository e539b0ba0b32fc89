"""Round trips through networkx, igraph, SciPy, Graphviz and nauty, on random graphs with awkward names."""
import gzip
import json
import random
import subprocess
import unittest

import igraph
import networkx
import numpy
import scipy.io
from command_case import CommandCase

# What each format or peer can hold, from the least up.
WORDS = [
    "007",
    "7",
    "-3",
    "1e5",
    "Wałęsa",
    "東京",
    "=1+1",
    "@x",
    "a,b;c",
    "%",
    "$(x)",
    "<b>",
    "c",
    "p",
    "a:b",
    "*",
]
PHRASES = WORDS + ["New York", "a # b", "x\\y", "it's", "{}", "AT&T"]
TEXTS = PHRASES + ['the "main" hall', "&amp;", "end\\", "'=2"]


def graphs(names, kinds=(networkx.Graph, networkx.DiGraph)):
    """A sparse one, with vertices alone, and a dense one of each kind."""
    chance = random.Random(len(names))
    for kind in kinds:
        for density in (0.08, 0.4):
            graph = networkx.gnp_random_graph(len(names), density, chance, directed=kind is networkx.DiGraph)
            yield networkx.relabel_nodes(graph, dict(enumerate(chance.sample(names, len(names)))))


def numbered(first, kinds=(networkx.Graph, networkx.DiGraph)):
    for graph in graphs(list(range(12)), kinds):
        yield networkx.convert_node_labels_to_integers(graph, first)


def document_of(graph):
    return {
        "directed": graph.is_directed(),
        "nodes": [{"id": name} for name in graph],
        "edges": [{"source": u, "target": v} for u, v in graph.edges()],
    }


def from_igraph(theirs, names):
    graph = networkx.MultiDiGraph() if theirs.is_directed() else networkx.MultiGraph()
    graph.add_nodes_from(names)
    graph.add_edges_from((names[u], names[v]) for u, v in theirs.get_edgelist())
    return graph


def to_igraph(graph):
    index = {name: i for i, name in enumerate(graph)}
    theirs = igraph.Graph(len(graph), [(index[u], index[v]) for u, v in graph.edges], graph.is_directed())
    theirs.vs["name"] = theirs.vs["id"] = list(map(str, graph))
    return theirs


def run(*words, stdin=b""):
    return subprocess.run(words, input=stdin, capture_output=True, check=True).stdout


class PeerCase(CommandCase):
    def assert_same(self, got, wanted):
        def facts(graph):
            ends = list if graph.is_directed() else sorted
            return (
                graph.is_directed(),
                sorted(map(str, graph)),
                sorted(ends(map(str, e)) for e in graph.edges()),
            )

        self.assertEqual(facts(got), facts(wanted))

    def ours(self, name, *flags):
        document = self.json("convert", name, *flags)
        graph = networkx.MultiDiGraph() if document.get("directed") else networkx.MultiGraph()
        graph.add_nodes_from(node["id"] for node in document["nodes"])
        graph.add_edges_from((edge["source"], edge["target"]) for edge in document["edges"])
        return graph

    def written(self, graph, name):
        self.call("convert", self.save("graph.json", document_of(graph)), "-o", name)
        return str(self.folder / name)

    def both_ways(self, samples, ending, write, read):
        """`write(graph, path)` and `read(path, graph)` are the peer's."""
        for graph in samples:
            with self.subTest(ending=ending, directed=graph.is_directed(), edges=graph.size()):
                write(graph, str(self.folder / f"theirs.{ending}"))
                self.assert_same(self.ours(f"theirs.{ending}"), graph)
                self.assert_same(read(self.written(graph, f"ours.{ending}"), graph), graph)


class Networkx(PeerCase):
    def test_formats_with_any_names(self):
        for ending, write, read in [
            ("gexf", networkx.write_gexf, networkx.read_gexf),
            ("graphml", networkx.write_graphml, networkx.read_graphml),
            ("graphml.gz", networkx.write_graphml, networkx.read_graphml),
            ("gml", networkx.write_gml, networkx.read_gml),
        ]:
            self.both_ways(graphs(TEXTS), ending, write, lambda path, _: read(path))

    def test_pajek(self):
        self.both_ways(
            graphs(PHRASES), "net", networkx.write_pajek, lambda path, _: networkx.read_pajek(path)
        )
        networkx.write_pajek(networkx.path_graph(3), self.folder / "path.net")
        self.assertNotIn("x", self.json("convert", "path.net")["nodes"][0])

    def test_adjacency_lists(self):
        def read(path, graph):
            return networkx.read_adjlist(path, create_using=type(graph))

        # networkx does not record a direction, which shows only where some arcs have their reverse.
        samples = [graph for graph in graphs(WORDS) if not graph.is_directed() or networkx.reciprocity(graph)]
        self.both_ways(samples, "adjlist", networkx.write_adjlist, read)
        for graph in samples:
            networkx.write_multiline_adjlist(graph, self.folder / "lines.txt")
            self.assert_same(self.ours("lines.txt"), graph)

    def test_matrices(self):
        for graph in numbered(0):
            for style in ({}, {"fmt": "%d", "delimiter": ","}, {"fmt": "%d", "delimiter": ""}):
                numpy.savetxt(self.folder / "m.txt", networkx.to_numpy_array(graph), **style)
                self.assert_same(self.ours("m.txt"), graph)
            self.assert_same(self.ours(self.save("m", networkx.to_numpy_array(graph).tolist())), graph)
            entries = numpy.loadtxt(self.written(graph, "m.matrix"), delimiter=",", skiprows=1)[:, 1:]
            self.assert_same(networkx.from_numpy_array(entries, create_using=type(graph)), graph)

    def test_positions(self):
        graph = networkx.cycle_graph("abc")
        for (name, node), y in zip(graph.nodes.items(), (0.5, 0.25, 0.125)):
            node.update(x=1.0, y=y, viz={"position": {"x": 1.0, "y": y, "z": 0.0}})
        networkx.write_gexf(graph, self.folder / "g.gexf")
        self.call("convert", "g.gexf", "-o", "ours.gexf", "-o", "ours.net")
        self.assertEqual(
            networkx.read_gexf(self.folder / "ours.gexf").nodes["b"]["viz"], graph.nodes["b"]["viz"]
        )
        # In Pajek y grows downwards.
        self.assertEqual(networkx.read_pajek(self.folder / "ours.net").nodes["b"]["y"], -0.25)


class Igraph(PeerCase):
    def test_lgl(self):
        def read(path, _):
            theirs = igraph.Graph.Read_Lgl(path, directed=False)
            return from_igraph(theirs, theirs.vs["name"])

        def write(graph, path):
            to_igraph(graph).write_lgl(path, weights=None)

        self.both_ways(graphs(WORDS, [networkx.Graph]), "lgl", write, read)

    def test_pajek(self):
        def read(path, _):
            theirs = igraph.Graph.Read_Pajek(path)
            return from_igraph(theirs, theirs.vs["id"])

        self.both_ways(graphs(PHRASES), "net", lambda graph, path: to_igraph(graph).write_pajek(path), read)
        for graph in graphs(TEXTS[: TEXTS.index("&amp;")] + ["end\\"]):
            to_igraph(graph).write_pajek(str(self.folder / "quotes.net"))
            self.assert_same(self.ours("quotes.net"), graph)

    def test_dimacs_flows_and_matrices(self):
        for graph in numbered(1, [networkx.DiGraph]):
            to_igraph(graph).write_dimacs(str(self.folder / "flow"), 0, 1, [1] * graph.size())
            self.assert_same(self.ours("flow"), graph)
        for graph in numbered(0):
            to_igraph(graph).write_adjacency(str(self.folder / "matrix"))
            self.assert_same(self.ours("matrix"), graph)


class Scipy(PeerCase):
    def test_matrix_market(self):
        def read(path, graph):
            back = networkx.from_scipy_sparse_array(scipy.io.mmread(path), create_using=type(graph))
            return networkx.convert_node_labels_to_integers(back, 1)

        for convert in (networkx.to_scipy_sparse_array, networkx.to_numpy_array):
            self.both_ways(
                numbered(1), "mtx", lambda graph, path: scipy.io.mmwrite(path, convert(graph)), read
            )


class Graphviz(PeerCase):
    def test_dot(self):
        # Graphviz renames a node whose name begins with %.
        for graph in graphs([name for name in TEXTS if name != "%"] + ["x\\\\y", 'a\\"b', "two\\\\", "\\N"]):
            path = self.written(graph, "ours.dot")
            theirs = json.loads(run("dot", "-Tdot_json", path))
            names = [node["name"] for node in theirs["objects"]]
            back = type(graph)((names[edge["tail"]], names[edge["head"]]) for edge in theirs["edges"])
            back.add_nodes_from(names)
            self.assert_same(back, graph)
            self.assert_same(self.ours(self.save("theirs.dot", run("dot", "-Tcanon", path))), graph)


class Nauty(PeerCase):
    def test_lines_and_listings(self):
        for graph in numbered(0):
            for ending in ["d6"] if graph.is_directed() else ["g6", "s6"]:
                path = self.written(graph, "ours." + ending)
                for flags in ([], ["-l20"], ["-a"], ["-A"]):
                    with self.subTest(ending=ending, flags=flags, edges=graph.size()):
                        self.assert_same(
                            self.ours(self.save("listing", run("nauty-listg", *flags, path))), graph
                        )
                self.assert_same(self.ours(self.save("theirs", run("nauty-copyg", "-q", path))), graph)

    def test_dimacs(self):
        for graph in numbered(1, [networkx.Graph]):
            line = run("nauty-dimacs2g", self.written(graph, "ours.dimacs"))
            self.assert_same(
                networkx.convert_node_labels_to_integers(networkx.from_sparse6_bytes(line.strip()), 1), graph
            )

    def test_planar_code_of_every_width(self):
        for n in (255, 256, 65536):
            cycle = run("nauty-genspecialg", "-q", f"-c{n}")
            self.save("cycle", run("nauty-planarg", "-pq", stdin=cycle))
            self.assertEqual(self.call("convert", "cycle", "--to", "sparse6").stdout, cycle.decode())

    def test_streams_longer_than_a_part(self):
        lines = run("nauty-planarg", "-q", stdin=run("nauty-geng", "-q", "8")) * 2
        code = run("nauty-planarg", "-pq", stdin=lines)
        for content in (
            lines,
            code,
            gzip.compress(lines),
            gzip.compress(code[:999]) + gzip.compress(code[999:]),
        ):
            self.assertEqual(
                self.call("convert", self.save("stream", content), "--to", "g6").stdout, lines.decode()
            )

    def test_endless_streams(self):
        for source in ("nauty-geng -q 13", "nauty-geng -q 13 | gzip", "nauty-geng -q 13 | nauty-planarg -pq"):
            done = self.call("convert", "-", "--to", "g6", before=f'{source} | "$@" | head -n 3; exit')
            self.assertEqual(len(done.stdout.split()), 3)


class Ourselves(PeerCase):
    def test_every_format_that_has_names(self):
        for ending, names in [("csv", TEXTS), ("tsv.gz", TEXTS), ("edges", TEXTS), ("lgl", WORDS)]:
            for graph in graphs(names, [networkx.Graph]):
                self.assert_same(self.ours(self.written(graph, "g." + ending)), graph)
        for ending, names in [("matrix", TEXTS), ("net", TEXTS), ("adjlist", WORDS)]:
            for graph in graphs(names):
                self.assert_same(self.ours(self.written(graph, "g." + ending)), graph)


if __name__ == "__main__":
    unittest.main()
