// Between the UTF-16 of Krkal C and the UTF-8 of the world outside.
#ifndef KRKAL_TEXT_TEXT_H_
#define KRKAL_TEXT_TEXT_H_

#include <string>
#include <string_view>

#include "krkal/arrays.h"

namespace krkal {

inline constexpr char32_t kReplacement = 0xFFFD;
inline constexpr char32_t kFirstSupplementary = 0x10000;
inline constexpr char32_t kLastCodePoint = 0x10FFFF;

inline bool isHighSurrogate(char32_t unit) { return unit >= 0xD800 && unit <= 0xDBFF; }
inline bool isLowSurrogate(char32_t unit) { return unit >= 0xDC00 && unit <= 0xDFFF; }

inline char32_t joinSurrogates(char32_t high, char32_t low) {
  return kFirstSupplementary + ((high & 0x3FF) << 10) + (low & 0x3FF);
}

// Whether UTF-8 can hold it.
inline bool isScalarValue(char32_t point) {
  return point <= kLastCodePoint && !isHighSurrogate(point) && !isLowSurrogate(point);
}

void appendUtf8(std::string& bytes, char32_t point);

// The length of the character that `bytes` begin with, or 0 if that is not valid UTF-8.
std::size_t utf8Length(std::string_view bytes);

// How many of the first bytes are ASCII.
std::size_t asciiLength(std::string_view bytes);

// Whatever is not valid becomes U+FFFD, in both directions. A null array is empty.
std::string toUtf8(std::u16string_view text);
std::string toUtf8(const Array* text);
Array* fromUtf8(World& w, std::string_view bytes);

inline std::u16string_view viewOf(const Array* text) {
  return text ? std::u16string_view(static_cast<const Char*>(text->data), text->count)
              : std::u16string_view();
}

// Converts text that comes in pieces, which may divide a surrogate pair.
class Utf8Encoder {
 public:
  std::string encode(std::u16string_view piece);

  // What is left when no piece follows.
  std::string finish();

 private:
  Char waiting_ = 0;  // the first half of a pair
};

// Wide text is UTF-16 on Windows and UTF-32 elsewhere.
std::u16string fromWide(const wchar_t* text);

}  // namespace krkal

#endif  // KRKAL_TEXT_TEXT_H_
