// What the extern bodies of Streams.kcp need.
#include <locale.h>

// A recursion that the game's own stack check does not see.
inline int descend(int depth) {
  volatile char frame[512] = {};
  return depth < 0 ? 0 : descend(depth + 1) + frame[0];
}
