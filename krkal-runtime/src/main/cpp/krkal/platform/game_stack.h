// The size of the stack on which our own executables run a game.
#ifndef KRKAL_PLATFORM_GAME_STACK_H_
#define KRKAL_PLATFORM_GAME_STACK_H_

#include <cstddef>

#if defined(__SANITIZE_ADDRESS__)
#define KRKAL_ADDRESS_SANITIZER
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define KRKAL_ADDRESS_SANITIZER
#endif
#endif

namespace krkal {

#ifdef KRKAL_ADDRESS_SANITIZER
// The sanitizer cleans up after an exception only on a stack this small, or else reports falsely.
inline constexpr std::size_t kStackBytes = std::size_t{64} << 20;
#else
// The stack costs memory only as it is used.
inline constexpr std::size_t kStackBytes = std::size_t{256} << 20;
#endif

// For the calls that cannot recurse and so are not checked, and for extern bodies.
inline constexpr std::size_t kStackMargin = std::size_t{8} << 20;

}  // namespace krkal

#endif  // KRKAL_PLATFORM_GAME_STACK_H_
