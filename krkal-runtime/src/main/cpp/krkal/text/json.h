// Just enough to write JSON, for data files and for hosts.
#ifndef KRKAL_TEXT_JSON_H_
#define KRKAL_TEXT_JSON_H_

#include <cstdio>
#include <string>
#include <string_view>

namespace krkal {

// Appends one ASCII character or UTF-16 unit to a string of JSON.
inline void appendEscaped(std::string& json, char16_t unit) {
  if (unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\') {
    json += static_cast<char>(unit);
    return;
  }
  char escape[sizeof "\\u0000"];
  std::snprintf(escape, sizeof escape, "\\u%04X", static_cast<unsigned>(unit));
  json += escape;
}

// UTF-8 stays UTF-8.
inline std::string quote(std::string_view text) {
  std::string json = "\"";
  for (const char byte : text) {
    if (byte & 0x80) {
      json += byte;
    } else {
      appendEscaped(json, static_cast<char16_t>(byte));
    }
  }
  return json + '"';
}

// UTF-16 becomes ASCII, so that half of a surrogate pair survives.
inline std::string quote(std::u16string_view text) {
  std::string json = "\"";
  for (const char16_t unit : text) appendEscaped(json, unit);
  return json + '"';
}

// The punctuation and white space inside an array or object that has items.
struct JsonLayout {
  const char* beforeFirst = "";
  const char* between = ",";
  const char* afterLast = "";
  const char* afterKey = ":";
};

// An array or an object, filled piece by piece with values that are JSON already.
class Json {
 public:
  static Json array(JsonLayout layout = {}) { return Json('[', ']', layout); }
  static Json object(JsonLayout layout = {}) { return Json('{', '}', layout); }

  Json& add(const std::string& json) {
    text_ += isEmpty() ? layout_.beforeFirst : layout_.between;
    text_ += json;
    return *this;
  }

  Json& add(const char* key, const std::string& json) {
    return add(quote(key) + layout_.afterKey + json);
  }
  Json& add(const char* key, long long number) { return add(key, std::to_string(number)); }

  operator std::string() const { return text_ + (isEmpty() ? "" : layout_.afterLast) + closer_; }

 private:
  Json(char opener, char closer, JsonLayout layout)
      : text_(1, opener), closer_(closer), layout_(layout) {}

  bool isEmpty() const { return text_.size() == 1; }

  std::string text_;
  char closer_;
  JsonLayout layout_;
};

}  // namespace krkal

#endif  // KRKAL_TEXT_JSON_H_
