"""Confirms a counterexample without certidraw.

It runs the script that needs only the library, reads the library's output here, and looks for the fault with
shapely, on curves cut into short lines. So neither certidraw's readers nor its geometry has a part in it.
"""
import itertools
import json
import math
import subprocess
import sys
from pathlib import Path
from typing import Any, Dict, List, NamedTuple, Optional, Sequence, Tuple

from shapely.geometry import LineString, Point, box

Place = Tuple[float, float]


class Layout(NamedTuple):
    nodes: Dict[str, Any]  # a box or a point for each name
    edges: List[Tuple[str, str, Sequence[Place]]]  # no places for a straight line


def node(x: float, y: float, width: float = 0, height: float = 0) -> Any:
    return box(x - width / 2, y - height / 2, x + width / 2, y + height / 2) if width else Point(x, y)


def place(point: Dict[str, float]) -> Place:
    return point["x"], point["y"]


def flattened(controls: Sequence[Place], steps: int = 200) -> List[Place]:
    """Points along a row of cubic Bézier curves."""
    places = []
    for start in range(0, len(controls) - 1, 3):
        for t in (step / steps for step in range(steps + 1)):
            weights = [math.comb(3, i) * t**i * (1 - t) ** (3 - i) for i in range(4)]
            x, y = (sum(w * controls[start + i][axis] for i, w in enumerate(weights)) for axis in (0, 1))
            places.append((x, y))
    return places


def read_graphviz(output: Any) -> Layout:
    def numbers(text: str) -> Place:
        x, y = text.split(",")
        return float(x), float(y)

    objects = output["objects"]
    nodes = {
        o["name"]: node(*numbers(o["pos"]), 72 * float(o["width"]), 72 * float(o["height"])) for o in objects
    }
    edges: List[Tuple[str, str, Sequence[Place]]] = []
    for edge in output.get("edges", []):
        controls = [numbers(word) for word in edge["pos"].split() if word[0] not in "se"]
        edges.append((objects[edge["tail"]]["name"], objects[edge["head"]]["name"], flattened(controls)))
    return Layout(nodes, edges)


def read_dagre(output: Any) -> Layout:
    nodes = {
        v["v"]: node(*place(v["value"]), v["value"]["width"], v["value"]["height"]) for v in output["nodes"]
    }
    return Layout(
        nodes, [(e["v"], e["w"], [place(p) for p in e["value"]["points"]]) for e in output["edges"]]
    )


def read_elk(output: Any) -> Layout:
    def route(section: Any) -> List[Place]:
        return [
            place(p) for p in (section["startPoint"], *section.get("bendPoints", []), section["endPoint"])
        ]

    nodes = {
        v["id"]: box(v["x"], v["y"], v["x"] + v["width"], v["y"] + v["height"]) for v in output["children"]
    }
    return Layout(
        nodes, [(e["sources"][0], e["targets"][0], route(e["sections"][0])) for e in output["edges"]]
    )


def read_straight(output: Any) -> Layout:
    """Cytoscape, d3, networkx and igraph give positions alone."""
    output = output.get("elements", output)
    nodes = {}
    for v in output["nodes"]:
        data = v.get("data", v)
        x, y = v["pos"] if "pos" in v else place(v.get("position", v))
        nodes[str(data["id"])] = node(x, y, data.get("width", 0), data.get("height", 0))
    edges: List[Tuple[str, str, Sequence[Place]]] = []
    for edge in output.get("edges", output.get("links", [])):
        ends = (edge.get("data", edge)[key] for key in ("source", "target"))
        source, target = (str(end["id"] if isinstance(end, dict) else end) for end in ends)
        edges.append((source, target, []))
    return Layout(nodes, edges)


def command_for(library: str, script: Path) -> List[str]:
    if library == "graphviz":
        return ["sh", "-c", script.read_text().replace("'-Tdot'", "'-Tjson0'")]
    return [sys.executable if script.suffix == ".py" else "node", str(script)]


def confirm(library: str, script: Path, claim: str) -> Optional[str]:
    """The fault in words; None if the library alone does not show it."""
    done = subprocess.run(command_for(library, script), capture_output=True, text=True, timeout=120)
    if claim == "crash":
        return f"it ends with exit code {done.returncode}" if done.returncode != 0 else None
    if claim == "finite":
        return "its output has NaN" if "nan" in done.stdout.lower() else None
    reader = {"graphviz": read_graphviz, "dagre": read_dagre, "elk": read_elk}.get(library, read_straight)
    return fault(reader(json.loads(done.stdout)), claim)


def depth(figure: Any, shape: Any) -> float:
    """How far the figure reaches into a box; 0 if it only touches it, or that is a point."""
    low, high = 0.0, math.sqrt(shape.area)
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (middle, high) if shape.buffer(-middle).intersects(figure) else (low, middle)
    return low


def fault(layout: Layout, claim: str) -> Optional[str]:
    """The worst breach of the claim, in words; None if there is none."""
    nodes = layout.nodes
    lines = [
        (u, v, LineString(route or [nodes[u].centroid, nodes[v].centroid])) for u, v, route in layout.edges
    ]
    if claim == "proper_crossings == 0":
        for (u, v, one), (s, t, other) in itertools.combinations(lines, 2):
            common = one.intersection(other).difference(nodes[u].union(nodes[v]))
            if one.crosses(other) and not common.is_empty:
                return f"edges {u}–{v} and {s}–{t} cross"
        return None
    if claim not in ("nodes-apart", "edges-clear"):
        return None
    if claim == "nodes-apart":
        meetings = [(f"node {a}", nodes[a], b) for a, b in itertools.combinations(nodes, 2)]
    else:
        meetings = [(f"edge {u}–{v}", line, w) for u, v, line in lines for w in nodes if w not in (u, v)]
    rounding = 1e-9
    found = [
        (depth(figure, nodes[w]), what, w)
        for what, figure, w in meetings
        if figure.distance(nodes[w]) < rounding
    ]
    if not found:
        return None
    reach, what, w = max(found)
    return f"{what} reaches {reach:.2g} into node {w}" if reach > 1e-3 else f"{what} touches node {w}"
