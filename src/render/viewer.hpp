#pragma once

#include <string_view>

/// The HTML view: these parts stand before the claims, between them and the SVG, and after it.
namespace certidraw {

inline constexpr std::string_view kViewerHead = R"html(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>certidraw</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
body { margin: 0; display: flex; height: 100vh; font: 14px/1.4 system-ui, sans-serif; color: #1b2a41 }
aside { flex: 0 0 min(20em, 35vw); padding: 0 1em; overflow: auto; background: #f3f5f8; overflow-wrap: anywhere }
main { flex: 1; min-width: 0 }
svg { display: block; width: 100%; height: 100%; cursor: grab; touch-action: none; user-select: none }
svg * { vector-effect: non-scaling-stroke }
.texts { pointer-events: none }
.marks > :hover, .shapes > :hover, .edges > :hover { stroke: #0a7bd6; stroke-width: 4 }
ul { list-style: none; padding: 0 }
li { margin: .3em 0; padding-left: .6em; border-left: 4px solid #aab }
.holds { border-color: #1a9850 } .fails { border-color: #d7191c } .undecided { border-color: #e08a00 }
li button { all: unset; cursor: pointer; color: #d7191c; text-decoration: underline }
li button:focus-visible { outline: 2px solid }
#tip { position: fixed; padding: .2em .5em; background: #1b2a41; color: #fff; pointer-events: none; white-space: pre }
</style></head><body>
<aside><h2>Claims</h2><ul>
)html";

inline constexpr std::string_view kViewerMiddle = R"html(</ul>
<p>Drag to pan, scroll to zoom, point at a vertex for its name. Click a failed claim to go to its witness.</p>
<button id="in">Zoom in</button> <button id="out">Zoom out</button> <button id="fit">Show all</button></aside>
<main>
)html";

inline constexpr std::string_view kViewerTail = R"html(</main><div id="tip" hidden></div>
<script>
"use strict";
const svg = document.querySelector("svg"), tip = document.getElementById("tip"), view = svg.viewBox.baseVal;
const whole = {x: view.x, y: view.y, width: view.width, height: view.height};
for (const title of svg.querySelectorAll("title")) {
  title.parentNode.dataset.name = title.textContent;
  title.remove();
}
// Dots stop growing at some zoom, so that zooming parts vertices that are close.
const dots = [...svg.querySelectorAll("circle")].map(dot => [dot, dot.r.baseVal.value]);
let shrunk = 1;
function show(box) {
  Object.assign(view, box);
  const shrink = Math.min(1, 2 / svg.getScreenCTM().a);
  if (shrink !== shrunk) for (const [dot, radius] of dots) dot.r.baseVal.value = radius * shrink;
  shrunk = shrink;
}
const pointOf = event => new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
function zoom(factor, at = {x: view.x + view.width / 2, y: view.y + view.height / 2}) {
  factor = Math.min(Math.max(factor, 1 / view.width), 4 * whole.width / view.width);
  show({x: at.x - (at.x - view.x) * factor, y: at.y - (at.y - view.y) * factor,
        width: view.width * factor, height: view.height * factor});
}
svg.addEventListener("wheel", event => {
  event.preventDefault();
  zoom(Math.exp(event.deltaY * (event.deltaMode ? 0.05 : 0.002)), pointOf(event));
}, {passive: false});
let held = null;
svg.addEventListener("pointerdown", event => { held = pointOf(event); });
addEventListener("pointerup", () => { held = null; });
addEventListener("pointermove", event => {
  if (held) {
    const at = pointOf(event);
    show({x: view.x + held.x - at.x, y: view.y + held.y - at.y});
  }
  tip.textContent = event.target.dataset?.name ?? "";
  tip.hidden = !tip.textContent;
  Object.assign(tip.style, {left: event.clientX + 14 + "px", top: event.clientY + 14 + "px"});
});
for (const button of document.querySelectorAll("li button")) {
  button.onclick = () => show({x: button.dataset.x - 100, y: button.dataset.y - 100, width: 200, height: 200});
}
document.getElementById("in").onclick = () => zoom(0.5);
document.getElementById("out").onclick = () => zoom(2);
document.getElementById("fit").onclick = () => show(whole);
</script></body></html>
)html";

}  // namespace certidraw
