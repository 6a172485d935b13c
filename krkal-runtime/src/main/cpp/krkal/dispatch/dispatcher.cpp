#include "krkal/dispatch/dispatcher.h"

#include "krkal/call_stack.h"
#include "krkal/dispatch/execution.h"
#include "krkal/memory/values.h"
#include "krkal/world/engine.h"

namespace krkal {
namespace {

bool isSafeMethod(NameRef name) {
  return name != nullptr && (name->kind == kSafeMethodKind || name->kind == kStaticSafeMethodKind);
}

bool isClass(NameRef name) { return name != nullptr && name->kind == kClassKind; }

KRKAL_NOINLINE void runEachGuarded(World& w, const PlanHead& plan, BodyCall& body,
                                   const Word* operands) {
  for (const PlainStep* step = plan.firstStep; step != plan.endOfSteps; step++)
    guarded(w, [&] { runPlainStep(w, plan, *step, body, operands); });
}

KRKAL_INLINE bool computesNames(const CallSite& call) {
  return call.selector == nullptr || call.operandCount != call.arguments.count;
}

KRKAL_INLINE void deliverByPlan(World& w, const Word* message) {
  const CallSite& call = callSiteOf(message);
  Object* const receiver = receiverOf(message);
  const Word* const operands = message + kFirstOperandWord;
  const PlanHead* plan = findShortCut(w, call, receiver, operands);
  if (KRKAL_UNLIKELY(plan == nullptr)) {
    engineOf(w).dispatcher.call(
        {call, receiver, senderOf(message), operands, call.site, Errors::kAbandonThatBodyOnly});
    return;
  }
  Frame frame;
  enter(w, frame, receiver);
  BodyCall body = startBodyCall(receiver, senderOf(message), call.site);
  if (KRKAL_UNLIKELY(plan->endOfSteps - plan->firstStep != 1)) {
    runEachGuarded(w, *plan, body, operands);
  } else {
    // With nothing to do after its one body, an error can abandon the whole message.
    runPlainStep(w, *plan, *plan->firstStep, body, operands);
  }
  leave(w, frame);
}

KRKAL_NOINLINE void deliverWithComputedNames(World& w, const Word* message) {
  deliverByPlan(w, message);
}

KRKAL_NOINLINE Word newByPlan(World& w, const CallSite& call, Object* sender, const Word* operands,
                              Site site) {
  const NameRef className = selectorOf(call, operands);
  if (KRKAL_UNLIKELY(!isClass(className)))
    return callWithoutShortCut(w, call, nullptr, sender, operands, site);
  const Class& type = static_cast<const Class&>(*className);
  const PlanHead* plan = findPlan(w, call, type, engineOf(w).program.constructor, operands);
  if (KRKAL_UNLIKELY(plan == nullptr || !plan->hasShortCut))
    return callWithoutShortCut(w, call, nullptr, sender, operands, site);
  Object* const object = newObject(deeper(w, site), type, type.size);
  Frame frame;
  enter(w, frame, object);
  if (type.initialisers.count > 0) initialise(w, object);
  runPlainPlan(w, *plan, object, sender, operands, site);
  leave(w, frame);
  return box(object);
}

constexpr CallSite kPlainCall{nullptr, 1, Target::kObject, nullptr, {}, kVoidType, {}};
constexpr CallSite kPlainStaticCall{nullptr, 1, Target::kStatic, nullptr, {}, kVoidType, {}};

}  // namespace

Dispatcher::Dispatcher(World& w, const Program& program) : w_(w), program_(program) {
  makeSlots(kFirstSlots);
}

Dispatcher::~Dispatcher() = default;

KRKAL_INLINE const CallPlan& Dispatcher::planFor(const CallSite& call, const Class& type,
                                                 NameRef method, const Word* operands) {
  const PlanHead* plan = findPlan(w_, call, type, method, operands);
  return plan ? static_cast<const CallPlan&>(*plan) : makePlan(call, type, method, operands);
}

const CallPlan& Dispatcher::makePlan(const CallSite& call, const Class& type, NameRef method,
                                     const Word* operands) {
  if (plans_.size() >= slots_.size() / kSlotsPerPlan) makeSlots(2 * slots_.size());
  plans_.push_back({hashOfCall(call, type, method, operands),
                    std::make_unique<CallPlan>(program_, call, type, method, operands)});
  takeSlot(plans_.back());
  return *plans_.back().plan;
}

void Dispatcher::makeSlots(std::size_t count) {
  std::vector<const PlanHead*>(count).swap(slots_);
  w_.planSlots = slots_.data();
  w_.planSlotMask = count - 1;
  for (const Kept& kept : plans_) takeSlot(kept);
}

void Dispatcher::takeSlot(const Kept& kept) {
  std::size_t i = kept.hash;
  while (slots_[i & w_.planSlotMask] != nullptr) i++;
  slots_[i & w_.planSlotMask] = kept.plan.get();
}

KRKAL_NOINLINE Word Dispatcher::call(const Request& request) {
  deeper(w_, request.site);
  const NameRef selector = selectorOf(request.call, request.operands);
  if (request.call.target == Target::kNew) return construct(request, selector);
  const Object* answering = request.call.target == Target::kStatic ? w_.statics : request.receiver;
  if (KRKAL_UNLIKELY(answering == nullptr || !isSafeMethod(selector)))
    return refuse(request, selector);
  const CallPlan& plan = planFor(request.call, *answering->type, selector, request.operands);
  Frame frame;
  enter(w_, frame, request.receiver);
  const Word result = execute(w_, request, plan, request.receiver);
  if (KRKAL_UNLIKELY(plan.kills)) die(w_, request.receiver, request.site);
  leave(w_, frame);
  return result;
}

Word Dispatcher::construct(const Request& request, NameRef className) {
  if (!isClass(className)) return refuse(request, className);
  const Class& type = static_cast<const Class&>(*className);
  Object* object = allocateObject(w_, type);
  Frame frame;
  enter(w_, frame, object);
  if (type.initialisers.count > 0) initialise(w_, object);
  const CallPlan& plan = planFor(request.call, type, program_.constructor, request.operands);
  execute(w_, request, plan, object);
  leave(w_, frame);
  return box(object);
}

Word Dispatcher::refuse(const Request& request, NameRef selector) {
  if (request.call.target == Target::kNew) {
    reportNotAClass(w_, selector, request.site);
  } else if (request.call.target == Target::kObject && request.receiver == nullptr) {
    reportNullReceiver(w_, selector, request.site);
  } else {
    reportNotAMethod(w_, selector, request.site);
  }
  forEachArgument(request.call, request.operands,
                  [](NameRef, const Argument& argument, const Word* value) {
                    if (argument.isRet) store(unbox<void*>(*value), storageOf(argument.type), 0);
                  });
  return 0;
}

void Dispatcher::notify(Object* receiver, NameRef method, Object* sender, Site site,
                        Errors errors) {
  const Word operand = box(method);
  const bool isStatic = receiver == w_.statics;
  const Call running(w_, site, *method, isStatic ? nullptr : receiver);
  call({isStatic ? kPlainStaticCall : kPlainCall, isStatic ? nullptr : receiver, sender, &operand,
        site, errors});
}

Word callWithoutShortCut(World& w, const CallSite& call, Object* receiver, Object* sender,
                         const Word* operands, Site site) {
  return engineOf(w).dispatcher.call({call, receiver, sender, operands, site, Errors::kPropagate});
}

Word callByName(World& w, const CallSite& call, Object* receiver, Object* sender,
                const Word* operands, Site site) {
  return callByPlan(w, call, receiver, sender, operands, site);
}

Word newByName(World& w, const CallSite& call, Object* sender, const Word* operands, Site site) {
  const NameRef className = selectorOf(call, operands);
  if (isClass(className) && call.arguments.count == 0) {
    const Class& type = static_cast<const Class&>(*className);
    if (!type.hasConstructor && type.initialisers.count == 0)
      return box(newObject(w, type, type.size));
  }
  return newByPlan(w, call, sender, operands, site);
}

// Nearly every message computes no name, and this copy is optimised for that.
void deliverByName(World& w, const Word* message) {
  const CallSite& call = callSiteOf(message);
  if (KRKAL_UNLIKELY(computesNames(call))) return deliverWithComputedNames(w, message);
  deliverByPlan(w, message);
}

}  // namespace krkal
