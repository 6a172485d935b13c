// The unit in which the heap takes memory: pages of equal cells, after the notes about them.
#ifndef KRKAL_MEMORY_CHUNK_H_
#define KRKAL_MEMORY_CHUNK_H_

#include "krkal/world.h"

namespace krkal {

inline constexpr std::size_t kPageBytes = 64 * 1024;
inline constexpr std::size_t kChunkBytes = 2 * 1024 * 1024;  // one huge page of the processor
inline constexpr std::size_t kPagesPerChunk = kChunkBytes / kPageBytes - 1;

// One bit for each place in a page where a cell can start.
class Marks {
 public:
  bool has(std::size_t offset) const { return words_[offset / kBytesPerWord] & bitOf(offset); }

  // Tells whether the mark is new.
  bool add(std::size_t offset) {
    Word& word = words_[offset / kBytesPerWord];
    if (word & bitOf(offset)) return false;
    word |= bitOf(offset);
    return true;
  }

  // The first marked offset from `offset` on, or `limit` if none is below that.
  std::size_t next(std::size_t offset, std::size_t limit) const {
    std::size_t index = offset / kBytesPerWord;
    Word word = words_[index] & ~(bitOf(offset) - 1);
    while (word == 0) {
      if (++index * kBytesPerWord >= limit) return limit;
      word = words_[index];
    }
    const std::size_t found =
        index * kBytesPerWord + countBits(~word & (word - 1)) * kCellAlignment;
    return found < limit ? found : limit;
  }

  std::size_t count() const {
    std::size_t marks = 0;
    for (const Word word : words_) marks += countBits(word);
    return marks;
  }

 private:
  static constexpr std::size_t kBitsPerWord = 64;
  static constexpr std::size_t kBytesPerWord = kBitsPerWord * kCellAlignment;

  static Word bitOf(std::size_t offset) {
    return Word{1} << (offset / kCellAlignment % kBitsPerWord);
  }

  // By pairs, nibbles and bytes. For a processor of unknown age, the library's would be a call.
  static std::size_t countBits(Word word) {
    word -= word >> 1 & 0x5555555555555555;
    word = (word & 0x3333333333333333) + (word >> 2 & 0x3333333333333333);
    word = (word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F;
    return static_cast<std::size_t>(word * 0x0101010101010101 >> 56);
  }

  Word words_[kPageBytes / kBytesPerWord];
};

// What is known about a page. A cell is in use if it has survived, or if allocation has passed it.
struct Page {
  char* cells;
  std::uint32_t space;   // kNoSpace while the page is empty
  std::uint32_t passed;  // in bytes
  Marks survivors;       // of the last collection
  Marks reached;         // by the one that is running
};

inline constexpr std::uint32_t kNoSpace = UINT32_MAX;

// The notes lie together. At the start of each page they would all compete for the same few lines
// of the cache.
struct Chunk {
  static Chunk* around(std::uintptr_t address) {
    return reinterpret_cast<Chunk*>(address - address % kChunkBytes);
  }

  // The address must be in a cell.
  static Page& pageAround(std::uintptr_t address) {
    return around(address)->pages[address % kChunkBytes / kPageBytes - 1];
  }

  Page pages[kPagesPerChunk];
};

static_assert(sizeof(Chunk) <= kPageBytes);

}  // namespace krkal

#endif  // KRKAL_MEMORY_CHUNK_H_
