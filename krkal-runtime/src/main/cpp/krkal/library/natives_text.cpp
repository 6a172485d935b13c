// The natives of @Text that search and cut, and those of @Dictionary.
#include <algorithm>

#include "krkal/calls.h"
#include "krkal/joining.h"
#include "krkal/sorting.h"
#include "krkal/text/text.h"

namespace krkal::natives {
namespace {

// Text is read a word at a time. The last word may overlap the one before it.
constexpr std::size_t kUnitsPerWord = sizeof(Word) / sizeof(Char);

KRKAL_INLINE Word wordAt(const Char* units) {
  Word word;
  std::memcpy(&word, units, sizeof word);
  return word;
}

KRKAL_INLINE Word lastWordOf(const Char* units, std::size_t count) {
  if (count >= kUnitsPerWord) return wordAt(units + count - kUnitsPerWord);
  if (count == 0) return 0;
  return units[0] | Word{units[count / 2]} << 16 | Word{units[count - 1]} << 32;
}

KRKAL_INLINE bool haveSameUnits(const Char* first, const Char* second, std::size_t count) {
  for (std::size_t i = 0; i + kUnitsPerWord < count; i += kUnitsPerWord) {
    if (wordAt(first + i) != wordAt(second + i)) return false;
  }
  return lastWordOf(first, count) == lastWordOf(second, count);
}

// Nothing that a program can see depends on this hash, and no save holds it.
KRKAL_INLINE std::uint32_t hashOfKey(std::u16string_view key) {
  constexpr Word kMultiplier = 0x9E3779B97F4A7C15;
  const auto mix = [](Word bits) { return bits * kMultiplier ^ bits * kMultiplier >> 32; };
  Word hash = key.size() * kMultiplier;
  for (std::size_t i = 0; i + kUnitsPerWord < key.size(); i += kUnitsPerWord)
    hash = mix(hash ^ wordAt(key.data() + i));
  hash = mix(hash ^ lastWordOf(key.data(), key.size()));
  return static_cast<std::uint32_t>(hash * kMultiplier >> 32);
}

// A dictionary's slots, of which there is a power of two and at least one is free. A free slot is
// 0. Any other has one more than its entry's index in the bits of the mask, and the key's hash in
// the rest, so that other keys are seldom fetched.
class Slots {
 public:
  explicit Slots(const Array* slots)
      : slots_(static_cast<std::uint32_t*>(slots->data)),
        mask_(static_cast<std::uint32_t>(slots->count - 1)) {}

  // The first slot for this hash that is free, or whose entry `accepts` takes.
  template <typename Test>
  KRKAL_INLINE std::uint32_t& probe(std::uint32_t hash, Test accepts) const {
    for (std::uint32_t position = hash;; position++) {
      std::uint32_t& slot = slots_[position & mask_];
      if (slot == 0 || ((slot ^ hash) <= mask_ && accepts(entryIn(slot)))) return slot;
    }
  }

  // -1 for a free slot.
  Int entryIn(std::uint32_t slot) const { return static_cast<Int>(slot & mask_) - 1; }

  std::uint32_t slotFor(std::uint32_t hash, Int entry) const {
    return (hash & ~mask_) | static_cast<std::uint32_t>(entry + 1);
  }

 private:
  std::uint32_t* slots_;
  std::uint32_t mask_;
};

const Array* textAt(const Array* texts, Int index) {
  return static_cast<const Array* const*>(texts->data)[index];
}

}  // namespace

Int isTextAt(NativeCall, const Array* text, const Array* part, Int start) {
  if (start < 0 || start > countOf(text) - countOf(part)) return 0;
  const std::u16string_view wanted = viewOf(part);
  return haveSameUnits(viewOf(text).data() + start, wanted.data(), wanted.size());
}

Int findText(NativeCall, const Array* text, const Array* part, Int from) {
  return indexOfText(text, part, from);
}

Array* sliceText(NativeCall call, const Array* text, Int start, Int stop) {
  start = std::clamp(start, 0, countOf(text));
  stop = std::clamp(stop, start, countOf(text));
  return newTextFrom(call.world, viewOf(text).data() + start,
                     static_cast<std::size_t>(stop - start));
}

Array* splitText(NativeCall call, const Array* text, const Array* separator) {
  Array* pieces = newArray(call.world, Storage::kArray);
  for (Int start = 0;;) {
    const Int found = countOf(separator) > 0 ? indexOfText(text, separator, start) : -1;
    Array* piece = sliceText(call, text, start, found < 0 ? countOf(text) : found);
    addLast<Array*>(call.world, pieces, piece, call.site);
    if (found < 0) return pieces;
    start = found + countOf(separator);
  }
}

Array* joinTexts(NativeCall call, const Array* pieces, const Array* separator) {
  Word length = 0;
  for (Int i = 0; i < countOf(pieces); i++)
    length += Word{viewOf(textAt(pieces, i)).size()} + (i > 0 ? viewOf(separator).size() : 0);
  if (length > INT32_MAX) failOutOfMemory(call.world, call.site);
  Array* joined = newArray(call.world, Storage::kChar);
  makeRoomAtEnd(call.world, joined, static_cast<std::size_t>(length), call.site);
  for (Int i = 0; i < countOf(pieces); i++)
    appendText(call.world, joined, {i > 0 ? separator : nullptr, textAt(pieces, i)}, call.site);
  return joined;
}

Int findEntry(NativeCall, const Array* slots, const Array* keys, const Array* key) {
  const std::u16string_view wanted = viewOf(key);
  const Slots table(slots);
  return table.entryIn(table.probe(hashOfKey(wanted), [&](Int entry) {
    const Array* held = textAt(keys, entry);
    return held != nullptr && held->count == wanted.size() &&
           haveSameUnits(viewOf(held).data(), wanted.data(), wanted.size());
  }));
}

// A key that comes back takes the slot that it left, or else its slots would pile up.
void enterKeys(NativeCall, Array* slots, const Array* keys, Int first) {
  const Slots table(slots);
  const auto isRemoved = [&](Int entry) { return textAt(keys, entry) == nullptr; };
  for (Int entry = first; entry < countOf(keys); entry++) {
    const std::uint32_t hash = hashOfKey(viewOf(textAt(keys, entry)));
    table.probe(hash, isRemoved) = table.slotFor(hash, entry);
  }
}

}  // namespace krkal::natives
