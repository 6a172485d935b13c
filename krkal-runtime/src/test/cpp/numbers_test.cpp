#include "krkal/numbers.h"

#include <limits>
#include <random>

#include "check.h"
#include "small_program.h"

namespace krkal::test::numbers_test {

TEST(intsWrapWhereCppWouldBeUndefined) {
  SmallWorld world;
  CHECK_EQUAL(add(INT32_MAX, 1), INT32_MIN);
  CHECK_EQUAL(divide(world.w, INT32_MIN, -1, kSomeLine), INT32_MIN);
  CHECK_EQUAL(modulo(world.w, INT32_MIN, -1, kSomeLine), 0);
  CHECK_EQUAL(shiftLeft(1, 33), 2);
  CHECK_THROWS(Abandoned, divide(world.w, 1, 0, kSomeLine));
}

TEST(doublesRoundHalfUpAndSaturate) {
  CHECK_EQUAL(toInt(2.5), 3);
  CHECK_EQUAL(toInt(-2.5), -2);
  CHECK_EQUAL(toInt(-2.6), -3);
  CHECK_EQUAL(toInt(1e10), INT32_MAX);
  CHECK_EQUAL(toInt(-1e10), INT32_MIN);
  CHECK_EQUAL(toInt(std::numeric_limits<double>::quiet_NaN()), 0);
}

TEST(theDiceAreTheStandardMersenneTwister) {
  Dice dice(7);
  std::mt19937 standard(7);
  for (std::uint32_t i = 0; i < 3 * Dice::kWords; i++)
    CHECK_EQUAL(dice.upTo(UINT32_MAX), standard());
}

}  // namespace krkal::test::numbers_test
