// What a --debug build adds for debuggers. Its code still works on Object* and Array*. Beside each
// such variable stands a view, which has the source's name and a type with members. Only a debugger
// ever reads one.
#ifndef KRKAL_DEBUG_H_
#define KRKAL_DEBUG_H_

#include "krkal/arrays.h"

#define KRKAL_VIEW(Type, name, variable) \
  Type& name = *static_cast<Type*>(static_cast<void*>(&(variable)))

namespace krkal {

template <typename T>
struct ArrayOf {
  struct Elements {
    T* data;
    std::size_t count;
  };
  static_assert(offsetof(Elements, data) == offsetof(Array, data));
  static_assert(offsetof(Elements, count) == offsetof(Array, count));

  Elements* array;
};

}  // namespace krkal

#endif  // KRKAL_DEBUG_H_
