#pragma once

#include <cadical.hpp>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <string_view>
#include <vector>

#include "optimality/rows/refutation.hpp"

namespace certidraw {

/// CaDiCaL, with the means to check what it says. Literals are as in DIMACS, and each clause ends in 0.
class SatSolver : CaDiCaL::Terminator {
 public:
  using Deadline = std::chrono::steady_clock::time_point;
  /// The solver's word, unchecked.
  enum class Status : std::uint8_t { model, no_model, out_of_time, out_of_memory };

  /// If `export_to` is given, the proof goes there as text, and cannot be checked here.
  SatSolver(const std::vector<int>& clauses, Deadline deadline, std::FILE* export_to = nullptr);

  void add(const std::vector<int>& clauses);
  [[nodiscard]] Status solve(const std::vector<int>& assumptions = {});
  /// In the model that was just found.
  [[nodiscard]] bool value(int literal);

  /// Whether that model satisfies every clause added so far.
  [[nodiscard]] bool check_model();
  /// Whether the proof so far refutes the clauses added so far. Assumptions are no part of those.
  [[nodiscard]] Refutation check_proof();
  /// In binary DRAT. It lasts until the solver is next used.
  [[nodiscard]] std::string_view proof() { return proof_.bytes(); }

 private:
  class MemoryFile {
   public:
    MemoryFile();
    MemoryFile(const MemoryFile&) = delete;
    MemoryFile& operator=(const MemoryFile&) = delete;
    ~MemoryFile();

    [[nodiscard]] std::FILE* file() const { return file_; }
    [[nodiscard]] std::string_view bytes();

   private:
    char* data_ = nullptr;
    std::size_t size_ = 0;
    std::FILE* file_;
  };

  [[nodiscard]] bool is_late() const { return std::chrono::steady_clock::now() >= deadline_; }
  bool terminate() override;

  Deadline deadline_;
  std::vector<int> clauses_;
  MemoryFile proof_;  // outlives the solver, which writes to it
  CaDiCaL::Solver solver_;
};

}  // namespace certidraw
