"""generate, check and bounds: tests of a layout function or a built-in drawer on graphs of a class."""
from __future__ import annotations

import os
import random
import warnings
from dataclasses import dataclass, field
from functools import cached_property
from importlib.util import find_spec
from typing import Any, Callable, Iterable, Literal, Optional, Union, cast

from . import _core
from ._arguments import (
    LARGEST_SEED, MOST_NODES, MOST_THREADS, CertidrawWarning, Claims, NodeModel, claim_list, verify_options,
    whole,
)
from ._graphs import as_document
from .document import Document, Number, Point, Shape
from .operations import verify
from .reports import Verdict, Witness, witness_from

Layout = Union[str, Callable[[Any], Any]]
GraphType = Literal["networkx", "igraph", "document"]
NodeSizes = Literal["none", "equal", "mixed"]


def generate(
    graph_class: str, n: int, *, seed: int = 1, shape: str = "", graph_type: Optional[GraphType] = None
) -> Any:
    """A random graph of one of `classes()`, on the nodes 0 to n - 1: the one that the command gives.

    shape: one of the class's shapes, which `certidraw list` shows, or "mix".
    graph_type: by default "networkx" if that is installed, and else "document".
    """
    n, seed = whole("n", n, 0, MOST_NODES), whole("seed", seed, 0, LARGEST_SEED)
    document = Document(_core.generate(graph_class, n, seed, 0, shape))
    if len(document.nodes) != n:
        message = f"the class {graph_class} has no such graph on {n} nodes, so this has {len(document.nodes)}"
        warnings.warn(message, CertidrawWarning, stacklevel=2)
    return converter_to(graph_type)(document)


def converter_to(graph_type: Optional[GraphType]) -> Callable[[Document], Any]:
    if graph_type is None:
        graph_type = "networkx" if find_spec("networkx") else "document"
    if graph_type == "document":
        return lambda document: document
    if graph_type not in ("networkx", "igraph"):
        raise _core.Error(f"graph_type must be 'networkx', 'igraph' or 'document', not {graph_type!r}")
    if not find_spec(graph_type):
        raise ModuleNotFoundError(f"{graph_type} is not installed; try graph_type='document'")
    return Document.to_networkx if graph_type == "networkx" else Document.to_igraph


def _sized(core: _core.Document, node_sizes: NodeSizes, seed: int) -> Document:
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


class _Caller:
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


def _tested(
    layout: Layout, style: Optional[str], graph_type: Optional[GraphType], node_sizes: NodeSizes, seed: int
) -> Union[str, _Caller]:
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
    return _Caller(layout, converter_to(graph_type), lambda core: _sized(core, node_sizes, seed))


def _jobs(jobs: Optional[int]) -> int:
    return len(os.sched_getaffinity(0)) if jobs is None else whole("jobs", jobs, 1, MOST_THREADS)


@dataclass(frozen=True)
class Findings:
    """True only if every case passed. Otherwise `graph` and `pos` are the shrunk counterexample, if any."""

    verdict: Verdict
    cases: int
    """How many were tried, up to the first that failed."""
    summary: str
    claim: Optional[str] = None
    """The one that fails, or "crash" if the function raised or gave no positions."""
    message: Optional[str] = None
    case: Optional[Document] = None
    drawing: Optional[Document] = None
    witness: Optional[Witness] = None
    exception: Optional[BaseException] = None
    """What the function raised on the counterexample, with its traceback."""
    _convert: Callable[[Document], Any] = field(default=lambda document: document, compare=False)

    @cached_property
    def graph(self) -> Any:
        """The counterexample, as the function gets it."""
        return None if self.case is None else self._convert(self.case)

    @property
    def pos(self) -> Optional[dict[Any, Point]]:
        return None if self.drawing is None else self.drawing.pos

    def __bool__(self) -> bool:
        return self.verdict == "holds"

    def __str__(self) -> str:
        return self.summary

    def __repr__(self) -> str:
        if self.case is None:
            return self.summary.splitlines()[0]
        return f"{self.message}; on {len(self.case.nodes)} nodes with the edges {self.case.edges}"

    def _repr_svg_(self) -> Optional[str]:
        if self.drawing is None or self.claim is None or self.witness is None:
            return None if self.case is None else self.case._repr_svg_()
        return verify(self.drawing, claims=self.claim)._repr_svg_()


def check(
    layout: Layout,
    graph_class: Optional[str] = None,
    claims: Claims = None,
    *,
    seed: int = 1,
    cases: int = 200,
    min_n: int = 1,
    max_n: int = 30,
    exhaustive: Optional[int] = None,
    graph_type: Optional[GraphType] = None,
    node_sizes: NodeSizes = "none",
    nodes: Optional[NodeModel] = None,
    style: Optional[str] = None,
    time_limit: Optional[float] = None,
    jobs: Optional[int] = None,
) -> Findings:
    """Runs a layout on graphs of a class until a claim fails, and shrinks that graph within the class.

    layout: a function from a graph to its positions or to a Document; or a built-in drawer's name. The
        function runs on this thread. An exception from it is a failure, and is shrunk.
    graph_class: one of `classes()`; by default the drawer's, or "planar".
    claims: "planar" by default. A drawer is also held to its own.
    exhaustive: in place of random cases, every graph of the class on up to this many nodes.
    graph_type: what the function gets; by default "networkx" if that is installed, and else "document".
    node_sizes: gives each node a `width` and a `height`; the drawing is then judged with those rectangles.
    nodes: whether those count as rectangles or as their centres, as for `verify`.
    time_limit: seconds for a claim or a drawer that searches.
    style, jobs: for a built-in drawer.
    """
    tested = _tested(layout, style, graph_type, node_sizes, seed)
    most = whole("max_n", max_n, 0, MOST_NODES)
    verdict, tried, summary, example = _core.check(
        tested,
        graph_class,
        style,
        claim_list(claims),
        verify_options(nodes, time_limit=time_limit),
        _jobs(jobs),
        whole("seed", seed, 0, LARGEST_SEED),
        whole("cases", cases, 1, 2**62),
        whole("min_n", min_n, 0, most),
        most,
        None if exhaustive is None else whole("exhaustive", exhaustive, 1, 1000),
    )
    if example is None:
        return Findings(cast(Verdict, verdict), tried, summary.rstrip())
    case = _sized(example["graph"], node_sizes, seed)
    exception = None
    if isinstance(tested, _Caller) and example["claim"] == "crash":
        # Shrinking takes every smaller graph that crashes, so the last exception is the counterexample's.
        exception = tested.exception
        if not tested.has_worked:
            summary += "The layout has worked on no graph at all.\n"
    return Findings(
        verdict="fails",
        cases=tried,
        summary=summary.rstrip(),
        claim=example["claim"],
        message=example["message"],
        case=case,
        drawing=example["drawing"] and Document(example["drawing"]),
        witness=witness_from(example["witness"], case.nodes),
        exception=exception,
        _convert=converter_to(graph_type),
    )


@dataclass(frozen=True)
class BoundsRow:
    """The measure over the graphs of one size. The bounds are those of the worst graph."""

    n: int
    graphs: int
    lower: Optional[Number]
    least: Number
    median: Number
    worst: Number
    upper: Optional[Number]
    verdict: Verdict
    message: str
    worst_drawing: Document


@dataclass(frozen=True)
class Bounds:
    """True only if the bounds and claims held on every graph. It prints as a table; a notebook plots it."""

    rows: list[BoundsRow]
    table: str
    html: str
    """A page with plots, which needs no other file."""

    def __bool__(self) -> bool:
        return all(row.verdict == "holds" for row in self.rows)

    def __str__(self) -> str:
        return self.table

    def __repr__(self) -> str:
        faults = (f"n = {row.n}: {row.message}" for row in self.rows if row.verdict != "holds")
        return next(faults, f"holds for n = {', '.join(str(row.n) for row in self.rows)}")

    def _repr_html_(self) -> str:
        page = self.html.replace("&", "&amp;").replace('"', "&quot;")
        return f'<iframe sandbox srcdoc="{page}" style="width: 100%; height: 40em; border: 0"></iframe>'


def bounds(
    layout: Layout,
    graph_class: Optional[str] = None,
    *,
    measure: str,
    lower: str = "",
    upper: str = "",
    claims: Claims = None,
    sizes: Iterable[int] = (4, 8, 16, 32, 64),
    cases: int = 20,
    search: int = 0,
    seed: int = 1,
    graph_type: Optional[GraphType] = None,
    node_sizes: NodeSizes = "none",
    nodes: Optional[NodeModel] = None,
    style: Optional[str] = None,
    time_limit: Optional[float] = None,
    jobs: Optional[int] = None,
) -> Bounds:
    """Sets a measure of a layout's drawings, such as "rows" or "area/n", against bounds, over growing n.

    lower, upper: formulas such as "2*log2(n)", checked exactly on every graph.
    claims: checked as well; for a function "planar" by default, and with [] the bounds alone.
    cases: random graphs at each size.
    search: also look for the worst case at each size, by so many mutations within the class.

    The other arguments are as for `check`. Raises Error if the function raises, or the measure has no value.
    """
    tested = _tested(layout, style, graph_type, node_sizes, seed)
    asked = ["planar"] if claims is None and not isinstance(layout, str) else claim_list(claims)
    listed = [whole("a size", size, 1, MOST_NODES) for size in sizes]
    if not listed:
        raise _core.Error("give at least one size")
    name = layout if isinstance(layout, str) else getattr(layout, "__name__", "the layout")
    try:
        rows, table, html = _core.bounds(
            tested,
            graph_class,
            style,
            asked,
            verify_options(nodes, time_limit=time_limit),
            _jobs(jobs),
            whole("seed", seed, 0, LARGEST_SEED),
            whole("cases", cases, 1, 10**8),
            f"{name} on {graph_class}" if graph_class else name,
            measure,
            str(lower),
            str(upper),
            listed,
            whole("search", search, 0, 10**7),
        )
    except _core.Error as error:
        raise error from (tested.exception if isinstance(tested, _Caller) else None)
    for row in rows:
        row["worst_drawing"] = Document(row["worst_drawing"])
    return Bounds([BoundsRow(**row) for row in rows], table, html)
