#include "krkal/messages/message_index.h"

#include "krkal/messages/mailroom.h"

namespace krkal {

std::size_t MessageIndex::update(Source source, Word* begin, Word* end, std::size_t prefix) {
  if (begin == end) return 0;
  Listing& listing = listings_[source];
  listing.begin = begin;
  std::size_t added = 0;
  for (; begin + listing.words != end; added++) {
    const std::size_t offset = listing.words + prefix;
    const Word* const message = begin + offset;
    if (lives(receiverOf(message))) {
      Group& group = groupFor(message);
      listing.entries.push_back({&listing, offset, &group, group.entries.size()});
      group.entries.push_back(&listing.entries.back());
      messageCount_++;
    }
    listing.words = offset + lengthOf(message);
  }
  return added;
}

void MessageIndex::forget(Source source) {
  const auto found = listings_.find(source);
  if (found == listings_.end()) return;
  for (Entry& entry : found->second.entries) remove(entry);
  listings_.erase(found);
}

void MessageIndex::forgetBefore(Source source, const Word* message) {
  const auto found = listings_.find(source);
  if (found == listings_.end()) return;
  Listing& listing = found->second;
  while (!listing.entries.empty() && listing.begin + listing.entries.front().offset < message) {
    remove(listing.entries.front());
    listing.entries.pop_front();
  }
}

MessageIndex::Group& MessageIndex::groupFor(const Word* message) {
  const Object* const receiver = receiverOf(message);
  const NameRef method = selectorOf(callSiteOf(message), message + kFirstOperandWord);
  for (auto [group, end] = groups_.equal_range(receiver); group != end; ++group) {
    if (group->second.method == method) return group->second;
  }
  return groups_.emplace(receiver, Group{receiver, method, {}})->second;
}

void MessageIndex::remove(Entry& entry) {
  Group* const group = entry.group;
  if (group == nullptr) return;
  entry.group = nullptr;
  messageCount_--;
  group->entries[entry.placeInGroup] = group->entries.back();
  group->entries.back()->placeInGroup = entry.placeInGroup;
  group->entries.pop_back();
  if (!group->entries.empty()) return;
  auto found = groups_.equal_range(group->receiver).first;
  while (&found->second != group) ++found;
  groups_.erase(found);
}

}  // namespace krkal
