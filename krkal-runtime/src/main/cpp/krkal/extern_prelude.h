// Stands between generated code and a user's extern bodies, which follow it at global scope. So the
// user's headers cannot disturb the one, and no name of the runtime can reach the others.
#ifndef KRKAL_EXTERN_PRELUDE_H_
#define KRKAL_EXTERN_PRELUDE_H_

// An extern body is inside a function and cannot include headers, so it is given the C library.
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

#include "krkal/extern.h"

// The headers that were added to the build.
#define KRKAL_ADDED_HEADERS "../../krkal-added/krkal-headers.inc"
#if __has_include(KRKAL_ADDED_HEADERS)
#include KRKAL_ADDED_HEADERS
#endif

// A documented spelling hides a macro of its name, as it does any other declaration.
#undef ArrPtr
#undef CKerContext
#undef CKerMain
#undef CKerName
#undef CKerServices
#undef KString
#undef KerMain
#undef NamePtr
#undef OPointer
#undef ctx
#undef krkal
#undef thisO

// Opens each body.
#define KRKAL_USE_EXTERN_SPELLINGS                                                   \
  using ::krkal::ArrPtr, ::krkal::CKerContext, ::krkal::CKerMain, ::krkal::CKerName, \
      ::krkal::CKerServices, ::krkal::KString, ::krkal::NamePtr, ::krkal::OPointer,  \
      ::krkal::KernelFreeArray, ::krkal::SAFE_DELETE_ARRAY, ::krkal::UnicodeToAnsi

#endif  // KRKAL_EXTERN_PRELUDE_H_
