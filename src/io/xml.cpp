#include "io/xml.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "text/text.hpp"

namespace certidraw {

std::string_view local_name(Xml element) {
  const std::string_view name = element.name();
  return name.substr(name.find(':') + 1);
}

Xml child_named(Xml element, std::string_view name) {
  return element.find_child([&](Xml inner) { return local_name(inner) == name; });
}

Xml descendant(Xml element, std::string_view name) {
  return element.find_node([&](Xml inner) { return local_name(inner) == name; });
}

std::string_view root_name(std::string_view text) {
  for (text = trim(text); text.starts_with("<?") || text.starts_with("<!"); text = trim(text)) {
    const std::size_t bracket = text.find_first_of("[>");
    const bool has_subset =
        text.starts_with("<!DOCTYPE") && bracket != std::string_view::npos && text[bracket] == '[';
    const std::string_view closer = text.starts_with("<!--") ? "-->" : ">";
    const std::size_t end = text.find(closer, has_subset ? text.find(']') : 0);
    if (end == std::string_view::npos) return {};
    text.remove_prefix(end + closer.size());
  }
  if (!text.starts_with('<')) return {};
  const std::string_view name = text.substr(1, text.find_first_of(" \t\n/>") - 1);
  return name.substr(name.find(':') + 1);
}

std::string xml_value(std::string_view name) {
  if (!fits_xml(name))
    throw InputError("XML cannot hold the control character in " + quote(name) + "; write JSON or GML");
  return escape_xml(name);
}

XmlFile::XmlFile(std::string_view text) : text_(text) {
  // A space between two CDATA sections or comments is part of a value. Keeping all spaces costs a node for
  // each line of the file, so that is done only where it can matter.
  const bool has_cuts =
      text.find("<![CDATA[") != std::string_view::npos || text.find("<!--") != std::string_view::npos;
  const auto options = pugi::parse_default | pugi::parse_doctype |
                       (has_cuts ? pugi::parse_ws_pcdata : pugi::parse_ws_pcdata_single);
  const auto result = document_.load_buffer(text.data(), text.size(), options, pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result) {
    throw ParseError(text.data() + std::min<std::size_t>(result.offset, text.size()),
                     "not XML: " + lower_case(result.description()));
  }
  for (const Xml part : document_.children()) {
    if (part.type() != pugi::node_doctype ||
        std::string_view(part.value()).find("<!ENTITY") == std::string_view::npos)
      continue;
    throw ParseError(
        at(part),
        "the file declares XML entities, which are never expanded or loaded; write their text in place");
  }
}

const char* XmlFile::at(Xml element) const {
  return element.offset_debug() < 0 ? nullptr : text_.data() + element.offset_debug();
}

/// pugixml decodes a reference to any number, also one that is no character.
void XmlFile::require_characters(std::string_view text, Xml element) const {
  if (valid_utf8_length(text) != text.size())
    throw ParseError(at(element), "a reference such as &#xD800; names no character");
}

std::string XmlFile::text(Xml element) const {
  std::string joined;
  for (const Xml part : element.children()) {
    if (part.type() == pugi::node_pcdata || part.type() == pugi::node_cdata) joined += part.value();
  }
  require_characters(joined, element);
  return joined;
}

std::string_view XmlFile::attribute(Xml element, const char* name) const {
  const std::string_view value = element.attribute(name).value();
  require_characters(value, element);
  return value;
}

std::string_view XmlFile::required(Xml element, const char* name) const {
  if (!element.attribute(name))
    throw ParseError(at(element), fmt::format("<{}> has no {}", local_name(element), name));
  return attribute(element, name);
}

}  // namespace certidraw
