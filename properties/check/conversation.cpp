#include "check/conversation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <csignal>
#include <cstring>

#include "render/labels.hpp"
#include "text/text.hpp"

namespace certidraw {
namespace {

using End = Process::End;

/// Visits each character with whether it is inside a string in double quotes.
template <typename Text, typename Visit>
void for_each_character(Text& text, Visit visit) {
  bool quoted = false;
  bool escaped = false;
  for (auto& c : text) {
    if (c == '"' && !escaped) quoted = !quoted;
    escaped = quoted && !escaped && c == '\\';
    visit(c, quoted);
  }
}

bool is_any_line(std::string_view) { return true; }

/// A program that is sent DOT may answer on many lines, as Graphviz does: in DOT or JSON up to the closing
/// brace, or in its plain format up to "stop".
bool is_whole_graph(std::string_view output) {
  int depth = 0;
  bool braced = false;
  for_each_character(output, [&](char c, bool quoted) {
    if (quoted || (c != '{' && c != '}')) return;
    depth += c == '{' ? 1 : -1;
    braced = true;
  });
  if (braced) return depth <= 0;
  return output.starts_with("graph ") ? output.ends_with("stop\n") : !trim(output).empty();
}

/// A line end within a name stays, as DOT has no other way to write it.
void put_on_one_line(std::string& dot) {
  for_each_character(dot, [](char& c, bool quoted) { c = c == '\n' && !quoted ? ' ' : c; });
  dot += '\n';
}

/// These interpreters end with exit code 1 after an uncaught exception.
bool has_stack_trace(std::string_view errors) {
  for (const std::string_view sign :
       {"Traceback (most recent call last)", "SyntaxError: ", "IndentationError: ",  // Python
        "\nstack traceback:", "CallStack (from HasCallStack)",                       // Lua and Haskell
        "\nNode.js v", "\n    at ", "Exception in thread ",                          // Node and Java
        "<main>'", "\nStacktrace:", "Execution halted"}) {                           // Ruby, Julia and R
    if (errors.find(sign) != std::string_view::npos) return true;
  }
  return false;
}

std::string last_words(const Process::Reply& reply) {
  const std::string cause =
      cause_in(reply.errors.empty() && has_stack_trace(reply.output) ? reply.output : reply.errors);
  return cause.empty() ? "" : "; its last words: " + cause;
}

}  // namespace

std::string cause_in(std::string_view errors) {
  constexpr int kLongest = 400;
  std::vector<std::string_view> lines = split(errors, "\n");
  std::erase_if(lines, [](std::string_view line) {
    return trim(line).empty() || line.starts_with("Node.js v") || line.starts_with("(Use `node");
  });
  if (lines.empty()) return "";
  // Node and Java give the error and then the calls, innermost first. Python, like most, ends with the error.
  const auto call = std::find_if(lines.begin() + 1, lines.end(), [](std::string_view line) {
    return is_space(line[0]) && trim(line).starts_with("at ");
  });
  if (call == lines.end()) return printable(trim(lines.back()), kLongest);
  const auto names_error = [](std::string_view line) {
    const std::string_view name = line.substr(0, line.find_first_of(":["));
    return name.size() < 80 && (trim(name).ends_with("Error") || name.ends_with("Exception"));
  };
  const auto error = std::find_if(lines.begin(), call - 1, names_error);
  return printable(fmt::format("{} {}", trim(*error), trim(*call)), kLongest);
}

Process::Reply Conversation::ask(std::string input) {
  Process::IsWhole is_whole = program_.persistent ? is_any_line : nullptr;
  if (program_.persistent && !writable_format(program_.send).one_line) {
    put_on_one_line(input);
    is_whole = is_whole_graph;
  }
  most_bytes_ = (std::size_t{16} << 20) + 1000 * input.size();
  if (!process_) process_ = std::make_unique<Process>(program_.command);
  Process::Reply reply = process_->ask(input, is_whole, program_.time_limit, most_bytes_);
  if (reply.end != End::answered) restart();
  // The shell's codes for a command that it cannot execute or find.
  if (reply.end == End::exited && (reply.code == 126 || reply.code == 127) && !has_run_)
    throw InputError("the shell cannot run the command" + last_words(reply));
  has_run_ = true;
  return reply;
}

std::optional<Trial> Conversation::mishap(const Process::Reply& reply, int highest) const {
  const auto failure = [&](const char* kind, const std::string& deed) {
    return unanswered(kind, "the program " + deed + last_words(reply));
  };
  if (reply.end == End::timed_out) {
    const char* wanted = program_.persistent ? "answer with a line (does it flush its output?)" : "finish";
    return failure("hang", fmt::format("did not {} within the time limit of {:g} s, and was ended", wanted,
                                       program_.time_limit));
  }
  if (reply.end == End::flooded)
    return failure("endless-output",
                   fmt::format("wrote more than {} MiB of output, and was ended", most_bytes_ >> 20));
  // The shell reports its child's signal as 128 and the number.
  if (const int signal = reply.end == End::signalled ? reply.code : reply.code - 128;
      signal > 0 && signal < NSIG)
    return failure("crash", fmt::format("was killed by signal {} ({})", signal, strsignal(signal)));
  if (reply.end != End::exited) return std::nullopt;
  if (reply.code == program_.refusal_code)
    return Trial{.result = Trial::Result::skipped, .warnings = {cause_in(reply.errors)}};
  const bool has_trace = has_stack_trace(reply.errors) || has_stack_trace(reply.output);
  const bool is_error = reply.code > highest || (reply.code != 0 && has_trace);
  if (!is_error && !program_.persistent) return std::nullopt;
  Trial crash = failure("crash", fmt::format("ended with exit code {}", reply.code));
  if (reply.code != 0) crash.answer = Trial::Answer::exited_with_error;
  return crash;
}

Trial unanswered(const std::string& kind, const std::string& message) {
  return {.result = Trial::Result::failed,
          .claim = kind,
          .message = kind + ": " + message,
          .answer = Trial::Answer::none};
}

void require_sendable(const Program& program, const Document& example) {
  const Format& format = writable_format(program.send);
  if (!program.receive.format.empty()) (void)readable_format(program.receive.format);
  if (program.persistent && !format.one_line && &format != &writable_format("dot")) {
    throw InputError(fmt::format(
        "--persistent needs dot, or a format with one line a graph, and {} has several", format.name));
  }
  if (format.read &&
      (!example.drawing ||
       parse_documents(to_text(example, program.send), "", {program.send})[0].document.drawing))
    return;
  throw InputError(fmt::format("{} cannot carry the {} that the program is sent", format.name,
                               example.drawing ? "drawings" : "graphs"));
}

}  // namespace certidraw
