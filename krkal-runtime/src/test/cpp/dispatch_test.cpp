#include "check.h"
#include "krkal/dispatch/call_plan.h"
#include "small_program.h"

namespace krkal::test::dispatch_test {

// `receiver->(method)((parameter) = 1.5)`, used as an int.
constexpr Argument kComputed[] = {{nullptr, kDoubleType, false}};
constexpr CallSite kCall{nullptr, 3, Target::kObject, nullptr, {kComputed, 1}, kIntType, {}};

Int call(World& w, Object* receiver, NameRef method, NameRef parameter) {
  return unbox<Int>(callWith(w, kCall, kSomeLine, receiver, nullptr, method, parameter, 1.5));
}

TEST(anArgumentIsConvertedAndOneCallSiteServesSeveralNames) {
  SmallWorld world;
  Object* node = world.newNode(10);
  CHECK_EQUAL(call(world.w, node, &kAdd, &kAmount), 12);
  CHECK_EQUAL(call(world.w, node, &kAdd, &kStone), 12);
  CHECK_EQUAL(call(world.w, node, &kAdd, &kAmount), 14);
  CHECK_EQUAL(world.problems.codes, "");
}

TEST(aCallThatCannotBeMadeIsReportedAndGivesZero) {
  SmallWorld world;
  CHECK_EQUAL(call(world.w, nullptr, &kAdd, &kAmount), 0);
  CHECK_EQUAL(call(world.w, world.newNode(1), &kStone, &kAmount), 0);
  CHECK_EQUAL(call(world.w, allocateObject(world.w, kObject), &kAdd, &kAmount), 0);
  CHECK_EQUAL(world.problems.codes, "null-receiver;not-a-method;no-result;");
}

TEST(objectsAreCastOnlyDownwardsAndConstIsNeverLost) {
  const TypeInfo any{TypeInfo::kObject, 0, 0, &kObject};
  const TypeInfo node{TypeInfo::kObject, 0, 0, &kNode};
  const TypeInfo constNode{TypeInfo::kObject, 0, 1, &kNode};
  CHECK(Conversion::between(node, any).kind == Conversion::kNone);
  CHECK(Conversion::between(any, node).kind == Conversion::kCast);
  CHECK(Conversion::between(node, constNode).kind == Conversion::kNone);
  CHECK(Conversion::between(constNode, node).kind == Conversion::kImpossible);
  CHECK(Conversion::between(kIntType, node).kind == Conversion::kImpossible);
}

}  // namespace krkal::test::dispatch_test
