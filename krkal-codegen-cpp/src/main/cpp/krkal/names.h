// Set tests on names.
#ifndef KRKAL_NAMES_H_
#define KRKAL_NAMES_H_

#include "krkal/metadata.h"
#include "krkal/world.h"

namespace krkal {

// Whether the program's source puts `name` at or below the set of this number.
KRKAL_INLINE bool isInSet(NameRef name, Int set) {
  const Word bits = set < kSetsPerWord ? name->firstSets : name->moreSets[set / kSetsPerWord - 1];
  return (bits >> (set % kSetsPerWord)) & 1;
}

// The order that the source declares, where `upper` is set number `set`. Dispatch and casts use
// only this, and so does `<=` in a program that never calls CreateDependency.
KRKAL_INLINE bool isDeclaredAtOrBelow(NameRef lower, NameRef upper, Int set) {
  return set == kNotASet ? lower == upper : lower != nullptr && isInSet(lower, set);
}

KRKAL_INLINE bool isDeclaredBelow(NameRef lower, NameRef upper, Int set) {
  return lower != upper && isDeclaredAtOrBelow(lower, upper, set);
}

inline bool isDeclaredAtOrBelow(NameRef lower, NameRef upper) {
  return isDeclaredAtOrBelow(lower, upper, upper->set);
}

inline bool isDeclaredBelow(NameRef lower, NameRef upper) {
  return isDeclaredBelow(lower, upper, upper->set);
}

// The slow test, for a world in which CreateDependency has been called.
KRKAL_COLD bool isBelowThroughNewDependency(const World& w, NameRef lower, NameRef upper);

// `lower < upper`, for any two names.
inline bool isBelow(World& w, NameRef lower, NameRef upper) {
  if (lower == nullptr || upper == nullptr) return false;
  if (KRKAL_UNLIKELY(w.hasNewDependencies)) return isBelowThroughNewDependency(w, lower, upper);
  return isDeclaredBelow(lower, upper);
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
