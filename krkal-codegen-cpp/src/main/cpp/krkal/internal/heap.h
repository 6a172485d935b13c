// Memory for objects and arrays: pages of equal cells, with mark bits at the start of each page.
// Nothing is swept. After marking, allocation finds its free runs between the marked cells.
#ifndef KRKAL_INTERNAL_HEAP_H_
#define KRKAL_INTERNAL_HEAP_H_

#include <vector>

#include "krkal/world.h"

namespace krkal {

class Heap {
 public:
  Heap() = default;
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

  void clearMarks();

  // Marks a cell or large block of this size, and tells whether it was unmarked.
  static bool mark(void* memory, std::size_t bytes) {
    return bytes > kLargestCell ? markLarge(memory) : pageOf(memory).mark(memory);
  }

  // Makes everything that is unmarked free. Runs that were handed out before are no longer valid.
  void reclaimUnmarked();

 private:
  static constexpr std::size_t kPageBytes = 64 * 1024;
  static constexpr std::size_t kPagesPerChunk = 16;
  static constexpr std::size_t kLeastBytesPerCollection = 2 * 1024 * 1024;
  static constexpr std::size_t kBitsPerWord = 64;

  struct Page {
    bool isMarked(std::size_t offset) const {
      const std::size_t bit = offset / kCellAlignment;
      return (marks[bit / kBitsPerWord] >> (bit % kBitsPerWord)) & 1;
    }

    bool mark(const void* cell) {
      const std::size_t offset = reinterpret_cast<std::uintptr_t>(cell) % kPageBytes;
      if (isMarked(offset)) return false;
      const std::size_t bit = offset / kCellAlignment;
      marks[bit / kBitsPerWord] |= Word{1} << (bit % kBitsPerWord);
      return true;
    }

    std::size_t countMarks() const;

    Word marks[kPageBytes / kCellAlignment / kBitsPerWord];
  };

  // The pages of one size class, and how far allocation has got through those with free cells.
  struct Space {
    std::vector<Page*> pages;
    std::vector<Page*> partlyFree;
    std::size_t offset = sizeof(Page);  // within the last of partlyFree
  };

  struct alignas(16) LargeHeader {
    std::size_t bytes;
    std::size_t index;  // in large_
    bool isMarked;
  };

  static Page& pageOf(void* cell) {
    return *reinterpret_cast<Page*>(reinterpret_cast<std::uintptr_t>(cell) & ~(kPageBytes - 1));
  }
  static bool markLarge(void* memory);
  static FreeRun nextRunBetweenMarks(Space& space, std::size_t cellSize);

  Page* takeEmptyPage();
  void reclaimPages(Space& space, std::size_t cellSize);

  Space spaces_[kSizeClassCount];
  std::vector<Page*> emptyPages_;
  std::vector<void*> chunks_;
  std::vector<LargeHeader*> large_;
  std::size_t bytesSinceCollection_ = 0;
  std::size_t liveBytes_ = 0;
};

}  // namespace krkal

#endif  // KRKAL_INTERNAL_HEAP_H_
