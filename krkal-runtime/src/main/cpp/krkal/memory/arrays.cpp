#include "krkal/arrays.h"

#include <algorithm>

#include "krkal/memory/values.h"
#include "krkal/world/engine.h"

namespace krkal {
namespace {

constexpr std::size_t kMostElements = INT32_MAX;
constexpr std::size_t kLeastGrowth = 4;
constexpr std::size_t kLeastTextGrowth = 16;  // most words then grow only once

// With 32-bit addresses, the size of a long array would wrap around.
KRKAL_INLINE std::size_t bytesFor(std::size_t count, std::size_t size) {
  if (sizeof(std::size_t) < sizeof(Word) && count > PTRDIFF_MAX / size) throw std::bad_alloc();
  return count * size;
}

char* addressOf(const Array* array, std::size_t index) {
  return static_cast<char*>(array->data) + index * sizeOf(array->storage);
}

std::size_t sizeOfArray(const Array* array) { return array ? array->count : 0; }

void copyElements(void* target, const Array* source) {
  if (sizeOfArray(source) > 0)
    std::memcpy(target, source->data, source->count * sizeOf(source->storage));
}

// Moves the elements into a buffer of `capacity`, with `front` free elements before them. A large
// one grows where it is, so that the old and the new need not both fit.
void relocate(World& w, Array* array, std::size_t capacity, std::size_t front) {
  const std::size_t size = sizeOf(array->storage);
  const std::size_t oldCapacity = std::size_t{array->front} + array->room;
  char* buffer = static_cast<char*>(array->data) - array->front * size;
  if (capacity != oldCapacity && oldCapacity * size > kLargestCell) {
    buffer = static_cast<char*>(growLarge(w, buffer, bytesFor(capacity, size)));
    array->data = buffer + array->front * size;
  } else if (capacity != oldCapacity) {
    buffer = static_cast<char*>(allocate(w, Content::kElements, bytesFor(capacity, size)));
  }
  char* const data = buffer + front * size;
  if (array->count > 0 && data != array->data) std::memmove(data, array->data, array->count * size);
  array->data = data;
  array->front = static_cast<std::uint32_t>(front);
  array->room = static_cast<std::uint32_t>(capacity - front);
}

// Spare room takes only a small part of the memory limit, so that elements can have the rest.
std::size_t mostSpareElements(World& w, const Array* array) {
  constexpr std::uint64_t kPartsOfLimit = 32;
  const std::uint64_t bytes = engineOf(w).options.memoryBytes / kPartsOfLimit;
  return static_cast<std::size_t>(
      std::min<std::uint64_t>(bytes / sizeOf(array->storage), kMostElements));
}

// Leaves room for half as many elements again, so that adding at either end is O(1) amortised.
void makeRoom(World& w, Array* array, std::size_t more, bool atFront, Site site) {
  const std::size_t needed = array->count + more;
  if (needed > kMostElements) failOutOfMemory(w, site);
  const std::size_t oldCapacity = std::size_t{array->front} + array->room;
  const std::size_t mostSpare = mostSpareElements(w, array);
  const std::size_t wanted = std::max(needed + std::min(array->count, mostSpare) / 2, kLeastGrowth);
  const std::size_t doubled = std::min(2 * oldCapacity, needed + mostSpare);
  const std::size_t capacity =
      oldCapacity >= wanted ? oldCapacity : std::min(std::max(wanted, doubled), kMostElements);
  const std::size_t spare = capacity - needed;
  const std::size_t front =
      atFront ? more + spare / 2 : std::min<std::size_t>(array->front, spare / 4);
  try {
    relocate(w, array, capacity, front);
  } catch (const std::bad_alloc&) {
    failOutOfMemory(w, site);
  }
}

void growShortText(World& w, Array* text, Site site) {
  try {
    void* units = allocate(w, Content::kElements, kLeastTextGrowth * sizeof(Char));
    if (text->count > 0) std::memcpy(units, text->data, text->count * sizeof(Char));
    text->data = units;
    text->front = 0;
    text->room = kLeastTextGrowth;
  } catch (const std::bad_alloc&) {
    failOutOfMemory(w, site);
  }
}

void requireUnlocked(World& w, const Array* array, Site site) {
  if (array->locks > 0) failLockedArray(w, site);
}

KRKAL_INLINE Array* allocateArray(World& w, Storage storage, std::size_t count) {
  if (count > kMostElements) throw std::bad_alloc();
  auto* array = static_cast<Array*>(allocate(w, Content::kArray, sizeof(Array)));
  array->storage = storage;
  if (count > 0) {
    array->data = allocate(w, Content::kElements, bytesFor(count, sizeOf(storage)));
    array->count = count;
    array->room = static_cast<std::uint32_t>(count);
  }
  return array;
}

}  // namespace

Array* newArray(World& w, Storage storage, std::size_t count) {
  return allocateArray(w, storage, count);
}

Array* newText(World& w, std::size_t count) { return allocateArray(w, Storage::kChar, count); }

Array* newTextFrom(World& w, const Char* units, std::size_t count) {
  Array* text = allocateArray(w, Storage::kChar, count);
  if (count > 0) std::memcpy(text->data, units, count * sizeof(Char));
  return text;
}

static Array* textAt(World& w, const Char* const* pieces, std::size_t start, std::size_t length) {
  Array* text = newText(w, length);
  for (std::size_t done = 0; done < length;) {
    const std::size_t offset = (start + done) % kUnitsPerLiteral;
    const std::size_t count = std::min(length - done, kUnitsPerLiteral - offset);
    const Char* piece = pieces[(start + done) / kUnitsPerLiteral];
    std::memcpy(addressOf(text, done), piece + offset, count * sizeof(Char));
    done += count;
  }
  return text;
}

Array* longText(World& w, const Char* const* pieces, std::size_t length) {
  return textAt(w, pieces, 0, length);
}

Array* texts(World& w, const Char* const* pieces, const std::uint32_t* lengths, std::size_t count) {
  Array* all = newArray(w, Storage::kArray, count);
  for (std::size_t i = 0, start = 0; i < count; start += lengths[i++])
    uncheckedElement<Array*>(all, i) = textAt(w, pieces, start, lengths[i]);
  return all;
}

Array* newArrayFrom(World& w, Storage storage, const void* elements, std::size_t count) {
  Array* array = newArray(w, storage, count);
  if (count > 0) std::memcpy(array->data, elements, count * sizeOf(storage));
  return array;
}

Array* cloneArray(World& w, const Array* array) {
  return array ? newArrayFrom(w, array->storage, array->data, array->count) : nullptr;
}

Array* join(World& w, Storage storage, const Array* first, const Array* second) {
  Array* joined = newArray(w, storage, sizeOfArray(first) + sizeOfArray(second));
  copyElements(joined->data, first);
  copyElements(addressOf(joined, sizeOfArray(first)), second);
  return joined;
}

Int compareArrays(World& w, const Array* first, const Array* second) {
  const std::size_t count = sizeOfArray(first);
  if (count != sizeOfArray(second)) return count < sizeOfArray(second) ? -1 : 1;
  if (count > 0 && first->storage == Storage::kChar) {
    const int order = std::char_traits<Char>::compare(static_cast<Char*>(first->data),
                                                      static_cast<Char*>(second->data), count);
    return (order > 0) - (order < 0);
  }
  for (std::size_t i = 0; i < count; i++) {
    const Int order =
        compareValues(w, first->storage, loadElement(first, i), loadElement(second, i));
    if (order != 0) return order;
  }
  return 0;
}

void* openGap(World& w, Array* array, Int index, std::size_t count, Site site) {
  requireUnlocked(w, array, site);
  const auto position = static_cast<std::size_t>(index);
  if (position > array->count) failIndex(w, index, array->count, site);
  const std::size_t size = sizeOf(array->storage);
  if (position == 0 && array->count > 0) {
    if (array->front < count) makeRoom(w, array, count, true, site);
    array->data = static_cast<char*>(array->data) - count * size;
    array->front -= static_cast<std::uint32_t>(count);
    array->room += static_cast<std::uint32_t>(count);
  } else {
    if (array->room - array->count < count) makeRoom(w, array, count, false, site);
    const std::size_t after = array->count - position;
    if (after > 0)
      std::memmove(addressOf(array, position + count), addressOf(array, position), after * size);
  }
  array->count += count;
  return addressOf(array, position);
}

void makeRoomAtEnd(World& w, Array* array, std::size_t count, Site site) {
  requireUnlocked(w, array, site);
  if (array->room - array->count >= count) return;
  if (array->storage == Storage::kChar && array->count + count <= kLeastTextGrowth) {
    growShortText(w, array, site);
  } else {
    makeRoom(w, array, count, false, site);
  }
}

// Moves the shorter side, so that removing near either end is cheap.
void closeGap(Array* array, std::size_t index) {
  const std::size_t size = sizeOf(array->storage);
  const std::size_t after = --array->count - index;
  if (after <= index) {
    std::memmove(addressOf(array, index), addressOf(array, index + 1), after * size);
    return;
  }
  std::memmove(addressOf(array, 1), array->data, index * size);
  array->data = addressOf(array, 1);
  array->room--;
  array->front++;
}

void insertRange(World& w, Array* array, Int index, const Array* more, Site site) {
  const Array* source = more == array ? cloneArray(w, more) : more;
  copyElements(openGap(w, array, index, sizeOfArray(source), site), source);
}

Array* append(World& w, Array* array, const Array* more, Site site) {
  insertRange(w, array, countOf(array), more, site);
  return array;
}

void setCount(World& w, Array* array, Int count, Site site) {
  requireUnlocked(w, array, site);
  if (count < 0) failNegativeCount(w, count, site);
  const auto wanted = static_cast<std::size_t>(count);
  if (wanted <= array->count) {
    array->count = wanted;
    return;
  }
  const std::size_t more = wanted - array->count;
  std::memset(openGap(w, array, countOf(array), more, site), 0, more * sizeOf(array->storage));
}

void reserve(World& w, Array* array, Int capacity, Site site) {
  if (capacity <= capacityOf(array)) return;
  requireUnlocked(w, array, site);
  makeRoom(w, array, static_cast<std::size_t>(capacity) - array->count, false, site);
}

}  // namespace krkal
