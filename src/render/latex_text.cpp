// pdflatex reads UTF-8, but stops at a letter that its default font encoding, OT1, lacks. So each character
// is passed on if it is known to work there, else built from what OT1 has or taken from another encoding,
// else replaced by its number.
#include "render/latex_text.hpp"

#include <fmt/core.h>

#include <map>

#include "text/text.hpp"

namespace certidraw {
namespace {

std::string escape_ascii(char c) {
  static const std::map<char, const char*> special = {
      {'\\', "\\textbackslash{}"},  {'~', "\\textasciitilde{}"},
      {'^', "\\textasciicircum{}"}, {'<', "\\textless{}"},
      {'>', "\\textgreater{}"},     {'|', "\\textbar{}"},
      {'"', "\\texttt{\\char34}"},  {'-', "{-}"},
      {'`', "{\\textasciigrave}"},  {'\'', "{\\textquotesingle}"}};
  if (special.contains(c)) return special.at(c);
  return (std::string_view("{}$&#%_").find(c) != std::string_view::npos ? "\\" : "") + std::string(1, c);
}

bool works_in_ot1(char32_t code) {
  const auto among = [&](std::u32string_view these) { return these.find(code) != std::u32string_view::npos; };
  constexpr char32_t kEndOfLatinA = 0x17F;
  if (code < kEndOfLatinA) return !among(U"«»ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų");
  return among(U"ǍǎǏǐǑǒǓǔǦǧǨǩȘșȚțȲȳḍḥḷṃṅṇṛṣṭỲỳ–—‘’“”†‡•…‰€™");
}

std::string overlaid(std::string_view letter, std::string_view mark) {
  return fmt::format("\\leavevmode{{\\ooalign{{{}\\crcr{}\\crcr}}}}", letter, mark);
}

/// Empty if there is no way.
std::string built_for_pdflatex(char32_t code) {
  constexpr std::u32string_view kWithOgonek = U"ĄąĘęĮįŲųǪǫ";
  constexpr std::string_view kWithoutOgonek = "AaEeIiUuOo";
  if (const std::size_t index = kWithOgonek.find(code); index != std::u32string_view::npos) {
    return overlaid(kWithoutOgonek.substr(index, 1),
                    "\\hidewidth\\lower1.55ex\\hbox{\\rmfamily`}\\kern-.02em");
  }
  if (code == U'Đ') return overlaid("D", "\\raise.3ex\\hbox{-}\\hidewidth");
  if (code == U'đ') return overlaid("d", "\\hidewidth\\raise.75ex\\hbox{-}");
  if (code == U'ħ') return overlaid("h", "\\raise.75ex\\hbox{-}\\hidewidth");
  if (std::u32string_view(U"«»ÐÞðþŊŋ‚„‹›").find(code) != std::u32string_view::npos) {
    std::string in_t1 = "{\\fontencoding{T1}\\selectfont ";
    append_utf8(in_t1, code);
    return in_t1 + '}';
  }
  static const std::map<char32_t, const char*> in_math = {
      {U'α', "\\alpha"},      {U'β', "\\beta"},     {U'γ', "\\gamma"},  {U'δ', "\\delta"},
      {U'ε', "\\varepsilon"}, {U'ζ', "\\zeta"},     {U'η', "\\eta"},    {U'θ', "\\theta"},
      {U'ι', "\\iota"},       {U'κ', "\\kappa"},    {U'λ', "\\lambda"}, {U'μ', "\\mu"},
      {U'ν', "\\nu"},         {U'ξ', "\\xi"},       {U'ο', "o"},        {U'π', "\\pi"},
      {U'ρ', "\\rho"},        {U'ς', "\\varsigma"}, {U'σ', "\\sigma"},  {U'τ', "\\tau"},
      {U'υ', "\\upsilon"},    {U'φ', "\\varphi"},   {U'χ', "\\chi"},    {U'ψ', "\\psi"},
      {U'ω', "\\omega"},      {U'Γ', "\\Gamma"},    {U'Δ', "\\Delta"},  {U'Θ', "\\Theta"},
      {U'Λ', "\\Lambda"},     {U'Ξ', "\\Xi"},       {U'Π', "\\Pi"},     {U'Σ', "\\Sigma"},
      {U'Φ', "\\Phi"},        {U'Ψ', "\\Psi"},      {U'Ω', "\\Omega"},  {U'≈', "\\approx"},
      {U'≤', "\\le"},         {U'≥', "\\ge"},       {U'≠', "\\ne"},     {U'−', "-"},
      {U'→', "\\to"},         {U'←', "\\gets"},     {U'∞', "\\infty"}};
  return in_math.contains(code) ? fmt::format("${}$", in_math.at(code)) : "";
}

}  // namespace

std::string as_latex(std::string_view text, const Warn& warn) {
  std::string for_unicode;
  std::string for_pdflatex;
  bool lacks_letters = false;
  for (std::string_view rest = text; !rest.empty();) {
    const char32_t code = take_character(rest);
    std::string piece;
    if (code < 0x80) {
      piece = escape_ascii(static_cast<char>(code));
    } else {
      append_utf8(piece, code);
    }
    for_unicode += piece;
    if (!works_in_ot1(code)) piece = built_for_pdflatex(code);
    lacks_letters = lacks_letters || piece.empty();
    for_pdflatex += piece.empty() ? fmt::format("[U+{:04X}]", static_cast<std::uint32_t>(code)) : piece;
  }
  if (lacks_letters)
    warn("the text " + quote(text) +
         " needs LuaLaTeX or XeLaTeX, and a font that has its letters; pdflatex shows their numbers");
  if (for_unicode == for_pdflatex) return for_unicode;
  return fmt::format("\\ifdefined\\Umathchar{{}}{}\\else{{}}{}\\fi{{}}", for_unicode, for_pdflatex);
}

}  // namespace certidraw
