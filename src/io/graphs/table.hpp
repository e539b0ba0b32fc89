#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace certidraw {

/// Delimited text, read a row at a time, without its comments and empty rows. A copy is cheap, and goes on
/// from the same place.
class Table {
 public:
  /// Finds the separator: a tab, semicolon, comma, bar or run of spaces. `usual` is the one that the file's
  /// name suggests.
  Table(std::string_view text, char usual);

  struct Row {
    std::string_view text;                ///< from the row's start to the end of the table
    std::vector<std::string_view> cells;  ///< without the empty ones at the end
    bool has_separator = false;
    bool has_quotes = false;
    std::vector<std::unique_ptr<std::string>> unescaped;  ///< holds the cells that had doubled quotes

    [[nodiscard]] const char* at() const { return text.data(); }
    [[nodiscard]] std::size_t size() const { return cells.size(); }
    /// Empty beyond the row's end.
    [[nodiscard]] std::string_view operator[](std::size_t column) const {
      return column < cells.size() ? cells[column] : std::string_view();
    }
  };

  /// Replaces `row` with the next one. False at the end. Throws ParseError for a misplaced quote.
  bool take(Row& row);

  /// ' ' for runs of spaces and tabs.
  [[nodiscard]] char separator() const { return separator_; }
  [[nodiscard]] std::string_view rest() const { return text_; }
  /// The first comment so far that could be a row whose first name begins with # or %; else null.
  [[nodiscard]] const char* doubtful_comment() const { return doubtful_comment_; }

 private:
  void skip_comments();
  void read_cells(Row& row);
  std::string_view take_quoted(Row& row);

  std::string_view text_;
  char separator_;
  const char* doubtful_comment_ = nullptr;
};

/// A number as a spreadsheet might write it: 3, -1.5, 1,5, 2e-3, 40%.
[[nodiscard]] bool looks_numeric(std::string_view cell);

/// The name as a cell, in quotes unless it is plain. Throws InputError if no table can hold it.
[[nodiscard]] std::string cell_for(std::string_view name);

/// A spreadsheet runs a cell that begins with = + - or @ as a formula, quoted or not. Such text gets an
/// apostrophe in front, unless it is a number. So does text that would look guarded, which makes
/// `unguard_formula` the exact inverse.
[[nodiscard]] std::string guard_formula(std::string_view text);
[[nodiscard]] std::string_view unguard_formula(std::string_view cell);

}  // namespace certidraw
