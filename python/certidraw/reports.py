"""What `verify` and `inspect` give, in the user's own nodes."""
from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Callable, Iterator, Literal, Mapping, Optional, Sequence

from . import _core
from .document import Document, Edge, Point, picture

Verdict = Literal["holds", "fails", "undecided"]


@dataclass(frozen=True)
class Witness:
    """Why a claim fails or a graph is outside a class, in terms that can be found in the picture."""

    kind: str
    """"crossing", "vertex-on-edge", "K5", ..."""
    nodes: list[Any]
    edges: list[Edge]
    groups: list[str]
    point: Optional[Point]
    approximate: bool
    """The point is irrational, and given rounded."""
    text: str

    def __str__(self) -> str:
        return self.text


def witness_from(fields: Optional[Mapping[str, Any]], nodes: Sequence[Any]) -> Optional[Witness]:
    if fields is None:
        return None
    named = {
        "nodes": [nodes[v] for v in fields["nodes"]],
        "edges": [(nodes[u], nodes[v]) for u, v in fields["edges"]],
    }
    return Witness(**{**fields, **named})


@dataclass(frozen=True)
class Outcome:
    """The verdict on one claim. True only if it holds."""

    claim: str
    verdict: Verdict
    message: str
    witness: Optional[Witness]
    """Where the claim fails; or the place where it is undecided, if there is one."""

    def __bool__(self) -> bool:
        return self.verdict == "holds"

    def __repr__(self) -> str:
        return self.message


@dataclass(frozen=True)
class Report:
    """True only if every claim holds. It prints its witnesses, and a notebook shows them in the picture."""

    outcomes: list[Outcome]
    warnings: list[str]
    nodes: Optional[str]
    """"points" or "shapes": how the nodes were read, if they have shapes."""
    drawing: Document
    _with_every_fault: Callable[[], _core.Report] = field(compare=False)

    @property
    def verdict(self) -> Verdict:
        """fails if any claim does, else undecided if any is, else holds."""
        verdicts = {outcome.verdict for outcome in self.outcomes}
        return "fails" if "fails" in verdicts else "undecided" if "undecided" in verdicts else "holds"

    @property
    def witnesses(self) -> list[Witness]:
        """One for each claim that fails."""
        return [one.witness for one in self.outcomes if one.verdict == "fails" and one.witness]

    def __bool__(self) -> bool:
        return self.verdict == "holds"

    def __iter__(self) -> Iterator[Outcome]:
        return iter(self.outcomes)

    def __getitem__(self, claim: str) -> Outcome:
        return {outcome.claim: outcome for outcome in self.outcomes}[claim]

    def __str__(self) -> str:
        return "\n".join([*map(repr, self.outcomes), *(f"warning: {text}" for text in self.warnings)])

    def __repr__(self) -> str:
        # pytest shows this, and cuts the middle out of a long one: so only what does not hold.
        return "; ".join(map(repr, [outcome for outcome in self.outcomes if not outcome] or self.outcomes))

    def _repr_svg_(self) -> str:
        return picture(self.drawing._core, self._with_every_fault())


@dataclass(frozen=True)
class Inspection:
    """What is known of a graph, without its loops and repeated edges."""

    n: int
    m: int
    classes: list[str]
    parameters: dict[str, int]
    obstructions: dict[str, Witness] = field(repr=False)
    """For each class that the graph is not in, why not."""
