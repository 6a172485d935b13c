// Strings.
#ifndef SWER_TEXT_H_
#define SWER_TEXT_H_

#include <cstdio>
#include <cstdlib>
#include <string>

#include "vector.h"

namespace swerstl {

class String : public std::string {
  template <typename T>
  static constexpr bool kIsNumber = std::is_arithmetic_v<T> && !std::is_same_v<T, Character>;

 public:
  String() = default;
  String(std::string text) : std::string(std::move(text)) {}
  String(const std::string& text, Integer from, Integer count = -1)
      : std::string(text, from, count) {}
  String(Integer count, Character character) : std::string(std::max(count, 0LL), character) {}
  explicit String(const Vector<Character>& characters)
      : std::string(characters.begin(), characters.end()) {}

  template <typename Iterator, typename = decltype(*std::declval<Iterator>())>
  String(Iterator first, Iterator last) : std::string(first, last) {}

  template <typename... Characters,
            std::enable_if_t<(std::is_same_v<Characters, Character> && ...), bool> = true>
  String(Characters... characters) : std::string{characters...} {}

  // The number as it would be printed.
  template <typename Number, std::enable_if_t<kIsNumber<Number>, bool> = true>
  explicit String(Number number) {
    char digits[32];
    if constexpr (std::is_integral_v<Number>) {
      std::snprintf(digits, sizeof digits, "%lld", static_cast<Integer>(number));
    } else {
      std::snprintf(digits, sizeof digits, "%g", static_cast<Floating>(number));
    }
    assign(digits);
  }

  explicit operator Integer() const { return to_integer(); }
  explicit operator Floating() const { return std::strtod(c_str(), nullptr); }

  Integer size() const { return static_cast<Integer>(length()); }
  Integer sz() const { return size(); }

  Character& operator[](Integer index) { return data()[circular(index, size())]; }
  Character operator[](Integer index) const { return data()[circular(index, size())]; }

  String substr(Integer from = 0, Integer count = -1) const { return {*this, from, count}; }

  String reverse() const { return {rbegin(), rend()}; }
  String rv() const { return reverse(); }

  String sort() {
    std::sort(begin(), end());
    return *this;
  }
  String sr() { return sort(); }

  // The words between the delimiters. None of them is empty.
  Vector<String> split(const String& delimiters = ',') const {
    Vector<String> words;
    for (auto start = find_first_not_of(delimiters); start != npos;) {
      const auto stop = find_first_of(delimiters, start);
      words.push_back(std::string::substr(start, stop - start));
      start = find_first_not_of(delimiters, stop);
    }
    return words;
  }
  Vector<String> sp(const String& delimiters = ',') const { return split(delimiters); }

  Integer to_integer() const {
    try {
      return std::stoll(*this);
    } catch (const std::logic_error&) {
      return 0;
    }
  }

  Vector<Character> to_vector() const { return Vector<Character>(begin(), end()); }

  // Those of std::string would give a std::string, which has none of the methods above.
  String& operator+=(const String& more) { return append(more), *this; }
  String& operator+=(Character more) { return push_back(more), *this; }
  friend String operator+(String left, const String& right) { return std::move(left += right); }
  friend String operator+(String left, Character right) { return std::move(left += right); }
  friend String operator+(Character left, const String& right) { return String(left) + right; }

  friend String operator*(const String& text, Integer times) {
    String repeated;
    for (; times > 0; times--) repeated += text;
    return repeated;
  }
  friend String operator*(Integer times, const String& text) { return text * times; }
  String& operator*=(Integer times) { return *this = *this * times; }
};

using S = String;

inline String operator""_text(const char* characters, std::size_t count) {
  return std::string(characters, count);
}

}  // namespace swerstl

#endif  // SWER_TEXT_H_
