"""A graph, perhaps with a drawing, in the user's own nodes."""
from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, Hashable, Literal, Optional, Sequence, Union

from . import _core

Node = Hashable
Edge = tuple[Any, Any]
Exact = Union[int, Fraction]
Point = tuple[Exact, Exact]
Number = Union[int, float, Fraction]


@dataclass(frozen=True)
class Shape:
    """The closed region that a node covers, round its position."""

    width: Number
    height: Number
    kind: Literal["rectangle", "ellipse", "polygon"] = "rectangle"
    corners: Sequence[Sequence[Number]] = ()
    """A polygon's, in turn, relative to the centre. They alone give its region."""


@dataclass(frozen=True)
class Route:
    """An edge's course from its source to its target, in lines and Bézier curves."""

    points: Sequence[Sequence[Number]]
    """The start; then each piece's control points, if it has any, and its end."""
    degrees: Sequence[int] = ()
    """For each piece 1 (a line), 2 or 3; or empty, if all are lines."""
    source_tip: Optional[Sequence[Number]] = None
    """Where an arrowhead or port at that end touches the node."""
    target_tip: Optional[Sequence[Number]] = None

    def reversed(self) -> Route:
        """The same course, from the other end."""
        return Route(self.points[::-1], self.degrees[::-1], self.target_tip, self.source_tip)


class Document:
    """What `draw`, `read` and `generate` give, and what every function takes in place of a graph.

    It keeps all that its source had, such as groups and labels, and never changes. A notebook shows it as a
    picture.
    """

    def __init__(
        self, core: _core.Document, nodes: Optional[list[Any]] = None, notes: Sequence[str] = ()
    ) -> None:
        self._core = core
        self._nodes = nodes
        self.notes = list(notes)
        """What the drawer has to say of its drawing."""

    @cached_property
    def nodes(self) -> list[Any]:
        return self._core.names() if self._nodes is None else self._nodes

    @cached_property
    def edges(self) -> list[Edge]:
        nodes = self.nodes
        return [(nodes[u], nodes[v]) for u, v in self._core.edges()]

    @cached_property
    def pos(self) -> dict[Any, Point]:
        """Each node's exact position: its centre, or a flat box's left end. Empty without a drawing."""
        return dict(zip(self.nodes, self._core.points() or ()))

    @cached_property
    def boxes(self) -> dict[Any, Exact]:
        """The x of the right end of each node that is a flat box."""
        return {self.nodes[v]: right for v, right in self._core.boxes().items()}

    @cached_property
    def shapes(self) -> dict[Any, Shape]:
        kinds: dict[str, Any] = {name: name for name in ("rectangle", "ellipse", "polygon")}
        return {
            self.nodes[v]: Shape(*size, kinds[kind.name], tuple(corners))
            for v, (kind, size, corners) in self._core.shapes().items()
        }

    @cached_property
    def routes(self) -> dict[Any, Route]:
        """By (source, target), for each edge that is not the line between its nodes' positions.

        The k-th repeat of an edge has the key (source, target, k).
        """
        keys = edge_keys(self.edges)
        return {
            keys[e]: Route(tuple(points), tuple(degrees), source_tip, target_tip)
            for e, (points, degrees, source_tip, target_tip) in self._core.routes().items()
        }

    @property
    def order(self) -> Optional[list[Any]]:
        """The nodes round a circle, where that fixes an outer embedding."""
        order = self._core.order()
        return None if order is None else [self.nodes[v] for v in order]

    @property
    def claims(self) -> list[str]:
        """Certified, if `draw` made the document; as the file says, if `read` did."""
        return self._core.claims()

    @property
    def drawer(self) -> str:
        return self._core.drawer()

    @property
    def directed(self) -> bool:
        return self._core.directed()

    @property
    def y_axis(self) -> Literal["up", "down"]:
        return "down" if self._core.y_down() else "up"

    def to_networkx(self) -> Any:
        """A Graph or DiGraph; a multigraph if edges repeat. Nodes get `pos`, `width` and `height`, if any."""
        import networkx

        graph = (networkx.DiGraph if self.directed else networkx.Graph)()
        graph.add_nodes_from(self.nodes)
        graph.add_edges_from(self.edges)
        if graph.number_of_edges() < len(self.edges):
            graph = (networkx.MultiDiGraph if self.directed else networkx.MultiGraph)()
            graph.add_nodes_from(self.nodes)
            graph.add_edges_from(self.edges)
        networkx.set_node_attributes(graph, self.pos, "pos")
        for node, shape in self.shapes.items():
            graph.nodes[node].update(width=shape.width, height=shape.height)
        return graph

    def to_igraph(self) -> Any:
        """Vertex i stands for `nodes[i]`. Vertices get `width` and `height`, if any."""
        import igraph

        graph = igraph.Graph(n=len(self.nodes), edges=self._core.edges(), directed=self.directed)
        for vertex, node in zip(graph.vs, self.nodes):
            if node in self.shapes:
                vertex.update_attributes(width=self.shapes[node].width, height=self.shapes[node].height)
        return graph

    def __repr__(self) -> str:
        drawn = f", drawn by {self.drawer}" if self.drawer else ""
        return f"<certidraw.Document: {len(self.nodes)} nodes, {len(self.edges)} edges{drawn}>"

    def _repr_svg_(self) -> str:
        return picture(self._core)


def picture(drawing: _core.Document, report: Optional[_core.Report] = None) -> str:
    """An SVG element, for a notebook."""
    true_scale, grid, labels = False, False, True
    svg = _core.write(drawing, None, "svg", report, true_scale, grid, labels)[0].decode()
    return svg[svg.index("<svg"):]


def edge_keys(edges: Sequence[Edge]) -> list[tuple[Any, ...]]:
    """(source, target) for each edge, and (source, target, k) for its k-th repeat."""
    seen: dict[Edge, int] = {}
    keys: list[tuple[Any, ...]] = []
    for edge in edges:
        seen[edge] = seen.get(edge, -1) + 1
        keys.append((*edge, seen[edge]) if seen[edge] else edge)
    return keys
