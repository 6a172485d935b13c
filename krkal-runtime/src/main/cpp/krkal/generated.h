// The one header that generated code includes. It brings in no heavy standard header, because
// parsing those would be most of the time that a build takes.
//
// How to read generated code. After its prefix, an identifier has the words of the Krkal C source,
// or a hash of what it stands for. Namesakes get a number, as in m2_.
//
//   m_        a method's body                  n_        a name or class
//   u_        the same, without its frame      table_    what a source file declares
//   i_        an initialiser or data block     site_     a message, or a call by name
//   v_        gives an object's variable       o_        a variable's offsets by class
//   l_        a local or parameter             in_       the key of a source file
//   call_     makes a safe call                new_      makes an object
//   deliver_  delivers a message               guess_    tries the likely methods of a call by name
//   adapt_    unpacks a call by name           make_     makes a default or an attribute's value
//   constant_ makes a constant array           _KS       an extern body, and what it refers to
//
// Only optimised code knows offsets: other code reaches a variable by its name, as n_x(self).
// c_ and s_ are the structs through which a debugger sees objects and static variables.
// AT(12) is line 12 of the source file that the code comes from.
// In --release a loop may have two copies. The first reads ahead what cannot change, into constants
// such as view2, and jumps to the plain one if any check that it leaves out could fail.
// w is the world, self is `this`, and at and caller are the line to blame for an error. a0, a1 are
// a call's arguments, and t1, t2 keep operands in Krkal C's order, left to right. Other prefixes,
// such as parents_, name the field that a list is for; tables.h and metadata.h declare them.
#ifndef KRKAL_GENERATED_H_
#define KRKAL_GENERATED_H_

#include "krkal/arrays.h"
#include "krkal/call_stack.h"
#include "krkal/calls.h"
#include "krkal/joining.h"
#include "krkal/messages.h"
#include "krkal/natives_inline.h"
#include "krkal/numbers.h"
#include "krkal/objects.h"
#include "krkal/operators.h"
#include "krkal/sorting.h"
#include "krkal/tables.h"
#include "krkal/views.h"

// Starts a body or a `new` in a --release build. GCC inlines little that is not declared inline,
// and the tables in other files still need the function.
#if defined(__GNUC__) && !defined(__clang__)
#define KRKAL_HOT inline __attribute__((used))
#else
#define KRKAL_HOT
#endif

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
