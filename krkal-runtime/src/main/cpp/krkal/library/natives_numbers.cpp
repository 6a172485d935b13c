// The natives of @Math, and those of @Text for numbers. natives_inline.h has the shortest.
#include <algorithm>
#include <cmath>

#include "krkal/calls.h"
#include "krkal/natives_inline.h"
#include "krkal/text/decimal.h"
#include "krkal/text/text.h"
#include "krkal/world/engine.h"

namespace krkal::natives {

double exp(double x) { return std::exp(x); }
double log(double x) { return std::log(x); }
double sin(double x) { return std::sin(x); }
double cos(double x) { return std::cos(x); }
double tan(double x) { return std::tan(x); }
double asin(double x) { return std::asin(x); }
double acos(double x) { return std::acos(x); }
double atan(double x) { return std::atan(x); }
double pow(double x, double y) { return y == 2 ? x * x : std::pow(x, y); }
double atan2(double y, double x) { return std::atan2(y, x); }

Int random(NativeCall call, Int most) {
  return static_cast<Int>(engineOf(call.world).dice.upTo(static_cast<std::uint32_t>(most)));
}

Int parseDouble(NativeCall, const Array* text, double& value) {
  const std::string digits = toUtf8(text);
  value = 0;
  // strtod would also take spaces, hex, "inf" and "nan".
  if (digits.find_first_not_of("0123456789+-.eE") != std::string::npos) return 0;
  double parsed = 0;
  if (!readDouble(digits, parsed) || !std::isfinite(parsed)) return 0;
  value = parsed;
  return 1;
}

Array* formatFixed(NativeCall call, double value, Int decimals) {
  constexpr Int kMostDecimals = 100;
  return fromUtf8(call.world, formatDouble("%.*f", std::clamp(decimals, 0, kMostDecimals), value));
}

}  // namespace krkal::natives
