// The natives that count and cancel waiting messages.
#include "krkal/calls.h"
#include "krkal/world/engine.h"

namespace krkal::natives {
namespace {

// Gives `action` each waiting message that matches, and counts them.
template <typename Action>
Int forEachMatch(World& w, const Object* receiver, NameRef method, const Object* from,
                 Action action) {
  Int count = 0;
  engineOf(w).mailroom.forEachPending([&](Word* message) {
    const CallSite& call = callSiteOf(message);
    const bool isDeliverable =
        receiverOf(message) ? lives(receiverOf(message)) : call.target != Target::kObject;
    const bool hasMethod =
        method == nullptr || isAtOrBelow(w, selectorOf(call, message + kFirstOperandWord), method);
    const bool hasReceiver = receiver == nullptr || receiverOf(message) == receiver;
    const bool hasSender = from == nullptr || senderOf(message) == from;
    if (isDeliverable && hasMethod && hasReceiver && hasSender) {
      action(message);
      count++;
    }
  });
  return count;
}

// A message is cancelled by readdressing it to a dead object, which delivery already tests for.
Int cancelMatches(World& w, const Object* receiver, NameRef method, const Object* from) {
  Engine& engine = engineOf(w);
  Object* nobody = allocateObject(engine, *engine.program.object);
  nobody->state |= kDead;
  const Int count = forEachMatch(engine, receiver, method, from,
                                 [&](Word* message) { message[kReceiverWord] = box(nobody); });
  if (count > 0) engine.mailroom.dropUndeliverable();
  return count;
}

}  // namespace

Int countMessages(NativeCall call, const Object* receiver, NameRef method) {
  return forEachMatch(call.world, receiver, method, nullptr, [](Word*) {});
}

Int countMessagesFrom(NativeCall call, Object* receiver, NameRef method, Object* from) {
  return forEachMatch(call.world, receiver, method, from, [](Word*) {});
}

Int cancelMessages(NativeCall call, const Object* receiver, NameRef method) {
  return cancelMatches(call.world, receiver, method, nullptr);
}

Int cancelMessagesFrom(NativeCall call, Object* receiver, NameRef method, Object* from) {
  return cancelMatches(call.world, receiver, method, from);
}

}  // namespace krkal::natives
