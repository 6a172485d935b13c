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

#endif  // KRKAL_EXTERN_PRELUDE_H_
