"""What the adapters for Python libraries share. docs/layouts.md describes the protocol:

    python3 ADAPTER version|serve|input|script ALGORITHM [KEY=VALUE...]
"""
import contextlib
import importlib
import inspect
import json
import sys
from typing import Any, Callable, Dict, NoReturn

Json = Dict[str, Any]


def refuse(message: str) -> NoReturn:
    print(message, file=sys.stderr)
    sys.exit(64)


def parse_value(text: str) -> Any:
    """JSON or one of Python's constants if it can be, and otherwise text."""
    try:
        return json.loads({"True": "true", "False": "false", "None": "null"}.get(text, text))
    except ValueError:
        return text


def script(module: str, lay_out: Callable[[Any, Any], Json], task: Json) -> str:
    """A program that needs the library alone."""
    return (
        f"import json\nfrom typing import Any\n\nimport {module}\n\n\n{inspect.getsource(lay_out)}\n\n"
        f"print(json.dumps(lay_out({module}, {task!r})))"
    )


def run(
    module: str,
    algorithms: Callable[[Any], Dict[str, Any]],
    to_input: Callable[[Json, Any, Json], Json],
    lay_out: Callable[[Any, Any], Json],
) -> None:
    """Acts on the command line.

    `algorithms` maps the names that a user may give to what `to_input` gets. That gives the graph in the
    library's own manner, and `lay_out` the library's output. `lay_out` may use nothing but its arguments,
    because its text becomes the script that reproduces a failure.
    """
    mode, name, *words = sys.argv[1:]
    options = {key: parse_value(text) for key, _, text in (word.partition("=") for word in words)}
    try:
        library = importlib.import_module(module)
        known = algorithms(library)
    except ImportError as error:
        missing = (error.name or module).partition(".")[0]
        refuse(f"{error}; install it with: pip install {missing} (on Debian: apt install python3-{missing})")
    if name not in known:
        refuse(f"{module} has no layout '{name}'; try one of: {' '.join(sorted(known))}")
    if mode == "version":
        print(module, library.__version__)
        print(library.__file__)
        return
    for line in sys.stdin:
        task = to_input(json.loads(line), known[name], options)
        if mode == "input":
            answer = json.dumps(task)
        elif mode == "script":
            answer = script(module, lay_out, task)
        else:
            with contextlib.redirect_stdout(sys.stderr):  # the library's chatter must stay out of the answers
                answer = json.dumps(lay_out(library, task))
        print(answer, flush=True)
