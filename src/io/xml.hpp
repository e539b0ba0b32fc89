#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>

/// What the readers of XML formats share.
namespace certidraw {

using Xml = pugi::xml_node;

/// An element's name without its prefix.
[[nodiscard]] std::string_view local_name(Xml element);
/// The first child, or the first element at any depth, of that local name; null if there is none.
[[nodiscard]] Xml child_named(Xml element, std::string_view name);
[[nodiscard]] Xml descendant(Xml element, std::string_view name);

/// The local name of the outermost element, found without parsing; empty if the text does not begin as XML.
[[nodiscard]] std::string_view root_name(std::string_view text);

/// A name or label as an attribute's value or as text. Throws InputError if XML cannot hold it.
[[nodiscard]] std::string xml_value(std::string_view name);

/// A parsed file. The text must outlive it.
class XmlFile {
 public:
  /// Throws ParseError for text that is not XML, or that declares entities.
  explicit XmlFile(std::string_view text);

  /// The outermost element.
  [[nodiscard]] Xml root() const { return document_.document_element(); }
  /// Where the element stands in the text, for errors and warnings.
  [[nodiscard]] const char* at(Xml element) const;
  /// All the text directly in the element, across CDATA sections and comments.
  [[nodiscard]] std::string text(Xml element) const;
  /// An attribute; empty if it is missing.
  [[nodiscard]] std::string_view attribute(Xml element, const char* name) const;
  /// Throws ParseError if it is missing.
  [[nodiscard]] std::string_view required(Xml element, const char* name) const;

 private:
  void require_characters(std::string_view text, Xml element) const;

  std::string_view text_;
  pugi::xml_document document_;
};

}  // namespace certidraw
