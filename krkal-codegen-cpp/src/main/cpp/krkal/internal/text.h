// Between the UTF-16 of Krkal C and the UTF-8 of the world outside.
#ifndef KRKAL_INTERNAL_TEXT_H_
#define KRKAL_INTERNAL_TEXT_H_

#include <string>
#include <string_view>

#include "krkal/arrays.h"

namespace krkal {

// Whatever is not valid becomes U+FFFD, in both directions. A null array is empty.
std::string toUtf8(std::u16string_view text);
std::string toUtf8(const Array* text);
Array* fromUtf8(World& w, std::string_view bytes);

std::u16string_view viewOf(const Array* text);

// What a file holds, without its byte-order mark, and in UTF-8 if that mark is one of UTF-16.
std::string followByteOrderMark(std::string bytes);

// Wide text is UTF-16 on Windows and UTF-32 elsewhere.
std::u16string fromWide(const wchar_t* text);

// printf's `format` for one precision and one double, the same in every locale and on every
// platform.
std::string formatDouble(const char* format, int precision, double value);

}  // namespace krkal

#endif  // KRKAL_INTERNAL_TEXT_H_
