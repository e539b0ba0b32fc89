// Finds the fault of a layout with libFuzzer.
#include <certidraw/check.hpp>
#include <certidraw/fuzz.hpp>
#include <cstdlib>
#include <iostream>

#include "parabola_layout.hpp"

namespace cd = certidraw::api;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const cd::Document graph = cd::decode("outerplanar", data, size);
  const cd::Report report = cd::holds(parabola_layout(graph), "planar");
  if (report) return 0;
  std::cerr << report << "\non " << graph << '\n';
  std::abort();
}
