// An outside planarity checker. It is sent drawings, and each answer is set against the verifier's verdict.
#include <fmt/core.h>

#include "check/conversation.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

constexpr const char* kWronglyAccepted = "wrongly-accepted";
constexpr const char* kWronglyRejected = "wrongly-rejected";

/// All the digits of a number, if there are not too many.
std::optional<std::string> plain_digits(const Number& value) {
  constexpr int kMostPlaces = 200;
  Number whole = value.abs();
  int places = 0;
  for (; !whole.is_integer(); whole *= 10) {
    if (++places > kMostPlaces) return std::nullopt;
  }
  std::string digits = fmt::format("{:0>{}}", whole.to_string(), places + 1);
  if (places > 0) digits.insert(digits.size() - places, ".");
  return value < 0 ? '-' + digits : digits;
}

/// Our JSON has a string, such as "1/8", for each coordinate that a reader might round. To a checker that
/// expects numbers this would be a fault of form, so it gets 0.125, and what it then rounds is its own
/// affair.
std::string with_plain_numbers(std::string json) {
  for (const std::string_view key : {R"("x": ")", R"("y": ")"}) {
    std::string plain;
    std::size_t done = 0;
    for (std::size_t at = json.find(key); at != std::string::npos; at = json.find(key, at + 1)) {
      const std::size_t start = at + key.size();
      const std::size_t end = json.find('"', start);
      const auto number = Number::parse(std::string_view(json).substr(start, end - start));
      const auto digits = number ? plain_digits(*number) : std::nullopt;
      if (!digits) continue;
      plain.append(json, done, start - 1 - done).append(*digits);
      done = end + 1;
    }
    json = plain.append(json, done);
  }
  return json;
}

Trial judge_verdict(const Document& drawing, bool says_plane) {
  const Report report = verify(drawing, {"planar"});
  if (report.verdict() == Verdict::undecided) return judged(report, drawing, /*keep_drawing=*/false);
  Trial trial{.warnings = report.warnings};
  if (says_plane == (report.verdict() == Verdict::holds)) return trial;
  trial.drawing = drawing;
  if (const std::optional<Witness>& witness = report.claims[0].outcome.witness) {
    trial.add({kWronglyAccepted,
               fmt::format("{}: the checker says plane, and the drawing has a fault: {}", kWronglyAccepted,
                           show(*witness, drawing)),
               witness});
  } else {
    trial.add({kWronglyRejected,
               fmt::format("{}: the checker says not plane, and the drawing is plane", kWronglyRejected)});
  }
  return trial;
}

Trial ask_checker(Conversation& talk, const Document& drawing) {
  const std::string& format = talk.program().send;
  const std::string text = to_text(drawing, format);
  const Process::Reply reply =
      talk.ask(&writable_format(format) == &writable_format("json") ? with_plain_numbers(text) : text);
  std::optional<Trial> mishap = talk.mishap(reply, 1);
  const bool by_line = reply.end == Process::End::answered;
  const std::string_view line = trim(reply.output);
  if (!mishap && by_line && line != "0" && line != "1") {
    talk.restart();
    mishap = unanswered("bad-output", "the checker must answer 0 or 1, not " + quote(line));
  }
  if (!mishap) return judge_verdict(drawing, by_line ? line == "0" : reply.code == 0);
  mishap->drawing = drawing;
  return *std::move(mishap);
}

}  // namespace

TestSubject checker_subject(const Program& program) {
  require_sendable(program, {.graph = {1}, .drawing = Drawing(std::vector<Point>(1))});
  const auto make_tester = [=]() -> Tester {
    return [talk = std::make_shared<Conversation>(program)](const Document& drawing) {
      return ask_checker(*talk, drawing);
    };
  };
  return {.make_tester = make_tester,
          .takes_drawings = true,
          .is_slow = true,
          .claims = {kWronglyAccepted, kWronglyRejected}};
}

}  // namespace certidraw
