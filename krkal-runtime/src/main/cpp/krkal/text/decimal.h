// Doubles as text, with a point whatever locale a host or an extern body has chosen.
#ifndef KRKAL_TEXT_DECIMAL_H_
#define KRKAL_TEXT_DECIMAL_H_

#include <cstdio>
#include <cstdlib>
#include <string>

namespace krkal {

inline std::string printInLocale(const char* format, int precision, double value) {
  char usual[32];
  const auto length =
      static_cast<std::size_t>(std::snprintf(usual, sizeof usual, format, precision, value));
  if (length < sizeof usual) return std::string(usual, length);
  std::string text(length, ' ');
  std::snprintf(text.data(), text.size() + 1, format, precision, value);
  return text;
}

// It can be several bytes. Unlike localeconv, this is safe on any thread.
inline std::string pointOfLocale() {
  const std::string half = printInLocale("%.*f", 1, 0.5);
  return half.substr(1, half.size() - 2);
}

// printf's `format` for one precision and one double, the same on every platform.
inline std::string formatDouble(const char* format, int precision, double value) {
  // The sign of a NaN depends on the processor and on the optimiser.
  if (value != value) return "nan";
  std::string text = printInLocale(format, precision, value);
  const std::size_t point = text.find_first_not_of("0123456789+-.einf");
  if (point != std::string::npos) text.replace(point, pointOfLocale().size(), ".");
  return text;
}

inline bool readInLocale(const std::string& text, double& value) {
  char* end = nullptr;
  value = std::strtod(text.c_str(), &end);
  return !text.empty() && end == text.c_str() + text.size();
}

// Whether all of `text` is a number to strtod in the "C" locale.
inline bool readDouble(std::string text, double& value) {
  // No number has a comma or a byte beyond ASCII, but other locales have them as their point.
  for (const char c : text) {
    if (c == ',' || static_cast<unsigned char>(c) > '~') return false;
  }
  if (readInLocale(text, value)) return true;
  const std::size_t point = text.find('.');
  return point != std::string::npos && readInLocale(text.replace(point, 1, pointOfLocale()), value);
}

}  // namespace krkal

#endif  // KRKAL_TEXT_DECIMAL_H_
