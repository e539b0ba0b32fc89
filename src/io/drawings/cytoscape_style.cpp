// Cytoscape saves a node's size and shape as rules of a style sheet, not with the node. This file applies the
// rules in turn, as CSS would without specificity: the last one that matches wins. It knows the selectors
// that test a single element, and each test has three answers: true, false, or nothing for "not understood".
#include "io/drawings/cytoscape_style.hpp"

#include <algorithm>
#include <array>

#include "io/drawings/json_fields.hpp"

namespace certidraw {
namespace {

using ElementKind = CytoscapeStyle::Kind;

/// "curveStyle" is another spelling of "curve-style".
std::string dashed(std::string_view name) {
  std::string text;
  for (const char c : name) text += c >= 'A' && c <= 'Z' ? "-" + lower_case({&c, 1}) : std::string(1, c);
  return text;
}

bool shapes_the_drawing(std::string_view property) {
  static constexpr std::string_view kProperties[] = {
      "width",       "height",          "padding",         "shape",           "shape-polygon-points",
      "curve-style", "haystack-radius", "source-endpoint", "target-endpoint", "display",
      "visibility"};
  return std::find(std::begin(kProperties), std::end(kProperties), property) != std::end(kProperties);
}

std::optional<Json> data_field(const Json& element, std::string_view name) {
  for (const auto& [key, value] : element.member("data").members()) {
    if (key == name && value.type() != Json::Type::null) return value;
  }
  return std::nullopt;
}

bool has_class(const Json& element, std::string_view name) {
  std::vector<std::string_view> classes = split(element.text_of("classes"), " \t\n");
  if (const auto list = element.find("classes"); list && list->is_array()) {
    for (const Json item : *list) classes.push_back(item.text());
  }
  return std::find(classes.begin(), classes.end(), name) != classes.end();
}

/// What stands between [ and ]. Nothing if it is not understood.
std::optional<bool> passes_data_test(const Json& element, std::string_view test) {
  if (test.empty() || test.find_first_of("*$@[\\") != std::string_view::npos) return std::nullopt;
  if (test[0] == '^') return !data_field(element, trim(test.substr(1)));
  if (test[0] == '?' || test[0] == '!') {
    const auto value = data_field(element, trim(test.substr(1)));
    const bool truthy = value && (value->is_string() ? !value->text().empty()
                                                     : value->text() != "false" && value->text() != "0");
    return truthy == (test[0] == '?');
  }
  const std::size_t start = std::min(test.find_first_of("=!<>^"), test.size());
  const std::size_t end = std::min(test.find_first_not_of("=!<>^", start), test.size());
  const auto value = data_field(element, trim(test.substr(0, start)));
  const std::string_view relation = test.substr(start, end - start);
  if (relation.empty()) return value.has_value();
  if (!value) return relation == "!=";

  const std::string_view operand = trim(test.substr(end));
  const auto left = Number::parse(value->text());
  const auto right = Number::parse(operand);
  if (!right && operand.size() < 2) return std::nullopt;
  if (right && !left) return relation == "!=";
  const auto order = right ? *left <=> *right : value->text() <=> operand.substr(1, operand.size() - 2);
  if (relation == "=") return std::is_eq(order);
  if (relation == "!=") return std::is_neq(order);
  if (relation == "<") return std::is_lt(order);
  if (relation == "<=") return std::is_lteq(order);
  if (relation == ">") return std::is_gt(order);
  if (relation == ">=") return std::is_gteq(order);
  return std::nullopt;
}

/// One of node, edge, *, #id, .class, :state and [test].
std::optional<bool> passes_simple_selector(const Json& element, ElementKind kind, std::string_view part) {
  if (part[0] == '[') return passes_data_test(element, trim(part.substr(1, part.size() - 2)));
  if (part.find_first_of(" >\\$") != std::string_view::npos)
    return std::nullopt;  // it relates several elements
  if (part[0] == '#') return element.member("data").text_of("id") == part.substr(1);
  if (part[0] == '.') return has_class(element, part.substr(1));
  if (part == "*") return true;
  if (part == "node") return kind != ElementKind::edge;
  if (part == "edge") return kind == ElementKind::edge;
  if (part == ":parent") return kind == ElementKind::parent;
  if (part == ":childless") return kind == ElementKind::leaf;
  if (part == ":child" || part == ":nonorphan") return data_field(element, "parent").has_value();
  if (part == ":orphan") return kind != ElementKind::edge && !data_field(element, "parent");
  if (part == ":selected") return is_true(element, "selected");
  if (part == ":unselected") return !is_true(element, "selected");
  if (part == ":locked") return is_true(element, "locked");
  if (part == "core" || part == ":active" || part == ":grabbed") return false;
  if (part == ":loop")
    return kind == ElementKind::edge &&
           element.member("data").text_of("source") == element.member("data").text_of("target");
  return std::nullopt;
}

/// A selector is a list of alternatives, each a run of simple selectors that must all pass.
std::optional<bool> passes_selector(const Json& element, ElementKind kind, std::string_view selector) {
  std::optional<bool> any = false;
  for (selector = trim(selector); !selector.empty();
       selector = trim(selector.substr(selector.empty() ? 0 : 1))) {
    std::optional<bool> all = true;
    while (!selector.empty() && selector[0] != ',') {
      const std::size_t size = selector[0] == '['
                                   ? selector.find(']') + 1
                                   : std::min(selector.find_first_of("#.:[,", 1), selector.size());
      if (size == 0) return std::nullopt;
      const bool is_last = size == selector.size() || selector[size] == ',';
      const std::string_view part = is_last ? trim(selector.substr(0, size)) : selector.substr(0, size);
      const auto passes = part.empty() ? std::optional(true) : passes_simple_selector(element, kind, part);
      // Past a combinator, what failed so far was about another element.
      if (!passes) return std::nullopt;
      all = *all && *passes;
      selector.remove_prefix(size);
    }
    any = *any || *all;
  }
  return any;
}

std::string_view without_unit(std::string_view length) {
  length = trim(length);
  return length.ends_with("px") ? length.substr(0, length.size() - 2) : length;
}

/// mapData(field, least, most, from, to) maps the field's range to a range of values, and cuts off outside
/// it.
std::optional<std::string> mapped_value(const Json& element, std::string_view arguments) {
  const std::vector<std::string_view> parts = split(arguments, ", ");
  const auto field = parts.size() == 5 ? data_field(element, parts[0]) : std::nullopt;
  if (!field) return std::nullopt;
  const auto [value, least, most, from, to] =
      std::array{Number::parse(field->text()), Number::parse(parts[1]), Number::parse(parts[2]),
                 Number::parse(without_unit(parts[3])), Number::parse(without_unit(parts[4]))};
  if (!value || !least || !most || !from || !to) return std::nullopt;
  const Number share = *least == *most ? Number() : (*value - *least) / (*most - *least);
  return (*from + (*to - *from) * std::min(std::max(share, Number()), Number(1))).to_string();
}

/// Nothing where Cytoscape passes over the property, for want of the data.
std::optional<std::string> resolved_value(const Json& element, const Json& value) {
  const auto text_of = [](const Json& plain) {
    if (!plain.is_array()) return std::string(without_unit(plain.text()));
    std::string joined;
    for (const Json item : plain) joined.append(item.text()).append(" ");
    return joined;
  };
  const std::string_view text = trim(value.text());
  if (!text.ends_with(')')) return text_of(value);
  const std::size_t open = text.find('(');
  const std::string_view inside = trim(text.substr(open + 1, text.size() - open - 2));
  if (text.starts_with("mapData(")) return mapped_value(element, inside);
  if (!text.starts_with("data(")) return text_of(value);
  const auto field = data_field(element, inside);
  return field ? std::optional(text_of(*field)) : std::nullopt;
}

std::optional<Json> style_of(const Json& holder) {
  const auto style = holder.has("style") ? holder.find("style") : holder.find("css");
  return style && style->is_object() ? style : std::nullopt;
}

}  // namespace

CytoscapeStyle::CytoscapeStyle(const Json& rules, const Builder& builder) : builder_(builder) {
  for (const Json rule : rules) {
    const auto properties = style_of(rule);
    if (!properties) continue;
    const std::vector<Json::Member> members = properties->members();
    if (std::any_of(members.begin(), members.end(),
                    [](const Json::Member& member) { return shapes_the_drawing(dashed(member.key)); }))
      rules_.push_back({rule.member("selector"), *properties});
  }
}

CytoscapeStyle::Properties CytoscapeStyle::of(const Json& element, Kind kind) const {
  Properties properties;
  const auto apply = [&](const Json& style) {
    for (const auto& [name, value] : style.members()) {
      if (auto resolved = resolved_value(element, value)) properties[dashed(name)] = *std::move(resolved);
    }
  };
  for (const Rule& rule : rules_) {
    const std::string_view selector = rule.selector.text();
    const auto passes = passes_selector(element, kind, selector);
    if (passes.value_or(false)) apply(rule.properties);
    if (passes) continue;
    builder_.warn_once(
        selector, rule.selector.at(),
        "the selector " + quote(selector) + " is not understood, so its sizes and shapes are ignored");
  }
  if (const auto own = style_of(element)) apply(*own);
  return properties;
}

}  // namespace certidraw
