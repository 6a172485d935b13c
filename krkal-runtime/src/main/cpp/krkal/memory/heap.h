// Memory for objects and arrays: pages of equal cells, in chunks that start with their mark bits.
// Nothing is swept. After marking, allocation finds its free runs between the marked cells.
#ifndef KRKAL_MEMORY_HEAP_H_
#define KRKAL_MEMORY_HEAP_H_

#include <vector>

#include "krkal/world.h"

namespace krkal {

class Heap {
 public:
  explicit Heap(std::uint64_t mostBytes) : mostBytes_(mostBytes) {}
  Heap(const Heap&) = delete;
  Heap& operator=(const Heap&) = delete;
  ~Heap();

  // At least one free cell. Throws std::bad_alloc, as allocateLarge does.
  FreeRun nextRun(std::size_t sizeClass);

  // Zeroed memory of more than kLargestCell bytes.
  void* allocateLarge(std::size_t bytes);

  // Frees a large block now, so that a growing array does not leave its past behind.
  void releaseLarge(void* memory);

  // Waiting for as much new memory as there is live memory keeps the cost of marking in
  // proportion to allocation.
  bool wantsCollection() const {
    return bytesSinceCollection_ > kLeastBytesPerCollection + liveBytes_;
  }

  std::size_t liveBytes() const { return liveBytes_; }

  void clearMarks();

  // Marks a cell or large block of this size, and tells whether it was unmarked.
  static bool mark(void* memory, std::size_t bytes) {
    return bytes > kLargestCell ? markLarge(memory) : markCell(memory);
  }

  // Makes everything that is unmarked free. Runs that were handed out before are no longer valid.
  void reclaimUnmarked();

 private:
  static constexpr std::size_t kPageBytes = 64 * 1024;
  static constexpr std::size_t kChunkBytes = 2 * 1024 * 1024;  // one huge page of the processor
  static constexpr std::size_t kLeastBytesPerCollection = 2 * 1024 * 1024;
  static constexpr std::size_t kBitsPerWord = 64;

  static constexpr std::size_t kMarkWordsPerPage = kPageBytes / kCellAlignment / kBitsPerWord;

  struct Page {
    char bytes[kPageBytes];
  };

  // The pages of one size class, and how far allocation has got through those with free cells.
  struct Space {
    std::vector<Page*> pages;
    std::vector<Page*> partlyFree;
    std::size_t offset = 0;  // within the last of partlyFree
  };

  struct alignas(16) LargeHeader {
    std::size_t bytes;
    std::size_t index;  // in large_
    bool isMarked;
  };

  // The first page of a chunk holds the marks of the others. At the start of each page they would
  // all compete for the same few lines of the cache.
  static Word& markWordOf(const void* cell) {
    const auto address = reinterpret_cast<std::uintptr_t>(cell);
    Word* const marks = reinterpret_cast<Word*>(address - address % kChunkBytes);
    return marks[address % kChunkBytes / kCellAlignment / kBitsPerWord];
  }

  static Word markBitOf(const void* cell) {
    return Word{1} << (reinterpret_cast<std::uintptr_t>(cell) / kCellAlignment % kBitsPerWord);
  }

  static bool isMarked(const void* cell) { return markWordOf(cell) & markBitOf(cell); }

  static bool markCell(const void* cell) {
    const bool wasMarked = isMarked(cell);
    markWordOf(cell) |= markBitOf(cell);
    return !wasMarked;
  }

  static void clearMarks(const Page* page);
  static std::size_t countMarks(const Page* page);
  static bool markLarge(void* memory);
  static FreeRun nextRunBetweenMarks(Space& space, std::size_t cellSize);

  Page* takeEmptyPage();
  void reclaimPages(Space& space, std::size_t cellSize);

  // Throws std::bad_alloc if that much more would pass the limit.
  void claim(std::size_t bytes);

  const std::uint64_t mostBytes_;
  std::uint64_t claimedBytes_ = 0;
  Space spaces_[kSizeClassCount];
  std::vector<Page*> emptyPages_;
  std::vector<void*> chunks_;
  std::vector<LargeHeader*> large_;
  std::size_t bytesSinceCollection_ = 0;
  std::size_t liveBytes_ = 0;
};

}  // namespace krkal

#endif  // KRKAL_MEMORY_HEAP_H_
