#include "krkal/library/dice.h"

namespace krkal {

Dice::Dice(std::uint32_t seed) {
  words[0] = seed;
  for (std::uint32_t i = 1; i < kWords; i++) {
    words[i] = 1812433253u * (words[i - 1] ^ (words[i - 1] >> 30)) + i;
  }
}

std::uint32_t Dice::draw() {
  constexpr std::uint32_t kMiddle = 397;
  const std::uint32_t next = (position + 1) % kWords;
  const std::uint32_t joined = (words[position] & 0x80000000u) | (words[next] & 0x7FFFFFFFu);
  std::uint32_t value =
      words[(position + kMiddle) % kWords] ^ (joined >> 1) ^ ((joined & 1) * 0x9908B0DFu);
  words[position] = value;
  position = next;
  value ^= value >> 11;
  value ^= (value << 7) & 0x9D2C5680u;
  value ^= (value << 15) & 0xEFC60000u;
  return value ^ (value >> 18);
}

std::uint32_t Dice::upTo(std::uint32_t limit) {
  std::uint32_t mask = limit;
  for (int shift = 1; shift < 32; shift *= 2) mask |= mask >> shift;
  while (true) {
    const std::uint32_t value = draw() & mask;
    if (value <= limit) return value;
  }
}

}  // namespace krkal
