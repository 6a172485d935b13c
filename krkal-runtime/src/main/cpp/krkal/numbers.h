// Arithmetic as Krkal C defines it, where that of C++ would be undefined or different.
#ifndef KRKAL_NUMBERS_H_
#define KRKAL_NUMBERS_H_

#include "krkal/errors.h"

namespace krkal {

using Unsigned = std::uint32_t;

KRKAL_OPERATOR Int add(Int a, Int b) { return static_cast<Int>(Unsigned(a) + Unsigned(b)); }
KRKAL_OPERATOR Int subtract(Int a, Int b) { return static_cast<Int>(Unsigned(a) - Unsigned(b)); }
KRKAL_OPERATOR Int multiply(Int a, Int b) { return static_cast<Int>(Unsigned(a) * Unsigned(b)); }
KRKAL_OPERATOR Int negate(Int a) { return static_cast<Int>(0 - Unsigned(a)); }
KRKAL_OPERATOR Int shiftLeft(Int a, Int count) {
  return static_cast<Int>(Unsigned(a) << (count & 31));
}
KRKAL_OPERATOR Int shiftRight(Int a, Int count) { return a >> (count & 31); }

KRKAL_OPERATOR Int divide(World& w, Int a, Int b, Site site) {
  if (KRKAL_UNLIKELY(b == 0)) failDivisionByZero(w, site);
  return b == -1 ? negate(a) : a / b;
}

KRKAL_OPERATOR Int modulo(World& w, Int a, Int b, Site site) {
  if (KRKAL_UNLIKELY(b == 0)) failDivisionByZero(w, site);
  return b == -1 ? 0 : a % b;
}

// floor(value + 0.5), saturated; NaN gives 0.
KRKAL_SHARED inline Int toInt(double value) {
  const double shifted = value + 0.5;
  if (KRKAL_UNLIKELY(!(shifted > INT32_MIN && shifted < INT32_MAX))) {
    return shifted > 0 ? INT32_MAX : shifted < 0 ? INT32_MIN : 0;
  }
  const Int truncated = static_cast<Int>(shifted);
  return truncated - (truncated > shifted);
}

KRKAL_OPERATOR Int toInt(Int value) { return value; }
KRKAL_OPERATOR Char toChar(Int value) { return static_cast<Char>(value); }
KRKAL_OPERATOR Char toChar(double value) { return static_cast<Char>(toInt(value)); }
KRKAL_OPERATOR double toDouble(Int value) { return value; }

}  // namespace krkal

#endif  // KRKAL_NUMBERS_H_
