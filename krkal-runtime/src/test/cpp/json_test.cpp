#include "krkal/text/json.h"

#include "check.h"

namespace krkal::test::json_test {

TEST(utf8KeepsItsBytesAndEscapesWhatJsonForbids) {
  CHECK_EQUAL(quote("a\"\\\n\xC5\xBE"), "\"a\\u0022\\u005C\\u000A\xC5\xBE\"");
  CHECK_EQUAL(quote(std::string_view("\0", 1)), "\"\\u0000\"");
}

TEST(utf16BecomesAsciiEvenIfItIsNotValid) {
  CHECK_EQUAL(quote(std::u16string{u'a', 0x17E, 0xD83D}), "\"a\\u017E\\uD83D\"");
}

TEST(valuesNestCompactlyByDefault) {
  const std::string json =
      Json::object().add("n", -1).add("all", Json::array().add("true").add(Json::object()));
  CHECK_EQUAL(json, R"({"n":-1,"all":[true,{}]})");
}

TEST(aLayoutLeavesWhatIsEmptyClosed) {
  const JsonLayout lines{"\n ", ",\n ", "\n", ": "};
  CHECK_EQUAL(std::string(Json::array(lines)), "[]");
  CHECK_EQUAL(std::string(Json::object(lines).add("a", 1).add("b", 2)),
              "{\n \"a\": 1,\n \"b\": 2\n}");
}

}  // namespace krkal::test::json_test
