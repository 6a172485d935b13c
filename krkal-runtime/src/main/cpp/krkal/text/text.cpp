#include "krkal/text/text.h"

#include <algorithm>
#include <utility>

#include "krkal/extern.h"
#include "krkal/text/decimal.h"

namespace krkal {
namespace {

constexpr char32_t kMalformed = kLastCodePoint + 1;

char32_t takeUtf16(std::u16string_view& text) {
  const char32_t first = text[0];
  const bool isPair = isHighSurrogate(first) && text.size() > 1 && isLowSurrogate(text[1]);
  const char32_t point = isPair ? joinSurrogates(first, text[1]) : first;
  text.remove_prefix(isPair ? 2 : 1);
  return point;
}

char32_t takeUtf8(std::string_view& bytes) {
  constexpr char32_t kSmallest[] = {0, 0x80, 0x800, kFirstSupplementary};
  const auto lead = static_cast<unsigned char>(bytes[0]);
  bytes.remove_prefix(1);
  if (lead < 0x80) return lead;
  if (lead < 0xC0 || lead >= 0xF8) return kMalformed;
  const int following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
  char32_t point = lead & (0x3F >> following);
  for (int i = 0; i < following; i++) {
    if (bytes.empty() || (bytes[0] & 0xC0) != 0x80) return kMalformed;
    point = point << 6 | (bytes[0] & 0x3F);
    bytes.remove_prefix(1);
  }
  return point >= kSmallest[following] && isScalarValue(point) ? point : kMalformed;
}

// Writes one unit or two, and gives their end.
Char* writeUtf16(Char* target, char32_t point) {
  if (point < kFirstSupplementary) {
    *target++ = static_cast<Char>(point);
  } else {
    *target++ = static_cast<Char>(0xD800 + ((point - kFirstSupplementary) >> 10));
    *target++ = static_cast<Char>(0xDC00 + (point & 0x3FF));
  }
  return target;
}

Array* toArray(World& w, std::u16string_view text) {
  return newTextFrom(w, text.data(), text.size());
}

}  // namespace

void appendUtf8(std::string& bytes, char32_t point) {
  constexpr unsigned char kLead[] = {0, 0xC0, 0xE0, 0xF0};
  const int following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < kFirstSupplementary ? 2 : 3;
  bytes += static_cast<char>(kLead[following] | point >> (6 * following));
  for (int i = following - 1; i >= 0; i--)
    bytes += static_cast<char>(0x80 | (point >> (6 * i) & 0x3F));
}

std::size_t utf8Length(std::string_view bytes) {
  std::string_view rest = bytes;
  return takeUtf8(rest) == kMalformed ? 0 : bytes.size() - rest.size();
}

std::size_t asciiLength(std::string_view bytes) {
  constexpr Word kHighBits = 0x8080808080808080;
  std::size_t length = 0;
  for (Word eight; bytes.size() - length >= sizeof eight; length += sizeof eight) {
    std::memcpy(&eight, bytes.data() + length, sizeof eight);
    if (eight & kHighBits) break;
  }
  while (length < bytes.size() && static_cast<unsigned char>(bytes[length]) < 0x80) length++;
  return length;
}

std::string toUtf8(std::u16string_view text) {
  // Most text is all ASCII, which needs only narrowing.
  std::string bytes(text.size(), '\0');
  char* const narrow = bytes.data();
  std::size_t plain = 0;
  for (; plain < text.size() && text[plain] < 0x80; plain++)
    narrow[plain] = static_cast<char>(text[plain]);
  bytes.resize(plain);
  text.remove_prefix(plain);
  while (!text.empty()) {
    const char32_t point = takeUtf16(text);
    appendUtf8(bytes, isScalarValue(point) ? point : kReplacement);
  }
  return bytes;
}

std::string toUtf8(const Array* text) { return toUtf8(viewOf(text)); }

std::string Utf8Encoder::encode(std::u16string_view piece) {
  std::u16string joined;
  if (waiting_ != 0) {
    joined.assign(1, std::exchange(waiting_, Char{0})).append(piece);
    piece = joined;
  }
  if (!piece.empty() && isHighSurrogate(piece.back())) {
    waiting_ = piece.back();
    piece.remove_suffix(1);
  }
  return toUtf8(piece);
}

std::string Utf8Encoder::finish() {
  std::string rest;
  if (std::exchange(waiting_, Char{0}) != 0) appendUtf8(rest, kReplacement);
  return rest;
}

Array* fromUtf8(World& w, std::string_view bytes) {
  // Most text is all ASCII, which needs only widening.
  if (asciiLength(bytes) == bytes.size()) {
    Array* text = newText(w, bytes.size());
    std::copy(bytes.begin(), bytes.end(), static_cast<Char*>(text->data));
    return text;
  }
  // No character has more units than bytes.
  std::u16string units(bytes.size(), 0);
  Char* end = units.data();
  while (!bytes.empty()) {
    const std::size_t plain = asciiLength(bytes);
    end = std::copy_n(bytes.begin(), plain, end);
    bytes.remove_prefix(plain);
    if (bytes.empty()) break;
    const char32_t point = takeUtf8(bytes);
    end = writeUtf16(end, point == kMalformed ? kReplacement : point);
  }
  return newTextFrom(w, units.data(), static_cast<std::size_t>(end - units.data()));
}

std::u16string fromWide(const wchar_t* text) {
  std::u16string units;
  for (; *text != 0; text++) {
    const auto point = static_cast<char32_t>(*text);
    Char pair[2];
    units.append(pair, writeUtf16(pair, point > kLastCodePoint ? kReplacement : point));
  }
  return units;
}

Array* toText(World& w, double value) {
  // Up to here %g writes a whole number as %d does. Zero is left out, since it has a sign.
  constexpr double kLargestPlain = 999999;
  const bool isSmall = value != 0 && value >= -kLargestPlain && value <= kLargestPlain;
  if (isSmall && static_cast<Int>(value) == value) return toText(w, static_cast<Int>(value));
  return fromUtf8(w, formatDouble("%.*g", 6, value));
}

Array* toText(World& w, NameRef name) { return fromUtf8(w, name ? name->spelling : ""); }

Array* toShortText(World& w, NameRef name) { return fromUtf8(w, name ? name->shortText : ""); }

Array* textFrom(World& w, const char* utf8) { return utf8 ? fromUtf8(w, utf8) : nullptr; }

Array* textFrom(World& w, const wchar_t* wide) {
  return wide ? toArray(w, fromWide(wide)) : nullptr;
}

const wchar_t* wideCopyOf(World& w, const Array* text) {
  std::u16string_view rest = viewOf(text);
  auto* const copy =
      static_cast<wchar_t*>(allocate(w, Content::kElements, (rest.size() + 1) * sizeof(wchar_t)));
  if constexpr (sizeof(wchar_t) == sizeof(Char)) {
    for (std::size_t i = 0; i < rest.size(); i++) copy[i] = static_cast<wchar_t>(rest[i]);
  } else {
    for (wchar_t* next = copy; !rest.empty();) *next++ = static_cast<wchar_t>(takeUtf16(rest));
  }
  return copy;
}

}  // namespace krkal
