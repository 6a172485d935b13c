// The random numbers of one world: the Mersenne Twister MT19937. The standard library's has the
// same sequence, but no portable way to save its state.
#ifndef KRKAL_LIBRARY_DICE_H_
#define KRKAL_LIBRARY_DICE_H_

#include <cstdint>

namespace krkal {

struct Dice {
  static constexpr std::uint32_t kWords = 624;

  explicit Dice(std::uint32_t seed);

  // From 0 to `limit` inclusive.
  std::uint32_t upTo(std::uint32_t limit);

  std::uint32_t words[kWords];
  std::uint32_t position = 0;

 private:
  std::uint32_t draw();
};

}  // namespace krkal

#endif  // KRKAL_LIBRARY_DICE_H_
