// Reads the words in which running code may keep references: its stack and its registers.
#ifndef KRKAL_MEMORY_STACK_SCAN_H_
#define KRKAL_MEMORY_STACK_SCAN_H_

#include "krkal/base.h"

// WebAssembly keeps locals where no code can read them. Where this is 0, garbage is collected only
// between batches of messages.
#ifndef KRKAL_CAN_SCAN_STACK
#if defined(__EMSCRIPTEN__) || defined(__wasm__)
#define KRKAL_CAN_SCAN_STACK 0
#else
#define KRKAL_CAN_SCAN_STACK 1
#endif
#endif

namespace krkal {

class WordVisitor {
 public:
  virtual void visit(std::uintptr_t word) = 0;

 protected:
  ~WordVisitor() = default;
};

// Puts the registers on the stack, and calls `code` with a position below them and all callers.
void withRegistersOnStack(void (*code)(void* argument, std::uintptr_t position), void* argument);

// Visits the aligned words between two addresses, whatever they hold and whoever owns them.
void scanWords(std::uintptr_t low, std::uintptr_t high, WordVisitor& visitor);

// The same for a part of this thread's stack, with the locals that a sanitizer has moved off it.
void scanStack(std::uintptr_t low, std::uintptr_t high, WordVisitor& visitor);

}  // namespace krkal

#endif  // KRKAL_MEMORY_STACK_SCAN_H_
