// The types of numbers, their operators that C++ lacks, and ranges of them.
#ifndef SWER_NUMBERS_H_
#define SWER_NUMBERS_H_

#include <cmath>
#include <stdexcept>
#include <type_traits>

namespace swerstl {

using Integer = long long;
using Floating = double;
using Character = char;
using I = Integer;
using F = Floating;
using C = Character;

using std::abs, std::ceil, std::cos, std::exp, std::floor, std::log, std::sin, std::sqrt;

// With integers it is exact, wraps, and rounds towards zero as a division does.
template <typename Base, typename Exponent>
auto pow(Base base, Exponent exponent) {
  if constexpr (std::is_integral_v<Base> && std::is_integral_v<Exponent>) {
    Integer rest = exponent;
    if (rest < 0 && base == 0) throw std::domain_error("zero has no negative power");
    unsigned long long result = rest >= 0 || Integer{base} == 1 || Integer{base} == -1;
    for (unsigned long long square = base; rest != 0; rest /= 2, square *= square) {
      if (rest % 2 != 0) result *= square;
    }
    return static_cast<Integer>(result);
  } else {
    return std::pow(static_cast<Floating>(base), static_cast<Floating>(exponent));
  }
}

template <typename Base, typename Exponent>
Base& pow_assign(Base& base, Exponent exponent) {
  return base = static_cast<Base>(pow(base, exponent));
}

inline Integer factorial(Integer value) {
  if (value < 0) throw std::domain_error("a negative number has no factorial");
  unsigned long long result = 1;
  for (; value > 1 && result != 0; value--) result *= value;
  return static_cast<Integer>(result);
}

// The state of `@(first..last)`, which includes both ends and runs in either direction.
template <typename First, typename Last>
class Range {
 public:
  using Counter = std::conditional_t<std::is_floating_point_v<First> || std::is_same_v<First, C>,
                                     First, Integer>;

  Range(First first, Last last) : first_(first), last_(last), rises_(first_ < last_) {}

  Counter first() const { return first_; }
  bool goes_on() const { return goes_on_; }

  // It never steps beyond the last value, which may be the greatest that the type has.
  void advance(Counter& counter) {
    goes_on_ =
        rises_ ? counter < last_ && counter + 1 <= last_ : counter > last_ && counter - 1 >= last_;
    if (goes_on_) counter += rises_ ? 1 : -1;
  }

 private:
  Counter first_;
  std::conditional_t<std::is_floating_point_v<Last>, Floating, Integer> last_;
  bool rises_;
  bool goes_on_ = true;
};

}  // namespace swerstl

#endif  // SWER_NUMBERS_H_
