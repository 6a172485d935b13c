// What only a game's own executable may do, since it concerns the whole process.
#include <cstdlib>

#include "krkal/platform/command_line.h"
#include "krkal/platform/platform.h"
#include "krkal/platform/signals.h"
#include "krkal/platform/streams.h"
#include "krkal/run/run.h"
#include "krkal/run/standard_streams.h"

namespace krkal {
namespace {

// A parent sees a process that a signal has ended as one with a status above this. On Windows
// the status of a crash is negative.
constexpr int kSignalled = 128;

// `krkalc run` names a file here. Creating it says that such a status is the game's own choice.
constexpr const char* kExitNoteVariable = "KRKAL_EXIT_NOTE";

struct Ending {
  std::string exitNote = takeEnvironmentVariable(kExitNoteVariable);
  bool hasReturned = false;
};

Ending& ending() {
  static Ending only;
  return only;
}

void leaveExitNote() {
  if (ending().exitNote.empty()) return;
  if (std::FILE* note = openFile(ending().exitNote, "wb")) std::fclose(note);
}

// An extern body can call exit itself.
void checkEarlyExit() {
  if (ending().hasReturned) return;
  leaveExitNote();
  StandardStreams streams(/*hasOldError=*/false);
  streams.flush();
  restoreConsole();
  if (streams.failure().empty()) return;
  const int status = refuseRun(streams.failure());
  std::fflush(nullptr);
  std::_Exit(status);
}

}  // namespace

int runExecutable(int argc, const char* const* argv) {
  // Made before the handler is registered, so that it is destroyed after that has run.
  Ending& state = ending();
  std::atexit(checkEarlyExit);
  flushOutputOnSignals();
  const CommandLine line(argc, argv);
  const int status = runCommandLine(line.count(), line.words());
  state.hasReturned = true;
  if (status < 0 || static_cast<unsigned char>(status) > kSignalled) leaveExitNote();
  return status;
}

}  // namespace krkal
