#include "krkal/platform/streams.h"

#include <algorithm>
#include <atomic>
#include <cerrno>

#include "krkal/platform/platform.h"
#include "krkal/platform/windows_api.h"
#include "krkal/text/text.h"

#ifndef _WIN32
#include <unistd.h>
#endif

namespace krkal {
namespace {

bool writeAsBytes(std::FILE* stream, std::string_view text) {
  return std::fwrite(text.data(), 1, text.size(), stream) == text.size();
}

}  // namespace

#ifdef _WIN32

namespace {

constexpr char16_t kControlZ = 0x1A;
constexpr DWORD kConsoleChunk = 4096;

// It belongs to the process and not to a world. 0 stands for nothing to restore.
std::atomic<UINT> formerCodePage{0};

// Gives the former mode. A process without a console may have no streams.
int setMode(std::FILE* stream, int mode) {
  return _fileno(stream) < 0 || mode < 0 ? -1 : _setmode(_fileno(stream), mode);
}

int setOutputMode(std::FILE* stream, int mode) {
  std::fflush(stream);
  return setMode(stream, mode);
}

// Null if the stream is anything else.
HANDLE consoleOf(std::FILE* stream) {
  if (_fileno(stream) < 0 || !_isatty(_fileno(stream))) return nullptr;
  const auto handle = reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
  DWORD mode = 0;
  return GetConsoleMode(handle, &mode) ? handle : nullptr;
}

// A console gives other than ASCII reliably only as wide text. Empty at the end of the input.
std::string readTypedLine(HANDLE console) {
  std::u16string line;
  while (line.empty() || line.back() != u'\n') {
    char16_t chunk[kConsoleChunk];
    DWORD count = 0;
    SetLastError(ERROR_SUCCESS);
    const bool isRead = ReadConsoleW(console, chunk, kConsoleChunk, &count, nullptr);
    // Ctrl-C breaks off the wait, and must not pass for the end of the input.
    if (count == 0 && GetLastError() == ERROR_OPERATION_ABORTED) continue;
    if (!isRead || count == 0) break;
    for (const char16_t unit : std::u16string_view(chunk, count)) {
      if (unit != u'\r') line += unit;
    }
  }
  return toUtf8(std::u16string_view(line).substr(0, line.find(kControlZ)));
}

}  // namespace

Utf8Output::Utf8Output()
    : outputMode_(setOutputMode(stdout, _O_BINARY)), errorMode_(setOutputMode(stderr, _O_BINARY)) {
  // The older C library buffers it when it is redirected.
  std::setvbuf(stderr, nullptr, _IONBF, 0);
  const UINT codePage = GetConsoleOutputCP();
  if (codePage != CP_UTF8 && SetConsoleOutputCP(CP_UTF8)) formerCodePage = codePage;
}

Utf8Output::~Utf8Output() {
  setOutputMode(stdout, outputMode_);
  setOutputMode(stderr, errorMode_);
  restoreConsole();
}

void restoreConsole() {
  if (const UINT codePage = formerCodePage.exchange(0)) SetConsoleOutputCP(codePage);
}

// The C library would hand a console one byte at a time, and so tear the characters apart.
bool putText(std::FILE* stream, std::string_view text) {
  const HANDLE console = consoleOf(stream);
  if (console == nullptr) return writeAsBytes(stream, text);
  std::fflush(stream);
  const std::wstring wide = toWide(std::string(text));
  DWORD written = 0;
  for (std::size_t done = 0; done < wide.size(); done += written) {
    auto count = static_cast<DWORD>(std::min<std::size_t>(wide.size() - done, kConsoleChunk));
    if (count == kConsoleChunk && isHighSurrogate(wide[done + count - 1])) count--;
    if (!WriteConsoleW(console, &wide[done], count, &written, nullptr) || written == 0) {
      errno = EIO;
      return false;
    }
  }
  return true;
}

// Not before the first read, so that a game which reads nothing leaves its host's stream alone.
void InputBytes::open() {
  if (isOpen_) return;
  isOpen_ = true;
  console_ = consoleOf(stream_);
  if (console_ == nullptr) setMode(stream_, _O_BINARY);
}

int InputBytes::next() {
  open();
  if (console_ == nullptr) return std::getc(stream_);
  if (taken_ == typed_.size()) {
    typed_ = readTypedLine(console_);
    taken_ = 0;
  }
  return typed_.empty() ? EOF : static_cast<unsigned char>(typed_[taken_++]);
}

void InputBytes::appendRest(std::string& bytes) {
  open();
  if (console_ == nullptr) {
    readToEnd(stream_, bytes);
    return;
  }
  for (int byte = next(); byte != EOF; byte = next()) bytes += static_cast<char>(byte);
}

bool takeStandardStreams(PrivateStreams& taken) {
  for (std::FILE* stream : {stdin, stdout, stderr}) setMode(stream, _O_BINARY);
  taken = {_fdopen(_dup(_fileno(stdin)), "rb"), _fdopen(_dup(_fileno(stdout)), "wb")};
  // Windows has no buffering by lines.
  return taken.in && taken.out && std::freopen("NUL", "rb", stdin) &&
         _dup2(_fileno(stderr), _fileno(stdout)) == 0 &&
         std::setvbuf(stdout, nullptr, _IONBF, 0) == 0 &&
         std::setvbuf(stderr, nullptr, _IONBF, 0) == 0;
}

#else

Utf8Output::Utf8Output() = default;
Utf8Output::~Utf8Output() = default;

void restoreConsole() {}

bool putText(std::FILE* stream, std::string_view text) { return writeAsBytes(stream, text); }

int InputBytes::next() { return std::getc(stream_); }

void InputBytes::appendRest(std::string& bytes) { readToEnd(stream_, bytes); }

bool takeStandardStreams(PrivateStreams& taken) {
  taken = {fdopen(dup(STDIN_FILENO), "r"), fdopen(dup(STDOUT_FILENO), "w")};
  return taken.in && taken.out && std::freopen("/dev/null", "r", stdin) &&
         dup2(STDERR_FILENO, STDOUT_FILENO) >= 0 &&
         std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ) == 0;
}

#endif

}  // namespace krkal
