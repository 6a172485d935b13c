// Set tests on names.
#ifndef KRKAL_NAMES_H_
#define KRKAL_NAMES_H_

#include "krkal/metadata.h"
#include "krkal/world.h"

namespace krkal {

// Whether the program's source puts `name` below the set of this number.
KRKAL_INLINE bool isInSet(NameRef name, Int set) {
  const Word bits = set < kSetsPerWord ? name->firstSets : name->moreSets[set / kSetsPerWord - 1];
  return (bits >> (set % kSetsPerWord)) & 1;
}

// Whether the program's source puts one name below another. Dispatch and casts use only this.
inline bool isDeclaredBelow(NameRef lower, NameRef upper) {
  return upper->set != kNotASet && isInSet(lower, upper->set);
}

// The slow test, for a world in which CreateDependency has been called.
#if defined(__GNUC__)
__attribute__((pure))
#endif
KRKAL_COLD bool
isBelowThroughNewDependency(const World& w, NameRef lower, NameRef upper) noexcept;

// `lower < upper`, where `upper` is not null and is set number `set`.
KRKAL_INLINE bool isBelow(World& w, NameRef lower, NameRef upper, Int set) {
  if (lower == nullptr) return false;
  if (KRKAL_UNLIKELY(w.hasNewDependencies)) return isBelowThroughNewDependency(w, lower, upper);
  return set != kNotASet && isInSet(lower, set);
}

KRKAL_INLINE bool isAtOrBelow(World& w, NameRef lower, NameRef upper, Int set) {
  return isBelow(w, lower, upper, set) | (lower == upper);
}

inline bool isBelow(World& w, NameRef lower, NameRef upper) {
  return upper != nullptr && isBelow(w, lower, upper, upper->set);
}

inline bool isAtOrBelow(World& w, NameRef lower, NameRef upper) {
  return lower == upper || isBelow(w, lower, upper);
}

// For a switch: the position of `name` among `labels`, or -1.
template <std::size_t kCount>
inline Int positionOf(NameRef name, const NameRef (&labels)[kCount]) {
  for (std::size_t i = 0; i < kCount; i++) {
    if (labels[i] == name) return static_cast<Int>(i);
  }
  return -1;
}

// An order on all names, for Compare: by dependency where there is one, and else by spelling.
Int compareNames(World& w, NameRef first, NameRef second);

}  // namespace krkal

#endif  // KRKAL_NAMES_H_
