// The generic operators of which the runtime has an optimised copy for each type of value.
#ifndef KRKAL_OPERATORS_H_
#define KRKAL_OPERATORS_H_

#include "krkal/arrays.h"
#include "krkal/joining.h"
#include "krkal/objects.h"
#include "krkal/sorting.h"

#define KRKAL_OPERATORS_FOR(prefix, T)                  \
  prefix T& VariableName<T>::operator()(Object*) const; \
  prefix Array* created<T>(World&, Array*&);            \
  prefix Array* orEmpty<T>(World&, Array*);             \
  prefix T& uncheckedElement<T>(Array*, std::size_t);   \
  prefix T& element<T>(World&, Array*, Int, Site);      \
  prefix T& elementIn<T>(World&, Array*&, Int, Site);   \
  prefix void addLast<T>(World&, Array*, T, Site);      \
  prefix Int indexOf<T>(const Array*, T);               \
  prefix T removeLast<T>(World&, Array*, Site);         \
  prefix T removeFirst<T>(World&, Array*, Site);

#define KRKAL_OPERATORS(prefix)        \
  KRKAL_OPERATORS_FOR(prefix, Int)     \
  KRKAL_OPERATORS_FOR(prefix, Char)    \
  KRKAL_OPERATORS_FOR(prefix, double)  \
  KRKAL_OPERATORS_FOR(prefix, NameRef) \
  KRKAL_OPERATORS_FOR(prefix, Object*) \
  KRKAL_OPERATORS_FOR(prefix, Array*)

namespace krkal {

#if defined(KRKAL_HOLDS_OPERATORS)
KRKAL_OPERATORS(template)
#elif defined(KRKAL_CALLS_OPERATORS)
KRKAL_OPERATORS(extern template)
#endif

}  // namespace krkal

#endif  // KRKAL_OPERATORS_H_
