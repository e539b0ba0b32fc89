#include <doctest/doctest.h>

#include <algorithm>
#include <certidraw/draw.hpp>
#include <cmath>
#include <filesystem>

#include "api/conversion.hpp"
#include "io/files.hpp"
#include "io/registry/registry.hpp"
#include "operations/read.hpp"

namespace certidraw::api {
namespace {

Document square() {
  return {{{Point{0, 0}, "a"}, {Point{1, 0}, "b"}, {Point{1, 1}, "c"}, {Point{0, 1}, "d"}},
          {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 2}}};
}

TEST_CASE("coordinates are exact") {
  CHECK(Coordinate("0.50").text() == "1/2");
  CHECK(Coordinate(0.1).text() == "3602879701896397/36028797018963968");
  CHECK(Coordinate(UINT64_MAX).text() == "18446744073709551615");
  CHECK_THROWS_AS(Coordinate{"one"}, Error);
  CHECK_THROWS_AS(Coordinate{std::nan("")}, Error);
}

TEST_CASE("the matcher passes only what holds") {
  Document drawing = square();
  CHECK(holds(drawing, "planar", "area == 4"));
  CHECK_FALSE(holds(drawing, "planar", "1/0 < 1"));
  CHECK(measure(drawing, "2*m") == 10);
  drawing.edges.push_back({1, 3});
  const Outcome outcome = verify(drawing).outcomes.at(0);
  CHECK(outcome.kind == "crossing");
  CHECK(outcome.edges == std::vector<std::size_t>{4, 5});
  CHECK(outcome.point == Point{"1/2", 0.5});
  const Document graph = square();
  CHECK(verify(drawing, {"one-planar"}, {.arrangement = true}));
  CHECK_FALSE(verify(drawing, {"one-planar"}, {.graph = &graph}));
}

TEST_CASE("a document that contradicts itself is an Error") {
  for (const auto spoil : std::initializer_list<void (*)(Document&)>{
           [](Document& d) { d.edges[0].target = 4; }, [](Document& d) { d.nodes[1].at.reset(); },
           [](Document& d) { d.nodes[1].name = "a"; }, [](Document& d) { d.nodes[1].x2 = 0; },
           [](Document& d) { d.nodes[1].x2 = 5; },
           [](Document& d) {
             d.order = {0, 1, 2, 2};
           },
           [](Document& d) {
             d.rotations = {{1}, {0}, {1}, {0}};
           },
           [](Document& d) { d.claims = {"plane"}; }}) {
    Document document = square();
    spoil(document);
    CHECK_THROWS_AS((void)verify(document), Error);
  }
}

/// Two shapes, one of them in a framed group, and a curved arrow between them.
Document shaped() {
  using Kind = Node::Shape::Kind;
  return {
      .nodes = {{.at = Point{0, 0}, .name = "a", .shape = {{8, 4, Kind::ellipse}}, .group = 1},
                {.at = Point{0, 20},
                 .name = "b",
                 .shape = {{4, 4, Kind::polygon, {{-2, -2}, {2, -2}, {0, 2}}}}}},
      .edges = {{0, 1}, {1, 0, {{8, 9}}, Point{1, 18}, Point{4, 0}}},
      .directed = true,
      .y_axis = Document::YAxis::down,
      .groups = {{.name = "outer"}, {.name = "inner", .frame = {{{-5, -5}, {5, "5.5"}}}, .parent = 0}},
      .routes =
          {{0, {.points = {{0, 2}, {3, 6}, {3, 10}, {0, 16}}, .degrees = {3}, .target_tip = Point{0, 18}}}},
      .points = {{{0, 0}, {0, 20}}}};
}

TEST_CASE("shapes, groups, curves and direction pass through the installed types whole") {
  const certidraw::Document ours = imported(shaped());
  CHECK(ours.directed);
  CHECK(ours.group(0) == 1);
  CHECK(ours.groups[1].parent == 0);
  CHECK(ours.drawing->y_axis() == YAxis::down);
  CHECK(ours.drawing->shape(0)->kind == Shape::Kind::ellipse);
  CHECK(ours.drawing->shape(1)->corners.size() == 3);
  CHECK(ours.drawing->frame(1)->high.y == Number(11) / 2);
  CHECK(ours.drawing->is_curved(0));
  CHECK(ours.drawing->route(ours.graph, 0).target_tip == certidraw::Point{0, 18});
  CHECK(imported(exported(ours)) == ours);
}

TEST_CASE("reading and then writing what layout tools made loses nothing") {
  const std::string path = std::string(std::getenv("CERTIDRAW")) + "-api-layout.json";
  int compared = 0;
  for (const auto& entry : std::filesystem::directory_iterator("corpora/layouts")) {
    const std::string name = entry.path();
    if (!entry.is_regular_file() || name.ends_with(".tsv") || name.ends_with(".md")) continue;
    CAPTURE(name);
    const certidraw::Document original = operations::read_all(name, {}).at(0);
    write(read(name).at(0), path);
    CHECK(read_file(path) == to_text(original, "json"));
    compared += original.drawing ? 1 : 0;
  }
  CHECK(compared >= 20);
  std::filesystem::remove(path);
}

TEST_CASE("a picture has a figure for each frame, shape, curve and arrowhead") {
  const std::string svg = to_text(imported(shaped()), "svg");
  for (const char* part : {"<title>inner</title></rect>", "<title>a</title></ellipse>",
                           "<title>b</title></path>", "<title>a → b</title></path>", "<polygon "}) {
    CAPTURE(part);
    CHECK(svg.find(part) != std::string::npos);
  }
}

TEST_CASE("geometry that contradicts itself is an Error that names its place") {
  const std::pair<void (*)(Document&), const char*> cases[] = {
      {[](Document& d) { d.nodes[0].shape->width = -1; }, "node a has a negative size"},
      {[](Document& d) { d.nodes[1].shape->corners.pop_back(); }, "node b has a polygon"},
      {[](Document& d) { d.nodes[1].group = 2; }, "no group 2"},
      {[](Document& d) { d.groups[0].parent = 1; }, "outer lies within itself"},
      {[](Document& d) { d.groups[1].frame->low.x = 6; }, "inner has a negative size"},
      {[](Document& d) { d.routes[0].degrees = {2}; }, "edge 0: the degrees"},
      {[](Document& d) { d.routes[0].degrees = {259}; }, "edge 0: a piece's degree"},
      {[](Document& d) { d.routes[1] = d.routes[0]; }, "edge 1 has a route, and also"},
      {[](Document& d) { d.routes[2] = d.routes[0]; }, "no such edge"},
      {[](Document& d) { d.width = 1.5; }, "whole number"}};
  for (const auto& [spoil, words] : cases) {
    Document document = shaped();
    spoil(document);
    const doctest::Contains expected(words);
    const auto check = [&] { (void)verify(document); };
    CHECK_THROWS_WITH_AS(check(), expected, Error);
  }
}

TEST_CASE("points and edges keep the fields that released programs unpack") {
  const auto [source, target, bends, from, to] = Edge{1, 2, {{3, 4}}};
  const auto [x, y] = bends.at(0);
  CHECK(std::vector{source, target} == std::vector<std::size_t>{1, 2});
  CHECK(Point{y, x} == Point{4, 3});
}

TEST_CASE("inspect and draw tell what they leave out") {
  Document graph = square();
  graph.edges.push_back({1, 0});
  std::vector<std::string> warnings;
  const Inspection found = inspect(graph, &warnings);
  CHECK(std::count(found.classes.begin(), found.classes.end(), "outerplanar") == 1);
  CHECK(found.obstructions.at("tree").starts_with("cycle"));
  (void)draw(square(), {.drawer = "planar-shift", .layer_distance = 2}, &warnings);
  CHECK(warnings == std::vector<std::string>{"merged 1 repeated edge",
                                             "--layer-distance is ignored: planar-shift does not use it"});
  CHECK(measure_all(square()).at("area") == 4);
}

TEST_CASE("a drawing keeps its claims through a file") {
  const std::string path = std::string(std::getenv("CERTIDRAW")) + "-api-test.json";
  for (const char* name : {"", "outer-umbrella", "outer-ratio", "o1p-orthogonal"}) {
    const Document graph = square();
    write(draw(graph, {.drawer = name}), path);
    const Document drawing = read(path).at(0);
    CHECK(drawing.claims.size() >= 2);
    CHECK(verify(drawing, {}, {.graph = &graph}));
  }
  std::filesystem::remove(path);
  CHECK_THROWS_WITH_AS((void)draw(square(), {.drawer = "tree-ratio"}), doctest::Contains("cycle"), Error);
}

}  // namespace
}  // namespace certidraw::api
