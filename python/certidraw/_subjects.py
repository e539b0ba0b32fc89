"""What `check` and `bounds` test: a built-in drawer, or a layout function called in process."""
from __future__ import annotations

import os
import random
from typing import Any, Callable, Iterable, Literal, Optional, Union

from . import _core
from ._arguments import MOST_THREADS, whole
from ._graphs import as_document
from .document import Document, Shape
from .generators import GraphType, converter_to

Layout = Union[str, Callable[[Any], Any]]
NodeSizes = Literal["none", "equal", "mixed"]


def sized(core: _core.Document, node_sizes: NodeSizes, seed: int) -> Document:
    """The case with a rectangle for each node. A node's size depends only on the seed and its index."""
    case = Document(core)
    if node_sizes == "none":
        return case
    sizes = {}
    for index, node in enumerate(case.nodes):
        dice = random.Random(f"{seed} {index}")
        width, height = 2 * dice.randint(10, 60), 2 * dice.randint(8, 30)
        sizes[node] = Shape(60, 30) if node_sizes == "equal" else Shape(width, height)
    case.shapes = sizes
    return case


class Caller:
    """Calls a layout function for the compiled code, and keeps its last exception."""

    def __init__(
        self,
        layout: Callable[[Any], Any],
        convert: Callable[[Document], Any],
        case_of: Callable[[_core.Document], Document],
    ) -> None:
        self.case_of = case_of
        self.layout = layout
        self.convert = convert
        self.exception: Optional[BaseException] = None
        self.has_worked = False

    def __call__(self, core: _core.Document) -> Union[_core.Document, str]:
        case = self.case_of(core)
        graph = self.convert(self.case_of(core))  # a copy of its own, which it may change
        try:
            drawing = _drawing_of(case, self.layout(graph))
        except (Exception, SystemExit) as error:
            self.exception = error
            return f"{type(error).__name__}: {error}".encode(errors="backslashreplace").decode()
        self.has_worked = True
        return drawing._core


def _drawing_of(case: Document, answer: Any) -> Document:
    """The case with the answer's geometry, and nothing else of it: a layout cannot choose its own test."""
    if answer is None:
        raise _core.Error("the layout returned None in place of positions")
    if not isinstance(answer, Document):
        return as_document(case, answer, shapes=case.shapes)
    if _edge_set(answer.edges) != _edge_set(case.edges) or len(answer.edges) != len(case.edges):
        raise _core.Error("the layout drew another graph")
    if answer.boxes:
        raise _core.Error("the layout drew nodes as flat boxes; name a built-in drawer to test those")
    shapes = case.shapes or answer.shapes
    arcs = set(case.edges)
    routes = dict(
        (edge, route) if edge in arcs else (edge[::-1], route.reversed())
        for edge, route in answer.routes.items()
    )
    return as_document(case, answer.pos, shapes=shapes, routes=routes, y_axis=answer.y_axis)


def _edge_set(edges: Iterable[Any]) -> set[frozenset[Any]]:
    return set(map(frozenset, edges))


def subject_of(
    layout: Layout, style: Optional[str], graph_type: Optional[GraphType], node_sizes: NodeSizes, seed: int
) -> Union[str, Caller]:
    if node_sizes not in ("none", "equal", "mixed"):
        raise _core.Error(f"node_sizes must be 'none', 'equal' or 'mixed', not {node_sizes!r}")
    if isinstance(layout, str):
        if node_sizes != "none":
            raise _core.Error("node_sizes is for a function: the built-in drawers take no sizes")
        return layout
    if not callable(layout):
        raise _core.Error(f"give a function or a drawer's name to test, not {layout!r}")
    if style is not None:
        raise _core.Error("style is for a built-in drawer")
    return Caller(layout, converter_to(graph_type), lambda core: sized(core, node_sizes, seed))


def job_count(jobs: Optional[int]) -> int:
    return len(os.sched_getaffinity(0)) if jobs is None else whole("jobs", jobs, 1, MOST_THREADS)
