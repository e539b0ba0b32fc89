// The saved form of a report. Later releases must go on reading what this writes.
#include <fmt/core.h>

#include <algorithm>

#include "check/findings.hpp"
#include "io/builder.hpp"
#include "io/drawings/json_document.hpp"
#include "io/report_json.hpp"

namespace certidraw {
namespace {

constexpr std::uint64_t kReportVersion = 1;

void write_counterexample(JsonWriter& json, const Counterexample& example) {
  json.open('{');
  write_json(json.key("graph"), example.graph);
  if (example.drawing) write_json(json.key("drawing"), *example.drawing);
  json.key("claim").string(example.claim).key("message").string(example.message);
  if (example.witness && example.drawing) write_json(json.key("witness"), *example.witness, *example.drawing);
  json.key("case")
      .integer(example.index)
      .key("found_n")
      .integer(example.found_n)
      .key("found_m")
      .integer(example.found_m);
  json.key("file")
      .string(example.file)
      .key("picture")
      .string(example.picture)
      .key("replay")
      .string(example.replay)
      .close('}');
}

Document document_in(const Json& value) {
  Document document;
  read_json_document(value, {{},
                             "",
                             [&](Loaded&& loaded) { document = std::move(loaded.document); },
                             [](const char*, const std::string&) {}});
  return document;
}

Witness witness_in(const Json& value, const Document& document) {
  std::map<Name, Vertex> vertices;
  for (Vertex v = 0; v < document.graph.n; ++v) vertices[document.name(v)] = v;
  const auto all_named = [&](const Json& list) {
    std::vector<Vertex> all;
    for (const Json id : list.require(Json::Type::array, "a witness's vertices")) {
      const auto found = vertices.find({std::string(id.text()), id.type() == Json::Type::number});
      if (found == vertices.end()) throw ParseError(id.at(), "the witness names no vertex of the drawing");
      all.push_back(found->second);
    }
    return all;
  };
  Witness witness{.kind = value.string("kind"), .detail = value.find("detail") ? value.string("detail") : ""};
  if (const auto list = value.find("vertices")) witness.vertices = all_named(*list);
  if (const auto list = value.find("edges")) {
    for (const Json pair : list->require(Json::Type::array, "a witness's edges")) {
      const std::vector<Vertex> ends = all_named(pair);
      const auto& edges = document.graph.edges;
      const auto found =
          ends.size() == 2 ? std::find(edges.begin(), edges.end(), Edge{ends[0], ends[1]}) : edges.end();
      if (found == edges.end()) throw ParseError(pair.at(), "the witness names no edge of the drawing");
      witness.edges.push_back(static_cast<EdgeId>(found - edges.begin()));
    }
  }
  if (const auto point = value.find("point")) {
    std::vector<Number> xy;
    for (const Json part : point->require(Json::Type::array, "a witness's point"))
      xy.push_back(parse_coordinate(part.text(), part.at(), {}));
    if (xy.size() != 2) throw ParseError(point->at(), "a point must have two coordinates");
    witness.point = {xy[0], xy[1]};
  }
  return witness;
}

/// Small enough that sums of counts cannot overflow.
std::int64_t count_in(const Json& value) {
  const auto count = Number::parse(value.text());
  if (!count || !count->is_integer() || *count < 0 || *count > std::int64_t{1} << 42)
    throw ParseError(value.at(), "this is no count");
  return *count->to_int64();
}

int size_in(const Json& value) { return static_cast<int>(std::min<std::int64_t>(count_in(value), 1 << 30)); }

Findings findings_in(const Json& root) {
  if (!root.find("report_version"))
    throw ParseError(root.at(), "this is no report of 'certidraw check --json'");
  if (root.natural("report_version") > kReportVersion)
    throw ParseError(root.at(), "the report is from a later release of certidraw");
  const auto count = [&](std::string_view key) { return count_in(root.member(key)); };
  Findings findings{
      root.string("run"),
      root.natural("seed"),
      size_in(root.member("shard")),
      size_in(root.member("shards")),
      root.member("interrupted").require(Json::Type::boolean, "\"interrupted\"").text() == "true",
      root.string("digest")};
  if (findings.shard >= findings.shards)
    throw ParseError(root.at(), "\"shard\" must be less than \"shards\"");
  const Json seen = root.member("distribution");
  Tally& tally = findings.tally = {count("cases"), count("skipped"), count("undecided"), count("excused"),
                                   count_in(seen.member("disconnected"))};
  const Json shapes = seen.member("shapes");
  for (Json key = shapes.require(Json::Type::object, "\"shapes\"").begin(); key != shapes.end(); ++ ++key)
    tally.shapes[std::string(key.text())] = count_in(++Json(key));
  const Json sizes = seen.member("sizes");
  for (Json key = sizes.require(Json::Type::object, "\"sizes\"").begin(); key != sizes.end(); ++ ++key)
    tally.sizes[size_in(key)] = count_in(++Json(key));
  if (root.find("first_undecided")) findings.first_undecided = root.string("first_undecided");
  if (const auto value = root.find("counterexample")) {
    Counterexample& example =
        findings.counterexample.emplace(Counterexample{count_in(value->member("case")),
                                                       size_in(value->member("found_n")),
                                                       size_in(value->member("found_m")),
                                                       value->string("claim"),
                                                       value->string("message"),
                                                       document_in(value->member("graph")),
                                                       {},
                                                       {},
                                                       value->string("file"),
                                                       value->string("picture"),
                                                       value->string("replay")});
    if (const auto drawing = value->find("drawing")) example.drawing = document_in(*drawing);
    if (const auto witness = value->find("witness"); witness && example.drawing)
      example.witness = witness_in(*witness, *example.drawing);
  }
  return findings;
}

}  // namespace

std::string to_json(const Findings& findings) {
  const Tally& tally = findings.tally;
  std::string line;
  JsonWriter json(line);
  json.open('{')
      .key("ok")
      .boolean(findings.verdict() == Verdict::holds)
      .key("cases")
      .integer(tally.cases)
      .key("seed")
      .number(findings.seed);
  if (findings.counterexample) write_counterexample(json.key("counterexample"), *findings.counterexample);
  json.key("verdict").string(to_string(findings.verdict())).key("interrupted").boolean(findings.interrupted);
  json.key("skipped")
      .integer(tally.skipped)
      .key("undecided")
      .integer(tally.undecided)
      .key("excused")
      .integer(tally.excused);
  if (tally.undecided > 0) json.key("first_undecided").string(findings.first_undecided);
  json.key("distribution").open('{').key("disconnected").integer(tally.disconnected).key("shapes").open('{');
  for (const auto& [shape, count] : tally.shapes) json.key(shape).integer(count);
  json.close('}').key("sizes").open('{');
  for (const auto& [n, count] : tally.sizes) json.key(std::to_string(n)).integer(count);
  json.close('}').close('}').key("run").string(findings.run).key("digest").string(findings.digest);
  json.key("shard")
      .integer(findings.shard)
      .key("shards")
      .integer(findings.shards)
      .key("report_version")
      .integer(kReportVersion)
      .close('}');
  return line + '\n';
}

std::vector<Findings> parse_findings(std::string text, const std::string& name) {
  std::vector<Findings> all;
  try {
    (void)decode_text(text, "");
    parse_json(text, [&](const Json& root) { all.push_back(findings_in(root)); });
  } catch (const ParseError& error) {
    const char* start = text.data();
    throw InputError(
        fmt::format("{}:{}: {}", name, 1 + (error.at ? std::count(start, error.at, '\n') : 0), error.what()));
  }
  return all;
}

}  // namespace certidraw
