"""The manual's links and the paths that it names lead somewhere, and the README leads to every page."""
import re
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TOP_FOLDERS = "verifier|src|properties|cli|python|fuzz|bench|tests|corpora|docs|scripts|cmake"


def pages(root):
    return sorted([*root.glob("*.md"), *root.glob("docs/**/*.md")])


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.S | re.M)


def anchors(page):
    """Those that GitHub gives the headings."""
    headings = re.findall(r"^#+ +(.+)$", prose(page), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """Each link into the repository: as it is written, its file, and its anchor or an empty text."""
    without_code = re.sub(r"(`+).*?\1", "", prose(page))
    for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"\s]+)', without_code):
        path, _, anchor = link.partition("#")
        yield link, (page.parent / path).resolve() if path else page, anchor


def broken_links(root):
    return [
        f"{page.relative_to(root)}: {link}"
        for page in pages(root)
        for link, target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]


def missing_paths(root):
    """A path with a part in capitals, such as corpora/regressions/HARNESS.hex, is only a pattern."""
    return [
        f"{page.relative_to(root)}: {path}"
        for page in pages(root)
        for path in re.findall(rf"`((?:{TOP_FOLDERS})/[a-z0-9_./-]*)[` ]", prose(page))
        if not (root / path).exists()
    ]


def unreachable_pages(root):
    unseen = set(pages(root)) - {root / "README.md"}
    pending = [root / "README.md"]
    while pending:
        linked = unseen & {target for _, target, _ in links(pending.pop())}
        unseen -= linked
        pending.extend(linked)
    return sorted(str(page.relative_to(root)) for page in unseen)


class Links(unittest.TestCase):
    maxDiff = None

    def test_links_and_their_anchors_exist(self):
        self.assertEqual(broken_links(ROOT), [])

    def test_named_paths_exist(self):
        self.assertEqual(missing_paths(ROOT), [])

    def test_the_readme_leads_to_every_page(self):
        self.assertEqual(unreachable_pages(ROOT), [])

    def test_planted_faults_are_found(self):
        with tempfile.TemporaryDirectory() as folder:
            root = Path(folder).resolve()
            (root / "docs").mkdir()
            (root / "README.md").write_text("[a](docs/a.md#without---drawer) [b](docs/a.md#gone) ![](no.svg)")
            (root / "docs/a.md").write_text("## Without `--drawer`\n`docs/a.md` and `src/gone.cpp`")
            (root / "docs/b.md").write_text("[Only another lost page links here](c.md)")
            (root / "docs/c.md").write_text("[Likewise](b.md)")
            self.assertEqual(broken_links(root), ["README.md: docs/a.md#gone", "README.md: no.svg"])
            self.assertEqual(missing_paths(root), ["docs/a.md: src/gone.cpp"])
            self.assertEqual(unreachable_pages(root), ["docs/b.md", "docs/c.md"])


if __name__ == "__main__":
    unittest.main()
