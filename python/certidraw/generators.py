"""Random graphs of a class, as the user's graph library has them."""
from __future__ import annotations

import warnings
from importlib.util import find_spec
from typing import Any, Callable, Literal, Optional

from . import _core
from ._arguments import LARGEST_SEED, MOST_NODES, CertidrawWarning, whole
from .document import Document

GraphType = Literal["networkx", "igraph", "document"]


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
