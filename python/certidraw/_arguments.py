"""Checks of the arguments that several functions take, and the passing on of warnings."""
from __future__ import annotations

import operator
import warnings
from typing import Iterable, Literal, Optional, Union

from . import _core

NodeModel = Literal["points", "shapes"]
Claims = Union[str, Iterable[str], None]

MOST_NODES = 10**8
MOST_THREADS = 1024
MOST_SECONDS = 10**8
LARGEST_SEED = 2**64 - 1


class CertidrawWarning(UserWarning):
    """Something was merged, dropped or rounded, or a verdict may be mistaken for another."""


def pass_on(messages: Iterable[str]) -> None:
    """Warns, in the name of whoever called the caller."""
    for message in dict.fromkeys(messages):
        warnings.warn(message, CertidrawWarning, stacklevel=3)


def whole(name: str, value: int, least: int, most: int) -> int:
    if not hasattr(value, "__index__") or not least <= operator.index(value) <= most:
        raise _core.Error(f"{name} must be a whole number from {least} to {most}, not {value!r}")
    return operator.index(value)


def seconds(time_limit: Optional[float]) -> Optional[float]:
    if time_limit is not None and not 0 <= time_limit <= MOST_SECONDS:
        raise _core.Error(f"time_limit must be a number of seconds, not {time_limit!r}")
    return time_limit


def claim_list(claims: Claims) -> list[str]:
    listed = [claims] if isinstance(claims, str) else list(claims or ())
    for claim in listed:
        if not isinstance(claim, str):
            raise _core.Error(f"a claim is a text such as 'planar' or 'rows <= 4', not {claim!r}")
    return listed


def verify_options(
    nodes: Optional[NodeModel],
    engine: str = "auto",
    threads: Optional[int] = None,
    time_limit: Optional[float] = None,
    *,
    for_picture: bool = False,
) -> _core.VerifyOptions:
    count = 0 if threads is None else whole("threads", threads, 1, MOST_THREADS)
    return _core.VerifyOptions(nodes, engine, count, seconds(time_limit), for_picture)
