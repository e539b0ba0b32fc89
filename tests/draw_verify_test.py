"""draw, verify, inspect and list."""
import json
import os
import unittest

from command_case import CORPORA, CommandCase, table

K5 = "".join(f"{a} {b}\n" for a in "abcde" for b in "abcde" if a < b)
SMALL_MACHINE = "ulimit -s 8192 -v 2000000"


class Verify(CommandCase):
    def test_known_drawings_on_both_engines(self):
        rows = table(CORPORA / "drawings/expected.tsv")
        self.assertEqual(len(rows), len(list(CORPORA.glob("drawings/*.json"))))
        for name, planar, one_planar, crossings in rows:
            for engine in ("sweep", "arrangement"):
                with self.subTest(name=name, engine=engine):
                    report = self.json(
                        "verify",
                        CORPORA / "drawings" / name,
                        "--json",
                        "--engine",
                        engine,
                        "--claim",
                        "planar",
                        "--claim",
                        "one-planar",
                        code=int(planar != "true"),
                    )
                    self.assertEqual(
                        [claim["verdict"] for claim in report["claims"]],
                        ["holds" if cell == "true" else "fails" for cell in (planar, one_planar)],
                    )
                    self.assertEqual(str(report["measures"].get("crossings", "-")), crossings)

    def test_witness_is_exact_and_in_the_users_names(self):
        nodes = [
            {"id": name, "x": x, "y": y} for name, x, y in [("a", 0, 0), (7, 2, 1), ("c", 1, 0), ("d", 1, 2)]
        ]
        edges = [{"source": "a", "target": 7}, {"source": "c", "target": "d"}]
        report = self.json("verify", self.save("d.json", {"nodes": nodes, "edges": edges}), "--json", code=1)
        self.assertEqual(
            report["claims"][0]["witness"],
            {"kind": "crossing", "edges": [["a", 7], ["c", "d"]], "point": [1, "1/2"]},
        )

    def test_exit_codes(self):
        sound = CORPORA / "drawings/control_ok.json"
        self.call("verify", sound, "--claim", "1/0 < 1", code=3)
        self.call("verify", sound, "--claim", "1/0 < 1", "--claim", "n < 0", code=1)
        self.assertIn("planar", self.refusal("verify", sound, "--claim", "plane"))
        self.assertIn("missing.json", self.refusal("verify", "missing.json"))
        self.refusal("verify", "-", stdin="a b\n")
        self.refusal("verify", sound, "--no-such-flag")

    def test_decimals_and_doubles_differ(self):
        path = CORPORA / "drawings/decimal_on_edge.json"
        self.assertIn("vertex-on-edge", self.call("verify", path, code=1).stdout)
        self.call("verify", path, "--numbers", "binary64")


class Draw(CommandCase):
    def test_every_drawer_writes_a_file_that_verifies_alone(self):
        for drawer in self.json("list", "--json")["drawers"]:
            with self.subTest(drawer=drawer["name"]):
                self.call("generate", drawer["classes"][0], "-n", 12, "-o", "g.json")
                self.call("draw", "g.json", "--drawer", drawer["name"], "--time-limit", 0.3, "-o", "d.json")
                self.call("verify", "d.json", "--graph", "g.json", "--engine", "arrangement")

    def test_refusal_names_the_obstruction_and_keeps_the_old_file(self):
        self.save("out.json", "old")
        self.assertIn("K5", self.refusal("draw", "-", "-o", "out.json", stdin=K5))
        self.assertIn("cycle", self.refusal("draw", "-", "--drawer", "tree-ratio", stdin="a b\nb c\nc a\n"))
        self.assertEqual(os.listdir(self.folder), ["out.json"])
        self.assertEqual((self.folder / "out.json").read_text(), "old")

    def test_a_failed_write_keeps_the_old_file(self):
        self.call("generate", "tree", "-n", 3000, "-o", "g.json")
        self.save("out.json", "old")
        self.assertIn("out.json", self.refusal("draw", "g.json", "-o", "out.json", before="ulimit -f 8"))
        self.assertEqual(sorted(os.listdir(self.folder)), ["g.json", "out.json"])
        self.assertEqual((self.folder / "out.json").read_text(), "old")

    def test_repeats_and_loops_are_merged_with_a_warning(self):
        done = self.call("draw", "-", stdin="a b\nb a\nb b\n")
        self.assertEqual(len(json.loads(done.stdout)["edges"]), 1)
        self.assertIn("merged 1 repeated edge and dropped 1 loop", done.stderr)

    def test_a_line_for_each_graph(self):
        lines = self.call("draw", "-", stdin="Bw\nD~{\nA_\n", code=2).stdout.splitlines()
        self.assertEqual([len(json.loads(line).get("nodes", [])) for line in lines], [3, 0, 2])

    def test_deep_input_on_a_small_stack(self):
        depth = 200000
        self.save("deep.nwk", "(" * depth + "a" + ",b)" * depth + ";")
        self.call("draw", "deep.nwk", "-o", "/dev/null", before=SMALL_MACHINE)
        self.assertIn(
            "memory", self.refusal("draw", "deep.nwk", "--drawer", "tree-kary", before=SMALL_MACHINE)
        )

    def test_inspect(self):
        line = self.json("inspect", "-", "--json", stdin="a b\nb c\nc a\nc d\nd a\n")
        self.assertEqual((line["n"], line["m"], line["parameters"]["ud"]), (4, 5, 1))
        self.assertIn("maximal-outerplanar", line["classes"])
        self.assertNotIn("forest", line["classes"])


class Saved(CommandCase):
    def test_files_of_every_release_still_open(self):
        for folder in sorted(CORPORA.glob("releases/*")):
            drawings = (folder / "drawings.jsonl").read_text().splitlines()
            again = self.call("convert", folder / "drawings.jsonl").stdout.splitlines()
            self.assertEqual([json.loads(line) for line in again], [json.loads(line) for line in drawings])
            self.call("verify", folder / "drawings.jsonl")
            merged = self.json("merge", *sorted(folder.glob("shard-*.json")), "--json", code=1)
            for key, value in json.loads((folder / "merged.json").read_text()).items():
                if key != "report_version":
                    self.assertEqual(merged[key], value)
        self.assertLessEqual({"0.1", "0.2"}, {folder.name for folder in CORPORA.glob("releases/*")})


if __name__ == "__main__":
    unittest.main()
