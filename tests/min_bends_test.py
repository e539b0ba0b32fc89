"""The drawer and the claim `min-bends`, against a table and against networkx's minimum-cost flow."""
import json
import random
import re
import unittest

import networkx as nx
from command_case import CORPORA, CommandCase, table

HEADINGS = {(1, 0): 0, (0, 1): 1, (-1, 0): 2, (0, -1): 3}


def document(points, edges):
    """Each edge is its two ends and then its bends."""
    return {
        "nodes": [{"id": v, "x": x, "y": y} for v, (x, y) in points.items()],
        "edges": [
            {"source": u, "target": v, "bends": [{"x": x, "y": y} for x, y in bends]}
            for u, v, *bends in edges
        ],
    }


def points_of(drawing):
    return {node["id"]: (node["x"], node["y"]) for node in drawing["nodes"]}


def darts_of(drawing):
    """The tail and the polyline of each edge, forwards and then backwards."""
    at = points_of(drawing)
    for edge in drawing["edges"]:
        line = [at[edge["source"]], *((p["x"], p["y"]) for p in edge.get("bends", [])), at[edge["target"]]]
        line = [p for i, p in enumerate(line) if i == 0 or p != line[i - 1]]
        yield edge["source"], line
        yield edge["target"], line[::-1]


def heading(a, b):
    return HEADINGS[(b[0] > a[0]) - (b[0] < a[0]), (b[1] > a[1]) - (b[1] < a[1])]


def bends_in(drawing):
    lines = [line for _, line in darts_of(drawing)][::2]
    return sum(heading(a, b) != heading(b, c) for line in lines for a, b, c in zip(line, line[1:], line[2:]))


def faces_of(darts):
    leaving = {(tail, heading(*line[:2])): d for d, (tail, line) in enumerate(darts)}
    unseen = set(range(len(darts)))
    while unseen:
        face, dart = [], min(unseen)
        while dart in unseen:
            unseen.remove(dart)
            face.append(dart)
            head, back = darts[dart ^ 1]
            ways = ((head, (heading(*back[:2]) - turn) % 4) for turn in (1, 2, 3, 4))
            dart = next(leaving[way] for way in ways if way in leaving)
        yield face


def sides_of(darts, face):
    return [side for dart in face for side in zip(darts[dart][1], darts[dart][1][1:])]


def fewest_bends(drawing):
    """Tamassia's network from scratch. A face without a positive area is its component's outer one."""
    darts = list(darts_of(drawing))
    faces = list(faces_of(darts))
    face_of = {dart: f for f, face in enumerate(faces) for dart in face}
    network = nx.DiGraph()
    for f, face in enumerate(faces):
        area = sum(a[0] * b[1] - a[1] * b[0] for a, b in sides_of(darts, face))
        network.add_node(f, demand=len(face) + (-4 if area > 0 else 4))
    for dart, (tail, _) in enumerate(darts):
        network.add_edge(("vertex", tail), face_of[dart], weight=0)
        network.nodes["vertex", tail]["demand"] = sum(other == tail for other, _ in darts) - 4
        if face_of[dart] != face_of[dart ^ 1]:
            network.add_edge(face_of[dart], face_of[dart ^ 1], weight=1)
    return nx.min_cost_flow_cost(network) if darts else 0


def enclosures(drawing):
    """For each face, the vertices off it round which its boundary winds."""
    darts = list(darts_of(drawing))
    for face in faces_of(darts):
        upright = [(a, b) for a, b in sides_of(darts, face) if a[0] == b[0]]
        own = {darts[dart][0] for dart in face}
        yield {
            v
            for v, (x, y) in points_of(drawing).items()
            if v not in own and sum(a[0] < x and (a[1] <= y) != (b[1] <= y) for a, b in upright) % 2
        }


def scribble(chance):
    """Part of a grid, with a moat in it and many vertices of degree 2 made bends. It has bridges, loops,
    repeated edges, repeated points, isolated vertices and nested components."""
    side = chance.randint(3, 8)
    grid = nx.grid_2d_graph(side, side)
    density = chance.choice([0.5, 0.7, 0.9])

    def depth(point):
        return min(*point, side - 1 - point[0], side - 1 - point[1])

    moats = {level for level in range(3) if chance.random() < 0.4}
    graph = nx.MultiGraph()
    graph.add_nodes_from(grid)
    for a, b in grid.edges:
        on_level = depth(a) == depth(b)
        if min(depth(a), depth(b)) in moats and not on_level:
            continue
        if (on_level and depth(a) in moats) or chance.random() < density:
            graph.add_edge(a, b, line=[a, b])
    smoothing = chance.choice([0.1, 0.4, 0.8])
    for v in list(graph):
        if graph.degree(v) != 2 or graph.has_edge(v, v) or chance.random() > smoothing:
            continue
        first, second = (line if line[0] == v else line[::-1] for *_, line in graph.edges(v, data="line"))
        graph.remove_node(v)
        graph.add_edge(first[-1], second[-1], line=first[::-1] + second)
    name = {point: i for i, point in enumerate(graph)}
    edges = [(name[line[0]], name[line[-1]], *line[1:-1]) for *_, line in graph.edges(data="line")]
    return document({i: point for point, i in name.items()}, edges)


def is_simple(drawing):
    ends = [frozenset((edge["source"], edge["target"])) for edge in drawing["edges"]]
    return len(set(ends)) == len(ends) and all(len(pair) == 2 for pair in ends)


SQUARE = {"a": (0, 0), "b": (4, 0), "c": (4, 4), "d": (0, 4)}
CYCLE = [("a", "b"), ("b", "c"), ("c", "d"), ("d", "a")]


class MinBends(CommandCase):
    def each(self, *words, documents, code=0):
        self.save("many.json", "\n".join(map(json.dumps, documents)))
        output = self.call(words[0], "many.json", *words[1:], code=code).stdout
        results = [json.loads(line) for line in output.splitlines()]
        self.assertEqual(len(results), len(documents))
        return results

    def decide(self, drawing, *options, code):
        report = self.json("verify", self.save("one.json", drawing), "--claim", "min-bends", "--json",
                           *options, code=code)
        return report["claims"][0]

    def test_three_connected_graphs_get_the_fewest_bends_of_the_table(self):
        rows = table(CORPORA / "bends.tsv")
        self.save("all.g6", "".join(graph + "\n" for graph, _ in rows))
        drawn = self.call("draw", "all.g6", "--drawer", "min-bends").stdout.splitlines()
        self.assertEqual([bends_in(json.loads(line)) for line in drawn], [int(bends) for _, bends in rows])

    def test_the_verdict_and_the_least_number_are_those_of_an_independent_flow(self):
        chance = random.Random(1)
        drawings = [scribble(chance) for _ in range(400)]
        reports = self.each("verify", "--claim", "min-bends", "--json", documents=drawings, code=1)
        tally = {"holds": 0, "fails": 0}
        for drawing, report in zip(drawings, reports):
            claim, fewest = report["claims"][0], fewest_bends(drawing)
            self.assertEqual(claim["verdict"], "holds" if fewest == bends_in(drawing) else "fails", drawing)
            tally[claim["verdict"]] += bends_in(drawing) > 0
            if claim["verdict"] == "fails":
                self.assertEqual(claim["witness"]["kind"], "fewer-bends")
                told = re.search(r"has (\d+) bends?, and the fewest is (\d+)", claim["witness"]["detail"])
                self.assertEqual(tuple(map(int, told.groups())), (bends_in(drawing), fewest))
        self.assertGreater(min(tally.values()), 20, tally)

    def test_a_given_drawing_keeps_its_rotations_outer_faces_and_nesting(self):
        chance = random.Random(2)
        drawings = [drawing for drawing in (scribble(chance) for _ in range(300)) if is_simple(drawing)]
        nested = 0
        for given, drawn in zip(drawings, self.each("draw", "--drawer", "min-bends", documents=drawings)):
            self.assertIn("embedding", drawn["claims"])
            self.assertEqual(bends_in(drawn), fewest_bends(given))
            self.assertEqual(list(enclosures(drawn)), list(enclosures(given)))
            nested += sum(map(bool, enclosures(given))) > 1
        self.assertGreater(nested, 20)

    def test_a_slanted_drawing_is_kept_and_one_with_a_crossing_is_not(self):
        leaf_inside = document({**SQUARE, "e": (1, 2)}, [*CYCLE, ("a", "e")])
        done = self.call("draw", self.save("in.json", leaf_inside), "--drawer", "min-bends", "-o", "out.json")
        self.assertIn("the embedding of the given drawing is kept", done.stderr)
        self.call("verify", "out.json", "--graph", "in.json", "--claim", "embedding")
        crossed = document(SQUARE, [*CYCLE, ("a", "c"), ("b", "d")])
        done = self.call("draw", self.save("in.json", crossed), "--drawer", "min-bends")
        self.assertIn("cannot be kept", done.stderr)
        self.assertEqual(bends_in(json.loads(done.stdout)), 4)

    def test_an_order_and_rotations_are_kept(self):
        drawn = self.json("draw", CORPORA / "examples/cloverleaf.dbn", "--drawer", "min-bends")
        self.assertIn("embedding", drawn["claims"])
        # Two leaves inside a corner of a square cost two bends, and none once that face may be the outer one.
        rotations = self.json("draw", self.save("in.json", document(
            {**SQUARE, "e": (1, 2), "f": (2, 1)}, [*CYCLE, ("a", "e"), ("a", "f")])), "--drawer", "min-bends")
        self.assertEqual(bends_in(rotations), 2)
        for node in rotations["nodes"]:
            del node["x"], node["y"]
        for edge in rotations["edges"]:
            edge.pop("bends", None)
        drawn = self.json("draw", self.save("in.json", rotations), "--drawer", "min-bends")
        self.assertIn("embedding", drawn["claims"])
        self.assertEqual(bends_in(drawn), 0)

    def test_a_mesh_is_drawn_as_one(self):
        mesh = nx.convert_node_labels_to_integers(nx.grid_2d_graph(5, 7))
        self.save("mesh.edges", "".join(f"{u} {v}\n" for u, v in mesh.edges))
        self.call("draw", "mesh.edges", "--drawer", "min-bends", "-o", "mesh.json")
        self.call("verify", "mesh.json", "--claim", "total_bends == 0", "--claim", "area == 35")

    def test_the_witness_is_a_bend_that_can_go(self):
        detour = document({**SQUARE, "e": (7, -2)}, [*CYCLE, ("b", "e", (7, 0))])
        witness = self.decide(detour, code=1)["witness"]
        self.assertEqual((witness["edges"], witness["point"]), ([["b", "e"]], [7, 0]))

    def test_only_plane_orthogonal_drawings_of_points_can_hold(self):
        self.decide(document(SQUARE, CYCLE), code=0)
        slanted = document(SQUARE, [*CYCLE, ("a", "c")])
        self.assertEqual(self.decide(slanted, code=1)["witness"]["kind"], "slanted-piece")
        crossed = document({**SQUARE, "e": (2, 2), "f": (2, 6)}, [*CYCLE, ("e", "f")])
        self.assertEqual(self.decide(crossed, code=1)["witness"]["kind"], "crossing")
        sized = document(SQUARE, CYCLE)
        sized["nodes"][0].update(width=1, height=1)
        self.assertEqual(self.decide(sized, "--nodes", "shapes", code=1)["witness"]["kind"], "shape")
        self.decide(sized, code=0)
        curved = document(SQUARE, CYCLE)
        curved["edges"][0] = {"source": "a", "target": "b", "path": "M 0 0 C 0 -2 4 -2 4 0"}
        self.assertEqual(self.decide(curved, code=1)["witness"]["kind"], "curve")
        pointless_loop = document(SQUARE, [*CYCLE, ("a", "a")])
        self.assertEqual(self.decide(pointless_loop, code=1)["verdict"], "fails")

    def test_a_degree_above_four_is_refused(self):
        star = "".join(f"hub {leaf}\n" for leaf in range(5))
        self.assertIn("hub", self.refusal("draw", "-", "--drawer", "min-bends", stdin=star))


if __name__ == "__main__":
    unittest.main()
