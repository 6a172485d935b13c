#include "krkal/dispatch/execution.h"

#include "krkal/memory/values.h"
#include "krkal/numbers.h"
#include "krkal/world/engine.h"

namespace krkal {
namespace {

using Request = Dispatcher::Request;

Int combine(Int a, Int b, Combiner combiner) {
  return combiner == Combiner::kAdd ? add(a, b) : combiner == Combiner::kOr ? a | b : a & b;
}

// What a parameter starts with, if `given` is the value of its argument.
Word convertArgument(World& w, const CallPlan::Binding& binding, const Parameter& parameter,
                     Word given, Site site) {
  if (binding.inwards.kind == Conversion::kImpossible) reportBadArgument(w, parameter.name, site);
  if (binding.duplicates > 0) reportDuplicateArgument(w, parameter.name, site);
  return binding.inwards.apply(given);
}

Word defaultOf(World& w, const Parameter& parameter) {
  return parameter.makeDefault ? parameter.makeDefault(w) : 0;
}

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
      combineWith(converted, combiner, wanted);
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
  void combineWith(Word value, Combiner combiner, const TypeInfo& wanted) {
    const Conversion asInt = Conversion::between(wanted, kIntType);
    const Int a = unbox<Int>(asInt.apply(value_));
    const Int b = unbox<Int>(asInt.apply(value));
    value_ = Conversion::between(kIntType, wanted).apply(box(combine(a, b, combiner)));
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

  void runSteps() {
    for (const CallPlan::Step& step : plan_.steps) {
      Word usual[CallPlan::kUsualParameters];
      std::vector<Word> many;
      if (step.bindings.size() > CallPlan::kUsualParameters) many.resize(step.bindings.size());
      const Collector::Locals locals(engineOf(w_).collector, many);
      auto body = [&] { runStep(step, many.empty() ? usual : many.data()); };
      request_.errors == Errors::kPropagate ? body() : guarded(w_, body);
    }
  }

  void runStep(const CallPlan::Step& step, Word* arguments) {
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
    if (binding.input == CallPlan::kNoArgument) return defaultOf(w_, parameter);
    const bool isRet = plan_.inputs[binding.input].argument->isRet;
    const Word given =
        isRet ? returned_[binding.input].original : request_.operands[binding.operand];
    return convertArgument(w_, binding, parameter, given, request_.site);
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

}  // namespace

Word execute(World& w, const Request& request, const CallPlan& plan, Object* self) {
  if (plan.isPlain && request.errors == Errors::kPropagate)
    return runPlainPlan(w, plan, self, request.sender, request.operands, request.site);
  return Execution(w, request, plan, self).run();
}

Word gatherAndRun(World& w, const PlanHead& plan, const PlainStep& plain, BodyCall& call,
                  const Word* operands) {
  const auto index = static_cast<std::size_t>(&plain - plan.firstStep);
  const CallPlan::Step& step = static_cast<const CallPlan&>(plan).steps[index];
  Word arguments[CallPlan::kUsualParameters];
  Word* argument = arguments;
  const Parameter* parameter = step.body->parameters.items;
  for (const CallPlan::Binding& binding : step.bindings) {
    if (binding.isPlainCopy) {
      *argument = operands[binding.operand];
    } else if (binding.input == CallPlan::kNoArgument) {
      *argument = defaultOf(w, *parameter);
    } else {
      *argument = convertArgument(w, binding, *parameter, operands[binding.operand], call.site);
    }
    argument++;
    parameter++;
  }
  call.arguments = arguments;
  return plain.adaptor(w, call);
}

}  // namespace krkal
