// The natives that count and cancel waiting messages.
#include "krkal/calls.h"
#include "krkal/world/engine.h"

namespace krkal::natives {

Int countMessagesFrom(NativeCall call, Object* receiver, NameRef method, Object* from) {
  return static_cast<Int>(engineOf(call.world).mailroom.search.count({receiver, method, from}));
}

Int countMessages(NativeCall call, const Object* receiver, NameRef method) {
  return static_cast<Int>(engineOf(call.world).mailroom.search.count({receiver, method, nullptr}));
}

Int cancelMessagesFrom(NativeCall call, Object* receiver, NameRef method, Object* from) {
  return static_cast<Int>(engineOf(call.world).mailroom.search.cancel({receiver, method, from}));
}

Int cancelMessages(NativeCall call, const Object* receiver, NameRef method) {
  return static_cast<Int>(engineOf(call.world).mailroom.search.cancel({receiver, method, nullptr}));
}

}  // namespace krkal::natives
