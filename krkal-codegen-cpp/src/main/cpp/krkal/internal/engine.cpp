#include "krkal/internal/engine.h"

#include <algorithm>
#include <cstdio>
#include <exception>
#include <utility>

namespace krkal {

namespace {

bool isLargeClass(NameRef name) {
  return name->kind == kClassKind && static_cast<const Class*>(name)->size > kLargestCell;
}

}  // namespace

Engine::Engine(const Program& program, WorldOptions options)
    : program(program),
      options(std::move(options)),
      hasLargeObjects(program.statics->size > kLargestCell ||
                      std::any_of(program.names.begin(), program.names.end(), isLargeClass)) {}

// The one place where control passes from the host to scripts, and where nothing gets back out.
template <typename Code>
void Engine::runScripts(Code code) {
  if (hasEnded) return;
  stackLimit = stackPosition() - options.stackBytes;
  hasEnded = true;
  try {
    code();
    hasEnded = false;
  } catch (const RunEnded&) {
    // Whatever threw it has said why.
  } catch (const std::bad_alloc&) {
    report(program.entrySite, "out-of-memory", "the program has run out of memory");
  } catch (const std::exception& exception) {
    report(program.entrySite, "extern-exception",
           std::string("an extern body threw: ") + exception.what());
  } catch (...) {
    report(program.entrySite, "extern-exception", "an extern body threw an exception");
  }
}

void Engine::start() {
  runScripts([&] {
    statics = allocateObject(*this, *program.statics);
    for (const Initialiser& initialiser : program.statics->initialisers) {
      guarded(*this, [&] { runInitialiser(*this, statics, initialiser); });
    }
    if (program.generatesData) dataObjects.buildAll();
    dispatcher.notify(statics, program.entryPoint, nullptr, program.entrySite,
                      Errors::kAbandonThatBodyOnly);
  });
}

void Engine::runTurn() {
  runScripts([&] {
    turn++;
    mailroom.advance(kTurnMilliseconds);
    // Between two batches no script is running either, and a long turn should not hoard garbage.
    do {
      collectIfWanted();
    } while (mailroom.deliverBatch());
    dataObjects.writeRequestedFiles();
    mailroom.endTurn();
  });
}

void Engine::collectIfWanted() {
  if (heap.wantsCollection() || options.collectsAlways) collect(*this);
}

void Engine::report(Site site, const char* code, const std::string& message) {
  hasReportedErrors = true;
  // So that both streams keep their order when they go to one place.
  std::fflush(stdout);
  std::fprintf(stderr, "%s:%u: runtime error[%s]: %s\n", program.files.items[site.file],
               static_cast<unsigned>(site.line), code, message.c_str());
}

void* allocateFromNewRun(World& w, std::size_t sizeClass) {
  FreeRun& run = w.freeRuns[sizeClass];
  run = engineOf(w).heap.nextRun(sizeClass);
  return std::exchange(run.next, run.next + cellSizeOf(sizeClass));
}

void* allocate(World& w, std::size_t bytes) {
  if (bytes > kLargestCell) return engineOf(w).heap.allocateLarge(bytes);
  const std::size_t sizeClass = sizeClassOf(bytes);
  FreeRun& run = w.freeRuns[sizeClass];
  if (run.next == run.end) return allocateFromNewRun(w, sizeClass);
  return std::exchange(run.next, run.next + cellSizeOf(sizeClass));
}

}  // namespace krkal
