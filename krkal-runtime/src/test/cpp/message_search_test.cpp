#include <random>

#include "check.h"
#include "small_program.h"

namespace krkal::test::message_search_test {

TEST(cancellingForEachOfManyReceiversReadsEachMessageAFewTimes) {
  constexpr std::size_t kReceivers = 5000, kMostReadings = 200;
  SmallWorld world;
  std::vector<Object*> receivers;
  for (std::size_t i = 0; i < kReceivers; i++) {
    receivers.push_back(world.newNode());
    postTimed(world.w, static_cast<Int>(1'000'000 + i), kSendAdd, receivers[i], nullptr, Int{1});
  }
  MessageSearch& search = world.w.mailroom.search;
  for (Object* receiver : receivers) {
    CHECK_EQUAL(search.cancel({receiver, &kAdd, nullptr}), 1u);
    CHECK_EQUAL(search.count({receiver, nullptr, nullptr}), 0u);
    world.w.runTurn();
  }
  CHECK(search.messagesRead() < kMostReadings * kReceivers);
  CHECK(!world.w.mailroom.hasPending());
}

// Sends, delivers, cancels, kills and collects at random, and keeps its own count for each
// receiver. A message's one operand is the address of the shuffle.
class Shuffle : public SmallWorld {
 public:
  Shuffle() {
    for (Receiver& receiver : receivers_) replace(receiver);
  }

  void act() {
    Receiver& receiver = receivers_[below(std::size(receivers_))];
    const std::size_t choice = below(1000);
    MessageSearch& search = w.mailroom.search;
    if (choice < 400) {
      send(receiver);
    } else if (choice < 980) {
      mistakes += search.count({receiver.object, &kAdd, nullptr}) != receiver.waiting;
      indexedSearches += search.hasIndex();
    } else if (choice < 998) {
      const std::size_t waiting = std::exchange(receiver.waiting, 0);
      mistakes += search.cancel({receiver.object, nullptr, nullptr}) != waiting;
    } else if (choice < 999) {
      die(w, receiver.object, kSomeLine);
      w.collector.outside.release(box(receiver.object));
      replace(receiver);
    } else if (w.scriptDepth == 0) {
      w.collector.collect();
    }
  }

  std::size_t mistakes = 0;
  std::size_t indexedSearches = 0;

 private:
  struct Receiver {
    Object* object;
    std::size_t waiting;
  };

  static void deliver(World& w, const Word* message) {
    Shuffle& shuffle = *operandOf<Shuffle*>(message, 0);
    shuffle.mistakes += shuffle.receivers_[value(receiverOf(message))].waiting-- == 0;
    Frame frame;
    enter(w, frame, receiverOf(message));
    shuffle.act();
    shuffle.act();
    leave(w, frame);
  }

  static constexpr Argument kAddress[] = {{&kAmount, kIntType}};
  static constexpr CallSite kSite{deliver, 1, Target::kObject, &kAdd, {kAddress, 1}, kVoidType, {}};

  std::size_t below(std::size_t limit) { return random_() % limit; }

  void replace(Receiver& receiver) {
    receiver = {newNode(static_cast<Int>(&receiver - receivers_)), 0};
    w.collector.outside.hold(Storage::kObject, box(receiver.object));
  }

  void send(Receiver& receiver) {
    receiver.waiting++;
    MessageQueue* const queues[] = {&w.message, &w.end, &w.nextturn, &w.nextend};
    const std::size_t choice = below(8);
    if (choice < std::size(queues)) {
      post(*queues[choice], kSite, receiver.object, nullptr, this);
    } else if (choice == std::size(queues)) {
      post(callend(w, receiver.object), kSite, receiver.object, nullptr, this);
    } else {
      postTimed(w, static_cast<Int>(below(6000)), kSite, receiver.object, nullptr, this);
    }
  }

  std::mt19937 random_{1};
  Receiver receivers_[200];
};

TEST(anIndexGivesTheSameAnswersWhateverHappensToTheMessages) {
  Shuffle shuffle;
  for (int turn = 0; turn < 400; turn++) {
    for (int i = 0; i < 30; i++) shuffle.act();
    shuffle.w.runTurn();
  }
  CHECK_EQUAL(shuffle.problems.codes, "");
  CHECK_EQUAL(shuffle.mistakes, 0u);
  CHECK(shuffle.indexedSearches > 5000);
}

}  // namespace krkal::test::message_search_test
