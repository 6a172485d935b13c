#include <cstdlib>
#include <new>
#include <utility>

#include "krkal/world.h"

namespace krkal {

MessageQueue::~MessageQueue() { std::free(begin_); }

void MessageQueue::append(const Word* first, const Word* last) {
  const auto count = static_cast<std::size_t>(last - first);
  if (count > 0) std::memcpy(extend(count), first, count * sizeof(Word));
}

void MessageQueue::takeAll(MessageQueue& other) {
  if (other.empty()) return;
  if (empty()) {
    swap(other);
  } else {
    append(other.begin_, other.end_);
    other.clear();
  }
}

void MessageQueue::swap(MessageQueue& other) noexcept {
  std::swap(begin_, other.begin_);
  std::swap(end_, other.end_);
  std::swap(limit_, other.limit_);
  std::swap(deadWords, other.deadWords);
}

void MessageQueue::grow(std::size_t count) {
  const auto used = static_cast<std::size_t>(end_ - begin_);
  const std::size_t capacity = (used + count) * 3 / 2;
  constexpr std::size_t kMostWords = (std::size_t{1} << 30) / sizeof(Word);
  if (used + count > kMostWords) throw std::bad_alloc();
  auto* words = static_cast<Word*>(std::realloc(begin_, capacity * sizeof(Word)));
  if (words == nullptr) throw std::bad_alloc();
  begin_ = words;
  end_ = words + used;
  limit_ = words + capacity;
}

}  // namespace krkal
