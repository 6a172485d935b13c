#include "check.h"
#include "krkal/text/text.h"
#include "small_program.h"

namespace krkal::test::mailroom_test {

// A message of one letter, which its delivery appends to the text of its receiver's `items`.
void deliverLetter(World& w, const Word* message) {
  addLast(w, items(receiverOf(message)), operandOf<Char>(message, 0), kSomeLine);
}

void deliverForever(World& w, const Word* message) {
  post(w.message, callSiteOf(message), receiverOf(message), nullptr);
}

constexpr Argument kLetter[] = {{&kAmount, {TypeInfo::kChar, 0, 0, nullptr}, false}};
constexpr CallSite kSendLetter{deliverLetter, 1, Target::kObject, &kAdd, {kLetter, 1},
                               kVoidType,     {}};
constexpr CallSite kSendForever{deliverForever, 0, Target::kObject, &kAdd, {}, kVoidType, {}};

struct Office : SmallWorld {
  Office() { items(root(w) = newNode()) = newArray(w, Storage::kChar); }

  void send(MessageQueue& queue, Char letter) {
    post(queue, kSendLetter, root(w), nullptr, letter);
  }
  void sendTimed(Int delay, Char letter) {
    postTimed(w, delay, kSendLetter, root(w), nullptr, letter);
  }
  std::string received() { return toUtf8(items(root(w))); }
};

TEST(theFourQueuesAreDeliveredInTheirOrder) {
  Office office;
  office.send(office.w.nextend, u'e');
  office.send(office.w.nextturn, u'd');
  office.send(office.w.end, u'c');
  office.send(office.w.message, u'a');
  office.send(office.w.message, u'b');
  office.w.runTurn();
  CHECK_EQUAL(office.received(), "abc");
  CHECK(office.w.mailroom.hasPending());
  office.w.runTurn();
  CHECK_EQUAL(office.received(), "abcde");
  CHECK(!office.w.mailroom.hasPending());
}

TEST(aTimedMessageComesInTheFirstTurnThatReachesItsTime) {
  for (const Int delay : {1, 33, 34, 4095, 4096, 4097, 50'000}) {
    Office office;
    office.sendTimed(delay, u'a');
    while (office.w.mailroom.hasPending()) office.w.runTurn();
    CHECK_EQUAL(office.received(), "a");
    CHECK_EQUAL(office.w.turn, (delay + kUsualTurnMilliseconds - 1) / kUsualTurnMilliseconds);
  }
}

TEST(messagesForOneMomentKeepTheirOrderAcrossTheEdgeOfTheWheel) {
  constexpr Int kDue = 10'000;
  Office office;
  std::string sent;
  for (Char letter = u'a'; office.w.time < kDue; letter = letter == u'z' ? u'a' : letter + 1) {
    office.sendTimed(kDue - static_cast<Int>(office.w.time), letter);
    sent += static_cast<char>(letter);
    office.w.runTurn();
  }
  CHECK_EQUAL(office.received(), sent);
}

TEST(aCallEndMessageWaitsForTheOutermostCallOnItsObject) {
  Office office;
  Frame outer, inner;
  enter(office.w, outer, root(office.w));
  enter(office.w, inner, root(office.w));
  office.send(callend(office.w, root(office.w)), u'o');
  office.send(callend(office.w, nullptr), u'i');
  leave(office.w, inner);
  CHECK_EQUAL(office.received(), "i");
  leave(office.w, outer);
  CHECK_EQUAL(office.received(), "io");
}

TEST(theDeadGetNoMessages) {
  Office office;
  office.send(office.w.message, u'a');
  die(office.w, root(office.w), kSomeLine);
  office.w.runTurn();
  CHECK_EQUAL(office.received(), "");
}

TEST(messagesForTheDeadAndForNullAreNotWaiting) {
  for (const Int delay : {0, 100, 100'000}) {
    Office office;
    office.sendTimed(delay, u'a');
    postTimed(office.w, delay, kSendLetter, nullptr, nullptr, u'b');
    CHECK(office.w.mailroom.hasPending());
    die(office.w, root(office.w), kSomeLine);
    CHECK(!office.w.mailroom.hasPending());
    CHECK(office.w.mailroom.waiting().empty());
  }
}

TEST(messagesForTheDeadDoNotCountAgainstTheTurn) {
  WorldOptions options;
  options.messagesPerTurn = 1;
  SmallWorld world(options);
  Object* dead = world.newNode();
  for (Object* receiver : {dead, world.newNode(), dead})
    post(world.w.message, kSendAdd, receiver, nullptr, Int{1});
  die(world.w, dead, kSomeLine);
  world.w.runTurn();
  CHECK(!world.w.hasEnded);
}

TEST(callEndMessagesInADeepRecursionListEachCallOnce) {
  constexpr std::size_t kDepth = 1000, kAgain = 100;
  Office office;
  std::vector<Frame> frames(kDepth);
  for (std::size_t i = 0; i < kDepth; i++)
    enter(office.w, frames[i], i % kAgain == kAgain - 1 ? root(office.w) : office.newNode());
  office.send(callend(office.w, root(office.w)), u'r');
  for (std::size_t i = kDepth; i-- > 0;) {
    office.send(callend(office.w, frames[i].self), u'.');
    leave(office.w, frames[i]);
  }
  // The calls on the root leave their dots for the outermost of them.
  CHECK_EQUAL(office.received().size(), kDepth + 1);
  CHECK_EQUAL(office.received().find('r'), kDepth - kAgain - (kDepth / kAgain - 1));
  CHECK_EQUAL(office.w.mailroom.runningCalls.framesListed(), kDepth);
}

TEST(aTurnThatNeverEndsStopsTheWorld) {
  WorldOptions options;
  options.messagesPerTurn = 100;
  SmallWorld world(options);
  post(world.w.message, kSendForever, world.newNode(), nullptr);
  world.w.runTurn();
  CHECK(world.w.hasEnded);
  CHECK_EQUAL(world.problems.codes, "limit-exceeded;");
}

}  // namespace krkal::test::mailroom_test
