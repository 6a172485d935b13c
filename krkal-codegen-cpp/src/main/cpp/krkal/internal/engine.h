// One running world, whole. It shares nothing changeable with any other, so several can run at once
// on separate threads.
#ifndef KRKAL_INTERNAL_ENGINE_H_
#define KRKAL_INTERNAL_ENGINE_H_

#include <string>
#include <vector>

#include "krkal/extern.h"
#include "krkal/internal/data_objects.h"
#include "krkal/internal/dice.h"
#include "krkal/internal/dispatcher.h"
#include "krkal/internal/heap.h"
#include "krkal/internal/mailroom.h"
#include "krkal/internal/name_table.h"

namespace krkal {

inline constexpr std::int64_t kTurnMilliseconds = 33;

struct WorldOptions {
  std::uint32_t seed = 1;
  std::vector<std::string> arguments;
  std::string buildFolder;      // ends with a separator
  std::size_t stackBytes = 0;   // how much of the calling thread's stack scripts may use
  bool collectsAlways = false;  // after every batch of messages, to expose faults in the collector
};

struct Engine : World {
  Engine(const Program& program, WorldOptions options);

  // Runs the static initialisers, then @Main or @CreateData.
  void start();
  void runTurn();

  // Prints a run-time error, and notes that there has been one.
  void report(Site site, const char* code, const std::string& message);

  const Program& program;
  const WorldOptions options;
  const bool hasLargeObjects;  // whether any class is too large for a cell
  Heap heap;
  Mailroom mailroom{*this};
  Dispatcher dispatcher{*this, program};
  NameTable names{*this, program};
  DataObjects dataObjects{*this};
  Dice dice{options.seed};
  CKerServices services{*this};
  CKerMain kerMain{&services};

  std::int64_t turn = 0;
  int exitStatus = 0;  // what the program has asked for
  bool hasEnded = false;
  bool hasReportedErrors = false;
  std::int64_t collections = 0;
  std::int64_t longestPause = 0;  // in microseconds

 private:
  template <typename Code>
  void runScripts(Code code);
  void collectIfWanted();
};

inline Engine& engineOf(World& w) { return static_cast<Engine&>(w); }

// Frees what the program can no longer reach. No script may be running.
void collect(Engine& engine);

}  // namespace krkal

#endif  // KRKAL_INTERNAL_ENGINE_H_
