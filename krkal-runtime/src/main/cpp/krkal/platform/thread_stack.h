// How much of a thread's stack scripts may use.
#ifndef KRKAL_PLATFORM_THREAD_STACK_H_
#define KRKAL_PLATFORM_THREAD_STACK_H_

#include <cstddef>
#include <cstdint>

namespace krkal {

// Addresses. Both are 0 if the system does not tell.
struct StackBounds {
  std::uintptr_t low = 0;
  std::uintptr_t high = 0;
};

StackBounds boundsOfThisThread();

// The bytes below `position` that scripts get when a host asks for `wanted`, or with 0 for the
// default. On a fiber, whose stack is outside `bounds`, the host's word is all there is.
std::size_t stackBudget(std::size_t wanted, std::uintptr_t position, StackBounds bounds);

}  // namespace krkal

#endif  // KRKAL_PLATFORM_THREAD_STACK_H_
