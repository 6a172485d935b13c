#include "krkal/call_stack.h"

#include "krkal/calls.h"
#include "krkal/messages.h"

namespace krkal {

Word callOnStack(World& w, const CallSite& call, Object* receiver, Object* sender,
                 const Word* operands) {
  const NameRef selector = selectorOf(call, operands);
  if (selector == nullptr) return callByName(w, call, receiver, sender, operands, call.site);
  const Call running(w, call.site, *selector, receiver);
  if (call.target == Target::kNew) return newByName(w, call, sender, operands, call.site);
  return callByName(w, call, receiver, sender, operands, call.site);
}

void deliverOnStack(World& w, const Word* message) {
  const CallSite& call = callSiteOf(message);
  const NameRef selector = selectorOf(call, message + kFirstOperandWord);
  if (selector == nullptr) return deliverByName(w, message);
  const Call running(w, call.site, *selector, receiverOf(message), Call::kMessage);
  deliverByName(w, message);
}

}  // namespace krkal
