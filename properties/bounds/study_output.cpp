#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "bounds/bounds.hpp"
#include "bounds/plot.hpp"
#include "io/drawings/json_document.hpp"
#include "io/graphs/graph6.hpp"
#include "io/report_json.hpp"

namespace certidraw {
namespace {

using Cells = std::vector<std::string>;

/// The headings, then a line for each row. The worst graph is in sparse6, which has no comma or quote.
std::vector<Cells> cells_of(const std::vector<StudyRow>& rows, bool in_full) {
  const auto value = [&](const std::optional<Reading>& reading) {
    if (!reading) return std::string(in_full ? "" : "-");
    const bool whole = reading->exact && reading->exact->is_integer();
    if (whole && (in_full || reading->text.size() < 12)) return reading->exact->to_string();
    return in_full ? fmt::format("{}", reading->approximate) : fmt::format("{:.6g}", reading->approximate);
  };
  std::vector<Cells> lines{
      {"n", "graphs", "lower", "least", "median", "worst", "upper", "verdict", "worst_shape", "worst_graph"}};
  for (const StudyRow& row : rows) {
    const std::string graph = to_sparse6(row.worst_drawing.graph);
    lines.push_back({std::to_string(row.n), std::to_string(row.graphs), value(row.lower), value(row.least),
                     value(row.median), value(row.worst), value(row.upper), to_string(row.verdict), row.shape,
                     in_full || graph.size() <= 40 ? graph : "(in --csv and --worst)"});
  }
  return lines;
}

std::string heading_of(const Study& study) {
  return fmt::format("{}: {}{}{}", study.title,
                     study.lower.empty() ? "" : study.lower + " <= ", study.measure,
                     study.upper.empty() ? "" : " <= " + study.upper);
}

}  // namespace

std::string study_table(const Study& study, const std::vector<StudyRow>& rows) {
  const std::vector<Cells> lines = cells_of(rows, false);
  std::vector<std::size_t> widths(lines[0].size());
  for (const Cells& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i) widths[i] = std::max(widths[i], line[i].size());
  }
  std::string text = heading_of(study) + '\n';
  for (const Cells& line : lines) {
    for (std::size_t i = 0; i + 1 < line.size(); ++i) text += fmt::format("{:>{}}  ", line[i], widths[i]);
    text += line.back() + '\n';
  }
  for (const StudyRow& row : rows) {
    if (row.verdict != Verdict::holds) text += fmt::format("n = {}: {}\n", row.n, row.message);
  }
  return text;
}

std::string study_csv(const std::vector<StudyRow>& rows) {
  std::string text;
  for (const Cells& line : cells_of(rows, true)) {
    for (const std::string& cell : line) text += cell + ',';
    text.back() = '\n';
  }
  return text;
}

std::string study_json(const Study& study, const std::vector<StudyRow>& rows, bool ok) {
  std::string line;
  JsonWriter json(line);
  json.open('{')
      .key("ok")
      .boolean(ok)
      .key("measure")
      .string(study.measure)
      .key("seed")
      .number(study.seed)
      .key("rows")
      .open('[');
  for (const StudyRow& row : rows) {
    json.open('{').key("n").integer(row.n).key("graphs").integer(row.graphs);
    if (row.lower) write_json(json.key("lower"), *row.lower);
    write_json(json.key("least"), row.least);
    write_json(json.key("median"), row.median);
    write_json(json.key("worst"), row.worst);
    if (row.upper) write_json(json.key("upper"), *row.upper);
    json.key("verdict").string(to_string(row.verdict)).key("worst_shape").string(row.shape);
    json.key("worst_graph").string(to_sparse6(row.worst_drawing.graph));
    if (row.verdict != Verdict::holds) json.key("message").string(row.message);
    json.close('}');
  }
  json.close(']').close('}');
  return line + '\n';
}

std::string study_page(const Study& study, const std::vector<StudyRow>& rows) {
  std::vector<Series> values{
      {"worst"}, {"median"}, {"least"}, {study.upper, {}, true}, {study.lower, {}, true}};
  std::vector<Series> shares{{"worst ÷ upper bound"}};
  for (const StudyRow& row : rows) {
    const std::optional<Reading> readings[] = {row.worst, row.median, row.least, row.upper, row.lower};
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (readings[i]) values[i].points.emplace_back(row.n, readings[i]->approximate);
    }
    if (row.upper) shares[0].points.emplace_back(row.n, row.worst.approximate / row.upper->approximate);
  }
  std::erase_if(values, [](const Series& series) { return series.points.empty(); });
  std::string page = fmt::format(
      "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><title>{0}</title>\n<style>body {{ "
      "font: 15px/1.4 system-ui, "
      "sans-serif; margin: 2em; color: #1b2a41 }} svg {{ display: block; max-width: 100%; height: auto }} "
      "td, th {{ padding: .1em .7em; "
      "text-align: right }}</style></head><body>\n<h1>{0}</h1>\n<p>Seed {1}. The bounds are their values on "
      "each size's worst graph.</p>\n",
      escape_xml(heading_of(study)), study.seed);
  page += plot(values, "n", study.measure);
  if (!shares[0].points.empty()) page += plot(shares, "n", "how close the bound is");
  page += "<table>\n";
  const char* tag = "th";
  for (const Cells& line : cells_of(rows, false)) {
    page += "<tr>";
    for (const std::string& cell : line) page += fmt::format("<{0}>{1}</{0}>", tag, escape_xml(cell));
    page += "</tr>\n";
    tag = "td";
  }
  page += "</table>\n";
  for (const StudyRow& row : rows) {
    if (row.verdict != Verdict::holds)
      page += fmt::format("<p>n = {}: {}</p>\n", row.n, escape_xml(row.message));
    if (row.n > 300) continue;
    const std::string svg = to_text(row.worst_drawing, "svg");
    page += fmt::format("<details><summary>The worst graph at n = {}</summary>\n{}</details>\n", row.n,
                        svg.substr(svg.find("<svg")));
  }
  return page + "</body></html>\n";
}

}  // namespace certidraw
