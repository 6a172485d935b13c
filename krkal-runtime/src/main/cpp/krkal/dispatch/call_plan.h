// How the arguments of one call reach the bodies that answer it, and their results come back.
#ifndef KRKAL_DISPATCH_CALL_PLAN_H_
#define KRKAL_DISPATCH_CALL_PLAN_H_

#include <memory>
#include <vector>

#include "krkal/plain_calls.h"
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

struct CallPlan : PlanHead {
  static constexpr int kNoArgument = -1;
  static constexpr std::size_t kUsualParameters = 16;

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

  std::vector<Input> inputs;
  std::vector<Step> steps;
  bool kills;
  bool hasRetArguments = false;
  bool isPlain = false;

 private:
  // Fills the head with plain steps, unless the plan is not plain.
  bool makePlainSteps();

  std::vector<NameRef> computedNames_;
  std::vector<PlainStep> plainSteps_;
};

}  // namespace krkal

#endif  // KRKAL_DISPATCH_CALL_PLAN_H_
