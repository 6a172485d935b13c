// Ints as text.
#include "krkal/joining.h"

namespace krkal {
namespace {

struct DigitPairs {
  constexpr DigitPairs() {
    for (int i = 0; i < 100; i++) {
      of[i][0] = static_cast<Char>('0' + i / 10);
      of[i][1] = static_cast<Char>('0' + i % 10);
    }
  }
  Char of[100][2] = {};
};

constexpr DigitPairs kDigitPairs;

}  // namespace

void writeDecimal(Char* target, std::size_t length, Int number) noexcept {
  if (number < 0) *target = '-';
  Char* end = target + length;
  std::uint32_t rest = magnitudeOf(number);
  for (; rest >= 100; rest /= 100) {
    end -= 2;
    std::memcpy(end, kDigitPairs.of[rest % 100], 2 * sizeof(Char));
  }
  // One digit is written twice, which is faster than a branch that is hard to predict.
  end[-1 - (rest >= 10)] = kDigitPairs.of[rest][0];
  end[-1] = kDigitPairs.of[rest][1];
}

Array* toText(World& w, Int value) { return joinText(w, {value}); }

}  // namespace krkal
