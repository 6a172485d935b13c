// Sending messages. A message is three words, for its call site, receiver and sender, and then the
// operands of that call site.
#ifndef KRKAL_MESSAGES_H_
#define KRKAL_MESSAGES_H_

#include "krkal/calls.h"
#include "krkal/objects.h"

namespace krkal {

inline constexpr std::size_t kCacheLineBytes = 64;

inline constexpr std::size_t kCallSiteWord = 0;
inline constexpr std::size_t kReceiverWord = 1;
inline constexpr std::size_t kSenderWord = 2;
inline constexpr std::size_t kFirstOperandWord = 3;

KRKAL_INLINE const CallSite& callSiteOf(const Word* message) {
  return *unbox<const CallSite*>(message[kCallSiteWord]);
}
KRKAL_INLINE Object* receiverOf(const Word* message) {
  return unbox<Object*>(message[kReceiverWord]);
}
KRKAL_INLINE Object* senderOf(const Word* message) { return unbox<Object*>(message[kSenderWord]); }
KRKAL_INLINE std::size_t lengthOf(const Word* message) {
  return kFirstOperandWord + callSiteOf(message).operandCount;
}

template <typename T>
KRKAL_INLINE T operandOf(const Word* message, std::size_t index) {
  return unbox<T>(message[kFirstOperandWord + index]);
}

// A message that is not can never become so. Nothing may tell whether it has been dropped yet.
KRKAL_INLINE bool isDeliverable(const Word* message, Target target) {
  const Object* receiver = receiverOf(message);
  return receiver ? !(receiver->state & kDead) : target != Target::kObject;
}

KRKAL_INLINE bool isDeliverable(const Word* message) {
  return isDeliverable(message, callSiteOf(message).target);
}

template <typename... Operands>
inline void post(MessageQueue& queue, const CallSite& call, Object* receiver, Object* sender,
                 Operands... operands) {
  Word* word = queue.extend(kFirstOperandWord + sizeof...(operands));
  *word++ = box(&call);
  *word++ = box(receiver);
  *word++ = box(sender);
  ((*word++ = box(operands)), ...);
}

MessageQueue& queueForTimer(World& w, std::int64_t due, std::size_t words);

// The queue for one message of this length, which must be posted before anything is allocated.
KRKAL_OPERATOR MessageQueue& timed(World& w, Int delay, std::size_t words) {
  if (delay <= 0) return w.message;
  const std::int64_t due = w.time + delay;
  MessageQueue& queue = w.wheel[due & (kWheelSlots - 1)];
  if (KRKAL_UNLIKELY(due >= w.quickTimersEnd || !queue.hasRoomFor(words)))
    return queueForTimer(w, due, words);
  if (due > w.lastDue) w.lastDue = due;
  // Thousands of queues fill at once, which is more than the processor follows by itself.
  KRKAL_PREFETCH(unbox<const void*>(box(queue.end()) + kCacheLineBytes));
  return queue;
}

template <typename... Operands>
inline void postTimed(World& w, Int delay, const CallSite& call, Object* receiver, Object* sender,
                      Operands... operands) {
  post(timed(w, delay, kFirstOperandWord + sizeof...(operands)), call, receiver, sender,
       operands...);
}

MessageQueue& queueForCallEnd(World& w, const Object* object);

// The queue for a message that waits for the outermost running call on `object`, or if there is
// none for the current call. Mostly only one call is running, and then it is that one.
KRKAL_OPERATOR MessageQueue& callend(World& w, const Object* object) {
  Frame* const frame = w.frame;
  if (frame == nullptr || frame->outer != nullptr) return queueForCallEnd(w, object);
  frame->isAwaited = true;
  return w.afterOutermostCall;
}

// Messages that have left their queue and are being delivered.
struct Batch {
  static constexpr std::size_t kFarthestLook = 255;  // in words

  Word* current;
  Word* end;
  Word lookAheadBefore;  // an address; 0 unless the batch is a crowd
  Batch* outer;
  bool isIndexed;
};

// The receivers of a crowd are out of the cache. Messages come in runs of one length, and where
// they do not, fetching a word that is no receiver does no harm.
KRKAL_INLINE void prefetchLaterReceiver(const Batch& batch, const Word* message,
                                        std::size_t length) {
  constexpr std::size_t kMessagesAhead = 16;
  if (box(message) >= batch.lookAheadBefore) return;
  const std::size_t ahead = (length * kMessagesAhead + kReceiverWord) & Batch::kFarthestLook;
  KRKAL_PREFETCH(unbox<const void*>(message[ahead]));
}

// Gives `deliver` the current message of the batch, and the next ones for as long as they come from
// the same call site and need nothing unusual. That saves a call and a look at the site for each.
template <Target kTarget, std::size_t kOperands, typename Deliver>
KRKAL_INLINE void deliverEach(World& w, Deliver deliver) {
  constexpr std::size_t kLength = kFirstOperandWord + kOperands;
  Batch& batch = *w.batch;
  Word* message = batch.current;
  const Word site = message[kCallSiteWord];
  for (;; batch.current = message) {
    deliver(message);
    message += kLength;
    if (KRKAL_UNLIKELY(message == batch.end || message[kCallSiteWord] != site)) return;
    if (KRKAL_UNLIKELY(!isDeliverable(message, kTarget) || w.messagesLeft == 0)) return;
    w.messagesLeft--;
    prefetchLaterReceiver(batch, message, kLength);
  }
}

// The CallSite::deliver of a message that has no generated function.
void deliverByName(World& w, const Word* message);

}  // namespace krkal

#endif  // KRKAL_MESSAGES_H_
