#include "krkal/memory/heap.h"

#include <algorithm>
#include <bitset>
#include <cstdlib>
#include <new>

#include "krkal/platform/platform.h"

namespace krkal {

Heap::~Heap() {
  for (void* chunk : chunks_) ::operator delete (chunk, std::align_val_t{kChunkBytes});
  for (LargeHeader* header : large_) std::free(header);
}

FreeRun Heap::nextRun(std::size_t sizeClass) {
  Space& space = spaces_[sizeClass];
  const std::size_t cellSize = cellSizeOf(sizeClass);
  FreeRun run = nextRunBetweenMarks(space, cellSize);
  if (run.next == run.end) {
    Page* page = takeEmptyPage();
    space.pages.push_back(page);
    run.next = page->bytes;
    run.end = run.next + kPageBytes / cellSize * cellSize;
  }
  const auto bytes = static_cast<std::size_t>(run.end - run.next);
  std::memset(run.next, 0, bytes);
  bytesSinceCollection_ += bytes;
  return run;
}

FreeRun Heap::nextRunBetweenMarks(Space& space, std::size_t cellSize) {
  const std::size_t lastOffset = kPageBytes - cellSize;
  while (!space.partlyFree.empty()) {
    Page* page = space.partlyFree.back();
    std::size_t start = space.offset;
    while (start <= lastOffset && isMarked(page->bytes + start)) start += cellSize;
    std::size_t end = start;
    while (end <= lastOffset && !isMarked(page->bytes + end)) end += cellSize;
    if (start < end) {
      space.offset = end;
      return {page->bytes + start, page->bytes + end};
    }
    space.partlyFree.pop_back();
    space.offset = 0;
  }
  return {};
}

void Heap::claim(std::size_t bytes) {
  if (claimedBytes_ + bytes > mostBytes_) throw std::bad_alloc();
  claimedBytes_ += bytes;
}

Heap::Page* Heap::takeEmptyPage() {
  if (emptyPages_.empty()) {
    claim(kChunkBytes);
    chunks_.push_back(nullptr);
    chunks_.back() = ::operator new (kChunkBytes, std::align_val_t{kChunkBytes});
    // A small world should stay small.
    if (chunks_.size() > 1) preferHugePages(chunks_.back(), kChunkBytes);
    for (std::size_t i = kChunkBytes / kPageBytes; i-- > 1;) {
      emptyPages_.push_back(static_cast<Page*>(chunks_.back()) + i);
    }
  }
  Page* page = emptyPages_.back();
  emptyPages_.pop_back();
  clearMarks(page);
  return page;
}

void* Heap::allocateLarge(std::size_t bytes) {
  claim(bytes);
  large_.push_back(nullptr);
  void* memory = std::calloc(1, sizeof(LargeHeader) + bytes);
  if (memory == nullptr) {
    large_.pop_back();
    throw std::bad_alloc();
  }
  large_.back() = new (memory) LargeHeader{bytes, large_.size() - 1, false};
  bytesSinceCollection_ += bytes;
  return large_.back() + 1;
}

void Heap::releaseLarge(void* memory) {
  LargeHeader* header = static_cast<LargeHeader*>(memory) - 1;
  large_[header->index] = large_.back();
  large_[header->index]->index = header->index;
  claimedBytes_ -= header->bytes;
  large_.pop_back();
  std::free(header);
}

bool Heap::markLarge(void* memory) {
  LargeHeader* header = static_cast<LargeHeader*>(memory) - 1;
  const bool wasMarked = header->isMarked;
  header->isMarked = true;
  return !wasMarked;
}

void Heap::clearMarks() {
  for (Space& space : spaces_) {
    for (Page* page : space.pages) clearMarks(page);
  }
  for (LargeHeader* header : large_) header->isMarked = false;
}

void Heap::reclaimUnmarked() {
  bytesSinceCollection_ = 0;
  liveBytes_ = 0;
  for (std::size_t sizeClass = 1; sizeClass < kSizeClassCount; sizeClass++) {
    reclaimPages(spaces_[sizeClass], cellSizeOf(sizeClass));
  }
  for (std::size_t i = large_.size(); i-- > 0;) {
    if (large_[i]->isMarked) {
      liveBytes_ += large_[i]->bytes;
    } else {
      releaseLarge(large_[i] + 1);
    }
  }
}

void Heap::reclaimPages(Space& space, std::size_t cellSize) {
  std::vector<Page*> used;
  space.partlyFree.clear();
  space.offset = 0;
  for (Page* page : space.pages) {
    const std::size_t live = countMarks(page) * cellSize;
    liveBytes_ += live;
    (live == 0 ? emptyPages_ : used).push_back(page);
    if (live > 0 && live + cellSize <= kPageBytes) space.partlyFree.push_back(page);
  }
  space.pages.swap(used);
}

void Heap::clearMarks(const Page* page) { std::fill_n(&markWordOf(page), kMarkWordsPerPage, 0); }

std::size_t Heap::countMarks(const Page* page) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < kMarkWordsPerPage; i++) {
    const Word word = (&markWordOf(page))[i];
    if (word != 0) count += std::bitset<kBitsPerWord>(word).count();
  }
  return count;
}

}  // namespace krkal
