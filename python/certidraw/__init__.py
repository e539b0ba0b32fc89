"""Exact verdicts on graph drawings, property-based tests of layouts, and drawers with guarantees.

A graph is a networkx graph, an igraph graph, a list of edges, or a Document. Positions are a dict by node,
or a sequence or NumPy array in the order of the nodes; ints, floats and Fractions are taken exactly. Bad
input raises Error. Hypothesis strategies are in certidraw.strategies.
"""
from ._arguments import CertidrawWarning
from ._core import Error, claims, classes, drawers, measures
from ._core import version as __version__
from .document import Document, Route, Shape
from .files import dumps, loads, read, read_all, write
from .generators import generate
from .operations import draw, evaluate, inspect, measure, verify
from .reports import Inspection, Outcome, Report, Witness
from .testing import Bounds, BoundsRow, Findings, bounds, check

__all__ = [
    "Bounds", "BoundsRow", "CertidrawWarning", "Document", "Error", "Findings", "Inspection", "Outcome",
    "Report", "Route", "Shape", "Witness", "__version__", "bounds", "check", "claims", "classes", "draw",
    "drawers", "dumps", "evaluate", "generate", "inspect", "loads", "measure", "measures", "read",
    "read_all", "verify", "write",
]

Error.__module__ = __name__
Error.__doc__ = "Bad input, or a graph outside a drawer's class. The message names the cause."
