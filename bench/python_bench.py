"""The cost of a call from Python, on a mesh of 10^5 edges in floats, beside shapely.

The target: a call costs at most twice the compiled call plus one pass over the graph in Python. Times are the
least CPU time of several runs, on one thread.
"""
import random
import time
import warnings
from typing import Any, Callable

import networkx as nx
import numpy as np
from shapely.geometry import LineString
from shapely.strtree import STRtree

import certidraw
from certidraw import _arguments, _core, _graphs

SIDE = 184  # of a triangulated square with just over 10^5 edges
Positions = dict[int, tuple[float, float]]


def mesh() -> tuple[Any, Positions]:
    graph = nx.grid_2d_graph(SIDE, SIDE)
    graph.add_edges_from(((x, y), (x + 1, y + 1)) for x in range(SIDE - 1) for y in range(SIDE - 1))
    noise = random.Random(1)
    pos = {i: (x + noise.uniform(-0.1, 0.1), y + noise.uniform(-0.1, 0.1)) for i, (x, y) in enumerate(graph)}
    return nx.convert_node_labels_to_integers(graph), pos


def seconds(work: Callable[[], Any], runs: int = 5) -> float:
    times = []
    for _ in range(runs):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def one_pass(graph: Any, pos: Positions) -> Any:
    """The least that any checker must do: fetch the ends of every edge."""
    return [(pos[u], pos[v]) for u, v in graph.edges()]


def crossings_by_shapely(graph: Any, pos: Positions) -> int:
    lines = [LineString(ends) for ends in one_pass(graph, pos)]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # shapely 1.8 announces the interface of 2.0
        tree = STRtree(lines)
    if not hasattr(tree, "query_items"):
        return int(tree.query(lines, predicate="crosses").shape[1]) // 2
    near = ((i, j) for i, line in enumerate(lines) for j in tree.query_items(line) if i < j)
    return sum(lines[i].crosses(lines[j]) for i, j in near)


def main() -> None:
    graph, pos = mesh()
    array = np.array(list(pos.values()))
    if not certidraw.verify(graph, pos):
        raise SystemExit("the mesh is not plane")
    core = _graphs.as_document(graph, pos)._core
    options = _arguments.verify_options(None, threads=1)
    passing = seconds(lambda: one_pass(graph, pos))
    verifying = seconds(lambda: _core.verify(core, ["planar"], None, options))
    measuring = seconds(lambda: _core.measure(core, options), runs=2)
    print(f"{graph.number_of_edges()} edges; one pass in Python: {passing:.3f} s")
    calls: list[tuple[str, Callable[[], Any], float]] = [
        ("verify, dict", lambda: certidraw.verify(graph, pos, threads=1), verifying),
        ("verify, array", lambda: certidraw.verify(graph, array, threads=1), verifying),
        ("measure, dict", lambda: certidraw.measure(graph, pos, threads=1), measuring),
    ]
    times = []
    for name, call, compiled in calls:
        times.append(seconds(call, runs=3))
        share = times[-1] / (2 * compiled + passing)
        print(f"{name}: {times[-1]:.3f} s; compiled call {compiled:.3f} s; {share:.2f} of the target")
    peer = seconds(lambda: print("shapely finds", crossings_by_shapely(graph, pos), "crossings"), runs=1)
    print(f"shapely: {peer:.3f} s, {peer / times[0]:.0f} times as long as verify")


if __name__ == "__main__":
    main()
