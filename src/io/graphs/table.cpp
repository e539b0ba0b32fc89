#include "io/graphs/table.hpp"

#include <algorithm>
#include <tuple>

#include "text/text.hpp"

namespace certidraw {
namespace {

bool is_comment(std::string_view line) {
  return line.starts_with('#') || line.starts_with('%') || line.starts_with("// ");
}

/// The line with each quoted part as one letter, and without a note or networkx's {attributes} at its end.
std::string outline_of(std::string_view line) {
  std::string outline;
  bool quoted = false;
  for (const char c : line) {
    if (c == '"') quoted = !quoted;
    if (c == '"' || !quoted) outline += c == '"' ? 'q' : c;
  }
  return outline.substr(0, std::min(outline.find(" {"), outline.find(" # ")));
}

/// Whether the line reads as "name name weight" with its commas, if any, inside the weights.
bool has_spaced_decimals(const std::string& line) {
  const auto words = split(line, " \t");
  return words.size() >= 3 && line.find(',') > static_cast<std::size_t>(words[2].data() - line.data()) &&
         std::all_of(words.begin() + 2, words.end(), looks_numeric);
}

/// Whether every comma of the line stands inside brackets, as in the name (0,1).
bool has_only_inner_commas(const std::string& line) {
  int depth = 0;
  for (const char c : line) {
    depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    if (c == ',' && depth <= 0) return false;
  }
  return true;
}

/// A line, with those that a quoted name runs on into. A quote inside a name opens nothing.
std::string_view take_record(std::string_view& text) {
  std::size_t end = 0;
  while ((end = text.find_first_of("\"\n", end)) != std::string_view::npos && text[end] == '"') {
    const bool opens = end == 0 || std::string_view(" \t,;|\"").find(text[end - 1]) != std::string_view::npos;
    const std::size_t close = opens ? text.find('"', end + 1) : end;
    end = (close == std::string_view::npos ? end : close) + 1;
  }
  const std::string_view record = text.substr(0, end);
  text.remove_prefix(std::min(record.size() + 1, text.size()));
  return record;
}

char find_separator(std::string_view text, char usual) {
  std::vector<std::string> lines;
  while (!text.empty() && lines.size() < 1000) {
    std::string_view rest = text;
    if (const std::string_view line = trim(take_line(rest)); line.empty() || is_comment(line)) {
      text = rest;
    } else {
      lines.push_back(outline_of(take_record(text)));
    }
  }
  const auto count = [&](auto test) { return std::count_if(lines.begin(), lines.end(), test); };
  const auto with = [&](char separator) {
    return count([&](const std::string& line) {
      if (separator == ',' && usual != ',' && (has_spaced_decimals(line) || has_only_inner_commas(line)))
        return false;
      // A semicolon at the end alone is a full stop.
      const std::string_view inner = separator == '\t' ? std::string_view(line) : trim(line);
      return inner.find(separator) < inner.size() - (separator == ';' && usual == ' ' ? 1 : 0);
    });
  };
  char best = ' ';
  std::ptrdiff_t most = 0;
  for (const char separator : {usual == '\t' ? '\t' : '\0', '\t', ';', ',', '|'}) {
    if (separator != '\0' && with(separator) > most)
      std::tie(best, most) = std::pair(separator, with(separator));
  }
  const auto spaced = count([&](const std::string& line) {
    return trim(line).find(' ') != std::string::npos && (best == ' ' || line.find(best) == std::string::npos);
  });
  if (usual == ' ' && spaced > most) return ' ';
  // Tabs and spaces mixed, with no name that has a space in it.
  const auto spaced_name = [](const std::string& line) {
    const auto cells = split(line, "\t");
    return cells.size() > 1 &&
           (trim(cells[0]).find(' ') != std::string::npos || trim(cells[1]).find(' ') != std::string::npos);
  };
  return best == '\t' && usual == ' ' && count(spaced_name) == 0 ? ' ' : best;
}

/// Also takes off the no-break spaces that come with text from the web.
std::string_view trim_cell(std::string_view cell) {
  for (cell = trim(cell); cell.starts_with("\xC2\xA0");) cell = trim(cell.substr(2));
  while (cell.ends_with("\xC2\xA0")) cell = trim(cell.substr(0, cell.size() - 2));
  return cell;
}

}  // namespace

bool looks_numeric(std::string_view cell) {
  if (same_letters(cell, "nan") || same_letters(cell, "inf") || same_letters(cell, "-inf")) return true;
  return std::any_of(cell.begin(), cell.end(), is_digit) && !is_letter(cell.front()) &&
         !is_letter(cell.back()) && cell.find_first_not_of("0123456789+-.,eE%") == std::string_view::npos;
}

Table::Table(std::string_view text, char usual) {
  // Excel's way to name the separator.
  if (same_letters(text.substr(0, 4), "sep=") && text.find('\n') == 5) {
    separator_ = take_line(text)[4];
  } else {
    separator_ = find_separator(text, usual);
  }
  while (!text.empty()) {
    std::string_view rest = text;
    const std::string_view line = trim(take_line(rest));
    if (!line.empty() && !is_comment(line)) {
      read_row(text);
      continue;
    }
    text = rest;
    const bool worded = line.size() > 1 && !is_space(line[1]) && line[1] != line[0];
    if (worded && !doubtful_comment_ && line.find(separator_) != std::string_view::npos)
      doubtful_comment_ = line.data();
  }
}

std::string_view Table::take_quoted(std::string_view& text) {
  std::size_t end = text.find('"', 1);
  bool doubled = false;
  for (; end != std::string_view::npos && text.substr(end).starts_with("\"\""); end = text.find('"', end + 2))
    doubled = true;
  if (end == std::string_view::npos) throw ParseError(text.data(), "a quoted name has no end");
  const std::string_view content = text.substr(1, end - 1);
  text.remove_prefix(end + 1);
  if (!doubled) return content;
  std::string& plain = unescaped_.emplace_back();
  for (std::size_t i = 0; i < content.size(); i += content[i] == '"' ? 2 : 1) plain += content[i];
  return plain;
}

void Table::read_row(std::string_view& text) {
  const bool spaced = separator_ == ' ';
  const auto ends_cell = [&](char c) { return c == '\n' || c == separator_ || (spaced && is_space(c)); };
  const auto skip_padding = [&] {
    while (!text.empty() && text[0] != '\n' && is_space(text[0]) && (spaced || text[0] != separator_))
      text.remove_prefix(1);
  };
  Row row{text.data(), cells_.size(), 0, true};
  for (;;) {
    skip_padding();
    const std::size_t column = cells_.size() - row.first;
    const bool note =
        text.starts_with("# ") || (column >= 2 && (text.starts_with('#') || text.starts_with('{')));
    if (spaced && note) break;
    const bool quoted = text.starts_with('"');
    if (quoted) {
      cells_.push_back(take_quoted(text));
      if (!spaced) skip_padding();
      if (!text.empty() && !ends_cell(text[0])) throw ParseError(text.data(), "text follows a closing quote");
    } else {
      const std::string_view cell(text.begin(), std::find_if(text.begin(), text.end(), ends_cell));
      text.remove_prefix(cell.size());
      cells_.push_back(trim_cell(cell));
    }
    if (!cells_.back().empty()) row.size = column + 1;
    row.plain = !quoted && column == 0;
    if (text.empty() || text[0] == '\n') break;
    text.remove_prefix(1);
  }
  take_line(text);
  cells_.resize(row.first + row.size);
  if (row.size > 0) rows_.push_back(row);
}

}  // namespace certidraw
