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

// The order that the source declares, which is all that dispatch and casts use.
inline bool isDeclaredAtOrBelow(NameRef lower, NameRef upper) {
  return upper->set == kNotASet ? lower == upper : lower != nullptr && isInSet(lower, upper->set);
}

inline bool isDeclaredBelow(NameRef lower, NameRef upper) {
  return lower != upper && isDeclaredAtOrBelow(lower, upper);
}

// The names that are not sets share the last gate.
KRKAL_INLINE constexpr std::size_t gateOf(Int set) {
  static_assert(kSetGates == kSetsPerWord, "a set's gate is its bit in a word");
  return static_cast<std::uint32_t>(set) % kSetGates;
}

// `lower < upper`, where the gate of `upper` is closed. Neither is null.
KRKAL_COLD KRKAL_PURE bool isBelowInGrownSet(const World& w, NameRef lower, NameRef upper) noexcept;

// `lower <= upper`, where `upper` is a constant and set number `kSet`.
template <Int kSet>
KRKAL_INLINE bool isAtOrBelow(World& w, NameRef lower, NameRef upper) {
  constexpr std::size_t kGate = gateOf(kSet);
  if constexpr (kSet == kNotASet) {
    if (w.setGates[kGate] != kClosedGate) return lower == upper;
  } else if (reinterpret_cast<std::uintptr_t>(lower) > w.setGates[kGate]) {
    if constexpr (kSet < kSetsPerWord) {
      return (lower->firstSets >> kSet) & 1;
    } else {
      return (lower->moreSets[kSet / kSetsPerWord - 1] >> (kSet % kSetsPerWord)) & 1;
    }
  }
  return lower != nullptr && (lower == upper || isBelowInGrownSet(w, lower, upper));
}

template <Int kSet>
KRKAL_INLINE bool isBelow(World& w, NameRef lower, NameRef upper) {
  return lower != upper && isAtOrBelow<kSet>(w, lower, upper);
}

// `lower < upper`, for any two names.
KRKAL_SHARED inline bool isBelow(World& w, NameRef lower, NameRef upper) {
  if (upper == nullptr || lower == upper) return false;
  if (KRKAL_UNLIKELY(reinterpret_cast<std::uintptr_t>(lower) <= w.setGates[gateOf(upper->set)]))
    return lower != nullptr && isBelowInGrownSet(w, lower, upper);
  return upper->set != kNotASet && isInSet(lower, upper->set);
}

KRKAL_SHARED inline bool isAtOrBelow(World& w, NameRef lower, NameRef upper) {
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
