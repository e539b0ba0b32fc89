#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "common.hpp"
#include "io/report_json.hpp"
#include "measures/measures.hpp"
#include "memory_guard.hpp"
#include "operations/verify.hpp"
#include "progress_bar.hpp"

namespace certidraw::cli {
namespace {

/// One drawing's measures, or why there are none.
struct MeasuredRow {
  std::string file;
  std::int64_t number = 0;  ///< as operations::read gives it
  Report report;
  std::string error;
};

/// Each folder gives way to the files below it, in order, without the hidden ones. One that cannot be listed
/// stays, and so gets a row with an error.
std::vector<std::string> files_of(const std::vector<std::string>& operands) {
  namespace fs = std::filesystem;
  std::vector<std::string> files;
  std::vector<std::string> waiting(operands.rbegin(), operands.rend());
  while (!waiting.empty()) {
    const std::string path = std::move(waiting.back());
    waiting.pop_back();
    std::error_code error;
    const fs::directory_iterator listing(path == "-" ? "" : path, error);
    if (error) {
      files.push_back(path);
      continue;
    }
    const auto known = std::ssize(waiting);
    for (const fs::directory_entry& entry : listing) {
      // A link to a folder could lead round in a circle, and a pipe would wait for ever.
      const bool is_wanted = entry.is_directory(error) ? !entry.is_symlink(error) : !entry.is_other(error);
      if (is_wanted && !entry.path().filename().string().starts_with('.')) waiting.push_back(entry.path());
    }
    std::sort(waiting.begin() + known, waiting.end(), std::greater<>());
  }
  return files;
}

std::string text_row(const MeasuredRow& row) {
  std::string text = operations::place_of(row.file, row.number) + ":";
  if (!row.error.empty()) return fmt::format("{} error: {}\n", text, row.error);
  for (const Reading& reading : row.report.measures) text += ' ' + short_text(reading) + ',';
  text.back() = '\n';
  return text;
}

std::string json_row(const MeasuredRow& row) {
  std::string line;
  JsonWriter json(line);
  json.open('{').key("file").string(row.file);
  if (row.number != 0) json.key("graph").integer(row.number);
  if (row.error.empty()) write_measures(json, row.report);
  if (!row.error.empty()) json.key("error").string(row.error);
  json.close('}');
  return line + '\n';
}

/// A cell that a spreadsheet shows as text, and never runs as a formula.
std::string text_cell(std::string_view text) {
  std::string cell = text.find_first_of("=+-@\t\r") == 0 ? "'" : "";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  return cell.find_first_of("\",;\t\r\n") == std::string::npos ? cell : '"' + cell + '"';
}

std::vector<std::string> measure_columns() {
  std::vector<std::string> columns = names_in(measures());
  columns.emplace_back("crossings_at_least");
  return columns;
}

std::string csv_header() {
  std::string line = "file,graph";
  for (const std::string& column : measure_columns()) line += ',' + column;
  return line + ",nodes,error\n";
}

/// Numbers are decimals, which every spreadsheet reads. A measure without a value has an empty cell.
std::string csv_row(const MeasuredRow& row) {
  const std::vector<Reading>& readings = row.report.measures;
  std::string line = fmt::format("{},{}", text_cell(row.file), std::max<std::int64_t>(row.number, 1));
  for (const std::string& column : measure_columns()) {
    line += ',';
    const auto found = std::find_if(readings.begin(), readings.end(),
                                    [&](const Reading& one) { return one.name == column; });
    if (found != readings.end()) line += found->exact ? show_decimal(*found->exact) : found->text;
  }
  return fmt::format("{},{},{}\n", line, row.report.nodes ? to_string(*row.report.nodes) : "",
                     text_cell(row.error));
}

/// Runs `work`. If that fails, puts the cause into `error` and gives the exit code for it.
int catching(std::string& error, const std::function<void()>& work) {
  try {
    work();
    return kHolds;
  } catch (const InputError& refusal) {
    error = refusal.what();
    return kBadInput;
  } catch (const std::exception& fault) {
    error = is_out_of_memory(fault) ? kNoMemory : std::string("a fault in certidraw: ") + fault.what();
    return is_out_of_memory(fault) ? kBadInput : kOurFault;
  }
}

int run_measure(const Arguments& arguments) {
  if (arguments.has("--json") && arguments.has("--csv")) throw InputError("give --json or --csv, not both");
  const auto format_row = arguments.has("--json") ? json_row : arguments.has("--csv") ? csv_row : text_row;
  const VerifyOptions options = verifying(arguments);
  const std::vector<std::string> files = files_of(arguments.operands);
  if (files.empty()) throw InputError("there are no files in " + arguments.operands[0]);
  ProgressBar bar(files.size());
  ReadOptions how_to_read = reading_shards(arguments);
  if (!how_to_read.format.empty()) (void)readable_format(how_to_read.format);
  how_to_read.warn = [&](const std::string& warning) {
    bar.erase();
    warn(warning);
  };

  int code = kHolds;
  std::int64_t errors = 0;
  const auto report = [&](const MeasuredRow& row, int row_code) {
    bar.erase();
    for (const std::string& warning : row.report.warnings)
      warn(operations::place_of(row.file, row.number) + ": " + warning);
    print(format_row(row));
    errors += row_code == kHolds ? 0 : 1;
    code = std::max(code, row_code);
  };
  if (arguments.has("--csv")) print(csv_header());
  for (std::size_t i = 0; i < files.size(); ++i) {
    bar.show(i);
    MeasuredRow unread{.file = files[i]};
    const int read_code = catching(unread.error, [&] {
      operations::read(files[i], how_to_read, [&](Loaded& loaded, std::int64_t number) {
        MeasuredRow row{.file = files[i], .number = number};
        const int row_code = catching(row.error, [&] { row.report = operations::measure(loaded, options); });
        report(row, row_code);
        if (number != 0) unread.number = number + 1;
      });
    });
    if (read_code != kHolds) report(unread, read_code);
  }
  bar.erase();
  if (errors > 0)
    tell(
        fmt::format("{} of the rows {} an error in place of measures", errors, errors == 1 ? "has" : "have"));
  return code;
}

}  // namespace

Command measure_command() {
  return {"measure",
          "Give a row of measures for each drawing in the files and folders",
          "FILE...",
          joined({{{"--json", "", "Print a line of JSON for each drawing, with exact values"},
                   {"--csv", "", "Print a table with a column for each measure"}},
                  engine_options(),
                  read_options()}),
          {"measure layout.json", "measure figures/ --nodes points --csv"},
          run_measure};
}

}  // namespace certidraw::cli
