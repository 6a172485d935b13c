// Counts and cancels waiting messages.
#ifndef KRKAL_MESSAGES_MESSAGE_SEARCH_H_
#define KRKAL_MESSAGES_MESSAGE_SEARCH_H_

#include <map>
#include <memory>

#include "krkal/messages.h"

namespace krkal {

class Mailroom;
class MessageIndex;

// Null stands for any, and a method also for the names below it.
struct MessageFilter {
  const Object* receiver;
  NameRef method;
  const Object* sender;
};

// To read a message costs far less than to index it. So searches read them all until that has cost
// more than an index would have, and an index lasts while it saves more than its upkeep.
class MessageSearch {
 public:
  MessageSearch(World& w, Mailroom& mailroom);
  ~MessageSearch();

  std::size_t count(const MessageFilter& filter);
  std::size_t cancel(const MessageFilter& filter);

  // How many messages have been read or indexed so far, which measures the work.
  std::uint64_t messagesRead() const { return messagesRead_; }

  // The mailroom tells of every change, except that of a message sent to one of World's queues.
  bool hasIndex() const { return index_ != nullptr; }
  void dropIndex();
  void noteGrowing(MessageQueue& queue, std::size_t prefix) {
    if (KRKAL_UNLIKELY(hasIndex())) rememberGrowing(queue, prefix);
  }
  void noteEmptied(MessageQueue& queue) {
    if (KRKAL_UNLIKELY(hasIndex())) forget(queue);
  }
  void noteEnded(const Batch& batch) {
    if (KRKAL_UNLIKELY(batch.isIndexed)) forget(batch);
  }

 private:
  template <typename Action>
  std::size_t forEachMatch(const MessageFilter& filter, Action action);

  bool accepts(const MessageFilter& filter, NameRef method) const;
  bool canUseIndex(const MessageFilter& filter);
  void makeIndex();
  void updateIndex();
  void rememberGrowing(MessageQueue& queue, std::size_t prefix);
  void forget(MessageQueue& queue);
  void forget(const Batch& batch);

  World& w_;
  Mailroom& mailroom_;
  std::unique_ptr<MessageIndex> index_;
  std::map<MessageQueue*, std::size_t> growing_;  // with their prefixes
  std::int64_t savings_ = 0;                      // what an index has saved, or would have
  std::uint64_t messagesRead_ = 0;
};

}  // namespace krkal

#endif  // KRKAL_MESSAGES_MESSAGE_SEARCH_H_
