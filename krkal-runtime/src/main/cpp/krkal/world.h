// The part of a running world that generated code touches. Engine holds the rest.
#ifndef KRKAL_WORLD_H_
#define KRKAL_WORLD_H_

#include "krkal/base.h"

namespace krkal {

// A cell is a multiple of 8 bytes up to 256, and then a power of two. Larger blocks are not cells.
inline constexpr std::size_t kCellAlignment = 8;
inline constexpr std::size_t kLargestFineCell = 256;
inline constexpr std::size_t kLargestCell = 8192;

KRKAL_INLINE constexpr std::size_t sizeClassOf(std::size_t bytes) {
  if (bytes <= kLargestFineCell) return (bytes + kCellAlignment - 1) / kCellAlignment;
  std::size_t sizeClass = kLargestFineCell / kCellAlignment;
  for (std::size_t cell = kLargestFineCell; cell < bytes; cell *= 2) sizeClass++;
  return sizeClass;
}

KRKAL_INLINE constexpr std::size_t cellSizeOf(std::size_t sizeClass) {
  constexpr std::size_t kLastFine = kLargestFineCell / kCellAlignment;
  return sizeClass <= kLastFine ? sizeClass * kCellAlignment
                                : kLargestFineCell << (sizeClass - kLastFine);
}

inline constexpr std::size_t kSizeClassCount = sizeClassOf(kLargestCell) + 1;

// Free, zeroed cells that lie one after another.
struct FreeRun {
  char* next = nullptr;
  char* end = nullptr;
};

// Messages, each a few words, one after another.
class MessageQueue {
 public:
  MessageQueue() = default;
  MessageQueue(MessageQueue&& other) noexcept { swap(other); }
  MessageQueue& operator=(MessageQueue&&) = delete;
  ~MessageQueue();

  Word* begin() const { return begin_; }
  Word* end() const { return end_; }
  bool empty() const { return begin_ == end_; }
  std::size_t capacity() const { return static_cast<std::size_t>(limit_ - begin_); }

  // Makes room for `count` more words, and gives the first.
  KRKAL_INLINE Word* extend(std::size_t count) {
    if (KRKAL_UNLIKELY(static_cast<std::size_t>(limit_ - end_) < count)) grow(count);
    Word* first = end_;
    end_ += count;
    return first;
  }

  void append(const Word* first, const Word* last);
  void takeAll(MessageQueue& other);
  void truncate(Word* newEnd) { end_ = newEnd; }
  void clear() { end_ = begin_; }
  void swap(MessageQueue& other) noexcept;

 private:
  void grow(std::size_t count);

  Word* begin_ = nullptr;
  Word* end_ = nullptr;
  Word* limit_ = nullptr;
};

// The wheel of timed messages has one queue for each millisecond.
inline constexpr std::int64_t kWheelSlots = 4096;

// A set test compares the name's address with the set's gate, in place of a test for null. A gate
// is 0 until a dependency is made or loaded that adds to one of its sets. Then it is closed: no
// address is above it, and so only the tests of those sets leave the fast path.
inline constexpr std::size_t kSetGates = 64;
inline constexpr std::uintptr_t kClosedGate = UINTPTR_MAX;

struct Call;
struct Frame;

struct World {
  FreeRun freeRuns[kSizeClassCount];
  std::uint32_t objectsMade = 0;

  Object* statics = nullptr;
  Frame* frame = nullptr;  // the innermost call that a callend message may wait for
  const Call* call = nullptr;
  std::uintptr_t stackLimit = 0;

  MessageQueue message;
  MessageQueue end;
  MessageQueue nextturn;
  MessageQueue nextend;

  std::int64_t time = 0;      // in milliseconds
  std::int64_t wheelEnd = 0;  // a message that is due from then on waits outside the wheel
  std::int64_t lastDue = 0;   // no message in the wheel is due later
  MessageQueue* wheel = nullptr;

  std::uintptr_t setGates[kSetGates] = {};
};

// Gives a zeroed cell from a new run.
void* allocateFromNewRun(World& w, std::size_t sizeClass);

// Gives zeroed memory of any size. It lasts until a collection finds it unreachable.
void* allocate(World& w, std::size_t bytes);

template <std::size_t kBytes>
KRKAL_INLINE void* allocate(World& w) {
  if constexpr (kBytes > kLargestCell) {
    return allocate(w, kBytes);
  } else {
    constexpr std::size_t kSizeClass = sizeClassOf(kBytes);
    constexpr std::size_t kCellSize = cellSizeOf(kSizeClass);
    FreeRun& run = w.freeRuns[kSizeClass];
    char* cell = run.next;
    if (KRKAL_UNLIKELY(cell == run.end)) return allocateFromNewRun(w, kSizeClass);
    run.next = cell + kCellSize;
    return cell;
  }
}

}  // namespace krkal

#endif  // KRKAL_WORLD_H_
