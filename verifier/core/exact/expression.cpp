// Reads a formula into postfix order by the shunting yard (Dijkstra 1961), and evaluates that on a stack.
//
// The parser wants a value and an operator in turn. Operators, functions and open brackets are *pending*
// until an operator of no higher precedence, or a closing bracket, *flushes* them to the output. ^ groups
// from the right and binds tighter than a minus sign before it, so 2^3^2 is 512 and -2^2 is -4.

#include "exact/expression.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "model/error.hpp"

namespace certidraw {

struct Expression::Operation {
  std::string_view name;
  int precedence;  // 0 for a function
  Real (Arithmetic::*unary)(const Real&) const;
  Real (Arithmetic::*binary)(const Real&, const Real&) const;
};

namespace {

using Operation = Expression::Operation;

constexpr int kAllOperators = 1;  // the least precedence of any
constexpr Operation kNegate{"-", 3, &Arithmetic::negate, nullptr};
constexpr Operation kOperations[] = {
    {"+", 1, nullptr, &Arithmetic::add},      {"-", 1, nullptr, &Arithmetic::subtract},
    {"*", 2, nullptr, &Arithmetic::multiply}, {"/", 2, nullptr, &Arithmetic::divide},
    {"^", 4, nullptr, &Arithmetic::power},    {"log2", 0, &Arithmetic::log2, nullptr},
    {"sqrt", 0, &Arithmetic::sqrt, nullptr},  {"floor", 0, &Arithmetic::floor, nullptr},
    {"ceil", 0, &Arithmetic::ceil, nullptr},  {"min", 0, nullptr, &Arithmetic::min},
    {"max", 0, nullptr, &Arithmetic::max},
};

const Operation* operation(std::string_view name) {
  for (const Operation& entry : kOperations) {
    if (entry.name == name) return &entry;
  }
  return nullptr;
}

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }
constexpr std::string_view kSpace = " \t\r\n";

}  // namespace

class Expression::Parser {
 public:
  explicit Parser(Expression& result) : result_(result), text_(result.text_) {}

  void run() {
    bool wants_value = true;
    while (skip_space()) wants_value = wants_value ? read_value() : read_operator();
    if (wants_value) fail("a number or a name is missing");
    flush(kAllOperators);
    if (!pending_.empty()) fail("a ')' is missing");
  }

 private:
  struct Pending {
    const Operation* operation;  // null for a plain bracket
    int commas = 0;
  };

  [[noreturn]] void fail(std::string_view cause) const {
    throw InputError(fmt::format("in '{}', at character {}: {}", text_, at_ + 1, cause));
  }

  bool skip_space() {
    at_ = std::min(text_.find_first_not_of(kSpace, at_), text_.size());
    return at_ < text_.size();
  }

  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }

  void flush(int precedence) {
    while (!pending_.empty() && pending_.back().operation &&
           pending_.back().operation->precedence >= precedence) {
      result_.steps_.emplace_back(pending_.back().operation);
      pending_.pop_back();
    }
  }

  // Each of these tells whether a value must come next.
  bool read_value() {
    if (is_letter(peek())) return read_name();
    if (peek() == '(' || peek() == '-') {
      pending_.push_back({text_[at_++] == '-' ? &kNegate : nullptr});
      return true;
    }
    const std::size_t start = at_;
    while (is_digit(peek()) || peek() == '.') ++at_;
    if (at_ == start) fail("expected a number, a name or '('");
    if ((peek() == 'e' || peek() == 'E') && (is_digit(peek(1)) || peek(1) == '-' || peek(1) == '+')) {
      for (at_ += 2; is_digit(peek());) ++at_;
    }
    const auto number = Number::parse(text_.substr(start, at_ - start));
    if (!number) fail("not a number");
    result_.steps_.emplace_back(*number);
    return false;
  }

  bool read_name() {
    const std::size_t start = at_;
    while (is_letter(peek()) || is_digit(peek())) ++at_;
    const std::string_view name = text_.substr(start, at_ - start);
    const Operation* function = operation(name);
    if (skip_space() && peek() == '(') {
      if (!function) fail(fmt::format("'{}' is no function; there are log2 sqrt floor ceil min max", name));
      ++at_;
      pending_.push_back({function});
      return true;
    }
    if (function) fail(fmt::format("'{}' needs a '('", name));
    auto& names = result_.names_;
    const std::size_t index = std::find(names.begin(), names.end(), name) - names.begin();
    if (index == names.size()) names.emplace_back(name);
    result_.steps_.emplace_back(std::in_place_type<std::size_t>, index);
    return false;
  }

  bool read_operator() {
    if (peek() == ')' || peek() == ',') return end_argument();
    const Operation* next = operation(text_.substr(at_, 1));
    if (!next) fail("expected one of + - * / ^ (a product is written 2*n)");
    flush(next->precedence + (next->name == "^" ? 1 : 0));
    pending_.push_back({next});
    ++at_;
    return true;
  }

  bool end_argument() {
    flush(kAllOperators);
    if (pending_.empty()) fail("no '(' is open");
    const auto [function, commas] = pending_.back();
    const bool takes_several = function && function->binary;
    if (function && (commas > 0 || !takes_several)) result_.steps_.emplace_back(function);
    if (peek() == ',') {
      if (!takes_several) fail("only min and max take several arguments");
      ++pending_.back().commas;
    } else {
      if (takes_several && commas == 0) fail("min and max need two or more arguments");
      pending_.pop_back();
    }
    return text_[at_++] == ',';
  }

  Expression& result_;
  std::string_view text_;
  std::size_t at_ = 0;
  std::vector<Pending> pending_;
};

Expression::Expression(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(kSpace), text.size()));
  text_ = text.substr(0, text.find_last_not_of(kSpace) + 1);
  Parser(*this).run();
}

Real Expression::evaluate(const Arithmetic& arithmetic, const Lookup& lookup) const {
  std::vector<Real> stack;
  for (const Step& step : steps_) {
    if (const auto* number = std::get_if<Number>(&step)) {
      stack.emplace_back(Surd(*number));
    } else if (const auto* name = std::get_if<std::size_t>(&step)) {
      stack.push_back(lookup(names_[*name]));
    } else if (const Operation* operation = std::get<const Operation*>(step); operation->unary) {
      stack.back() = (arithmetic.*operation->unary)(stack.back());
    } else {
      const Real right = std::move(stack.back());
      stack.pop_back();
      stack.back() = (arithmetic.*operation->binary)(stack.back(), right);
    }
  }
  return std::move(stack.back());
}

}  // namespace certidraw
