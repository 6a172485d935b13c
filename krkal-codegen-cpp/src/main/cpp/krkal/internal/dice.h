// The random numbers of one world. The generator is kept out of this header, since <random> is slow
// to compile.
#ifndef KRKAL_INTERNAL_DICE_H_
#define KRKAL_INTERNAL_DICE_H_

#include <cstdint>
#include <memory>

namespace krkal {

class Dice {
 public:
  explicit Dice(std::uint32_t seed);
  ~Dice();

  // From 0 to `limit` inclusive. The standard distributions differ between libraries; this does
  // not.
  std::uint32_t upTo(std::uint32_t limit);

 private:
  struct Generator;
  std::unique_ptr<Generator> generator_;
};

}  // namespace krkal

#endif  // KRKAL_INTERNAL_DICE_H_
