// The command line of a game's executable.
#ifndef KRKAL_RUN_RUN_OPTIONS_H_
#define KRKAL_RUN_RUN_OPTIONS_H_

#include <string>

#include "krkal/world/engine.h"

namespace krkal {

struct RunOptions {
  // Gives what is wrong with the words, or nothing.
  std::string parse(const char* const* word, const char* const* end);

  static const char* const kUsage;  // what follows the program's name

  WorldOptions world;
  bool isFast = false;
  bool wantsHelp = false;
  bool wantsStats = false;
  std::uint64_t turns = UINT64_MAX;
  std::string load, save, keys;
  std::string test;        // the spelling of a static method to run in place of @Main
  std::string testEnding;  // a file that is told whether that test ran out of turns
};

}  // namespace krkal

#endif  // KRKAL_RUN_RUN_OPTIONS_H_
