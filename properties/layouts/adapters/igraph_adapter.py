"""igraph's layouts, by the names that Graph.layout takes. Options are their keyword arguments."""
from typing import Any, Dict

from adapter import Json, run


def algorithms(igraph: Any) -> Dict[str, Any]:
    names = [*getattr(igraph.Graph, "_layout_mapping", {})]
    names += [name.partition("_")[2] for name in dir(igraph.Graph) if name.startswith("layout_")]
    return {name: name for name in names if not name.endswith("3d") and not name.startswith("spher")}


def to_input(graph: Json, algorithm: Any, options: Json) -> Json:
    names = [node["id"] for node in graph["nodes"]]
    index = {name: number for number, name in enumerate(names)}
    arguments = dict(options)
    return {
        "layout": algorithm,
        # So that a failure can be shrunk. random_seed=None takes it away.
        "random_seed": arguments.pop("random_seed", 1),
        "arguments": arguments,
        "directed": graph.get("directed", False),
        "names": names,
        "edges": [[index[edge["source"]], index[edge["target"]]] for edge in graph["edges"]],
    }


def lay_out(igraph: Any, task: Any) -> Any:
    import random

    random.seed(task["random_seed"])
    names = task["names"]
    graph = igraph.Graph(n=len(names), edges=task["edges"], directed=task["directed"])
    # A layout is a bare list of points, and igraph plots it with y downwards.
    points = graph.layout(task["layout"], **task["arguments"]).coords
    return {
        "y_axis": "down",
        "nodes": [{"id": name, "x": point[0], "y": point[1]} for name, point in zip(names, points)],
        "edges": [{"source": names[u], "target": names[v]} for u, v in task["edges"]],
    }


run("igraph", algorithms, to_input, lay_out)
