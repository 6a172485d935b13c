#include "krkal/memory/heap.h"

#include <algorithm>
#include <cstdlib>
#include <new>
#include <utility>

#include "krkal/platform/platform.h"

namespace krkal {
namespace {

void release(Chunk* chunk) { ::operator delete (chunk, std::align_val_t{kChunkBytes}); }

bool isEmpty(const Page& page) { return page.space == kNoSpace; }

}  // namespace

Heap::Heap(std::uint64_t mostBytes, std::size_t runBytes) : mostBytes_(mostBytes) {
  for (std::size_t index = 0; index < kSpaceCount; index++) {
    const std::size_t cell = std::max(cellSizeOf(index % kSizeClassCount), kCellAlignment);
    Space& space = spaces_[index];
    space.cellBytes = static_cast<std::uint32_t>(cell);
    space.pageBytes = static_cast<std::uint32_t>(kPageBytes / cell * cell);
    space.runBytes = static_cast<std::uint32_t>(std::max(runBytes / cell * cell, cell));
  }
}

Heap::~Heap() {
  for (Chunk* chunk : chunks_) release(chunk);
  for (LargeHeader* header : large_) std::free(header);
}

FreeRun Heap::nextRun(std::size_t index) {
  Space& space = spaces_[index];
  for (; !space.unfilled.empty() || addPage(index); space.unfilled.pop_back()) {
    Page& page = *space.unfilled.back();
    std::size_t start = page.passed;
    while (start < space.pageBytes && page.survivors.has(start)) start += space.cellBytes;
    if (start == space.pageBytes) continue;
    const std::size_t limit = std::min<std::size_t>(start + space.runBytes, space.pageBytes);
    const std::size_t end = page.survivors.next(start, limit);
    page.passed = static_cast<std::uint32_t>(end);
    bytesSinceCollection_ += end - start;
    std::memset(page.cells + start, 0, end - start);
    return {page.cells + start, page.cells + end};
  }
  return {};
}

bool Heap::addPage(std::size_t space) {
  if (!hasRoomFor(kPageBytes) || (emptyPages_.empty() && !addChunk())) return false;
  spaces_[space].unfilled.push_back(emptyPages_.back());
  emptyPages_.back()->space = static_cast<std::uint32_t>(space);
  emptyPages_.pop_back();
  claimedBytes_ += kPageBytes;
  return true;
}

bool Heap::addChunk() {
  void* const memory = ::operator new (kChunkBytes, std::align_val_t{kChunkBytes}, std::nothrow);
  if (memory == nullptr) return false;
  // A small world should stay small.
  if (!chunks_.empty()) preferHugePages(memory, kChunkBytes);
  Chunk* const chunk = new (memory) Chunk();
  for (std::size_t i = 0; i < kPagesPerChunk; i++) {
    chunk->pages[i].cells = static_cast<char*>(memory) + (i + 1) * kPageBytes;
    chunk->pages[i].space = kNoSpace;
  }
  chunks_.insert(chunk);
  for (std::size_t i = kPagesPerChunk; i-- > 0;) emptyPages_.push_back(&chunk->pages[i]);
  return true;
}

void* Heap::allocateLarge(Content content, std::size_t bytes) {
  void* const memory = hasRoomFor(bytes) ? std::calloc(1, sizeof(LargeHeader) + bytes) : nullptr;
  if (memory == nullptr) return nullptr;
  LargeHeader* const header = new (memory) LargeHeader{bytes, content, false};
  large_.insert(header);
  claimedBytes_ += bytes;
  bytesSinceCollection_ += bytes;
  return header + 1;
}

void* Heap::growLarge(void* memory, std::size_t bytes) {
  const std::size_t gain = bytes - headerOf(memory)->bytes;
  if (!hasRoomFor(gain)) return nullptr;
  auto entry = large_.extract(headerOf(memory));
  auto* const header =
      static_cast<LargeHeader*>(std::realloc(entry.value(), sizeof(LargeHeader) + bytes));
  if (header != nullptr) entry.value() = header;
  large_.insert(std::move(entry));
  if (header == nullptr) return nullptr;
  header->bytes = bytes;
  claimedBytes_ += gain;
  bytesSinceCollection_ += gain;
  return header + 1;
}

void Heap::takeBack(FreeRun& run) {
  if (run.next != run.end) {
    const auto address = reinterpret_cast<std::uintptr_t>(run.next);
    Chunk::pageAround(address).passed = address % kPageBytes;
  }
  run = {};
}

void Heap::clearMarks() {
  for (Chunk* chunk : chunks_) {
    for (Page& page : chunk->pages) {
      if (!isEmpty(page)) page.reached = {};
    }
  }
  for (LargeHeader* header : large_) header->isMarked = false;
}

Heap::Block Heap::blockAround(std::uintptr_t address) const {
  if (chunks_.count(Chunk::around(address)) > 0) return cellAround(address);
  const auto after = large_.upper_bound(reinterpret_cast<LargeHeader*>(address));
  if (after == large_.begin()) return {};
  LargeHeader* const header = *std::prev(after);
  if (address - reinterpret_cast<std::uintptr_t>(header + 1) >= header->bytes) return {};
  return {header + 1, header->bytes, header->content};
}

Heap::Block Heap::cellAround(std::uintptr_t address) const {
  if (address % kChunkBytes < kPageBytes) return {};
  const Page& page = Chunk::pageAround(address);
  if (isEmpty(page)) return {};
  const std::size_t bytes = spaces_[page.space].cellBytes;
  const std::size_t offset = address % kPageBytes / bytes * bytes;
  if (offset >= page.passed && !page.survivors.has(offset)) return {};
  return {page.cells + offset, bytes, static_cast<Content>(page.space / kSizeClassCount)};
}

bool Heap::markLarge(void* memory) { return !std::exchange(headerOf(memory)->isMarked, true); }

bool Heap::isMarked(void* memory, std::size_t bytes) {
  if (bytes > kLargestCell) return headerOf(memory)->isMarked;
  const auto address = reinterpret_cast<std::uintptr_t>(memory);
  return Chunk::pageAround(address).reached.has(address % kPageBytes);
}

void Heap::spoilUnmarked() {
  constexpr int kSpoiledByte = 0xDB;
  for (Chunk* chunk : chunks_) {
    for (Page& page : chunk->pages) {
      if (isEmpty(page)) continue;
      const std::size_t bytes = spaces_[page.space].cellBytes;
      auto spoil = [&](std::size_t offset) {
        if (!page.reached.has(offset)) std::memset(page.cells + offset, kSpoiledByte, bytes);
      };
      std::size_t offset = 0;
      for (; offset < page.passed; offset += bytes) spoil(offset);
      for (; offset < kPageBytes; offset += bytes) {
        offset = page.survivors.next(offset, kPageBytes);
        if (offset < kPageBytes) spoil(offset);
      }
    }
  }
}

void Heap::reclaimUnmarked() {
  bytesSinceCollection_ = 0;
  liveBytes_ = 0;
  for (Space& space : spaces_) space.unfilled.clear();
  // Backwards, so that allocation goes forwards, and the last chunks are the first to be empty.
  emptyPages_.clear();
  for (auto chunk = chunks_.rbegin(); chunk != chunks_.rend(); ++chunk) {
    for (std::size_t i = kPagesPerChunk; i-- > 0;) {
      Page& page = (*chunk)->pages[i];
      if (!isEmpty(page)) reclaim(page);
      if (isEmpty(page)) emptyPages_.push_back(&page);
    }
  }
  reclaimLargeBlocks();
}

void Heap::reclaim(Page& page) {
  Space& space = spaces_[page.space];
  const std::size_t live = page.reached.count() * space.cellBytes;
  page.survivors = page.reached;
  page.passed = 0;
  liveBytes_ += live;
  if (live == 0) {
    page.space = kNoSpace;
    claimedBytes_ -= kPageBytes;
  } else if (live < space.pageBytes) {
    space.unfilled.push_back(&page);
  }
}

void Heap::reclaimLargeBlocks() {
  for (auto entry = large_.begin(); entry != large_.end();) {
    LargeHeader* const header = *entry;
    if (header->isMarked) {
      liveBytes_ += header->bytes;
      ++entry;
    } else {
      claimedBytes_ -= header->bytes;
      entry = large_.erase(entry);
      std::free(header);
    }
  }
}

void Heap::shrinkTo(std::size_t spareBytes) {
  std::size_t spare = emptyPages_.size() * kPageBytes;
  std::vector<Chunk*> surplus;
  for (auto chunk = chunks_.rbegin(); chunk != chunks_.rend(); ++chunk) {
    if (spare < spareBytes + kChunkBytes) break;
    if (!std::all_of((*chunk)->pages, (*chunk)->pages + kPagesPerChunk, isEmpty)) continue;
    surplus.push_back(*chunk);
    spare -= kPagesPerChunk * kPageBytes;
  }
  if (surplus.empty()) return;
  for (Chunk* chunk : surplus) chunks_.erase(chunk);
  auto isGone = [&](const Page* page) {
    return chunks_.count(Chunk::around(reinterpret_cast<std::uintptr_t>(page))) == 0;
  };
  emptyPages_.erase(std::remove_if(emptyPages_.begin(), emptyPages_.end(), isGone),
                    emptyPages_.end());
  for (Chunk* chunk : surplus) release(chunk);
}

}  // namespace krkal
