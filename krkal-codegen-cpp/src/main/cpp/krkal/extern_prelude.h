// An extern body is inside a function and cannot include headers, so it is given the C library.
#ifndef KRKAL_EXTERN_PRELUDE_H_
#define KRKAL_EXTERN_PRELUDE_H_

#include <ctype.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <wchar.h>

#include <algorithm>
#include <string>
#include <vector>

#include "krkal/library.h"

// The headers that were added to the build.
#define KRKAL_ADDED_HEADERS "../../krkal-added/krkal-headers.inc"
#if __has_include(KRKAL_ADDED_HEADERS)
#include KRKAL_ADDED_HEADERS
#endif

#endif  // KRKAL_EXTERN_PRELUDE_H_
