// WebAssembly has two stacks. The one in memory holds only locals whose address is taken. Calls and
// all other locals are on the browser's own, which is small, and whose position no code can read.
#ifndef KRKAL_PLATFORM_HIDDEN_STACK_H_
#define KRKAL_PLATFORM_HIDDEN_STACK_H_

#include <cstdint>

namespace krkal {

#ifdef __EMSCRIPTEN__

// Whether the hidden stack has room for a recursion to go on. `position` is that of the stack in
// memory, on which each step of the recursion must take some room.
bool hiddenStackHasRoom(std::uintptr_t position);

// False if `code` overflows the hidden stack. That skips the destructors of the calls in it.
bool fitsHiddenStack(void (*code)(void*), void* argument);

#endif

}  // namespace krkal

#endif  // KRKAL_PLATFORM_HIDDEN_STACK_H_
