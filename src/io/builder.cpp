// The Builder's graph: names, edges and groups. Its geometry is in builder_geometry.cpp.
#include "io/builder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "io/limits.hpp"
#include "text/unicode.hpp"

namespace certidraw {
namespace {

/// The vertex that a name means while the names are 0, 1, 2, ...; else a negative number.
Vertex as_index(Builder::Key name) {
  constexpr std::size_t kDigitsThatFit = 9;
  if (!name.is_integer || name.text.size() > kDigitsThatFit || name.text.starts_with('-')) return kNone;
  Vertex index = 0;
  for (const char digit : name.text) index = 10 * index + (digit - '0');
  return index;
}

}  // namespace

bool is_plain_integer(std::string_view text) {
  if (text == "0") return true;
  if (text.starts_with('-')) text.remove_prefix(1);
  return !text.empty() && text[0] != '0' && std::all_of(text.begin(), text.end(), is_digit);
}

std::size_t Builder::slot_of(Key name) const {
  // A small integer has its own slot. That saves a look at the name's text, which on a large graph is a cache
  // miss.
  if (const Vertex index = as_index(name); index >= 0 && hashed_slots_ + index < slots_.size())
    return hashed_slots_ + index;
  for (std::size_t slot = std::hash<std::string_view>()(name.text);; ++slot) {
    slot &= hashed_slots_ - 1;
    if (slots_[slot] == kNone) return slot;
    const Name& there = document_.names[slots_[slot]];
    if (there.is_integer == name.is_integer && there.text == name.text) return slot;
  }
}

void Builder::prefetch(std::span<const std::string_view> names) const {
  if (slots_.empty()) return;
  std::vector<const Vertex*> first_slots;
  first_slots.reserve(names.size());
  for (const std::string_view name : names) {
    first_slots.push_back(&slots_[std::hash<std::string_view>()(name) & (hashed_slots_ - 1)]);
    __builtin_prefetch(first_slots.back());
  }
  for (const Vertex* slot : first_slots) {
    if (*slot == kNone) continue;
    __builtin_prefetch(&document_.names[*slot].text);
    __builtin_prefetch(&document_.names[*slot].is_integer);
  }
}

void Builder::index_names() {
  std::vector<Name>& names = document_.names;
  while (std::ssize(names) < document_.graph.n) names.push_back({std::to_string(names.size()), true});
  hashed_slots_ = std::bit_ceil(4 * names.size() + 16);
  slots_.assign(hashed_slots_ + hashed_slots_ / 2, kNone);
  for (Vertex v = 0; v < document_.graph.n; ++v) slots_[slot_of({names[v].text, names[v].is_integer})] = v;
}

Vertex Builder::find_as_spelt(Key name) const {
  if (!slots_.empty()) return slots_[slot_of(name)];
  const Vertex index = as_index(name);
  return index >= 0 && index < document_.graph.n ? index : kNone;
}

Vertex Builder::find_other_spelling(Key name) const {
  if (ids_ != Ids::typed || (composed_.empty() && is_ascii(name.text))) return kNone;
  const std::string usual = composed(name.text);
  if (const auto found = composed_.find(usual); found != composed_.end()) return found->second;
  return find_as_spelt({usual, name.is_integer});
}

Vertex Builder::find(Key name) const {
  if (const Vertex v = find_as_spelt(name); v != kNone) return v;
  const Vertex v = find_other_spelling(name);
  if (v != kNone) {
    warn_once("spelling", name.text.data(),
              quote(name.text) +
                  " is spelt in two ways in Unicode, composed and decomposed; such names are "
                  "taken as one vertex");
  }
  return v;
}

Vertex Builder::declare(Key name, const char* at) {
  int& n = document_.graph.n;
  if (n == kMaxVertices)
    throw ParseError(at, fmt::format("more vertices than the limit of {}", kMaxVertices));
  if (slots_.empty() && as_index(name) == n) return n++;
  // The table stays at most half full.
  if (hashed_slots_ <= 2 * static_cast<std::size_t>(n)) index_names();
  Vertex& slot = slots_[slot_of(name)];
  if (slot != kNone || find_other_spelling(name) != kNone)
    throw ParseError(at, "two nodes have the id " + quote(name.text));
  if (ids_ == Ids::typed && !is_ascii(name.text)) {
    if (std::string usual = composed(name.text); usual != name.text) composed_.emplace(std::move(usual), n);
  }
  document_.names.push_back({std::string(name.text), name.is_integer});
  return slot = n++;
}

Vertex Builder::find_or_declare(Key name, const char* at) {
  const Vertex v = find(name);
  return v == kNone ? declare(name, at) : v;
}

Vertex Builder::declared(Key name, const char* at) const {
  if (const Vertex v = find(name); v != kNone) return v;
  const bool other_type = is_plain_integer(name.text) && find({name.text, !name.is_integer}) != kNone;
  throw ParseError(at, fmt::format("no node has the id {}{}", quote(name.text),
                                   other_type ? "; an integer and a string are different ids" : ""));
}

EdgeId Builder::add_edge(Vertex u, Vertex v) {
  Graph& graph = document_.graph;
  if (graph.m() == kMaxEdges)
    throw ParseError(nullptr, fmt::format("more edges than the limit of {}", kMaxEdges));
  graph.edges.push_back({u, v});
  return graph.m() - 1;
}

void Builder::set_label(Vertex v, std::string_view label) {
  if (label.empty() || label == document_.name(v).text) return;
  document_.labels.resize(document_.graph.n);
  document_.labels[v] = label;
}

int Builder::find_group(Key name) const {
  if (groups_.empty()) return kNone;
  const auto found = groups_.find({std::string(name.text), name.is_integer});
  return found == groups_.end() ? kNone : found->second;
}

int Builder::declare_group(Key name, const char* at) {
  const auto group = static_cast<int>(document_.groups.size());
  if (group == kMaxVertices) throw ParseError(at, fmt::format("more groups than the limit of {}", group));
  Name own{std::string(name.text), name.is_integer};
  if (!groups_.emplace(own, group).second) throw ParseError(at, "two groups have the id " + quote(name.text));
  document_.groups.push_back({.name = std::move(own)});
  return group;
}

void Builder::set_group_label(int group, std::string_view label) {
  if (label != document_.groups[group].name.text) document_.groups[group].label = label;
}

void Builder::set_group(Vertex v, int group) {
  if (group == kNone && document_.group_of.empty()) return;
  document_.group_of.resize(document_.graph.n, kNone);
  document_.group_of[v] = group;
}

void Builder::leave_out_edge_at_group(std::string_view source, std::string_view target, const char* at) {
  const std::string cause =
      fmt::format("the edge from {} to {} ends at a group, and the file does not say where", quote(source),
                  quote(target));
  warn_once("edge at a group", at, cause + "; such edges are left out of the graph");
  spoil_geometry(cause);
}

EdgeId Builder::connect(Key source, Key target, const char* at) {
  for (const Key end : {source, target}) {
    if (find_group(end) == kNone || find(end) != kNone) continue;
    leave_out_edge_at_group(source.text, target.text, at);
    return kNone;
  }
  const Vertex u = declared(source, at);
  return add_edge(u, declared(target, at));
}

void Builder::require_nested_groups() const {
  const auto& groups = document_.groups;
  // A walk outwards that meets its own trail has found a cycle; one that meets an earlier trail can stop.
  std::vector<int> reached_from(groups.size(), kNone);
  for (int start = 0; start < std::ssize(groups); ++start) {
    int group = start;
    for (; group != kNone && reached_from[group] == kNone; group = groups[group].parent)
      reached_from[group] = start;
    if (group == kNone || reached_from[group] != start) continue;
    throw ParseError(nullptr, fmt::format("the group {} lies inside itself: the groups form a cycle",
                                          show(groups[group].name)));
  }
}

void Builder::warn_once(std::string_view topic, const char* at, const std::string& warning) const {
  if (warned_topics_.contains(topic)) return;
  warned_topics_.emplace(topic);
  receiver_.warn(at, warning);
}

std::string Builder::the_node(Vertex v) const { return "the node " + show(document_.name(v)); }

std::string Builder::the_edge(EdgeId e) const {
  const auto [u, v] = document_.graph.edges[e];
  return fmt::format("the edge {}–{}", show(document_.name(u)), show(document_.name(v)));
}

void Builder::finish() && {
  require_nested_groups();
  if (!document_.labels.empty()) document_.labels.resize(document_.graph.n);
  if (!document_.group_of.empty()) document_.group_of.resize(document_.graph.n, kNone);
  finish_geometry();
  slots_ = {};
  receiver_.take({std::move(document_), std::move(geometry_fault_)});
}

}  // namespace certidraw
