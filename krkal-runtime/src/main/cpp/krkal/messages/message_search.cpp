#include "krkal/messages/message_search.h"

#include <algorithm>

#include "krkal/messages/mailroom.h"
#include "krkal/messages/message_index.h"

namespace krkal {
namespace {

// Costs are counted in messages read.
constexpr std::int64_t kCostOfIndexing = 32;
constexpr std::int64_t kCostOfRemembering = 4;

// A search that costs less than this gains nothing from an index.
constexpr std::int64_t kTrivialCost = 64;

}  // namespace

MessageSearch::MessageSearch(World& w, Mailroom& mailroom) : w_(w), mailroom_(mailroom) {}

MessageSearch::~MessageSearch() = default;

std::size_t MessageSearch::count(const MessageFilter& filter) {
  if (filter.sender == nullptr && canUseIndex(filter))
    return index_->count(filter.receiver, [&](NameRef method) { return accepts(filter, method); });
  return forEachMatch(filter, [](Word*) { return false; });
}

std::size_t MessageSearch::cancel(const MessageFilter& filter) {
  // Such a search goes round the index, which would then list what is gone.
  const bool missesIndex = filter.receiver == nullptr;
  const std::size_t count = forEachMatch(filter, [&](Word* message) {
    mailroom_.readdressToNobody(message);
    return true;
  });
  if (missesIndex && count > 0) dropIndex();
  mailroom_.noteWaste(count);
  return count;
}

// `action` tells whether it has cancelled the message.
template <typename Action>
std::size_t MessageSearch::forEachMatch(const MessageFilter& filter, Action action) {
  if (filter.receiver != nullptr && (filter.receiver->state & kDead)) return 0;
  std::size_t count = 0;
  std::int64_t read = 0;
  auto takeIfFromSender = [&](Word* message) {
    if (filter.sender != nullptr && senderOf(message) != filter.sender) return false;
    count++;
    return action(message);
  };
  auto acceptsMethod = [&](NameRef method) { return accepts(filter, method); };
  if (canUseIndex(filter)) {
    index_->visit(filter.receiver, acceptsMethod, takeIfFromSender);
    return count;
  }
  mailroom_.forEachPending([&](Word* message) {
    read++;
    if (filter.receiver ? receiverOf(message) != filter.receiver : !isDeliverable(message)) return;
    if (acceptsMethod(selectorOf(callSiteOf(message), message + kFirstOperandWord)))
      takeIfFromSender(message);
  });
  messagesRead_ += static_cast<std::uint64_t>(read);
  if (filter.receiver == nullptr) return count;
  std::int64_t cost = read + static_cast<std::int64_t>(mailroom_.queueCount());
  for (const Batch* batch = w_.batch; batch != nullptr; batch = batch->outer) cost++;
  savings_ = cost > kTrivialCost ? savings_ + cost : 0;
  if (savings_ > kCostOfIndexing * cost) makeIndex();
  return count;
}

bool MessageSearch::accepts(const MessageFilter& filter, NameRef method) const {
  return filter.method == nullptr || isAtOrBelow(w_, method, filter.method);
}

bool MessageSearch::canUseIndex(const MessageFilter& filter) {
  if (!hasIndex() || filter.receiver == nullptr || (filter.receiver->state & kDead)) return false;
  updateIndex();
  const auto saved = static_cast<std::int64_t>(index_->messageCount() + index_->sourceCount() +
                                               mailroom_.queueCount());
  savings_ = std::min(savings_ + saved, 2 * kCostOfIndexing * saved);
  if (savings_ < 0) dropIndex();
  return hasIndex();
}

void MessageSearch::makeIndex() {
  index_ = std::make_unique<MessageIndex>();
  for (Batch* batch = w_.batch; batch != nullptr; batch = batch->outer) batch->isIndexed = false;
  mailroom_.forEachQueue([&](MessageQueue& queue, std::size_t prefix) {
    if (!queue.empty()) growing_.emplace(&queue, prefix);
  });
  mailroom_.chooseTimersPath();
  // Only the upkeep counts against the savings.
  const std::int64_t savings = savings_;
  updateIndex();
  savings_ = savings;
}

void MessageSearch::updateIndex() {
  std::size_t added = 0;
  auto update = [&](MessageQueue& queue, std::size_t prefix) {
    added += index_->update(&queue, queue.begin(), queue.end(), prefix);
  };
  mailroom_.forEachQueueOfWorld(update);
  for (const auto& [queue, prefix] : growing_) update(*queue, prefix);
  growing_.clear();
  // A batch stands still while one inside it is delivered.
  for (Batch* batch = w_.batch; batch != nullptr; batch = batch->outer) {
    Word* const rest = batch->current + lengthOf(batch->current);
    if (batch->isIndexed) {
      index_->forgetBefore(batch, rest);
      break;
    }
    batch->isIndexed = true;
    added += index_->update(batch, rest, batch->end, 0);
  }
  savings_ -= kCostOfIndexing * static_cast<std::int64_t>(added);
  messagesRead_ += added;
}

void MessageSearch::dropIndex() {
  if (!hasIndex()) return;
  index_.reset();
  growing_.clear();
  savings_ = 0;
  mailroom_.chooseTimersPath();
}

void MessageSearch::rememberGrowing(MessageQueue& queue, std::size_t prefix) {
  growing_.emplace(&queue, prefix);
  savings_ -= kCostOfRemembering;
  if (savings_ < 0) dropIndex();
}

void MessageSearch::forget(MessageQueue& queue) {
  index_->forget(&queue);
  growing_.erase(&queue);
}

void MessageSearch::forget(const Batch& batch) {
  if (hasIndex()) index_->forget(&batch);
}

}  // namespace krkal
