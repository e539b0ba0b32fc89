// For scripts/fuzz and scripts/coverage: lists the harnesses, turns a corpus file into libFuzzer's folder of
// inputs and back, and replays the corpora.
#include <fmt/core.h>

#include <filesystem>

#include "harness.hpp"
#include "io/files.hpp"

int main(int count, char** words) {
  using namespace certidraw;
  const std::string verb = count > 1 ? words[1] : "";
  if (verb == "list") {
    for (const fuzz::Harness& harness : fuzz::harnesses()) fmt::print("{}\n", harness.name);
  } else if (verb == "unpack" && count == 4) {
    int number = 0;
    for (const std::string& input : fuzz::read_corpus(words[2]))
      write_file(fmt::format("{}/seed-{}", words[3], ++number), input);
  } else if (verb == "pack" && count == 4) {
    std::vector<std::string> inputs;
    for (const auto& entry : std::filesystem::directory_iterator(words[3]))
      InputFile(entry.path()).append_rest(inputs.emplace_back());
    fuzz::write_corpus(words[2], std::move(inputs));
  } else if (verb == "replay") {
    for (const fuzz::Harness& harness : fuzz::harnesses()) {
      for (const std::string& input : fuzz::read_corpus("corpora/fuzz/" + harness.name + ".hex"))
        harness.run({reinterpret_cast<const std::uint8_t*>(input.data()), input.size()});
    }
  } else {
    fmt::print(stderr, "usage: certidraw-corpus list | replay | unpack FILE FOLDER | pack FILE FOLDER\n");
    return 2;
  }
}
