// What an optimised loop keeps of an array that it cannot resize.
#ifndef KRKAL_VIEWS_H_
#define KRKAL_VIEWS_H_

#include "krkal/arrays.h"

namespace krkal {

// A view does not keep its array from being collected.
template <typename T>
struct View {
  KRKAL_INLINE explicit View(const Array* array)
      : data(static_cast<T*>(array->data)), count(static_cast<std::uint32_t>(array->count)) {}

  // A negative index becomes larger than any count.
  KRKAL_INLINE bool has(Int index) const { return static_cast<std::uint32_t>(index) < count; }

  // Whether it has an element, from `first` on, for each round of a loop from `start` to `end`.
  KRKAL_INLINE bool hasAll(Int first, Int start, Int end) const {
    const std::int64_t rounds = std::int64_t{end} - start;
    return rounds > 0 && static_cast<std::uint32_t>(first) + rounds <= count;
  }

  T* data;
  std::uint32_t count;
};

template <typename T>
KRKAL_INLINE Int countOf(View<T> view) {
  return static_cast<Int>(view.count);
}

template <typename T>
KRKAL_INLINE T& element(World& w, View<T> view, Int index, Site site) {
  if (KRKAL_UNLIKELY(!view.has(index))) failIndex(w, index, view.count, site);
  return view.data[static_cast<std::uint32_t>(index)];
}

}  // namespace krkal

#endif  // KRKAL_VIEWS_H_
