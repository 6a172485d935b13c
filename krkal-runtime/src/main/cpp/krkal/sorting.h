// The system methods that search an array or put it in order.
#ifndef KRKAL_SORTING_H_
#define KRKAL_SORTING_H_

#include "krkal/arrays.h"

namespace krkal {

// What a search takes for equal: `==`, except that NaN finds NaN and arrays go by their elements.
template <typename T>
KRKAL_INLINE bool isSameValue(T first, T second) {
  return first == second;
}
KRKAL_INLINE bool isSameValue(double first, double second) {
  return first == second || (first != first && second != second);
}
bool isSameValue(Array* first, Array* second);

// The searches take null as an empty array, and give -1 if they find nothing.
template <typename T>
inline Int indexOf(const Array* array, T value) {
  const std::size_t count = array ? array->count : 0;
  for (std::size_t i = 0; i < count; i++) {
    if (isSameValue(static_cast<const T*>(array->data)[i], value)) return static_cast<Int>(i);
  }
  return -1;
}

Int indexOfText(const Array* text, const Array* part, Int from = 0);

// From here on `array` is never null.
template <typename T>
inline Int removeValue(World& w, Array* array, T value, Site site) {
  if (KRKAL_UNLIKELY(array->locks)) failLockedArray(w, site);
  const Int index = indexOf<T>(array, value);
  if (index >= 0) removeAt<T>(w, array, index, site);
  return index >= 0;
}

void reverseArray(Array* array);

// Puts the last of `elements`, as many as there are `keys`, in the order of those. Equal ones keep
// their order. Null is least, NaN is greatest, and arrays are ordered as words in a dictionary are.
void sortByKeys(Array* elements, const Array* keys);

inline void sortArray(Array* array) { sortByKeys(array, array); }

// Moves the null objects of an array to its start, and gives their number.
std::size_t putNullsFirst(Array* array);

// The keys are asked of a copy, while the array is locked. So whatever `keyOf` does to the array,
// it ends up with the elements that it had, and an error leaves it unsorted.
template <typename T, typename Key, typename KeyOf>
void sortByMethod(World& w, Array* array, KeyOf keyOf) {
  const ArrayLock lock(array);
  Array* const elements = cloneArray(w, array);
  const std::size_t nulls = putNullsFirst(elements);
  Array* const keys = newArray(w, kStorageOf<Key>, elements->count - nulls);
  for (std::size_t i = 0; i < keys->count; i++) {
    const Key key = keyOf(uncheckedElement<T>(elements, nulls + i));
    uncheckedElement<Key>(keys, i) = key;
  }
  sortByKeys(elements, keys);
  if (array->count > 0) std::memcpy(array->data, elements->data, array->count * sizeof(T));
}

}  // namespace krkal

#endif  // KRKAL_SORTING_H_
