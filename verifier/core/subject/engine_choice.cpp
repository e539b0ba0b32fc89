// Which engine answers a question about what meets what.
//
// Only the engine of pairs takes curves and shapes, and only it counts past a fault. On a plain drawing the
// sweep is the quicker where coordinates are integers and the question ends after a few crossings, and it is
// never quadratic unless the crossings are. So otherwise the pairs go first, and hand over to the sweep once
// they have worked about as long as that would take: on long edges that doubles cannot tell apart, say.

#include <algorithm>

#include "subject/subject.hpp"

namespace certidraw {
namespace {

using pairs::Inquiry;
using pairs::Tally;

// The sweep's time for the eight items of a leaf, in pairs of leaves screened.
constexpr std::int64_t kSweepOnIntegers = 60;
constexpr std::int64_t kSweepOnFractions = 250;
constexpr int kSmallDrawing = 64;  // vertices and edges

bool is_on_integers(const Drawing& drawing) {
  const auto are_words = [](const std::vector<Point>& points) {
    return std::all_of(points.begin(), points.end(),
                       [](const Point& at) { return at.x.to_int64() && at.y.to_int64(); });
  };
  for (EdgeId e = 0; e < drawing.routed_count(); ++e) {
    if (!are_words(drawing.path(e))) return false;
  }
  return are_words(drawing.points());
}

/// Whether what was found for one inquiry answers another.
bool answers(const Inquiry& asked, const Tally& found, const Inquiry& wanted) {
  if ((wanted.per_edge && !asked.per_edge) || (wanted.angles && !asked.angles) ||
      wanted.witnesses > asked.witnesses)
    return false;
  // A survey that only counts keeps no witness of a crossing, and only an inquiry with a limit needs one.
  if (wanted.crossing_limit != pairs::kUnlimited && found.crossing_count > 0 && found.crossings.empty() &&
      wanted.crossing_limit < asked.crossing_limit)
    return false;
  if (asked.scope != wanted.scope)
    return asked.scope == pairs::Scope::everything && wanted.witnesses == 0 && found.is_certain();
  return found.end != Tally::End::at_limit || found.crossing_count > wanted.crossing_limit ||
         found.fault_count > wanted.fault_limit;
}

void add_crossing(const Crossing& crossing, const Inquiry& inquiry, Tally& tally) {
  const std::size_t edges = crossing.star.size() / 2;
  for (std::size_t i = 0; i < edges; ++i) {
    if (inquiry.per_edge) tally.edge_crossings[crossing.star[i].edge] += static_cast<std::int64_t>(edges) - 1;
    for (std::size_t j = i + 1; j < edges && std::ssize(tally.crossings) < inquiry.witnesses; ++j) {
      const auto [a, b] = std::minmax(crossing.star[i].edge, crossing.star[j].edge);
      tally.crossings.push_back({"crossing", {}, {a, b}, crossing.point});
    }
  }
}

}  // namespace

Survey Subject::survey_of(const Drawing& drawing, const Demand& demand) const {
  return (options_.engine == Engine::arrangement ? survey_by_arrangement : survey_by_sweep)(graph(), drawing,
                                                                                            demand);
}

const Survey& Subject::survey() {
  if (!is_plain()) throw std::logic_error("a survey takes no curves, shapes or joints");
  if (!survey_) survey_ = survey_of(drawing(), demand_);
  return *survey_;
}

const Survey& Subject::survey(const Demand& demand) {
  if (!survey_ && !demand_.faces) demand_ = demand;
  const Survey& known = survey();
  const bool far_enough =
      known.complete || (known.fault && !demand.past_faults) || known.crossing_count > demand.crossing_limit;
  if (!far_enough || (demand.faces && !demand_.faces) || (demand.list_crossings && !demand_.list_crossings)) {
    demand_ = demand;
    survey_.reset();
  }
  return survey();
}

/// Nothing if a survey cannot answer that.
std::optional<Tally> Subject::tally_by_survey(const Inquiry& inquiry) {
  const Survey& found = survey(
      {.crossing_limit = inquiry.crossing_limit,
       .list_crossings = inquiry.per_edge || inquiry.crossing_limit <= graph().m() + inquiry.witnesses});
  if ((found.fault && inquiry.fault_limit > 0) || (inquiry.angles && found.crossing_count > 0))
    return std::nullopt;
  Tally tally{.end = found.complete && !found.fault ? Tally::End::complete : Tally::End::at_limit,
              .fault_count = found.fault ? 1 : 0,
              .crossing_count = found.crossing_count};
  if (found.fault) tally.faults.push_back(*found.fault);
  if (inquiry.per_edge) tally.edge_crossings.resize(graph().m());
  for (const Crossing& crossing : found.crossings) add_crossing(crossing, inquiry, tally);
  return tally;
}

bool Subject::prefers_survey(const Inquiry& inquiry) const {
  if (options_.engine != Engine::automatic) return options_.engine != Engine::pairs;
  if (survey_ && survey_->complete) return true;
  if (inquiry.crossing_limit > graph().m()) return false;
  return demand_.faces || graph().n + graph().m() <= kSmallDrawing || is_on_integers(drawing());
}

Tally Subject::take_tally(const Inquiry& inquiry, NodeModel model) {
  pairs::Resources resources{.threads = options_.threads, .deadline = deadline()};
  const bool can_survey = is_plain() && model == node_model_;
  // A survey without a fault also says that no two nodes meet, and no edge and node.
  Inquiry whole = inquiry;
  if (inquiry.scope != pairs::Scope::everything) whole = {.fault_limit = 1};
  if (can_survey && inquiry.scope == pairs::Scope::everything && prefers_survey(inquiry)) {
    if (auto tally = tally_by_survey(inquiry)) return *std::move(tally);
  } else if (can_survey && options_.engine != Engine::pairs) {
    resources.patience = is_on_integers(drawing()) ? kSweepOnIntegers : kSweepOnFractions;
    if (Tally tally = pairs::tally(figure(model), inquiry, resources); tally.end != Tally::End::gave_up)
      return tally;
    if (auto tally = tally_by_survey(whole)) return *std::move(tally);
    resources.patience.reset();
  }
  return pairs::tally(figure(model), inquiry, resources);
}

const Tally& Subject::tally(const Inquiry& inquiry, NodeModel model) {
  if (!drawing().has_shapes()) model = node_model_;
  for (const Known& known : tallies_) {
    if (known.model == model && answers(known.inquiry, known.tally, inquiry)) return known.tally;
  }
  tallies_.push_back({inquiry, model, take_tally(inquiry, model)});
  return tallies_.back().tally;
}

Outcome Subject::certainty_of(const Tally& tally) const {
  if (tally.is_certain()) return Outcome::holds();
  if (!tally.doubt) return Outcome::undecided("the time ran out; --time-limit gives more");
  Outcome outcome = Outcome::undecided(show(*tally.doubt, document_));
  outcome.place = tally.doubt;
  return outcome;
}

const Tally& Subject::certain_tally(const Inquiry& inquiry, NodeModel model) {
  const Tally& found = tally(inquiry, model);
  if (!found.is_certain()) throw Undefined{certainty_of(found).reason};
  return found;
}

}  // namespace certidraw
