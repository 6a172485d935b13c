// Memory for objects and arrays: pages of equal cells, and large blocks. Nothing is swept. After
// marking, allocation finds its free runs between the cells that have survived.
#ifndef KRKAL_MEMORY_HEAP_H_
#define KRKAL_MEMORY_HEAP_H_

#include <set>
#include <vector>

#include "krkal/memory/chunk.h"

namespace krkal {

class Heap {
 public:
  // A cell or large block that is in use.
  struct Block {
    void* start = nullptr;
    std::size_t bytes = 0;
    Content content = Content::kElements;
  };

  // A run of this length is still in the processor's nearest cache after it has been zeroed.
  static constexpr std::size_t kUsualRunBytes = 8 * 1024;

  explicit Heap(std::uint64_t mostBytes, std::size_t runBytes = kUsualRunBytes);
  Heap(const Heap&) = delete;
  Heap& operator=(const Heap&) = delete;
  ~Heap();

  // These give nothing if the limit is in the way, or the system has no more. Memory is zeroed.
  FreeRun nextRun(std::size_t space);
  void* allocateLarge(Content content, std::size_t bytes);

  // The block may move, and what it gains is not zeroed.
  void* growLarge(void* memory, std::size_t bytes);

  std::size_t cellBytesOf(std::size_t space) const { return spaces_[space].cellBytes; }
  std::size_t liveBytes() const { return liveBytes_; }
  std::size_t bytesSinceCollection() const { return bytesSinceCollection_; }

  // A collection takes back what is left of each run, clears the marks, marks, and reclaims.
  static void takeBack(FreeRun& run);
  void clearMarks();

  // The block that an address is in, if any. It may be any number.
  Block blockAround(std::uintptr_t address) const;

  // Marks a cell or large block of this size, and tells whether it was unmarked.
  static bool mark(void* memory, std::size_t bytes) {
    if (bytes > kLargestCell) return markLarge(memory);
    const auto address = reinterpret_cast<std::uintptr_t>(memory);
    return Chunk::pageAround(address).reached.add(address % kPageBytes);
  }

  static bool isMarked(void* memory, std::size_t bytes);

  // Overwrites the cells that are about to be freed, so that a reference which was missed shows.
  void spoilUnmarked();

  // Makes everything that is unmarked free.
  void reclaimUnmarked();

  // Gives empty chunks back to the system while more than this is free in empty pages.
  void shrinkTo(std::size_t spareBytes);

 private:
  // The pages whose cells have one size and content.
  struct Space {
    std::vector<Page*> unfilled;  // allocation is at the last one
    std::uint32_t cellBytes;
    std::uint32_t pageBytes;  // without the end that is too short for a cell
    std::uint32_t runBytes;
  };

  struct alignas(16) LargeHeader {
    std::size_t bytes;
    Content content;
    bool isMarked;
  };

  static LargeHeader* headerOf(void* memory) { return static_cast<LargeHeader*>(memory) - 1; }
  static bool markLarge(void* memory);

  bool hasRoomFor(std::size_t bytes) const { return claimedBytes_ + bytes <= mostBytes_; }
  bool addPage(std::size_t space);
  bool addChunk();
  Block cellAround(std::uintptr_t address) const;
  void reclaim(Page& page);
  void reclaimLargeBlocks();

  const std::uint64_t mostBytes_;
  std::uint64_t claimedBytes_ = 0;  // by large blocks, and by pages that are not empty
  Space spaces_[kSpaceCount];
  std::vector<Page*> emptyPages_;
  std::set<Chunk*> chunks_;
  std::set<LargeHeader*> large_;
  std::size_t bytesSinceCollection_ = 0;
  std::size_t liveBytes_ = 0;
};

}  // namespace krkal

#endif  // KRKAL_MEMORY_HEAP_H_
