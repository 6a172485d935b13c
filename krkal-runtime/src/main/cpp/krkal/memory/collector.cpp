#include "krkal/memory/collector.h"

#include <algorithm>
#include <new>
#include <utility>

#include "krkal/memory/marker.h"
#include "krkal/platform/platform.h"
#include "krkal/world/engine.h"

namespace krkal {
namespace {

constexpr std::size_t kKibibyte = 1024;
constexpr std::size_t kMebibyte = 1024 * kKibibyte;

bool isLargeClass(NameRef name) {
  return name->kind == kClassKind && static_cast<const Class*>(name)->size > kLargestCell;
}

// How much may be allocated after a collection that had to read `work` bytes. At least as much
// again keeps the cost of marking in proportion. A small world gets more, which costs little memory
// and saves most of the marking, and a tiny one stays in the processor's cache.
std::uint64_t usualAllowance(std::uint64_t work) {
  constexpr std::uint64_t kLeast = 512 * kKibibyte, kMostExtra = 16 * kMebibyte, kExtraTimes = 4;
  return kLeast + work + std::min(kExtraTimes * work, kMostExtra);
}

// Under KRKAL_COLLECT_ALWAYS: nothing at first, and then just enough for a long run to end.
std::uint64_t leastAllowance(std::uint64_t work, std::uint64_t collections) {
  constexpr std::uint64_t kTrivialWork = 64 * kKibibyte, kCollectionsPerDoubling = 256;
  constexpr std::uint64_t kMostDoublings = 19;
  const std::uint64_t doublings = std::min(collections / kCollectionsPerDoubling, kMostDoublings);
  return (std::uint64_t{1} << doublings) - 1 + (std::max(work, kTrivialWork) - kTrivialWork) / 4;
}

}  // namespace

Collector::Collector(Engine& engine)
    : engine_(engine),
      hasLargeObjects_(
          engine.program.statics->size > kLargestCell ||
          std::any_of(engine.program.names.begin(), engine.program.names.end(), isLargeClass)) {
  plan(0);
}

void Collector::collect() { run(kNoScript); }

void Collector::collectIfDue() {
  if (engine_.heap.bytesSinceCollection() >= dueBetweenScripts_) collect();
}

void Collector::collectInScriptIfDue() {
  if (KRKAL_UNLIKELY(engine_.heap.bytesSinceCollection() >= dueInScript_)) collectInScript();
}

// A script that a callback has started may be on another stack than those which wait for it.
bool Collector::collectInScript() {
  if (!KRKAL_CAN_SCAN_STACK || pauses_ > 0 || engine_.scriptDepth != 1) return false;
  withRegistersOnStack(
      [](void* self, std::uintptr_t position) { static_cast<Collector*>(self)->run(position); },
      this);
  return true;
}

template <typename Allocate>
KRKAL_INLINE void* Collector::allocateWith(Allocate allocate) {
  collectInScriptIfDue();
  void* memory = allocate();
  if (KRKAL_UNLIKELY(memory == nullptr)) {
    if (collectInScript() && !isNearlyFull()) memory = allocate();
    if (memory == nullptr) throw std::bad_alloc();
  }
  return memory;
}

// To go on from here would be to do little but collect.
bool Collector::isNearlyFull() const {
  const std::uint64_t limit = engine_.options.memoryBytes;
  return engine_.heap.liveBytes() > limit - limit / 128;
}

void Collector::run(std::uintptr_t stackBottom) {
  const std::int64_t start = steadyMicroseconds();
  Heap& heap = engine_.heap;
  for (FreeRun& run : engine_.freeRuns) Heap::takeBack(run);
  heap.clearMarks();
  Marker marker(heap, hasLargeObjects_);
  std::size_t rootBytes = reachLastingRoots(marker);
  bool keepsEndedLoans = false;
  if (stackBottom == kNoScript) {
    marker.markAllReached();
    outside.forgetUnmarked(marker);
  } else {
    collectionsInScripts_++;
    rootBytes += stackTop_ - stackBottom;
    scanStack(stackBottom, stackTop_, marker);
    for (const Locals* locals = locals_; locals != nullptr; locals = locals->outer_)
      scanWords(locals->low_, locals->high_, marker);
    marker.markAllReached();
    keepsEndedLoans = outside.keepEndedLoans(marker);
  }
  if (engine_.options.collectsAlways) heap.spoilUnmarked();
  heap.reclaimUnmarked();
  collections++;
  plan(rootBytes);
  heap.shrinkTo(2 * dueInScript_);
  if (keepsEndedLoans) dueBetweenScripts_ = 0;
  longestPause = std::max(longestPause, steadyMicroseconds() - start);
}

// Gives the size of the messages among them.
std::size_t Collector::reachLastingRoots(Marker& marker) {
  marker.reach(engine_.statics);
  for (const DataObjects::Entry& entry : engine_.dataObjects.entries()) marker.reach(entry.object);
  outside.reachAll(marker);
  std::size_t words = 0;
  engine_.mailroom.forEachInUse([&](const Word* message) {
    marker.reachFromMessage(message);
    words += lengthOf(message);
  });
  return words * sizeof(Word);
}

void Collector::plan(std::size_t rootBytes) {
  const std::uint64_t live = engine_.heap.liveBytes();
  if (engine_.options.collectsAlways) {
    dueBetweenScripts_ = 0;
    dueInScript_ =
        static_cast<std::size_t>(leastAllowance(live + rootBytes, collectionsInScripts_));
    return;
  }
  // Room is kept for the code that runs during a pause.
  const std::uint64_t limit = engine_.options.memoryBytes;
  const std::uint64_t nearLimit = std::max((limit - live) / 2, limit / 64);
  dueBetweenScripts_ =
      static_cast<std::size_t>(std::min(usualAllowance(live + rootBytes), nearLimit));
  // Later, because between scripts less is live, and nothing is kept by mistake.
  dueInScript_ = dueBetweenScripts_ + dueBetweenScripts_ / 4;
}

void* allocateFromNewRun(World& w, std::size_t space) {
  Engine& engine = engineOf(w);
  FreeRun& run = w.freeRuns[space];
  engine.collector.allocateWith([&] {
    run = engine.heap.nextRun(space);
    return run.next;
  });
  return std::exchange(run.next, run.next + engine.heap.cellBytesOf(space));
}

void* allocateLarge(World& w, Content content, std::size_t bytes) {
  Engine& engine = engineOf(w);
  return engine.collector.allocateWith([&] { return engine.heap.allocateLarge(content, bytes); });
}

void* growLarge(World& w, void* memory, std::size_t bytes) {
  Engine& engine = engineOf(w);
  return engine.collector.allocateWith([&] { return engine.heap.growLarge(memory, bytes); });
}

}  // namespace krkal
