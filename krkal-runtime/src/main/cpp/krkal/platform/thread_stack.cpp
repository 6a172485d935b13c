#include "krkal/platform/thread_stack.h"

#include <algorithm>

#include "krkal/platform/windows_api.h"

#if defined(__EMSCRIPTEN__)
#include <emscripten/stack.h>
#elif defined(__APPLE__) || defined(__linux__)
#include <pthread.h>
#include <sys/resource.h>
#include <unistd.h>
#endif
#ifdef __linux__
#include <sys/syscall.h>
#endif

namespace krkal {
namespace {

constexpr std::size_t kDefaultStackBudget = 512 * 1024;

// For the calls that are not checked, the report of the overflow, and the host's callback.
constexpr std::size_t kStackReserve = 128 * 1024;

#if defined(__linux__) && !defined(__EMSCRIPTEN__)
StackBounds askForBounds() {
  pthread_attr_t attributes;
  if (pthread_getattr_np(pthread_self(), &attributes) != 0) return {};
  void* low = nullptr;
  std::size_t size = 0;
  pthread_attr_getstack(&attributes, &low, &size);
  pthread_attr_destroy(&attributes);
  const std::uintptr_t high = reinterpret_cast<std::uintptr_t>(low) + size;
#ifndef __GLIBC__
  // Of the main thread, musl tells only the part that has been used so far.
  struct rlimit limit;
  if (syscall(SYS_gettid) == getpid() && getrlimit(RLIMIT_STACK, &limit) == 0)
    size = static_cast<std::size_t>(std::min<rlim_t>(limit.rlim_cur, high));
#endif
  return {high - size, high};
}
#endif

}  // namespace

StackBounds boundsOfThisThread() {
#if defined(_WIN32)
  ULONG_PTR low = 0;
  ULONG_PTR high = 0;
  GetCurrentThreadStackLimits(&low, &high);
  return {low, high};
#elif defined(__EMSCRIPTEN__)
  return {emscripten_stack_get_end(), emscripten_stack_get_base()};
#elif defined(__APPLE__)
  const auto high = reinterpret_cast<std::uintptr_t>(pthread_get_stackaddr_np(pthread_self()));
  return {high - pthread_get_stacksize_np(pthread_self()), high};
#elif defined(__linux__)
  // For the main thread, asking reads a file.
  static thread_local const StackBounds bounds = askForBounds();
  return bounds;
#else
  return {};
#endif
}

std::size_t stackBudget(std::size_t wanted, std::uintptr_t position, StackBounds bounds) {
  const std::size_t asked = wanted != 0 ? wanted : kDefaultStackBudget;
  if (position <= bounds.low || position > bounds.high) return asked;
  const std::size_t room = position - bounds.low;
  // A host that names a size which fits has chosen its own reserve.
  if (wanted != 0 && wanted < room) return wanted;
  return std::min(asked, room - std::min(kStackReserve, room / 2));
}

}  // namespace krkal
