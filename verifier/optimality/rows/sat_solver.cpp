// The solver writes its proof into memory, and the proof is read only if a verdict is to rest on it. One
// proof runs through all calls of `solve`. Its lemmas follow from the clauses alone, never from assumptions,
// and a lemma that follows from some clauses follows from more. So it is checked against all clauses at once,
// whenever they were added.

#include "optimality/rows/sat_solver.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>
#include <thread>

namespace certidraw {

SatSolver::MemoryFile::MemoryFile() : file_(open_memstream(&data_, &size_)) {
  if (file_ == nullptr) throw std::bad_alloc();
}

SatSolver::MemoryFile::~MemoryFile() {
  (void)std::fclose(file_);
  std::free(data_);
}

std::string_view SatSolver::MemoryFile::bytes() {
  if (std::fflush(file_) != 0) return {};
  return {data_, size_};
}

SatSolver::SatSolver(const std::vector<int>& clauses, Deadline deadline, std::FILE* export_to)
    : deadline_(deadline) {
  solver_.set("quiet", 1);
  // These add variables, or take clauses away and put them back unannounced, so that a proof would need more
  // than unit propagation. A version that lacks an option ignores it.
  for (const char* technique : {"factor", "elim", "fastelim", "preprocesslight"}) solver_.set(technique, 0);
  // Together these refute our formulas in 60 % of the time.
  solver_.set("inprocessing", 0);
  solver_.set("stabilizeonly", 1);
  solver_.set("binary", export_to == nullptr ? 1 : 0);
  solver_.trace_proof(export_to == nullptr ? proof_.file() : export_to, "proof");
  solver_.connect_terminator(this);
  add(clauses);
}

void SatSolver::add(const std::vector<int>& clauses) {
  clauses_.insert(clauses_.end(), clauses.begin(), clauses.end());
  for (const int literal : clauses) solver_.add(literal);
}

bool SatSolver::terminate() {
  constexpr std::size_t kMostProofBytes = std::size_t{1} << 30;
  return is_late() || proof().size() > kMostProofBytes;
}

SatSolver::Status SatSolver::solve(const std::vector<int>& assumptions) {
  constexpr int kSatisfiable = 10;
  constexpr int kUnsatisfiable = 20;
  if (is_late()) return Status::out_of_time;
  for (const int literal : assumptions) solver_.assume(literal);
  const int answer = solver_.solve();
  if (answer == kSatisfiable) return Status::model;
  if (answer == kUnsatisfiable) return Status::no_model;
  return is_late() ? Status::out_of_time : Status::out_of_memory;
}

bool SatSolver::value(int literal) { return (solver_.val(std::abs(literal)) > 0) == (literal > 0); }

bool SatSolver::check_model() {
  bool satisfied = false;
  for (const int literal : clauses_) {
    if (literal == 0 && !satisfied) return false;
    satisfied = literal != 0 && (satisfied || value(literal));
  }
  return true;
}

Refutation SatSolver::check_proof() {
  // Each thread loads all the clauses, which pays only for a long proof.
  constexpr std::size_t kBytesPerThread = std::size_t{1} << 20;
  constexpr unsigned kMostThreads = 4;
  const std::size_t cores = std::clamp(std::thread::hardware_concurrency(), 1U, kMostThreads);
  const std::string_view bytes = proof();
  const std::size_t threads = std::min(cores, 1 + bytes.size() / kBytesPerThread);
  return check_refutation(clauses_, bytes, deadline_, static_cast<int>(threads));
}

}  // namespace certidraw
