// Decides when to collect garbage, and finds the roots. Nothing moves. While no script runs, the
// roots are exact. Inside one, any allocation may collect, and any word of the stack may be a root.
#ifndef KRKAL_MEMORY_COLLECTOR_H_
#define KRKAL_MEMORY_COLLECTOR_H_

#include "krkal/memory/heap.h"
#include "krkal/memory/outside_references.h"

namespace krkal {

struct Engine;

class Collector {
 public:
  // Holds off collection, for code that keeps references where the collector cannot see them.
  class Pause {
   public:
    explicit Pause(Collector& collector) : collector_(collector) { collector_.pause(); }
    Pause(const Pause&) = delete;
    Pause& operator=(const Pause&) = delete;
    ~Pause() { collector_.resume(); }

   private:
    Collector& collector_;
  };

  // Has the elements of a vector scanned as if they were on the stack. They must not move.
  class Locals {
   public:
    template <typename T>
    Locals(Collector& collector, const std::vector<T>& values)
        : collector_(collector),
          outer_(collector.locals_),
          low_(reinterpret_cast<std::uintptr_t>(values.data())),
          high_(low_ + values.size() * sizeof(T)) {
      collector_.locals_ = this;
    }
    Locals(const Locals&) = delete;
    Locals& operator=(const Locals&) = delete;
    ~Locals() { collector_.locals_ = outer_; }

   private:
    friend class Collector;

    Collector& collector_;
    const Locals* const outer_;
    const std::uintptr_t low_, high_;
  };

  explicit Collector(Engine& engine);

  // No script may be running for these.
  void collect();
  void collectIfDue();

  // The running scripts have all their locals below this position of the stack.
  void setStackTop(std::uintptr_t position) { stackTop_ = position; }

  // Does nothing where it would not be safe.
  void collectInScriptIfDue();

  // Gives what `allocate` gives. It collects first if that is due, and again before it gives up
  // and throws std::bad_alloc.
  template <typename Allocate>
  void* allocateWith(Allocate allocate);

  void pause() { pauses_++; }
  void resume() { pauses_--; }

  OutsideReferences outside;
  std::int64_t collections = 0;
  std::int64_t longestPause = 0;  // in microseconds

 private:
  static constexpr std::uintptr_t kNoScript = 0;

  bool collectInScript();
  void run(std::uintptr_t stackBottom);
  std::size_t reachLastingRoots(Marker& marker);
  void plan(std::size_t rootBytes);
  bool isNearlyFull() const;

  Engine& engine_;
  const bool hasLargeObjects_;         // whether any class is too large for a cell
  std::size_t dueBetweenScripts_ = 0;  // after this many bytes have been allocated
  std::size_t dueInScript_ = 0;
  std::uint64_t collectionsInScripts_ = 0;
  std::uintptr_t stackTop_ = 0;
  const Locals* locals_ = nullptr;
  int pauses_ = 0;
};

// Lengthens a large block of elements, which may move. What it gains is not zeroed.
void* growLarge(World& w, void* memory, std::size_t bytes);

}  // namespace krkal

#endif  // KRKAL_MEMORY_COLLECTOR_H_
