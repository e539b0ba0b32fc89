#!/usr/bin/python3
"""Draws the planar graphs of each folder with planar-even and with Graphviz's neato, and compares them.

For each folder it prints how many drawings are plane, the median ratio and least angle, and the worst
quotient of the two commands' processor times. Folders named "molecules" and "rome" have targets for the
medians. Without a folder it uses random graphs. The exit code is 1 if a target is missed.
"""
import argparse
import json
import math
import os
import resource
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any, Iterator

COMMAND = os.environ.get("CERTIDRAW", str(Path(__file__).resolve().parent.parent / "build" / "certidraw"))
MOST_VERTICES = 1000
MOST_TIMES_NEATO = 10
# The highest median ratio, and the lowest median of the least angle in degrees.
TARGETS = {"molecules": (1.2, 80), "rome": (1.6, 40)}
RANDOM_CLASSES = ["tree", "outerplanar", "series-parallel", "planar"]
RANDOM_SIZES = [10, 30, 100, 300, 1000]
TIMED_RUNS = 3

Document = dict[str, Any]


@dataclass
class Result:
    drawing: Document
    seconds: float
    is_plane: bool
    ratio: float
    angle: float


@dataclass
class Pair:
    name: str
    ours: Result
    neato: Result


def run(words: list[str], text: str = "") -> "subprocess.CompletedProcess[str]":
    return subprocess.run(words, input=text, capture_output=True, text=True, check=False)


def timed(words: list[str], text: str) -> tuple[str, float]:
    """The command's output, and its least processor time."""
    times = []
    for _ in range(TIMED_RUNS):
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        done = run(words, text)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        if done.returncode != 0:
            sys.exit(f"{words[0]} failed: {done.stderr}")
        times.append(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)
    return done.stdout, min(times)


def judged(drawing: Document, seconds: float) -> Result:
    words = [COMMAND, "verify", "-", "--json", "--claim", "planar", "--claim", "straight"]
    is_plane = run(words, json.dumps(drawing)).returncode == 0
    measures = json.loads(run([COMMAND, "measure", "-", "--json"], json.dumps(drawing)).stdout)["measures"]
    ratio = float(measures.get("ratio") or math.inf)
    return Result(drawing, seconds, is_plane, ratio, float(measures.get("angular_resolution") or 0))


def bare_planar_graph(path: Path) -> Document | None:
    """The file's first graph, simple and numbered from 0; None unless it is planar and of a size to try."""
    done = run([COMMAND, "convert", str(path), "--to", "json"])
    if done.returncode != 0:
        return None
    document = json.loads(done.stdout.splitlines()[0])
    index = {node["id"]: i for i, node in enumerate(document["nodes"])}
    pairs = {tuple(sorted((index[edge["source"]], index[edge["target"]]))) for edge in document["edges"]}
    graph = {
        "nodes": [{"id": i} for i in index.values()],
        "edges": [{"source": u, "target": v} for u, v in sorted(pairs) if u != v],
    }
    if len(pairs) < 2 or len(index) > MOST_VERTICES:
        return None
    is_planar = run([COMMAND, "draw", "-", "--drawer", "planar-shift"], json.dumps(graph)).returncode == 0
    return graph if is_planar else None


def by_neato(graph: Document) -> Result:
    statements = [f"{node['id']};" for node in graph["nodes"]]
    statements += [f"{edge['source']}--{edge['target']};" for edge in graph["edges"]]
    output, seconds = timed(["neato", "-Tplain"], "graph {node [shape=point];" + "".join(statements) + "}")
    rows = [line.split() for line in output.splitlines() if line.startswith("node ")]
    nodes = [{"id": int(row[1]), "x": float(row[2]), "y": float(row[3])} for row in rows]
    return judged({"nodes": nodes, "edges": graph["edges"]}, seconds)


def compare(folder: Path) -> Iterator[Pair]:
    for path in sorted(folder.iterdir()):
        if graph := bare_planar_graph(path):
            output, seconds = timed([COMMAND, "draw", "-", "--drawer", "planar-even"], json.dumps(graph))
            yield Pair(path.name, judged(json.loads(output), seconds), by_neato(graph))


def summarise(title: str, results: list[Result]) -> tuple[float, float]:
    ratio = statistics.median(result.ratio for result in results)
    angle = statistics.median(result.angle for result in results)
    plane = sum(result.is_plane for result in results)
    print(f"  {title:12} plane {plane:3} of {len(results)}   ratio {ratio:6.2f}   least angle {angle:5.1f}")
    return ratio, angle


def report(name: str, pairs: list[Pair]) -> bool:
    """Whether every target is met."""
    print(name)
    summarise("neato", [pair.neato for pair in pairs])
    ratio, angle = summarise("planar-even", [pair.ours for pair in pairs])
    quotient, slowest = max((pair.ours.seconds / pair.neato.seconds, pair.name) for pair in pairs)
    targets = {
        "every drawing is plane": all(pair.ours.is_plane for pair in pairs),
        f"at most {MOST_TIMES_NEATO} times neato's time: {quotient:.1f} on {slowest}": (
            quotient <= MOST_TIMES_NEATO
        ),
    }
    if name in TARGETS:
        most_ratio, least_angle = TARGETS[name]
        targets[f"ratio at most {most_ratio}"] = ratio <= most_ratio
        targets[f"least angle at least {least_angle}"] = angle >= least_angle
    for target, is_met in targets.items():
        print(f"  {'met' if is_met else 'MISSED':7}{target}")
    return all(targets.values())


def thumbnail(drawing: Document, left: int, top: int, side: int, colour: str) -> str:
    at = {node["id"]: complex(node["x"], node["y"]) for node in drawing["nodes"]}
    low = complex(min(p.real for p in at.values()), min(p.imag for p in at.values()))
    scale = side / max(max((p - low).real, (p - low).imag) for p in at.values())
    on_page = {v: complex(left, top) + (p - low) * scale for v, p in at.items()}
    words = {v: f"{p.real:.1f} {p.imag:.1f}" for v, p in on_page.items()}
    edges = "".join(f"M{words[edge['source']]}L{words[edge['target']]}" for edge in drawing["edges"])
    dots = "".join(f"M{place}h0" for place in words.values())
    return f'<g stroke="{colour}"><path d="{edges}"/><path d="{dots}" stroke-width="3"/></g>'


def contact_sheet(pairs: list[Pair]) -> str:
    """Ours in black, and to its right neato's in red."""
    cell, margin, columns = 200, 16, 4
    parts = []
    for i, pair in enumerate(pairs):
        left, top = i % columns * 2 * cell + margin, i // columns * cell + margin
        parts.append(f'<text x="{left}" y="{top - 4}" font-size="11">{escape(pair.name)}</text>')
        parts.append(thumbnail(pair.ours.drawing, left, top, cell - 2 * margin, "black"))
        parts.append(thumbnail(pair.neato.drawing, left + cell, top, cell - 2 * margin, "indianred"))
    size = f'width="{2 * columns * cell}" height="{math.ceil(len(pairs) / columns) * cell}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} stroke-linecap="round">{"".join(parts)}</svg>\n'


def random_folders(scratch: Path) -> Iterator[Path]:
    for graph_class in RANDOM_CLASSES:
        folder = scratch / graph_class
        folder.mkdir()
        for n in RANDOM_SIZES:
            run([COMMAND, "generate", graph_class, "-n", str(n), "-o", str(folder / f"{n:04}.json")])
        yield folder


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path, metavar="FOLDER")
    parser.add_argument("--sheets", type=Path, metavar="FOLDER", help="write contact sheets here")
    arguments = parser.parse_args()
    all_met = True
    with tempfile.TemporaryDirectory() as scratch:
        for folder in arguments.folders or random_folders(Path(scratch)):
            pairs = list(compare(folder)) if folder.is_dir() else []
            if not pairs:
                parser.error(f"{folder} is no folder with a planar graph of up to {MOST_VERTICES} vertices")
            all_met = report(folder.resolve().name, pairs) and all_met
            if arguments.sheets:
                arguments.sheets.mkdir(parents=True, exist_ok=True)
                (arguments.sheets / f"{folder.resolve().name}.svg").write_text(contact_sheet(pairs))
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
