// The one rule by which bytes become text. The compiler's SourceDecoder has the same rule, and
// tests/encodings/cases.txt holds both to it.
#ifndef KRKAL_TEXT_DECODING_H_
#define KRKAL_TEXT_DECODING_H_

#include <cstdio>
#include <string>

#include "krkal/platform/streams.h"

namespace krkal {

struct DecodedText {
  std::string utf8;               // without a byte-order mark; what is damaged is U+FFFD
  const char* problem = nullptr;  // why the bytes are not text, if they are not
};

// Decodes the whole content of a file.
DecodedText decodeText(std::string bytes);

// What a byte-order mark says.
struct Marking {
  std::size_t markBytes = 0;  // 0 if there is no mark
  std::size_t unitBytes = 1;
  bool isBigEndian = false;
};

// What speaks for and against unmarked bytes being UTF-8.
struct Utf8Evidence {
  std::size_t characters = 0;  // beyond ASCII, and unlikely to be Windows-1250 by chance
  std::size_t strayRuns = 0;   // stretches of bytes that are not UTF-8
};

// Decodes a stream piece by piece. It never reads beyond the line that it is asked for.
class StreamDecoder {
 public:
  explicit StreamDecoder(std::FILE* stream) : stream_(stream) {}

  // Gives the next line without its end, or false when there is none.
  bool readLine(std::string& utf8);
  std::string readRest();

 private:
  std::string begin();
  bool endsLine(const std::string& bytes) const;
  std::string decode(std::string bytes);

  InputBytes stream_;
  bool hasBegun_ = false;
  Marking marking_;
  Utf8Evidence evidence_;
};

}  // namespace krkal

#endif  // KRKAL_TEXT_DECODING_H_
