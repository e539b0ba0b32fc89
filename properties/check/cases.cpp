#include "check/cases.hpp"

#include <fmt/core.h>

#include <numeric>

#include "check/interrupt.hpp"
#include "draw/pipeline/pipeline.hpp"
#include "generate/edit.hpp"
#include "generate/enumerate.hpp"
#include "graph/outer1/recognition.hpp"
#include "graph/planarity.hpp"
#include "graph/renumbering.hpp"
#include "operations/read.hpp"

namespace certidraw {
namespace {

bool offer_members(const Campaign& campaign, const Predicate& offer) {
  Domain earlier;  // a graph of several classes is tried once
  Random random(campaign.seed);
  for (const Family* family : campaign.domain.families) {
    const auto visit = [&](const Graph& graph) {
      return earlier.contains({graph}) ||
             for_each_variant({.graph = graph, .directed = family->is_directed()}, campaign.variants, random,
                              offer);
    };
    if (!for_each_member(*family, std::max(1, campaign.domain.min_n), *campaign.exhaustive, visit,
                         interrupted))
      return false;
    earlier.families.push_back(family);
  }
  return true;
}

/// A graph of a file, with all that a drawer may be given, and nothing that an earlier drawer said of it.
Document graph_to_draw(Loaded loaded, const Campaign& campaign) {
  const auto warn = [&](const std::string& warning) { campaign.input_options.warn(warning); };
  if (!loaded.geometry_fault.empty() && !campaign.ignore_drawings)
    warn(loaded.geometry_fault + "; the drawing is left out");
  Document document = std::move(loaded.document);
  if (document.drawing) document.claims.clear();
  document.drawer.clear();
  document.certificates.clear();
  if (document.drawing && campaign.ignore_drawings) {
    for (Vertex v = 0; v < document.graph.n && document.drawing->has_shapes(); ++v) {
      const Shape* shape = document.drawing->shape(v);
      document.sizes.push_back(shape ? std::optional(*shape) : std::nullopt);
    }
    document.drawing.reset();
  }
  if (campaign.domain.variety.allows_multigraphs()) return document;
  if (const auto warning = simplify(document)) warn(campaign.input + ": " + *warning);
  return document;
}

Document drawing_to_judge(Loaded loaded, const Campaign& campaign) {
  require_sound_geometry(loaded);
  Document document = std::move(loaded.document);
  if (!document.drawing && document.graph.n > 0)
    throw InputError(campaign.input + ": a checker needs drawings, and this is a graph");
  if (!document.drawing) document.drawing.emplace();
  // They would give the answer away.
  document.claims.clear();
  document.drawer.clear();
  document.certificates.clear();
  return document;
}

bool offer_input(const TestSubject& subject, const Campaign& campaign, const Predicate& offer,
                 std::string& digest) {
  struct Enough {};
  std::uint64_t hash = 0;
  ReadOptions options = campaign.input_options;
  options.may_be_empty = true;
  try {
    operations::read(campaign.input, options, [&](Loaded& loaded, std::int64_t) {
      const Document document = subject.takes_drawings ? drawing_to_judge(std::move(loaded), campaign)
                                                       : graph_to_draw(std::move(loaded), campaign);
      for (const auto [u, v] : document.graph.edges) hash = Random(hash + u, v).next();
      hash = Random(hash, document.graph.n).next();
      if (!offer(document)) throw Enough();
    });
  } catch (const Enough&) {
    return false;
  }
  digest = fmt::format("{:016x}", hash);
  return true;
}

Sample random_case(const TestSubject& subject, const Campaign& campaign, std::int64_t index) {
  Random random(campaign.seed, index);
  const auto& families = campaign.domain.families;
  const Family& family = *families[random.below(static_cast<int>(families.size()))];
  const int n = sample_size(random, index, campaign.domain.min_n, campaign.max_n);
  if (subject.takes_drawings) {
    const bool is_pair = index % 3 == 2 && campaign.max_n >= 4;
    Sample drawn =
        is_pair ? sample_pair(index / 3, random, campaign.domain.min_n) : sample_drawing(family, random, n);
    rescale(drawn, campaign.coordinates, random);
    return drawn;
  }
  Sample made = sample(family, random, n);
  if (!subject.needs_order && random.percent(50)) made.document.order.reset();
  vary(made.document, campaign.domain.variety, random);
  return made;
}

}  // namespace

bool offer_cases(const TestSubject& subject, const Campaign& campaign, const std::function<bool(Case)>& take,
                 std::string& digest) {
  if (campaign.input.empty() && !campaign.exhaustive) {
    for (std::int64_t index = campaign.shard; index < campaign.cases; index += campaign.shards) {
      if (!take({index})) return false;
    }
    return true;
  }
  std::int64_t count = 0;
  const Predicate offer = [&](const Document& document) {
    const std::int64_t index = count++;
    return index % campaign.shards == campaign.shard ? take({index, document}) : !interrupted();
  };
  return campaign.input.empty() ? offer_members(campaign, offer)
                                : offer_input(subject, campaign, offer, digest);
}

std::optional<Sample> make_case(const TestSubject& subject, const Campaign& campaign, Case next) {
  const Domain& domain = campaign.domain;
  Sample made = next.given ? Sample{*std::move(next.given), campaign.input.empty() ? "listed" : "input"}
                           : random_case(subject, campaign, next.index);
  Document& document = made.document;
  if (document.graph.n < domain.min_n) return std::nullopt;
  if (subject.takes_drawings) return made;
  Random random(campaign.seed, next.index);
  if (!campaign.input.empty()) {
    if (!domain.contains({document.graph})) return std::nullopt;
    // The file has the last word on its edges and groups.
    document.directed = document.directed || domain.variety.directed || domain.fixes_directions();
    add_sizes(document, domain.variety.sizes, random);
  } else if (campaign.exhaustive) {
    vary(document, domain.variety, random);
  }
  document = prepared(std::move(document), subject, domain);
  return made;
}

Document prepared(Document document, const TestSubject& subject, const Domain& domain) {
  if (!subject.needs_order || document.order || !document.rotations.empty() || document.drawing)
    return document;
  // The recognisers take simple graphs only. The claim is then undecided.
  if (Document simple{document.graph}; simplify(simple)) return document;
  // A recogniser follows the order of the edges, as a layout does that ignores the embedding. The two would
  // agree, so the recogniser gets a shuffled copy.
  Random random(document.graph.n, document.graph.m());
  std::vector<Vertex> theirs(document.graph.n);
  std::iota(theirs.begin(), theirs.end(), 0);
  random.shuffle(theirs);
  std::vector<Vertex> ours(theirs.size());
  for (Vertex v = 0; v < document.graph.n; ++v) ours[theirs[v]] = v;
  Graph graph = relabelled({document.graph}, theirs).graph;
  random.shuffle(graph.edges);
  const auto in_our_numbers = [&](const auto& vertices) {
    std::vector<Vertex> list(vertices.begin(), vertices.end());
    restore_indices(list, ours);
    return list;
  };
  if (domain.is_about_crossings()) {
    const auto plane = outer1::recognise(graph);
    if (const auto* found = std::get_if<outer1::Outer1Plane>(&plane))
      document.order = in_our_numbers(found->order);
  } else if (const auto order = recognise_outerplanar(graph); std::holds_alternative<Order>(order)) {
    document.order = in_our_numbers(std::get<Order>(order));
  } else if (const auto plane = recognise_planar(graph); std::holds_alternative<Rotations>(plane)) {
    for (const Vertex v : theirs) document.rotations.push_back(in_our_numbers(std::get<Rotations>(plane)[v]));
  }
  return document;
}

std::string coverage_of(const TestSubject& subject, const Campaign& campaign) {
  std::string classes;
  for (const Family* family : campaign.domain.families)
    classes += fmt::format("{}{}", classes.empty() ? "" : " or ", family->name);
  std::string text;
  if (!campaign.input.empty()) {
    text = subject.takes_drawings ? "the input's drawings" : "the input's graphs of the class " + classes;
  } else if (campaign.exhaustive) {
    text =
        fmt::format("each graph of the class {} on {} to {} vertices, in {}", classes,
                    std::max(1, campaign.domain.min_n), *campaign.exhaustive, to_string(campaign.variants));
    if (campaign.domain.fixes_directions()) text += " (directed graphs are listed in every orientation)";
  } else {
    text = fmt::format("random {} of the class {}", subject.takes_drawings ? "drawings of graphs" : "graphs",
                       classes);
  }
  if (subject.takes_drawings) return text + ", against the exact verdict on planar";
  const Variety& variety = campaign.domain.variety;
  if (variety.sizes != NodeSizes::none)
    text += variety.sizes == NodeSizes::equal ? ", equal node sizes" : ", mixed node sizes";
  if (variety.loops) text += ", loops";
  if (variety.repeated_edges) text += ", repeated edges";
  if (variety.groups) text += ", groups";
  return text;
}

}  // namespace certidraw
