"""check and bounds: tests of a layout function or a built-in drawer on graphs of a class."""
from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Callable, Iterable, Optional, cast

from . import _core
from ._arguments import LARGEST_SEED, MOST_NODES, Claims, NodeModel, claim_list, verify_options, whole
from ._subjects import Caller, Layout, NodeSizes, job_count, sized, subject_of
from .document import Document, Number, Point
from .generators import GraphType, converter_to
from .operations import verify
from .reports import Verdict, Witness, witness_from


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
    _nodes: Optional[NodeModel] = None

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
        n = len(self.case.nodes)
        return f"{self.message}; on {n} node{'' if n == 1 else 's'} with the edges {self.case.edges}"

    def _repr_svg_(self) -> Optional[str]:
        if self.drawing is None or self.claim is None or self.witness is None:
            return None if self.case is None else self.case._repr_svg_()
        return verify(self.drawing, claims=self.claim, nodes=self._nodes)._repr_svg_()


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
    tested = subject_of(layout, style, graph_type, node_sizes, seed)
    most = whole("max_n", max_n, 0, MOST_NODES)
    verdict, tried, summary, example = _core.check(
        tested,
        graph_class,
        style,
        claim_list(claims),
        verify_options(nodes, time_limit=time_limit),
        job_count(jobs),
        whole("seed", seed, 0, LARGEST_SEED),
        whole("cases", cases, 1, 2**62),
        whole("min_n", min_n, 0, most),
        most,
        None if exhaustive is None else whole("exhaustive", exhaustive, 1, 1000),
    )
    if example is None:
        return Findings(cast(Verdict, verdict), tried, summary.rstrip())
    case = sized(example["graph"], node_sizes, seed)
    exception = None
    if isinstance(tested, Caller) and example["claim"] == "crash":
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
        _nodes=nodes,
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
    tested = subject_of(layout, style, graph_type, node_sizes, seed)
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
            job_count(jobs),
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
        raise error from (tested.exception if isinstance(tested, Caller) else None)
    for row in rows:
        row["worst_drawing"] = Document(row["worst_drawing"])
    return Bounds([BoundsRow(**row) for row in rows], table, html)
