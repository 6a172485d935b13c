// The part of the mailroom that delivers.
#include <algorithm>

#include "krkal/world/engine.h"

namespace krkal {
namespace {

// The receivers of a shorter batch fit in the processor's cache.
constexpr std::ptrdiff_t kWordsOfCrowd = 32 * 1024;

// Makes a batch the innermost for as long as it lasts.
class RunningBatch : public Batch {
 public:
  RunningBatch(World& w, Word* first, Word* last) : Batch{first, last, 0, w.batch, false}, w_(w) {
    if (last - first > kWordsOfCrowd) lookAheadBefore = box(last - kFarthestLook);
    w.batch = this;
  }
  RunningBatch(const RunningBatch&) = delete;
  RunningBatch& operator=(const RunningBatch&) = delete;

  ~RunningBatch() {
    w_.batch = outer;
    engineOf(w_).mailroom.search.noteEnded(*this);
  }

 private:
  World& w_;
};

// False if an error has abandoned the batch's current message. Recovery runs more code, which
// should not be inside a handler.
template <typename Code>
KRKAL_INLINE bool runsToEnd(World& w, const Batch& batch, Code code) {
  try {
    code();
    return true;
  } catch (const Abandoned&) {
    return false;
  } catch (const std::bad_alloc&) {
    failOutOfMemory(w, callSiteOf(batch.current).site);
  }
}

}  // namespace

KRKAL_INLINE void Mailroom::countDelivery(World& w, const CallSite& call) const {
  if (KRKAL_UNLIKELY(w.messagesLeft == 0)) failEndlessTurn(w, messagesPerTurn_, call.site);
  w.messagesLeft--;
}

KRKAL_INLINE void Mailroom::deliverFromCurrent(Batch& batch) {
  World& w = w_;
  for (Word* message = batch.current; message != batch.end;) {
    const CallSite& call = callSiteOf(message);
    const std::size_t length = kFirstOperandWord + call.operandCount;
    prefetchLaterReceiver(batch, message, length);
    if (isDeliverable(message)) {
      countDelivery(w, call);
      batch.current = message;
      call.deliver(w, message);
      // It may have gone on to the next ones from its call site.
      message = batch.current;
    }
    message += length;
  }
}

void Mailroom::deliver(const MessageQueue& messages) {
  RunningBatch batch(w_, messages.begin(), messages.end());
  Frame* const frame = w_.frame;
  try {
    while (!runsToEnd(w_, batch, [&] { deliverFromCurrent(batch); })) {
      recover(w_, frame);
      batch.current += lengthOf(batch.current);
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
  deliver(inDelivery_);
  return true;
}

bool Mailroom::hasMoreThisTurn() const {
  for (const Batch* batch = w_.batch; batch; batch = batch->outer) {
    if (batch->current + lengthOf(batch->current) != batch->end) return true;
  }
  return !w_.message.empty() || !w_.end.empty();
}

// What mostly waits is one Kill. A copy of that frees its queue for the calls that it makes.
KRKAL_INLINE void Mailroom::deliverCallEnd(World& w) {
  Frame* const frame = w.frame;
  const std::size_t running = KRKAL_UNLIKELY(frame != nullptr) ? runningCalls.count() : 0;
  if (running + 1 != awaitedDepth_) return deliverAllCallEnds(running);
  MessageQueue& queue = running == 0 ? w.afterOutermostCall : afterCall(running);
  if (queue.size() != kFirstOperandWord) return deliverAllCallEnds(running);
  const Word* const queued = queue.begin();
  Word message[] = {queued[kCallSiteWord], queued[kReceiverWord], queued[kSenderWord]};
  queue.clear();
  search.noteEmptied(queue);
  if (running > 0) awaitedDepth_ = running;
  if (!isDeliverable(message)) return;
  const CallSite& call = callSiteOf(message);
  countDelivery(deeper(w, call.site), call);
  RunningBatch batch(w, message, message + kFirstOperandWord);
  if (!runsToEnd(w, batch, [&] { call.deliver(w, message); })) recover(w, frame);
}

KRKAL_NOINLINE void Mailroom::deliverAllCallEnds(std::size_t running) {
  if (running >= awaitedDepth_) return;
  MessageQueue due;
  for (std::size_t depth = awaitedDepth_; depth-- > running;) moveAll(afterCall(depth), due);
  awaitedDepth_ = std::max<std::size_t>(running, 1);
  if (due.empty()) return;
  deeper(w_, callSiteOf(due.begin()).site);
  deliver(due);
  // The buffer goes back, so that the next messages need no allocation.
  due.clear();
  if (afterCall(running).empty()) afterCall(running).swap(due);
}

void deliverCallEnd(World& w) { engineOf(w).mailroom.deliverCallEnd(w); }

}  // namespace krkal
