// One running world, whole. It shares nothing changeable with any other, so several can run at once
// on separate threads.
#ifndef KRKAL_WORLD_ENGINE_H_
#define KRKAL_WORLD_ENGINE_H_

#include <memory>
#include <string>
#include <vector>

#include "krkal/data/data_objects.h"
#include "krkal/dispatch/call_sites.h"
#include "krkal/dispatch/dispatcher.h"
#include "krkal/extern.h"
#include "krkal/library/dice.h"
#include "krkal/memory/collector.h"
#include "krkal/messages/mailroom.h"
#include "krkal/names/name_table.h"
#include "krkal/world/console.h"
#include "krkal/world/listener.h"
#include "krkal/world/stage.h"

namespace krkal {

class Profiler;

struct WorldOptions {
  std::uint32_t seed = 1;
  std::vector<std::string> arguments;
  std::string buildFolder;  // ends with a separator
  std::size_t stackBytes =
      0;  // how much of the calling thread's stack scripts may use; 0 is the default
  std::uint64_t memoryBytes = std::uint64_t{sizeof(void*) > 4 ? 4 : 1} << 30;
  std::uint64_t messagesPerTurn = 200'000'000;
  void* services = nullptr;
  bool collectsAlways = false;  // at every chance, to expose faults in the collector
};

// A script's wish to save or load, which waits for the end of the turn.
struct WorldFileRequest {
  bool isLoad;
  std::string path;
  Site site;
};

struct Engine : World {
  Engine(const Program& program, WorldOptions options, Listener& listener);

  // Runs the static initialisers, then @Main or @CreateData.
  void start();

  // The first part of that, for a caller inside runScripts.
  void initialiseStatics();
  void runTurn();

  // The one place where control passes from the host to scripts, and where nothing gets back out.
  template <typename Code>
  void runScripts(Code code) {
    runScripts([](void* erased) { (*static_cast<Code*>(erased))(); }, &code);
  }

  // Reports a run-time error, and counts it. A deep recursion can make one at every step and go on,
  // so the report usually looks at only the innermost calls.
  void report(Site site, const char* code, const std::string& message, std::size_t mostCalls = 200);

  // Reports an error after which the world cannot go on.
  void endWithError(Site site, const char* code, const std::string& message);

  // Follows the host's or a user's C++, which may have ended the world: no script may then go on.
  void unwindIfEnded() const {
    if (scriptDepth > 0 && (hasEnded || hasExited)) throw RunEnded{};
  }

  const Program& program;
  const WorldOptions options;
  Listener& listener;
  Heap heap{options.memoryBytes, options.collectsAlways ? 0 : Heap::kUsualRunBytes};
  Collector collector{*this};
  Mailroom mailroom{*this, options.messagesPerTurn};
  Dispatcher dispatcher{*this, program};
  CallSites callSites;
  NameTable names{*this, program};
  DataObjects dataObjects{*this};
  Console console{listener};
  Dice dice{options.seed};
  CKerServices services{*this, options.services};
  CKerMain kerMain{&services, *this};
  std::vector<WorldFileRequest> fileRequests;
  std::shared_ptr<Profiler> profiler;  // made by the code of a --profile build
  const std::int64_t turnMilliseconds = turnLengthOf(*this);
  std::int64_t turn = 0;
  int scriptDepth = 0;  // how many calls of runScripts are running
  int exitStatus = 0;   // what the program has asked for
  bool isLastTurn = false;
  bool hasEnded = false;
  bool hasExited = false;  // it ended by its own wish, and so in a state that can be saved
  std::uint64_t errorCount = 0;

 private:
  class Entry;

  void runScripts(void (*code)(void*), void* argument);
  KRKAL_NOINLINE void runReportingExceptions(void (*code)(void*), void* argument);
  void serveFileRequests();

  const Entry* innermostEntry_ = nullptr;
  bool isEnding_ = false;
};

inline Engine& engineOf(World& w) { return static_cast<Engine&>(w); }

// Each gives why it failed, or nothing. No script may be running.
std::string saveWorld(Engine& engine, const std::string& path);
std::string loadWorld(Engine& engine, const std::string& path);

}  // namespace krkal

#endif  // KRKAL_WORLD_ENGINE_H_
