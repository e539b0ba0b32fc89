#pragma once

#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace certidraw {

/// Delimited text as rows of cells, without its comments and empty rows.
class Table {
 public:
  /// Finds the separator: a tab, semicolon, comma, bar or run of spaces. `usual` is the one that the file's
  /// name suggests. Throws ParseError.
  Table(std::string_view text, char usual);

  struct Row {
    const char* at;
    std::size_t first;
    std::size_t size;  ///< without empty cells at the end
    bool plain;        ///< one cell, without quotes or a separator
  };

  [[nodiscard]] char separator() const { return separator_; }
  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
  [[nodiscard]] std::span<const std::string_view> cells(const Row& row) const {
    return std::span(cells_).subspan(row.first, row.size);
  }
  /// The first comment that could be a row whose first name begins with # or %; else null.
  [[nodiscard]] const char* doubtful_comment() const { return doubtful_comment_; }

 private:
  void read_row(std::string_view& text);
  std::string_view take_quoted(std::string_view& text);

  char separator_;
  std::vector<Row> rows_;
  std::vector<std::string_view> cells_;
  std::deque<std::string> unescaped_;
  const char* doubtful_comment_ = nullptr;
};

/// A number as a spreadsheet might write it: 3, -1.5, 1,5, 2e-3, 40%.
[[nodiscard]] bool looks_numeric(std::string_view cell);

}  // namespace certidraw
