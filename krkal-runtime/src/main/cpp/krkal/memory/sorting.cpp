#include "krkal/sorting.h"

#include <algorithm>
#include <vector>

#include "krkal/memory/values.h"
#include "krkal/text/text.h"

namespace krkal {
namespace {

constexpr Word kGreatestRank = ~Word{0};

// A key as a number in the same order. Names and arrays that share a rank may still differ.
Word rankOf(Int key) { return static_cast<Word>(std::int64_t{key} - INT32_MIN); }
Word rankOf(Char key) { return key; }
Word rankOf(const Object* key) { return key ? Word{key->state} + 1 : 0; }
Word rankOf(NameRef key) { return key != nullptr; }

Word rankOf(double key) {
  constexpr Word kSign = Word{1} << 63;
  if (key != key) return kGreatestRank;
  const Word bits = key == 0 ? 0 : box(key);
  return bits & kSign ? ~bits : bits | kSign;
}

// The first characters of a string decide most comparisons.
Word rankOf(const Array* key) {
  if (key == nullptr || key->storage != Storage::kChar) return 0;
  const std::u16string_view text = viewOf(key);
  Word rank = 0;
  for (std::size_t i = 0; i < sizeof(Word) / sizeof(Char); i++)
    rank = rank << 16 | (i < text.size() ? text[i] : 0);
  return rank;
}

Word rankAt(const Array* keys, std::size_t index) {
  return withTypeOf(keys->storage, [&](auto* type) {
    return rankOf(static_cast<decltype(type)>(keys->data)[index]);
  });
}

int orderOfArrays(const Array* first, const Array* second);

// Negative, 0 or positive, for two elements of one rank.
int orderWithinRank(const Array* first, std::size_t i, const Array* second, std::size_t j) {
  if (first->storage == Storage::kArray) {
    return orderOfArrays(static_cast<Array**>(first->data)[i],
                         static_cast<Array**>(second->data)[j]);
  }
  if (first->storage != Storage::kName) return 0;
  const NameRef a = static_cast<NameRef*>(first->data)[i];
  const NameRef b = static_cast<NameRef*>(second->data)[j];
  if (a == b) return 0;
  const int order = std::strcmp(a->shortText, b->shortText);
  return order != 0 ? order : std::strcmp(a->spelling, b->spelling);
}

int orderOfArrays(const Array* first, const Array* second) {
  const auto shared = static_cast<std::size_t>(std::min(countOf(first), countOf(second)));
  if (shared > 0 && first->storage == Storage::kChar) return viewOf(first).compare(viewOf(second));
  for (std::size_t i = 0; i < shared; i++) {
    const Word a = rankAt(first, i);
    const Word b = rankAt(second, i);
    if (a != b) return a < b ? -1 : 1;
    if (const int order = orderWithinRank(first, i, second, i)) return order;
  }
  return countOf(first) - countOf(second);
}

struct RankedKey {
  Word rank;
  std::size_t index;
};

}  // namespace

bool isSameValue(Array* first, Array* second) {
  return countOf(first) == countOf(second) && orderOfArrays(first, second) == 0;
}

// The C library has a fast search only for bytes, so that finds the places worth comparing.
Int indexOfText(const Array* text, const Array* part, Int from) {
  const Int last = countOf(text) - countOf(part);
  Int index = std::max(from, 0);
  if (countOf(part) == 0) return index <= last ? index : -1;
  const Char* const units = viewOf(text).data();
  const std::u16string_view wanted = viewOf(part);
  for (; index <= last; index++) {
    const std::size_t bytes = static_cast<std::size_t>(last - index + 1) * sizeof(Char);
    const void* byte = std::memchr(units + index, wanted[0] & 0xFF, bytes);
    if (byte == nullptr) break;
    index = static_cast<Int>((box(byte) - box(units)) / sizeof(Char));
    std::size_t same = 0;
    while (same < wanted.size() && units[index + same] == wanted[same]) same++;
    if (same == wanted.size()) return index;
  }
  return -1;
}

void reverseArray(Array* array) {
  withTypeOf(array->storage, [&](auto* type) {
    auto* const first = static_cast<decltype(type)>(array->data);
    std::reverse(first, first + array->count);
  });
}

// Nothing here allocates in the world's heap, so no collection can miss what the vectors hold.
void sortByKeys(Array* elements, const Array* keys) {
  std::vector<RankedKey> ranked(keys->count);
  for (std::size_t i = 0; i < ranked.size(); i++) ranked[i] = {rankAt(keys, i), i};
  const bool isRankAll = keys->storage != Storage::kArray && keys->storage != Storage::kName;
  std::stable_sort(ranked.begin(), ranked.end(), [=](const RankedKey& a, const RankedKey& b) {
    if (isRankAll || a.rank != b.rank) return a.rank < b.rank;
    return orderWithinRank(keys, a.index, keys, b.index) < 0;
  });
  // The ranks have served, and their places take the elements.
  const std::size_t first = elements->count - keys->count;
  for (RankedKey& key : ranked) key.rank = loadElement(elements, first + key.index);
  for (std::size_t i = 0; i < ranked.size(); i++) storeElement(elements, first + i, ranked[i].rank);
}

std::size_t putNullsFirst(Array* array) {
  if (array->storage != Storage::kObject) return 0;
  auto* const objects = static_cast<Object**>(array->data);
  std::size_t nulls = array->count;
  for (std::size_t i = array->count; i-- > 0;) {
    if (objects[i] != nullptr) objects[--nulls] = objects[i];
  }
  std::fill_n(objects, nulls, nullptr);
  return nulls;
}

}  // namespace krkal
