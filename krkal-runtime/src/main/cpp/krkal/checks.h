// @Test.Check, as generated code calls it: with the text of its condition, and the values in that.
#ifndef KRKAL_CHECKS_H_
#define KRKAL_CHECKS_H_

#include "krkal/calls.h"

namespace krkal {

// The value of a part of a condition, unless && or || has passed over that part.
struct NotedValue {
  Word word;
  bool isSet;
};

template <typename T>
T noted(NotedValue& note, T value) {
  note = {box(value), true};
  return value;
}

struct ConditionPart {
  const char* text;  // null after the last part
  const TypeInfo* type;
  const NotedValue* value;
};

KRKAL_COLD void reportFailedCheck(NativeCall call, const Array* remark, const char* condition,
                                  const ConditionPart* parts);

template <std::size_t kCount>
void checkShowing(NativeCall call, Int holds, const Array* remark, const char* condition,
                  const ConditionPart (&parts)[kCount]) {
  if (!holds) reportFailedCheck(call, remark, condition, parts);
}

}  // namespace krkal

#endif  // KRKAL_CHECKS_H_
