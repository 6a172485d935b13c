// The calls that are running, which a run-time error lists. A --release build keeps none.
#ifndef KRKAL_CALL_STACK_H_
#define KRKAL_CALL_STACK_H_

#include "krkal/metadata.h"
#include "krkal/world.h"

namespace krkal {

// One call, for as long as it runs.
struct Call {
  enum Kind : std::uint8_t { kAtOnce, kMessage };

  KRKAL_INLINE Call(World& w, Site from, const Name& callee, const Object* self = nullptr,
                    Kind how = kAtOnce)
      : world(w), outer(w.call), site(from), selector(callee), receiver(self), kind(how) {
    w.call = this;
  }
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;
  KRKAL_INLINE ~Call() { world.call = outer; }

  World& world;
  const Call* const outer;
  const Site site;       // the line that called, or sent the message
  const Name& selector;  // the method, or the class being made
  const Object* const receiver;
  const Kind kind;
};

// callByName and deliverByName, with a Call around them.
Word callOnStack(World& w, const CallSite& call, Object* receiver, Object* sender,
                 const Word* operands);
void deliverOnStack(World& w, const Word* message);

// Makes a call by the general path, from the line of its call site.
template <typename... Operands>
KRKAL_GENERIC_OPERATOR Word callAt(World& w, const CallSite& call, Object* receiver, Object* sender,
                                   Operands... operands) {
  const Word words[] = {box(operands)..., 0};
  return callOnStack(w, call, receiver, sender, words);
}

template <typename... Operands>
KRKAL_GENERIC_OPERATOR Object* create(World& w, const CallSite& call, Object* sender,
                                      Operands... operands) {
  const Word words[] = {box(operands)..., 0};
  return unbox<Object*>(callOnStack(w, call, nullptr, sender, words));
}

// A short way to write the call site of a message or of `new`, if all its names are constants.
template <Target kTarget, std::size_t kCount>
struct FixedSite : CallSite {
  static constexpr std::size_t kRoom = kCount > 0 ? kCount : 1;

  constexpr FixedSite(const Name& callee, Site from, const Argument (&given)[kRoom] = {})
      : CallSite{deliverOnStack, kCount, kTarget, &callee, {own, kCount}, kVoidType, from} {
    for (std::size_t i = 0; i < kCount; i++) own[i] = given[i];
  }

  Argument own[kRoom] = {};
};

template <std::size_t kCount>
using Message = FixedSite<Target::kObject, kCount>;
template <std::size_t kCount>
using StaticMessage = FixedSite<Target::kStatic, kCount>;
template <std::size_t kCount>
using Creation = FixedSite<Target::kNew, kCount>;

}  // namespace krkal

#endif  // KRKAL_CALL_STACK_H_
