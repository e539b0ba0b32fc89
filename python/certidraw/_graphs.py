"""From the user's graphs, positions, shapes and routes to a Document. No graph library is imported."""
from __future__ import annotations

import operator
import os
import warnings
from itertools import chain
from typing import Any, Iterable, Mapping, Optional, Sequence

from . import _core
from ._arguments import CertidrawWarning
from ._core import Error
from .document import Document, Route, Shape, edge_keys


def as_document(
    graph: Any,
    pos: Any = None,
    *,
    shapes: Any = None,
    routes: Optional[Mapping[Any, Any]] = None,
    y_axis: Optional[str] = None,
    order: Optional[Iterable[Any]] = None,
) -> Document:
    """The graph with that geometry. New positions replace the whole of a Document's drawing."""
    if pos is None and (shapes is not None or routes is not None or y_axis is not None):
        raise Error("shapes, routes and y_axis go with positions: give pos too")
    if isinstance(graph, Document):
        if pos is None and order is None:
            return graph
        document = Document(graph._core.copy(), graph.nodes)
    else:
        document = _graph_alone(graph, pos)
    if y_axis not in (None, "up", "down"):
        raise Error(f"y_axis must be 'up' or 'down', not {y_axis!r}")
    if pos is not None:
        document._core.set_points(_by_index(pos, document.nodes, "position"), y_axis == "down")
    if shapes is not None:
        _set_shapes(document, shapes)
    if routes is not None:
        _set_routes(document, routes)
    if order is not None:
        document._core.set_order(_indices(order, document.nodes))
    document._core.validate()
    return document


def stored_positions(graph: Any) -> Optional[dict[Any, Any]]:
    """The `pos` attributes of a networkx graph, if any node has one."""
    if not _is_networkx(graph):
        return None
    return {node: at for node, at in graph.nodes(data="pos") if at is not None} or None


def _is_networkx(graph: Any) -> bool:
    return hasattr(graph, "adj") and hasattr(graph, "is_multigraph")


def _graph_alone(graph: Any, pos: Any) -> Document:
    ends: Sequence[int]
    if _is_networkx(graph):
        nodes, directed = list(graph), graph.is_directed()
        ends = _indices(chain.from_iterable(graph.edges()), nodes)
    elif hasattr(graph, "get_edgelist"):
        nodes, directed = _igraph_nodes(graph, pos), graph.is_directed()
        ends = list(chain.from_iterable(graph.get_edgelist()))
    else:
        listed = _ends_of(graph)
        nodes, directed = _listed_nodes(listed, pos), False
        ends = _indices(listed, nodes)
    if hasattr(graph, "neighbors_cw_order"):
        return Document(_from_planar_embedding(graph, nodes, ends), nodes)
    return Document(_core.Document(_names_of(nodes), ends, directed), nodes)


def _from_planar_embedding(embedding: Any, nodes: list[Any], ends: Sequence[int]) -> _core.Document:
    """networkx's PlanarEmbedding has two opposite arcs for each edge, and the rotations."""
    once = [end for u, v in zip(ends[::2], ends[1::2]) if u < v for end in (u, v)]
    core = _core.Document(_names_of(nodes), once, False)
    index = {node: i for i, node in enumerate(nodes)}
    core.set_rotations([[index[w] for w in embedding.neighbors_cw_order(node)] for node in nodes])
    return core


def _igraph_nodes(graph: Any, pos: Any) -> list[Any]:
    """The vertex ids; or the vertices' names, if those are what the positions are keyed by."""
    if isinstance(pos, Mapping) and "name" in graph.vs.attributes():
        names = list(graph.vs["name"])
        if len(set(names)) == len(names) and all(name in pos for name in names):
            return names
    return list(range(graph.vcount()))


def _ends_of(edges: Any) -> list[Any]:
    """Each edge's source and target in turn."""
    if isinstance(edges, (str, bytes, os.PathLike)):
        raise Error(f"{edges!r} is no graph; to read a file, use certidraw.read")
    if isinstance(edges, dict) or not isinstance(edges, Iterable):
        raise Error(f"a graph is a networkx or igraph graph or a list of edges, not a {type(edges).__name__}")
    ends: list[Any] = []
    for edge in edges.tolist() if hasattr(edges, "tolist") else edges:
        size = len(edge) if hasattr(edge, "__len__") and not isinstance(edge, (str, bytes)) else 0
        if size == 2:
            ends += edge
        elif size == 3 and isinstance(edge, Sequence) and isinstance(edge[2], (Mapping, float)):
            ends += edge[:2]  # with attributes or a weight; an int there could as well be a third node
        else:
            raise Error(f"the edge {edge!r} is not a pair of nodes")
    return ends


def _listed_nodes(ends: list[Any], pos: Any) -> list[Any]:
    """An edge list's nodes. Those that only the positions have are nodes too, without edges."""
    if hasattr(pos, "__len__") and not isinstance(pos, Mapping):
        return list(range(len(pos)))
    try:
        return list(dict.fromkeys(chain(pos if isinstance(pos, Mapping) else (), ends)))
    except TypeError as error:
        raise Error(f"a node must be hashable: {error}") from None


def _indices(wanted: Iterable[Any], nodes: list[Any]) -> list[int]:
    index = dict(zip(nodes, range(len(nodes))))
    try:
        return list(map(index.__getitem__, wanted))
    except KeyError as error:
        raise Error(f"{error.args[0]!r} is not among the {len(nodes)} nodes") from None


def _names_of(nodes: list[Any]) -> list[Any]:
    """An int or a str for each node, all different, for messages and files."""
    kinds = set(map(type, nodes))
    if kinds <= {int} or (kinds <= {int, str} and all(type(n) is int or n.isascii() for n in nodes)):
        return nodes
    taken = {node for node in nodes if type(node) in (int, str)}
    names = []
    for node in nodes:
        name = _plain_name(node)
        if name is not node:
            stem, copy = name, 1
            while name in taken:
                copy += 1
                name = f"{stem} #{copy}"
            taken.add(name)
        names.append(name)
    return names


def _plain_name(node: Any) -> Any:
    if hasattr(node, "__index__") and not isinstance(node, bool):
        return operator.index(node)
    # A lone surrogate has no UTF-8.
    text = str(node).encode(errors="backslashreplace").decode()
    return node if type(node) is str and text == node else text


def _by_index(values: Any, nodes: list[Any], what: str) -> Sequence[Any]:
    """A value for each node, from a mapping, or from a sequence in the order of the nodes."""
    if isinstance(values, Mapping):
        try:
            return list(map(values.__getitem__, nodes))
        except KeyError as error:
            raise Error(f"the node {error.args[0]!r} has no {what}") from None
    if isinstance(values, (str, bytes)) or not hasattr(values, "__len__"):
        raise Error(f"{what}s come as a dict, a sequence or an array, not as a {type(values).__name__}")
    if len(values) != len(nodes):
        raise Error(f"there are {len(values)} {what}s for {len(nodes)} nodes")
    # Row i belongs to the i-th node. If node j is the i-th, it could as well be meant for node i.
    if nodes != list(range(len(nodes))) and set(nodes) == set(range(len(nodes))):
        warnings.warn(
            f"the nodes are 0 to {len(nodes) - 1} in another order, and the i-th {what} goes to the i-th of "
            "them; if it is meant for the node i, give dict(enumerate(values))",
            CertidrawWarning,
            stacklevel=4,
        )
    return list(values.tolist() if hasattr(values, "tolist") else values)


def _set_shapes(document: Document, shapes: Any) -> None:
    nodes = document.nodes
    if isinstance(shapes, Shape):
        shapes = dict.fromkeys(nodes, shapes)
    elif not isinstance(shapes, Mapping):
        shapes = dict(zip(nodes, _by_index(shapes, nodes, "shape")))
    for v, given in zip(_indices(shapes, nodes), shapes.values()):
        try:
            if not isinstance(given, Shape):
                document._core.set_shape(v, _core.Kind.rectangle, given, ())
            elif given.kind in ("rectangle", "ellipse", "polygon"):
                kind = getattr(_core.Kind, given.kind)
                document._core.set_shape(v, kind, (given.width, given.height), given.corners)
            else:
                raise Error(f"there is no kind {given.kind!r}; try rectangle, ellipse or polygon")
        except Error as error:
            raise Error(f"the shape of the node {nodes[v]!r}: {error}") from None


def _set_routes(document: Document, routes: Mapping[Any, Any]) -> None:
    index = {key: e for e, key in enumerate(edge_keys(document.edges))}
    for key, given in routes.items():
        route = given if isinstance(given, Route) else Route(given)
        e = index.get(key)
        if e is None and isinstance(key, tuple) and len(key) > 1 and not document.directed:
            e = index.get((key[1], key[0], *key[2:]))
            route = route.reversed()
        if e is None:
            raise Error(f"there is a route for {key!r}, but no such edge")
        try:
            if not set(route.degrees) <= {1, 2, 3}:
                raise Error("a piece's degree must be 1, 2 or 3")
            document._core.set_route(e, route.points, route.degrees, route.source_tip, route.target_tip)
        except Error as error:
            raise Error(f"the route of the edge {key!r}: {error}") from None
