#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "bounds/bounds.hpp"
#include "bounds/page.hpp"
#include "bounds/plot.hpp"
#include "io/drawings/json_document.hpp"
#include "io/graphs/graph6.hpp"
#include "io/report_json.hpp"

namespace certidraw {
namespace {

enum class Detail : std::uint8_t { brief, full };

/// The worst graph is in sparse6, which has no comma or quote.
TextTable cells_of(const std::vector<StudyRow>& rows, Detail detail) {
  const bool in_full = detail == Detail::full;
  const auto value = [&](const std::optional<Reading>& reading) {
    if (!reading || std::isnan(reading->approximate)) return std::string(in_full ? "" : "-");
    const bool whole = reading->exact && reading->exact->is_integer();
    if (whole && (in_full || reading->text.size() < 12)) return reading->exact->to_string();
    return in_full ? fmt::format("{}", reading->approximate) : fmt::format("{:.6g}", reading->approximate);
  };
  TextTable lines{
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

/// Those of all rows.
ShortList gathered(const std::vector<StudyRow>& rows, ShortList StudyRow::*list) {
  ShortList all;
  for (const StudyRow& row : rows) {
    for (const std::string& line : row.*list) all.add(line);
  }
  return all;
}

/// The lines under the table.
std::vector<std::string> remarks_on(const Study& study, const std::vector<StudyRow>& rows) {
  std::vector<std::string> remarks;
  for (const StudyRow& row : rows) {
    if (row.verdict != Verdict::holds) remarks.push_back(fmt::format("n = {}: {}", row.n, row.message));
  }
  if (!study.checked.empty())
    remarks.push_back("checked: " + claims_checked(study.checked, gathered(rows, &StudyRow::own_claims)));
  if (!study.library.empty()) remarks.push_back("library: " + study.library);
  return remarks;
}

}  // namespace

std::string study_table(const Study& study, const std::vector<StudyRow>& rows, Warnings warnings) {
  std::string text = heading_of(study) + '\n' + aligned(cells_of(rows, Detail::brief));
  for (const std::string& remark : remarks_on(study, rows)) text += remark + '\n';
  for (const std::string& warning : gathered(rows, &StudyRow::warnings)) {
    if (warnings == Warnings::included) text += fmt::format("warning: {}\n", warning);
  }
  return text;
}

std::string study_csv(const std::vector<StudyRow>& rows) {
  std::string text;
  for (const auto& line : cells_of(rows, Detail::full)) {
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
    if (!std::isnan(row.least.approximate)) {
      write_json(json.key("least"), row.least);
      write_json(json.key("median"), row.median);
      write_json(json.key("worst"), row.worst);
    }
    if (row.upper) write_json(json.key("upper"), *row.upper);
    json.key("verdict").string(to_string(row.verdict)).key("worst_shape").string(row.shape);
    json.key("worst_graph").string(to_sparse6(row.worst_drawing.graph));
    if (row.verdict != Verdict::holds) json.key("message").string(row.message);
    json.close('}');
  }
  json.close(']')
      .key("claims")
      .strings(study.checked)
      .key("own_claims")
      .strings(gathered(rows, &StudyRow::own_claims));
  json.key("warnings").strings(gathered(rows, &StudyRow::warnings));
  if (!study.library.empty()) json.key("library").string(study.library);
  json.close('}');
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
  std::string body = html_paragraph(
      fmt::format("Seed {}. The bounds are their values on each size's worst graph.", study.seed));
  body += plot(values, "n", study.measure);
  if (!shares[0].points.empty()) body += plot(shares, "n", "how close the bound is");
  body += html_table(cells_of(rows, Detail::brief));
  for (const std::string& remark : remarks_on(study, rows)) body += html_paragraph(remark);
  for (const std::string& warning : gathered(rows, &StudyRow::warnings))
    body += html_paragraph("Warning: " + warning);
  constexpr int kLargestShown = 300;
  for (const StudyRow& row : rows) {
    if (row.n > kLargestShown) continue;
    body += fmt::format("<details><summary>The worst graph at n = {}</summary>\n{}</details>\n", row.n,
                        html_picture(row.worst_drawing));
  }
  return html_page(heading_of(study), body);
}

}  // namespace certidraw
