// The part of the mailroom that deals with messages which are cancelled, or for the dead or null.
// A death costs nothing here: such messages are passed over, until one walk drops them all.
#include "krkal/messages/mailroom.h"

namespace krkal {
namespace {

constexpr std::size_t kLeastWasteAllowed = 1024;

// Counts each message before the first deliverable one, as passed.
bool holdsDeliverable(const MessageQueue& queue, std::size_t prefix, std::size_t& passed) {
  for (const Word* word = queue.begin(); word != queue.end(); passed++) {
    if (isDeliverable(word + prefix)) return true;
    word += prefix + lengthOf(word + prefix);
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
  std::size_t passed = 0;
  return findDeliverable(passed);
}

bool Mailroom::findDeliverable(std::size_t& passed) const {
  for (const MessageQueue* queue : {&w_.message, &w_.end, &w_.nextturn, &w_.nextend}) {
    if (holdsDeliverable(*queue, 0, passed)) return true;
  }
  for (const auto& [epoch, queue] : beyondWheel_) {
    if (holdsDeliverable(queue, 1, passed)) return true;
  }
  for (std::int64_t due = w_.lastDue; due > w_.time; due--, passed++) {
    if (holdsDeliverable(slot(due), 0, passed)) return true;
  }
  return false;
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
  while (w_.lastDue > w_.time && slot(w_.lastDue).empty()) w_.lastDue--;
  for (auto entry = beyondWheel_.begin(); entry != beyondWheel_.end();) {
    entry = entry->second.empty() ? beyondWheel_.erase(entry) : std::next(entry);
  }
  wasteAllowed_ = kLeastWasteAllowed + left + queueCount();
}

}  // namespace krkal
