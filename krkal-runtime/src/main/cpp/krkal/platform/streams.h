// Makes the standard streams of Windows carry the same bytes as those of other systems.
#ifndef KRKAL_PLATFORM_STREAMS_H_
#define KRKAL_PLATFORM_STREAMS_H_

#include <cstdio>
#include <string>
#include <string_view>

namespace krkal {

// While this lives, line ends are written as they are, and a console takes what an extern body
// prints as UTF-8.
class Utf8Output {
 public:
  Utf8Output();
  ~Utf8Output();
  Utf8Output(const Utf8Output&) = delete;
  Utf8Output& operator=(const Utf8Output&) = delete;

 private:
  [[maybe_unused]] int outputMode_ = 0;
  [[maybe_unused]] int errorMode_ = 0;
};

// The console outlives the process, so a process that ends early must call this.
void restoreConsole();

// As fwrite, for whole characters of UTF-8. On failure, errno tells why.
bool putText(std::FILE* stream, std::string_view text);

// The bytes of a file or pipe as they are, or what is typed at a console as UTF-8.
class InputBytes {
 public:
  explicit InputBytes(std::FILE* stream) : stream_(stream) {}

  // As getc.
  int next();
  void appendRest(std::string& bytes);

 private:
  std::FILE* const stream_;
#ifdef _WIN32
  void open();

  bool isOpen_ = false;
  void* console_ = nullptr;
  std::string typed_;
  std::size_t taken_ = 0;
#endif
};

// The standard input and output that a process was given, for its own use.
struct PrivateStreams {
  std::FILE* in;
  std::FILE* out;
};

// From now on `stdin` is empty, and `stdout` goes where `stderr` does. False if that fails.
bool takeStandardStreams(PrivateStreams& taken);

}  // namespace krkal

#endif  // KRKAL_PLATFORM_STREAMS_H_
