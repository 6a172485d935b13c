#include "krkal/memory/stack_scan.h"

#include <csetjmp>

#include "krkal/calls.h"
#include "krkal/platform/game_stack.h"

#if !defined(KRKAL_ADDRESS_SANITIZER)
#define KRKAL_READS_ANY_WORD
#elif defined(__GNUC__)
#define KRKAL_READS_ANY_WORD __attribute__((no_sanitize_address))
#else
#define KRKAL_READS_ANY_WORD __declspec(no_sanitize_address)
#endif

#ifdef KRKAL_ADDRESS_SANITIZER
extern "C" void* __asan_get_current_fake_stack();
extern "C" void* __asan_addr_is_in_fake_stack(void* stack, void* address, void** low, void** high);
#endif

namespace krkal {
namespace {

// Called last, it keeps the call before it from becoming a jump, which would drop the frame.
KRKAL_INLINE void keepFrame() {
  volatile char marker = 0;
  static_cast<void>(marker);
}

KRKAL_NOINLINE void callWithPosition(void (*code)(void*, std::uintptr_t), void* argument) {
  code(argument, stackPosition());
  keepFrame();
}

#ifdef KRKAL_ADDRESS_SANITIZER
// A function whose locals are in a fake frame keeps that frame's address until it returns.
class FakeFrameFinder final : public WordVisitor {
 public:
  explicit FakeFrameFinder(WordVisitor& visitor) : visitor_(visitor) {}

  void visit(std::uintptr_t word) override {
    if (fakeStack_ == nullptr) return;
    if (__asan_addr_is_in_fake_stack(fakeStack_, reinterpret_cast<void*>(word), &low_, &high_)) {
      scanWords(reinterpret_cast<std::uintptr_t>(low_), reinterpret_cast<std::uintptr_t>(high_),
                visitor_);
    }
  }

 private:
  WordVisitor& visitor_;
  void* const fakeStack_ = __asan_get_current_fake_stack();
  void* low_ = nullptr;
  void* high_ = nullptr;
};
#endif

}  // namespace

KRKAL_NOINLINE void withRegistersOnStack(void (*code)(void*, std::uintptr_t), void* argument) {
#if KRKAL_CAN_SCAN_STACK && defined(__GNUC__)
  // Not setjmp, which in some C libraries scrambles a register.
  __builtin_unwind_init();
#elif KRKAL_CAN_SCAN_STACK
  std::jmp_buf registers{};
  if (setjmp(registers) != 0) return;
#endif
  callWithPosition(code, argument);
  keepFrame();
}

KRKAL_NOINLINE KRKAL_READS_ANY_WORD void scanWords(std::uintptr_t low, std::uintptr_t high,
                                                   WordVisitor& visitor) {
  constexpr std::uintptr_t kStep = sizeof(std::uintptr_t);
  for (std::uintptr_t at = (low + kStep - 1) / kStep * kStep; at + kStep <= high; at += kStep)
    visitor.visit(*reinterpret_cast<const volatile std::uintptr_t*>(at));
}

void scanStack(std::uintptr_t low, std::uintptr_t high, WordVisitor& visitor) {
  scanWords(low, high, visitor);
#ifdef KRKAL_ADDRESS_SANITIZER
  FakeFrameFinder finder(visitor);
  scanWords(low, high, finder);
#endif
}

}  // namespace krkal
