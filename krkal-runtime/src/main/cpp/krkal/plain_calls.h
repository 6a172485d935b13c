// The short cut of the general path: finding the plan of a call, and running one that is plain.
// The runtime makes the plans. Optimised code inlines the rest, where its call site is a constant.
#ifndef KRKAL_PLAIN_CALLS_H_
#define KRKAL_PLAIN_CALLS_H_

#include "krkal/calls.h"
#include "krkal/objects.h"

namespace krkal {

inline constexpr std::uint32_t kNotInARow = UINT32_MAX;

// One body of a plain plan.
struct PlainStep {
  Erased function;
  decltype(Body::adaptor) adaptor;
  const bool* assigned;
  std::uint32_t firstOperand;  // if the body takes a row of operands as they are

  // Since a + b is (a | b) + (a & b), these two choose among all the ways to combine results.
  Word orMask;
  Word andMask;
};

// The part of a CallPlan that the short cut reads. A plan is plain if nothing goes back to the
// caller but results that need no conversion.
struct PlanHead {
  const CallSite* call;
  const Class* type;
  NameRef method;
  const NameRef* computedNames = nullptr;  // of arguments
  const PlainStep* firstStep = nullptr;
  const PlainStep* endOfSteps = nullptr;
  bool hasShortCut = false;  // it is plain, and does not kill
};

template <typename Visit>
KRKAL_INLINE void forEachComputedName(const CallSite& call, const Word* operands, Visit visit) {
  const std::uint32_t first = call.selector == nullptr ? 1 : 0;
  if (call.operandCount == first + call.arguments.count) return;
  const Word* operand = operands + first;
  for (std::uint32_t i = 0; i < call.arguments.count; i++, operand++) {
    if (call.arguments.items[i].name == nullptr) visit(unbox<NameRef>(*operand++));
  }
}

KRKAL_INLINE std::size_t hashOfCall(const CallSite& call, const Class& type, NameRef method,
                                    const Word* operands) {
  Word mixed = box(&call) + 3 * box(method) + 5 * box(&type);
  forEachComputedName(call, operands, [&](NameRef name) { mixed = 9 * mixed + box(name); });
  constexpr Word kGoldenRatio = 0x9E3779B97F4A7C15;
  return static_cast<std::size_t>(mixed * kGoldenRatio >> 32);
}

// Null if no such plan has been made.
KRKAL_INLINE const PlanHead* findPlan(const World& w, const CallSite& call, const Class& type,
                                      NameRef method, const Word* operands) {
  for (std::size_t i = hashOfCall(call, type, method, operands);; i++) {
    const PlanHead* plan = w.planSlots[i & w.planSlotMask];
    if (KRKAL_UNLIKELY(plan == nullptr)) return nullptr;
    if (KRKAL_UNLIKELY(plan->call != &call || plan->type != &type || plan->method != method))
      continue;
    const NameRef* planned = plan->computedNames;
    bool differs = false;
    forEachComputedName(call, operands, [&](NameRef name) { differs |= name != *planned++; });
    if (!KRKAL_UNLIKELY(differs)) return plan;
  }
}

// Null unless a call of a method has a plan with a short cut, which no mistaken call has.
KRKAL_INLINE const PlanHead* findShortCut(const World& w, const CallSite& call,
                                          const Object* receiver, const Word* operands) {
  const Object* answering = call.target == Target::kStatic ? w.statics : receiver;
  if (KRKAL_UNLIKELY(answering == nullptr)) return nullptr;
  const PlanHead* plan = findPlan(w, call, *answering->type, selectorOf(call, operands), operands);
  return KRKAL_UNLIKELY(plan == nullptr || !plan->hasShortCut) ? nullptr : plan;
}

// Runs a body whose arguments must first be gathered or converted.
Word gatherAndRun(World& w, const PlanHead& plan, const PlainStep& step, BodyCall& body,
                  const Word* operands);

// `body` has what is the same for all steps.
KRKAL_INLINE Word runPlainStep(World& w, const PlanHead& plan, const PlainStep& step,
                               BodyCall& body, const Word* operands) {
  body.function = step.function;
  body.assigned = step.assigned;
  if (KRKAL_UNLIKELY(step.firstOperand == kNotInARow))
    return gatherAndRun(w, plan, step, body, operands);
  // Such a body has no ret parameter, so it only reads the operands.
  body.arguments = const_cast<Word*>(operands) + step.firstOperand;
  return step.adaptor(w, body);
}

KRKAL_INLINE BodyCall startBodyCall(Object* self, Object* sender, Site site) {
  BodyCall body;
  body.self = self;
  body.sender = sender;
  body.site = site;
  return body;
}

// A sum of ints may carry into the upper half of the result, which unbox drops.
KRKAL_INLINE Word runPlainPlan(World& w, const PlanHead& plan, Object* self, Object* sender,
                               const Word* operands, Site site) {
  BodyCall body = startBodyCall(self, sender, site);
  Word result = 0;
  for (const PlainStep* step = plan.firstStep; step != plan.endOfSteps; step++) {
    const Word value = runPlainStep(w, plan, *step, body, operands);
    result = ((result | value) & step->orMask) + (result & value & step->andMask);
  }
  return result;
}

// callByName, for a call that has no short cut or no plan yet.
Word callWithoutShortCut(World& w, const CallSite& call, Object* receiver, Object* sender,
                         const Word* operands, Site site);

// What callByName does.
KRKAL_INLINE Word callByPlan(World& w, const CallSite& call, Object* receiver, Object* sender,
                             const Word* operands, Site site) {
  const PlanHead* plan = findShortCut(w, call, receiver, operands);
  if (KRKAL_UNLIKELY(plan == nullptr))
    return callWithoutShortCut(w, call, receiver, sender, operands, site);
  Frame frame;
  enter(deeper(w, site), frame, receiver);
  const Word result = runPlainPlan(w, *plan, receiver, sender, operands, site);
  leave(w, frame);
  return result;
}

// callWith, with the short cut inlined.
template <typename... Operands>
KRKAL_INLINE Word callInline(World& w, const CallSite& call, Site site, Object* receiver,
                             Object* sender, Operands... operands) {
  const Word words[] = {box(operands)...};
  return callByPlan(w, call, receiver, sender, words, site);
}

}  // namespace krkal

#endif  // KRKAL_PLAIN_CALLS_H_
