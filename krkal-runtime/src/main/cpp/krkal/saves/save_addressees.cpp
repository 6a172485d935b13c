#include "krkal/saves/save_addressees.h"

#include <algorithm>

#include "krkal/dispatch/call_plan.h"
#include "krkal/objects.h"

namespace krkal {

bool Takers::accept(const TypeInfo& argument) const {
  return std::any_of(types.begin(), types.end(), [&](const TypeInfo& type) {
    return Conversion::between(argument, type).kind != Conversion::kImpossible;
  });
}

// A member that is written out as an argument is an int, so only the parameter can tell.
NameRef Takers::enumerationOf(const TypeInfo& argument) const {
  if (argument.base != TypeInfo::kInt) return nullptr;
  for (const TypeInfo& type : types) {
    if (type.enumeration && type.dimensions == argument.dimensions) return type.enumeration;
  }
  return argument.enumeration;
}

const Addressees::Reception& Addressees::receptionOf(const Address& address, NameRef argument) {
  const Class* type = classAt(address);
  const auto [entry, isNew] = receptions_.try_emplace(
      {static_cast<Word>(address.target), box(type), box(address.selector), box(argument)});
  Reception& reception = entry->second;
  if (!isNew || type == nullptr) return reception;

  const bool creates = address.target == Target::kNew;
  const NameRef method = creates ? program_.constructor : address.selector;
  const Argument only{argument, {}, false};
  const CallSite call{nullptr, 1, address.target, method, {&only, argument ? 1u : 0u}, {}, {}};
  const Word operand = 0;
  const CallPlan plan(program_, call, *type, method, &operand);
  reception.isAnswered = creates || plan.kills || !plan.steps.empty();
  for (const CallPlan::Step& step : plan.steps) {
    for (std::size_t i = 0; i < step.bindings.size(); i++) {
      if (step.assigned[i]) reception.takers.types.push_back(step.body->parameters.items[i].type);
    }
  }
  return reception;
}

const Class* Addressees::classAt(const Address& address) const {
  const NameRef selector = address.selector;
  if (selector == nullptr) return nullptr;
  if (address.target == Target::kNew)
    return selector->kind == kClassKind ? static_cast<const Class*>(selector) : nullptr;
  if (address.target == Target::kStatic) return program_.statics;
  return lives(address.receiver) ? address.receiver->type : nullptr;
}

}  // namespace krkal
