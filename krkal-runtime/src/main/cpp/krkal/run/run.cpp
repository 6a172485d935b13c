#include "krkal/run/run.h"

#include <cerrno>
#include <cstdio>
#include <cstdlib>

#include "krkal/krkal.h"
#include "krkal/platform/game_stack.h"
#include "krkal/platform/platform.h"
#include "krkal/platform/signals.h"
#include "krkal/platform/streams.h"
#include "krkal/run/profiler.h"
#include "krkal/run/run_options.h"
#include "krkal/run/run_test.h"
#include "krkal/run/scripted_player.h"
#include "krkal/run/standard_streams.h"
#include "krkal/text/decimal.h"
#include "krkal/text/text.h"

namespace krkal {
namespace {

constexpr int kExitUsage = 2;
constexpr int kExitRuntimeErrors = 3;

// After a pause, as in a debugger, a game goes on from there and does not rush to catch up.
constexpr std::int64_t kLongestLag = 1000;

// A game that does not wait still shows its lines, without a system call in every turn.
constexpr std::uint64_t kTurnsPerFlush = 1024;

// Outside Windows only the low byte of a status is passed on, and a failure must stay one.
int visibleStatus(int status) {
#ifndef _WIN32
  constexpr int kHighestStatus = 255;
  if (status != 0 && (status & kHighestStatus) == 0) return kHighestStatus;
#endif
  return status;
}

// Keeps turns in step with real time.
class Metronome {
 public:
  void waitForNextTurn(std::int64_t turnMilliseconds) {
    due_ += turnMilliseconds;
    const std::int64_t now = steadyMilliseconds();
    if (now < due_) sleepMilliseconds(due_ - now);
    if (now > due_ + kLongestLag) due_ = now;
  }

 private:
  std::int64_t due_ = steadyMilliseconds();
};

void play(Engine& engine, const RunOptions& options, std::vector<KeyWord> words,
          StandardStreams& streams) {
  ScriptedPlayer player(engine, std::move(words));
  Metronome metronome;
  for (std::uint64_t turns = 0; turns < options.turns && !engine.hasEnded; turns++) {
    const bool isBusy = engine.mailroom.hasPending() || !player.isDone();
    if (!isBusy && engine.turn > 0 && engine.fileRequests.empty()) return;
    if (!options.isFast || turns % kTurnsPerFlush == 0) streams.flush();
    if (!streams.failure().empty()) return;
    if (isBusy && !options.isFast) metronome.waitForNextTurn(engine.turnMilliseconds);
    if (!player.isDone()) player.act();
    engine.runTurn();
  }
}

void finishOutput(Engine& engine, StandardStreams& streams) {
  try {
    engine.console.finish();
  } catch (const RunEnded&) {
    // The streams remember why.
  }
  streams.flush();
}

int runWorld(const RunOptions& options, StandardStreams& streams) {
  std::string keys;
  if (!options.keys.empty() && !readFile(options.keys, keys))
    return refuseRun("cannot read " + options.keys + ": " + std::strerror(errno));
  const DecodedText keyText = decodeText(std::move(keys));
  if (keyText.problem) return refuseRun("cannot read " + options.keys + ": " + keyText.problem);
  if (keyText.utf8.find('\0') != std::string::npos) return refuseRun(options.keys + " is not text");
  KeyFile keyFile = parseKeyFile(keyText.utf8);
  if (!keyFile.problem.empty()) return refuseRun(options.keys + ":" + keyFile.problem);
  const auto engine = std::make_unique<Engine>(theProgram(), options.world, streams);
  if (!options.test.empty()) {
    if (const std::string problem = runTest(*engine, options); !problem.empty())
      return refuseRun(problem);
  } else if (options.load.empty()) {
    engine->start();
  } else if (const std::string problem = loadWorld(*engine, options.load); !problem.empty()) {
    return refuseRun(problem);
  }
  if (options.test.empty()) play(*engine, options, std::move(keyFile.words), streams);
  finishOutput(*engine, streams);
  if (engine->profiler) putText(stderr, engine->profiler->table());
  if (options.wantsStats) {
    const double pause = static_cast<double>(engine->collector.longestPause) / 1000;
    std::fprintf(stderr, "%lld turns, %lld collections, longest pause %s ms\n",
                 static_cast<long long>(engine->turn),
                 static_cast<long long>(engine->collector.collections),
                 formatDouble("%.*f", 2, pause).c_str());
  }
  if (!options.save.empty() && engine->hasEnded && !engine->hasExited) {
    refuseRun(options.save + " is not written, because an error broke off the turn");
  } else if (!options.save.empty()) {
    if (const std::string problem = saveWorld(*engine, options.save); !problem.empty())
      return refuseRun(problem);
  }
  return engine->exitStatus == 0 && engine->errorCount > 0 ? kExitRuntimeErrors
                                                           : visibleStatus(engine->exitStatus);
}

struct Run {
  RunOptions options;
  StandardStreams& streams;
  int status = 0;
};

void runOnThisThread(void* argument) {
  Run& run = *static_cast<Run*>(argument);
  try {
    const CrashStack crashStack;
    run.status = runWorld(run.options, run.streams);
  } catch (const std::bad_alloc&) {
    run.status = refuseRun("out of memory");
  }
}

int runWords(int argc, const char* const* argv, StandardStreams& streams) {
  Run run{{}, streams};
  const std::string problem = argc > 0 ? run.options.parse(argv + 1, argv + argc) : "";
  if (!problem.empty() || run.options.wantsHelp) {
    const int status = problem.empty() ? 0 : refuseRun(problem);
    putText(problem.empty() ? stdout : stderr,
            "Usage: " + std::string(kProgram.title) + RunOptions::kUsage);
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
  return refuseRun("cannot start a thread for the game");
}

}  // namespace

int refuseRun(const std::string& problem) {
  std::fflush(stdout);
  // Joining the pieces would need memory, and its lack may be the problem.
  for (const char* piece : {kProgram.title, ": ", problem.c_str(), "\n"}) putText(stderr, piece);
  return kExitUsage;
}

int runCommandLine(int argc, const char* const* argv) {
  const Utf8Output utf8;
  try {
    StandardStreams streams(/*hasOldError=*/std::ferror(stdout) != 0);
    const int status = runWords(argc, argv, streams);
    streams.flush();
    if (streams.failure().empty()) return status;
    const int failure = refuseRun(streams.failure());
    return status != 0 ? status : failure;
  } catch (const std::bad_alloc&) {
    return refuseRun("out of memory");
  }
}

}  // namespace krkal

int krkal_run(int argc, const char* const* argv) { return krkal::runCommandLine(argc, argv); }
