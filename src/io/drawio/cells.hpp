#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "io/builder.hpp"
#include "io/drawio/style.hpp"
#include "io/xml.hpp"

namespace certidraw::drawio {

/// One element of a page. Indices are into the page's cells, or kNone.
struct Cell {
  enum class Role : std::uint8_t {
    nothing,  ///< a layer, a caption, or what is hidden
    vertex,
    part,  ///< of a vertex: a row, a port, or what a collapsed container holds
    group,
    edge
  };

  const char* at = nullptr;
  std::string_view id;
  std::string label;
  Style style;
  Xml geometry;
  int parent = kNone;
  int source = kNone;
  int target = kNone;

  Role role = Role::nothing;
  Box box;            ///< on the page, before any rotation. Its low corner is the origin of the children
  int owner = kNone;  ///< of a vertex or a part: the vertex's cell
  int shown = kNone;  ///< where its edges end on the page: at itself, or at the collapsed container round it
};

/// A page's cells, each after its parent. The builder reads their numbers. Throws ParseError.
[[nodiscard]] std::vector<Cell> read_cells(const XmlFile& file, Xml model, Builder& builder);

}  // namespace certidraw::drawio
