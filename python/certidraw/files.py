"""Every file format of the command."""
from __future__ import annotations

import os
from typing import Any, Literal, Optional, Union

from . import _core
from ._arguments import pass_on
from ._graphs import as_document, stored_positions
from .document import Document
from .reports import Report

Path = Union[str, bytes, "os.PathLike[str]"]
Numbers = Literal["exact", "binary64"]


def read_all(
    path: Path,
    format: str = "",
    *,
    encoding: str = "",
    numbers: Numbers = "exact",
    straight_edges: bool = False,
) -> list[Document]:
    """Every graph of a file. One whose geometry cannot be checked comes without it, and with a warning.

    format: by default it is told from the name and the content.
    numbers: "exact" reads decimals as their digits say; "binary64", as the nearest floats.
    straight_edges: drop every bend and curve.
    """
    cores, warnings = _core.read(_path(path), False, format, encoding, _is_binary64(numbers), straight_edges)
    pass_on(warnings)
    return [Document(core) for core in cores]


def read(
    path: Path,
    format: str = "",
    *,
    encoding: str = "",
    numbers: Numbers = "exact",
    straight_edges: bool = False,
) -> Document:
    """A file's only graph. See `read_all`."""
    cores, warnings = _core.read(_path(path), False, format, encoding, _is_binary64(numbers), straight_edges)
    pass_on(warnings)
    return _only(cores, f"{os.fsdecode(path)} has {len(cores)} graphs; use read_all")


def loads(
    content: Union[str, bytes], format: str = "", *, numbers: Numbers = "exact", straight_edges: bool = False
) -> Document:
    """As `read`, from a file's content, such as the output of a layout program."""
    data, encoding = (content.encode(), "utf-8") if isinstance(content, str) else (content, "")
    cores, warnings = _core.read(data, True, format, encoding, _is_binary64(numbers), straight_edges)
    pass_on(warnings)
    return _only(cores, f"the text has {len(cores)} graphs, not one")


def write(
    graph: Any,
    path: Path,
    format: str = "",
    *,
    pos: Any = None,
    true_scale: bool = False,
    grid: bool = False,
    labels: bool = True,
) -> None:
    """Replaces the file, whole or not at all, in the format of its ending: .json, .graphml, .svg, .pdf, ...

    graph: also a Report, whose faults a picture then marks.
    true_scale, grid, labels: for a picture.
    """
    core, report = _subject(graph, pos)
    pass_on(_core.write(core, _path(path), format, report, true_scale, grid, labels)[1])


def dumps(
    graph: Any,
    format: str = "json",
    *,
    pos: Any = None,
    true_scale: bool = False,
    grid: bool = False,
    labels: bool = True,
) -> bytes:
    """What `write` would put into a file of that format."""
    core, report = _subject(graph, pos)
    content, warnings = _core.write(core, None, format, report, true_scale, grid, labels)
    pass_on(warnings)
    return content


def _subject(graph: Any, pos: Any) -> tuple[_core.Document, Optional[_core.Report]]:
    if not isinstance(graph, Report):
        return as_document(graph, stored_positions(graph) if pos is None else pos)._core, None
    if pos is not None:
        raise _core.Error("a report is of its own positions: leave out pos")
    return graph.drawing._core, graph._with_every_fault()


def _path(path: Path) -> bytes:
    encoded = os.fsencode(path)
    if b"\0" in encoded:
        raise _core.Error(f"the path {path!r} has a null character")
    return encoded


def _is_binary64(numbers: Numbers) -> bool:
    if numbers not in ("exact", "binary64"):
        raise _core.Error(f"numbers must be 'exact' or 'binary64', not {numbers!r}")
    return numbers == "binary64"


def _only(cores: list[_core.Document], complaint: str) -> Document:
    if len(cores) != 1:
        raise _core.Error(complaint)
    return Document(cores[0])
