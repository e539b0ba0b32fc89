"""Puts small faults into a copy of verifier/, and reports those that its C++ tests miss.

The sampled mutants are compiled once. Each test case then runs with none of them on, which tells how long it
takes and which mutants it reaches. A mutant is tried only on the cases that reach it, the quickest first.
"""
import argparse
import math
import os
import random
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from mutants import Mutant, find_mutants, rewrite

ROOT = Path(__file__).resolve().parent.parent
FOR_TESTS = re.compile(r"_test\.cpp$|oracle|agreement|samples")
MEMORY_BYTES = 4 << 30
SLOWDOWN = 3  # a case that takes this many times as long, and a second more, counts as stuck


@dataclass(frozen=True)
class Case:
    command: list[str]
    seconds: float
    reached: set[int]


def sample(paths: str, size: int, seed: int) -> dict[int, Mutant]:
    found: list[Mutant] = []
    for file in sorted(ROOT.glob("verifier/**/*.[ch]pp")):
        path = str(file.relative_to(ROOT))
        if re.search(paths, path) and not FOR_TESTS.search(path):
            found += find_mutants(path, file.read_text())
    chosen = random.Random(seed).sample(found, min(size, len(found)))
    print(f"{len(chosen)} of {len(found)} mutants, seed {seed}", flush=True)
    return dict(enumerate(chosen))


def configure(tree: Path, optimise: str) -> None:
    def left_out(folder: str, names: list[str]) -> list[str]:
        builds = [name for name in names if Path(folder) == ROOT and name.startswith("build")]
        return [".git", "node_modules", *builds]

    shutil.copytree(ROOT, tree, symlinks=True, ignore=left_out)
    tests = tree / "cmake/tests.cmake"
    tests.write_text(tests.read_text().replace("-O1", f"-O{optimise}"))
    flags = f"-O{optimise} -w -include {tree}/scripts/mutant_switch.hpp"
    subprocess.run(["cmake", "-S", tree, "-B", tree / "build", "-G", "Ninja", "-DCMAKE_BUILD_TYPE=None",
                    f"-DCMAKE_CXX_FLAGS={flags}"], check=True, stdout=subprocess.DEVNULL)


def blamed(output: str, mutants: dict[int, Mutant]) -> set[int]:
    """The mutants on the lines that a compiler's errors name; or else all in the files that they name."""
    places = re.findall(r"(verifier/[\w/.]+):(\d+):\d+:\s+(?:error|required from here|note: in inst)", output)
    on_lines = {number for number, mutant in mutants.items() if (mutant.path, str(mutant.line)) in places}
    return on_lines or {number for number, mutant in mutants.items() if mutant.path in dict(places)}


def build(tree: Path, mutants: dict[int, Mutant], programs: list[str], jobs: int) -> dict[int, Mutant]:
    """Builds the programs, and gives the mutants that are in them: all but those that do not compile."""
    originals = {mutant.path: (tree / mutant.path).read_text() for mutant in mutants.values()}
    while True:
        for path, source in originals.items():
            text = rewrite(source, {n: mutant for n, mutant in mutants.items() if mutant.path == path})
            if text != (tree / path).read_text():
                (tree / path).write_text(text)
        result = subprocess.run(["ninja", "-C", tree / "build", "-k", "0", "-j", str(jobs), *programs],
                                stdout=subprocess.PIPE, text=True, env={**os.environ, "LC_ALL": "C"})
        if result.returncode == 0:
            return mutants
        broken = blamed(result.stdout, mutants)
        if not broken:
            sys.exit(f"{result.stdout}\nthe build fails, and no mutant is to blame")
        mutants = {number: mutant for number, mutant in mutants.items() if number not in broken}


def passes(command: list[str], tree: Path, variables: dict[str, str], seconds: float | None) -> bool:
    def set_limits() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        if seconds is not None:  # processor time, so that a busy machine kills no mutant
            resource.setrlimit(resource.RLIMIT_CPU, (round(seconds), round(seconds)))

    try:
        result = subprocess.run(command, cwd=tree, env={**os.environ, "RC_PARAMS": "seed=1", **variables},
                                stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, preexec_fn=set_limits,
                                timeout=seconds and 10 * seconds)
    except subprocess.TimeoutExpired:
        return False
    return result.returncode == 0


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def survey_cases(tree: Path, programs: list[str]) -> list[Case]:
    """Runs every test case without a mutant. The quickest come first."""
    log = tree / "build/reached.txt"
    cases = []
    for name in programs:
        program = str(tree / "build/tests" / name)
        counted = subprocess.run([program, "--count"], check=True, stdout=subprocess.PIPE, text=True).stdout
        for index in range(1, int(re.findall(r"filters: (\d+)", counted)[0]) + 1):
            command = [program, f"--first={index}", f"--last={index}", "--abort-after=1"]
            log.write_text("")
            start = processor_seconds()
            if passes(command, tree, {"CERTIDRAW_REACHED": str(log)}, None):
                reached = set(map(int, log.read_text().split()))
                cases.append(Case(command, processor_seconds() - start, reached))
            else:
                print(f"left out, as it fails without a mutant: {name}, case {index}", flush=True)
    return sorted(cases, key=lambda case: case.seconds)


def judge(number: int, cases: list[Case], tree: Path, deadline: float) -> str:
    reaching = [case for case in cases if number in case.reached]
    for case in reaching:
        if time.monotonic() > deadline:
            return "out of time"
        if not passes(case.command, tree, {"CERTIDRAW_MUTANT": str(number)}, SLOWDOWN * case.seconds + 1):
            return "killed"
    return "survived" if reaching else "not reached"


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/mutate", description=__doc__,
                                     formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--seed", type=int, default=1, help="chooses the sample")
    parser.add_argument("--sample", type=int, default=200, help="how many mutants")
    parser.add_argument("--paths", default="verifier/", help="a regular expression for the files to mutate")
    parser.add_argument("--tests", default="_test", help="a regular expression for the test programs")
    parser.add_argument("--seconds", type=float, default=600, help="for trying mutants, after the build")
    parser.add_argument("--slowest", type=float, default=math.inf, help="seconds for any one test case")
    parser.add_argument("--optimise", choices="012", default="0", help="more builds slower and runs faster")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="compilers at once")
    return parser.parse_args()


def main() -> None:
    options = parse_arguments()
    mutants = sample(options.paths, options.sample, options.seed)
    programs = sorted(file.stem for file in ROOT.glob("verifier/**/*_test.cpp")
                      if re.search(options.tests, file.stem))
    if not mutants or not programs:
        sys.exit("--paths leaves no mutant, or --tests no program")
    tally: Counter[str] = Counter()
    with tempfile.TemporaryDirectory(prefix="certidraw-mutate-") as folder:
        tree = Path(folder) / "tree"
        configure(tree, options.optimise)
        compiled = build(tree, mutants, programs, options.jobs)
        cases = [case for case in survey_cases(tree, programs) if case.seconds <= options.slowest]
        print(f"{len(cases)} test cases take {sum(case.seconds for case in cases):.0f} s", flush=True)
        deadline = time.monotonic() + options.seconds
        for number, mutant in mutants.items():
            fate = judge(number, cases, tree, deadline) if number in compiled else "not compiled"
            tally[fate] += 1
            if fate not in ("killed", "out of time"):
                print(f"{fate}: {mutant.path}:{mutant.line}, {mutant.change}", flush=True)
    print(", ".join(f"{fate} {tally[fate]}"
                    for fate in ("killed", "survived", "not reached", "not compiled", "out of time")))


if __name__ == "__main__":
    main()
