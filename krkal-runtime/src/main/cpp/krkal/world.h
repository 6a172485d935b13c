// The part of a running world that generated code touches. Engine holds the rest.
#ifndef KRKAL_WORLD_H_
#define KRKAL_WORLD_H_

#include "krkal/base.h"

namespace krkal {

// A cell is a multiple of 8 bytes up to 256, and then of an eighth of the power of two below it.
// Larger blocks are not cells.
inline constexpr std::size_t kCellAlignment = 8;
inline constexpr std::size_t kLargestFineCell = 256;
inline constexpr std::size_t kLargestCell = 8192;
inline constexpr std::size_t kLastFineClass = kLargestFineCell / kCellAlignment;
inline constexpr std::size_t kClassesPerDoubling = 8;

KRKAL_INLINE constexpr std::size_t sizeClassOf(std::size_t bytes) {
  if (bytes <= kLargestFineCell) return (bytes + kCellAlignment - 1) / kCellAlignment;
  std::size_t steps = (bytes - 1) / (kLargestFineCell / kClassesPerDoubling);
  std::size_t doublings = 0;
  for (; steps >= 2 * kClassesPerDoubling; steps /= 2) doublings++;
  return kLastFineClass + doublings * kClassesPerDoubling + (steps - kClassesPerDoubling) + 1;
}

KRKAL_INLINE constexpr std::size_t cellSizeOf(std::size_t sizeClass) {
  if (sizeClass <= kLastFineClass) return sizeClass * kCellAlignment;
  const std::size_t coarse = sizeClass - kLastFineClass;
  const std::size_t step = kLargestFineCell / kClassesPerDoubling << coarse / kClassesPerDoubling;
  return step * (kClassesPerDoubling + coarse % kClassesPerDoubling);
}

inline constexpr std::size_t kSizeClassCount = sizeClassOf(kLargestCell) + 1;

// What a block of memory holds. The collector must tell that from an address alone, so the cells
// of one content and size class have pages of their own, which make a space.
enum class Content : std::uint8_t { kObject, kArray, kElements };

KRKAL_INLINE constexpr std::size_t spaceOf(Content content, std::size_t sizeClass) {
  return static_cast<std::size_t>(content) * kSizeClassCount + sizeClass;
}

inline constexpr std::size_t kSpaceCount = spaceOf(Content::kElements, kSizeClassCount);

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
  std::size_t size() const { return static_cast<std::size_t>(end_ - begin_); }
  std::size_t capacity() const { return static_cast<std::size_t>(limit_ - begin_); }

  KRKAL_INLINE bool hasRoomFor(std::size_t count) const {
    return box(end_) + count * sizeof(Word) <= box(limit_);
  }

  KRKAL_INLINE void reserve(std::size_t count) {
    if (KRKAL_UNLIKELY(!hasRoomFor(count))) grow(count);
  }

  // Adds `count` words, and gives the first.
  KRKAL_INLINE Word* extend(std::size_t count) {
    reserve(count);
    Word* first = end_;
    end_ += count;
    return first;
  }

  void append(const Word* first, const Word* last);
  void takeAll(MessageQueue& other);
  void clear() { truncate(begin_); }
  void swap(MessageQueue& other) noexcept;

  void truncate(Word* newEnd) {
    end_ = newEnd;
    deadWords = 0;
  }

  // So many at the start are known to be of messages that cannot be delivered.
  mutable std::size_t deadWords = 0;

 private:
  KRKAL_COLD void grow(std::size_t count);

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

struct Batch;
struct Call;
struct Frame;
struct PlanHead;

struct World {
  std::uint32_t objectsMade = 0;

  Object* statics = nullptr;
  Frame* frame = nullptr;  // the innermost call that a callend message may wait for
  const Call* call = nullptr;
  std::uintptr_t stackLimit = 0;

  MessageQueue message;
  MessageQueue end;
  MessageQueue nextturn;
  MessageQueue nextend;
  MessageQueue afterOutermostCall;  // the callend messages that wait for the outermost frame

  Batch* batch = nullptr;          // the innermost that is being delivered
  std::uint64_t messagesLeft = 0;  // before this turn counts as endless

  std::int64_t time = 0;            // in milliseconds
  std::int64_t quickTimersEnd = 0;  // only a message due before then goes straight to its slot
  std::int64_t lastDue = 0;         // no message in the wheel is due later
  MessageQueue* wheel = nullptr;

  std::uintptr_t setGates[kSetGates] = {};

  const PlanHead* const* planSlots = nullptr;  // the Dispatcher's hash table
  std::size_t planSlotMask = 0;

  FreeRun freeRuns[kSpaceCount];
};

// Gives a zeroed cell from a new run.
void* allocateFromNewRun(World& w, std::size_t space);
void* allocateLarge(World& w, Content content, std::size_t bytes);

// Gives zeroed memory of any size. It lasts until a collection finds it unreachable, and any
// allocation may start one. So an object must get its class before the next, and references must be
// in locals or in the heap: collector.h has the means for code that keeps them elsewhere.
KRKAL_INLINE void* allocate(World& w, Content content, std::size_t bytes) {
  if (bytes > kLargestCell) return allocateLarge(w, content, bytes);
  const std::size_t sizeClass = sizeClassOf(bytes);
  const std::size_t space = spaceOf(content, sizeClass);
  FreeRun& run = w.freeRuns[space];
  char* const cell = run.next;
  if (KRKAL_UNLIKELY(cell == run.end)) return allocateFromNewRun(w, space);
  run.next = cell + cellSizeOf(sizeClass);
  return cell;
}

}  // namespace krkal

#endif  // KRKAL_WORLD_H_
