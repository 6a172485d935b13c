#include "check.h"
#include "krkal/memory/reachable.h"
#include "small_program.h"

namespace krkal::test::collector_test {

std::size_t liveAfterCollecting(Engine& w) {
  collect(w);
  return w.heap.liveBytes();
}

TEST(aCycleLivesOnlyWhileItIsReached) {
  SmallWorld world;
  const std::size_t empty = liveAfterCollecting(world.w);
  Object* first = root(world.w) = world.newNode();
  next(first) = world.newNode();
  next(next(first)) = first;
  CHECK_EQUAL(liveAfterCollecting(world.w), empty + 2 * kNode.size);
  root(world.w) = nullptr;
  CHECK_EQUAL(liveAfterCollecting(world.w), empty);
}

TEST(aWaitingMessageKeepsItsReceiverAndSender) {
  SmallWorld world;
  const std::size_t empty = liveAfterCollecting(world.w);
  post(timed(world.w, 100'000), kSendAdd, world.newNode(), world.newNode(), Int{1});
  CHECK_EQUAL(liveAfterCollecting(world.w), empty + 2 * kNode.size);
}

TEST(aLongListSurvivesTheReuseOfTheGarbageInIt) {
  constexpr Int kLength = 100'000;
  SmallWorld world;
  for (Int i = 0; i < kLength; i++) {
    Object* node = world.newNode(i);
    next(node) = std::exchange(root(world.w), node);
    world.newNode(-1);
  }
  collect(world.w);
  for (Int i = 0; i < 2 * kLength; i++) world.newNode(-1);
  Int expected = kLength;
  for (Object* node = root(world.w); node; node = next(node)) CHECK_EQUAL(value(node), --expected);
  CHECK_EQUAL(expected, 0);
}

TEST(whatIsReachableIsNumberedInTheOrderOfCreation) {
  SmallWorld world;
  Object* older = world.newNode();
  world.newNode();
  Object* younger = root(world.w) = world.newNode();
  next(younger) = older;
  items(older) = items(younger) = newArray(world.w, Storage::kInt);
  const Reachable reachable(world.w, 0);
  CHECK((reachable.objects() == std::vector<Object*>{world.w.statics, older, younger}));
  CHECK_EQUAL(reachable.numberOf(box(younger)), 3u);
  CHECK_EQUAL(reachable.arrays().size(), 1u);
}

}  // namespace krkal::test::collector_test
