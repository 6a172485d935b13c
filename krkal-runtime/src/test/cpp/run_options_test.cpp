#include "krkal/run/run_options.h"

#include "check.h"

namespace krkal::test::run_options_test {

std::string parse(RunOptions& run, std::initializer_list<const char*> words) {
  return run.parse(words.begin(), words.end());
}

TEST(optionsEndAtTheFirstOtherWord) {
  RunOptions run;
  CHECK_EQUAL(parse(run, {"--turns", "3", "--max-memory=2", "level", "--fast"}), "");
  CHECK_EQUAL(run.turns, 3u);
  CHECK_EQUAL(run.world.memoryBytes, 2u << 20);
  CHECK(!run.isFast);
  CHECK((run.world.arguments == std::vector<std::string>{"level", "--fast"}));
}

TEST(aWrongValueIsExplained) {
  RunOptions run;
  CHECK_EQUAL(parse(run, {"--seed", "-1"}), "--seed needs a whole number from 0 to 4294967295");
  CHECK_EQUAL(parse(run, {"--save"}), "--save needs a file");
}

}  // namespace krkal::test::run_options_test
