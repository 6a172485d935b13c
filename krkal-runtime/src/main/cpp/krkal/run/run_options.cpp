#include "krkal/run/run_options.h"

#include <charconv>

namespace krkal {
namespace {

constexpr int kMebibyteBits = 20;

template <typename T>
std::string parseNumber(const std::string& option, std::string_view text, T& number,
                        std::uint64_t most) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error == std::errc() && end == text.data() + text.size() && number <= most) return "";
  return option + " needs a whole number from 0" +
         (most == UINT64_MAX ? " up" : " to " + std::to_string(most));
}

std::string takeValue(const std::string& option, std::string_view value, RunOptions& run) {
  if (option == "--turns") return parseNumber(option, value, run.turns, UINT64_MAX);
  if (option == "--seed") return parseNumber(option, value, run.world.seed, UINT32_MAX);
  if (option == "--max-messages")
    return parseNumber(option, value, run.world.messagesPerTurn, UINT64_MAX);
  if (option == "--max-memory") {
    std::string problem = parseNumber(option, value, run.world.memoryBytes, UINT32_MAX);
    run.world.memoryBytes <<= kMebibyteBits;
    return problem;
  }
  if (option == "--test") {
    run.test = value;
    return value.empty() ? option + " needs a method" : "";
  }
  std::string* const file = option == "--load"          ? &run.load
                            : option == "--save"        ? &run.save
                            : option == "--keys"        ? &run.keys
                            : option == "--test-ending" ? &run.testEnding
                                                        : nullptr;
  if (file == nullptr)
    return "unknown option " + option + "; put the program's own options after --";
  *file = value;
  return value.empty() ? option + " needs a file" : "";
}

}  // namespace

const char* const RunOptions::kUsage =
    " [OPTION]... [--] [ARGUMENT]...\n"
    "  --fast            do not wait for real time to pass\n"
    "  --turns N         stop after N turns, even if messages are pending\n"
    "  --seed N          seed the random numbers; the default is 1\n"
    "  --load FILE       go on with a saved world, in place of @Main\n"
    "  --save FILE       save the world at the end\n"
    "  --keys FILE       press the keys that FILE names: a taps, a+b*9 holds, .*9 waits\n"
    "  --max-memory N    allow N MiB of objects and arrays; the default is 4096\n"
    "  --max-messages N  allow N messages in one turn; the default is 200000000\n"
    "  --stats           at the end, print the turns and the collector's longest pause\n";

// The options come first. The program's own arguments start after "--" or at the first other word.
std::string RunOptions::parse(const char* const* word, const char* const* end) {
  while (word != end && std::strncmp(*word, "--", 2) == 0) {
    const std::string_view text = *word++;
    if (text == "--") break;
    if (bool* flag = text == "--fast"    ? &isFast
                     : text == "--help"  ? &wantsHelp
                     : text == "--stats" ? &wantsStats
                                         : nullptr) {
      *flag = true;
      continue;
    }
    const std::string option(text.substr(0, text.find('=')));
    const std::string_view value = text != option ? text.substr(option.size() + 1)
                                   : word != end  ? *word++
                                                  : "";
    std::string problem = takeValue(option, value, *this);
    if (!problem.empty()) return problem;
  }
  world.arguments.assign(word, end);
  return "";
}

}  // namespace krkal
