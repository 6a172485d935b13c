// Where messages wait and how they are delivered: the four queues, timers and callend.
#ifndef KRKAL_MESSAGES_MAILROOM_H_
#define KRKAL_MESSAGES_MAILROOM_H_

#include <map>
#include <vector>

#include "krkal/calls.h"
#include "krkal/krkal.h"
#include "krkal/messages.h"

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

inline NameRef selectorOf(const CallSite& call, const Word* operands) {
  return call.selector ? call.selector : unbox<NameRef>(operands[0]);
}

class Mailroom {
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

  // In an order that, if they were sent again, would keep the order of delivery.
  std::vector<Waiting> waiting();

  MessageQueue& queueFor(krkal_queue queue, Int delay);

  // Advances the clock, and adds the timed messages that fall due to the `message` queue.
  void advance(std::int64_t milliseconds);

  // Delivers the next batch of this turn's messages; false if there is none.
  bool deliverBatch();

  // Makes the messages for the next turn those of the current one.
  void endTurn();

  bool hasPending() const;

  // Where the message that is being delivered was sent, if one is.
  const Site* currentSite() const;

  MessageQueue& queueBeyondWheel(std::int64_t due);
  MessageQueue& queueForCallEnd(const Object* object);
  void deliverCallEnd();

  // Gives `visit` each message that is still to be delivered.
  template <typename Visit>
  void forEachPending(Visit visit) {
    for (const Batch* batch = innermostBatch_; batch; batch = batch->outer) {
      visitAll(batch->current + lengthOf(batch->current), batch->end, 0, visit);
    }
    forEachQueue([&](MessageQueue& queue, std::size_t prefix) {
      visitAll(queue.begin(), queue.end(), prefix, visit);
    });
  }

  // Removes the waiting messages whose receivers are dead, so that they do not prolong the run.
  void dropUndeliverable();

 private:
  // The wheel holds the current epoch and the next. A message for a later one is preceded by a
  // word with its due time, and enters the wheel before any could be sent straight to its slot.
  static constexpr std::int64_t kEpoch = kWheelSlots / 2;

  // Messages that have left their queue and are being delivered.
  struct Batch {
    Word* current;
    Word* end;
    const Batch* outer;
  };

  template <typename Visit>
  static void visitAll(Word* word, Word* end, std::size_t prefix, Visit& visit) {
    for (; word != end; word += prefix + lengthOf(word + prefix)) visit(word + prefix);
  }

  template <typename Visit>
  void forEachQueue(Visit visit) {
    for (MessageQueue* queue : {&w_.message, &w_.end, &w_.nextturn, &w_.nextend}) visit(*queue, 0);
    for (std::int64_t due = w_.time + 1; due <= w_.lastDue; due++) visit(slot(due), 0);
    for (auto& [epoch, queue] : beyondWheel_) visit(queue, 1);
    for (std::size_t depth = 0; depth < awaitedDepth_; depth++) visit(byDepth_[depth], 0);
  }

  MessageQueue& slot(std::int64_t due) { return w_.wheel[due & (kWheelSlots - 1)]; }
  void admitNextEpoch();
  void putBack(const Batch& batch);
  void deliver(MessageQueue& messages);
  bool deliverUntilError(World& w, Batch& batch);

  World& w_;
  const std::uint64_t messagesPerTurn_;
  std::uint64_t delivered_ = 0;  // in this turn
  std::vector<MessageQueue> wheel_;
  std::map<std::int64_t, MessageQueue> beyondWheel_;
  MessageQueue inDelivery_;
  const Batch* innermostBatch_ = nullptr;
  std::vector<MessageQueue> byDepth_;  // callend messages, by how many frames are outside theirs
  std::size_t awaitedDepth_ = 0;       // byDepth_ is empty from here on
};

}  // namespace krkal

#endif  // KRKAL_MESSAGES_MAILROOM_H_
