"""Prints the plot of docs/proofs/height.md as SVG, and its figures on standard error.

certidraw must be on the PATH.
"""
import json
import math
import subprocess
import sys

SIZES = [6, 10, 16, 25, 40, 60, 100, 300, 1000, 3000, 10000, 100000]
LARGEST_TO_SEARCH = 60
GRAPHS = 20
COLOURS = {"2·ud + 1": "#888", "outer-umbrella": "#d7191c", "least": "#1b2a41", "ud + 1": "#2c7bb6"}


def run(command: str, text: str = "") -> str:
    return subprocess.run(["certidraw", *command.split()], input=text, text=True, capture_output=True,
                          check=True).stdout


def mean_rows(graphs: str, drawer: str) -> float:
    drawings = [json.loads(line) for line in run(f"draw - --drawer {drawer}", graphs).splitlines()]
    if drawer == "min-height" and not all("min-rows" in drawing["claims"] for drawing in drawings):
        sys.exit("min-height did not settle every graph")
    return sum(len({node["y"] for node in drawing["nodes"]}) for drawing in drawings) / GRAPHS


def measure(n: int) -> dict[str, float]:
    graphs = run(f"generate maximal-outerplanar -n {n} --shape uniform --count {GRAPHS}")
    reports = run("inspect - --json", graphs).splitlines()
    ud = sum(json.loads(line)["parameters"]["ud"] for line in reports) / GRAPHS
    means = {"2·ud + 1": 2 * ud + 1, "outer-umbrella": mean_rows(graphs, "outer-umbrella"), "ud + 1": ud + 1}
    if n <= LARGEST_TO_SEARCH:
        means["least"] = mean_rows(graphs, "min-height")
    print(n, means, file=sys.stderr)
    return means


def x_at(n: int) -> float:
    return round(50 + 120 * math.log10(n / 5), 1)


def y_at(rows: float) -> float:
    return round(350 - 18 * rows, 1)


def main() -> None:
    table = {n: measure(n) for n in SIZES}
    print('<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400" '
          'font-family="sans-serif" font-size="12">')
    print('<rect width="600" height="400" fill="#fff"/>')
    print('<text x="20" y="16">rows</text><text x="305" y="390">n</text>')
    for rows in range(0, 19, 2):
        print(f'<path d="M50 {y_at(rows)}H570" stroke="#e3e7ed"/>'
              f'<text x="26" y="{y_at(rows) + 4}">{rows}</text>')
    for n in (10, 100, 1000, 10000, 100000):
        print(f'<path d="M{x_at(n)} 26V350" stroke="#e3e7ed"/>'
              f'<text x="{x_at(n)}" y="368" text-anchor="middle">{n:,}</text>')
    for place, (name, colour) in enumerate(COLOURS.items()):
        points = " ".join(f"{x_at(n)},{y_at(means[name])}" for n, means in table.items() if name in means)
        dashes = ' stroke-dasharray="5 4"' if "ud" in name else ""
        pen = f'fill="none" stroke="{colour}" stroke-width="2"{dashes}'
        print(f'<polyline points="{points}" {pen}/><path d="M95 {44 + 18 * place}h24" {pen}/>'
              f'<text x="125" y="{48 + 18 * place}">{name}</text>')
    print("</svg>")


if __name__ == "__main__":
    main()
