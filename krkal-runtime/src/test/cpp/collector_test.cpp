#include "check.h"
#include "krkal/memory/reachable.h"
#include "small_program.h"

namespace krkal::test::collector_test {

constexpr std::size_t kMebibyte = 1 << 20;

WorldOptions limitedTo(std::size_t bytes) {
  WorldOptions options;
  options.memoryBytes = bytes;
  return options;
}

WorldOptions collectingAlways() {
  WorldOptions options;
  options.collectsAlways = true;
  return options;
}

void makeGarbage(SmallWorld& world, std::size_t bytes) {
  for (std::size_t i = 0; i < bytes / 1024; i++)
    items(world.newNode(-1)) = newArray(world.w, Storage::kInt, 250);
}

std::size_t liveAfterCollecting(Engine& w) {
  w.collector.collect();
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
  postTimed(world.w, 100'000, kSendAdd, world.newNode(), world.newNode(), Int{1});
  CHECK_EQUAL(liveAfterCollecting(world.w), empty + 2 * kNode.size);
}

TEST(aMessageForTheDeadKeepsNothing) {
  SmallWorld world;
  const std::size_t empty = liveAfterCollecting(world.w);
  for (const Int delay : {0, 100, 100'000}) {
    Object* receiver = world.newNode();
    postTimed(world.w, delay, kSendAdd, receiver, world.newNode(), Int{1});
    die(world.w, receiver, kSomeLine);
  }
  CHECK_EQUAL(liveAfterCollecting(world.w), empty);
}

TEST(aScriptKeepsItsLocalsAndLosesItsGarbage) {
  SmallWorld world(limitedTo(kMebibyte));
  Int seen = 0;
  world.w.runScripts([&] {
    Object* local = world.newNode(1);
    next(local) = world.newNode(20);
    makeGarbage(world, 8 * kMebibyte);
    seen = value(local) + value(next(local));
  });
  CHECK_EQUAL(world.problems.codes, "");
  CHECK_EQUAL(seen, 21);
}

// Out of line, and followed by other calls, so that only the result is left on the stack.
KRKAL_NOINLINE Object** elementOfLostArray(SmallWorld& world, std::size_t count) {
  Array* array = newArray(world.w, Storage::kObject, count);
  Object** element = &uncheckedElement<Object*>(array, count - 1);
  *element = world.newNode(7);
  return element;
}

TEST(anAddressInsideOrJustAfterABlockKeepsIt) {
  for (const std::size_t count : {4, 4000}) {
    SmallWorld world(collectingAlways());
    Int seen = 0;
    world.w.runScripts([&] {
      Int* volatile variable = &value(world.newNode(100));
      Object** volatile element = elementOfLostArray(world, count);
      Object** volatile end = elementOfLostArray(world, count) + 1;
      makeGarbage(world, kMebibyte / 16);
      seen = *variable + value(*element) + value(end[-1]);
    });
    CHECK_EQUAL(seen, 114);
  }
}

TEST(referencesOffTheStackAreSafeInLocalsAndDuringAPause) {
  SmallWorld world(collectingAlways());
  Int seen = 0;
  world.w.runScripts([&] {
    std::vector<Object*> nodes(20);
    {
      const Collector::Pause pause(world.w.collector);
      for (Object*& node : nodes) node = world.newNode(1);
    }
    const Collector::Locals locals(world.w.collector, nodes);
    makeGarbage(world, kMebibyte / 16);
    for (Object* node : nodes) seen += value(node);
  });
  CHECK_EQUAL(seen, 20);
}

TEST(whatAHostWasGivenOutlivesScriptsButNotTheNextTurn) {
  SmallWorld world(collectingAlways());
  const std::size_t empty = liveAfterCollecting(world.w);
  Object* const node = root(world.w) = world.newNode(5);
  world.w.collector.outside.lend(Storage::kObject, box(node));
  world.w.runTurn();
  root(world.w) = nullptr;
  world.w.runScripts([&] { makeGarbage(world, kMebibyte / 16); });
  CHECK_EQUAL(value(node), 5);
  world.w.runTurn();
  CHECK_EQUAL(world.w.heap.liveBytes(), empty);
}

TEST(nearlyAllOfTheLimitCanBeLive) {
  constexpr std::size_t kLimit = 4 * kMebibyte, kWanted = kLimit / 10 * 9;
  SmallWorld list(limitedTo(kLimit)), array(limitedTo(kLimit));
  list.w.runScripts([&] {
    for (std::size_t i = 0; i < kWanted / kNode.size; i++) {
      Object* node = list.newNode();
      next(node) = std::exchange(root(list.w), node);
      list.newNode();
    }
  });
  array.w.runScripts([&] {
    Array* numbers = newArray(array.w, Storage::kInt);
    for (std::size_t i = 0; i < kWanted / sizeof(Int); i++)
      addLast<Int>(array.w, numbers, 1, kSomeLine);
  });
  CHECK_EQUAL(list.problems.codes + array.problems.codes, "");
  list.w.runScripts([&] { newArray(list.w, Storage::kInt, kMebibyte); });
  CHECK_EQUAL(list.problems.codes, "out-of-memory;");
}

TEST(aCollectionIsDueLaterWhenMoreIsLive) {
  SmallWorld bare, full;
  items(root(full.w) = full.newNode()) = newArray(full.w, Storage::kInt, kMebibyte);
  for (SmallWorld* world : {&bare, &full}) {
    world->w.collector.collect();
    makeGarbage(*world, 4 * kMebibyte);
    world->w.runTurn();
  }
  CHECK_EQUAL(bare.w.collector.collections, 2);
  CHECK_EQUAL(full.w.collector.collections, 1);
}

TEST(aLongListSurvivesTheReuseOfTheGarbageInIt) {
  constexpr Int kLength = 100'000;
  SmallWorld world;
  for (Int i = 0; i < kLength; i++) {
    Object* node = world.newNode(i);
    next(node) = std::exchange(root(world.w), node);
    world.newNode(-1);
  }
  world.w.collector.collect();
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
