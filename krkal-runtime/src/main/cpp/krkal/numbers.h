// Arithmetic as Krkal C defines it, where that of C++ would be undefined or different.
#ifndef KRKAL_NUMBERS_H_
#define KRKAL_NUMBERS_H_

#include "krkal/errors.h"

namespace krkal {

using Unsigned = std::uint32_t;

KRKAL_INLINE Int add(Int a, Int b) { return static_cast<Int>(Unsigned(a) + Unsigned(b)); }
KRKAL_INLINE Int subtract(Int a, Int b) { return static_cast<Int>(Unsigned(a) - Unsigned(b)); }
KRKAL_INLINE Int multiply(Int a, Int b) { return static_cast<Int>(Unsigned(a) * Unsigned(b)); }
KRKAL_INLINE Int negate(Int a) { return static_cast<Int>(0 - Unsigned(a)); }
KRKAL_INLINE Int shiftLeft(Int a, Int count) {
  return static_cast<Int>(Unsigned(a) << (count & 31));
}
KRKAL_INLINE Int shiftRight(Int a, Int count) { return a >> (count & 31); }

KRKAL_INLINE Int divide(World& w, Int a, Int b, Site site) {
  if (KRKAL_UNLIKELY(b == 0)) failDivisionByZero(w, site);
  return b == -1 ? negate(a) : a / b;
}

KRKAL_INLINE Int modulo(World& w, Int a, Int b, Site site) {
  if (KRKAL_UNLIKELY(b == 0)) failDivisionByZero(w, site);
  return b == -1 ? 0 : a % b;
}

// floor(value + 0.5), saturated; NaN gives 0.
inline Int toInt(double value) {
  const double shifted = value + 0.5;
  if (KRKAL_UNLIKELY(!(shifted > INT32_MIN && shifted < INT32_MAX))) {
    return shifted > 0 ? INT32_MAX : shifted < 0 ? INT32_MIN : 0;
  }
  const Int truncated = static_cast<Int>(shifted);
  return truncated - (truncated > shifted);
}

KRKAL_INLINE Int toInt(Int value) { return value; }
KRKAL_INLINE Char toChar(Int value) { return static_cast<Char>(value); }
KRKAL_INLINE Char toChar(double value) { return static_cast<Char>(toInt(value)); }
KRKAL_INLINE double toDouble(Int value) { return value; }

}  // namespace krkal

#endif  // KRKAL_NUMBERS_H_
