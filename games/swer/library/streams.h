// Standard output and standard input.
#ifndef SWER_STREAMS_H_
#define SWER_STREAMS_H_

#include <iostream>

#include "fields.h"

namespace swerstl {

// A value as it is printed.
struct Text {
  template <typename T>
  Text(const T& value) {
    add(value);
  }

  template <typename T>
  void add(const T& value) {
    if constexpr (kIsVector<T> || kIsMap<T>) {
      const char* separator = "";
      for (const auto& item : value) {
        characters += std::exchange(separator, kIsMap<T> ? "\n" : " ");
        add(item);
      }
    } else if constexpr (kIsPair<T>) {
      add(value.first);
      characters += ' ';
      add(value.second);
    } else if constexpr (kIsString<T>) {
      characters += value;
    } else {
      characters += String(value);
    }
  }

  std::string characters;
};

// A call that prints gets its arguments as one of these, which takes them from left to right.
using Texts = std::initializer_list<Text>;

inline void write_texts(Texts texts) {
  for (const Text& text : texts) std::cout << text.characters;
}
inline void write_texts(const Text& text) { std::cout << text.characters; }

// Objects rather than templates, so that they can be passed to `map`.
inline constexpr auto print = [](const auto&... values) { (swerstl::write_texts(values), ...); };
inline constexpr auto pr = print;
inline constexpr auto p = [](const auto&... values) { print(values..., '\n'); };

// A read that fails does not stop later ones, so a word can be read where a number could not.
template <typename... T>
bool try_read(T&... values) {
  const bool succeeded = static_cast<bool>((std::cin >> ... >> values));
  std::cin.clear();
  return succeeded;
}

// The next value after any white space, or 0 or nothing if there is none.
template <typename T>
T read() {
  T value{};
  return swerstl::try_read(value) ? value : T{};
}

inline String rs() { return read<String>(); }
inline Integer ri() { return read<Integer>(); }
inline Floating rf() { return read<Floating>(); }
inline Character rc() { return read<Character>(); }

inline String read_line() {
  String line;
  std::getline(std::cin, line);
  std::cin.clear();
  return line;
}
inline String rl() { return read_line(); }

inline String read_to_end() {
  String text;
  for (Character next; std::cin.get(next);) text += next;
  std::cin.clear();
  return text;
}
inline String re() { return read_to_end(); }

template <typename T>
Vector<T> rv(Vector<T>& items) {
  items.clear();
  for (T item{}; swerstl::try_read(item);) items.push_back(item);
  return items;
}

template <typename Key, typename Value>
Map<Key, Value> rm(Map<Key, Value>& entries) {
  entries.clear();
  Key key{};
  for (Value value{}; swerstl::try_read(key, value);) entries[key] = value;
  return entries;
}

}  // namespace swerstl

#endif  // SWER_STREAMS_H_
