#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace certidraw::fuzz {

using Bytes = std::span<const std::uint8_t>;

/// Takes any bytes. It throws, or a sanitiser stops it, only where certidraw has a fault.
struct Harness {
  std::string name;
  std::function<void(Bytes)> run;
};

/// One for each readable format and each drawer, and "detect", "claims", "engines", "curves", "embedding",
/// "drawers", "draw" and "polish".
[[nodiscard]] std::span<const Harness> harnesses();

/// What is read survives a round trip, and can be verified and pictured. No format: it is told from the
/// bytes.
void try_reader(std::string_view format, Bytes bytes);
/// The bytes are a claim. Both engines give one verdict, and a comparison's opposite gets the other.
void try_claim(Bytes bytes);
/// The bytes are the choices that build a crowded drawing. The engines agree with the oracle on it.
void try_engines(Bytes bytes);
/// The bytes are the choices that build curves or shapes. The verifier agrees with the oracles on them.
void try_curves(Bytes bytes);
/// The bytes are the choices that build two drawings of a graph. `embedding` compares them as the oracle
/// does.
void try_embedding(Bytes bytes);
/// The bytes choose a style, and then build a small member of the drawer's class. Every claim holds.
void try_drawer(std::string_view name, Bytes bytes);
/// The same for any drawer, on larger graphs.
void try_any_drawer(Bytes bytes);
/// The bytes choose any graph, perhaps with a drawing, and what a user asks of `draw`. It gives a certified
/// drawing, or refuses with reason.
void try_draw(Bytes bytes);
/// A small plane drawing keeps its claims when it is polished.
void try_polish(Bytes bytes);

/// A corpus is one file, with a line of hexadecimal digits for each input. A missing file is empty.
[[nodiscard]] std::vector<std::string> read_corpus(const std::string& path);
void write_corpus(const std::string& path, std::vector<std::string> inputs);

}  // namespace certidraw::fuzz
