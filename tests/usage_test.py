"""What the command says of misspelt names, unused options, invalid documents and a lack of memory."""
import unittest

from command_case import CommandCase

PATH = "a b\nb c\nc d\n"


class Usage(CommandCase):
    def test_a_misspelt_name_gets_the_nearest(self):
        for nearest, words in {
            "verify": ["verfy", "-"],
            "--claim": ["verify", "--clam", "planar", "-"],
            "--json": ["measure", "-", "--jsno"],
            "outer-ratio": ["draw", "-", "--drawer", "outer-ratoi"],
            "polyline": ["draw", "-", "--style", "poliline"],
            "outerplanar": ["generate", "outerplaner", "-n", 3],
            "graphml": ["convert", "-", "--to", "grapml"],
            "shapes": ["verify", "-", "--nodes", "shape"],
            "sweep": ["measure", "-", "--engine", "swep"],
        }.items():
            with self.subTest(nearest):
                self.assertIn(f"did you mean '{nearest}'?", self.refusal(*words, stdin=PATH))

    def test_an_option_gets_a_warning_exactly_where_the_drawer_does_not_declare_it(self):
        for drawer in self.json("list", "--json")["drawers"]:
            options = {"--layer-distance": 50, "--time-limit": 0.1, "--seed": 2}
            graph = self.call("generate", drawer["class"], "-n", 6).stdout
            words = [word for option in options.items() for word in option]
            said = self.call("draw", "-", "--drawer", drawer["name"], *words, stdin=graph, code=None).stderr
            for option in options:
                with self.subTest(drawer=drawer["name"], option=option):
                    self.assertEqual(f"{option} is ignored" in said, option not in drawer["options"])

    def test_a_drawer_that_does_not_declare_the_layer_distance_does_not_use_it(self):
        for drawer in self.json("list", "--json")["drawers"]:
            if "--time-limit" in drawer["options"]:
                continue
            graph = self.call("generate", drawer["class"], "-n", 12).stdout
            near, far = (
                self.json("draw", "-", "--drawer", drawer["name"], "--layer-distance", rows, stdin=graph)
                for rows in (100, 200)
            )
            self.assertEqual(near != far, "--layer-distance" in drawer["options"], drawer["name"])

    def test_a_limit_must_be_whole(self):
        self.save("d.json", {"nodes": [{"id": 0, "x": 0, "y": 0}], "edges": [], "width": 1.5, "height": 4})
        for command in ("verify", "draw", "convert"):
            self.assertIn("must be a whole number, not 1.5", self.refusal(command, "d.json"))

    def test_inspect_and_draw_need_only_the_graph(self):
        for positions in (("0,0,1", "1,0,2"), ("nan,0", "1,0")):
            self.save("g.dot", 'graph { a [pos="%s"]; b [pos="%s"]; a -- b }' % positions)
            self.assertIn("tree", self.json("inspect", "g.dot", "--json")["classes"])
            self.assertIn("planar", self.json("draw", "g.dot")["claims"])
            self.refusal("verify", "g.dot")

    def test_running_out_of_memory_is_a_message_and_an_exit_code(self):
        names = ["g.dot", "g.json", "g.graphml"]
        self.call("generate", "two-tree", "-n", 200_000, *(f"-o{name}" for name in names))
        for name in names:
            for megabytes in (8, 24, 40):
                with self.subTest(name=name, megabytes=megabytes):
                    said = self.refusal("draw", name, before=f"ulimit -d {megabytes * 1024}")
                    self.assertIn("memory", said)


if __name__ == "__main__":
    unittest.main()
