#include "krkal/internal/text.h"

#include <cstdio>

#include "krkal/extern.h"

namespace krkal {
namespace {

constexpr char32_t kReplacement = 0xFFFD;
constexpr char32_t kFirstSupplementary = 0x10000;
constexpr char32_t kLastCodePoint = 0x10FFFF;

bool isSurrogate(char32_t unit) { return unit >= 0xD800 && unit <= 0xDFFF; }

char32_t takeUtf16(std::u16string_view& text) {
  const char32_t first = text[0];
  const bool isPair = (first & 0xFC00) == 0xD800 && text.size() > 1 && (text[1] & 0xFC00) == 0xDC00;
  const char32_t point =
      isPair ? kFirstSupplementary + ((first & 0x3FF) << 10) + (text[1] & 0x3FF) : first;
  text.remove_prefix(isPair ? 2 : 1);
  return point;
}

char32_t takeUtf8(std::string_view& bytes) {
  constexpr char32_t kSmallest[] = {0, 0x80, 0x800, kFirstSupplementary};
  const auto lead = static_cast<unsigned char>(bytes[0]);
  bytes.remove_prefix(1);
  if (lead < 0x80) return lead;
  if (lead < 0xC0 || lead >= 0xF8) return kReplacement;
  const int following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
  char32_t point = lead & (0x3F >> following);
  for (int i = 0; i < following; i++) {
    if (bytes.empty() || (bytes[0] & 0xC0) != 0x80) return kReplacement;
    point = point << 6 | (bytes[0] & 0x3F);
    bytes.remove_prefix(1);
  }
  return point < kSmallest[following] || point > kLastCodePoint || isSurrogate(point) ? kReplacement
                                                                                      : point;
}

void appendUtf8(std::string& bytes, char32_t point) {
  constexpr unsigned char kLead[] = {0, 0xC0, 0xE0, 0xF0};
  const int following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < kFirstSupplementary ? 2 : 3;
  bytes += static_cast<char>(kLead[following] | point >> (6 * following));
  for (int i = following - 1; i >= 0; i--)
    bytes += static_cast<char>(0x80 | (point >> (6 * i) & 0x3F));
}

void appendUtf16(std::u16string& text, char32_t point) {
  if (point < kFirstSupplementary) {
    text += static_cast<Char>(point);
  } else {
    text += static_cast<Char>(0xD800 + ((point - kFirstSupplementary) >> 10));
    text += static_cast<Char>(0xDC00 + (point & 0x3FF));
  }
}

Array* toArray(World& w, std::u16string_view text) {
  return newArrayFrom(w, Storage::kChar, text.data(), text.size());
}

}  // namespace

std::string followByteOrderMark(std::string bytes) {
  if (bytes.compare(0, 3, "\xEF\xBB\xBF") == 0) return bytes.substr(3);
  const bool isLittleEndian = bytes.compare(0, 2, "\xFF\xFE") == 0;
  const bool isBigEndian = bytes.compare(0, 2, "\xFE\xFF") == 0;
  if (!(isLittleEndian || isBigEndian) || bytes.size() % 2 != 0) return bytes;
  std::u16string units;
  for (std::size_t i = 2; i < bytes.size(); i += 2) {
    const auto first = static_cast<unsigned char>(bytes[i]);
    const auto second = static_cast<unsigned char>(bytes[i + 1]);
    units += static_cast<Char>(isBigEndian ? first << 8 | second : second << 8 | first);
  }
  return toUtf8(units);
}

std::u16string_view viewOf(const Array* text) {
  return text ? std::u16string_view(static_cast<const Char*>(text->data), text->count)
              : std::u16string_view();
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
    appendUtf8(bytes, isSurrogate(point) ? kReplacement : point);
  }
  return bytes;
}

std::string toUtf8(const Array* text) { return toUtf8(viewOf(text)); }

Array* fromUtf8(World& w, std::string_view bytes) {
  std::u16string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) appendUtf16(text, takeUtf8(bytes));
  return toArray(w, text);
}

std::u16string fromWide(const wchar_t* text) {
  std::u16string units;
  for (; *text != 0; text++) {
    const auto point = static_cast<char32_t>(*text);
    appendUtf16(units, point > kLastCodePoint ? kReplacement : point);
  }
  return units;
}

std::string formatDouble(const char* format, int precision, double value) {
  // The sign of a NaN depends on the processor and on the optimiser.
  if (value != value) return "nan";
  std::string text(static_cast<std::size_t>(std::snprintf(nullptr, 0, format, precision, value)),
                   ' ');
  std::snprintf(text.data(), text.size() + 1, format, precision, value);
  // A host may have chosen a locale with a decimal comma.
  for (char& c : text) c = c == ',' ? '.' : c;
  return text;
}

Array* toText(World& w, Int value) { return fromUtf8(w, std::to_string(value)); }

Array* toText(World& w, double value) { return fromUtf8(w, formatDouble("%.*g", 6, value)); }

Array* toText(World& w, NameRef name) { return fromUtf8(w, name ? name->spelling : ""); }

Array* toShortText(World& w, NameRef name) { return fromUtf8(w, name ? name->shortText : ""); }

Array* textFrom(World& w, const char* utf8) { return utf8 ? fromUtf8(w, utf8) : nullptr; }

Array* textFrom(World& w, const wchar_t* wide) {
  return wide ? toArray(w, fromWide(wide)) : nullptr;
}

const wchar_t* wideCopyOf(World& w, const Array* text) {
  std::u16string_view rest = viewOf(text);
  auto* const copy = static_cast<wchar_t*>(allocate(w, (rest.size() + 1) * sizeof(wchar_t)));
  if constexpr (sizeof(wchar_t) == sizeof(Char)) {
    for (std::size_t i = 0; i < rest.size(); i++) copy[i] = static_cast<wchar_t>(rest[i]);
  } else {
    for (wchar_t* next = copy; !rest.empty();) *next++ = static_cast<wchar_t>(takeUtf16(rest));
  }
  return copy;
}

}  // namespace krkal
