"""networkx's layout functions. Options are their keyword arguments: iterations=100, scale=2, ..."""
import inspect
from typing import Any, Dict

from adapter import Json, run


def algorithms(networkx: Any) -> Dict[str, Any]:
    """Each function by its name, with and without the ending."""
    import numpy  # noqa: F401 (networkx loads without it, but its layouts do not run)

    names = [name for name in dir(networkx) if name.endswith("_layout") and name != "rescale_layout"]
    return {key: getattr(networkx, name) for name in names for key in (name, name[: -len("_layout")])}


def to_input(graph: Json, function: Any, options: Json) -> Json:
    # A random layout gets a seed, so that a failure can be shrunk. seed=None takes it away.
    seed = {"seed": 1} if "seed" in inspect.signature(function).parameters else {}
    edges = [[edge["source"], edge["target"]] for edge in graph["edges"]]
    kind = "DiGraph" if graph.get("directed") else "Graph"
    distinct = {tuple(ends) if graph.get("directed") else frozenset(ends) for ends in edges}
    return {
        "function": function.__name__,
        "arguments": {**seed, **options},
        "class": "Multi" + kind if len(distinct) < len(edges) else kind,
        "nodes": [node["id"] for node in graph["nodes"]],
        "edges": edges,
    }


def lay_out(networkx: Any, task: Any) -> Any:
    graph = getattr(networkx, task["class"])()
    graph.add_nodes_from(task["nodes"])
    graph.add_edges_from(task["edges"])
    arguments = dict(task["arguments"])
    if task["function"] == "bipartite_layout" and "nodes" not in arguments:
        arguments["nodes"] = [node for node, side in networkx.bipartite.color(graph).items() if side]
    positions = getattr(networkx, task["function"])(graph, **arguments)
    for node, position in positions.items():
        graph.nodes[node]["pos"] = [float(value) for value in position]
    return networkx.node_link_data(graph)


run("networkx", algorithms, to_input, lay_out)
