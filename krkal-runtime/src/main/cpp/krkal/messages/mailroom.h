// Where messages wait and how they are delivered: the four queues, timers and callend.
#ifndef KRKAL_MESSAGES_MAILROOM_H_
#define KRKAL_MESSAGES_MAILROOM_H_

#include <map>
#include <memory>
#include <vector>

#include "krkal/calls.h"
#include "krkal/krkal.h"
#include "krkal/messages.h"
#include "krkal/messages/message_search.h"
#include "krkal/messages/running_calls.h"

namespace krkal {

// Gives `visit` the name, description and value of each argument among a call's operands.
template <typename Visit>
void forEachArgument(const CallSite& call, const Word* operands, Visit visit) {
  const Word* word = call.selector ? operands : operands + 1;
  for (const Argument& argument : call.arguments) {
    const NameRef name = argument.name ? argument.name : unbox<NameRef>(*word++);
    visit(name, argument, word++);
  }
}

class Mailroom {
  World& w_;

 public:
  // A message in one of the queues that last from turn to turn.
  struct Waiting {
    const Word* message;
    krkal_queue queue;
    std::int64_t due;
  };

  Mailroom(World& w, std::uint64_t messagesPerTurn);

  // Empties all queues, and sets the clock.
  void restartAt(std::int64_t time);

  // Those that can be delivered, in an order that, if they were sent again, would keep the order
  // of delivery.
  std::vector<Waiting> waiting();

  void send(const std::vector<Word>& message, krkal_queue queue, Int delay);

  // Advances the clock, and adds the timed messages that fall due to the `message` queue.
  void advance(std::int64_t milliseconds);

  // Delivers the next batch of this turn's messages; false if there is none.
  bool deliverBatch();

  // Whether this turn has a message besides those that are being delivered.
  bool hasMoreThisTurn() const;

  // Makes the messages for the next turn those of the current one.
  void endTurn();

  // Whether a waiting message can be delivered.
  bool hasPending() const;

  MessageQueue& queueForTimer(std::int64_t due, std::size_t words);
  MessageQueue& queueForCallEnd(const Object* object);

  // Takes the world, which its caller has at hand, because every Kill comes here.
  inline void deliverCallEnd(World& w);

  // Gives `visit` each message whose turn has not come yet.
  template <typename Visit>
  void forEachPending(Visit visit) {
    for (const Batch* batch = w_.batch; batch; batch = batch->outer) {
      visitAll(batch->current + lengthOf(batch->current), batch->end, 0, visit);
    }
    forEachQueue([&](MessageQueue& queue, std::size_t prefix) {
      visitAll(queue.begin(), queue.end(), prefix, visit);
    });
  }

  // Drops the messages that cannot be delivered, and gives `visit` each that is left or running.
  template <typename Visit>
  void forEachInUse(Visit visit) {
    dropUndeliverable();
    for (const Batch* batch = w_.batch; batch; batch = batch->outer) visit(batch->current);
    forEachPending([&](const Word* message) {
      if (receiverOf(message) != &nobody_) visit(message);
    });
  }

  MessageSearch search{w_, *this};
  RunningCalls runningCalls{w_};

 private:
  friend class MessageSearch;

  // The wheel holds the current epoch and the next. A message for a later one is preceded by a
  // word with its due time, and enters the wheel before any could be sent straight to its slot.
  static constexpr std::int64_t kEpoch = kWheelSlots / 2;

  template <typename Visit>
  static void visitAll(Word* word, Word* end, std::size_t prefix, Visit& visit) {
    for (; word != end; word += prefix + lengthOf(word + prefix)) visit(word + prefix);
  }

  template <typename Visit>
  void forEachQueueOfWorld(Visit& visit) {
    for (MessageQueue* queue :
         {&w_.message, &w_.end, &w_.nextturn, &w_.nextend, &w_.afterOutermostCall}) {
      visit(*queue, 0);
    }
  }

  template <typename Visit>
  void forEachQueue(Visit visit) {
    forEachQueueOfWorld(visit);
    for (std::int64_t due = w_.time + 1; due <= w_.lastDue; due++) visit(slot(due), 0);
    for (auto& [epoch, queue] : beyondWheel_) visit(queue, 1);
    for (std::size_t depth = 1; depth < awaitedDepth_; depth++) visit(afterCall(depth), 0);
  }

  // Roughly how many forEachQueue visits.
  std::size_t queueCount() const;

  MessageQueue& slot(std::int64_t due) const { return w_.wheel[due & (kWheelSlots - 1)]; }
  MessageQueue& afterCall(std::size_t depth) {
    return depth == 0 ? w_.afterOutermostCall : *afterInnerCalls_[depth - 1];
  }
  MessageQueue& queueFor(krkal_queue queue, Int delay, std::size_t words);
  void moveAll(MessageQueue& from, MessageQueue& to);
  void admitNextEpoch();
  void chooseTimersPath();

  // In delivery.cpp.
  void deliverAllCallEnds(std::size_t running);
  void deliver(const MessageQueue& messages);
  inline void deliverFromCurrent(Batch& batch);
  inline void countDelivery(World& w, const CallSite& call) const;
  void putBack(const Batch& batch);

  // In undeliverable.cpp.
  void readdressToNobody(Word* message) { message[kReceiverWord] = box(&nobody_); }
  void dropEmptyTimers();
  void noteWaste(std::size_t messages);
  void dropUndeliverable();

  const std::uint64_t messagesPerTurn_;
  std::vector<MessageQueue> wheel_;
  std::int64_t wheelEnd_ = 0;  // a message that is due from then on waits outside the wheel
  std::map<std::int64_t, MessageQueue> beyondWheel_;
  std::vector<MessageQueue> spareBuffers_;  // the large ones of the slots of this turn
  MessageQueue inDelivery_;

  // Callend messages, by how many frames are outside theirs. There are none from awaitedDepth_ on.
  std::vector<std::unique_ptr<MessageQueue>> afterInnerCalls_;
  std::size_t awaitedDepth_ = 1;

  // The receiver of the messages that are cancelled, or dropped where they cannot be removed.
  Object nobody_{nullptr, kDead};
  std::size_t wasteAllowed_ = 0;  // before the undeliverable are dropped
};

}  // namespace krkal

#endif  // KRKAL_MESSAGES_MAILROOM_H_
