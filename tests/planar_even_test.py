"""planar-even, when `draw` chooses it, and the picture of a K5 or K3,3."""
import cmath
import collections
import itertools
import json
import math
import unittest
import xml.etree.ElementTree as ElementTree

import networkx as nx
from command_case import CORPORA, CommandCase

CAFFEINE = CORPORA / "examples/caffeine.edges"
NESTED_TRIANGLES = nx.cartesian_product(nx.cycle_graph(3), nx.path_graph(60))


def edge_list(graph):
    graph = nx.convert_node_labels_to_integers(graph)
    return "".join(f"{u} {v}\n" for u, v in graph.edges)


def places(drawing):
    return {node["id"]: complex(node["x"], node["y"]) for node in drawing["nodes"]}


def least_angle(drawing):
    at, directions = places(drawing), collections.defaultdict(list)
    for edge in drawing["edges"]:
        for u, v in itertools.permutations((edge["source"], edge["target"])):
            directions[u].append(math.degrees(cmath.phase(at[v] - at[u])))
    return min((a - b) % 360 for around in directions.values() for a, b in itertools.permutations(around, 2))


class PlanarEven(CommandCase):
    def even(self, source, *options):
        if isinstance(source, nx.Graph):
            source = self.save("graph.edges", edge_list(source))
        return self.json("draw", source, "--drawer", "planar-even", *options)

    def require(self, drawing, *claims):
        self.call("verify", self.save("drawing.json", drawing), *(f"--claim={claim}" for claim in claims))

    def texts(self, picture):
        root = ElementTree.parse(self.folder / picture).getroot()
        return [element.text for element in root.iter("{http://www.w3.org/2000/svg}text")]

    def assert_regular(self, drawing, ring, tolerance):
        corners = [places(drawing)[v] for v in ring]
        radii = [abs(corner - sum(corners) / len(corners)) for corner in corners]
        self.assertLess(max(radii) / min(radii), 1 + tolerance)

    def test_rings_are_regular_polygons(self):
        drawing = self.even(CAFFEINE)
        self.require(drawing, "planar", "straight", "grid", "ratio < 1.02")
        self.assertGreater(least_angle(drawing), 105)
        self.assert_regular(drawing, "N1 C2 N3 C4 C5 C6".split(), 0.01)
        self.assert_regular(drawing, "C4 C5 N7 C8 N9".split(), 0.01)
        with_tails = nx.cycle_graph(30)
        nx.add_path(with_tails, [0, *range(30, 40)])
        nx.add_path(with_tails, [15, *range(40, 50)])
        self.assert_regular(self.even(with_tails), range(30), 0.05)

    def test_meshes_and_trees_have_even_edges_and_open_angles(self):
        for graph, ratio, angle in [
            (nx.grid_2d_graph(6, 9), 1.05, 88),
            (nx.hexagonal_lattice_graph(3, 4), 1.05, 115),
            (nx.triangular_lattice_graph(4, 8), 1.05, 58),
            (nx.path_graph(40), 1.01, 175),
            (nx.star_graph(12), 1.01, 29),
            (nx.balanced_tree(2, 4), 1.2, 80),
            (nx.balanced_tree(2, 7), 2.5, 35),
        ]:
            with self.subTest(graph=str(graph)):
                drawing = self.even(graph)
                self.require(drawing, f"ratio < {ratio}")
                self.assertGreater(least_angle(drawing), angle)

    def test_a_tree_spreads_round_its_centre(self):
        at = places(self.even(nx.balanced_tree(3, 3)))
        self.assertLess(abs(sum(at.values()) / len(at) - at[0]), 0.2 * abs(at[1] - at[0]))

    def test_deep_nesting_is_opened(self):
        # A barycentric layout of these triangles is finer than floating point.
        self.require(self.even(NESTED_TRIANGLES), "ratio < 400")

    def test_components_share_a_scale(self):
        graph = nx.disjoint_union_all([nx.cycle_graph(5), nx.path_graph(2), nx.star_graph(3)])
        self.require(self.even(graph), "planar", "ratio < 1.05")

    def test_the_seed_fixes_the_drawing(self):
        self.call("generate", "planar", "-n", 30, "-o", "graph.json")
        self.assertEqual(self.even("graph.json", "--seed", 5), self.even("graph.json", "--seed", 5))

    def test_an_order_and_rotations_are_kept(self):
        rna = self.even(CORPORA / "examples/cloverleaf.dbn")
        self.require(rna, "outer", "embedding", "ratio < 1.2")
        self.assertGreater(least_angle(rna), 70)
        # One component starts from a barycentric layout and the other cannot; neither may be mirrored alone.
        graph = nx.disjoint_union(nx.wheel_graph(6), NESTED_TRIANGLES)
        rotations = nx.check_planarity(graph)[1].get_data()
        code = [len(graph), *(entry for v in graph for entry in [*(w + 1 for w in rotations[v]), 0])]
        self.assertIn("embedding", self.even(self.save("two.pc", b">>planar_code<<" + bytes(code)))["claims"])

    def test_it_is_chosen_only_for_pictures_without_an_embedding(self):
        for source, options, chosen in [
            (CAFFEINE, ["-o", "a.svg", "-o", "a.png"], "planar-even"),
            (CAFFEINE, ["-o", "a.svg", "--style", "straight"], "planar-even"),
            (CAFFEINE, ["-o", "a.svg", "-o", "a.json"], "outer-umbrella"),
            (CAFFEINE, [], "outer-umbrella"),
            (CAFFEINE, ["-o", "a.svg", "--style", "box"], "outer-umbrella"),
            (CORPORA / "examples/cloverleaf.dbn", ["-o", "a.svg"], "o1p-orthogonal"),
        ]:
            with self.subTest(options=options):
                self.assertIn(f"using {chosen},", self.call("draw", source, *options).stderr)

    def test_a_large_graph_falls_back_and_says_so(self):
        path = self.save("path.edges", edge_list(nx.path_graph(1001)))
        self.assertRegex(self.call("draw", path, "-o", "a.svg").stderr, "using tree-ratio.*too large")
        done = self.call("draw", path, "--drawer", "planar-even")
        self.assertIn("falls back to planar-shift", done.stderr)
        self.require(json.loads(done.stdout), "planar", "straight")

    def test_pictures_are_at_true_scale_and_show_every_name(self):
        caterpillar = nx.path_graph(30)
        caterpillar.add_edges_from((v, 30 + v) for v in range(30))
        self.save("long.json", self.even(caterpillar))
        self.call("convert", "long.json", "-o", "long.svg")
        self.assertNotIn("Stretched", " ".join(self.texts("long.svg")))
        tree = nx.balanced_tree(2, 5)
        names = [f"Species_number_{v}" for v in tree]
        self.save("tree.edges", "".join(f"{names[u]} {names[v]}\n" for u, v in tree.edges))
        self.call("draw", "tree.edges", "-o", "tree.svg")
        self.assertLessEqual(set(names), set(self.texts("tree.svg")))

    def test_a_graph_that_is_not_planar_is_refused_with_a_picture(self):
        k5 = nx.complete_graph(["a", "b", "c", "d", "e"])
        k5.remove_edge("a", "b")
        k5.add_edges_from([("a", "between"), ("between", "b"), ("c", "aside"), ("c", "c")])
        for graph, kind, shown in [(k5, "K5", 6), (nx.complete_bipartite_graph(3, 4), "K3,3", 6)]:
            self.save("graph.edges", "".join(f"{u} {v}\n" for u, v in graph.edges))
            self.assertIn(kind, self.refusal("draw", "graph.edges", "-o", "a.svg", "--picture", "why.svg"))
            self.assertFalse((self.folder / "a.svg").exists())
            self.assertIn(f"subdivision of {kind}", " ".join(self.texts("why.svg")))
            self.assertEqual(len({str(v) for v in graph} & set(self.texts("why.svg"))), shown)
        self.call("draw", CAFFEINE, "--picture", "none.svg")
        self.assertFalse((self.folder / "none.svg").exists())


if __name__ == "__main__":
    unittest.main()
