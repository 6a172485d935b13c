#include "krkal/messages/mailroom.h"

#include <algorithm>

#include "krkal/world/engine.h"

namespace krkal {
namespace {

constexpr std::size_t kMostWordsKept = 256;
constexpr std::ptrdiff_t kMessagesAhead = 16;

bool isForTheDead(const Word* message) {
  const Object* receiver = receiverOf(message);
  return receiver != nullptr && (receiver->state & kDead);
}

// An emptied slot stays empty for a long while, so a crowd would hold its memory twice over. Its
// buffer goes to a slot that is about to fill, and else back to the system.
void handOn(MessageQueue& emptied, MessageQueue& heir) {
  MessageQueue buffer;
  buffer.swap(emptied);
  if (heir.empty() && heir.capacity() < buffer.capacity()) heir.swap(buffer);
}

std::size_t countFrames(const Frame* frame) {
  std::size_t count = 0;
  for (; frame != nullptr; frame = frame->outer) count++;
  return count;
}

}  // namespace

Mailroom::Mailroom(World& w, std::uint64_t messagesPerTurn)
    : w_(w), messagesPerTurn_(messagesPerTurn), wheel_(kWheelSlots) {
  w_.wheel = wheel_.data();
  restartAt(0);
}

void Mailroom::restartAt(std::int64_t time) {
  forEachQueue([](MessageQueue& queue, std::size_t) { queue.clear(); });
  inDelivery_.clear();
  beyondWheel_.clear();
  awaitedDepth_ = 0;
  w_.time = w_.lastDue = time;
  w_.wheelEnd = time / kEpoch * kEpoch + kWheelSlots;
}

std::vector<Mailroom::Waiting> Mailroom::waiting() {
  std::vector<Waiting> all;
  auto list = [&](MessageQueue& queue, krkal_queue kind, std::int64_t due, std::size_t prefix) {
    auto add = [&](const Word* message) {
      all.push_back({message, kind, prefix ? static_cast<std::int64_t>(message[-1]) : due});
    };
    visitAll(queue.begin(), queue.end(), prefix, add);
  };
  for (krkal_queue kind : {KRKAL_MESSAGE, KRKAL_END, KRKAL_NEXTTURN, KRKAL_NEXTEND})
    list(queueFor(kind, 0), kind, 0, 0);
  for (std::int64_t due = w_.time + 1; due <= w_.lastDue; due++)
    list(slot(due), KRKAL_TIMED, due, 0);
  for (auto& [epoch, queue] : beyondWheel_) list(queue, KRKAL_TIMED, 0, 1);
  return all;
}

MessageQueue& Mailroom::queueFor(krkal_queue queue, Int delay) {
  switch (queue) {
    case KRKAL_END:
      return w_.end;
    case KRKAL_NEXTTURN:
      return w_.nextturn;
    case KRKAL_NEXTEND:
      return w_.nextend;
    case KRKAL_TIMED:
      return timed(w_, delay);
    default:
      return w_.message;
  }
}

void Mailroom::advance(std::int64_t milliseconds) {
  delivered_ = 0;
  const std::int64_t last = std::min(w_.time + milliseconds, w_.lastDue);
  for (std::int64_t due = w_.time + 1; due <= last; due++) {
    MessageQueue& queue = slot(due);
    w_.message.append(queue.begin(), queue.end());
    queue.clear();
    if (queue.capacity() > kMostWordsKept) handOn(queue, slot(w_.lastDue + due - w_.time));
  }
  w_.time += milliseconds;
  if (w_.wheelEnd - w_.time <= kEpoch) admitNextEpoch();
}

void Mailroom::admitNextEpoch() {
  auto waiting = beyondWheel_.extract(w_.wheelEnd / kEpoch);
  w_.wheelEnd += kEpoch;
  if (!waiting) return;
  auto admit = [&](const Word* message) {
    const auto due = static_cast<std::int64_t>(message[-1]);
    slot(due).append(message, message + lengthOf(message));
    w_.lastDue = std::max(w_.lastDue, due);
  };
  visitAll(waiting.mapped().begin(), waiting.mapped().end(), 1, admit);
}

MessageQueue& Mailroom::queueBeyondWheel(std::int64_t due) {
  MessageQueue& queue = beyondWheel_[due / kEpoch];
  *queue.extend(1) = static_cast<Word>(due);
  return queue;
}

bool Mailroom::deliverBatch() {
  if (w_.message.empty()) w_.message.swap(w_.end);
  if (w_.message.empty()) return false;
  inDelivery_.swap(w_.message);
  deliver(inDelivery_);
  return true;
}

void Mailroom::endTurn() {
  w_.message.takeAll(w_.nextturn);
  w_.end.takeAll(w_.nextend);
}

bool Mailroom::hasPending() const {
  return !w_.message.empty() || !w_.end.empty() || w_.lastDue > w_.time || !beyondWheel_.empty();
}

const Site* Mailroom::currentSite() const {
  return innermostBatch_ ? &callSiteOf(innermostBatch_->current).site : nullptr;
}

MessageQueue& Mailroom::queueForCallEnd(const Object* object) {
  // Only an extern body that sends through _KSDM_ could have no frame at all.
  if (w_.frame == nullptr) return w_.message;
  Frame* awaited = w_.frame;
  for (Frame* frame = w_.frame; object != nullptr && frame != nullptr; frame = frame->outer) {
    if (frame->self == object || frame->self == w_.statics) awaited = frame;
  }
  awaited->isAwaited = true;
  const std::size_t depth = countFrames(awaited->outer);
  awaitedDepth_ = std::max(awaitedDepth_, depth + 1);
  if (byDepth_.size() < awaitedDepth_) byDepth_.resize(awaitedDepth_);
  return byDepth_[depth];
}

void Mailroom::deliverCallEnd() {
  const std::size_t running = countFrames(w_.frame);
  MessageQueue due;
  while (awaitedDepth_ > running) due.takeAll(byDepth_[--awaitedDepth_]);
  if (due.empty()) return;
  deeper(w_, callSiteOf(due.begin()).site);
  deliver(due);
  // The buffer goes back, so that the next Kill needs no allocation.
  if (byDepth_[running].empty()) byDepth_[running].swap(due);
}

void Mailroom::deliver(MessageQueue& messages) {
  Batch batch{messages.begin(), messages.end(), innermostBatch_};
  struct Restore {
    const Batch*& variable;
    const Batch* value;
    ~Restore() { variable = value; }
  } restore{innermostBatch_, batch.outer};
  innermostBatch_ = &batch;
  Frame* const frame = w_.frame;
  try {
    while (!deliverUntilError(w_, batch)) {
      recover(w_, frame);
      batch.current += lengthOf(batch.current);
    }
  } catch (const RunEnded&) {
    if (engineOf(w_).hasExited) putBack(batch);
    throw;
  }
  messages.clear();
}

// A world that is saved after it has exited keeps the messages that it did not get to.
void Mailroom::putBack(const Batch& batch) {
  MessageQueue rest;
  rest.append(batch.current + lengthOf(batch.current), batch.end);
  rest.takeAll(w_.message);
  w_.message.swap(rest);
}

bool Mailroom::deliverUntilError(World& w, Batch& batch) {
  try {
    for (Word *message = batch.current, *end = batch.end; message != end;) {
      const CallSite& call = callSiteOf(message);
      Word* const next = message + kFirstOperandWord + call.operandCount;
      // The receivers of a crowd are out of the cache. Messages come in runs of one length, and
      // where they do not, fetching a word that is no receiver does no harm.
      const std::ptrdiff_t ahead = (next - message) * kMessagesAhead;
      if (ahead < end - next) KRKAL_PREFETCH(unbox<const void*>(message[ahead + kReceiverWord]));
      batch.current = message;
      if (KRKAL_UNLIKELY(++delivered_ > messagesPerTurn_))
        failEndlessTurn(w, messagesPerTurn_, call.site);
      if (!isForTheDead(message)) call.deliver(w, message);
      message = next;
    }
    return true;
  } catch (const Abandoned&) {
    return false;
  } catch (const std::bad_alloc&) {
    failOutOfMemory(w, callSiteOf(batch.current).site);
  }
}

void Mailroom::dropUndeliverable() {
  forEachQueue([](MessageQueue& queue, std::size_t prefix) {
    Word* kept = queue.begin();
    for (Word* word = queue.begin(); word != queue.end();) {
      const std::size_t length = prefix + lengthOf(word + prefix);
      if (!isForTheDead(word + prefix)) {
        std::memmove(kept, word, length * sizeof(Word));
        kept += length;
      }
      word += length;
    }
    queue.truncate(kept);
  });
  while (w_.lastDue > w_.time && slot(w_.lastDue).empty()) w_.lastDue--;
  for (auto entry = beyondWheel_.begin(); entry != beyondWheel_.end();) {
    entry = entry->second.empty() ? beyondWheel_.erase(entry) : std::next(entry);
  }
}

MessageQueue& queueBeyondWheel(World& w, std::int64_t due) {
  return engineOf(w).mailroom.queueBeyondWheel(due);
}

MessageQueue& callend(World& w, const Object* object) {
  return engineOf(w).mailroom.queueForCallEnd(object);
}

void deliverCallEnd(World& w) { engineOf(w).mailroom.deliverCallEnd(); }

}  // namespace krkal
