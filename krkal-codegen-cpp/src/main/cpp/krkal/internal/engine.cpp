#include "krkal/internal/engine.h"

#include <algorithm>
#include <exception>
#include <utility>

namespace krkal {

namespace {

bool isLargeClass(NameRef name) {
  return name->kind == kClassKind && static_cast<const Class*>(name)->size > kLargestCell;
}

}  // namespace

Engine::Engine(const Program& program, WorldOptions options, Listener& listener)
    : program(program),
      options(std::move(options)),
      listener(listener),
      hasLargeObjects(program.statics->size > kLargestCell ||
                      std::any_of(program.names.begin(), program.names.end(), isLargeClass)) {}

void Engine::runScripts(void (*code)(void*), void* argument) {
  if (hasEnded) return;
  if (scriptDepth++ == 0) stackLimit = stackPosition() - options.stackBytes;
  Frame* const outerFrame = frame;
  bool isFinished = false;
  try {
    code(argument);
    isFinished = true;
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
  hasEnded |= !isFinished;
  frame = outerFrame;
  scriptDepth--;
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
  if (hasExited) serveFileRequests();
}

void Engine::runTurn() {
  runScripts([&] {
    turn++;
    mailroom.advance(kTurnMilliseconds);
    // Between two batches no script is running either, and a long turn should not hoard garbage.
    do {
      collectIfWanted();
    } while (!hasEnded && mailroom.deliverBatch());
    dataObjects.writeRequestedFiles();
    mailroom.endTurn();
    if (std::exchange(isLastTurn, false)) {
      hasExited = true;
      throw RunEnded{};
    }
  });
  if (!hasEnded || hasExited) serveFileRequests();
}

void Engine::serveFileRequests() {
  for (const WorldFileRequest& request : std::exchange(fileRequests, {})) {
    const std::string problem = (request.isLoad ? loadWorld : saveWorld)(*this, request.path);
    if (!problem.empty()) report(request.site, "file-error", problem);
  }
}

void Engine::collectIfWanted() {
  if (heap.wantsCollection() || options.collectsAlways) collect(*this);
}

void Engine::report(Site site, const char* code, const std::string& message) {
  errorCount++;
  listener.report({true, program.files.items[site.file], site.line, code, message.c_str()});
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
