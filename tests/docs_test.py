"""Runs the commands in the ```console blocks of the README and the docs.

A page's commands share a scratch folder. The lines shown under a command must be in its output, in order;
"..." stands for any text. A command that ends with an exit code other than 0 must have its output shown.
"""
import os
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from command_case import COMMAND, ROOT, CommandCase

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("docs/proofs/*.md"))]


def examples(page):
    for block in re.findall(r"^```console\n(.*?)^```", page.read_text(), re.S | re.M):
        for example in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.M)[1:]:
            command, *shown = example.splitlines()
            yield command, shown


class Docs(CommandCase):
    def test_commands_print_what_is_shown(self):
        count = 0
        for page in PAGES:
            folder = self.folder / page.relative_to(ROOT)
            for name in ("corpora", "docs/examples"):
                shutil.copytree(ROOT / name, folder / name)
            (folder / "scripts").mkdir()
            (folder / "scripts/run").symlink_to(COMMAND)
            for command, shown in examples(page):
                with self.subTest(page=page.name, command=command):
                    done = subprocess.run(
                        ["bash", "-c", command],
                        cwd=folder,
                        text=True,
                        stdout=subprocess.PIPE,
                        stderr=subprocess.STDOUT,
                        stdin=subprocess.DEVNULL,
                        env={
                            **os.environ,
                            "NODE_PATH": str(ROOT / "tests/js/node_modules"),
                            "PATH": f"{Path(COMMAND).parent}:/usr/bin:/bin",
                        },
                    )
                    self.assertIn(done.returncode, (0, 1, 2, 3) if shown else (0,), done.stdout)
                    rest = done.stdout
                    for piece in (piece.strip() for line in shown for piece in line.split("...")):
                        self.assertIn(piece, rest)
                        rest = rest.partition(piece)[2] if piece else rest
                    count += 1
        self.assertGreater(count, 20)

    def test_every_registry_entry_is_in_the_docs(self):
        listed = self.json("list", "--json")
        for kind, page in [
            ("drawers", "drawers"),
            ("classes", "drawers"),
            ("claims", "claims"),
            ("measures", "claims"),
            ("parameters", "claims"),
            ("formats", "formats"),
            ("layouts", "layouts"),
        ]:
            text = (ROOT / f"docs/{page}.md").read_text()
            for entry in listed[kind]:
                name = entry["name"]
                # A layout's name may go on with an algorithm, as in `elk:layered`.
                self.assertTrue(f"`{name}`" in text or f"`{name}:" in text, f"docs/{page}.md lacks `{name}`")

    def test_the_citation_names_this_version(self):
        cited = re.search(r"^version: (.+)$", (ROOT / "CITATION.cff").read_text(), re.M)[1]
        self.assertIn(cited, self.call("--version").stdout.split())


if __name__ == "__main__":
    unittest.main()
