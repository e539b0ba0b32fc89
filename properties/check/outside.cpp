// Subjects that are other people's programs.
#include <fmt/core.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <memory>

#include "check/process.hpp"
#include "check/trial.hpp"
#include "render/labels.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

using End = Process::End;

/// Runs the program once for each case, or keeps it running while it behaves.
class Conversation {
 public:
  explicit Conversation(Program program) : program_(std::move(program)) {}

  [[nodiscard]] const Program& program() const { return program_; }
  void restart() { process_.reset(); }

  Process::Reply ask(const Document& document) {
    const std::string input = to_text(document, program_.send);
    most_bytes_ = (std::size_t{16} << 20) + 1000 * input.size();
    if (!process_) process_ = std::make_unique<Process>(program_.command);
    Process::Reply reply = process_->ask(input, program_.persistent, program_.time_limit, most_bytes_);
    if (reply.end != End::answered) restart();
    if (reply.end == End::exited && (reply.code == 126 || reply.code == 127) && !has_run_) {
      throw InputError("the shell cannot run the command" + last_words(reply));
    }
    has_run_ = true;
    return reply;
  }

  /// The failure, if the program did not end or answer as it may. Exit codes up to `highest` are answers.
  [[nodiscard]] std::optional<Trial> mishap(const Process::Reply& reply, int highest) const {
    const auto failure = [&](const char* claim, const std::string& message) {
      return Trial{Trial::Result::failed, claim,
                   fmt::format("{}: the program {}{}", claim, message, last_words(reply))};
    };
    if (reply.end == End::timed_out) {
      return failure(
          "hang",
          fmt::format("did not {} within the time limit of {:g} s, and was ended",
                      program_.persistent ? "answer with a line (does it flush its output?)" : "finish",
                      program_.time_limit));
    }
    if (reply.end == End::flooded)
      return failure("endless-output",
                     fmt::format("wrote more than {} MiB of output, and was ended", most_bytes_ >> 20));
    // The shell reports its child's signal as 128 and the number.
    if (const int signal = reply.end == End::signalled ? reply.code : reply.code - 128;
        signal > 0 && signal < NSIG) {
      return failure("crash", fmt::format("was killed by signal {} ({})", signal, strsignal(signal)));
    }
    if (reply.end == End::exited && (reply.code > highest || program_.persistent)) {
      return failure("crash", fmt::format("ended with exit code {}", reply.code));
    }
    return std::nullopt;
  }

 private:
  static std::string last_words(const Process::Reply& reply) {
    const std::string_view errors = trim(reply.errors);
    const std::string line = printable(errors.substr(errors.rfind('\n') + 1), 300);
    return line.empty() ? "" : "; its last words: " + line;
  }

  Program program_;
  std::unique_ptr<Process> process_;
  std::size_t most_bytes_ = 0;
  bool has_run_ = false;
};

void require_sendable(const Program& program, bool with_drawing) {
  const Format& format = writable_format(program.send);
  if (!program.receive.format.empty()) (void)readable_format(program.receive.format);
  if (program.persistent && !format.one_line) {
    throw InputError(
        fmt::format("--persistent needs a format with one line a graph, and {} has several", format.name));
  }
  const Document point{.graph = {1}, .drawing = Drawing{{{0, 0}}}};
  if (!format.read ||
      (with_drawing &&
       !parse_documents(to_text(point, program.send), "", {program.send})[0].document.drawing)) {
    throw InputError(fmt::format("{} cannot carry the {} that the program is sent", format.name,
                                 with_drawing ? "drawings" : "graphs"));
  }
}

Trial judge_drawing(const Document& input, const std::string& output, const Program& program,
                    const std::vector<std::string>& wanted, bool keep_drawing) {
  const auto unreadable = [](const std::string& why) {
    return Trial{Trial::Result::failed, "bad-output", "bad-output: " + why};
  };
  try {
    std::vector<Loaded> answers = parse_documents(output, "the program's output", program.receive);
    if (answers.size() > 1)
      return unreadable(fmt::format("the program gave {} drawings for one graph", answers.size()));
    require_sound_geometry(answers[0]);
    Document& drawing = answers[0].document;
    if (!drawing.drawing && drawing.graph.n > 0) return unreadable("the program's output has no coordinates");
    const std::vector<std::string> claims = !wanted.empty()           ? wanted
                                            : !drawing.claims.empty() ? drawing.claims
                                                                      : std::vector<std::string>{"planar"};
    Document reference = input;
    if (const std::string_view sent = writable_format(program.send).name; sent.ends_with('6'))
      reference.names.clear();
    drawing.limits = input.limits;
    const Report report =
        verify(drawing, claims, {.reference = &reference, .time_limit = program.time_limit});
    Trial trial = judged(report, std::move(drawing), keep_drawing);
    if (trial.claim == "same-graph") trial.message += ": the program drew another graph";
    return trial;
  } catch (const InputError& error) {
    return unreadable(error.what());
  }
}

Trial judge_verdict(const Document& drawing, bool says_plane) {
  const Report report = verify(drawing, {"planar"});
  if (says_plane == (report.verdict() == Verdict::holds)) return {};
  const std::optional<Witness>& witness = report.claims[0].outcome.witness;
  if (!witness)
    return {Trial::Result::failed, "wrongly-rejected",
            "wrongly-rejected: the checker says not plane, and the drawing is plane", drawing};
  return {Trial::Result::failed, "wrongly-accepted",
          "wrongly-accepted: the checker says plane, and the drawing has a fault: " + show(*witness, drawing),
          drawing, witness};
}

}  // namespace

TestSubject exec_subject(const Program& program, const std::vector<std::string>& claims, bool keep_drawings) {
  require_sendable(program, false);
  for (const std::string& claim : claims) require_valid_claim(claim);
  const auto make_tester = [=]() -> Tester {
    return [=, talk = std::make_shared<Conversation>(program)](const Document& input) {
      const Process::Reply reply = talk->ask(input);
      if (auto mishap = talk->mishap(reply, 0)) return *std::move(mishap);
      Trial trial = judge_drawing(input, reply.output, talk->program(), claims, keep_drawings);
      // Its lines may have got out of step with ours.
      if (trial.claim == "bad-output" || trial.claim == "same-graph") talk->restart();
      return trial;
    };
  };
  const bool about_embedding = std::any_of(
      claims.begin(), claims.end(), [](const std::string& claim) { return trim(claim) == "embedding"; });
  return {make_tester, false, true, about_embedding};
}

TestSubject checker_subject(const Program& program) {
  require_sendable(program, true);
  const auto make_tester = [=]() -> Tester {
    return [talk = std::make_shared<Conversation>(program)](const Document& drawing) -> Trial {
      const Process::Reply reply = talk->ask(drawing);
      std::optional<Trial> mishap = talk->mishap(reply, 1);
      const std::string_view line = trim(reply.output);
      if (!mishap && reply.end == End::answered && line != "0" && line != "1") {
        talk->restart();
        mishap = {Trial::Result::failed, "bad-output",
                  "bad-output: the checker must answer 0 or 1, not " + quote(line)};
      }
      if (!mishap) return judge_verdict(drawing, reply.end == End::answered ? line == "0" : reply.code == 0);
      mishap->drawing = drawing;
      return *std::move(mishap);
    };
  };
  return {make_tester, true, true};
}

}  // namespace certidraw
