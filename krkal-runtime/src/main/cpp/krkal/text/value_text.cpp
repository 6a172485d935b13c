#include "krkal/text/value_text.h"

#include <algorithm>

#include "krkal/memory/values.h"
#include "krkal/names/name_table.h"
#include "krkal/text/decimal.h"
#include "krkal/text/json.h"
#include "krkal/text/text.h"

namespace krkal {
namespace {

constexpr std::size_t kMostShownCharacters = 300;

std::string describeText(std::u16string_view text, char mark) {
  std::string shown(1, mark);
  for (const char byte : toUtf8(text.substr(0, kMostShownCharacters))) {
    if (byte == mark || byte == '\\') {
      shown += {'\\', byte};
    } else if (byte == '\n') {
      shown += "\\n";
    } else if (static_cast<unsigned char>(byte) < ' ') {
      appendEscaped(shown, static_cast<char16_t>(byte));
    } else {
      shown += byte;
    }
  }
  return shown + mark + (text.size() > kMostShownCharacters ? "..." : "");
}

// With as many digits as tell it from every other double.
std::string describeDouble(double value) {
  constexpr int kUsualDigits = 15, kAllDigits = 17;
  std::string text;
  for (int digits = kUsualDigits; digits <= kAllDigits; digits++) {
    text = formatDouble("%.*g", digits, value);
    double again = 0;
    if (readDouble(text, again) && again == value) break;
  }
  return text;
}

std::string describeInt(const Program& program, Int value, NameRef enumeration) {
  for (const Enumeration& known : program.enums) {
    if (known.name != enumeration) continue;
    for (const EnumMember& member : known.members) {
      if (member.value == value) return asWritten(member.name);
    }
  }
  return std::to_string(value);
}

// The number tells two objects of one class apart.
std::string describeObject(const Object& object) {
  return (object.state & kDead ? "dead " : "") + asWritten(object.type) + " #" +
         std::to_string(object.state / 2);
}

std::string describeArray(const Program& program, const Array* array, TypeInfo element) {
  if (array->storage == Storage::kChar) return describeText(viewOf(array), '"');
  std::string shown = "{";
  for (std::size_t i = 0; i < array->count; i++) {
    if (i > 0) shown += ", ";
    if (shown.size() > kMostShownCharacters)
      return shown + "... of " + std::to_string(array->count) + "}";
    shown += describeValue(program, loadElement(array, i), element);
  }
  return shown + "}";
}

}  // namespace

std::string describeValue(const Program& program, Word value, TypeInfo type) {
  if (type.dimensions > 0) {
    type.dimensions--;
    return value ? describeArray(program, unbox<Array*>(value), type) : "null";
  }
  switch (type.base) {
    case TypeInfo::kInt:
      return describeInt(program, unbox<Int>(value), type.enumeration);
    case TypeInfo::kChar:
      return describeText(std::u16string(1, unbox<Char>(value)), '\'');
    case TypeInfo::kDouble:
      return describeDouble(unbox<double>(value));
    case TypeInfo::kName:
      return value ? asWritten(unbox<NameRef>(value)) : "null";
    default:
      return value ? describeObject(*unbox<Object*>(value)) : "null";
  }
}

}  // namespace krkal
