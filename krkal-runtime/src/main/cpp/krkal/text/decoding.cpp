#include "krkal/text/decoding.h"

#include <algorithm>
#include <string_view>

#include "krkal/text/text.h"

namespace krkal {
namespace {

struct ByteOrderMark {
  std::string_view bytes;
  Marking marking;
};

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

// UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own.
constexpr ByteOrderMark kMarks[] = {{kUtf8Mark, {3, 1, false}},
                                    {{"\xFF\xFE\0\0", 4}, {4, 4, false}},
                                    {{"\0\0\xFE\xFF", 4}, {4, 4, true}},
                                    {"\xFF\xFE", {2, 2, false}},
                                    {"\xFE\xFF", {2, 2, true}}};

// The bytes from 0x80 up.
constexpr char16_t kWindows1250[] = {
    0x20AC, 0xFFFD, 0x201A, 0xFFFD, 0x201E, 0x2026, 0x2020, 0x2021, 0xFFFD, 0x2030, 0x0160, 0x2039,
    0x015A, 0x0164, 0x017D, 0x0179, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
    0xFFFD, 0x2122, 0x0161, 0x203A, 0x015B, 0x0165, 0x017E, 0x017A, 0x00A0, 0x02C7, 0x02D8, 0x0141,
    0x00A4, 0x0104, 0x00A6, 0x00A7, 0x00A8, 0x00A9, 0x015E, 0x00AB, 0x00AC, 0x00AD, 0x00AE, 0x017B,
    0x00B0, 0x00B1, 0x02DB, 0x0142, 0x00B4, 0x00B5, 0x00B6, 0x00B7, 0x00B8, 0x0105, 0x015F, 0x00BB,
    0x013D, 0x02DD, 0x013E, 0x017C, 0x0154, 0x00C1, 0x00C2, 0x0102, 0x00C4, 0x0139, 0x0106, 0x00C7,
    0x010C, 0x00C9, 0x0118, 0x00CB, 0x011A, 0x00CD, 0x00CE, 0x010E, 0x0110, 0x0143, 0x0147, 0x00D3,
    0x00D4, 0x0150, 0x00D6, 0x00D7, 0x0158, 0x016E, 0x00DA, 0x0170, 0x00DC, 0x00DD, 0x0162, 0x00DF,
    0x0155, 0x00E1, 0x00E2, 0x0103, 0x00E4, 0x013A, 0x0107, 0x00E7, 0x010D, 0x00E9, 0x0119, 0x00EB,
    0x011B, 0x00ED, 0x00EE, 0x010F, 0x0111, 0x0144, 0x0148, 0x00F3, 0x00F4, 0x0151, 0x00F6, 0x00F7,
    0x0159, 0x016F, 0x00FA, 0x0171, 0x00FC, 0x00FD, 0x0163, 0x02D9};

// The letters, closing quotes, ellipsis and hard space of Windows-1250 that can continue a
// character of UTF-8.
constexpr std::string_view kWordBytes =
    "\x85\x8A\x8C\x8D\x8E\x8F\x93\x94\x9A\x9C\x9D\x9E\x9F\xA0\xA3\xA5\xAA\xAF\xB3\xB9\xBA\xBC\xBE"
    "\xBF";

// The first bytes up to this one begin the accented Latin letters.
constexpr unsigned char kLastLatinLead = 0xC5;

bool beginsWith(std::string_view bytes, std::string_view start) {
  return bytes.substr(0, start.size()) == start;
}

Marking markingOf(std::string_view bytes) {
  for (const ByteOrderMark& mark : kMarks) {
    if (beginsWith(bytes, mark.bytes)) return mark.marking;
  }
  return {};
}

bool canGrowIntoMark(std::string_view bytes) {
  return std::any_of(std::begin(kMarks), std::end(kMarks), [&](const ByteOrderMark& mark) {
    return bytes.size() < mark.bytes.size() && beginsWith(mark.bytes, bytes);
  });
}

// Some words of Windows-1250, such as the Czech for a tower or a cloak, are valid UTF-8 by chance.
bool isTelling(std::string_view character) {
  return static_cast<unsigned char>(character[0]) <= kLastLatinLead ||
         character.find_first_not_of(kWordBytes, 1) != std::string_view::npos;
}

Utf8Evidence weigh(std::string_view bytes) {
  Utf8Evidence evidence;
  bool wasStray = false;
  while (!bytes.empty()) {
    // Most text is nearly all ASCII, which tells nothing.
    const std::size_t plain = asciiLength(bytes);
    if (plain == bytes.size()) break;
    if (plain > 0) wasStray = false;
    bytes.remove_prefix(plain);
    const std::size_t length = utf8Length(bytes);
    if (length == 0 && !wasStray) evidence.strayRuns++;
    if (length > 1 && isTelling(bytes.substr(0, length))) evidence.characters++;
    wasStray = length == 0;
    bytes.remove_prefix(wasStray ? 1 : length);
  }
  return evidence;
}

bool favoursUtf8(Utf8Evidence evidence) { return evidence.characters >= evidence.strayRuns; }

// In UTF-8, only the stray bytes are read as Windows-1250.
std::string decodeNarrow(std::string_view bytes, bool isUtf8) {
  std::string utf8;
  utf8.reserve(bytes.size());
  while (!bytes.empty()) {
    const auto first = static_cast<unsigned char>(bytes[0]);
    const std::size_t length = isUtf8 ? utf8Length(bytes) : 0;
    if (length > 0) {
      utf8 += bytes.substr(0, length);
    } else {
      appendUtf8(utf8, first < 0x80 ? first : kWindows1250[first - 0x80]);
    }
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return utf8;
}

// `before` is the evidence of the stream's earlier lines. It settles a line that has none itself.
std::string decodeNarrow(std::string bytes, Marking marking, Utf8Evidence& before) {
  const Utf8Evidence own = weigh(bytes);
  before.characters += own.characters;
  before.strayRuns += own.strayRuns;
  const bool isUtf8 =
      marking.markBytes > 0 || (own.characters > 0 && favoursUtf8(own)) || favoursUtf8(before);
  if (isUtf8 && own.strayRuns == 0) return bytes;
  return decodeNarrow(bytes, isUtf8);
}

char32_t firstUnit(std::string_view bytes, Marking marking) {
  char32_t unit = 0;
  for (std::size_t i = 0; i < marking.unitBytes; i++) {
    const std::size_t index = marking.isBigEndian ? i : marking.unitBytes - 1 - i;
    unit = unit << 8 | static_cast<unsigned char>(bytes[index]);
  }
  return unit;
}

DecodedText decodeWide(std::string_view bytes, Marking marking) {
  const std::size_t width = marking.unitBytes;
  DecodedText text;
  const auto markDamage = [&] {
    appendUtf8(text.utf8, kReplacement);
    text.problem = width == 2 ? "it is marked as UTF-16 but is not valid UTF-16"
                              : "it is marked as UTF-32 but is not valid UTF-32";
  };
  while (bytes.size() >= width) {
    char32_t point = firstUnit(bytes, marking);
    bytes.remove_prefix(width);
    if (width == 2 && isHighSurrogate(point) && bytes.size() >= width &&
        isLowSurrogate(firstUnit(bytes, marking))) {
      point = joinSurrogates(point, firstUnit(bytes, marking));
      bytes.remove_prefix(width);
    }
    isScalarValue(point) ? appendUtf8(text.utf8, point) : markDamage();
  }
  if (!bytes.empty()) markDamage();
  return text;
}

DecodedText decodePiece(std::string bytes, Marking marking, Utf8Evidence& before) {
  DecodedText text = marking.unitBytes > 1
                         ? decodeWide(bytes, marking)
                         : DecodedText{decodeNarrow(std::move(bytes), marking, before)};
  // Tools double a mark, and joining files leaves one at the start of a line.
  std::string_view rest = text.utf8;
  while (beginsWith(rest, kUtf8Mark)) rest.remove_prefix(kUtf8Mark.size());
  text.utf8.erase(0, text.utf8.size() - rest.size());
  return text;
}

}  // namespace

DecodedText decodeText(std::string bytes) {
  const Marking marking = markingOf(bytes);
  const bool isBinary =
      marking.markBytes == 0 && bytes.substr(0, 2).find('\0') != std::string::npos;
  Utf8Evidence none;
  DecodedText text = decodePiece(std::move(bytes), marking, none);
  if (isBinary) text.problem = "it is binary, or UTF-16 without a byte-order mark";
  return text;
}

bool StreamDecoder::readLine(std::string& utf8) {
  std::string bytes = begin();
  // In every encoding the last byte of a line feed is that or a zero.
  for (bool isWhole = endsLine(bytes); !isWhole;) {
    const int next = stream_.next();
    if (next == EOF) break;
    bytes += static_cast<char>(next);
    isWhole = (next == '\n' || next == 0) && endsLine(bytes);
  }
  if (bytes.empty()) return false;
  utf8 = decode(std::move(bytes));
  if (!utf8.empty() && utf8.back() == '\n') utf8.pop_back();
  if (!utf8.empty() && utf8.back() == '\r') utf8.pop_back();
  return true;
}

std::string StreamDecoder::readRest() {
  std::string bytes = begin();
  stream_.appendRest(bytes);
  return decode(std::move(bytes));
}

// Looks for a mark, and gives what it read besides. No mark holds a line feed, so all of that
// belongs to the first line.
std::string StreamDecoder::begin() {
  std::string bytes;
  if (hasBegun_) return bytes;
  hasBegun_ = true;
  for (int next; canGrowIntoMark(bytes) && (next = stream_.next()) != EOF;)
    bytes += static_cast<char>(next);
  marking_ = markingOf(bytes);
  return bytes.substr(marking_.markBytes);
}

bool StreamDecoder::endsLine(const std::string& bytes) const {
  const std::size_t width = marking_.unitBytes;
  if (bytes.empty()) return false;
  if (width == 1) return bytes.back() == '\n';
  return bytes.size() % width == 0 &&
         firstUnit(std::string_view(bytes).substr(bytes.size() - width), marking_) == '\n';
}

std::string StreamDecoder::decode(std::string bytes) {
  return decodePiece(std::move(bytes), marking_, evidence_).utf8;
}

}  // namespace krkal
