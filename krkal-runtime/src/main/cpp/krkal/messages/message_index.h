// Where the waiting messages of each receiver are. Sending knows nothing of it: the mailroom shows
// it what is new before each search.
#ifndef KRKAL_MESSAGES_MESSAGE_INDEX_H_
#define KRKAL_MESSAGES_MESSAGE_INDEX_H_

#include <deque>
#include <unordered_map>
#include <vector>

#include "krkal/messages.h"

namespace krkal {

class MessageIndex {
 public:
  // A queue or a batch.
  using Source = const void*;

  // Adds the messages that a source has gained at its end, and counts them. It may have moved as a
  // whole. Each message comes after `prefix` other words.
  std::size_t update(Source source, Word* begin, Word* end, std::size_t prefix);

  void forget(Source source);
  void forgetBefore(Source source, const Word* message);

  std::size_t messageCount() const { return messageCount_; }
  std::size_t sourceCount() const { return listings_.size(); }

  // Those for the methods that `accepts` takes. It does not look at the messages.
  template <typename Accepts>
  std::size_t count(const Object* receiver, Accepts accepts) const {
    std::size_t count = 0;
    for (auto [group, end] = groups_.equal_range(receiver); group != end; ++group) {
      if (accepts(group->second.method)) count += group->second.entries.size();
    }
    return count;
  }

  // Gives `visit` each of the same messages, and forgets one for which that gives true.
  template <typename Accepts, typename Visit>
  void visit(const Object* receiver, Accepts accepts, Visit visit) {
    std::vector<Entry*> taken;
    for (auto [group, end] = groups_.equal_range(receiver); group != end; ++group) {
      if (!accepts(group->second.method)) continue;
      for (Entry* entry : group->second.entries) {
        if (visit(entry->listing->begin + entry->offset)) taken.push_back(entry);
      }
    }
    for (Entry* entry : taken) remove(*entry);
  }

 private:
  struct Group;
  struct Listing;

  struct Entry {
    const Listing* listing;
    std::size_t offset;
    Group* group;  // null once it is removed
    std::size_t placeInGroup;
  };

  // The messages for one method of one receiver.
  struct Group {
    const Object* receiver;
    NameRef method;
    std::vector<Entry*> entries;
  };

  // The messages of one source, in its order.
  struct Listing {
    Word* begin = nullptr;
    std::size_t words = 0;
    std::deque<Entry> entries;
  };

  Group& groupFor(const Word* message);
  void remove(Entry& entry);

  std::unordered_map<Source, Listing> listings_;
  std::unordered_multimap<const Object*, Group> groups_;
  std::size_t messageCount_ = 0;
};

}  // namespace krkal

#endif  // KRKAL_MESSAGES_MESSAGE_INDEX_H_
