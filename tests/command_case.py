"""What the tests of the command share: each runs in a scratch folder of its own."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any, Optional

ROOT = Path(__file__).resolve().parent.parent
CORPORA = ROOT / "corpora"
COMMAND = os.environ.get("CERTIDRAW", str(ROOT / "build" / "certidraw"))


class CommandCase(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def save(self, name: str, content: Any) -> str:
        """Writes bytes, text, or anything else as JSON, and gives the name back."""
        if not isinstance(content, (bytes, str)):
            content = json.dumps(content)
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def call(
        self, *words: object, stdin: str = "", code: Optional[int] = 0, before: str = ""
    ) -> "subprocess.CompletedProcess[str]":
        """Runs the command, after the shell commands `before`, and requires its exit code."""
        done = subprocess.run(
            ["sh", "-c", before + '\nexec "$@"', "sh", COMMAND, *map(str, words)],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            cwd=self.folder,
        )
        if code is not None:
            self.assertEqual(done.returncode, code, f"{words}\n{done.stdout[:2000]}{done.stderr}")
        return done

    def json(self, *words: object, stdin: str = "", code: Optional[int] = 0) -> Any:
        return json.loads(self.call(*words, stdin=stdin, code=code).stdout)

    def refusal(self, *words: object, stdin: str = "", before: str = "") -> str:
        return self.call(*words, stdin=stdin, code=2, before=before).stderr


def table(path: Path) -> list[list[str]]:
    return [line.split("\t") for line in path.read_text().splitlines()[1:]]
