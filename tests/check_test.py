"""generate, check, merge and bounds."""
import csv
import json
import os
import signal
import subprocess
import unittest
from pathlib import Path

import networkx
from command_case import COMMAND, CommandCase

FALSE_BOUND = ["check", "--drawer", "tree-ratio", "--claim", "max_degree <= 8", "--json"]


def shell(command, **options):
    return subprocess.run(command, shell=True, capture_output=True, text=True, check=True, **options).stdout


def at_three_edges(action):
    """A sound outside drawer of trees, but for what it does on three edges or more."""
    return (
        f'g=$(cat); if [ "$(echo "$g" | grep -o source | wc -l)" -ge 3 ]; then {action}; '
        f'else echo "$g" | "{COMMAND}" draw - --drawer tree-ratio 2>/dev/null; fi'
    )


class Generate(CommandCase):
    def test_lists_equal_those_of_nauty(self):
        for name, n, theirs in [
            ("tree", 12, "nauty-gentreeg -q 12"),
            ("planar", 7, "nauty-geng -q 7 | nauty-planarg -q"),
            ("any", 6, "nauty-geng -q 6"),
            ("connected", 6, "nauty-geng -qc 6"),
            ("bipartite", 8, "nauty-geng -qb 8"),
            ("outerplanar", 7, "nauty-geng -q 7 | nauty-addptg -qc | nauty-planarg -q"),
        ]:
            with self.subTest(name=name):
                ours = self.call("generate", name, "-n", n, "--all", "--to", "graph6").stdout
                if name == "outerplanar":  # exactly the graphs whose cone is planar
                    ours = shell("nauty-addptg -qc", input=ours)
                self.assertEqual(
                    sorted(shell("nauty-labelg -qg", input=ours).split()),
                    sorted(shell(theirs + " | nauty-labelg -qg").split()),
                )

    def test_exhaustive_counts(self):
        self.assertEqual(
            self.json("check", "--drawer", "tree-ratio", "--class", "tree", "--exhaustive", 12, "--json")[
                "cases"
            ],
            987,
        )

    def test_directed_classes_are_listed_in_every_orientation(self):
        for name, n, count in [("rooted-tree", 8, 115), ("dag", 5, 302)]:  # OEIS A000081 and A003087
            self.assertEqual(len(self.call("generate", name, "-n", n, "--all").stdout.splitlines()), count)

    def test_labellings_and_orientations(self):
        run = ["check", "--drawer", "tree-ratio", "--min-n", 5, "--exhaustive", 5, "--json", "--class"]
        for words, count in [  # Cayley's formula
            (["tree", "--labellings", "all"], 5**3),
            (["rooted-tree", "--labellings", "all"], 5**4),
            (["tree", "--labellings", "all", "--orientations", "all"], 5**3 * 2**4),
            (["tree", "--labellings", 7, "--orientations", 2], 3 * 7 * 2),
        ]:
            self.assertEqual(self.json(*run, *words)["cases"], count)

    def test_the_general_classes_agree_with_networkx(self):
        text = "".join(
            self.call("generate", name, "-n", 7, "--count", 40, "--directed").stdout
            for name in ("any", "dag", "rooted-tree", "bipartite")
        )
        text += '{"directed": true, "nodes": [0, 1], "edges": [[0, 1], [1, 0]]}\n'
        profiles = self.call("inspect", "-", "--json", stdin=text).stdout.splitlines()
        for line, profile in zip(text.splitlines(), profiles, strict=True):
            document = json.loads(line)
            graph = networkx.empty_graph(len(document["nodes"]), networkx.DiGraph)
            graph.add_edges_from(e.values() if isinstance(e, dict) else e for e in document["edges"])
            for name, test in [
                ("dag", networkx.is_directed_acyclic_graph),
                ("rooted-tree", networkx.is_arborescence),
                ("bipartite", networkx.is_bipartite),
                ("connected", networkx.is_weakly_connected),
            ]:
                self.assertEqual(name in json.loads(profile)["classes"], test(graph), f"{name}: {line}")
        self.assertNotIn("dag", self.json("inspect", "-", "--json", stdin="a b\n")["classes"])

    def test_a_seed_fixes_the_graph(self):
        first, again, other = (
            self.call("generate", "planar", "-n", 30, "--seed", s).stdout for s in (5, 5, 6)
        )
        self.assertEqual(first, again)
        self.assertNotEqual(first, other)


class Check(CommandCase):
    def test_a_counterexample_is_least_saved_and_replayed(self):
        report = self.json(*FALSE_BOUND, "--jobs", 1, code=1)
        self.assertEqual(report, self.json(*FALSE_BOUND, "--jobs", 5, code=1))
        example = report["counterexample"]
        self.assertEqual((len(example["graph"]["nodes"]), len(example["graph"]["edges"])), (10, 9))
        self.assertIn("<svg", (self.folder / example["picture"]).read_text())
        self.call("verify", example["file"], code=1)
        replay = subprocess.run(
            example["replay"], shell=True, cwd=self.folder, capture_output=True, text=True
        )
        self.assertEqual(replay.returncode, 1)
        self.assertIn("max_degree <= 8", replay.stdout)

    def test_each_mishap_has_its_message_and_is_shrunk(self):
        for claim, action in [
            ("crash", "kill -SEGV $$"),
            ("crash", "exit 7"),
            ("endless-output", "yes"),
            ("bad-output", "echo '{'"),
            ("hang", "sleep 600 & echo $! >> sleepers; wait"),
            ("same-graph", """echo '{"nodes": [{"id": 0, "x": 0, "y": 0}], "edges": []}'"""),
        ]:
            with self.subTest(action=action):
                example = self.json(
                    "check",
                    "--exec",
                    at_three_edges(action),
                    "--class",
                    "tree",
                    "--max-n",
                    6,
                    "--json",
                    "--time-limit",
                    2 if claim == "hang" else 60,
                    code=1,
                )["counterexample"]
                self.assertEqual((example["claim"], len(example["graph"]["nodes"])), (claim, 4))
        for pid in (self.folder / "sleepers").read_text().split():
            status = Path(f"/proc/{pid}/status")
            self.assertTrue(not status.exists() or "zombie" in status.read_text())

    def test_a_sound_checker_passes_and_a_lax_one_fails(self):
        self.call("check", "--checker", f'"{COMMAND}" verify -', "--cases", 60)
        lax = self.json("check", "--checker", f'"{COMMAND}" verify - --claim one-planar', "--json", code=1)
        self.assertEqual(len(lax["counterexample"]["drawing"]["nodes"]), 4)

    def test_a_stream_as_input(self):
        graphs = shell("nauty-geng -qc 6")
        report = self.json("check", "--drawer", "planar-shift", "--input", "-", "--json", stdin=graphs)
        self.assertEqual((report["cases"], report["skipped"]), (99, 13))

    def test_shards_under_gnu_parallel(self):
        run = "check --drawer planar-shift --exhaustive 6 --json"
        shell(
            f"parallel --will-cite '\"$CERTIDRAW\" {run} --shard {{}}/3 > s{{}}.json' ::: 0 1 2",
            cwd=self.folder,
            env={**os.environ, "CERTIDRAW": COMMAND, "PARALLEL_HOME": str(self.folder)},
        )
        self.assertEqual(
            self.json("merge", "s2.json", "s0.json", "s1.json", "--json"), self.json(*run.split())
        )
        self.assertIn("missing", self.refusal("merge", "s0.json", "s2.json"))
        self.assertRegex(self.refusal("merge", "s0.json", "s1.json", "s1.json", "s2.json"), "repeated|twice")
        self.save("other.json", self.call(*run.split(), "--claim", "n < 9", "--shard", "2/3").stdout)
        self.refusal("merge", "s0.json", "s1.json", "other.json")

    def test_an_interrupt_leaves_a_valid_report(self):
        with subprocess.Popen(
            [COMMAND, "check", "--drawer", "tree-ratio", "--cases", str(10**12), "--json"],
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            cwd=self.folder,
        ) as run:
            self.assertIn("cases", run.stderr.readline())
            run.send_signal(signal.SIGINT)
            report = json.loads(run.communicate()[0])
        self.assertEqual((run.returncode, report["ok"], report["interrupted"]), (3, False, True))
        self.assertGreater(report["cases"], 0)


class Bounds(CommandCase):
    RUN = ["bounds", "--drawer", "outer-umbrella", "--class", "maximal-outerplanar", "--measure", "rows"]

    def test_table_csv_and_page(self):
        self.call(
            *self.RUN,
            "--lower",
            "ud + 1",
            "--upper",
            "2*ud + 1",
            "--sizes",
            "8,32",
            "--search",
            50,
            "--csv",
            "b.csv",
            "--html",
            "b.html",
        )
        rows = list(csv.DictReader((self.folder / "b.csv").read_text().splitlines()))
        self.assertEqual([row["n"] for row in rows], ["8", "32"])
        for row in rows:
            values = [float(row[key]) for key in ("least", "median", "worst", "upper")]
            self.assertEqual(values, sorted(values))
        page = (self.folder / "b.html").read_text()
        self.assertIn("<svg", page)
        self.assertNotRegex(page, r"(src|href)=\"(?!#|data:)")

    def test_a_false_bound_fails(self):
        self.call(*self.RUN, "--upper", "3", "--sizes", "64", code=1)


if __name__ == "__main__":
    unittest.main()
