// Neither the size of the hidden stack nor that of a call on it is known. So whenever a recursion
// has got some steps deeper, a trial finds out whether a reserve still fits.
#include "krkal/platform/hidden_stack.h"

#ifdef __EMSCRIPTEN__

#include <emscripten/em_js.h>
#include <emscripten/emscripten.h>

#include <utility>

#include "krkal/base.h"

// EM_JS cannot read a parameter whose type has brackets.
using krkal_code = void (*)(void*);

extern "C" EMSCRIPTEN_KEEPALIVE void krkal_call_back(krkal_code code, void* argument) {
  code(argument);
}

// Only JavaScript can catch an overflow. Firefox has a name of its own for one.
// clang-format off
EM_JS(int, krkal_call_catching_overflow, (krkal_code code, void* argument), {
  try {
    _krkal_call_back(code, argument);
    return 1;
  } catch (error) {
    if (error instanceof RangeError || error.name === "InternalError") return 0;
    throw error;
  }
})
// clang-format on

namespace krkal {
namespace {

// The reserve holds the steps until the next trial, and then the report of an overflow.
constexpr std::size_t kStepsPerTrial = 16;
constexpr std::size_t kReserveBytes = 160 * 1024;
constexpr std::size_t kWordsPerTrialCall = 256;

// The stack belongs to the thread and not to a world, and so do these: the positions of the steps
// that were taken since the last trial and are still running, from the outermost in.
thread_local std::uintptr_t untriedSteps[kStepsPerTrial];
thread_local std::size_t untriedCount = 0;

// No compiler can know that this stays null.
volatile Word* volatile neverSet = nullptr;

// A call gets room for all the values that it may have to keep, also on a path that it never takes.
template <std::size_t... kIndex>
KRKAL_NOINLINE void occupy(std::size_t calls, std::index_sequence<kIndex...> indices) {
  if (calls == 0) return;
  occupy(calls - 1, indices);
  if (volatile Word* const words = neverSet) {
    const Word kept[] = {words[kIndex]...};
    occupy(calls - 1, indices);
    static_cast<void>(std::initializer_list<int>{(words[kIndex] = kept[kIndex], 0)...});
  }
}

void occupyReserve(void*) {
  occupy(kReserveBytes / (kWordsPerTrialCall * sizeof(Word)),
         std::make_index_sequence<kWordsPerTrialCall>());
}

}  // namespace

bool hiddenStackHasRoom(std::uintptr_t position) {
  while (untriedCount > 0 && untriedSteps[untriedCount - 1] <= position) untriedCount--;
  if (untriedCount < kStepsPerTrial) {
    untriedSteps[untriedCount++] = position;
    return true;
  }
  untriedCount = 0;
  return fitsHiddenStack(occupyReserve, nullptr);
}

bool fitsHiddenStack(void (*code)(void*), void* argument) {
  return krkal_call_catching_overflow(code, argument) != 0;
}

}  // namespace krkal

#endif
