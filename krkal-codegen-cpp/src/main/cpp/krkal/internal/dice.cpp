#include "krkal/internal/dice.h"

#include <random>

namespace krkal {

struct Dice::Generator {
  std::mt19937 draw;
};

Dice::Dice(std::uint32_t seed) : generator_(new Generator{std::mt19937(seed)}) {}

Dice::~Dice() = default;

std::uint32_t Dice::upTo(std::uint32_t limit) {
  std::uint32_t mask = limit;
  for (int shift = 1; shift < 32; shift *= 2) mask |= mask >> shift;
  while (true) {
    const std::uint32_t value = static_cast<std::uint32_t>(generator_->draw()) & mask;
    if (value <= limit) return value;
  }
}

}  // namespace krkal
