// Checks a SAT solver's proof by reverse unit propagation (Goldberg and Novikov 2003), with deletions
// (Wetzler, Heule and Hunt 2014, whose format this reads).
//
// A proof is a list of *lemmas*. A lemma follows from the clauses so far if making all its literals false,
// and then propagating, ends in a conflict. To *propagate* is to make true, again and again, the last literal
// that a clause has left. The clauses are refuted once that gives a conflict with nothing assumed.
//
// Each clause *watches* its first two literals, and is looked at only when one of them becomes false
// (Moskewicz et al. 2001). Every lemma is a consequence of the given clauses, so deletions matter for speed
// alone: deleting the wrong clause, or none, cannot make a false proof pass.

#include "optimality/rows/refutation.hpp"

#include <algorithm>
#include <cstdlib>
#include <future>
#include <unordered_map>
#include <vector>

namespace certidraw {
namespace {

/// 2x for the variable x and 2x + 1 for its negation, as in binary DRAT. 0 ends a clause.
using Literal = std::uint32_t;

constexpr Literal negation(Literal literal) { return literal ^ 1U; }
Literal from_dimacs(int literal) {
  return 2 * static_cast<Literal>(std::abs(literal)) + (literal < 0 ? 1 : 0);
}

/// Clauses, with the literals that propagation has made true. Once they are refuted, add no more.
class Propagator {
 public:
  explicit Propagator(std::size_t literal_count) : is_true_(literal_count), watchers_(literal_count) {}

  [[nodiscard]] bool is_refuted() const { return is_refuted_; }

  /// Whether the clause follows by reverse unit propagation.
  bool implies(const std::vector<Literal>& clause) {
    const std::size_t settled = trail_.size();
    bool conflict = false;
    for (const Literal literal : clause) {
      conflict = conflict || is_true(literal);
      if (!conflict && !is_false(literal)) assign(negation(literal));
    }
    conflict = conflict || !propagate(settled);
    for (; trail_.size() > settled; trail_.pop_back()) is_true_[trail_.back()] = 0;
    return conflict;
  }

  /// `clause` has no literal twice. Gives the place for `remove`, or kNowhere if it need not be stored.
  std::size_t add(const std::vector<Literal>& clause) {
    if (std::any_of(clause.begin(), clause.end(), [&](Literal literal) { return is_true(literal); }))
      return kNowhere;
    const std::size_t place = store_.size();
    for (const Literal literal : clause) {
      if (!is_false(literal)) store_.push_back(literal);
    }
    const std::size_t open = store_.size() - place;
    if (open >= 2) {
      store_.push_back(0);
      watchers_[store_[place]].push_back({place, store_[place + 1]});
      watchers_[store_[place + 1]].push_back({place, store_[place]});
      return place;
    }
    if (open == 1) assign(store_[place]);
    store_.resize(place);
    is_refuted_ = open == 0 || !propagate(trail_.size() - 1);
    return kNowhere;
  }

  /// Its watchers go when they are next looked at.
  void remove(std::size_t place) { store_[place] = 0; }

  static constexpr std::size_t kNowhere = SIZE_MAX;

 private:
  struct Watcher {
    std::size_t place;
    Literal blocker;  // some other literal of the clause: while it is true, the clause need not be read
  };

  [[nodiscard]] bool is_true(Literal literal) const { return is_true_[literal] != 0; }
  [[nodiscard]] bool is_false(Literal literal) const { return is_true(negation(literal)); }

  void assign(Literal literal) {
    is_true_[literal] = 1;
    trail_.push_back(literal);
  }

  /// Draws the consequences of the trail from `next` on. False at a conflict.
  bool propagate(std::size_t next) {
    for (; next < trail_.size(); ++next) {
      if (!visit_watchers(negation(trail_[next]))) return false;
    }
    return true;
  }

  /// Each clause that watches the literal finds another to watch, or else propagates. False at a conflict.
  bool visit_watchers(Literal falsified) {
    std::vector<Watcher>& watchers = watchers_[falsified];
    auto kept = watchers.begin();
    auto next = watchers.begin();
    bool conflict = false;
    while (next != watchers.end() && !conflict) {
      const Watcher watcher = *next++;
      if (is_true(watcher.blocker)) {
        *kept++ = watcher;
        continue;
      }
      Literal* const clause = &store_[watcher.place];
      if (clause[0] == 0) continue;  // removed
      if (clause[0] == falsified) std::swap(clause[0], clause[1]);
      const Literal other = clause[0];
      if (!is_true(other)) {
        Literal* spare = clause + 2;
        while (*spare != 0 && is_false(*spare)) ++spare;
        if (*spare != 0) {
          std::swap(clause[1], *spare);
          watchers_[clause[1]].push_back({watcher.place, other});
          continue;
        }
        conflict = is_false(other);
        if (!conflict) assign(other);
      }
      *kept++ = {watcher.place, other};
    }
    watchers.erase(kept, next);
    return !conflict;
  }

  std::vector<std::uint8_t> is_true_;           // by literal
  std::vector<std::vector<Watcher>> watchers_;  // by literal
  std::vector<Literal> store_;                  // clauses, each ending in 0; a removed one starts with 0
  std::vector<Literal> trail_;                  // the true literals, oldest first
  bool is_refuted_ = false;
};

void sort_without_repeats(std::vector<Literal>& clause) {
  std::sort(clause.begin(), clause.end());
  clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
}

/// FNV-1a over the literals of a sorted clause.
std::uint64_t fingerprint(const std::vector<Literal>& clause) {
  constexpr std::uint64_t kBasis = 0xcbf29ce484222325;
  constexpr std::uint64_t kPrime = 0x100000001b3;
  std::uint64_t hash = kBasis;
  for (const Literal literal : clause) hash = (hash ^ literal) * kPrime;
  return hash;
}

/// Takes a clause off the front of a proof. A literal comes in groups of seven bits, the lowest first, and a
/// byte's top bit says that more follow. False if the clause is cut short or has an unknown variable.
bool take_clause(std::string_view& proof, std::size_t literal_count, std::vector<Literal>& clause) {
  constexpr unsigned kGroupBits = 7;
  constexpr unsigned kMore = 1U << kGroupBits;
  constexpr unsigned kLiteralBits = 32;
  clause.clear();
  std::uint64_t literal = 0;
  for (unsigned shift = 0; !proof.empty() && shift < kLiteralBits;) {
    const unsigned byte = static_cast<unsigned char>(proof.front());
    proof.remove_prefix(1);
    literal |= std::uint64_t{byte % kMore} << shift;
    shift += kGroupBits;
    if (byte >= kMore) continue;
    if (literal == 0) return true;
    if (literal / 2 == 0 || literal >= literal_count) return false;
    clause.push_back(static_cast<Literal>(literal));
    literal = 0;
    shift = 0;
  }
  return false;
}

/// Checks the lemmas whose number is `share` modulo `shares`, and believes the others. What propagation finds
/// does not depend on its order, so all shares reach the conflict at the same lemma.
Refutation check_share(std::span<const int> clauses, std::string_view proof,
                       std::chrono::steady_clock::time_point deadline, int share, int shares) {
  std::size_t literal_count = 2;
  for (const int literal : clauses)
    literal_count = std::max<std::size_t>(literal_count, from_dimacs(-std::abs(literal)) + 1);
  Propagator known(literal_count);
  std::vector<Literal> clause;
  for (const int literal : clauses) {
    if (literal != 0) {
      clause.push_back(from_dimacs(literal));
      continue;
    }
    sort_without_repeats(clause);
    known.add(clause);
    if (known.is_refuted()) return Refutation::valid;
    clause.clear();
  }

  std::unordered_multimap<std::uint64_t, std::size_t> places;  // of the lemmas; the given clauses all stay
  for (std::int64_t lemmas = 0; !proof.empty();) {
    const char step = proof.front();
    proof.remove_prefix(1);
    if ((step != 'a' && step != 'd') || !take_clause(proof, literal_count, clause))
      return Refutation::invalid;
    sort_without_repeats(clause);
    if (step == 'd') {
      if (const auto entry = places.extract(fingerprint(clause))) known.remove(entry.mapped());
      continue;
    }
    if (lemmas++ % shares == share) {
      if (std::chrono::steady_clock::now() >= deadline) return Refutation::out_of_time;
      if (!known.implies(clause)) return Refutation::invalid;
    }
    const std::size_t place = known.add(clause);
    if (known.is_refuted()) return Refutation::valid;
    if (place != Propagator::kNowhere) places.emplace(fingerprint(clause), place);
  }
  return Refutation::invalid;
}

}  // namespace

Refutation check_refutation(std::span<const int> clauses, std::string_view proof,
                            std::chrono::steady_clock::time_point deadline, int threads) {
  std::vector<std::future<Refutation>> others;
  for (int share = 1; share < threads; ++share)
    others.push_back(std::async(check_share, clauses, proof, deadline, share, threads));
  Refutation result = check_share(clauses, proof, deadline, 0, threads);
  for (std::future<Refutation>& other : others) {
    if (const Refutation theirs = other.get(); theirs != Refutation::valid) result = theirs;
  }
  return result;
}

}  // namespace certidraw
