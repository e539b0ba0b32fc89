#include "text/entities.hpp"

#include <charconv>
#include <cstdint>
#include <optional>
#include <unordered_map>

#include "text/text.hpp"

namespace certidraw {
namespace {

/// The names of HTML 4.01, section 24, and XML's apos. A hexadecimal number with a colon is the code point of
/// the next name, and the names after that count on.
constexpr std::string_view kEntityNames =
    "22: quot 26: amp apos 3C: lt 3E: gt A0: nbsp iexcl cent pound curren yen brvbar sect uml copy ordf "
    "laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 "
    "frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml "
    "Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc "
    "Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml "
    "igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute "
    "ucirc uuml yacute thorn yuml 152: OElig oelig 160: Scaron scaron 178: Yuml 192: fnof 2C6: circ "
    "2DC: tilde 391: Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi "
    "Rho 3A3: Sigma Tau Upsilon Phi Chi Psi Omega 3B1: alpha beta gamma delta epsilon zeta eta theta iota "
    "kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega 3D1: thetasym upsih "
    "3D6: piv 2002: ensp emsp 2009: thinsp 200C: zwnj zwj lrm rlm 2013: ndash mdash 2018: lsquo rsquo "
    "sbquo 201C: ldquo rdquo bdquo 2020: dagger Dagger bull 2026: hellip 2030: permil 2032: prime Prime "
    "2039: lsaquo rsaquo 203E: oline 2044: frasl 20AC: euro 2111: image 2118: weierp 211C: real "
    "2122: trade 2135: alefsym 2190: larr uarr rarr darr harr 21B5: crarr 21D0: lArr uArr rArr dArr hArr "
    "2200: forall 2202: part exist 2205: empty 2207: nabla isin notin 220B: ni 220F: prod 2211: sum minus "
    "2217: lowast 221A: radic 221D: prop infin 2220: ang 2227: and or cap cup int 2234: there4 223C: sim "
    "2245: cong 2248: asymp 2260: ne equiv 2264: le ge 2282: sub sup nsub 2286: sube supe 2295: oplus "
    "2297: otimes 22A5: perp 22C5: sdot 2308: lceil rceil lfloor rfloor 2329: lang rang 25CA: loz "
    "2660: spades 2663: clubs 2665: hearts diams ";

constexpr std::size_t kLongestEntity = 12;  // with its & and ;

/// The character of that number, if text can hold it.
std::optional<char32_t> numbered_character(std::string_view digits, int base) {
  std::uint32_t code = 0;
  const char* last = digits.data() + digits.size();
  const auto [end, error] = std::from_chars(digits.data(), last, code, base);
  const bool is_surrogate = code >= 0xD800 && code < 0xE000;
  if (error != std::errc() || end != last || code > 0x10FFFF || is_surrogate) return std::nullopt;
  return code;
}

/// `name` is what stands between the & and the ;.
std::optional<char32_t> entity_character(std::string_view name) {
  if (name.starts_with("#x") || name.starts_with("#X")) return numbered_character(name.substr(2), 16);
  if (name.starts_with('#')) return numbered_character(name.substr(1), 10);
  static const auto characters = [] {
    std::unordered_map<std::string_view, char32_t> table;
    char32_t next = 0;
    for (const std::string_view word : split(kEntityNames, " ")) {
      if (word.ends_with(':')) {
        next = *numbered_character(word.substr(0, word.size() - 1), 16);
      } else {
        table.emplace(word, next++);
      }
    }
    return table;
  }();
  const auto found = characters.find(name);
  return found == characters.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

std::string decode_entities(std::string_view text) {
  std::string plain;
  for (std::size_t start = text.find('&'); start != std::string_view::npos; start = text.find('&')) {
    plain += text.substr(0, start);
    text.remove_prefix(start);
    const std::size_t end = text.substr(0, kLongestEntity).find(';');
    const auto code =
        end == std::string_view::npos ? std::nullopt : entity_character(text.substr(1, end - 1));
    append_utf8(plain, code.value_or(U'&'));
    text.remove_prefix(code ? end + 1 : 1);
  }
  return plain.append(text);
}

}  // namespace certidraw
