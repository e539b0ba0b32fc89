"""What the tests of the drawings' readers share: a file's geometry as exact Python values."""
import json
from fractions import Fraction

from command_case import CommandCase


def xy(point):
    return Fraction(point["x"]), Fraction(point["y"])


def box(item):
    """The centre, the width and the height."""
    return (*xy(item), Fraction(item["width"]), Fraction(item["height"]))


def by_id(items):
    return {item["id"]: item for item in items}


def path_points(path):
    numbers = [Fraction(word) for word in path.split() if not word.isalpha()]
    return list(zip(numbers[::2], numbers[1::2]))


def route(document, index=0):
    """An edge's points in turn, control points included."""
    edge, nodes = document["edges"][index], by_id(document["nodes"])
    if "path" in edge:
        return path_points(edge["path"])
    ends = edge.get("from", nodes[edge["source"]]), edge.get("to", nodes[edge["target"]])
    return [xy(point) for point in (ends[0], *edge.get("bends", []), ends[1])]


class DrawingCase(CommandCase):
    def read(self, content, *flags, warning=None, name="input"):
        """The file as our document. There must be a warning just if one is expected."""
        done = self.call("convert", self.save(name, content), *flags)
        self.assertRegex(done.stderr, warning or r"\A\Z")
        return json.loads(done.stdout)

    def assert_refused(self, content, cause):
        self.assertRegex(self.refusal("inspect", self.save("input", content)), cause)

    def assert_geometry_fault(self, content, cause):
        """No verdict is given, but the graph can be used."""
        self.assertRegex(self.refusal("verify", self.save("input", content)), cause)
        self.call("inspect", "input")
