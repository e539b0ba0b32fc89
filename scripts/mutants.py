"""Finds the places in C++ source where a small fault can be put, and puts faults there behind a switch.

All the faults of a run are compiled at once (mutant schemata: Untch, Offutt and Harrold 1993), and
mutant_switch.hpp turns one on. Nothing is parsed: clang-format puts spaces round a binary operator, and none
round a template's brackets. No rewriting moves a line.
"""
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

FLIPPED = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "=="}
NOT_CODE = re.compile(
    r"""//[^\n]* | /\*.*?\*/ | ^[ \t]*\#(?:\\\n|[^\n])* | \bstatic_assert\([^;]*;
      | R"(\w*)\(.*?\)\1" | "(?:\\.|[^"\\\n])*" | (?<!\w)'(?:\\.|[^'\\\n])+'""", re.S | re.M | re.X)


@dataclass(frozen=True, order=True)
class Mutant:
    path: str
    line: int
    change: str
    insertions: tuple[tuple[int, str], ...]  # an offset and its text, in which @ is the mutant's number


def code_only(source: str) -> str:
    """The source with comments, literals, directives and static assertions blanked out."""
    return NOT_CODE.sub(lambda match: re.sub(r"[^\n]", "_", match[0]), source)


def closing_bracket(code: str, start: int) -> int:
    depth = 1
    for offset in range(start, len(code)):
        depth += {"(": 1, ")": -1}.get(code[offset], 0)
        if depth == 0:
            return offset
    raise ValueError("a bracket is not closed")


def find_mutants(path: str, source: str) -> Iterator[Mutant]:
    code = code_only(source)

    def mutant(offset: int, change: str, *insertions: tuple[int, str]) -> Mutant:
        column = offset - source.rfind("\n", 0, offset)
        return Mutant(path, source.count("\n", 0, offset) + 1, f"column {column}: {change}", insertions)

    for match in re.finditer(r"(?<=\S )(<=|>=|==|!=|<|>)(?=\s)", code):
        sign = match[0]
        yield mutant(match.start(), f"{sign} becomes {FLIPPED[sign]}",
                     (match.end(), f" ::mutant::Site{{@}} {sign}"))
    for match in re.finditer(r"\bif \(", code):
        end = closing_bracket(code, match.end())
        if not re.search(r";|\s=\s", code[match.end():end]):  # a declaration cannot be wrapped
            yield mutant(match.start(), "the case is dropped",
                         (match.end(), "!::mutant::on(@) && ("), (end, ")"))
    for match in re.finditer(r"(?<= )([-+]) 1(?![\w.'])", code):
        yield mutant(match.start(), f"{match[0]} becomes {match[1]} 0", (match.end(), " * !::mutant::on(@)"))


def rewrite(source: str, mutants: Mapping[int, Mutant]) -> str:
    """The source with each of its mutants behind the switch of that number."""
    insertions = [(offset, text.replace("@", str(number)))
                  for number, mutant in mutants.items() for offset, text in mutant.insertions]
    # Of two at one offset, a closing bracket must come last, and so is put in first.
    for offset, text in sorted(insertions, key=lambda entry: (entry[0], entry[1] == ")"), reverse=True):
        source = source[:offset] + text + source[offset:]
    return source
