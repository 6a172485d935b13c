// Sending messages. A message is three words, for its call site, receiver and sender, and then the
// operands of that call site.
#ifndef KRKAL_MESSAGES_H_
#define KRKAL_MESSAGES_H_

#include "krkal/metadata.h"
#include "krkal/world.h"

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

template <typename... Operands>
inline void post(MessageQueue& queue, const CallSite& call, Object* receiver, Object* sender,
                 Operands... operands) {
  Word* word = queue.extend(kFirstOperandWord + sizeof...(operands));
  *word++ = box(&call);
  *word++ = box(receiver);
  *word++ = box(sender);
  ((*word++ = box(operands)), ...);
}

// The functions below give the queue for one message, which must be posted to it at once.

MessageQueue& queueBeyondWheel(World& w, std::int64_t due);

KRKAL_SHARED inline MessageQueue& timed(World& w, Int delay) {
  if (delay <= 0) return w.message;
  const std::int64_t due = w.time + delay;
  if (KRKAL_UNLIKELY(due >= w.wheelEnd)) return queueBeyondWheel(w, due);
  if (due > w.lastDue) w.lastDue = due;
  MessageQueue& queue = w.wheel[due & (kWheelSlots - 1)];
  // Thousands of queues fill at once, which is more than the processor follows by itself.
  KRKAL_PREFETCH(unbox<const void*>(box(queue.end()) + kCacheLineBytes));
  return queue;
}

// Waits for the outermost running call on `object`, or if there is none for the current call.
MessageQueue& callend(World& w, const Object* object);

// The CallSite::deliver of a message that has no generated function.
void deliverByName(World& w, const Word* message);

}  // namespace krkal

#endif  // KRKAL_MESSAGES_H_
