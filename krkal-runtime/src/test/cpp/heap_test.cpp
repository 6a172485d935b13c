#include "krkal/memory/heap.h"

#include <algorithm>
#include <new>

#include "check.h"

namespace krkal::test::heap_test {

constexpr std::size_t kMebibyte = 1 << 20;
constexpr std::size_t kCell = 32;

TEST(everySizeGetsTheSmallestCellThatHoldsIt) {
  for (std::size_t bytes = 1; bytes <= kLargestCell; bytes++) {
    CHECK(cellSizeOf(sizeClassOf(bytes)) >= bytes);
    CHECK(cellSizeOf(sizeClassOf(bytes) - 1) < bytes);
  }
}

TEST(theCellsBetweenMarkedOnesAreHandedOutAgainZeroed) {
  Heap heap(8 * kMebibyte);
  const FreeRun first = heap.nextRun(sizeClassOf(kCell));
  std::fill(first.next, first.end, 'x');
  heap.clearMarks();
  CHECK(Heap::mark(first.next, kCell));
  CHECK(!Heap::mark(first.next, kCell));
  CHECK(Heap::mark(first.next + 3 * kCell, kCell));
  heap.reclaimUnmarked();
  CHECK_EQUAL(heap.liveBytes(), 2 * kCell);

  const FreeRun gap = heap.nextRun(sizeClassOf(kCell));
  CHECK(gap.next == first.next + kCell && gap.end == first.next + 3 * kCell);
  CHECK(std::all_of(gap.next, gap.end, [](char byte) { return byte == 0; }));
  CHECK(gap.next[-1] == 'x' && gap.end[0] == 'x');
}

TEST(theLimitHoldsUntilALargeBlockIsReclaimed) {
  Heap heap(3 * kMebibyte);
  void* kept = heap.allocateLarge(kMebibyte);
  heap.allocateLarge(2 * kMebibyte);
  CHECK_THROWS(std::bad_alloc, heap.allocateLarge(kMebibyte));
  heap.clearMarks();
  Heap::mark(kept, kMebibyte);
  heap.reclaimUnmarked();
  CHECK_EQUAL(heap.liveBytes(), kMebibyte);
  CHECK(heap.allocateLarge(2 * kMebibyte) != nullptr);
}

TEST(aCollectionIsWantedLaterWhenMoreIsLive) {
  Heap heap(64 * kMebibyte);
  CHECK(!heap.wantsCollection());
  void* live = heap.allocateLarge(4 * kMebibyte);
  CHECK(heap.wantsCollection());
  Heap::mark(live, 4 * kMebibyte);
  heap.reclaimUnmarked();
  heap.allocateLarge(4 * kMebibyte);
  CHECK(!heap.wantsCollection());
  heap.allocateLarge(4 * kMebibyte);
  CHECK(heap.wantsCollection());
}

}  // namespace krkal::test::heap_test
