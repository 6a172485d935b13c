// The words that a process was started with.
#ifndef KRKAL_PLATFORM_COMMAND_LINE_H_
#define KRKAL_PLATFORM_COMMAND_LINE_H_

#include <string>
#include <string_view>
#include <vector>

namespace krkal {

// The arguments of main, in UTF-8. Windows gives main only what fits the ANSI code page.
class CommandLine {
 public:
  CommandLine(int argc, const char* const* argv);
  CommandLine(const CommandLine&) = delete;
  CommandLine& operator=(const CommandLine&) = delete;

  int count() const { return static_cast<int>(words_.size()); }
  const char* const* words() const { return words_.data(); }

 private:
  std::vector<std::string> texts_;
  std::vector<const char*> words_;
};

// By the rules of Microsoft's C library.
std::vector<std::string> splitWindowsCommandLine(std::string_view line);

}  // namespace krkal

#endif  // KRKAL_PLATFORM_COMMAND_LINE_H_
