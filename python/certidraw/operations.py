"""verify, measure, draw and inspect."""
from __future__ import annotations

from typing import Any, Iterable, Literal, Mapping, Optional, cast

from . import _core
from ._arguments import LARGEST_SEED, Claims, NodeModel, claim_list, pass_on, seconds, verify_options, whole
from ._graphs import as_document, stored_positions
from .document import Document, Number
from .reports import Inspection, Outcome, Report, Verdict, witness_from

YAxis = Literal["up", "down"]


def verify(
    graph: Any,
    pos: Any = None,
    claims: Claims = None,
    *,
    shapes: Any = None,
    routes: Optional[Mapping[Any, Any]] = None,
    nodes: Optional[NodeModel] = None,
    y_axis: Optional[YAxis] = None,
    order: Optional[Iterable[Any]] = None,
    reference: Any = None,
    engine: str = "auto",
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
) -> Report:
    """Decides claims about a drawing, exactly. The report is true only if all of them hold.

    pos: without it, a Document's own drawing, or a networkx graph's `pos` attributes.
    claims: names such as "planar" and comparisons such as "crossings <= 3"; without any, a Document's own,
        or else "planar".
    shapes: a Shape or (width, height) by node, or one Shape for all.
    routes: by (source, target), a Route or a polyline with both its ends.
    nodes: whether a node with a shape counts as that or as its centre; by default as its shape if some edge
        is attached at an outline.
    y_axis: the way in which y grows on the page; "up" by default.
    order: the nodes round a circle, for the claim "embedding".
    reference: also check that the drawing shows this graph; its drawing or order fixes the embedding.
    time_limit: seconds for a claim that needs a search; it is then undecided.
    """
    pos = stored_positions(graph) if pos is None else pos
    drawing = as_document(graph, pos, shapes=shapes, routes=routes, y_axis=y_axis, order=order)
    asked = claim_list(claims)
    model = None if reference is None else as_document(reference, stored_positions(reference))._core

    def run(*, for_picture: bool) -> _core.Report:
        options = verify_options(nodes, engine, threads, time_limit, for_picture=for_picture)
        return _core.verify(drawing._core, asked, model, options)

    report = run(for_picture=False)
    pass_on(report.warnings())
    outcomes = [
        Outcome(claim, cast(Verdict, verdict), message, witness_from(witness, drawing.nodes))
        for claim, verdict, message, witness in report.outcomes(drawing._core)
    ]
    return Report(outcomes, report.warnings(), report.nodes(), drawing, lambda: run(for_picture=True))


def measure(
    graph: Any,
    pos: Any = None,
    *,
    shapes: Any = None,
    routes: Optional[Mapping[Any, Any]] = None,
    nodes: Optional[NodeModel] = None,
    engine: str = "auto",
    threads: Optional[int] = None,
) -> dict[str, Number]:
    """Every measure that the drawing has, by name: an int or Fraction where exact, and else a float.

    A measure without a value is left out, as `crossings` is where edges overlap. The arguments are as for
    `verify`.
    """
    pos = stored_positions(graph) if pos is None else pos
    drawing = as_document(graph, pos, shapes=shapes, routes=routes)
    report = _core.measure(drawing._core, verify_options(nodes, engine, threads))
    pass_on(report.warnings())
    return report.measures()


def evaluate(expression: str, graph: Any, pos: Any = None) -> Optional[Number]:
    """One measure, or a formula such as "area / n", without the cost of the others. None if undefined."""
    drawing = as_document(graph, stored_positions(graph) if pos is None else pos)
    return _core.evaluate(drawing._core, expression)


def draw(
    graph: Any,
    drawer: Optional[str] = None,
    *,
    style: Optional[Literal["box", "polyline", "straight"]] = None,
    pos: Any = None,
    order: Optional[Iterable[Any]] = None,
    time_limit: Optional[float] = None,
    layer_distance: Optional[int] = None,
    seed: Optional[int] = None,
    objective: Optional[Literal["ratio", "length_ratio"]] = None,
    iterations: Optional[int] = None,
    polish: bool = False,
) -> Document:
    """A drawing whose `claims` the verifier has checked, in the graph's own nodes.

    Many drawers bend edges or make nodes flat boxes; `pos` alone is the drawing only if "straight" is among
    its claims. Raises Error, with the obstruction, for a graph outside the drawer's class.

    drawer: one of `drawers()`; by default one that suits the graph, with straight edges unless `style` or
        an order says otherwise.
    pos, order: an embedding, for a drawer that keeps one.
    polish: lower the edge-length ratio afterwards, keeping the claims.

    An option that the drawer does not use gets a warning.
    """
    document = as_document(graph, pos, order=order)
    # Whoever names nothing will look at the picture, or plot `pos` with straight lines.
    only_pictures = drawer is None and style is None and document.order is None
    if only_pictures:
        style = "straight"
    (core, notes), warnings = _core.draw(
        document._core,
        drawer,
        style,
        seconds(time_limit),
        None if layer_distance is None else whole("layer_distance", layer_distance, 1, 10**9),
        None if seed is None else whole("seed", seed, 0, LARGEST_SEED),
        objective,
        None if iterations is None else whole("iterations", iterations, 0, 10**12),
        polish,
        only_pictures,
    )
    pass_on(warnings)
    return Document(core, document.nodes, notes)


def inspect(graph: Any) -> Inspection:
    """The graph's classes and parameters, and an obstruction for each class that it is not in."""
    document = as_document(graph)
    m, classes, parameters, refusals, warnings = _core.inspect(document._core)
    pass_on(warnings)
    found = {name: witness_from(fields, document.nodes) for name, fields in refusals.items()}
    obstructions = {name: witness for name, witness in found.items() if witness}
    return Inspection(len(document.nodes), m, classes, dict(parameters), obstructions)
