// The wrapping of a draw.io file. An <mxfile> has a <diagram> for each page, which holds an <mxGraphModel>:
// as it is, or percent-encoded, deflated and in base64. An editable SVG has the <mxfile> in its attribute
// `content`.
#include "io/drawio/pages.hpp"

#include <charconv>
#include <cstdint>

#include "io/gzip.hpp"
#include "io/limits.hpp"
#include "text/words.hpp"

namespace certidraw::drawio {
namespace {

std::string from_base64(std::string_view text) {
  constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string bytes;
  std::uint32_t bits = 0;
  int count = 0;  // of those, not yet in a byte
  for (const char c : text) {
    if (is_space(c) || c == '=') continue;
    const std::size_t digit = kDigits.find(c);
    if (digit == std::string_view::npos) throw ParseError(nullptr, "it is neither XML nor base64");
    bits = (bits << 6 | digit) & 0xFFFF;
    count += 6;
    if (count < 8) continue;
    count -= 8;
    bytes += static_cast<char>(bits >> count);
  }
  return bytes;
}

void decode_percents(std::string& text) {
  if (!text.starts_with('%')) return;  // an encoded page begins with %3C
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    unsigned char byte = text[i];
    if (byte == '%' && i + 2 < text.size()) {
      std::from_chars(text.data() + i + 1, text.data() + i + 3, byte, 16);
      i += 2;
    }
    text[kept++] = static_cast<char>(byte);
  }
  text.resize(kept);
}

using PageVisitor = std::function<void(const XmlFile&, Xml)>;

/// `room` is what the file's pages may still take, unpacked.
void visit_packed(const XmlFile& file, Xml diagram, std::size_t& room, const PageVisitor& visit) {
  const std::string packed = file.text(diagram);
  if (trim(packed).empty()) return;
  std::string text;
  try {
    Inflater(Inflater::Wrapping::none).append_rest(from_base64(packed), text, room);
    room -= text.size();
    decode_percents(text);
    if (valid_utf8_length(text) != text.size()) throw ParseError(nullptr, "it is not UTF-8");
    const XmlFile page(text);
    visit(page, page.root());
  } catch (const ParseError& error) {
    throw ParseError(file.at(diagram), std::string("in this compressed page: ") + error.what());
  }
}

void visit_pages(const XmlFile& file, const PageVisitor& visit) {
  const Xml root = file.root();
  if (local_name(root) == "mxGraphModel") return visit(file, root);
  if (local_name(root) != "mxfile")
    throw ParseError(file.at(root), "this XML is not from draw.io: its root is " + quote(root.name()));
  std::size_t room = kMaxFileBytes;
  for (const Xml diagram : root.children("diagram")) {
    const Xml model = diagram.child("mxGraphModel");
    model ? visit(file, model) : visit_packed(file, diagram, room, visit);
  }
}

}  // namespace

bool is_diagram(std::string_view text) {
  const std::string_view root = root_name(text);
  return root == "mxfile" || root == "mxGraphModel" ||
         (root == "svg" && contains(text, "content=\"&lt;mxfile"));
}

void for_each_page(std::string_view text, const PageVisitor& visit) {
  const XmlFile file(text);
  if (local_name(file.root()) != "svg") return visit_pages(file, visit);
  visit_pages(XmlFile(file.required(file.root(), "content")), visit);
}

}  // namespace certidraw::drawio
