#include <fmt/core.h>

#include "bounds/contrast.hpp"
#include "bounds/page.hpp"
#include "bounds/plot.hpp"
#include "check/interrupt.hpp"
#include "io/json.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

ContrastRow total_of(const ContrastResult& result) {
  ContrastRow total;
  for (const auto& [n, row] : result.rows) {
    for (const auto count :
         {&ContrastRow::graphs, &ContrastRow::better, &ContrastRow::worse, &ContrastRow::finite})
      total.*count += row.*count;
    total.first_sum += row.first_sum;
    total.second_sum += row.second_sum;
  }
  return total;
}

TextTable contrast_table(const ContrastResult& result) {
  TextTable table{{"n", "graphs", "first_mean", "second_mean", "better", "same", "worse"}};
  const auto add = [&](const std::string& size, const ContrastRow& row) {
    const auto mean = [&](double sum) {
      if (row.finite == 0) return std::string("-");
      const double value = sum / row.finite;
      return value >= 1e4 && value < 1e12 ? fmt::format("{:.0f}", value) : fmt::format("{:.5g}", value);
    };
    table.push_back({size, std::to_string(row.graphs), mean(row.first_sum), mean(row.second_sum),
                     std::to_string(row.better), std::to_string(row.graphs - row.better - row.worse),
                     std::to_string(row.worse)});
  };
  for (const auto& [n, row] : result.rows) add(std::to_string(n), row);
  add("all", total_of(result));
  return table;
}

std::string named(const Contrast::Side& side) {
  return side.subject.library.empty() ? side.title : fmt::format("{} ({})", side.title, side.subject.library);
}

std::string outcome_of(const Contrast& contrast, const ContrastResult& result) {
  const ContrastRow total = total_of(result);
  return fmt::format("by {}, the second is better on {}, the same on {} and worse on {} of {} graphs",
                     contrast.measure, total.better, total.graphs - total.better - total.worse, total.worse,
                     total.graphs);
}

/// Nothing after an interrupt.
std::optional<Document> first_drawing(const Contrast& contrast, const Document& graph) {
  try {
    return contrast.first.subject.make_tester()(graph).drawing;
  } catch (const Interrupted&) {
    return std::nullopt;
  }
}

void write_counts(JsonWriter& json, const ContrastRow& row) {
  json.key("graphs").integer(row.graphs).key("better").integer(row.better);
  json.key("same").integer(row.graphs - row.better - row.worse).key("worse").integer(row.worse);
  if (row.finite == 0) return;
  json.key("first_mean").raw(fmt::format("{}", row.first_sum / row.finite));
  json.key("second_mean").raw(fmt::format("{}", row.second_sum / row.finite));
}

}  // namespace

std::string contrast_text(const Contrast& contrast, const ContrastResult& result) {
  return fmt::format("first: {}\nsecond: {}\n{}\n{}\n{}", named(contrast.first), named(contrast.second),
                     outcome_of(contrast, result), aligned(contrast_table(result)),
                     to_summary(result.findings, Warnings::left_out));
}

std::string contrast_json(const Contrast& contrast, const ContrastResult& result) {
  std::string line;
  JsonWriter json(line);
  json.open('{')
      .key("ok")
      .boolean(result.findings.verdict() == Verdict::holds)
      .key("measure")
      .string(contrast.measure);
  for (const Contrast::Side* side : {&contrast.first, &contrast.second}) {
    json.key(side == &contrast.first ? "first" : "second").open('{').key("title").string(side->title);
    if (!side->subject.library.empty()) json.key("library").string(side->subject.library);
    json.close('}');
  }
  write_counts(json, total_of(result));
  json.key("rows").open('[');
  for (const auto& [n, row] : result.rows) {
    write_counts(json.open('{').key("n").integer(n), row);
    json.close('}');
  }
  json.close(']').key("report").raw(trim(to_json(result.findings))).close('}');
  return line + '\n';
}

std::string contrast_page(const Contrast& contrast, const ContrastResult& result) {
  std::vector<Series> means{{"second"}, {"first"}};
  std::vector<Series> shares{{"second worse"}, {"same"}, {"second better"}};
  for (const auto& [n, row] : result.rows) {
    shares[0].points.emplace_back(n, 100.0 * row.worse / row.graphs);
    shares[1].points.emplace_back(n, 100.0 * (row.graphs - row.better - row.worse) / row.graphs);
    shares[2].points.emplace_back(n, 100.0 * row.better / row.graphs);
    if (row.finite == 0) continue;
    means[0].points.emplace_back(n, row.second_sum / row.finite);
    means[1].points.emplace_back(n, row.first_sum / row.finite);
  }
  const Findings& findings = result.findings;
  std::string body =
      html_paragraph("First: " + named(contrast.first)) + html_paragraph("Second: " + named(contrast.second));
  body += html_paragraph(
      fmt::format("On {} (seed {}): {}.", findings.coverage, findings.seed, outcome_of(contrast, result)));
  for (const std::string& warning : findings.tally.warnings) body += html_paragraph("Warning: " + warning);
  body += plot(means, "n", "mean " + contrast.measure) + plot(shares, "n", "% of the graphs");
  for (const Counterexample* example : findings.examples()) {
    body += fmt::format("<h2>The smallest graph found: n = {}, m = {}</h2>\n", example->graph.graph.n,
                        example->graph.graph.m());
    body += html_paragraph(example->message);
    const auto figure = [&](const char* caption, const std::optional<Document>& drawing) {
      if (drawing)
        body += fmt::format("<figure><figcaption>{}</figcaption>\n{}</figure>\n", caption,
                            html_picture(*drawing));
    };
    figure("First", first_drawing(contrast, example->graph));
    figure("Second", example->drawing);
  }
  return html_page(fmt::format("{} against {}", contrast.second.title, contrast.first.title),
                   body + html_table(contrast_table(result)));
}

}  // namespace certidraw
