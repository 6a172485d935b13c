// Just enough to write JSON.
#ifndef KRKAL_VIEWER_JSON_H_
#define KRKAL_VIEWER_JSON_H_

#include <cstdio>
#include <string>
#include <string_view>

namespace viewer {

inline std::string quote(std::string_view text) {
  std::string json = "\"";
  for (char c : text) {
    char escape[sizeof "\\u0000"] = {c};
    if (c == '"' || c == '\\' || (c >= 0 && c < ' '))
      std::snprintf(escape, sizeof escape, "\\u%04X", static_cast<unsigned char>(c));
    json += escape;
  }
  return json + '"';
}

// An array or an object, filled piece by piece.
class Json {
 public:
  static Json array() { return Json('[', ']'); }
  static Json object() { return Json('{', '}'); }

  Json& add(const std::string& json) {
    text_ += text_.size() > 1 ? "," : "";
    text_ += json;
    return *this;
  }

  Json& add(const char* key, const std::string& json) { return add(quote(key) + ':' + json); }
  Json& add(const char* key, long long number) { return add(key, std::to_string(number)); }

  operator std::string() const { return text_ + closer_; }

 private:
  Json(char opener, char closer) : text_(1, opener), closer_(closer) {}

  std::string text_;
  char closer_;
};

}  // namespace viewer

#endif  // KRKAL_VIEWER_JSON_H_
