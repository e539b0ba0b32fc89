"""The folders of the C++ code include each other one way only, as docs/architecture.md describes.

Tests are left out: a test may use whatever lies above the code that it tests.
"""
import graphlib
import re
import tempfile
import unittest
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent

# A folder may include those of its own top folder, and those of a lower layer.
LAYERS = {"verifier": 0, "src": 1, "properties": 2, "fuzz": 3, "cli": 3, "python": 3, "bench": 3}

# Where the compiler looks for a header that is not beside the file that includes it.
INCLUDE_ROOTS = ["verifier/core", "verifier/api", "src/api", "properties/api", *LAYERS]

INCLUDE = re.compile(r'^\s*#\s*include\s*(?:"([^"]+)"|<([^>]+)>)', re.MULTILINE)


class Include(NamedTuple):
    source: Path
    header: Path  # from the root if it is ours, and else as it is written
    is_ours: bool

    def __str__(self):
        return f"{self.source} includes {self.header}"


def read_includes(root):
    root = root.resolve()
    sources = [path for top in LAYERS for path in sorted((root / top).rglob("*.[ch]pp"))]
    for source in (path for path in sources if not path.stem.endswith("_test")):
        for quoted, bracketed in INCLUDE.findall(source.read_text()):
            name = quoted or bracketed
            folders = ([source.parent] if quoted else []) + [root / folder for folder in INCLUDE_ROOTS]
            found = next((folder / name for folder in folders if (folder / name).is_file()), None)
            if quoted and not found:
                raise FileNotFoundError(f"{source} includes {name}, which is in none of INCLUDE_ROOTS")
            header = found.resolve().relative_to(root) if found else Path(name)
            yield Include(source.relative_to(root), header, is_ours=bool(found))


def folder_cycle(includes):
    """One #include for each step of a cycle of folders, or an empty list if there is no cycle."""
    included = defaultdict(dict)
    for include in includes:
        if include.is_ours and include.header.parent != include.source.parent:
            included[include.source.parent].setdefault(include.header.parent, include)
    try:
        graphlib.TopologicalSorter(included).prepare()
    except graphlib.CycleError as error:
        folders = error.args[1]
        return [str(included[upper][lower]) for lower, upper in zip(folders, folders[1:])]
    return []


def against_the_layers(includes):
    def is_allowed(source, header):
        return header == source or LAYERS[header] < LAYERS[source]

    return [
        str(include)
        for include in includes
        if include.is_ours and not is_allowed(include.source.parts[0], include.header.parts[0])
    ]


def beyond_the_core(includes):
    def is_allowed(include):
        if include.is_ours:
            return include.header.is_relative_to("verifier/core")
        return "cadical" not in str(include.header).lower()

    return [
        str(include)
        for include in includes
        if include.source.is_relative_to("verifier/core") and not is_allowed(include)
    ]


class Structure(unittest.TestCase):
    maxDiff = None

    @classmethod
    def setUpClass(cls):
        cls.includes = list(read_includes(ROOT))

    def test_every_layer_is_read(self):
        self.assertEqual({each.source.parts[0] for each in self.includes if each.is_ours}, set(LAYERS))

    def test_the_folders_form_no_cycle(self):
        self.assertEqual(folder_cycle(self.includes), [])

    def test_no_layer_includes_a_higher_one(self):
        self.assertEqual(against_the_layers(self.includes), [])

    def test_the_core_needs_neither_optimality_nor_a_sat_solver(self):
        self.assertEqual(beyond_the_core(self.includes), [])


class PlantedFaults(unittest.TestCase):
    def includes(self, files):
        with tempfile.TemporaryDirectory() as folder:
            for name, header in files.items():
                path = Path(folder, name)
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(f"#include {header}\n")
            return list(read_includes(Path(folder)))

    def test_a_cycle_of_folders_is_found_though_the_files_form_none(self):
        files = {
            "src/io/write.cpp": '"render/scene.hpp"',
            "src/render/scene.hpp": '"../text/text.hpp"',
            "src/text/text.hpp": "<string>",
            "src/io/files.hpp": "<string>",
            "src/text/text_test.cpp": '"io/files.hpp"',
        }
        self.assertEqual(folder_cycle(self.includes(files)), [])
        self.assertCountEqual(
            folder_cycle(self.includes({**files, "src/text/text.cpp": '"io/files.hpp"'})),
            [
                "src/io/write.cpp includes src/render/scene.hpp",
                "src/render/scene.hpp includes src/text/text.hpp",
                "src/text/text.cpp includes src/io/files.hpp",
            ],
        )

    def test_the_verifier_may_include_nothing_else_of_ours(self):
        files = {"verifier/api/verify.cpp": "<certidraw/draw.hpp>", "src/api/certidraw/draw.hpp": "<string>"}
        self.assertEqual(
            against_the_layers(self.includes(files)),
            ["verifier/api/verify.cpp includes src/api/certidraw/draw.hpp"],
        )

    def test_the_core_may_include_neither_optimality_nor_cadical(self):
        files = {
            "verifier/core/claims/named.cpp": '"optimality/rows.hpp"',
            "verifier/core/claims/search.cpp": "<cadical.hpp>",
            "verifier/optimality/rows.hpp": "<cadical.hpp>",
        }
        self.assertEqual(
            beyond_the_core(self.includes(files)),
            [
                "verifier/core/claims/named.cpp includes verifier/optimality/rows.hpp",
                "verifier/core/claims/search.cpp includes cadical.hpp",
            ],
        )


if __name__ == "__main__":
    unittest.main()
