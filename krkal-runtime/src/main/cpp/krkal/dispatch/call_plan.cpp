#include "krkal/dispatch/call_plan.h"

#include <algorithm>

#include "krkal/messages/mailroom.h"
#include "krkal/numbers.h"
#include "krkal/objects.h"
#include "krkal/program/inheritance.h"

namespace krkal {
namespace {

bool isNumber(TypeInfo::Base base) {
  return base == TypeInfo::kInt || base == TypeInfo::kChar || base == TypeInfo::kDouble;
}

Conversion::Kind betweenNumbers(TypeInfo::Base from, TypeInfo::Base to) {
  if (from == TypeInfo::kDouble)
    return to == TypeInfo::kInt ? Conversion::kDoubleToInt : Conversion::kDoubleToChar;
  if (to == TypeInfo::kDouble) return Conversion::kIntToDouble;
  return to == TypeInfo::kChar ? Conversion::kIntToChar : Conversion::kNone;
}

// Whether `parameter` is the argument's own, or else among the nearest more general ones.
bool takes(const Body& body, const Parameter& parameter, NameRef argument) {
  if (argument == nullptr || !isDeclaredAtOrBelow(argument, parameter.name)) return false;
  return std::none_of(body.parameters.begin(), body.parameters.end(), [&](const Parameter& other) {
    return isDeclaredAtOrBelow(argument, other.name) && isDeclaredBelow(other.name, parameter.name);
  });
}

CallPlan::Binding bind(const Body& body, const Parameter& parameter,
                       const std::vector<CallPlan::Input>& inputs) {
  CallPlan::Binding binding{CallPlan::kNoArgument, 0, 0, false, {}, {}};
  for (std::size_t i = 0; i < inputs.size(); i++) {
    if (!takes(body, parameter, inputs[i].name)) continue;
    if (binding.input != CallPlan::kNoArgument) {
      binding.duplicates++;
      binding.isPlainCopy = false;
      continue;
    }
    const Argument& argument = *inputs[i].argument;
    binding.input = static_cast<int>(i);
    binding.operand = inputs[i].operand;
    binding.inwards = Conversion::between(argument.type, parameter.type);
    binding.outwards = Conversion::between(parameter.type, argument.type);
    binding.isPlainCopy = !argument.isRet && binding.inwards.kind == Conversion::kNone;
  }
  return binding;
}

bool wantsResult(const CallSite& call) {
  return call.result.base != TypeInfo::kVoid && call.target != Target::kNew;
}

std::uint32_t firstOperandOf(const CallPlan::Step& step) {
  const std::uint32_t first = step.bindings.empty() ? 0 : step.bindings[0].operand;
  for (std::uint32_t i = 0; i < step.bindings.size(); i++) {
    const CallPlan::Binding& binding = step.bindings[i];
    if (!binding.isPlainCopy || binding.operand != first + i ||
        step.body->parameters.items[i].isRet)
      return kNotInARow;
  }
  return first;
}

CallPlan::Step stepFor(const Body& body, const CallPlan& plan) {
  const Combiner combiner = body.method->combiner;
  CallPlan::Step step{&body,
                      {},
                      std::make_unique<bool[]>(body.parameters.count),
                      wantsResult(*plan.call) && body.method->type->base != TypeInfo::kVoid,
                      Conversion::between(*body.method->type, plan.call->result),
                      combiner == Combiner::kNone ? plan.method->combiner : combiner};
  for (const Parameter& parameter : body.parameters) {
    const CallPlan::Binding binding = bind(body, parameter, plan.inputs);
    step.assigned[step.bindings.size()] = binding.input != CallPlan::kNoArgument;
    step.bindings.push_back(binding);
  }
  return step;
}

// Combining the first result, or the 0 of a void body, by `or` leaves a result as it is.
PlainStep plainStepFor(const CallPlan::Step& step, const CallSite& call, Combiner combiner) {
  constexpr Word kAll = ~Word{0};
  return {step.body->function,
          step.body->adaptor,
          step.assigned.get(),
          firstOperandOf(step),
          wantsResult(call) && combiner != Combiner::kAnd ? kAll : 0,
          combiner == Combiner::kOr ? 0 : kAll};
}

}  // namespace

Conversion Conversion::between(const TypeInfo& from, const TypeInfo& to) {
  if (from.base == TypeInfo::kNull) return {kFromNull, nullptr};
  if (from.dimensions != to.dimensions || (from.constLevels & ~to.constLevels))
    return {kImpossible, nullptr};
  if (from.base == to.base && from.objectClass == to.objectClass) return {kNone, nullptr};
  if (from.dimensions > 0) return {kImpossible, nullptr};
  if (from.base == TypeInfo::kObject && to.base == TypeInfo::kObject) {
    return {isDeclaredBelow(from.objectClass, to.objectClass) ? kNone : kCast, to.objectClass};
  }
  return {
      isNumber(from.base) && isNumber(to.base) ? betweenNumbers(from.base, to.base) : kImpossible,
      nullptr};
}

Word Conversion::change(Word value) const {
  switch (kind) {
    case kIntToChar:
      return box(toChar(unbox<Int>(value)));
    case kIntToDouble:
      return box(toDouble(unbox<Int>(value)));
    case kDoubleToInt:
      return box(toInt(unbox<double>(value)));
    case kDoubleToChar:
      return box(toChar(unbox<double>(value)));
    case kCast:
      return box(cast(unbox<Object*>(value), *target));
    default:
      return 0;
  }
}

CallPlan::CallPlan(const Program& program, const CallSite& call, const Class& type, NameRef method,
                   const Word* operands)
    : PlanHead{&call, &type, method},
      kills(&type != program.statics && isDeclaredAtOrBelow(method, program.destructor)) {
  forEachArgument(call, operands, [&](NameRef name, const Argument& argument, const Word* value) {
    inputs.push_back({name, static_cast<std::uint32_t>(value - operands), &argument});
    if (argument.name == nullptr) computedNames_.push_back(name);
    hasRetArguments |= argument.isRet;
  });
  const std::vector<Item> bodies = bodiesFor(type, method);
  // A body of a more specific name takes the destructor's place.
  auto isDestructor = [&](const Item& item) { return item.body->method == program.destructor; };
  if (!bodies.empty()) kills = std::any_of(bodies.begin(), bodies.end(), isDestructor);
  for (const Item& item : bodies) steps.push_back(stepFor(*item.body, *this));
  computedNames = computedNames_.data();
  isPlain = !hasRetArguments && makePlainSteps();
  hasShortCut = isPlain && !kills;
}

bool CallPlan::makePlainSteps() {
  const bool wantsInt = call->result.base == TypeInfo::kInt && call->result.dimensions == 0;
  bool hasResult = false;
  for (const Step& step : steps) {
    const bool combines = step.givesResult && hasResult;
    if (step.bindings.size() > kUsualParameters) return false;
    if (step.givesResult && step.result.kind != Conversion::kNone) return false;
    if (combines && (step.combiner == Combiner::kNone || !wantsInt)) return false;
    plainSteps_.push_back(plainStepFor(step, *call, combines ? step.combiner : Combiner::kOr));
    hasResult |= step.givesResult;
  }
  const bool noResultIsZero =
      method->combiner == Combiner::kAdd || method->combiner == Combiner::kOr;
  if (wantsResult(*call) && !hasResult && !noResultIsZero) return false;
  firstStep = plainSteps_.data();
  endOfSteps = firstStep + plainSteps_.size();
  return true;
}

}  // namespace krkal
