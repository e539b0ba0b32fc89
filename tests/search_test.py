"""planar-ratio and --polish from the command line."""
import json
import signal
import subprocess
import unittest

from command_case import COMMAND, CORPORA, CommandCase

OCTAHEDRON = CORPORA / "examples" / "contest.json"
SEARCH = ["--drawer", "planar-ratio"]


class Contest(CommandCase):
    def measures(self, name):
        return self.json("verify", name, "--json")["measures"]

    def test_the_answer_has_the_form_that_the_contest_asks_for(self):
        given = json.loads(OCTAHEDRON.read_text())
        answer = self.json("draw", OCTAHEDRON, *SEARCH, "--iterations", 300)
        for limit in ("width", "height", "bends"):
            self.assertEqual(answer[limit], given[limit])
        self.assertEqual([node["id"] for node in answer["nodes"]], [node["id"] for node in given["nodes"]])
        bends = [edge.pop("bends", []) for edge in answer["edges"]]
        self.assertEqual(answer["edges"], given["edges"])
        self.assertEqual(max(map(len, bends)), 1)
        for point in sum(bends, answer["nodes"]):
            for value in (point["x"], point["y"]):
                self.assertIs(type(value), int)
                self.assertIn(value, range(13))

    def test_a_seed_and_iterations_repeat_and_the_objective_counts(self):
        run = ["draw", OCTAHEDRON, *SEARCH, "--iterations", 1000, "--seed", 5]
        first = self.call(*run).stdout
        self.assertEqual(self.call(*run).stdout, first)
        self.call(*run, "--objective", "length_ratio", "-o", "2021.json")
        self.assertLess(
            self.measures("2021.json")["length_ratio"],
            self.measures(self.save("2022.json", first))["length_ratio"],
        )

    def test_an_interrupt_writes_the_best_drawing_so_far(self):
        with subprocess.Popen(
            [COMMAND, "draw", OCTAHEDRON, *SEARCH, "--time-limit", "10000", "-o", "best.json"],
            stderr=subprocess.PIPE,
            text=True,
            cwd=self.folder,
        ) as run:
            progress = run.stderr.readline()
            run.send_signal(signal.SIGINT)
            run.communicate()
        self.assertEqual(run.returncode, 0)
        shown = float(progress.partition(" s: ratio ")[2].partition(";")[0])
        self.assertLessEqual(self.measures("best.json")["ratio"], shown + 1e-4)

    def test_without_a_drawing_nothing_is_written(self):
        self.save("tight.json", {**json.loads(OCTAHEDRON.read_text()), "width": 2, "height": 1})
        done = self.call("draw", "tight.json", *SEARCH, "--time-limit", 0.05, "-o", "answer.json", code=3)
        self.assertIn("found no plane drawing", done.stderr)
        self.assertFalse((self.folder / "answer.json").exists())

    def test_polishing_lowers_the_ratio_under_the_same_claims(self):
        run = ["draw", OCTAHEDRON, "--drawer", "planar-shift"]
        plain, polished = self.json(*run), self.json(*run, "--polish")
        self.assertEqual(polished["claims"], plain["claims"])
        self.assertLess(
            self.measures(self.save("polished.json", polished))["ratio"],
            self.measures(self.save("plain.json", plain))["ratio"],
        )

    def test_search_options_need_a_search(self):
        self.assertIn("--polish", self.refusal("draw", OCTAHEDRON, "--iterations", 5))


if __name__ == "__main__":
    unittest.main()
