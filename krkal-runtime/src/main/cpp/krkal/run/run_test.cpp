#include "krkal/run/run_test.h"

#include <cerrno>

#include "krkal/platform/platform.h"

namespace krkal {
namespace {

// A test that fails in every turn has said enough by then.
constexpr std::uint64_t kMostErrorsOfTest = 10;

const Body* directBodyOf(const Program& program, NameRef method) {
  for (const Body& body : program.bodies) {
    if (body.method == method && body.parameters.count == 0) return &body;
  }
  return nullptr;
}

void startTest(Engine& engine, NameRef method, const Body* direct) {
  const Site site = engine.program.entrySite;
  engine.runScripts([&] {
    engine.initialiseStatics();
    if (direct == nullptr) {
      return engine.dispatcher.notify(engine.statics, method, nullptr, site,
                                      Errors::kAbandonThatBodyOnly);
    }
    guarded(engine, [&] {
      direct->adaptor(engine, {direct->function, nullptr, nullptr, site, nullptr, nullptr});
    });
  });
}

bool hasWork(Engine& engine) {
  return !engine.hasEnded && engine.errorCount < kMostErrorsOfTest &&
         (engine.mailroom.hasPending() || !engine.fileRequests.empty() || engine.turn == 0);
}

}  // namespace

std::string runTest(Engine& engine, const RunOptions& options) {
  const NameRef method = engine.names.find(options.test);
  const bool isDirect = method != nullptr && method->kind == kStaticDirectMethodKind;
  const Body* const direct = isDirect ? directBodyOf(engine.program, method) : nullptr;
  if (direct == nullptr && (method == nullptr || method->kind != kStaticSafeMethodKind))
    return options.test + " is not a static method without parameters";
  startTest(engine, method, direct);
  for (std::uint64_t turns = 0; turns < options.turns && hasWork(engine); turns++) {
    engine.runTurn();
    // So that a test which is stopped for its time shows what it has printed.
    engine.listener.flush();
  }
  const bool isCutShort = hasWork(engine) && engine.mailroom.hasPending();
  if (options.testEnding.empty() ||
      writeFileAtomically(options.testEnding, isCutShort ? "turns" : "done"))
    return "";
  return "cannot write " + options.testEnding + ": " + std::strerror(errno);
}

}  // namespace krkal
