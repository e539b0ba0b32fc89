"""The straight-line drawers of outer-1-plane graphs give a subgraph the bounds of the whole graph."""
import functools
import json
import random
import unittest

from command_case import CommandCase


def document(n, edges):
    """The vertices lie round the circle in the order of their numbers."""
    return {
        "nodes": [{"id": v} for v in range(n)],
        "edges": [{"source": u, "target": v} for u, v in edges],
        "order": list(range(n)),
    }


def cross(e, f):
    return e[0] < f[0] < e[1] < f[1] or f[0] < e[0] < f[1] < e[1]


def depth_from_root(n, chords):
    """By trying every triangle and quadrangle on every chord, from the root edge between 0 and n - 1."""

    @functools.lru_cache(maxsize=None)
    def depth(low, high):
        if any(cross((low, high), chord) for chord in chords):
            return n
        if high - low <= 1:
            return 0
        between = range(low + 1, high)
        return 1 + min(
            max(depth(low, a), depth(a, b), depth(b, high)) for a in between for b in between if a <= b
        )

    return depth(0, n - 1)


def least_depth(n, edges):
    return min(
        depth_from_root(n, [sorted(((u - turn) % n, (v - turn) % n)) for u, v in edges]) for turn in range(n)
    )


def random_outer_1_plane(rng, n):
    edges = []
    for _ in range(rng.randint(0, 2 * n)):
        more = edges + [tuple(sorted(rng.sample(range(n), 2)))]
        if more[-1] not in edges and all(sum(cross(e, f) for f in more) <= 1 for e in more):
            edges = more
    return edges


def extent(drawing, axis):
    values = [node[axis] for node in drawing["nodes"]]
    return max(values) - min(values) + 1


class Subgraphs(CommandCase):
    def draw_all(self, drawer, documents):
        text = "".join(json.dumps(one) + "\n" for one in documents)
        lines = self.call("draw", "-", "--drawer", drawer, stdin=text).stdout.splitlines()
        self.assertEqual(len(lines), len(documents))
        return [json.loads(line) for line in lines]

    def generated(self, graph_class, shape, n):
        """The number of vertices and the edges, renumbered by the order."""
        graph = self.json("generate", graph_class, "--shape", shape, "-n", n, "--order")
        place = {v: i for i, v in enumerate(graph["order"])}
        return len(place), [(place[edge["source"]], place[edge["target"]]) for edge in graph["edges"]]

    def test_the_depth_is_the_least_of_all_augmentations(self):
        rng = random.Random(1)
        graphs = [(n, random_outer_1_plane(rng, n)) for n in range(3, 16) for _ in range(15)]
        for (n, edges), drawing in zip(
            graphs, self.draw_all("o1p-trapezoid", [document(*g) for g in graphs])
        ):
            self.assertEqual(extent(drawing, "y"), least_depth(n, edges) + 1, (n, edges))

    def test_dropping_edges_or_vertices_never_adds_a_row(self):
        rng = random.Random(2)
        for shape in ("balanced", "uniform", "flanked", "lopsided"):
            n, edges = self.generated("maximal-outer-1-planar", shape, 700)
            graphs = [document(n, edges)]
            for loss in (0.01, 0.1, 0.3, 0.6, 0.9):
                graphs.append(document(n, [edge for edge in edges if rng.random() > loss]))
                kept = {v: i for i, v in enumerate(v for v in range(n) if rng.random() > loss)}
                graphs.append(
                    document(len(kept), [(kept[u], kept[v]) for u, v in edges if {u, v} <= kept.keys()])
                )
            whole, *parts = [extent(drawing, "y") for drawing in self.draw_all("o1p-trapezoid", graphs)]
            self.assertLessEqual(max(parts), whole, shape)

    def test_zigzag_gives_a_thinned_complete_graph_the_bounds_of_the_whole(self):
        rng = random.Random(3)
        for size in (10, 28, 70, 244, 600, 730):
            n, edges = self.generated("complete-outer-1-planar", "complete", size)
            graphs = [document(n, set(edges) - {edge}) for edge in rng.sample(edges, 5)]
            graphs += [document(n, [edge for edge in edges if rng.random() > loss]) for loss in (0.1, 0.5, 1)]
            for drawing in self.draw_all("o1p-zigzag", graphs):
                self.assertIn("rows <= 4*n^0.631", drawing["claims"])
                self.assertIn("columns <= 8*n^0.631", drawing["claims"])

    def test_zigzag_takes_triangles_anywhere(self):
        for graph_class in ("maximal-outer-1-planar", "maximal-outerplanar"):
            n, edges = self.generated(graph_class, "balanced", 2000)
            done = self.call("draw", "-", "--drawer", "o1p-zigzag", stdin=json.dumps(document(n, edges)))
            self.assertNotIn("trapezoid", done.stderr)
            self.assertIn("columns <= 6*2^depth", json.loads(done.stdout)["claims"])


if __name__ == "__main__":
    unittest.main()
