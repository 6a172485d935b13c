// Reads text a machine word at a time. The last word may overlap the one before it.
#ifndef KRKAL_TEXT_WORDS_H_
#define KRKAL_TEXT_WORDS_H_

#include "krkal/base.h"

namespace krkal {

inline constexpr std::size_t kUnitsPerWord = sizeof(Word) / sizeof(Char);

KRKAL_INLINE Word wordAt(const Char* units) {
  Word word;
  std::memcpy(&word, units, sizeof word);
  return word;
}

// For text that is shorter than a word, a word that holds all its units.
KRKAL_INLINE Word lastWordOf(const Char* units, std::size_t count) {
  if (count >= kUnitsPerWord) return wordAt(units + count - kUnitsPerWord);
  if (count == 0) return 0;
  return units[0] | Word{units[count / 2]} << 16 | Word{units[count - 1]} << 32;
}

KRKAL_INLINE bool haveSameUnits(const Char* first, const Char* second, std::size_t count) {
  for (std::size_t i = 0; i + kUnitsPerWord < count; i += kUnitsPerWord) {
    if (wordAt(first + i) != wordAt(second + i)) return false;
  }
  return lastWordOf(first, count) == lastWordOf(second, count);
}

}  // namespace krkal

#endif  // KRKAL_TEXT_WORDS_H_
