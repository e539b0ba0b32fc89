"""No "holds" that checked nothing: programs that cheat, and checkers with planted faults."""
import json
import shlex
import shutil
import subprocess
import sys
import unittest

from command_case import COMMAND, CORPORA, CommandCase, table

PYTHON = f"{sys.executable} -SE"  # starts in a third of the time
ROW = "for i, v in enumerate(d['nodes']): v['x'], v['y'] = i, 0"
PARABOLA = "for i, v in enumerate(d['nodes']): v['x'], v['y'] = i, i * i"


def path(n, **more):
    return {"nodes": [{"id": v} for v in range(n)], "edges": [[v, v + 1] for v in range(n - 1)], **more}


class CheckingCase(CommandCase):
    def setUp(self):
        super().setUp()
        shutil.copytree(CORPORA / "checking", self.folder, dirs_exist_ok=True)

    def program(self, *lines):
        """The options for a drawer that runs these lines on each document d."""
        body = "".join(f"    {line}\n" for line in lines)
        start = "import json, os, sys\nfor count, line in enumerate(sys.stdin):\n    d = json.loads(line)\n"
        self.save("program.py", f"{start}{body}    print(json.dumps(d), flush=True)\n")
        return ["--exec", f"{PYTHON} program.py", "--persistent"]

    def cheat(self, way):
        return ["--exec", f"{PYTHON} cheat.py {way}", "--persistent", "--class", "forest", "--cases", 30]

    def failure(self, *words):
        """The counterexample, whose replay must fail in the same way."""
        example = self.json("check", *words, "--json", code=1)["counterexample"]
        again = subprocess.run(
            example["replay"] + " --json", shell=True, cwd=self.folder, capture_output=True
        )
        self.assertEqual(json.loads(again.stdout)["counterexample"]["claim"], example["claim"])
        return example


class Table(CheckingCase):
    def test_each_command_has_its_exit_code(self):
        rows = table(CORPORA / "checking/expected.tsv")
        self.assertEqual(len(rows), 12)
        for arguments, codes, note in rows:
            with self.subTest(arguments=arguments):
                done = self.call(*shlex.split(arguments.replace("python3", PYTHON)), code=None)
                self.assertIn(str(done.returncode), codes.split("|"), f"{note}\n{done.stdout}{done.stderr}")


class TheInputDecides(CheckingCase):
    def test_cheats_fail(self):
        for way, claim in [
            ("own-claims", "planar"),
            ("drop", "same-graph"),
            ("dup", "same-graph"),
            ("route", "planar"),
        ]:
            with self.subTest(way=way):
                self.assertEqual(self.failure(*self.cheat(way))["claim"], claim)

    def test_own_rotations_are_no_model(self):
        example = self.failure(
            *self.cheat("own-rotations"), "--input", "star_rotations.json", "--claim", "embedding"
        )
        self.assertEqual(example["claim"], "embedding")

    def test_a_case_is_not_given_the_embedding_that_the_order_of_its_edges_suggests(self):
        run = [*self.cheat("honest")[:3], "--class", "tree", "--claim", "embedding"]
        for cases in (["--cases", 30], ["--exhaustive", 8]):
            self.assertEqual(self.failure(*run, *cases)["claim"], "embedding")
        self.call("bounds", *run, "--measure", "rows", "--sizes", 12, "--cases", 10, code=1)

    def test_a_planar_case_is_given_rotations(self):
        keeper = [
            "--exec",
            f'"{COMMAND}" draw - --drawer planar-ratio --iterations 1',
            "--class",
            "planar-3-tree",
        ]
        self.call("check", *keeper, "--min-n", 5, "--max-n", 8, "--cases", 4, "--claim", "embedding")

    def test_a_built_in_drawer_is_held_to_the_files_embedding(self):
        run = ["check", "--drawer", "o1p-trapezoid", "--claim", "embedding", "--input", "-", "--min-n", 5]
        star = json.loads((self.folder / "star_rotations.json").read_text())
        codes = set()
        for hub in ([1, 2, 3, 4], [1, 3, 2, 4], [1, 2, 4, 3]):
            star["rotations"][0] = hub
            codes.add(self.call(*run, stdin=json.dumps(star), code=None).returncode)
        self.assertEqual(codes, {0, 1})  # it takes no rotations, so it can match only one of them

    def test_limits_direction_sizes_groups_and_claims_are_the_inputs(self):
        sized = {"nodes": [{"id": v, "width": 5, "height": 5} for v in (0, 1)], "edges": [[0, 1]]}
        grouped = {"nodes": [{"id": 0, "group": "g"}, {"id": 1}], "edges": [], "groups": [{"id": "g"}]}
        frame = "d['groups'] = [{'id': 'g', 'x': 0, 'y': 0, 'width': 9, 'height': 9}]"
        for claim, graph, *lines in [
            ("contest", path(3, width=1, height=1, bends=0), "d['width'] = 9"),
            ("flows-left", path(2, directed=True), "d['edges'] = [[1, 0]] if d['edges'] else []"),
            ("nodes-apart", sized, "for v in d['nodes']: v['width'] = v['height'] = 0.5"),
            ("nodes-apart", sized, "for v in d['nodes']: v.pop('width', 0), v.pop('height', 0)"),
            ("contained", grouped, frame, "for v in d['nodes']: v['group'] = 'g'"),
        ]:
            with self.subTest(claim=claim, lines=lines):
                run = [*self.program(ROW, *lines), "--input", self.save("g.json", graph), "--claim", claim]
                self.assertEqual(self.failure(*run, "--min-n", len(graph["nodes"]))["claim"], claim)
        task = self.save("task.json", path(3, claims=["rows >= 2"]))
        example = self.failure(*self.program(ROW, "d['claims'] = ['grid']"), "--input", task, "--min-n", 3)
        self.assertEqual(example["claim"], "rows >= 2")

    def test_dropped_loops_are_another_graph(self):
        drop = "d['edges'] = [e for e in d['edges'] if e['source'] != e['target']]"
        example = self.failure(*self.program(PARABOLA, drop), "--loops", "--claim", "grid")
        self.assertEqual(
            (example["claim"], example["graph"]["edges"]), ("same-graph", [{"source": 0, "target": 0}])
        )


class Summaries(CheckingCase):
    def test_they_name_the_claims(self):
        self.assertIn(
            "checked: same-graph, finite, planar\n", self.call("check", *self.cheat("honest")).stdout
        )
        self.assertIn("ratio <=", self.call("check", "--drawer", "tree-ratio", "--cases", 5).stdout)
        study = self.call(
            "bounds", *self.cheat("honest"), "--measure", "rows", "--upper", "n", "--claim", "grid"
        )
        self.assertIn("checked: same-graph, finite, grid, rows <= n\n", study.stdout)

    def test_warnings_are_passed_on(self):
        idle = self.call("check", *self.cheat("origin"), "--claim", "n >= 0")
        self.assertIn("no claim concerns the geometry", idle.stderr)
        self.assertIn("grid", self.call("check", *self.cheat("shrunk"), "--claim", "rows <= 2").stderr)
        self.assertIn(
            "grid", self.call("bounds", *self.cheat("shrunk"), "--measure", "area", "--upper", 4).stderr
        )
        odd = self.program(PARABOLA, "for v in d['nodes']: v.update(width=0.1, height=0.1, shape='cloud')")
        report = self.json("check", *odd, "--class", "tree", "--cases", 5, "--claim", "straight", "--json")
        self.assertIn("cloud", " ".join(report["warnings"]))

    def test_a_run_of_excused_cases_is_undecided(self):
        never = "rows <= 1/(n - n)"
        self.assertIn(
            "no others",
            self.call("check", "--drawer", "tree-ratio", "--max-n", 2, "--claim", never, code=3).stdout,
        )
        self.call(
            "bounds",
            "--drawer",
            "tree-ratio",
            "--sizes",
            2,
            "--measure",
            "rows",
            "--upper",
            "1/(n - n)",
            code=3,
        )

    def test_a_run_that_skips_all_but_tiny_graphs_does_not_hold(self):
        unfit = ["--drawer", "tree-ratio", "--class", "planar-3-tree", "--cases", 20]
        self.assertIn("none on 3 or more vertices", self.call("check", *unfit, code=3).stdout)
        self.assertIn("n = 9", self.refusal("bounds", *unfit, "--measure", "rows", "--sizes", "2,9"))
        second = ["--with-drawer", "tree-ratio", "--measure", "n"]
        self.call("compare", *self.cheat("drop")[:3], "--class", "tree", "--cases", 20, *second, code=3)
        self.assertIn("nothing was compared", self.refusal("compare", *unfit[:2], *second, "--input", "-"))

    def test_an_empty_folder_is_refused(self):
        said = self.refusal("bounds", "--layout", "graphviz:dot", "--measure", "rows", "--library", "")
        self.assertIn("--library has an empty value", said)

    def test_an_empty_bound_is_none_as_in_0_1_but_gets_a_warning(self):
        for option in ("--lower", "--upper"):
            done = self.call("bounds", "--drawer", "tree-ratio", "--measure", "n", "--max-n", 8, option, "")
            self.assertIn(f"{option} has an empty value, and so sets no bound", done.stderr)

    def test_a_collapsed_layout_does_not_pass_in_silence(self):
        other = ["--with-exec", f"{PYTHON} cheat.py origin", "--measure", "area"]
        for run in (
            ["check", *self.cheat("origin"), "--claim", "proper_crossings == 0"],
            ["compare", *self.cheat("honest"), *other],
        ):
            self.assertIn("two nodes on one point", self.call(*run).stderr)
        self.assertEqual(self.call("check", *self.cheat("honest")).stderr, "")

    def test_a_warning_is_given_once_whatever_its_witness(self):
        wide = self.program(PARABOLA, "for v in d['nodes']: v.update(width=50, height=50)")
        report = self.json("check", *wide, "--class", "tree", "--max-n", 3, "--cases", 30, "--json")
        self.assertEqual(sum("count as points" in warning for warning in report["warnings"]), 1)

    def test_a_program_that_never_works_is_no_counterexample(self):
        for command in (
            ["check", "--exec"],
            ["check", "--checker"],
            ["bounds", "--measure", "rows", "--cases", 1, "--exec"],
        ):
            self.assertRegex(self.refusal(*command, f"{PYTHON} missing.py"), "never worked.*missing.py")
        self.assertEqual(list(self.folder.glob("counterexample*")), [])

    def test_a_stray_line_is_shown(self):
        done = self.call("check", *self.program(ROW, "print('Loading layout engine v2')"), code=1)
        self.assertIn("'Loading layout engine v2'", done.stdout)
        self.assertIn("never worked", done.stderr)

    def test_a_crash_of_node_shows_its_error(self):
        self.save("crash.js", "function lay(d) { return d.nodes.length.x.y }\nlay({nodes: []})")
        self.assertRegex(
            self.refusal("check", "--exec", "node crash.js"), r"TypeError: Cannot read .* at lay \("
        )


class Properties(CheckingCase):
    def test_coordinates_must_be_finite(self):
        for value in ("float('nan')", "float('-inf')", "None"):
            example = self.failure(
                *self.program(PARABOLA, f"for v in d['nodes'][2:]: v['x'] = {value}"), "--claim", "grid"
            )
            self.assertEqual((example["claim"], len(example["graph"]["nodes"])), ("finite", 3))

    def test_determinism(self):
        run = ["--deterministic", "--claim", "grid", "--cases", 20]
        self.call("check", *self.program(PARABOLA), *run)
        self.call("check", "--drawer", "tree-ratio", *run)
        for state in ("count", "os.getpid()"):
            example = self.failure(*self.program(PARABOLA, f"for v in d['nodes']: v['x'] += {state}"), *run)
            self.assertEqual((example["claim"], len(example["graph"]["nodes"])), ("deterministic", 1))

    def test_dot_may_be_sent_to_a_running_program(self):
        for output in ("dot", "json", "plain"):
            run = ["--exec", f"dot -T{output}", "--send", "dot", "--persistent", "--claim", "nodes-apart"]
            self.assertEqual(self.json("check", *run, "--cases", 20, "--min-n", 1, "--json")["cases"], 20)


class Checkers(CheckingCase):
    def checker(self, fault):
        return ["--checker", f"{PYTHON} checker.py {fault} p", "--persistent", "--max-n", 10]

    def test_each_planted_fault_is_found(self):
        self.call("check", *self.checker("none"), "--cases", 400)
        numeric = ["truncate", "int64", "int32", "epsilon", "double", "long-double"]
        for fault in numeric + ["isolated", "vertical", "plus", "edgeless", "zero-length"]:
            with self.subTest(fault=fault):
                example = self.failure(*self.checker(fault), "--cases", 1000 if fault in numeric else 200)
                self.assertRegex(example["claim"], "^wrongly-")
                self.assertLessEqual(len(example["graph"]["nodes"]), 5)

    def test_coordinates_can_be_limited(self):
        self.call("check", *self.checker("int64"), "--coordinates", "integers", "--cases", 300)
        self.call("check", *self.checker("int64"), "--coordinates", "doubles", code=1)

    def test_a_traceback_is_a_crash(self):
        for redirection in ("", "2>&1"):
            example = self.failure("--checker", f"{PYTHON} checker.py throws {redirection}", "--cases", 30)
            self.assertRegex(example["message"], "^crash: .*ZeroDivisionError")


if __name__ == "__main__":
    unittest.main()
