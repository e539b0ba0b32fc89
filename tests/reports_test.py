"""The reports of check, bounds and compare: their schemas, their merging, and those of earlier releases."""
import json
import os
import subprocess
import unittest
from xml.etree import ElementTree

from command_case import CORPORA, ROOT, CommandCase
from document_test import validator

os.environ["NODE_PATH"] = str(ROOT / "tests/js/node_modules")
TWO_FALSE_CLAIMS = [
    "--drawer",
    "tree-ratio",
    "--claim",
    "max_degree <= 4",
    "--claim",
    "m <= 9",
    "--cases",
    60,
]


def geng(*words):
    return subprocess.run(["nauty-geng", "-q", *words], capture_output=True, text=True, check=True).stdout


class Schemas(CommandCase):
    def test_real_output_follows_them(self):
        library = ["--layout", "d3:tree", "--cases", 5, "--jobs", 1]
        for name, words in [
            ("check", ["--drawer", "tree-ratio", "--cases", 5, "--seed", 2**64 - 1]),
            ("check", ["--drawer", "tree-ratio", "--cases", 5, "--claim", "rows <= 1/(n - n)"]),
            ("check", ["--drawer", "tree-ratio", "--input", "-", "--part", "0/2"]),
            ("check", [*TWO_FALSE_CLAIMS, "--keep-going"]),
            ("check", [*library, "--claim", "flows-up"]),
            ("bounds", [*library, "--measure", "ratio", "--lower", 1, "--upper", "1/3"]),
            ("bounds", ["--exec", "echo no", "--measure", "rows", "--sizes", 4, "--cases", 1]),
            ("compare", [*library, "--with-layout", "d3:cluster", "--measure", "ratio"]),
        ]:
            with self.subTest(words=words):
                report = self.json(name, *words, "--json", code=None)
                validator(f"{name}-report").validate(report)
                if name == "compare":
                    validator("check-report").validate(report["report"])
                for part in {"graph", "drawing"} & report.get("counterexample", {}).keys():
                    validator("document").validate(report["counterexample"][part])


class Releases(CommandCase):
    def test_saved_reports_still_merge_to_what_they_gave(self):
        for shards, merged in [
            ("0.1/shard-?.json", "0.1/merged.json"),
            ("0.2/check-shard-?.json", "0.2/check-merged.json"),
            ("0.2/check-part-?.json", "0.2/check-parts-merged.json"),
        ]:
            with self.subTest(merged=merged):
                then = json.loads((CORPORA / "releases" / merged).read_text())
                now = self.json(
                    "merge", *sorted((CORPORA / "releases").glob(shards)), "--json", code=int(not then["ok"])
                )
                self.assertEqual({key: now[key] for key in then}, then)
                validator("check-report").validate(then)

    def test_saved_studies_follow_the_schemas(self):
        for name in ("bounds", "compare"):
            validator(f"{name}-report").validate(
                json.loads((CORPORA / f"releases/0.2/{name}.json").read_text())
            )


class Merging(CommandCase):
    RUN = ["check", "--drawer", "planar-shift", "--input", "-", "--json"]

    def part(self, name, graphs, *words, code=0):
        return self.save(name, self.call(*self.RUN, *words, stdin=graphs, code=code).stdout)

    def test_rates_add_up(self):
        run = ["check", *TWO_FALSE_CLAIMS, "--keep-going", "--json"]
        shards = [
            self.save(f"{i}.json", self.call(*run, "--shard", f"{i}/3", code=1).stdout) for i in range(3)
        ]
        merged = self.json("merge", *shards, "--json", "--junit", "all.xml", code=1)
        self.assertEqual(merged, self.json(*run, code=1))
        self.assertEqual(
            [len(rate["counterexample"]["graph"]["nodes"]) for rate in merged["rates"] if rate["failed"]],
            [6, 11],
        )
        self.assertEqual(ElementTree.parse(self.folder / "all.xml").find("testsuite").get("failures"), "2")

    def test_nautys_shards_with_numbers(self):
        lists = [geng("-c", "6", f"{i}/3") for i in range(3)] + ["", "D~{\n"]  # none, and only K5
        parts = [self.part(f"{i}.json", graphs, "--part", f"{i}/5") for i, graphs in enumerate(lists)]
        whole = self.json("merge", *parts, "--json")
        self.assertEqual((whole["cases"], whole["skipped"], whole["warnings"]), (99, 13 + 1, []))
        self.assertIn("3/5 is missing", self.refusal("merge", *parts[:3], parts[4]))
        self.assertIn(
            "same graphs", self.refusal("merge", *parts[:4], self.part("4.json", lists[0], "--part", "4/5"))
        )

    def test_nautys_shards_without_numbers(self):
        parts = [self.part(f"{i}.json", geng("-c", "6", f"{i}/2")) for i in range(2)] + [
            self.part("none.json", "")
        ]
        done = self.call("merge", *parts)
        self.assertIn("holds on 99 cases", done.stdout)
        self.assertIn("--part", done.stderr)
        self.assertIn("repeated", self.refusal("merge", *parts, parts[0]))
        self.assertIn("killed.json", self.refusal("merge", *parts, self.save("killed.json", "")))
        self.assertIn("nothing was tested", self.refusal("merge", "none.json"))

    def test_an_empty_input_is_not_said_to_hold(self):
        done = self.call(*self.RUN[:-1])
        self.assertNotIn("holds", done.stdout)
        self.assertIn("nothing was tested", done.stderr)


if __name__ == "__main__":
    unittest.main()
