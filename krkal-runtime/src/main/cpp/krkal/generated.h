// The one header that generated code includes. It brings in no heavy standard header, because
// parsing those would be most of the time that a build takes.
#ifndef KRKAL_GENERATED_H_
#define KRKAL_GENERATED_H_

#include "krkal/arrays.h"
#include "krkal/calls.h"
#include "krkal/messages.h"
#include "krkal/numbers.h"
#include "krkal/objects.h"

// Generated code mirrors its source, in which all of these are legal.
#if defined(__clang__)
#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang diagnostic ignored "-Wself-assign"
#pragma clang diagnostic ignored "-Wconstant-logical-operand"
#elif defined(__GNUC__)
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored \
    "-Wdangling-pointer"  // recover() drops the frames that an error skips
#endif
#if defined(__GNUC__)
#pragma GCC diagnostic ignored "-Waddress"
#pragma GCC diagnostic ignored "-Wimplicit-fallthrough"
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#pragma GCC diagnostic ignored "-Wtautological-compare"
#pragma GCC diagnostic ignored "-Wunused-but-set-parameter"
#pragma GCC diagnostic ignored "-Wunused-but-set-variable"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-variable"
#endif

#endif  // KRKAL_GENERATED_H_
