#include "krkal/internal/platform.h"

#include <cerrno>
#include <chrono>
#include <thread>

#ifdef _WIN32
#include <windows.h>
#else
#include <pthread.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace krkal {
namespace {

constexpr std::size_t kLongestPath = 4096;

struct Task {
  void (*function)(void*);
  void* argument;
};

std::string folderOf(const std::string& path) {
  const std::size_t separator = path.find_last_of("/\\");
  return separator == std::string::npos ? "./" : path.substr(0, separator + 1);
}

#ifdef _WIN32

std::wstring widen(const std::string& text) {
  std::wstring wide(text.size() + 1, L'\0');
  MultiByteToWideChar(CP_UTF8, 0, text.c_str(), -1, wide.data(), static_cast<int>(wide.size()));
  return wide;
}

DWORD WINAPI runTask(void* task) {
  static_cast<Task*>(task)->function(static_cast<Task*>(task)->argument);
  return 0;
}

bool runThread(std::size_t bytes, Task task) {
  HANDLE thread =
      CreateThread(nullptr, bytes, runTask, &task, STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr);
  if (thread == nullptr) return false;
  WaitForSingleObject(thread, INFINITE);
  CloseHandle(thread);
  return true;
}

std::string executablePath(const char* command) {
  wchar_t wide[kLongestPath];
  char path[kLongestPath];
  const bool isKnown =
      GetModuleFileNameW(nullptr, wide, kLongestPath) > 0 &&
      WideCharToMultiByte(CP_UTF8, 0, wide, -1, path, kLongestPath, nullptr, nullptr) > 0;
  return isKnown ? path : command;
}

std::FILE* open(const std::string& path, const char* mode) {
  return _wfopen(widen(path).c_str(), widen(mode).c_str());
}

bool isReplaceable(const std::string&) { return true; }

bool replace(const std::string& from, const std::string& to) {
  return MoveFileExW(widen(from).c_str(), widen(to).c_str(), MOVEFILE_REPLACE_EXISTING);
}

#else

void* runTask(void* task) {
  static_cast<Task*>(task)->function(static_cast<Task*>(task)->argument);
  return nullptr;
}

bool runThread(std::size_t bytes, Task task) {
  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  const bool started = pthread_attr_setstacksize(&attributes, bytes) == 0 &&
                       pthread_create(&thread, &attributes, runTask, &task) == 0;
  pthread_attr_destroy(&attributes);
  if (started) pthread_join(thread, nullptr);
  return started;
}

std::string executablePath(const char* command) {
  char path[kLongestPath];
  const ssize_t length = readlink("/proc/self/exe", path, sizeof path);
  return length > 0 ? std::string(path, static_cast<std::size_t>(length)) : command;
}

std::FILE* open(const std::string& path, const char* mode) {
  return std::fopen(path.c_str(), mode);
}

// A device, a pipe or a link must be written through, not renamed over.
bool isReplaceable(const std::string& path) {
  struct stat status;
  return lstat(path.c_str(), &status) != 0 || S_ISREG(status.st_mode);
}

bool replace(const std::string& from, const std::string& to) {
  return std::rename(from.c_str(), to.c_str()) == 0;
}

#endif

bool writeFile(const std::string& path, const std::string& content) {
  std::FILE* file = open(path, "wb");
  if (file == nullptr) return false;
  const bool isWritten = std::fwrite(content.data(), 1, content.size(), file) == content.size();
  return std::fclose(file) == 0 && isWritten;
}

}  // namespace

bool runOnStack(std::size_t bytes, void (*function)(void*), void* argument) {
  return runThread(bytes, {function, argument});
}

std::string executableFolder(const char* command) { return folderOf(executablePath(command)); }

void preferHugePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  madvise(memory, bytes, MADV_HUGEPAGE);
#endif
}

std::int64_t steadyMilliseconds() { return steadyMicroseconds() / 1000; }

std::int64_t steadyMicroseconds() {
  const auto now = std::chrono::steady_clock::now().time_since_epoch();
  return std::chrono::duration_cast<std::chrono::microseconds>(now).count();
}

void sleepMilliseconds(std::int64_t duration) {
  std::this_thread::sleep_for(std::chrono::milliseconds(duration));
}

std::FILE* openFile(const std::string& path, const char* mode) { return open(path, mode); }

std::string_view fileNameOf(std::string_view path) {
  return path.substr(path.find_last_of("/\\") + 1);
}

bool readToEnd(std::FILE* stream, std::string& content) {
  char buffer[BUFSIZ];
  while (const std::size_t count = std::fread(buffer, 1, sizeof buffer, stream))
    content.append(buffer, count);
  return !std::ferror(stream);
}

bool readFile(const std::string& path, std::string& content) {
  std::FILE* file = open(path, "rb");
  if (file == nullptr) return false;
  const bool isWhole = readToEnd(file, content);
  const int cause = errno;
  std::fclose(file);
  errno = cause;
  return isWhole;
}

bool writeFileAtomically(const std::string& path, const std::string& content) {
  if (!isReplaceable(path)) return writeFile(path, content);
  const std::string temporary =
      path + ".tmp" + std::to_string(std::chrono::steady_clock::now().time_since_epoch().count());
  if (writeFile(temporary, content) && replace(temporary, path)) return true;
  const int cause = errno;
  std::remove(temporary.c_str());
  errno = cause;
  return false;
}

}  // namespace krkal
