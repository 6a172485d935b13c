// Runs a game from a command line.
#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>

#include "krkal/internal/game_stack.h"
#include "krkal/internal/platform.h"
#include "krkal/internal/run_options.h"
#include "krkal/internal/text.h"
#include "krkal/krkal.h"

namespace krkal {
namespace {

constexpr int kExitUsage = 2;
constexpr int kExitRuntimeErrors = 3;

// After a pause, as in a debugger, a game goes on from there and does not rush to catch up.
constexpr std::int64_t kLongestLag = 1000;

int refuse(const std::string& problem) {
  std::fflush(stdout);
  std::fprintf(stderr, "%s: %s\n", kProgram.title, problem.c_str());
  return kExitUsage;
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

// The words of a --keys file, which are pressed and released one a turn.
class KeyScript {
 public:
  explicit KeyScript(std::string_view text) : rest_(text) { skipSpaces(); }

  bool isDone() const { return rest_.empty(); }

  void pressNext(Engine& engine) {
    const std::string_view key = rest_.substr(0, rest_.find_first_of(kSpaces));
    rest_.remove_prefix(key.size());
    skipSpaces();
    if (key == ".") return;
    send(engine, "_KSID_KeyPressed", key);
    send(engine, "_KSID_KeyReleased", key);
  }

 private:
  static constexpr std::string_view kSpaces = " \t\r\n";

  void skipSpaces() {
    rest_.remove_prefix(std::min(rest_.size(), rest_.find_first_not_of(kSpaces)));
  }

  static void send(Engine& engine, const std::string& method, std::string_view key) {
    const Argument argument{
        engine.names.find(method + "__M_key"), {TypeInfo::kChar, 1, 0, nullptr}, false};
    if (argument.name == nullptr) return;
    const CallSite& call =
        engine.callSites.get(Target::kStatic, {argument}, {}, engine.program.entrySite);
    engine.runScripts([&] {
      post(engine.message, call, nullptr, nullptr, engine.names.find(method),
           fromUtf8(engine, key));
    });
  }

  std::string_view rest_;
};

void play(Engine& engine, const RunOptions& options, KeyScript keys) {
  Metronome metronome;
  for (std::uint64_t turns = 0; turns < options.turns && !engine.hasEnded; turns++) {
    const bool isBusy = engine.mailroom.hasPending() || !keys.isDone();
    if (!isBusy && engine.turn > 0 && engine.fileRequests.empty()) return;
    if (isBusy && !options.isFast) metronome.waitForNextTurn();
    if (!keys.isDone()) keys.pressNext(engine);
    engine.runTurn();
  }
}

int runWorld(const RunOptions& options) {
  std::string keys;
  if (!options.keys.empty() && !readFile(options.keys, keys))
    return refuse("cannot read " + options.keys + ": " + std::strerror(errno));
  keys = followByteOrderMark(std::move(keys));
  if (keys.find('\0') != std::string::npos) return refuse(options.keys + " is not UTF-8 text");
  Listener standardStreams;
  const auto engine = std::make_unique<Engine>(kProgram, options.world, standardStreams);
  if (options.load.empty()) {
    engine->start();
  } else if (const std::string problem = loadWorld(*engine, options.load); !problem.empty()) {
    return refuse(problem);
  }
  play(*engine, options, KeyScript(keys));
  std::fflush(stdout);
  if (options.wantsStats) {
    std::fprintf(stderr, "%lld turns, %lld collections, longest pause %.2f ms\n",
                 static_cast<long long>(engine->turn), static_cast<long long>(engine->collections),
                 static_cast<double>(engine->longestPause) / 1000);
  }
  if (!options.save.empty() && engine->hasEnded && !engine->hasExited) {
    refuse(options.save + " is not written, because an error broke off the turn");
  } else if (!options.save.empty()) {
    if (const std::string problem = saveWorld(*engine, options.save); !problem.empty())
      return refuse(problem);
  }
  return engine->exitStatus == 0 && engine->errorCount > 0 ? kExitRuntimeErrors
                                                           : engine->exitStatus;
}

struct Run {
  RunOptions options;
  int status = 0;
};

void runOnThisThread(void* argument) {
  Run& run = *static_cast<Run*>(argument);
  try {
    run.status = runWorld(run.options);
  } catch (const std::bad_alloc&) {
    run.status = refuse("out of memory");
  }
}

int runCommandLine(int argc, const char* const* argv) {
  Run run;
  const std::string problem = argc > 0 ? run.options.parse(argv + 1, argv + argc) : "";
  if (!problem.empty() || run.options.wantsHelp) {
    const int status = problem.empty() ? 0 : refuse(problem);
    std::fprintf(problem.empty() ? stdout : stderr, RunOptions::kUsage, kProgram.title);
    return status;
  }
  WorldOptions& world = run.options.world;
  world.buildFolder = executableFolder(argc > 0 ? argv[0] : "");
  world.collectsAlways = std::getenv("KRKAL_COLLECT_ALWAYS") != nullptr;
  // Where address space is rationed, a shallower stack is better than none.
  for (std::size_t bytes = kStackBytes; bytes > kStackMargin; bytes /= 2) {
    world.stackBytes = bytes - kStackMargin;
    if (runOnStack(bytes, runOnThisThread, &run)) return run.status;
  }
  return refuse("cannot start a thread for the game");
}

}  // namespace
}  // namespace krkal

int krkal_run(int argc, const char* const* argv) {
  try {
    return krkal::runCommandLine(argc, argv);
  } catch (const std::bad_alloc&) {
    return krkal::refuse("out of memory");
  }
}
