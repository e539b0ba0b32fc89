#pragma once

#include "check/campaign.hpp"

/// Where a campaign's cases come from: chance, the list of a class, or a file.
namespace certidraw {

struct Case {
  std::int64_t index;
  std::optional<Document> given;  ///< else it is made from the index, by the thread that tries it
};

/// Gives `take` the cases of the campaign's shard, until it returns false or there is an interrupt. True if
/// all were given; `digest` is then set for a file.
[[nodiscard]] bool offer_cases(const TestSubject& subject, const Campaign& campaign,
                               const std::function<bool(Case)>& take, std::string& digest);

/// The case as the subject gets it; nothing if it is outside the class or the sizes.
[[nodiscard]] std::optional<Sample> make_case(const TestSubject& subject, const Campaign& campaign,
                                              Case next);

/// Gives the case an embedding, if the subject needs one and it has none.
[[nodiscard]] Document prepared(Document document, const TestSubject& subject, const Domain& domain);

/// For the summary: "every tree on 1 to 7 vertices, in one labelling and one orientation".
[[nodiscard]] std::string coverage_of(const TestSubject& subject, const Campaign& campaign);

}  // namespace certidraw
