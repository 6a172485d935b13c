#include "krkal/run/key_file.h"

#include "check.h"

namespace krkal::test::key_file_test {

// Each word as its parts between brackets, and the turns for which it holds them.
std::string parsed(std::string_view text) {
  const KeyFile file = parseKeyFile(text);
  std::string words = file.problem;
  for (const KeyWord& word : file.words) {
    for (const std::string& key : word.keys) words += "[" + key + "]";
    for (const KeyWord::Pointing& pointing : word.pointings) {
      words += "[" + std::to_string(pointing.button) + " at " +
               std::to_string(static_cast<int>(pointing.x)) + " " +
               std::to_string(static_cast<int>(pointing.y)) + "]";
    }
    words += (word.holds ? std::to_string(word.turns) : "") + ";";
  }
  return words;
}

TEST(wordsTapHoldAndWait) {
  CHECK_EQUAL(parsed(" a .\r\nArrowUp+z*30\t.*5 b*0 "), "[a];;[ArrowUp][z]30;5;");
  CHECK_EQUAL(parsed(""), "");
}

TEST(theSeparatorsAreKeysToo) {
  CHECK_EQUAL(parsed("+ * **2 ++a Shift++*3"), "[+];[*];[*]2;[+][a];[Shift][+]3;");
}

TEST(thePointerGoesWithKeys) {
  CHECK_EQUAL(parsed("click:1,2 a+rightclick:-3,4.5*2 move:5,6"),
              "[0 at 1 2];[a][2 at -3 4]2;[-1 at 5 6];");
}

TEST(aMistakeIsGivenWithItsLine) {
  CHECK_EQUAL(parsed("a\nb*x"),
              "2: `b*x` needs a number of turns after its `*`, as in `ArrowUp*30`");
  CHECK_EQUAL(parsed("a+"), "1: `a+` needs a key after its `+`, as in `ArrowUp+z`");
  for (const char* word : {"a*", "a*-1", "a*99999999999", "click:1", "move:nan,1", "click:,"})
    CHECK_EQUAL(parseKeyFile(word).problem.empty(), false);
}

}  // namespace krkal::test::key_file_test
