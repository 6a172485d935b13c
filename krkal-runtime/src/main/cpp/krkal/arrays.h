// Arrays: contiguous, with spare room at both ends. Only the common paths are inline.
#ifndef KRKAL_ARRAYS_H_
#define KRKAL_ARRAYS_H_

#include "krkal/errors.h"
#include "krkal/world.h"

namespace krkal {

struct Array {
  void* data;           // the first element
  std::size_t count;    // not an Int, so that the optimiser knows no store to an Int changes it
  std::uint32_t room;   // how many elements fit from `data` on
  std::uint32_t front;  // how many more fit before `data`
  std::uint32_t locks;  // how many running calls hold an element by reference
  Storage storage;
};

// An array of `count` elements that are all 0 or null.
Array* newArray(World& w, Storage storage, std::size_t count = 0);
Array* newArrayFrom(World& w, Storage storage, const void* elements, std::size_t count);

// The same for strings, which most arrays are.
Array* newText(World& w, std::size_t count);
Array* newTextFrom(World& w, const Char* units, std::size_t count);

template <typename T, std::size_t kCount>
KRKAL_INLINE Array* arrayOf(World& w, const T (&elements)[kCount]) {
  return newArrayFrom(w, kStorageOf<T>, elements, kCount);
}

template <std::size_t kCount>
KRKAL_INLINE Array* text(World& w, const Char (&literal)[kCount]) {
  return newTextFrom(w, literal, kCount - 1);
}

// Visual C++ limits the length of a literal, so long text comes in pieces of this many units.
inline constexpr std::size_t kUnitsPerLiteral = 4000;

Array* longText(World& w, const Char* const* pieces, std::size_t length);

// An array of `count` strings, which lie one after another in `pieces`.
Array* texts(World& w, const Char* const* pieces, const std::uint32_t* lengths, std::size_t count);

// The array in a variable, which gets a new one if it holds null.
template <typename T>
KRKAL_GENERIC_OPERATOR Array* created(World& w, Array*& variable) {
  if (KRKAL_UNLIKELY(variable == nullptr)) variable = newArray(w, kStorageOf<T>);
  return variable;
}

// The array, or a new one if it is null and no variable holds it.
template <typename T>
KRKAL_GENERIC_OPERATOR Array* orEmpty(World& w, Array* array) {
  return created<T>(w, array);
}

template <typename T>
KRKAL_GENERIC_OPERATOR T& uncheckedElement(Array* array, std::size_t index) {
  return static_cast<T*>(array->data)[index];
}

template <typename T>
KRKAL_GENERIC_OPERATOR T& element(World& w, Array* array, Int index, Site site) {
  if (KRKAL_UNLIKELY(array == nullptr)) failIndex(w, index, 0, site);
  // A negative index becomes larger than any count.
  const std::size_t position = static_cast<std::uint32_t>(index);
  if (KRKAL_UNLIKELY(position >= array->count)) failIndex(w, index, array->count, site);
  return static_cast<T*>(array->data)[position];
}

// Gives the variable a new array, and reports that this has no such index.
[[noreturn]] KRKAL_COLD void failIndexOfNull(World& w, Array*& variable, Storage storage, Int index,
                                             Site site);

// element(created(variable)). A new array has no element to give, so here the path that creates
// one never rejoins the common path, and costs it nothing.
template <typename T>
KRKAL_GENERIC_OPERATOR T& elementIn(World& w, Array*& variable, Int index, Site site) {
  if (KRKAL_UNLIKELY(variable == nullptr)) failIndexOfNull(w, variable, kStorageOf<T>, index, site);
  return element<T>(w, variable, index, site);
}

// These take null as an empty array.
KRKAL_OPERATOR Int countOf(const Array* array) {
  return array ? static_cast<Int>(array->count) : 0;
}
inline Int capacityOf(const Array* array) { return array ? static_cast<Int>(array->room) : 0; }
inline Int isLocked(const Array* array) { return array && array->locks; }
Array* join(World& w, Storage storage, const Array* first, const Array* second);
Int compareArrays(World& w, const Array* first, const Array* second);

// The clone of null is null.
Array* cloneArray(World& w, const Array* array);

// From here on `array` is never null, though `more` may be.
void setCount(World& w, Array* array, Int count, Site site);
void reserve(World& w, Array* array, Int capacity, Site site);
void insertRange(World& w, Array* array, Int index, const Array* more, Site site);
Array* append(World& w, Array* array, const Array* more, Site site);

// Makes room for `count` elements at `index`, and gives the first. The caller must set them.
void* openGap(World& w, Array* array, Int index, std::size_t count, Site site);

// Fails if the array is locked. Otherwise `count` more elements then fit after the last.
void makeRoomAtEnd(World& w, Array* array, std::size_t count, Site site);

// Drops the element at `index`, which must exist.
void closeGap(Array* array, std::size_t index);

template <typename T>
inline void insert(World& w, Array* array, Int index, T value, Site site) {
  *static_cast<T*>(openGap(w, array, index, 1, site)) = value;
}

template <typename T>
inline void addLast(World& w, Array* array, T value, Site site) {
  if (KRKAL_UNLIKELY(array->count == array->room || array->locks)) makeRoomAtEnd(w, array, 1, site);
  uncheckedElement<T>(array, array->count++) = value;
}

KRKAL_INLINE void requireRemovable(World& w, const Array* array, Site site) {
  if (KRKAL_UNLIKELY(array->locks)) failLockedArray(w, site);
  if (KRKAL_UNLIKELY(array->count == 0)) failEmptyArray(w, site);
}

template <typename T>
inline T removeLast(World& w, Array* array, Site site) {
  requireRemovable(w, array, site);
  return uncheckedElement<T>(array, --array->count);
}

template <typename T>
inline T removeFirst(World& w, Array* array, Site site) {
  requireRemovable(w, array, site);
  T* first = static_cast<T*>(array->data);
  array->data = first + 1;
  array->count--;
  array->room--;
  array->front++;
  return *first;
}

template <typename T>
inline T removeAt(World& w, Array* array, Int index, Site site) {
  if (KRKAL_UNLIKELY(array->locks)) failLockedArray(w, site);
  const T removed = element<T>(w, array, index, site);
  closeGap(array, static_cast<std::size_t>(index));
  return removed;
}

// Keeps an array from changing size, and so from moving, while a call holds one of its elements
// or it is being sorted.
class ArrayLock {
 public:
  explicit ArrayLock(Array* array) : array_(array) { array_->locks++; }
  ArrayLock(const ArrayLock&) = delete;
  ArrayLock& operator=(const ArrayLock&) = delete;
  ~ArrayLock() { array_->locks--; }

 private:
  Array* array_;
};

// The system methods that give text. A null name gives empty text.
Array* toText(World& w, Int value);
Array* toText(World& w, double value);
Array* toText(World& w, NameRef name);
Array* toShortText(World& w, NameRef name);

}  // namespace krkal

#endif  // KRKAL_ARRAYS_H_
