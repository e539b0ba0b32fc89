"""The HTML view, in headless Chromium."""
import html
import json
import os
import re
import shutil
import subprocess
import unittest

from command_case import CommandCase

NAME = "</title></svg><script>window.ran = true</script>"
USE_THE_PAGE = """<script>
const picture = document.querySelector("svg"), seen = {};
const box = () => { const {x, y, width, height} = picture.viewBox.baseVal; return {x, y, width, height}; };
const fire = (target, kind, x) =>
  target.dispatchEvent(new PointerEvent(kind, {clientX: x, clientY: 200, bubbles: true}));
seen.start = box();
picture.dispatchEvent(new WheelEvent("wheel", {deltaY: -300, clientX: 500, clientY: 200, cancelable: true}));
seen.zoomed = box();
fire(picture, "pointerdown", 500); fire(picture, "pointermove", 550); fire(picture, "pointerup", 550);
seen.panned = box();
seen.tips = [...document.querySelectorAll(".marks > *")].map(mark => {
  fire(mark, "pointermove", 0);
  return document.getElementById("tip").textContent;
});
document.querySelector("li.fails button").click();
seen.witness = box();
seen.dots = [...document.querySelectorAll(".marks circle")]
  .map(dot => [dot.cx.baseVal.value, dot.cy.baseVal.value]);
seen.claims = [...document.querySelectorAll("li")].map(item => item.className);
document.getElementById("fit").click();
seen.end = box();
seen.ran = window.ran === true;
document.body.textContent = JSON.stringify(seen);
</script>"""


class Viewer(CommandCase):
    def test_pan_zoom_hover_and_witness(self):
        corners = [(NAME, 0, 0), ("b", 4, 4), ("c", 0, 4), ("d", 4, 0), ("far", 20, 9)]
        self.save(
            "d.json",
            {
                "nodes": [{"id": name, "x": x, "y": y} for name, x, y in corners],
                "edges": [{"source": NAME, "target": "b"}, {"source": "c", "target": "d"}],
            },
        )
        self.call("verify", "d.json", "--claim", "grid", "--claim", "planar", "--picture", "v.html", code=1)
        page = (self.folder / "v.html").read_text()
        self.assertNotRegex(page, r"(src|href)=")
        self.save("used.html", page.replace("</body>", USE_THE_PAGE + "</body>"))
        dump = subprocess.run(
            [
                shutil.which("chromium") or "chromium-browser",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                *(["--no-sandbox"] if os.geteuid() == 0 else []),
                f"--user-data-dir={self.folder}/profile",
                "--window-size=1000,700",
                "--dump-dom",
                (self.folder / "used.html").as_uri(),
            ],
            capture_output=True,
            text=True,
            check=True,
        ).stdout
        seen = json.loads(html.unescape(re.search(r"<body>(\{.*\})", dump)[1]))

        self.assertLess(seen["zoomed"]["width"], seen["start"]["width"])
        self.assertLess(seen["panned"]["x"], seen["zoomed"]["x"])
        self.assertEqual(seen["end"], seen["start"])
        self.assertEqual(seen["claims"], ["holds", "fails"])
        self.assertFalse(seen["ran"])
        dot_of = {
            name: next(dot for dot, tip in zip(seen["dots"], seen["tips"]) if tip.startswith(name))
            for name in (NAME, "b")
        }
        for axis, (start, size) in enumerate([("x", "width"), ("y", "height")]):
            self.assertAlmostEqual(
                seen["witness"][start] + seen["witness"][size] / 2,
                (dot_of[NAME][axis] + dot_of["b"][axis]) / 2,
                delta=0.5,
            )


if __name__ == "__main__":
    unittest.main()
