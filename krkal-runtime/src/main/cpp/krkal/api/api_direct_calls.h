// A host's calls of direct methods, whose arguments go by position.
#ifndef KRKAL_API_API_DIRECT_CALLS_H_
#define KRKAL_API_API_DIRECT_CALLS_H_

#include "krkal/api/api.h"

namespace krkal::api {

inline bool isDirectMethod(NameRef name) {
  return name->kind == kDirectMethodKind || name->kind == kStaticDirectMethodKind;
}

// Gives the result. `receiver` is null if, and only if, the method is static.
krkal_value callDirect(krkal_world& world, Object* receiver, NameRef method,
                       krkal_argument* arguments, std::size_t count);

}  // namespace krkal::api

#endif  // KRKAL_API_API_DIRECT_CALLS_H_
