#include "krkal/dispatch/dispatcher.h"

#include "krkal/call_stack.h"
#include "krkal/dispatch/call_plan.h"
#include "krkal/memory/values.h"
#include "krkal/numbers.h"
#include "krkal/world/engine.h"

namespace krkal {
namespace {

using Request = Dispatcher::Request;

// The value that goes back to the caller, as a method's result or through a ret argument.
class Result {
 public:
  void add(World& w, Word value, const Conversion& conversion, Combiner combiner, NameRef source,
           const TypeInfo& given, const TypeInfo& wanted, Site site) {
    if (conversion.kind == Conversion::kImpossible) reportBadResult(w, source, site);
    const Word converted = conversion.apply(value);
    if (!isSet_) {
      value_ = converted;
      isSet_ = true;
    } else if (combiner == Combiner::kNone || given.base == TypeInfo::kDouble) {
      reportManyResults(w, source, site);
    } else if (conversion.kind != Conversion::kImpossible) {
      combine(converted, combiner, wanted);
    }
  }

  Word finish(World& w, Combiner combiner, NameRef source, const TypeInfo& wanted,
              Site site) const {
    if (isSet_) return value_;
    if (combiner == Combiner::kNone) reportNoResult(w, source, site);
    return combiner == Combiner::kAnd ? Conversion::between(kIntType, wanted).apply(box(Int{-1}))
                                      : 0;
  }

 private:
  void combine(Word value, Combiner combiner, const TypeInfo& wanted) {
    const Conversion asInt = Conversion::between(wanted, kIntType);
    const Int a = unbox<Int>(asInt.apply(value_));
    const Int b = unbox<Int>(asInt.apply(value));
    const Int both = combiner == Combiner::kAdd  ? krkal::add(a, b)
                     : combiner == Combiner::kOr ? a | b
                                                 : a & b;
    value_ = Conversion::between(kIntType, wanted).apply(box(both));
  }

  Word value_ = 0;
  bool isSet_ = false;
};

// One call, made by its plan.
class Execution {
 public:
  Execution(World& w, const Request& request, const CallPlan& plan, Object* self)
      : w_(w), request_(request), plan_(plan), self_(self) {}

  Word run() {
    if (KRKAL_UNLIKELY(plan_.hasRetArguments)) return runWithRetArguments();
    runSteps();
    return finishResult();
  }

 private:
  static constexpr std::size_t kUsualParameters = 16;

  // Every body gets the value that a ret argument had at the call.
  struct Returned {
    Word original;
    Result result;
  };

  Word runWithRetArguments() {
    std::vector<Returned> returned(plan_.inputs.size());
    const Collector::Locals locals(engineOf(w_).collector, returned);
    returned_ = returned.data();
    forEachRetArgument([&](const CallPlan::Input& input, void* variable, Returned& state) {
      state.original = load(variable, storageOf(input.argument->type));
    });
    runSteps();
    forEachRetArgument([&](const CallPlan::Input& input, void* variable, Returned& state) {
      const TypeInfo& type = input.argument->type;
      store(variable, storageOf(type),
            state.result.finish(w_, Combiner::kNone, input.name, type, request_.site));
    });
    returned_ = nullptr;
    return finishResult();
  }

  template <typename Visit>
  void forEachRetArgument(Visit visit) {
    for (std::size_t i = 0; i < plan_.inputs.size(); i++) {
      const CallPlan::Input& input = plan_.inputs[i];
      if (input.argument->isRet)
        visit(input, unbox<void*>(request_.operands[input.operand]), returned_[i]);
    }
  }

  KRKAL_INLINE void runSteps() {
    for (const CallPlan::Step& step : plan_.steps) {
      if (KRKAL_UNLIKELY(request_.errors != Errors::kPropagate ||
                         step.body->parameters.count > kUsualParameters)) {
        runUnusualStep(step);
      } else {
        Word arguments[kUsualParameters];
        runStep(step, arguments);
      }
    }
  }

  void runUnusualStep(const CallPlan::Step& step) {
    Word usual[kUsualParameters];
    std::vector<Word> many(step.bindings.size() > kUsualParameters ? step.bindings.size() : 0);
    const Collector::Locals locals(engineOf(w_).collector, many);
    auto body = [&] { runStep(step, many.empty() ? usual : many.data()); };
    request_.errors == Errors::kPropagate ? body() : guarded(w_, body);
  }

  KRKAL_INLINE void runStep(const CallPlan::Step& step, Word* arguments) {
    const Body& body = *step.body;
    for (std::size_t i = 0; i < body.parameters.count; i++) {
      const CallPlan::Binding& binding = step.bindings[i];
      arguments[i] = binding.isPlainCopy ? request_.operands[binding.operand]
                                         : argumentFor(binding, body.parameters.items[i]);
    }
    const Word value = body.adaptor(
        w_, {body.function, self_, request_.sender, request_.site, arguments, step.assigned.get()});
    if (KRKAL_UNLIKELY(returned_ != nullptr)) takeRetParameters(step, arguments);
    if (step.givesResult) {
      result_.add(w_, value, step.result, step.combiner, plan_.method, *body.method->type,
                  request_.call.result, request_.site);
    }
  }

  Word argumentFor(const CallPlan::Binding& binding, const Parameter& parameter) {
    if (binding.input == CallPlan::kNoArgument)
      return parameter.makeDefault ? parameter.makeDefault(w_) : 0;
    if (binding.inwards.kind == Conversion::kImpossible)
      reportBadArgument(w_, parameter.name, request_.site);
    if (binding.duplicates > 0) reportDuplicateArgument(w_, parameter.name, request_.site);
    const bool isRet = plan_.inputs[binding.input].argument->isRet;
    return binding.inwards.apply(isRet ? returned_[binding.input].original
                                       : request_.operands[binding.operand]);
  }

  void takeRetParameters(const CallPlan::Step& step, const Word* arguments) {
    for (std::size_t i = 0; i < step.bindings.size(); i++) {
      const CallPlan::Binding& binding = step.bindings[i];
      const Parameter& parameter = step.body->parameters.items[i];
      if (!parameter.isRet || binding.input == CallPlan::kNoArgument) continue;
      const CallPlan::Input& input = plan_.inputs[binding.input];
      if (input.argument->isRet) {
        returned_[binding.input].result.add(w_, arguments[i], binding.outwards, parameter.combiner,
                                            input.name, parameter.type, input.argument->type,
                                            request_.site);
      }
    }
  }

  Word finishResult() const {
    const TypeInfo& wanted = request_.call.result;
    if (wanted.base == TypeInfo::kVoid || request_.call.target == Target::kNew) return 0;
    return result_.finish(w_, plan_.method->combiner, plan_.method, wanted, request_.site);
  }

  World& w_;
  const Request& request_;
  const CallPlan& plan_;
  Object* self_;
  Result result_;
  Returned* returned_ = nullptr;
};

// The body has no ret parameter, so it only reads the operands.
KRKAL_INLINE Word runPlain(World& w, const CallPlan& plan, Object* self, Object* sender,
                           const Word* operands, Site site) {
  const CallPlan::Step& step = plan.steps[0];
  Word* const arguments = const_cast<Word*>(operands) + plan.firstOperand();
  const Word result = step.body->adaptor(
      w, {step.body->function, self, sender, site, arguments, step.assigned.get()});
  return step.givesResult ? result : 0;
}

KRKAL_INLINE Word execute(World& w, const Request& request, const CallPlan& plan, Object* self) {
  return plan.isPlain && request.errors == Errors::kPropagate
             ? runPlain(w, plan, self, request.sender, request.operands, request.site)
             : Execution(w, request, plan, self).run();
}

KRKAL_INLINE std::size_t hashOf(const CallSite& call, const Class& type, NameRef method) {
  return static_cast<std::size_t>(box(&call) ^ box(method)) / alignof(Name) + type.key;
}

KRKAL_INLINE bool isFor(const CallPlan& plan, const CallSite& call, const Class& type,
                        NameRef method) {
  return plan.call == &call && plan.type == &type && plan.method == method;
}

bool isSafeMethod(NameRef name) {
  return name != nullptr && (name->kind == kSafeMethodKind || name->kind == kStaticSafeMethodKind);
}

constexpr CallSite kPlainCall{nullptr, 1, Target::kObject, nullptr, {}, kVoidType, {}};
constexpr CallSite kPlainStaticCall{nullptr, 1, Target::kStatic, nullptr, {}, kVoidType, {}};

}  // namespace

Dispatcher::Dispatcher(World& w, const Program& program) : w_(w), program_(program) {}

Dispatcher::~Dispatcher() = default;

KRKAL_INLINE const CallPlan& Dispatcher::planFor(const CallSite& call, const Class& type,
                                                 NameRef method, const Word* operands) {
  const CallPlan* plan = slots_[hashOf(call, type, method) & slotMask_];
  if (KRKAL_UNLIKELY(plan == nullptr || !isFor(*plan, call, type, method) ||
                     (plan->hasComputedNames && !plan->matches(operands)))) {
    return findOrMakePlan(call, type, method, operands);
  }
  return *plan;
}

// The first plan for a site, class and method goes by their hash. Any more are for other computed
// names, which then count too.
const CallPlan& Dispatcher::findOrMakePlan(const CallSite& call, const Class& type, NameRef method,
                                           const Word* operands) {
  std::size_t hash = hashOf(call, type, method);
  for (std::size_t i = hash; const CallPlan* plan = slots_[i & slotMask_]; i++) {
    if (!isFor(*plan, call, type, method)) continue;
    if (!plan->hasComputedNames || plan->matches(operands)) return *plan;
    forEachArgument(call, operands, [&](NameRef name, const Argument&, const Word*) {
      hash = 31 * hash + static_cast<std::size_t>(box(name)) / alignof(Name);
    });
    break;
  }
  for (std::size_t i = hash; const CallPlan* plan = slots_[i & slotMask_]; i++) {
    if (isFor(*plan, call, type, method) && plan->matches(operands)) return *plan;
  }
  return keep({hash, std::make_unique<CallPlan>(program_, call, type, method, operands)});
}

const CallPlan& Dispatcher::keep(Kept added) {
  if (plans_.size() >= slots_.size() / kSlotsPerPlan) {
    std::vector<const CallPlan*>(2 * slots_.size()).swap(slots_);
    slotMask_ = slots_.size() - 1;
    for (const Kept& kept : plans_) takeSlot(kept);
  }
  plans_.push_back(std::move(added));
  takeSlot(plans_.back());
  return *plans_.back().plan;
}

void Dispatcher::takeSlot(const Kept& kept) {
  std::size_t i = kept.hash;
  while (slots_[i & slotMask_] != nullptr) i++;
  slots_[i & slotMask_] = kept.plan.get();
}

Word Dispatcher::call(const Request& request) {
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
  if (className == nullptr || className->kind != kClassKind) return refuse(request, className);
  const Class& type = static_cast<const Class&>(*className);
  Object* object = allocateObject(w_, type);
  Frame frame;
  enter(w_, frame, object);
  if (type.initialisers.count > 0) initialise(w_, object);
  const CallPlan& plan = planFor(request.call, type, program_.constructor, request.operands);
  if (!plan.steps.empty() || plan.hasRetArguments) execute(w_, request, plan, object);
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

Word callByName(World& w, const CallSite& call, Object* receiver, Object* sender,
                const Word* operands, Site site) {
  return engineOf(w).dispatcher.call({call, receiver, sender, operands, site, Errors::kPropagate});
}

KRKAL_INLINE void Dispatcher::deliver(const Word* message) {
  const CallSite& site = callSiteOf(message);
  Object* const receiver = receiverOf(message);
  const Word* const operands = message + kFirstOperandWord;
  // Only a message to an object has a receiver, and a constant selector is always a method.
  if (receiver != nullptr && site.selector != nullptr) {
    const CallPlan& plan = planFor(site, *receiver->type, site.selector, operands);
    // With nothing to do after its one body, an error can abandon the whole message.
    if (plan.isPlain && !plan.kills) {
      Frame frame;
      enter(w_, frame, receiver);
      runPlain(w_, plan, receiver, senderOf(message), operands, site.site);
      leave(w_, frame);
      return;
    }
  }
  call({site, receiver, senderOf(message), operands, site.site, Errors::kAbandonThatBodyOnly});
}

void deliverByName(World& w, const Word* message) { engineOf(w).dispatcher.deliver(message); }

}  // namespace krkal
