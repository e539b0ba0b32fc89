"""A verdict is about the geometry in the JSON file, or the user is told otherwise."""
import unittest

from command_case import CommandCase

DETOUR = "M0,0 L1,3 L3,3 L4,0"


def with_edge(**fields):
    """The edge 0–1 passes below the edge 2–3 if it is straight, and crosses it on the detour."""
    points = [(0, 0), (4, 0), (2, 1), (2, 5)]
    return {
        "nodes": [{"id": i, "x": x, "y": y} for i, (x, y) in enumerate(points)],
        "edges": [{"source": 0, "target": 1, **fields}, {"source": 2, "target": 3}],
    }


class Routes(CommandCase):
    def verify(self, document, *flags, code=0):
        return self.call("verify", self.save("in.json", document), *flags, code=code)

    def test_a_path_is_read(self):
        self.assertEqual(self.verify(with_edge(path=DETOUR, polyline=True), code=1).stderr, "")

    def test_a_path_keeps_the_ends_that_are_given(self):
        boxed = with_edge(path="M1,0 L4,0", **{"from": [1, 0]})
        boxed["nodes"][0]["x2"] = 1
        self.assertEqual(self.verify(boxed, "--claim", "visibility").stderr, "")
        self.assertIn("detached-edge", self.verify(with_edge(path="M0,0 L4,0", to=[9, 9]), code=1).stdout)

    def test_a_path_closes_at_its_last_move(self):
        self.verify(with_edge(path="M0,0 L4,0 M4,0 L5,5 L6,0 Z"), "--claim", "total_bends == 3")

    def test_a_route_that_is_not_read_is_named(self):
        corners = [[1, 3], [3, 3]]
        for name, fields in [
            ("path", {"path": DETOUR, "bends": []}),
            ("path", {"path": corners}),
            ("bendPoints", {"bendPoints": corners}),
        ]:
            self.assertIn(f'"{name}" is ignored', self.verify(with_edge(**fields)).stderr)
        self.assertEqual(self.verify(with_edge(path="a/b.txt", points=[], weight=[1])).stderr, "")

    def test_a_route_under_any_name_is_named(self):
        bends = [{"x": 1, "y": 3}, {"x": 3, "y": 3}]
        for fields in [{"vertices": bends}, {"spots": bends}, {"data": {"points": [[1, 3], [3, 3]]}}]:
            self.assertIn("is ignored", self.verify(with_edge(**fields)).stderr)
        self.assertEqual(self.verify(with_edge(labels=bends, data={"weights": [1, 2]})).stderr, "")

    def test_links_beside_edges_are_named(self):
        document = with_edge()
        document["links"], document["edges"] = document["edges"], []
        self.assertIn('"links" is ignored', self.verify(document).stderr)

    def test_a_field_is_given_once_in_any_spelling(self):
        text = '{"nodes": [{"id": 0, "X": 0, "X": 5, "y": 0}], "edges": []}'
        self.assertIn("given twice", self.refusal("verify", "-", stdin=text))


if __name__ == "__main__":
    unittest.main()
