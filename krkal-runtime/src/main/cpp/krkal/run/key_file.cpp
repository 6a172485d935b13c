#include "krkal/run/key_file.h"

#include <algorithm>
#include <cmath>

#include "krkal/text/decimal.h"

namespace krkal {
namespace {

struct BadKeyWord {
  const char* reason;
};

std::int64_t turnsIn(std::string_view digits) {
  constexpr std::size_t kMostDigits = 9;
  const bool isNumber = !digits.empty() && digits.size() <= kMostDigits &&
                        digits.find_first_not_of("0123456789") == std::string_view::npos;
  if (!isNumber) throw BadKeyWord{"needs a number of turns after its `*`, as in `ArrowUp*30`"};
  return std::stol(std::string(digits));
}

KeyWord::Pointing pointingAt(std::string_view place, int button) {
  const std::size_t comma = place.find(',');
  KeyWord::Pointing pointing{0, 0, button};
  const bool isPoint = comma != std::string_view::npos &&
                       readDouble(std::string(place.substr(0, comma)), pointing.x) &&
                       readDouble(std::string(place.substr(comma + 1)), pointing.y) &&
                       std::isfinite(pointing.x) && std::isfinite(pointing.y);
  if (!isPoint) throw BadKeyWord{"needs a point of the screen, as in `click:120,80`"};
  return pointing;
}

void addToKeyWord(KeyWord& word, std::string_view part) {
  constexpr std::pair<std::string_view, int> kGestures[] = {
      {"click:", 0}, {"middleclick:", 1}, {"rightclick:", 2}, {"move:", KeyWord::kNoButton}};
  for (const auto& [prefix, button] : kGestures) {
    if (part.substr(0, prefix.size()) == prefix)
      return word.pointings.push_back(pointingAt(part.substr(prefix.size()), button));
  }
  if (part != ".") word.keys.emplace_back(part);
}

// `+` and `*` are keys too, so the first character of a part never separates.
KeyWord parseKeyWord(std::string_view text) {
  KeyWord word;
  while (true) {
    const std::size_t end = text.find_first_of("+*", 1);
    addToKeyWord(word, text.substr(0, end));
    if (end == std::string_view::npos) return word;
    const bool hasCount = text[end] == '*';
    text.remove_prefix(end + 1);
    if (hasCount) {
      word.turns = turnsIn(text);
      word.holds = true;
      return word;
    }
    if (text.empty()) throw BadKeyWord{"needs a key after its `+`, as in `ArrowUp+z`"};
  }
}

}  // namespace

KeyFile parseKeyFile(std::string_view text) {
  constexpr std::string_view kSpaces = " \t\r\n";
  KeyFile file;
  std::size_t start = text.find_first_not_of(kSpaces);
  while (start != std::string_view::npos) {
    const std::size_t end = text.find_first_of(kSpaces, start);
    const std::string_view written = text.substr(start, end - start);
    try {
      KeyWord word = parseKeyWord(written);
      if (word.turns > 0) file.words.push_back(std::move(word));
    } catch (const BadKeyWord& bad) {
      const auto line = 1 + std::count(text.begin(), text.begin() + start, '\n');
      return {{}, std::to_string(line) + ": `" + std::string(written) + "` " + bad.reason};
    }
    start = text.find_first_not_of(kSpaces, end);
  }
  return file;
}

}  // namespace krkal
