// The natives of @Dictionary: the hash table that leads from a key to the index of its entry. No
// save holds the table, and nothing that a program can see depends on its hash.
#include "krkal/calls.h"
#include "krkal/text/text.h"
#include "krkal/text/words.h"

namespace krkal::natives {
namespace {

constexpr std::uint32_t kHashed = 0x80000000;

// Most keys fit in a slot, so that a search fetches nothing else. Any other key is there as a hash.
struct Slot {
  Word head;
  Word tail;
  std::uint32_t length;  // plus kHashed
  std::uint32_t entry;   // one more than the index; 0 in a free slot
};

constexpr std::size_t kIntsPerSlot = sizeof(Slot) / sizeof(Int);
constexpr Word kMultiplier = 0x9E3779B97F4A7C15;

KRKAL_INLINE Word mix(Word bits) { return bits * kMultiplier ^ bits * kMultiplier >> 32; }

KRKAL_INLINE Slot slotFor(std::u16string_view key) {
  const Char* const units = key.data();
  const std::size_t count = key.size();
  const auto length = static_cast<std::uint32_t>(count);
  const Word last = lastWordOf(units, count);
  if (count <= 2 * kUnitsPerWord)
    return {count > kUnitsPerWord ? wordAt(units) : 0, last, length, 0};
  if (count <= 4 * kUnitsPerWord) {
    // Where no unit uses its high byte, one word can hold two.
    const Word first = wordAt(units);
    const Word second = wordAt(units + kUnitsPerWord);
    const Word third = wordAt(units + count - 2 * kUnitsPerWord);
    if (((first | second | third | last) & 0xFF00FF00FF00FF00) == 0)
      return {first | second << 8, third | last << 8, length, 0};
  }
  Word hash = 0;
  for (std::size_t i = 0; i + kUnitsPerWord < count; i += kUnitsPerWord)
    hash = mix(hash ^ wordAt(units + i));
  return {hash, last, length | kHashed, 0};
}

// The first slot that is free, or that is like `wanted` and has an entry which `accepts` takes.
// There is a power of two of slots, and at least half are free.
template <typename Test>
KRKAL_INLINE Slot& probe(const Array* table, const Slot& wanted, Test accepts) {
  const std::size_t mask = table->count / kIntsPerSlot - 1;
  const Word hash = mix(mix(wanted.head + wanted.length) ^ wanted.tail) * kMultiplier;
  for (auto position = static_cast<std::size_t>(hash >> 32);; position++) {
    Slot& slot = static_cast<Slot*>(table->data)[position & mask];
    const bool isAlike = ((slot.head ^ wanted.head) | (slot.tail ^ wanted.tail) |
                          (slot.length ^ wanted.length)) == 0;
    if (slot.entry == 0 || (isAlike && accepts(slot.entry - 1))) return slot;
  }
}

const Array* keyAt(const Array* keys, std::size_t entry) {
  return static_cast<const Array* const*>(keys->data)[entry];
}

// A key that comes back takes the slot that it left.
void enterKey(Array* table, const Array* keys, std::size_t entry) {
  Slot slot = slotFor(viewOf(keyAt(keys, entry)));
  slot.entry = static_cast<std::uint32_t>(entry + 1);
  probe(table, slot, [&](std::size_t other) { return keyAt(keys, other) == nullptr; }) = slot;
}

}  // namespace

Int findEntry(NativeCall, const Array* table, const Array* keys, const Array* key) {
  const Slot wanted = slotFor(viewOf(key));
  const Slot& found = probe(table, wanted, [&](std::size_t entry) {
    if (wanted.length < kHashed) return true;
    const Array* held = keyAt(keys, entry);
    return held != nullptr && haveSameUnits(viewOf(held).data(), viewOf(key).data(), held->count);
  });
  return static_cast<Int>(found.entry) - 1;
}

Array* makeKeyTable(NativeCall call, const Array* keys) {
  std::size_t slots = 4;
  while (slots / 3 < keys->count) slots *= 2;
  Array* table = newArray(call.world, Storage::kInt, slots * kIntsPerSlot);
  for (std::size_t entry = 0; entry < keys->count; entry++) enterKey(table, keys, entry);
  return table;
}

Int enterLastKey(NativeCall, Array* table, const Array* keys) {
  if (keys->count > table->count / kIntsPerSlot / 2) return 0;
  enterKey(table, keys, keys->count - 1);
  return 1;
}

}  // namespace krkal::natives
