#include "krkal/platform/command_line.h"

#include "krkal/platform/windows_api.h"
#include "krkal/text/text.h"

namespace krkal {
namespace {

bool isBlank(char letter) { return letter == ' ' || letter == '\t'; }

// Backslashes are special only before a quote, and never in the name of the program.
std::string takeWord(std::string_view& line, bool isProgram) {
  std::string word;
  bool isQuoted = false;
  std::size_t backslashes = 0;
  for (; !line.empty() && (isQuoted || !isBlank(line[0])); line.remove_prefix(1)) {
    if (line[0] != '"') {
      word += line[0];
      backslashes = line[0] == '\\' && !isProgram ? backslashes + 1 : 0;
      continue;
    }
    word.resize(word.size() - (backslashes + 1) / 2);
    if (backslashes % 2 == 1) {
      word += '"';
    } else if (isQuoted && line.substr(0, 2) == "\"\"") {
      word += '"';
      line.remove_prefix(1);
    } else {
      isQuoted = !isQuoted;
    }
    backslashes = 0;
  }
  return word;
}

}  // namespace

std::vector<std::string> splitWindowsCommandLine(std::string_view line) {
  std::vector<std::string> words;
  do {
    words.push_back(takeWord(line, words.empty()));
    while (!line.empty() && isBlank(line[0])) line.remove_prefix(1);
  } while (!line.empty());
  return words;
}

CommandLine::CommandLine([[maybe_unused]] int argc, [[maybe_unused]] const char* const* argv) {
#ifdef _WIN32
  texts_ = splitWindowsCommandLine(toUtf8(fromWide(GetCommandLineW())));
#else
  texts_.assign(argv, argv + argc);
#endif
  for (const std::string& text : texts_) words_.push_back(text.c_str());
}

}  // namespace krkal
