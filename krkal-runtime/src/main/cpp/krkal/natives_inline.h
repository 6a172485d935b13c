// The natives that are an instruction or two, and so are worth inlining into optimised code.
#ifndef KRKAL_NATIVES_INLINE_H_
#define KRKAL_NATIVES_INLINE_H_

#include "krkal/base.h"

#if defined(__GNUC__)
#define KRKAL_MATH(function) __builtin_##function
#else
#include <cmath>  // slow to read, so only for compilers that need it
#define KRKAL_MATH(function) std::function
#endif

namespace krkal::natives {

// These have exact results. A function like sin does not belong here: the C++ compiler would work
// it out for a constant, and might round otherwise than the running program does.
KRKAL_CONST KRKAL_SHARED inline double sqrt(double x) { return KRKAL_MATH(sqrt)(x); }
KRKAL_CONST KRKAL_SHARED inline double floor(double x) { return KRKAL_MATH(floor)(x); }
KRKAL_CONST KRKAL_SHARED inline double ceil(double x) { return KRKAL_MATH(ceil)(x); }
KRKAL_CONST KRKAL_SHARED inline double fabs(double x) { return KRKAL_MATH(fabs)(x); }

}  // namespace krkal::natives

#undef KRKAL_MATH

#endif  // KRKAL_NATIVES_INLINE_H_
