"""Writes ../layout-findings.md and the pictures here. scripts/layout-findings runs it."""
import json
import os
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any, Dict, List, NamedTuple, Tuple

from confirm import confirm

HERE = Path(__file__).resolve().parent
CASES = 300
APART, CLEAR, UNCROSSED = CLAIMS = ("nodes-apart", "edges-clear", "proper_crossings == 0")
TREES = ("rooted-tree", "tree", "outerplanar", "planar")  # here every graph can be drawn without a crossing


class Run(NamedTuple):
    layout: str
    graph_class: str
    options: Tuple[str, ...] = ()
    promises: Dict[str, str] = {}  # by claim, what the library's own documentation says


ROUTED = (
    "`splines` in the reference of attributes: with splines, dot's default, edges are routed around nodes"
)
NO_OVERLAP = "the comment on `avoidOverlap`, which is on by default: it prevents node overlap"
DOT = {APART: "the manual page: dot's layouts never have node overlaps", CLEAR: ROUTED}
RUNS = [
    Run("graphviz:dot", "rooted-tree", promises=DOT),
    Run("graphviz:dot", "dag", promises=DOT),
    Run("graphviz:neato", "connected"),
    Run("graphviz:fdp", "connected"),
    Run("graphviz:twopi", "tree"),
    Run(
        "graphviz:circo",
        "outerplanar",
        promises={UNCROSSED: "the manual page: an outerplanar component gets a planar layout"},
    ),
    Run("dagre", "rooted-tree"),
    Run("dagre", "rooted-tree", ("rankdir=LR",)),
    Run("dagre", "tree"),
    Run("dagre", "dag"),
    Run("elk:layered", "dag"),
    Run("elk:mrtree", "rooted-tree"),
    Run("elk:radial", "rooted-tree"),
    Run("elk:stress", "connected"),
    Run("cytoscape:breadthfirst", "rooted-tree", ("directed=true",), {APART: NO_OVERLAP}),
    Run("cytoscape:circle", "connected", promises={APART: NO_OVERLAP}),
    Run("cytoscape:concentric", "connected", promises={APART: NO_OVERLAP}),
    Run("d3:tree", "rooted-tree"),
    Run("d3:cluster", "rooted-tree"),
    Run("d3:force", "connected"),
    Run(
        "networkx:planar_layout",
        "planar",
        promises=dict.fromkeys((CLEAR, UNCROSSED), "its docstring: no edges intersect"),
    ),
    Run("networkx:spring_layout", "tree"),
    Run("networkx:kamada_kawai_layout", "tree"),
    Run("igraph:reingold_tilford", "rooted-tree"),
    Run("igraph:reingold_tilford_circular", "rooted-tree"),
    Run("igraph:kamada_kawai", "tree"),
]

INTRODUCTION = f"""# What the layout libraries get wrong

`scripts/layout-findings` writes this page. Each row is `certidraw check --layout LAYOUT --class CLASS
--keep-going --cases {CASES}` with the three claims: random graphs of 1 to 20 vertices from seed 1, with
mixed node sizes where the library takes sizes. Crossings are counted only in classes that can do without.
[layouts.md](layouts.md) says how each library is called.

Each example is then confirmed on the library alone: [a script](layout-findings/confirm.py) runs it, reads
its output and finds the fault with shapely. That gives the words beside each picture, in the library's units.

**Bold** rates break a promise in the library's documentation. For the others we found no promise: they are
the limits of a heuristic, or of a layout that routes no edges, and tell what to expect of it. The graphs
include extreme shapes, so the rates are not those of everyday diagrams.
"""


def check(run: Run, folder: str) -> Any:
    words = [
        "check",
        "--layout",
        run.layout,
        "--class",
        run.graph_class,
        "--keep-going",
        "--cases",
        str(CASES),
    ]
    words += [word for option in run.options for word in ("--option", option)]
    for claim in CLAIMS if run.graph_class in TREES else (APART, CLEAR):
        words += ["--claim", claim]
    print(shlex.join(words), flush=True)
    command = [os.environ["CERTIDRAW"], *words, "--time-limit", "60", "--json"]
    return json.loads(subprocess.run(command, cwd=folder, stdout=subprocess.PIPE).stdout)


def title(run: Run) -> str:
    return " ".join(f"`{word}`" for word in (run.layout, *run.options))


def rate_row(run: Run, report: Any) -> str:
    rates = {rate["claim"]: rate for rate in report["rates"]}
    cells = []
    for claim in CLAIMS:
        rate = rates.pop(claim, None)
        cell = (
            ""
            if rate is None
            else f"{100 * rate['failed'] / report['cases']:.1f}%"
            if rate["failed"]
            else "0"
        )
        cell = f"**{cell}**" if rate and rate["failed"] and claim in run.promises else cell
        cells.append(cell + (f" ({rate['undecided']} undecided)" if rate and rate["undecided"] else ""))
    others = ", ".join(f"`{name}` on {rate['failed']}" for name, rate in rates.items() if rate["failed"])
    return f"| {title(run)} | {report['library']} | {run.graph_class} | {' | '.join(cells)} | {others} |"


def example_row(run: Run, example: Any, folder: Path) -> str:
    claim, graph = example["claim"], example["graph"]
    words = confirm(run.layout.partition(":")[0], folder / example["script"], claim)
    if words is None:
        raise SystemExit(f"{run.layout}: the library alone does not confirm {example['message']}")
    parts = (run.layout, *run.options, run.graph_class, claim.split()[0])
    picture = "".join(c if c.isalnum() else "-" for c in "-".join(parts)) + ".svg"
    shutil.copy(folder / example["picture"], HERE / picture)
    arrow = "→" if graph.get("directed") else "–"
    edges = ", ".join(f"{edge['source']}{arrow}{edge['target']}" for edge in graph["edges"]) or "no edges"
    sizes = [(v["id"], v.get("width", 54), v.get("height", 36)) for v in graph["nodes"]]
    odd = "".join(f"; {name} is {w} × {h}" for name, w, h in sizes if (w, h) != (54, 36))
    image = f'<img src="{HERE.name}/{picture}" width="240" alt="{words}">'
    promise = f"<br>Against {run.promises[claim]}." if claim in run.promises else ""
    return (
        f"| {title(run)}, {run.graph_class}<br>`{claim}` | {len(sizes)} nodes: {edges}{odd}<br>"
        f"{words[0].upper()}{words[1:]}.{promise} | {image} |"
    )


def main() -> None:
    for picture in HERE.glob("*.svg"):
        picture.unlink()
    rates = [
        "| layout | version | class | " + " | ".join(f"`{c}`" for c in CLAIMS) + " | other failures |",
        "|---" * 7 + "|",
    ]
    broken: List[str] = []
    limits: List[str] = []
    with tempfile.TemporaryDirectory() as folder:
        for run in RUNS:
            report = check(run, folder)
            rates.append(rate_row(run, report))
            for rate in report["rates"]:
                if "counterexample" in rate:
                    is_fault = rate["claim"] in run.promises or rate["claim"] not in CLAIMS
                    (broken if is_fault else limits).append(
                        example_row(run, rate["counterexample"], Path(folder))
                    )
    heading = ["| layout and claim | the smallest example found | |", "|---|---|---|"]
    note = "Nodes are numbered from 0, and are 54 × 36 unless said, or points for networkx and igraph.\n"
    lines = [INTRODUCTION, "## How often each claim fails\n", *rates]
    lines += ["\n## Broken promises and outright faults\n", note, *heading, *broken]
    lines += ["\n## Limits of the heuristics\n", *heading, *limits]
    (HERE.parent / "layout-findings.md").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
