// What surrounds a call: the stack limit, callend, recovery from errors, and computed names.
#ifndef KRKAL_CALLS_H_
#define KRKAL_CALLS_H_

#include "krkal/errors.h"
#include "krkal/metadata.h"
#include "krkal/world.h"

#if defined(_MSC_VER) && !defined(__GNUC__)
// Declared here, since <intrin.h> is heavy and its names would reach extern bodies.
extern "C" void* _AddressOfReturnAddress();
#pragma intrinsic(_AddressOfReturnAddress)
#endif

namespace krkal {

// Roughly where the stack is. It grows downwards on every platform that we know of.
KRKAL_INLINE std::uintptr_t stackPosition() {
#if defined(__GNUC__)
  return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
#elif defined(_MSC_VER)
  return reinterpret_cast<std::uintptr_t>(_AddressOfReturnAddress());
#else
  volatile char marker = 0;
  return reinterpret_cast<std::uintptr_t>(&marker);
#endif
}

#if !defined(__GNUC__)
// No flag keeps Visual C++ from turning a recursion into a loop, which would never overflow. A
// temporary with work to do after the call does.
struct AfterCall {
  volatile char isOver = 0;
  ~AfterCall() { isOver = 1; }
};
#endif

// Stands for `w` in a call that can recurse.
#if defined(__EMSCRIPTEN__)
void checkBothStacks(World& w, Site site, void* local);

KRKAL_INLINE World& deeper(World& w, Site site) {
  // A local whose address is taken moves the stack in memory, and so tells this step from the next.
  char local;
  checkBothStacks(w, site, &local);
  return w;
}
#else
#if defined(__GNUC__)
KRKAL_OPERATOR World& deeper(World& w, Site site) {
#else
KRKAL_OPERATOR World& deeper(World& w, Site site, AfterCall&& = {}) {
#endif
  if (KRKAL_UNLIKELY(stackPosition() < w.stackLimit)) failStackOverflow(w, site);
  return w;
}
#endif

// A running call that callend messages can wait for. Only a call during which one may be sent has
// a frame. An error skips leave(); recover() then does its work.
struct Frame {
  Frame* outer;
  Object* self;          // World::statics stands for every object
  std::uint32_t number;  // its place from the outside in, once RunningCalls has listed it; else 0
  bool isAwaited;
};

KRKAL_OPERATOR void enter(World& w, Frame& frame, Object* self) {
  frame = {w.frame, self, 0, false};
  w.frame = &frame;
}

// Delivers the messages that wait for calls which have ended.
void deliverCallEnd(World& w);

KRKAL_OPERATOR void leave(World& w, Frame& frame) {
  w.frame = frame.outer;
  if (KRKAL_UNLIKELY(frame.isAwaited)) deliverCallEnd(w);
}

// Goes on in the call `frame` after an error has abandoned those inside it.
inline void recover(World& w, Frame* frame) {
  w.frame = frame;
  deliverCallEnd(w);
}

// Runs `body` so that an error abandons it and nothing more.
template <typename Code>
void guarded(World& w, Code body) {
  Frame* const frame = w.frame;
  try {
    body();
    return;
  } catch (const Abandoned&) {
    // Recovery runs more code, which should not be inside a handler.
  }
  recover(w, frame);
}

// The first parameter of a native that declares effects. Natives are the functions in
// krkal::natives, each of which a .kc file of the library declares and documents.
struct NativeCall {
  World& world;
  Site site;  // the user's line that led to it
};

// Makes a call whose method, class or parameter names are only known now.
Word callByName(World& w, const CallSite& call, Object* receiver, Object* sender,
                const Word* operands, Site site);

// The same for a call site that makes an object.
Word newByName(World& w, const CallSite& call, Object* sender, const Word* operands, Site site);

template <typename... Operands>
KRKAL_GENERIC_OPERATOR Word callWith(World& w, const CallSite& call, Site site, Object* receiver,
                                     Object* sender, Operands... operands) {
  const Word words[] = {box(operands)..., 0};
  if (call.target == Target::kNew) return newByName(w, call, sender, words, site);
  return callByName(w, call, receiver, sender, words, site);
}

}  // namespace krkal

#endif  // KRKAL_CALLS_H_
