// The queues and the clock.
#include "krkal/messages/mailroom.h"

#include <algorithm>

#include "krkal/world/engine.h"

namespace krkal {
namespace {

// An emptied slot stays empty for a long while, so a crowd would hold its memory twice over. A
// larger buffer than this goes to a slot that fills in the same turn, and else back to the system.
constexpr std::size_t kMostWordsKept = 256;

}  // namespace

Mailroom::Mailroom(World& w, std::uint64_t messagesPerTurn)
    : w_(w), messagesPerTurn_(messagesPerTurn), wheel_(kWheelSlots) {
  w_.wheel = wheel_.data();
  w_.messagesLeft = messagesPerTurn;
  restartAt(0);
}

void Mailroom::restartAt(std::int64_t time) {
  search.dropIndex();
  forEachQueue([](MessageQueue& queue, std::size_t) { queue.clear(); });
  beyondWheel_.clear();
  awaitedDepth_ = 1;
  w_.time = w_.lastDue = time;
  wheelEnd_ = time / kEpoch * kEpoch + kWheelSlots;
  chooseTimersPath();
}

// An index must hear of each timed message, so while there is one, all go through queueForTimer.
void Mailroom::chooseTimersPath() { w_.quickTimersEnd = search.hasIndex() ? 0 : wheelEnd_; }

std::size_t Mailroom::queueCount() const {
  const auto slots = static_cast<std::size_t>(std::max<std::int64_t>(w_.lastDue - w_.time, 0));
  return slots + beyondWheel_.size() + awaitedDepth_;
}

std::vector<Mailroom::Waiting> Mailroom::waiting() {
  std::vector<Waiting> all;
  auto list = [&](MessageQueue& queue, krkal_queue kind, std::int64_t due, std::size_t prefix) {
    auto add = [&](const Word* message) {
      if (!isDeliverable(message)) return;
      all.push_back({message, kind, prefix ? static_cast<std::int64_t>(message[-1]) : due});
    };
    visitAll(queue.begin(), queue.end(), prefix, add);
  };
  for (krkal_queue kind : {KRKAL_MESSAGE, KRKAL_END, KRKAL_NEXTTURN, KRKAL_NEXTEND})
    list(queueFor(kind, 0, 0), kind, 0, 0);
  for (std::int64_t due = w_.time + 1; due <= w_.lastDue; due++)
    list(slot(due), KRKAL_TIMED, due, 0);
  for (auto& [epoch, queue] : beyondWheel_) list(queue, KRKAL_TIMED, 0, 1);
  return all;
}

void Mailroom::send(const std::vector<Word>& message, krkal_queue queue, Int delay) {
  queueFor(queue, delay, message.size()).append(message.data(), message.data() + message.size());
}

MessageQueue& Mailroom::queueFor(krkal_queue queue, Int delay, std::size_t words) {
  switch (queue) {
    case KRKAL_END:
      return w_.end;
    case KRKAL_NEXTTURN:
      return w_.nextturn;
    case KRKAL_NEXTEND:
      return w_.nextend;
    case KRKAL_TIMED:
      return timed(w_, delay, words);
    default:
      return w_.message;
  }
}

MessageQueue& Mailroom::queueForTimer(std::int64_t due, std::size_t words) {
  if (due >= wheelEnd_) {
    // Its receiver may be dead long before then, with no collection to notice.
    noteWaste(1);
    MessageQueue& queue = beyondWheel_[due / kEpoch];
    search.noteGrowing(queue, 1);
    queue.reserve(1 + words);
    *queue.extend(1) = static_cast<Word>(due);
    return queue;
  }
  w_.lastDue = std::max(w_.lastDue, due);
  MessageQueue& queue = slot(due);
  search.noteGrowing(queue, 0);
  if (!queue.hasRoomFor(words) && queue.size() + words > kMostWordsKept && !spareBuffers_.empty() &&
      spareBuffers_.back().capacity() > queue.capacity()) {
    spareBuffers_.back().append(queue.begin(), queue.end());
    spareBuffers_.back().swap(queue);
    spareBuffers_.pop_back();
  }
  return queue;
}

void Mailroom::advance(std::int64_t milliseconds) {
  w_.messagesLeft = messagesPerTurn_;
  spareBuffers_.clear();
  const std::int64_t last = std::min(w_.time + milliseconds, w_.lastDue);
  for (std::int64_t due = w_.time + 1; due <= last; due++) {
    MessageQueue& queue = slot(due);
    w_.message.append(queue.begin(), queue.end());
    queue.clear();
    search.noteEmptied(queue);
    if (queue.capacity() > kMostWordsKept) spareBuffers_.push_back(std::move(queue));
  }
  w_.time += milliseconds;
  if (wheelEnd_ - w_.time <= kEpoch) admitNextEpoch();
}

void Mailroom::admitNextEpoch() {
  auto waiting = beyondWheel_.extract(wheelEnd_ / kEpoch);
  wheelEnd_ += kEpoch;
  chooseTimersPath();
  if (!waiting) return;
  search.noteEmptied(waiting.mapped());
  auto admit = [&](const Word* message) {
    const std::size_t words = lengthOf(message);
    queueForTimer(static_cast<std::int64_t>(message[-1]), words).append(message, message + words);
  };
  visitAll(waiting.mapped().begin(), waiting.mapped().end(), 1, admit);
}

void Mailroom::moveAll(MessageQueue& from, MessageQueue& to) {
  search.noteEmptied(from);
  to.takeAll(from);
}

void Mailroom::endTurn() {
  moveAll(w_.nextturn, w_.message);
  moveAll(w_.nextend, w_.end);
  dropEmptyTimers();
}

MessageQueue& Mailroom::queueForCallEnd(const Object* object) {
  // Only an extern body that sends through _KSDM_ could have no frame at all.
  if (w_.frame == nullptr) return w_.message;
  const RunningCalls::Call awaited = runningCalls.awaitedFor(object);
  awaited.frame->isAwaited = true;
  while (afterInnerCalls_.size() < awaited.depth)
    afterInnerCalls_.push_back(std::make_unique<MessageQueue>());
  awaitedDepth_ = std::max(awaitedDepth_, awaited.depth + 1);
  search.noteGrowing(afterCall(awaited.depth), 0);
  return afterCall(awaited.depth);
}

MessageQueue& queueForTimer(World& w, std::int64_t due, std::size_t words) {
  return engineOf(w).mailroom.queueForTimer(due, words);
}

MessageQueue& queueForCallEnd(World& w, const Object* object) {
  return engineOf(w).mailroom.queueForCallEnd(object);
}

}  // namespace krkal
