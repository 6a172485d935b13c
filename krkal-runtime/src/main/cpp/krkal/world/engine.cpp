#include "krkal/world/engine.h"

#include <algorithm>
#include <exception>
#include <utility>

#include "krkal/calls.h"
#include "krkal/platform/hidden_stack.h"
#include "krkal/platform/thread_stack.h"
#include "krkal/world/stack_text.h"

namespace krkal {

// Its address tells threads apart. Inside an inline function, some linkers would export it.
static thread_local char threadMarker;

Engine::Engine(const Program& program, WorldOptions options, Listener& listener)
    : program(program), options(std::move(options)), listener(listener) {}

// One passage from the host to scripts. One that comes from a callback shares the stack limit of
// the scripts that wait for it, unless the host has moved to another thread or fiber.
class Engine::Entry {
 public:
  explicit Entry(Engine& engine)
      : engine_(engine),
        outer_(engine.innermostEntry_),
        outerFrame_(engine.frame),
        outerLimit_(engine.stackLimit) {
    stacks_ = outer_ ? outer_->stacks_ : 0;
    if (outer_ == nullptr || !outer_->sharesStackWith(*this)) {
      stacks_++;
      const std::uintptr_t allowed =
          stackBudget(engine.options.stackBytes, start_, boundsOfThisThread());
      engine.stackLimit = stacks_ > kMostStacks ? UINTPTR_MAX : start_ - std::min(start_, allowed);
    }
    engine.innermostEntry_ = this;
    engine.scriptDepth++;
  }
  Entry(const Entry&) = delete;
  Entry& operator=(const Entry&) = delete;

  ~Entry() {
    engine_.scriptDepth--;
    engine_.innermostEntry_ = outer_;
    engine_.frame = outerFrame_;
    engine_.stackLimit = outerLimit_;
  }

 private:
  // So that a recursion also ends if each of its steps gets a new thread.
  static constexpr int kMostStacks = 100;

  // More than unchecked calls and a callback together put on a stack beyond its limit.
  static constexpr std::uintptr_t kFarthestOvershoot = std::uintptr_t{64} << 20;

  bool sharesStackWith(const Entry& inner) const {
    return inner.thread_ == thread_ && inner.start_ <= start_ &&
           inner.start_ + kFarthestOvershoot >= inner.outerLimit_;
  }

  Engine& engine_;
  const Entry* const outer_;
  Frame* const outerFrame_;
  const std::uintptr_t outerLimit_;
  const std::uintptr_t start_ = stackPosition();
  const void* const thread_ = &threadMarker;
  int stacks_;
};

void Engine::runScripts(void (*code)(void*), void* argument) {
  if (hasEnded) return;
  const Entry entry(*this);
  if (scriptDepth == 1) collector.setStackTop(stackPosition());
  try {
    runReportingExceptions(code, argument);
  } catch (const RunEnded&) {
    // Whatever threw it has said why.
    hasEnded = true;
  }
}

void Engine::runReportingExceptions(void (*code)(void*), void* argument) {
  try {
#ifdef __EMSCRIPTEN__
    // Huge calls, or an extern body's own, can use up the reserve between two checks.
    if (scriptDepth == 1) {
      if (fitsHiddenStack(code, argument)) return;
      call = nullptr;
      batch = nullptr;
      failStackOverflow(*this, program.entrySite);
    }
#endif
    code(argument);
  } catch (const RunEnded&) {
    throw;
  } catch (const std::bad_alloc&) {
    endWithError(program.entrySite, "out-of-memory", "the program has run out of memory");
  } catch (const std::exception& exception) {
    endWithError(program.entrySite, "extern-exception",
                 std::string("an extern body threw: ") + exception.what());
  } catch (...) {
    endWithError(program.entrySite, "extern-exception", "an extern body threw an exception");
  }
}

void Engine::initialiseStatics() {
  statics = allocateObject(*this, *program.statics);
  for (const Initialiser& initialiser : program.statics->initialisers) {
    guarded(*this, [&] { runInitialiser(*this, statics, initialiser); });
  }
}

void Engine::start() {
  runScripts([&] {
    initialiseStatics();
    if (program.generatesData) dataObjects.buildAll();
    dispatcher.notify(statics, program.entryPoint, nullptr, program.entrySite,
                      Errors::kAbandonThatBodyOnly);
  });
  if (hasExited) serveFileRequests();
}

void Engine::runTurn() {
  runScripts([&] {
    turn++;
    collector.outside.endLoans();
    mailroom.advance(turnMilliseconds);
    // Between two batches no script is running either, and a long turn should not hoard garbage.
    do {
      collector.collectIfDue();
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

void Engine::report(Site site, const char* code, const std::string& message,
                    std::size_t mostCalls) {
  errorCount++;
  const std::string stack =
      describeStack(program, program.keepsCallStack ? call : nullptr, site, mostCalls);
  listener.report(
      {true, program.pathOf(site.file), site.line, code, message.c_str(), stack.c_str()});
  afterError();
}

void Engine::endWithError(Site site, const char* code, const std::string& message) {
  // A host that answers the report with a call can meet the same error again, without end.
  if (std::exchange(isEnding_, true)) return;
  struct End {
    Engine& engine;
    Frame lostCalls;  // an exception may have skipped their frames, and none of them will end
    ~End() {
      engine.frame = nullptr;
      engine.hasEnded = true;
      engine.isEnding_ = false;
    }
  } end{*this, {nullptr, statics, 0, false}};
  frame = &end.lostCalls;
  report(site, code, message, SIZE_MAX);
}

}  // namespace krkal
