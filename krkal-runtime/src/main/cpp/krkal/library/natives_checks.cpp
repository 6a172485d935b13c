// The natives of @Test.
#include <algorithm>

#include "krkal/checks.h"
#include "krkal/text/text.h"
#include "krkal/text/value_text.h"
#include "krkal/world/engine.h"

namespace krkal {
namespace {

void reportFailure(NativeCall call, const Array* remark, const std::string& finding) {
  const std::string own = toUtf8(remark);
  const char* const between = own.empty() || finding.empty() ? "" : ": ";
  engineOf(call.world).report(call.site, "check-failed", own + between + finding);
}

}  // namespace

void reportFailedCheck(NativeCall call, const Array* remark, const char* condition,
                       const ConditionPart* parts) {
  std::string finding = std::string("`") + condition + "` is false";
  std::vector<std::string> facts;
  for (const ConditionPart* part = parts; part->text != nullptr; part++) {
    if (!part->value->isSet) continue;
    const std::string value =
        describeValue(engineOf(call.world).program, part->value->word, *part->type);
    // A literal says what it is.
    if (value == part->text) continue;
    const std::string fact = "`" + std::string(part->text) + "` is " + value;
    if (std::find(facts.begin(), facts.end(), fact) != facts.end()) continue;
    finding += (facts.empty() ? "; " : ", ") + fact;
    facts.push_back(fact);
  }
  reportFailure(call, remark, finding);
}

namespace natives {

// Only a host or an extern body gets here, and neither has a condition to show.
void check(NativeCall call, Int condition, const Array* remark) {
  if (!condition) reportFailure(call, remark, "the condition is false");
}

void failTest(NativeCall call, const Array* reason) {
  reportFailure(call, reason, viewOf(reason).empty() ? "@Test.Fail is reached" : "");
}

}  // namespace natives
}  // namespace krkal
