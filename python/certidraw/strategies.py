"""Hypothesis strategies for the graph classes.

A graph is drawn in two stages. The generators of `certidraw generate` make a member from a size and a seed.
Then each node, and each edge, gets a choice whose simplest value means "take it out, if the graph stays in
the class". Lowering the size or the seed gives an unrelated graph, but lowering those choices gives a minor
of the same one: so Hypothesis can shrink a failure to the part that causes it.
"""
from __future__ import annotations

from itertools import chain
from typing import Any, Iterator, Optional

from hypothesis import note
from hypothesis import strategies as st

from . import _core
from ._arguments import MOST_NODES, whole
from .document import Document
from .generators import GraphType, converter_to

__all__ = ["graphs"]

_Graph = tuple[list[int], list[tuple[int, int]]]

# The two simplest of so many values of a choice. All the others mean "keep it".
_REMOVE, _CONTRACT = 0, 1
_ODDS = 64
# Larger graphs get choices for this many nodes and edges only, to fit Hypothesis's buffer.
_MOST_CHOICES = 300
_SEEDS = 2**32


def graphs(
    graph_class: str = "planar", *, min_n: int = 1, max_n: int = 30, graph_type: Optional[GraphType] = None
) -> st.SearchStrategy[Any]:
    """Graphs of one of `certidraw.classes()`, on the nodes 0 to n - 1, which shrink within the class.

    graph_type: by default "networkx" if that is installed, and else "document".
    """
    whole("min_n", min_n, 0, whole("max_n", max_n, 0, MOST_NODES))
    if len(_core.generate(graph_class, max_n, 0, 0, "").names()) < min_n:
        raise _core.Error(f"the class {graph_class} has no graph on {min_n} to {max_n} nodes")

    @st.composite
    def members(draw: st.DrawFn) -> Document:
        n = draw(st.integers(min_n, max_n))
        seed = draw(st.integers(0, _SEEDS - 1))
        # Some shapes lack some sizes; the class's first shape at the largest size has been tried above.
        made = _core.generate(graph_class, n, seed, 0, "mix")
        if len(made.names()) < min_n:
            made = _core.generate(graph_class, max_n, 0, 0, "")
        graph: _Graph = (list(range(len(made.names()))), made.edges())

        def first_member(candidates: Iterator[_Graph]) -> _Graph:
            for candidate in candidates:
                if len(candidate[0]) >= min_n and _core.is_member(graph_class, _core_of(candidate, made)):
                    return candidate
            return graph

        choices = st.integers(0, _ODDS - 1)
        # Each node and edge of the first graph gets a choice, so that none moves when another changes.
        for node in graph[0][:_MOST_CHOICES]:
            choice = draw(choices)
            if choice == _REMOVE:
                graph = first_member(chain(_removals(graph, node), _contractions(graph, node)))
            elif choice == _CONTRACT:
                graph = first_member(_contractions(graph, node))
        for edge in made.edges()[:_MOST_CHOICES]:
            if draw(choices) == _REMOVE:
                graph = first_member(iter([(graph[0], [other for other in graph[1] if other != edge])]))
        document = Document(_core_of(graph, made))
        # A graph library's own printing shows no edges.
        note(f"The {graph_class} graph has {len(document.nodes)} nodes, and the edges {document.edges}")
        return document

    return members().map(converter_to(graph_type))


def _removals(graph: _Graph, node: int) -> Iterator[_Graph]:
    yield [other for other in graph[0] if other != node], [edge for edge in graph[1] if node not in edge]


def _contractions(graph: _Graph, node: int) -> Iterator[_Graph]:
    """The graph with the node merged into each of its neighbours."""
    nodes = [other for other in graph[0] if other != node]
    for neighbour in [u + v - node for u, v in graph[1] if node in (u, v)]:
        moved = [(neighbour if u == node else u, neighbour if v == node else v) for u, v in graph[1]]
        yield nodes, list({frozenset(edge): edge for edge in moved if edge[0] != edge[1]}.values())


def _core_of(graph: _Graph, original: _core.Document) -> _core.Document:
    index = {node: i for i, node in enumerate(graph[0])}
    ends = [index[end] for edge in graph[1] for end in edge]
    return _core.Document(list(index.values()), ends, original.directed())
