// Tables as spreadsheets, scripts and people write them: RFC 4180's quoting, with any usual separator.
//
// The separator is found by a vote of the first lines, each seen as an "outline": without its quoted parts
// and its note at the end, since those may hold any character.
#include "io/graphs/table.hpp"

#include <algorithm>

#include "text/words.hpp"

namespace certidraw {
namespace {

constexpr std::size_t kVotingLines = 1000;

bool is_comment(std::string_view line) {
  return line.starts_with('#') || line.starts_with('%') || line.starts_with("// ");
}

/// The line with each quote as a letter and nothing between, and without a note or networkx's {attributes}.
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
    const bool opens = end == 0 || contains(" \t,;|\"", text.substr(end - 1, 1));
    const std::size_t close = opens ? text.find('"', end + 1) : end;
    end = (close == std::string_view::npos ? end : close) + 1;
  }
  const std::string_view record = text.substr(0, end);
  text.remove_prefix(std::min(record.size() + 1, text.size()));
  return record;
}

std::vector<std::string> first_outlines(std::string_view text) {
  std::vector<std::string> outlines;
  while (!text.empty() && outlines.size() < kVotingLines) {
    std::string_view rest = text;
    if (const std::string_view line = trim(take_line(rest)); line.empty() || is_comment(line)) {
      text = rest;
    } else {
      outlines.push_back(outline_of(take_record(text)));
    }
  }
  return outlines;
}

bool votes_for(char separator, const std::string& outline, char usual) {
  const std::string_view inner = separator == '\t' ? std::string_view(outline) : trim(outline);
  const std::size_t first = inner.find(separator);
  if (first == std::string_view::npos) return false;
  if (separator == ',' && usual != ',')
    return !has_only_inner_commas(outline) && !has_spaced_decimals(outline);
  const bool is_full_stop = separator == ';' && usual == ' ' && first + 1 == inner.size();
  return !is_full_stop;
}

/// Whether, between tabs, one of the first two cells has a space inside.
bool has_spaced_name(const std::string& outline) {
  const auto cells = split(outline, "\t");
  return cells.size() > 1 && (contains(trim(cells[0]), " ") || contains(trim(cells[1]), " "));
}

char find_separator(std::string_view text, char usual) {
  const std::vector<std::string> outlines = first_outlines(text);
  const auto count = [&](auto test) { return std::count_if(outlines.begin(), outlines.end(), test); };
  char best = ' ';
  std::ptrdiff_t most = 0;
  for (const char separator : {'\t', ';', ',', '|'}) {
    const auto votes =
        count([&](const std::string& outline) { return votes_for(separator, outline, usual); });
    if (votes <= most) continue;
    best = separator;
    most = votes;
  }
  if (usual != ' ' || best == ' ') return best;
  const auto spaced = count([&](const std::string& outline) {
    return contains(trim(outline), " ") && outline.find(best) == std::string::npos;
  });
  // Tabs and spaces may be mixed, unless a name has a space in it.
  return spaced > most || (best == '\t' && count(has_spaced_name) == 0) ? ' ' : best;
}

/// Also takes off the no-break spaces that come with text from the web.
std::string_view trim_cell(std::string_view cell) {
  constexpr std::string_view kNoBreak = "\xC2\xA0";
  for (cell = trim(cell); cell.starts_with(kNoBreak);) cell = trim(cell.substr(kNoBreak.size()));
  while (cell.ends_with(kNoBreak)) cell = trim(cell.substr(0, cell.size() - kNoBreak.size()));
  return cell;
}

bool is_negative_decimal(std::string_view text) {
  const std::size_t point = text.find('.');
  return text.starts_with('-') && as_count(text.substr(1, point - 1)) &&
         (point == std::string_view::npos || as_count(text.substr(point + 1)));
}

bool needs_guard(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of("' \t\n"), text.size()));
  return contains_any(text.substr(0, 1), "=+-@") && !is_negative_decimal(text);
}

}  // namespace

bool looks_numeric(std::string_view cell) {
  if (is_one_of(cell, {"nan", "inf", "-inf"})) return true;
  return !cell.empty() && !is_letter(cell.front()) && !is_letter(cell.back()) &&
         std::any_of(cell.begin(), cell.end(), is_digit) &&
         cell.find_first_not_of("0123456789+-.,eE%") == std::string_view::npos;
}

std::string cell_for(std::string_view name) {
  if (name.empty() || contains_any(name, std::string_view("\r\0", 2)))
    throw InputError("a table cannot hold the name " + quote(name) + "; write JSON");
  const auto is_plain = [](char c) { return is_letter(c) || is_digit(c) || c == '_' || c == '.'; };
  if (std::all_of(name.begin(), name.end(), is_plain)) return std::string(name);
  std::string cell = "\"";
  for (const char c : name) cell.append(c == '"' ? 2 : 1, c);
  return cell + '"';
}

std::string guard_formula(std::string_view text) {
  return std::string(needs_guard(text) ? "'" : "").append(text);
}

std::string_view unguard_formula(std::string_view cell) {
  return cell.starts_with('\'') && needs_guard(cell) ? cell.substr(1) : cell;
}

Table::Table(std::string_view text, char usual) : text_(text) {
  constexpr std::string_view kExcelsHint = "sep=";  // and the separator, on a line of its own
  if (begins_like(text, kExcelsHint) && text.find('\n') == kExcelsHint.size() + 1) {
    separator_ = take_line(text_).back();
  } else {
    separator_ = find_separator(text, usual);
  }
}

bool Table::take(Row& row) {
  do {
    skip_comments();
    if (text_.empty()) return false;
    read_cells(row);
  } while (row.cells.empty());
  return true;
}

void Table::skip_comments() {
  while (!text_.empty() && !is_digit(text_[0]) && !is_letter(text_[0])) {
    std::string_view rest = text_;
    const std::string_view line = trim(take_line(rest));
    if (!line.empty() && !is_comment(line)) return;
    text_ = rest;
    const bool is_worded = line.size() > 1 && !is_space(line[1]) && line[1] != line[0];
    if (is_worded && !doubtful_comment_ && line.find(separator_) != std::string_view::npos)
      doubtful_comment_ = line.data();
  }
}

std::string_view Table::take_quoted(Row& row) {
  std::size_t end = text_.find('"', 1);
  bool doubled = false;
  for (; end != std::string_view::npos && text_.substr(end).starts_with("\"\"");
       end = text_.find('"', end + 2))
    doubled = true;
  if (end == std::string_view::npos) throw bad_line(row.text, "a quoted name has no end");
  const std::string_view content = text_.substr(1, end - 1);
  text_.remove_prefix(end + 1);
  if (!doubled) return content;
  std::string& plain = *row.unescaped.emplace_back(std::make_unique<std::string>());
  for (std::size_t i = 0; i < content.size(); i += content[i] == '"' ? 2 : 1) plain += content[i];
  return plain;
}

void Table::read_cells(Row& row) {
  const bool spaced = separator_ == ' ';
  const auto ends_cell = [&](char c) { return c == '\n' || c == separator_ || (spaced && is_space(c)); };
  const auto skip_padding = [&] {
    while (!text_.empty() && text_[0] != '\n' && is_space(text_[0]) && (spaced || text_[0] != separator_))
      text_.remove_prefix(1);
  };
  const auto at_note = [&] {
    return text_.starts_with("# ") || (row.size() >= 2 && (text_.starts_with('#') || text_.starts_with('{')));
  };
  row.text = text_;
  row.cells.clear();
  row.unescaped.clear();
  row.has_separator = row.has_quotes = false;
  for (skip_padding(); !(spaced && at_note()); skip_padding()) {
    if (text_.starts_with('"')) {
      row.has_quotes = true;
      row.cells.push_back(take_quoted(row));
      if (!spaced) skip_padding();
      if (!text_.empty() && !ends_cell(text_[0])) throw bad_line(row.text, "text follows a closing quote");
    } else {
      const std::string_view cell(text_.begin(), std::find_if(text_.begin(), text_.end(), ends_cell));
      text_.remove_prefix(cell.size());
      row.cells.push_back(trim_cell(cell));
    }
    if (text_.empty() || text_[0] == '\n') break;
    text_.remove_prefix(1);
    row.has_separator = true;
  }
  take_line(text_);
  while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
}

}  // namespace certidraw
