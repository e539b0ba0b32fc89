#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "text/text.hpp"

/// GML's syntax (Himsolt 1997): nested lists of keys with values.
namespace certidraw {

/// A key with its value or list. A list's items follow it.
struct GmlItem {
  std::string_view key;
  std::string_view value;
  std::size_t size = 1;  // with all that it holds
  bool is_list = false;

  [[nodiscard]] std::vector<const GmlItem*> all(std::string_view name) const {
    std::vector<const GmlItem*> found;
    for (const GmlItem* item = this + 1; item < this + size; item += item->size) {
      if (same_letters(item->key, name)) found.push_back(item);
    }
    return found;
  }
  /// An empty item if there is none.
  [[nodiscard]] const GmlItem& operator[](std::string_view name) const {
    static const GmlItem none;
    for (const GmlItem* item = this + 1; item < this + size; item += item->size) {
      if (same_letters(item->key, name)) return *item;
    }
    return none;
  }
  explicit operator bool() const { return !key.empty(); }
};

/// How a string holds a quote. By the standard it is &quot; and a backslash is plain; OGDF writes \" and \\.
enum class GmlQuotes : std::uint8_t { entities, backslashes };

/// All of a file's items, after one that holds them. The text must outlive it.
class GmlFile {
 public:
  /// Throws ParseError.
  explicit GmlFile(std::string_view text);

  [[nodiscard]] const GmlItem& top() const { return items_[0]; }
  /// An item's value without its escapes.
  [[nodiscard]] std::string text(const GmlItem& item) const;

 private:
  std::vector<GmlItem> items_;
  GmlQuotes quotes_ = GmlQuotes::entities;
};

/// Whether the first list in the text is a graph.
[[nodiscard]] bool begins_gml_graph(std::string_view text);

}  // namespace certidraw
