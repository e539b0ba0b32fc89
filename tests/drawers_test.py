"""The bounds of book-ratio, outer-equal, outer-straight and subcubic-segments, on all small graphs and on
random larger ones."""
import unittest

from command_case import CommandCase

K4 = "C~"
CUBE = "Gr`HOk"
PRISM = "E{Sw"


class Drawers(CommandCase):
    def check(self, drawer, *words, claims=()):
        self.call("check", "--drawer", drawer, *words, *(word for c in claims for word in ("--claim", c)))

    def drawn(self, drawer, graph):
        return self.json("draw", "-", "--drawer", drawer, stdin=graph)

    def measures(self, drawer, graph):
        drawing = self.call("draw", "-", "--drawer", drawer, stdin=graph).stdout
        return self.json("verify", "-", "--json", stdin=drawing)["measures"]

    def made(self, name, shape, n, seed=1):
        return self.call("generate", name, "--shape", shape, "-n", n, "--seed", seed).stdout

    def test_book_ratio_is_constant(self):
        for name, claims in [
            ("planar", ["ratio <= 13", "area <= 700*n^2"]),
            ("planar-3-tree", ["ratio <= 10", "layers <= 4"]),
            ("series-parallel", ["ratio <= 4", "max_bends <= 2", "area <= 60*n^2"]),
        ]:
            for cases in (["--exhaustive", 7], ["--cases", 60, "--max-n", 300]):
                self.check("book-ratio", "--class", name, "--min-n", 3, *cases, claims=claims)

    def test_book_ratio_colours_a_graph_without_a_vertex_of_degree_4(self):
        # Rings of five triangles between two caps: an icosahedron, and longer tubes.
        for rings in (2, 3, 9):
            edges = [("top", f"0.{i}") for i in range(5)] + [("end", f"{rings - 1}.{i}") for i in range(5)]
            for ring in range(rings):
                for i in range(5):
                    edges.append((f"{ring}.{i}", f"{ring}.{(i + 1) % 5}"))
                    edges += [(f"{ring}.{i}", f"{ring - 1}.{j % 5}") for j in (i, i + 1) if ring > 0]
            name = self.save("tube.edges", "".join(f"{u} {v}\n" for u, v in edges))
            self.call("draw", name, "--drawer", "book-ratio", "-o", "tube.json")
            self.call("verify", "tube.json", "--claim", "layered", "--claim", "layers <= 5")

    def test_book_ratio_follows_the_distance_between_layers(self):
        for name in ("two-tree", "planar-3-tree"):
            graph = self.made(name, "uniform", 80)
            for distance in (1, 10**6):
                words = ["draw", "-", "--drawer", "book-ratio", "--layer-distance", distance]
                rows = {node["y"] for node in self.json(*words, stdin=graph)["nodes"]}
                self.assertEqual(rows, {-distance * layer for layer in range(len(rows))})

    def test_outer_equal_stays_below_2(self):
        self.check("outer-equal", "--exhaustive", 8)
        self.check("outer-equal", "--cases", 60, "--max-n", 1000)
        note = self.call("draw", "-", "--drawer", "outer-equal", stdin="Bw").stderr
        self.assertIn("the largest coordinate has 5 bits", note)

    def test_outer_straight_is_small(self):
        self.check("outer-straight", "--exhaustive", 8)
        for name in ("outerplanar", "maximal-outerplanar"):
            sizes = ["--min-n", 50, "--max-n", 400, "--cases", 150]
            self.check("outer-straight", "--class", name, *sizes, claims=["area <= 2*n^1.48"])
        for seed in range(5):
            graph = self.call("generate", "outerplanar", "-n", 1000, "--seed", seed).stdout
            trapezoids = self.measures("o1p-trapezoid", graph)["area"]
            self.assertLessEqual(self.measures("outer-straight", graph)["area"], trapezoids)

    def test_subcubic_segments_agrees_with_the_exhaustive_search(self):
        self.check("subcubic-segments", "--exhaustive", 10, claims=["min-segments"])
        self.check("subcubic-segments", "--min-n", 12, "--max-n", 20, "--cases", 300, claims=["min-segments"])

    def test_subcubic_segments_on_cubic_graphs(self):
        for graph, segments in [(K4, 6), (PRISM, 6), (CUBE, 7)]:
            self.assertEqual(self.measures("subcubic-segments", graph)["segments"], segments)
        for shape in ("cubic", "prism"):
            for n in (*range(6, 40, 2), 2000):
                drawn = self.drawn("subcubic-segments", self.made("subcubic-planar", shape, n))
                self.assertEqual(drawn["claims"][-2:], ["min-segments", f"segments == {n // 2 + 3}"])

    def test_subcubic_segments_claims_an_interval_beyond_the_verifier(self):
        drawn = self.drawn("subcubic-segments", self.made("subcubic-planar", "assembled", 300))
        self.assertNotIn("min-segments", drawn["claims"])
        self.assertRegex(drawn["claims"][-1], r"^\d+ <= segments <= \d+$")
        self.check("subcubic-segments", "--max-n", 400, "--min-n", 100, "--cases", 60)

    def test_refusals_name_the_obstruction(self):
        for drawer, graph, kind in [
            ("book-ratio", "D~{", "K5"),
            ("outer-equal", K4, "K4"),
            ("outer-straight", "D]o", "K2,3"),
            ("subcubic-segments", "EFz_", "K3,3"),
            ("subcubic-segments", "Ds_", "degree"),
        ]:
            self.assertIn(kind, self.refusal("draw", "-", "--drawer", drawer, stdin=graph))


if __name__ == "__main__":
    unittest.main()
