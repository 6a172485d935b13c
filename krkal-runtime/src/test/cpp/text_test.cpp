#include "krkal/text/text.h"

#include <limits>

#include "check.h"
#include "krkal/text/decimal.h"
#include "krkal/text/decoding.h"
#include "small_program.h"

namespace krkal::test::text_test {

TEST(charactersOfEveryLengthCrossBothWays) {
  SmallWorld world;
  const std::string utf8 = "a\xC5\xBE\xE2\x82\xAC\xF0\x9F\x98\x80";
  const Array* units = fromUtf8(world.w, utf8);
  CHECK(viewOf(units) == u"a\u017E\u20AC\U0001F600");
  CHECK_EQUAL(toUtf8(units), utf8);
}

TEST(overlongFormsSurrogatesAndCutCharactersAreNotUtf8) {
  for (const char* bytes : {"\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82", "\x80"})
    CHECK_EQUAL(utf8Length(bytes), 0u);
}

TEST(aPairMayBeDividedBetweenPiecesButAHalfAloneIsReplaced) {
  const std::u16string pair = u"\U0001F600";
  Utf8Encoder encoder;
  CHECK_EQUAL(encoder.encode(pair.substr(0, 1)), "");
  CHECK_EQUAL(encoder.encode(pair.substr(1) + pair[0]), "\xF0\x9F\x98\x80");
  CHECK_EQUAL(encoder.finish(), "\xEF\xBF\xBD");
}

TEST(bytesAreDecodedByTheirMarkOrElseByTheirLooks) {
  for (const char* bytes : {"\xEF\xBB\xBF\xC5\xBE", "\xFF\xFE\x7E\x01", "\xC5\xBE", "\x9E"})
    CHECK_EQUAL(decodeText(bytes).utf8, "\xC5\xBE");
  CHECK(decodeText(std::string("\0\1", 2)).problem != nullptr);
}

TEST(aDoubleIsReadWholeOrNotAtAll) {
  double number = 0;
  CHECK(readDouble(formatDouble("%.*g", 17, 0.1), number));
  CHECK_EQUAL(number, 0.1);
  for (const char* wrong : {"", "1,5", "1.5x"}) CHECK(!readDouble(wrong, number));
  CHECK_EQUAL(formatDouble("%.*f", 1, -std::numeric_limits<double>::quiet_NaN()), "nan");
}

}  // namespace krkal::test::text_test
