// The part of the mailroom that delivers.
#include <algorithm>

#include "krkal/world/engine.h"

namespace krkal {

KRKAL_INLINE void Mailroom::deliverFromCurrent(Batch& batch) {
  World& w = w_;
  for (Word* message = batch.current; message != batch.end;) {
    const CallSite& call = callSiteOf(message);
    const std::size_t length = kFirstOperandWord + call.operandCount;
    prefetchLaterReceiver(message, length, batch.end);
    if (isDeliverable(message)) {
      if (KRKAL_UNLIKELY(w.messagesLeft == 0)) failEndlessTurn(w, messagesPerTurn_, call.site);
      w.messagesLeft--;
      batch.current = message;
      call.deliver(w, message);
      // It may have gone on to the next ones from its call site.
      message = batch.current;
    }
    message += length;
  }
}

KRKAL_INLINE void Mailroom::deliver(Word* first, Word* end) {
  struct Running {
    Mailroom& mailroom;
    Batch batch;
    ~Running() {
      mailroom.w_.batch = batch.outer;
      mailroom.search.noteEnded(batch);
    }
  } running{*this, {first, end, w_.batch, false}};
  Batch& batch = running.batch;
  w_.batch = &batch;
  Frame* const frame = w_.frame;
  try {
    for (;; batch.current += lengthOf(batch.current)) {
      try {
        return deliverFromCurrent(batch);
      } catch (const Abandoned&) {
        // Recovery runs more code, which should not be inside a handler.
      } catch (const std::bad_alloc&) {
        failOutOfMemory(w_, callSiteOf(batch.current).site);
      }
      recover(w_, frame);
    }
  } catch (const RunEnded&) {
    if (engineOf(w_).hasExited) putBack(batch);
    throw;
  }
}

// A world that is saved after it has exited keeps the messages that it did not get to.
void Mailroom::putBack(const Batch& batch) {
  search.dropIndex();
  MessageQueue rest;
  rest.append(batch.current + lengthOf(batch.current), batch.end);
  rest.takeAll(w_.message);
  w_.message.swap(rest);
}

bool Mailroom::deliverBatch() {
  MessageQueue& next = w_.message.empty() ? w_.end : w_.message;
  if (next.empty()) return false;
  inDelivery_.clear();
  moveAll(next, inDelivery_);
  deliver(inDelivery_.begin(), inDelivery_.end());
  return true;
}

// What mostly waits is one Kill. A copy of that frees its queue for the calls that it makes.
KRKAL_INLINE void Mailroom::deliverCallEnd() {
  const std::size_t running = w_.frame ? runningCalls.count() : 0;
  if (running >= awaitedDepth_) return;
  MessageQueue& queue = afterCall(running);
  if (running + 1 < awaitedDepth_ || queue.size() != kFirstOperandWord)
    return deliverAllCallEnds(running);
  Word message[] = {queue.begin()[kCallSiteWord], queue.begin()[kReceiverWord],
                    queue.begin()[kSenderWord]};
  queue.clear();
  search.noteEmptied(queue);
  awaitedDepth_ = std::max<std::size_t>(running, 1);
  deeper(w_, callSiteOf(message).site);
  deliver(message, message + kFirstOperandWord);
}

KRKAL_NOINLINE void Mailroom::deliverAllCallEnds(std::size_t running) {
  MessageQueue due;
  for (std::size_t depth = awaitedDepth_; depth-- > running;) moveAll(afterCall(depth), due);
  awaitedDepth_ = std::max<std::size_t>(running, 1);
  if (due.empty()) return;
  deeper(w_, callSiteOf(due.begin()).site);
  deliver(due.begin(), due.end());
  // The buffer goes back, so that the next messages need no allocation.
  due.clear();
  if (afterCall(running).empty()) afterCall(running).swap(due);
}

void deliverCallEnd(World& w) { engineOf(w).mailroom.deliverCallEnd(); }

}  // namespace krkal
