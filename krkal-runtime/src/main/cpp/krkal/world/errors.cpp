#include "krkal/errors.h"

#include "krkal/call_stack.h"
#include "krkal/calls.h"
#include "krkal/platform/hidden_stack.h"
#include "krkal/world/engine.h"

namespace krkal {
namespace {

std::string quote(NameRef name) {
  if (name == nullptr) return "null";
  return "`" + asWritten(name) + "`";
}

[[noreturn]] void abandon(World& w, Site site, const char* code, const std::string& message) {
  // The calls that are about to be abandoned may have no frames, so this one stands for them all
  // while the host hears of the error.
  Frame frame;
  enter(w, frame, w.statics);
  engineOf(w).report(site, code, message, SIZE_MAX);
  throw Abandoned{};
}

[[noreturn]] void endRun(World& w, Site site, const char* code, const std::string& message) {
  engineOf(w).endWithError(site, code, message);
  throw RunEnded{};
}

// The mistake is the caller's, so the stack is shown from there.
void reportCall(World& w, Site site, const char* code, const std::string& message) {
  struct Restore {
    World& world;
    const Call* call;
    ~Restore() { world.call = call; }
  } const restore{w, w.call};
  if (w.call != nullptr && w.call->site == site) w.call = w.call->outer;
  engineOf(w).report(site, code, message);
}

}  // namespace

void afterError() {
  // Keeps the call from being optimised away.
  [[maybe_unused]] volatile bool isReached = true;
}

void failNullAccess(World& w, Site site) {
  abandon(w, site, "null-access", "the object before `->` is null");
}

void failIndex(World& w, Int index, std::size_t count, Site site) {
  abandon(w, site, "index-out-of-range",
          "index " + std::to_string(index) + " is outside an array of " + std::to_string(count));
}

void failIndexOfNull(World& w, Array*& variable, Storage storage, Int index, Site site) {
  variable = newArray(w, storage);
  failIndex(w, index, 0, site);
}

void failNegativeCount(World& w, Int count, Site site) {
  abandon(w, site, "index-out-of-range",
          "an array cannot have a count of " + std::to_string(count));
}

void failEmptyArray(World& w, Site site) {
  abandon(w, site, "index-out-of-range", "an empty array has nothing to remove");
}

void failLockedArray(World& w, Site site) {
  abandon(w, site, "array-locked",
          "an array cannot change size while it is being sorted or an element is a `ret` argument");
}

void failDivisionByZero(World& w, Site site) {
  abandon(w, site, "division-by-zero", "an integer is divided by zero");
}

void failStackOverflow(World& w, Site site) {
  endRun(w, site, "stack-overflow", "calls are nested too deeply; does a recursion never end?");
}

#ifdef __EMSCRIPTEN__
void checkBothStacks(World& w, Site site, void*) {
  const std::uintptr_t position = stackPosition();
  if (position < w.stackLimit || !hiddenStackHasRoom(position)) failStackOverflow(w, site);
}
#endif

void failOutOfMemory(World& w, Site site) {
  endRun(w, site, "out-of-memory", "the program has run out of memory");
}

void failEndlessTurn(World& w, std::uint64_t limit, Site site) {
  endRun(w, site, "limit-exceeded",
         "one turn has delivered " + std::to_string(limit) +
             " messages; if they are to go on, send them `nextturn` or raise --max-messages");
}

void reportNullReceiver(World& w, NameRef method, Site site) {
  reportCall(w, site, "null-receiver", quote(method) + " is called on null");
}

void reportNotAMethod(World& w, NameRef name, Site site) {
  reportCall(w, site, "not-a-method", quote(name) + " is not a safe method");
}

void reportNotAClass(World& w, NameRef name, Site site) {
  reportCall(w, site, "not-a-class", quote(name) + " is not a class");
}

void reportBadArgument(World& w, NameRef parameter, Site site) {
  reportCall(w, site, "bad-argument",
             "the argument for " + quote(parameter) + " does not convert to that parameter's type");
}

void reportDuplicateArgument(World& w, NameRef parameter, Site site) {
  reportCall(w, site, "duplicate-argument",
             "more than one argument goes to " + quote(parameter) + "; the first counts");
}

void reportBadResult(World& w, NameRef source, Site site) {
  reportCall(
      w, site, "bad-argument",
      "the result of " + quote(source) + " does not convert to the type that the caller wants");
}

void reportNoResult(World& w, NameRef source, Site site) {
  reportCall(w, site, "no-result", "no body gives a result for " + quote(source));
}

void reportManyResults(World& w, NameRef source, Site site) {
  reportCall(w, site, "many-results",
             "more than one body gives a result for " + quote(source) + "; the first counts");
}

}  // namespace krkal
