#include "krkal/memory/heap.h"

#include <algorithm>
#include <utility>

#include "check.h"

namespace krkal::test::heap_test {

constexpr std::size_t kMebibyte = 1 << 20;
constexpr std::size_t kCell = 32;
constexpr std::size_t kSpace = spaceOf(Content::kArray, sizeClassOf(kCell));

void* startAround(const Heap& heap, const void* address) {
  return heap.blockAround(reinterpret_cast<std::uintptr_t>(address)).start;
}

TEST(everySizeGetsTheSmallestCellThatHoldsIt) {
  for (std::size_t bytes = 1; bytes <= kLargestCell; bytes++) {
    CHECK(cellSizeOf(sizeClassOf(bytes)) >= bytes);
    CHECK(cellSizeOf(sizeClassOf(bytes) - 1) < bytes);
  }
}

TEST(aCoarseCellWastesAtMostAnEighth) {
  for (std::size_t bytes = kLargestFineCell; bytes <= kLargestCell; bytes++)
    CHECK(cellSizeOf(sizeClassOf(bytes)) - bytes <= bytes / 8);
}

TEST(theCellsBetweenMarkedOnesAreHandedOutAgainZeroed) {
  Heap heap(8 * kMebibyte);
  const FreeRun first = heap.nextRun(kSpace);
  std::fill(first.next, first.end, 'x');
  heap.clearMarks();
  CHECK(Heap::mark(first.next, kCell));
  CHECK(!Heap::mark(first.next, kCell));
  CHECK(Heap::mark(first.next + 3 * kCell, kCell));
  heap.reclaimUnmarked();
  CHECK_EQUAL(heap.liveBytes(), 2 * kCell);

  const FreeRun gap = heap.nextRun(kSpace);
  CHECK(gap.next == first.next + kCell && gap.end == first.next + 3 * kCell);
  CHECK(std::all_of(gap.next, gap.end, [](char byte) { return byte == 0; }));
  CHECK(gap.next[-1] == 'x' && gap.end[0] == 'x');
}

TEST(anAddressLeadsOnlyToACellThatIsInUse) {
  Heap heap(8 * kMebibyte);
  FreeRun run = heap.nextRun(kSpace);
  char* const first = std::exchange(run.next, run.next + 2 * kCell);
  Heap::takeBack(run);
  CHECK(startAround(heap, first + kCell - 1) == first);
  CHECK(heap.blockAround(box(first)).content == Content::kArray);
  CHECK(startAround(heap, first + kCell) == first + kCell);
  CHECK(startAround(heap, first + 2 * kCell) == nullptr);
  CHECK(startAround(heap, first - 1) == nullptr);
  CHECK(startAround(heap, first + kPageBytes) == nullptr);
  CHECK(startAround(heap, &heap) == nullptr);

  heap.clearMarks();
  Heap::mark(first + kCell, kCell);
  heap.reclaimUnmarked();
  heap.clearMarks();
  CHECK(startAround(heap, first) == nullptr);
  CHECK(startAround(heap, first + kCell) == first + kCell);
}

TEST(anAddressLeadsToALargeBlockAfterItHasGrown) {
  Heap heap(8 * kMebibyte);
  void* const block =
      heap.growLarge(heap.allocateLarge(Content::kElements, kMebibyte / 8), kMebibyte);
  CHECK(startAround(heap, block) == block);
  CHECK(startAround(heap, static_cast<char*>(block) + kMebibyte - 1) == block);
  CHECK(startAround(heap, static_cast<char*>(block) + kMebibyte) == nullptr);
}

TEST(theLimitHoldsUntilMemoryIsReclaimed) {
  Heap heap(3 * kMebibyte);
  void* kept = heap.allocateLarge(Content::kElements, kMebibyte);
  while (heap.nextRun(kSpace).next != nullptr) continue;
  CHECK_EQUAL(heap.bytesSinceCollection(), 3 * kMebibyte);
  CHECK(heap.allocateLarge(Content::kElements, kMebibyte) == nullptr);
  CHECK(heap.growLarge(kept, 2 * kMebibyte) == nullptr);
  heap.clearMarks();
  Heap::mark(kept, kMebibyte);
  heap.reclaimUnmarked();
  CHECK_EQUAL(heap.liveBytes(), kMebibyte);
  CHECK(heap.allocateLarge(Content::kElements, 2 * kMebibyte) != nullptr);
}

}  // namespace krkal::test::heap_test
