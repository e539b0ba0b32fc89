// A maximal outerplanar graph on few rows and, by sharing them, often far fewer than n columns. It follows
// the LR-drawings of Chan (1999) and their use by Di Battista and Frati (Theorem 5 of Bulatovic 2020).
//
// A *part* is all that lies beyond an edge, whose ends are its *poles*; it fills a box. Its *spine* is a path
// of faces from that edge to a leaf of the dual tree. The spine's vertices lie on two adjacent rows, and the
// parts beside it are drawn in the same way:
//
//        [part]  [part]
//      o-------o-------o       upper row
//      | \   / | \   / |
//      o---o---o---o---o       lower row
//       [part]  [part]
//
// A *fan* is the faces round one pole. This drawing has no bound as good as that of bells.cpp, but is smaller
// on most graphs.
#include "draw/area/spines.hpp"

#include <algorithm>
#include <utility>

#include "draw/area/o1p_trapezoid.hpp"

namespace certidraw::outer1 {
namespace {

/// How the vertices beyond a side fill their box, which depends on where the side's ends are.
enum class Role : std::uint8_t {
  none,  ///< the face lies inside a larger part
  flat,  ///< both poles are on the row below the box, one next to each corner or farther out
  low,   ///< the same, but the first pole looks under other boxes: all its neighbours need the lowest row
  bell,  ///< both poles are left of the box, the first one below it and the other above
};

struct Frame {
  Place origin;
  int dx = 1;
  int dy = 1;

  [[nodiscard]] Place at(int x, int y) const { return origin + Place{dx * x, dy * y}; }
};

struct Part {
  Role role = Role::none;
  int first = 0;  // the side of the face that starts at the first pole
  Frame frame;
  int columns = 0;
  int rows = 0;
  int spine = 0;  // the lower of the two rows of its dual path
};

/// Chooses a dual path on which the largest parts on the two sides are not both large (Chan's rule).
class Path {
 public:
  explicit Path(const Skeleton& skeleton) : skeleton_(skeleton) {}

  /// The side through which the path leaves the next face.
  int leave(int face) {
    const auto& at = skeleton_.faces[face].corners;
    const std::array<int, 2> size = {at[1] - at[0] - 1, at[2] - at[1] - 1};
    int side = passed_[0] + size[1] <= passed_[1] + size[0] ? 0 : 1;
    if (size[1] == 0) side = 0;  // the path goes on for as long as it can
    if (size[0] == 0) side = 1;
    passed_[1 - side] = std::max(passed_[1 - side], size[1 - side]);
    return side;
  }

 private:
  const Skeleton& skeleton_;
  std::array<int, 2> passed_{};  // the largest part so far on each side
};

class Spines {
 public:
  explicit Spines(const Skeleton& skeleton)
      : skeleton_(skeleton), parts_(skeleton.faces.size()), at_(skeleton.n()) {}

  /// The same walk serves three times: downwards it hands out the roles, upwards it finds the sizes of the
  /// boxes, and downwards again it places them.
  Placement run() {
    const int count = static_cast<int>(parts_.size());
    parts_[0] = {Role::flat, 0, {{1, 1}}};
    for (int f = 0; f < count; ++f) walk(f);
    for (int f = count - 1; f >= 0; --f) walk(f);
    for (int f = 0; f < count; ++f) walk(f);
    at_.back().x = parts_[0].columns + 1;
    return std::move(at_);
  }

 private:
  /// One part being laid out from left to right.
  struct Sheet {
    Frame frame;
    int first;
    int spine;
    int below = 0;  // the most rows that hang below the spine, stand above it, or stand on row 0
    int above = 0;
    int beside = 0;
  };

  [[nodiscard]] int child(int face, int side) const { return skeleton_.faces[face].children[side]; }
  void put(const Sheet& sheet, int face, int x, int y) {
    at_[skeleton_.faces[face].corners[1]] = sheet.frame.at(x, y);
  }

  /// Puts the part beyond a side in the columns from `x` on, and in the rows after `y` in direction `dy`.
  /// Advances `x` and raises `rows`.
  void hang(const Sheet& sheet, int face, Role role, int first, int& x, int y, int dy, int& rows) {
    if (face == kNone) return;
    Part& part = parts_[face];
    part.role = role;
    part.first = first;
    part.frame = {sheet.frame.at(x, y + dy), sheet.frame.dx, sheet.frame.dy * dy};
    x += part.columns;
    rows = std::max(rows, part.rows);
  }

  void walk(int face) {
    Part& part = parts_[face];
    if (part.role == Role::none) return;
    Sheet sheet{part.frame, part.first, part.spine};
    Path path(skeleton_);
    if (part.role == Role::bell) {
      part.columns = follow_spine(sheet, face, path, 0, UpperPole::off_its_row, 1 - sheet.first);
      part.spine = sheet.below;
      part.rows = sheet.below + 2 + sheet.above;
      return;
    }
    int turn = kNone;  // where the path leaves the fans of the poles
    if (part.role == Role::flat) {
      const int side = path.leave(face);
      if (side != sheet.first)
        sheet = {{part.frame.at(part.columns - 1, 0), -part.frame.dx, part.frame.dy}, side, part.spine};
      turn = child(face, side);
      while (turn != kNone && path.leave(turn) == side) turn = child(turn, side);
      if (turn != kNone && child(turn, 1 - side) == kNone) turn = kNone;
    }
    part.columns = lay_fans(sheet, face, turn, path);
    part.spine = 1 + sheet.below;
    part.rows = std::max(1 + sheet.beside, turn == kNone ? 0 : 3 + sheet.below + sheet.above);
  }

  /// The neighbours of the two poles go on row 0, except those up to the face `turn`: they are raised to the
  /// spine's upper row, and the spine goes on from the last of them. Gives the columns.
  int lay_fans(Sheet& sheet, int face, int turn, Path& path) {
    const int near = sheet.first;
    const int far = 1 - near;
    fan_.clear();
    for (int f = face; f != kNone; f = child(f, near)) fan_.push_back(f);
    int x = 0;
    bool raised = turn != kNone;
    Role next_role = Role::flat;
    const auto hang_beside = [&](int beyond) {
      hang(sheet, beyond, std::exchange(next_role, Role::flat), near, x, 0, 1, sheet.beside);
    };
    for (; !fan_.empty(); fan_.pop_back()) {
      const int f = fan_.back();
      put(sheet, f, x++, raised ? sheet.spine + 1 : 0);
      if (f == turn) {
        // The next vertex of the fan stands right below this one, and is the spine's lower pole.
        fan_.pop_back();
        put(sheet, fan_.back(), x - 1, 0);
        x = follow_spine(sheet, child(f, far), path, x, UpperPole::on_its_row, near);
        raised = false;
        next_role = Role::low;
      } else if (raised) {
        hang(sheet, child(f, far), Role::flat, near, x, sheet.spine + 1, 1, sheet.above);
        continue;
      }
      if (fan_.back() != face) hang_beside(child(fan_.back(), far));
    }
    for (int f = child(face, far); f != kNone; f = child(f, far)) {
      hang_beside(child(f, near));
      put(sheet, f, x++, 0);
    }
    return x;
  }

  /// Where a spine's upper pole lies. The lower one is always off its row.
  enum class UpperPole : std::uint8_t { on_its_row, off_its_row };

  /// Puts the apexes along a dual path on the lower row (0) or the upper row (1), from column `start` on.
  /// `upper` is the side of each face that starts at its upper pole. Gives the first free column.
  int follow_spine(Sheet& sheet, int face, Path& path, int start, UpperPole pole, int upper) {
    std::array<bool, 2> on_row = {false, pole == UpperPole::on_its_row};  // the latest vertex of each row
    std::array<int, 2> x = {start, start};
    std::array<Role, 2> next_role = {Role::flat, Role::flat};
    while (face != kNone) {
      const int passed = 1 - path.leave(face);
      const int line = passed == upper ? 1 : 0;
      const int y = sheet.spine + line;
      const int dy = line == 1 ? 1 : -1;
      int& rows = line == 1 ? sheet.above : sheet.below;
      if (on_row[line]) {
        hang(sheet, child(face, passed), std::exchange(next_role[line], Role::flat), passed, x[line], y, dy,
             rows);
        put(sheet, face, x[line]++, y);
      } else {
        // The pole has looked across this row, so the row starts no earlier than the other has got to.
        x[line] = std::max(x[line], x[1 - line] - 1);
        put(sheet, face, x[line]++, y);
        hang(sheet, child(face, passed), Role::bell, 1 - passed, x[line], y, dy, rows);
        if (child(face, passed) != kNone) next_role[line] = Role::low;
        on_row[line] = true;
      }
      face = child(face, 1 - passed);
    }
    return std::max(x[0], x[1]);
  }

  const Skeleton& skeleton_;
  std::vector<Part> parts_;  // by the face at their base
  Placement at_;
  std::vector<int> fan_;
};

}  // namespace

Placement place_on_spines(const Skeleton& triangles) {
  if (triangles.faces.empty()) return place_trapezoids(triangles);
  return Spines(triangles).run();
}

}  // namespace certidraw::outer1
