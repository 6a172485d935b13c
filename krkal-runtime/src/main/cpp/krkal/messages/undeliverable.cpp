// The part of the mailroom that deals with messages which are cancelled, or for the dead or null.
// A death costs nothing here: such messages are passed over, until one walk drops them all.
#include "krkal/messages/mailroom.h"

namespace krkal {
namespace {

constexpr std::size_t kLeastWasteAllowed = 1024;

bool holdsDeliverable(const MessageQueue& queue, std::size_t prefix) {
  while (queue.deadWords < queue.size()) {
    const Word* const message = queue.begin() + queue.deadWords + prefix;
    if (isDeliverable(message)) return true;
    queue.deadWords += prefix + lengthOf(message);
  }
  return false;
}

// Gives how many are left.
std::size_t keepDeliverable(MessageQueue& queue, std::size_t prefix) {
  std::size_t count = 0;
  Word* kept = queue.begin();
  for (Word* word = queue.begin(); word != queue.end();) {
    const std::size_t length = prefix + lengthOf(word + prefix);
    if (isDeliverable(word + prefix)) {
      if (kept != word) std::memmove(kept, word, length * sizeof(Word));
      kept += length;
      count++;
    }
    word += length;
  }
  queue.truncate(kept);
  return count;
}

}  // namespace

bool Mailroom::hasPending() const {
  for (const MessageQueue* queue : {&w_.message, &w_.end, &w_.nextturn, &w_.nextend}) {
    if (holdsDeliverable(*queue, 0)) return true;
  }
  for (const auto& [epoch, queue] : beyondWheel_) {
    if (holdsDeliverable(queue, 1)) return true;
  }
  for (std::int64_t due = w_.lastDue; due > w_.time; due--) {
    if (holdsDeliverable(slot(due), 0)) return true;
  }
  return false;
}

// Drops the queues that hasPending would pass over in every turn.
void Mailroom::dropEmptyTimers() {
  while (!beyondWheel_.empty() && !holdsDeliverable(beyondWheel_.begin()->second, 1)) {
    search.noteEmptied(beyondWheel_.begin()->second);
    beyondWheel_.erase(beyondWheel_.begin());
  }
  for (; w_.lastDue > w_.time && !holdsDeliverable(slot(w_.lastDue), 0); w_.lastDue--) {
    search.noteEmptied(slot(w_.lastDue));
    slot(w_.lastDue).clear();
  }
}

// Waiting for as much waste as the last walk found messages keeps the walks' cost in proportion.
void Mailroom::noteWaste(std::size_t messages) {
  if (messages <= wasteAllowed_) {
    wasteAllowed_ -= messages;
  } else {
    dropUndeliverable();
  }
}

void Mailroom::dropUndeliverable() {
  std::size_t left = 0;
  bool hasDropped = false;
  auto readdress = [&](Word* message) {
    left++;
    if (receiverOf(message) == &nobody_ || isDeliverable(message)) return;
    readdressToNobody(message);
    hasDropped = true;
  };
  for (const Batch* batch = w_.batch; batch; batch = batch->outer, left++)
    visitAll(batch->current + lengthOf(batch->current), batch->end, 0, readdress);
  forEachQueue([&](MessageQueue& queue, std::size_t prefix) {
    const Word* const oldEnd = queue.end();
    left += keepDeliverable(queue, prefix);
    hasDropped |= queue.end() != oldEnd;
  });
  if (hasDropped) search.dropIndex();
  for (auto entry = beyondWheel_.begin(); entry != beyondWheel_.end();) {
    entry = entry->second.empty() ? beyondWheel_.erase(entry) : std::next(entry);
  }
  wasteAllowed_ = kLeastWasteAllowed + left + queueCount();
}

}  // namespace krkal
