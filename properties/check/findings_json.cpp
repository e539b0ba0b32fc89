// The saved form of a report (docs/schema/check-report.schema.json). Later releases must go on reading what
// this writes. Fields are only ever added. A report has version 2 if a reader of version 1 would merge it
// wrongly: if it kept going, or is of a part.
#include <fmt/core.h>

#include <algorithm>

#include "check/findings.hpp"
#include "io/builder.hpp"
#include "io/drawings/json_document.hpp"
#include "io/report_json.hpp"

namespace certidraw {
namespace {

constexpr std::uint64_t kReportVersion = 2;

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
      .string(example.replay);
  if (!example.script.empty()) {
    json.key("library_input").string(example.library_input).key("script").string(example.script);
    json.key("bug_report").string(example.bug_report);
  }
  json.close('}');
}

void write_counts(JsonWriter& json, const Counts& counts) {
  json.open('{');
  for (const auto& [name, count] : counts) json.key(name).integer(count);
  json.close('}');
}

void write_rates(JsonWriter& json, const Findings& findings) {
  json.key("failed").integer(findings.tally.failed).key("unanswered").integer(findings.tally.unanswered);
  json.key("rates").open('[');
  for (const ClaimRate& rate : findings.rates()) {
    json.open('{')
        .key("claim")
        .string(rate.claim)
        .key("failed")
        .integer(rate.failed)
        .key("undecided")
        .integer(rate.open);
    if (rate.example) write_counterexample(json.key("counterexample"), *rate.example);
    json.close('}');
  }
  json.close(']');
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
  for (const Json id : value.list("groups")) {
    const auto named = [&](const Group& group) { return group.name.text == id.text(); };
    const auto found = std::find_if(document.groups.begin(), document.groups.end(), named);
    if (found == document.groups.end())
      throw ParseError(id.at(), "the witness names no group of the drawing");
    witness.groups.push_back(static_cast<int>(found - document.groups.begin()));
  }
  witness.approximate = value.text_of("approximate") == "true";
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

constexpr int kLargestSize = 1 << 30;

int size_in(const Json& value) {
  return static_cast<int>(std::min<std::int64_t>(count_in(value), kLargestSize));
}

Counts counts_in(const Json& object, std::string_view what) {
  Counts counts;
  for (const auto& [key, value] : object.require(Json::Type::object, what).members())
    counts[std::string(key)] = count_in(value);
  return counts;
}

std::vector<std::string> strings_in(const Json& object, std::string_view key) {
  std::vector<std::string> strings;
  for (const Json item : object.list(key)) strings.emplace_back(item.require(Json::Type::string, key).text());
  return strings;
}

Counterexample counterexample_in(const Json& value) {
  Counterexample example{.index = count_in(value.member("case")),
                         .found_n = size_in(value.member("found_n")),
                         .found_m = size_in(value.member("found_m")),
                         .claim = value.string("claim"),
                         .message = value.string("message"),
                         .graph = document_in(value.member("graph")),
                         .file = value.string("file"),
                         .picture = value.string("picture"),
                         .replay = value.string("replay"),
                         .library_input = std::string(value.text_of("library_input")),
                         .script = std::string(value.text_of("script")),
                         .bug_report = std::string(value.text_of("bug_report"))};
  if (const auto drawing = value.find("drawing")) example.drawing = document_in(*drawing);
  if (const auto witness = value.find("witness"); witness && example.drawing)
    example.witness = witness_in(*witness, *example.drawing);
  return example;
}

Tally tally_in(const Json& root) {
  const Json seen = root.member("distribution");
  Tally tally{.cases = count_in(root.member("cases")),
              .skipped = count_in(root.member("skipped")),
              .undecided = count_in(root.member("undecided")),
              .excused = count_in(root.member("excused")),
              .disconnected = count_in(seen.member("disconnected")),
              .shapes = counts_in(seen.member("shapes"), "\"shapes\"")};
  for (const auto& [size, count] : counts_in(seen.member("sizes"), "\"sizes\"")) {
    const auto n = Number::parse(size);
    if (!n || !n->is_integer() || *n < 0 || *n > kLargestSize)
      throw ParseError(seen.at(), "a size must be a count");
    tally.sizes[static_cast<int>(*n->to_int64())] = count;
  }
  for (const std::string& claim : strings_in(root, "own_claims")) tally.own_claims.add(claim);
  for (const std::string& warning : strings_in(root, "warnings")) tally.warnings.add(warning);
  return tally;
}

void read_rates(const Json& root, Findings& findings) {
  findings.kept_going = true;
  Tally& tally = findings.tally;
  tally.failed = count_in(root.member("failed"));
  tally.unanswered = count_in(root.member("unanswered"));
  for (const Json rate : root.list("rates")) {
    const std::string claim = rate.string("claim");
    if (const auto count = count_in(rate.member("failed"))) tally.failures[claim] = count;
    if (const auto count = count_in(rate.member("undecided"))) tally.open[claim] = count;
    const auto example = rate.find("counterexample");
    if (example && !(findings.counterexample && findings.counterexample->claim == claim))
      findings.add(counterexample_in(*example));
  }
}

Findings findings_in(const Json& root) {
  if (!root.find("report_version"))
    throw ParseError(root.at(), "this is no report of 'certidraw check --json'");
  if (root.natural("report_version") > kReportVersion)
    throw ParseError(root.at(), "the report is from a later release of certidraw");
  const auto is_set = [](const Json& flag) {
    return flag.require(Json::Type::boolean, "a flag").text() == "true";
  };
  Findings findings{.run = root.string("run"),
                    .seed = root.natural("seed"),
                    .shard = size_in(root.member("shard")),
                    .shards = size_in(root.member("shards")),
                    .interrupted = is_set(root.member("interrupted")),
                    .digest = root.string("digest"),
                    .tally = tally_in(root),
                    .first_undecided = std::string(root.text_of("first_undecided")),
                    .claims = strings_in(root, "claims"),
                    .library = std::string(root.text_of("library")),
                    .coverage = std::string(root.text_of("coverage")),
                    .is_part = root.find("part") && is_set(root.member("part"))};
  if (findings.shard >= findings.shards)
    throw ParseError(root.at(), "\"shard\" must be less than \"shards\"");
  if (const auto example = root.find("counterexample")) findings.add(counterexample_in(*example));
  if (root.find("rates")) read_rates(root, findings);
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
  json.key("distribution").open('{').key("disconnected").integer(tally.disconnected);
  write_counts(json.key("shapes"), tally.shapes);
  json.key("sizes").open('{');
  for (const auto& [n, count] : tally.sizes) json.key(std::to_string(n)).integer(count);
  json.close('}').close('}').key("run").string(findings.run).key("digest").string(findings.digest);
  json.key("shard").integer(findings.shard).key("shards").integer(findings.shards);
  json.key("report_version").integer(findings.kept_going || findings.is_part ? kReportVersion : 1);
  json.key("claims").strings(findings.claims).key("own_claims").strings(tally.own_claims);
  json.key("warnings").strings(tally.warnings).key("coverage").string(findings.coverage);
  if (!findings.library.empty()) json.key("library").string(findings.library);
  if (findings.is_part) json.key("part").boolean(true);
  if (findings.kept_going) write_rates(json, findings);
  json.close('}');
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
