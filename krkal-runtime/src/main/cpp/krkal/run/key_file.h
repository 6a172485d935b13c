// The words of a --keys file, such as `ArrowUp+z*30`, `.*5` and `click:120,80`.
#ifndef KRKAL_RUN_KEY_FILE_H_
#define KRKAL_RUN_KEY_FILE_H_

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace krkal {

struct KeyWord {
  static constexpr int kNoButton = -1;

  struct Pointing {
    double x, y;  // on the screen
    int button;
  };

  std::vector<std::string> keys;
  std::vector<Pointing> pointings;
  std::int64_t turns = 1;
  bool holds = false;  // otherwise it lets go before its turn runs
};

struct KeyFile {
  std::vector<KeyWord> words;
  std::string problem;  // empty, or the line and what is wrong there, as in "3: ..."
};

KeyFile parseKeyFile(std::string_view text);

}  // namespace krkal

#endif  // KRKAL_RUN_KEY_FILE_H_
