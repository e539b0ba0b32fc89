// Finds the graph in a draw.io page. A page is a tree of "cells": the root, layers, shapes and edges. A shape
// may hold other shapes, and is then one of two things:
//
// - a vertex with parts, as a class is with its fields, or a table with its rows. An edge at a part is an
//   edge of the vertex. A shape is taken so if it is collapsed, if it holds only parts, or if edges end at it
//   and at nothing inside it;
// - a group, whose shapes are vertices of their own.
//
// Text without an edge is a caption, and so is a shape on an edge.
#include "io/drawio/cells.hpp"

#include <unordered_map>

#include "text/words.hpp"

namespace certidraw::drawio {
namespace {

class CellReader {
 public:
  CellReader(const XmlFile& file, Builder& builder) : file_(file), builder_(builder) {}

  std::vector<Cell> read(Xml model) && {
    list_parents_first(model.child("root"));
    cells_.resize(elements_.size());
    facts_.resize(elements_.size());
    for (int i = 0; i < std::ssize(cells_); ++i) read_cell(i);
    gather_facts();
    for (int i = 0; i < std::ssize(cells_); ++i) assign_role(i);
    return std::move(cells_);
  }

 private:
  struct Facts {
    bool is_shape = false;
    bool is_edge = false;
    bool is_hidden = false;
    bool is_collapsed = false;
    bool looks_like_part = false;
    bool has_edge = false;
    bool has_edge_inside = false;
    bool holds_shapes = false;  ///< other than parts
  };

  /// A cell with data of its own is wrapped in an <object>, which has the id and the label.
  static Xml inner_cell(Xml element) {
    return local_name(element) == "mxCell" ? element : element.child("mxCell");
  }

  void list_parents_first(Xml root) {
    std::unordered_map<std::string_view, std::vector<Xml>> children;  // by the parent's id
    std::vector<Xml> all;
    for (const Xml element : root.children()) {
      if (element.type() != pugi::node_element || !inner_cell(element)) continue;
      all.push_back(element);
      const std::string_view id = file_.attribute(element, "id");
      if (element.attribute("id") && !index_.emplace(id, kNone).second)
        throw ParseError(file_.at(element), "two cells have the id " + quote(id));
    }
    for (const Xml element : all) {
      const pugi::xml_attribute parent = inner_cell(element).attribute("parent");
      (parent && index_.contains(parent.value()) ? children[parent.value()] : elements_).push_back(element);
    }
    for (std::size_t i = 0; i < elements_.size(); ++i) {
      const pugi::xml_attribute id = elements_[i].attribute("id");
      if (!id) continue;
      index_[id.value()] = static_cast<int>(i);
      const std::vector<Xml>& own = children[id.value()];
      elements_.insert(elements_.end(), own.begin(), own.end());
    }
    if (elements_.size() < all.size())
      throw ParseError(file_.at(root), "some cells lie inside each other in a cycle");
  }

  [[nodiscard]] int referred(Xml element, const char* attribute) const {
    const auto found =
        element.attribute(attribute) ? index_.find(element.attribute(attribute).value()) : index_.end();
    return found == index_.end() ? kNone : found->second;
  }

  Number number(Xml element, const char* attribute) {
    return builder_.coordinate(element.attribute(attribute).as_string("0"), file_.at(element));
  }

  void read_cell(int i) {
    const Xml inner = inner_cell(elements_[i]);
    Cell& cell = cells_[i];
    cell.at = file_.at(elements_[i]);
    cell.id = file_.attribute(elements_[i], "id");
    cell.style = Style(file_.attribute(inner, "style"));
    const std::string_view label = file_.attribute(elements_[i], inner == elements_[i] ? "value" : "label");
    cell.label = cell.style.is_on("html") ? text_of_html(label) : std::string(label);
    cell.geometry = inner.child("mxGeometry");
    cell.parent = referred(inner, "parent");
    cell.source = referred(inner, "source");
    cell.target = referred(inner, "target");

    Facts& facts = facts_[i];
    facts.is_edge = inner.attribute("edge").as_bool();
    facts.is_shape = !facts.is_edge && inner.attribute("vertex").as_bool();
    facts.is_collapsed = inner.attribute("collapsed").as_bool();
    facts.is_hidden =
        !inner.attribute("visible").as_bool(true) ||
        (cell.parent != kNone && (facts_[cell.parent].is_hidden || facts_[cell.parent].is_edge));
    facts.looks_like_part = is_one_of(cell.style.shape(), {"text", "line", "tablerow", "partialrectangle"}) ||
                            cell.style.is_on("part") || cell.geometry.attribute("relative").as_bool();
    const Box around = cell.parent == kNone ? Box{} : cells_[cell.parent].box;
    cell.box =
        facts.is_shape && !facts.is_hidden ? shape_box(cell.geometry, around) : Box{around.low, around.low};
  }

  /// A relative geometry gives shares of the parent's size, and an offset.
  Box shape_box(Xml geometry, const Box& parent) {
    Point low{number(geometry, "x"), number(geometry, "y")};
    if (geometry.attribute("relative").as_bool()) {
      const Xml offset = geometry.find_child_by_attribute("as", "offset");
      low = {low.x * (parent.high.x - parent.low.x) + number(offset, "x"),
             low.y * (parent.high.y - parent.low.y) + number(offset, "y")};
    }
    low = {parent.low.x + low.x, parent.low.y + low.y};
    return {low, {low.x + number(geometry, "width"), low.y + number(geometry, "height")}};
  }

  void gather_facts() {
    for (int i = 0; i < std::ssize(cells_); ++i) {
      for (const int end : {cells_[i].source, cells_[i].target}) {
        if (facts_[i].is_edge && !facts_[i].is_hidden && end != kNone) facts_[end].has_edge = true;
      }
    }
    for (int i = static_cast<int>(cells_.size()) - 1; i >= 0; --i) {
      const Facts& facts = facts_[i];
      if (cells_[i].parent == kNone || !facts.is_shape || facts.is_hidden) continue;
      Facts& parent = facts_[cells_[i].parent];
      parent.has_edge_inside = parent.has_edge_inside || facts.has_edge || facts.has_edge_inside;
      parent.holds_shapes = parent.holds_shapes || facts.holds_shapes || !facts.looks_like_part;
    }
    // An edge between two pieces of text in one container makes them vertices.
    for (int i = 0; i < std::ssize(cells_); ++i) {
      const Cell& edge = cells_[i];
      if (!facts_[i].is_edge || edge.source == kNone || edge.target == kNone || edge.source == edge.target)
        continue;
      const int holder = cells_[edge.source].parent;
      if (holder == kNone || holder != cells_[edge.target].parent) continue;
      if (!cells_[holder].style.value("childLayout")) facts_[holder].holds_shapes = true;
    }
  }

  void assign_role(int i) {
    Cell& cell = cells_[i];
    const Facts& facts = facts_[i];
    const Cell* parent = cell.parent == kNone ? nullptr : &cells_[cell.parent];
    const bool is_inside_vertex = parent && parent->owner != kNone;
    const bool is_folded_away =
        is_inside_vertex && (facts_[cell.parent].is_collapsed || parent->shown != cell.parent);
    if (facts.is_hidden) return;
    if (facts.is_edge && !is_folded_away) cell.role = Cell::Role::edge;
    if (!facts.is_shape) return;
    cell.shown = is_folded_away ? parent->shown : i;
    const bool is_joined = facts.has_edge || facts.has_edge_inside;
    const bool is_invisible = cell.style.shape() == "group";
    if (is_inside_vertex) {
      cell.role = Cell::Role::part;
      cell.owner = parent->owner;
    } else if (!facts.is_collapsed && (facts.holds_shapes || is_invisible) &&
               (facts.has_edge_inside || !facts.has_edge)) {
      cell.role = Cell::Role::group;
    } else if (is_joined || !is_one_of(cell.style.shape(), {"text", "edgelabel"})) {
      cell.role = Cell::Role::vertex;
      cell.owner = i;
    }
  }

  const XmlFile& file_;
  Builder& builder_;
  std::vector<Xml> elements_;
  std::unordered_map<std::string_view, int> index_;  // by id
  std::vector<Cell> cells_;
  std::vector<Facts> facts_;
};

}  // namespace

std::vector<Cell> read_cells(const XmlFile& file, Xml model, Builder& builder) {
  if (local_name(model) != "mxGraphModel") throw ParseError(file.at(model), "expected <mxGraphModel>");
  return CellReader(file, builder).read(model);
}

}  // namespace certidraw::drawio
