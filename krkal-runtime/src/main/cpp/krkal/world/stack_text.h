// The call stack in words, for the report of a run-time error.
#ifndef KRKAL_WORLD_STACK_TEXT_H_
#define KRKAL_WORLD_STACK_TEXT_H_

#include <string>

#include "krkal/call_stack.h"
#include "krkal/program/program.h"

namespace krkal {

// A line for each call from `innermost`, which is at `site`, out to the message or the entry point.
// Recursions are folded. It looks at no more than `mostCalls` calls.
std::string describeStack(const Program& program, const Call* innermost, Site site,
                          std::size_t mostCalls);

}  // namespace krkal

#endif  // KRKAL_WORLD_STACK_TEXT_H_
