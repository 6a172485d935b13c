// How the arguments of one call reach the bodies that answer it, and their results come back.
#ifndef KRKAL_DISPATCH_CALL_PLAN_H_
#define KRKAL_DISPATCH_CALL_PLAN_H_

#include <memory>
#include <vector>

#include "krkal/program/program.h"

namespace krkal {

// What turns a value of one type into another.
struct Conversion {
  enum Kind : std::uint8_t {
    kNone,
    kImpossible,
    kFromNull,
    kIntToChar,
    kIntToDouble,
    kDoubleToInt,
    kDoubleToChar,
    kCast
  };

  static Conversion between(const TypeInfo& from, const TypeInfo& to);

  // An impossible conversion gives 0.
  Word apply(Word value) const { return kind == kNone ? value : change(value); }
  Word change(Word value) const;

  Kind kind;
  const Class* target;
};

struct CallPlan {
  static constexpr int kNoArgument = -1;

  struct Input {
    NameRef name;
    std::uint32_t operand;  // where its value, or for a ret argument its address, is
    const Argument* argument;
  };

  // Where one parameter gets its value.
  struct Binding {
    int input;
    std::uint32_t operand;
    std::uint32_t duplicates;
    bool isPlainCopy;
    Conversion inwards;
    Conversion outwards;
  };

  struct Step {
    const Body* body;
    std::vector<Binding> bindings;
    std::unique_ptr<bool[]> assigned;
    bool givesResult;
    Conversion result;
    Combiner combiner;  // of the result
  };

  CallPlan(const Program& program, const CallSite& call, const Class& type, NameRef method,
           const Word* operands);

  // Whether the plan holds for a call with these operands, which may compute parameter names.
  bool matches(const Word* operands) const;

  std::uint32_t firstOperand() const { return call->selector ? 0 : 1; }

  const CallSite* call;
  const Class* type;
  NameRef method;
  std::vector<Input> inputs;
  std::vector<Step> steps;
  bool kills;
  bool hasComputedNames = false;
  bool hasRetArguments = false;
  bool isPlain = false;  // one body takes the operands as they are, and gives any result as it is
};

}  // namespace krkal

#endif  // KRKAL_DISPATCH_CALL_PLAN_H_
