// Runs a game from a command line.
#define KRKAL_BUILDING
#include "krkal/run.h"

#include <charconv>
#include <cstdio>
#include <cstdlib>

#include "krkal/internal/engine.h"
#include "krkal/internal/platform.h"

namespace krkal {
namespace {

constexpr int kExitUsage = 2;
constexpr int kExitRuntimeErrors = 3;

// The stack costs memory only as it is used. The margin is for the calls that cannot recurse and
// so are not checked, and for extern bodies.
constexpr std::size_t kStackBytes = std::size_t{256} << 20;
constexpr std::size_t kStackMargin = std::size_t{8} << 20;

// After a pause, as in a debugger, a game goes on from there and does not rush to catch up.
constexpr std::int64_t kLongestLag = 1000;

constexpr const char* kUsage =
    "Usage: %s [--fast] [--turns N] [--seed N] [--] [ARGUMENT]...\n"
    "  --fast     do not wait for real time to pass\n"
    "  --turns N  stop after N turns, even if messages are pending\n"
    "  --seed N   seed the random numbers; the default is 1\n";

struct Run {
  WorldOptions world;
  bool isFast = false;
  bool wantsHelp = false;
  bool wantsStats = false;
  std::int64_t turns = INT64_MAX;
  int status = 0;
};

template <typename T>
bool parseNumber(std::string_view text, T& number) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size() && text[0] != '-';
}

// The options come first. The program's own arguments start after "--" or at the first other word.
std::string parseCommandLine(const char* const* word, const char* const* end, Run& run) {
  while (word != end && std::strncmp(*word, "--", 2) == 0) {
    const std::string_view text = *word++;
    const std::string option(text.substr(0, text.find('=')));
    if (text == "--") break;
    if (text == "--stats") {
      run.wantsStats = true;
    } else if (text == "--fast" || text == "--help") {
      (text == "--fast" ? run.isFast : run.wantsHelp) = true;
    } else if (option == "--turns" || option == "--seed") {
      const std::string_view value = text != option ? text.substr(option.size() + 1)
                                     : word != end  ? *word++
                                                    : "";
      const bool isValid =
          option == "--turns" ? parseNumber(value, run.turns) : parseNumber(value, run.world.seed);
      if (!isValid)
        return option + " needs a whole number from 0" +
               (option == "--seed" ? " to 4294967295" : " up");
    } else {
      return "unknown option " + option + "; put the program's own options after --";
    }
  }
  run.world.arguments.assign(word, end);
  return "";
}

// Keeps turns in step with real time.
class Metronome {
 public:
  void waitForNextTurn() {
    std::fflush(stdout);
    due_ += kTurnMilliseconds;
    const std::int64_t now = steadyMilliseconds();
    if (now < due_) sleepMilliseconds(due_ - now);
    if (now > due_ + kLongestLag) due_ = now;
  }

 private:
  std::int64_t due_ = steadyMilliseconds();
};

void runWorld(void* argument) {
  Run& run = *static_cast<Run*>(argument);
  const auto engine = std::make_unique<Engine>(kProgram, run.world);
  engine->start();
  Metronome metronome;
  while (!engine->hasEnded && engine->turn < run.turns &&
         (engine->turn == 0 || engine->mailroom.hasPending())) {
    if (!run.isFast && engine->mailroom.hasPending()) metronome.waitForNextTurn();
    engine->runTurn();
  }
  std::fflush(stdout);
  if (run.wantsStats)
    std::fprintf(stderr, "%lld turns, %lld collections, longest pause %.2f ms\n",
                 (long long)engine->turn, (long long)engine->collections,
                 engine->longestPause / 1000.0);
  run.status = engine->exitStatus == 0 && engine->hasReportedErrors ? kExitRuntimeErrors
                                                                    : engine->exitStatus;
}

}  // namespace
}  // namespace krkal

int krkal_run(int argc, const char* const* argv) {
  using namespace krkal;
  Run run;
  const std::string problem = argc > 0 ? parseCommandLine(argv + 1, argv + argc, run) : "";
  if (!problem.empty()) std::fprintf(stderr, "%s: %s\n", kProgram.title, problem.c_str());
  if (!problem.empty() || run.wantsHelp) {
    std::fprintf(problem.empty() ? stdout : stderr, kUsage, kProgram.title);
    return problem.empty() ? 0 : kExitUsage;
  }
  run.world.buildFolder = executableFolder(argc > 0 ? argv[0] : "");
  run.world.collectsAlways = std::getenv("KRKAL_COLLECT_ALWAYS") != nullptr;
  // Where address space is rationed, a shallower stack is better than none.
  for (std::size_t bytes = kStackBytes; bytes > kStackMargin; bytes /= 2) {
    run.world.stackBytes = bytes - kStackMargin;
    if (runOnStack(bytes, runWorld, &run)) return run.status;
  }
  std::fprintf(stderr, "%s: cannot start a thread for the game\n", kProgram.title);
  return kExitUsage;
}
