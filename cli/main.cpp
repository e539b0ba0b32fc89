#include <CLI/CLI.hpp>
#include <csignal>
#include <cstdio>

#include "common.hpp"
#include "draw/memory.hpp"
#include "memory_guard.hpp"
#include "model/error.hpp"
#include "model/suggest.hpp"
#include "text/text.hpp"

namespace certidraw::cli {
namespace {

std::vector<Command> commands() {
  return {draw_command(),     verify_command(),   measure_command(), inspect_command(),
          generate_command(), check_command(),    merge_command(),   bounds_command(),
          compare_command(),  theorems_command(), convert_command(), list_command()};
}

void declare(CLI::App& app, const Command& command, Arguments& arguments) {
  CLI::App* parser = app.add_subcommand(command.name, command.summary);
  std::string examples = "Examples:";
  for (const std::string& example : command.examples) examples += "\n  certidraw " + example;
  parser->footer(examples);
  const auto collect = [](std::vector<std::string>& values) {
    return [&values](const CLI::results_t& given) { return values = given, true; };
  };
  if (!command.operand.empty()) {
    const bool optional = command.operand.starts_with('[');
    const std::string name =
        command.operand.substr(optional ? 1 : 0, command.operand.find_first_of(".]") - (optional ? 1 : 0));
    CLI::Option* operand = parser->add_option(name, collect(arguments.operands),
                                              name == "FILE" ? "A file, or - for standard input" : "");
    operand->required(!optional);
    if (command.operand.find("...") != std::string::npos) operand->expected(1, -1)->allow_extra_args();
  }
  for (const Option& option : command.options) {
    const std::string names = option.letter.empty() ? option.name : option.letter + ',' + option.name;
    std::vector<std::string>& values = arguments.values[option.name];
    if (option.value.empty()) {
      parser->add_flag_callback(
          names, [&values] { values = {"yes"}; }, option.help);
    } else {
      CLI::Option* declared =
          parser->add_option(names, collect(values), option.help)->type_name(option.value);
      if (option.repeats) declared->take_all();
    }
  }
}

/// Throws InputError if the first word that the parser had no use for is no command, or no option of its
/// command.
void refuse_unknown_word(const CLI::App& app, const std::vector<Command>& all) {
  const std::vector<std::string> unused = app.remaining(true);
  if (unused.empty()) return;
  const std::string word = unused[0].substr(0, unused[0].find('='));
  const auto given = std::find_if(all.begin(), all.end(),
                                  [&](const Command& command) { return app.got_subcommand(command.name); });
  std::vector<std::string_view> names{"--help"};
  if (given == all.end()) {
    names.emplace_back("--version");
    for (const Command& command : all) names.emplace_back(command.name);
  } else if (word.starts_with('-') && word != "-") {
    for (const Option& option : given->options) names.emplace_back(option.name);
  } else {
    return;
  }
  const std::string nearest = did_you_mean(word, names);
  throw InputError((given == all.end() ? "there is no command " : given->name + " has no option ") +
                   quote(word) + (nearest.empty() ? "; see --help" : nearest));
}

int dispatch(int count, char** words) {
  const std::vector<Command> all = commands();
  const std::string_view first = count > 1 ? words[1] : "";
  // The build makes the installed manual page and completion with these.
  if (first == "--manual-page" || first == "--bash-completion") {
    print(first == "--manual-page" ? manual_page(all, CERTIDRAW_VERSION) : bash_completion(all));
    return kHolds;
  }
  CLI::App app(
      "Draw graphs with proven guarantees, certify any drawing exactly, and find the smallest graph on which "
      "a claim fails.",
      "certidraw");
  app.set_version_flag("--version", "certidraw " CERTIDRAW_VERSION);
  app.footer(
      "Exit codes: 0 all holds, 1 a claim fails, 2 bad input or a graph outside the class, 3 undecided.");
  app.require_subcommand(0, 1);
  std::vector<Arguments> arguments(all.size(), {.program = count > 0 ? words[0] : "certidraw"});
  for (std::size_t i = 0; i < all.size(); ++i) declare(app, all[i], arguments[i]);
  try {
    app.parse(count, words);
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() != 0) refuse_unknown_word(app, all);
    return app.exit(error) == 0 ? kHolds : kBadInput;
  }
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (app.got_subcommand(all[i].name)) return all[i].run(arguments[i]);
  }
  std::fputs(app.help().c_str(), stderr);
  return kBadInput;
}

}  // namespace
}  // namespace certidraw::cli

int main(int count, char** words) {
  using namespace certidraw::cli;
  const MemoryGuard guard;
  certidraw::keep_freed_memory();
  // A write past the limit on a file's size then fails with an error, and leaves no temporary file. Unlike
  // ignoring the signal, a handler is not passed on to the programs that we start.
  (void)std::signal(SIGXFSZ, [](int) {});
  try {
    const int code = dispatch(count, words);
    certidraw::OutputFile("-").commit();
    return code;
  } catch (const certidraw::InputError& error) {
    tell(error.what());
    return kBadInput;
  } catch (const std::exception& error) {
    if (is_out_of_memory(error)) {
      tell(kNoMemory);
      return kBadInput;
    }
    tell(std::string("a fault in certidraw; please report it with the input: ") + error.what());
    return kOurFault;
  }
}
