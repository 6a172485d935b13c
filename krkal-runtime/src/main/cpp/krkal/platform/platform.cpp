#include "krkal/platform/platform.h"

#include <cerrno>
#include <chrono>
#include <cstdlib>
#include <thread>

#include "krkal/platform/windows_api.h"
#include "krkal/text/text.h"

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif
#ifndef _WIN32
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

#ifdef __EMSCRIPTEN__
#include <emscripten/em_js.h>

// Emscripten's own sleep keeps a processor busy. Node allows this one, and a page needs none.
// clang-format off
EM_JS(void, krkal_sleep, (double milliseconds), {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
})
// clang-format on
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
  wchar_t path[kLongestPath];
  return GetModuleFileNameW(nullptr, path, kLongestPath) > 0 ? toUtf8(fromWide(path)) : command;
}

std::FILE* open(const std::string& path, const char* mode) {
  return _wfopen(toWide(path).c_str(), toWide(mode).c_str());
}

std::string takeVariable(const char* name) {
  const wchar_t* const value = _wgetenv(toWide(name).c_str());
  const std::string text = value ? toUtf8(fromWide(value)) : "";
  _putenv_s(name, "");
  return text;
}

#else

#ifdef __EMSCRIPTEN__

// There are no threads, and the stack has the size that the program was linked with.
bool runThread(std::size_t, Task task) {
  task.function(task.argument);
  return true;
}

std::string executablePath(const char* command) { return command; }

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
#ifdef __APPLE__
  char started[kLongestPath];
  std::uint32_t size = sizeof started;
  return _NSGetExecutablePath(started, &size) == 0 && realpath(started, path) ? path : command;
#else
  const ssize_t length = readlink("/proc/self/exe", path, sizeof path);
  return length > 0 ? std::string(path, static_cast<std::size_t>(length)) : command;
#endif
}

#endif

std::FILE* open(const std::string& path, const char* mode) {
  return std::fopen(path.c_str(), mode);
}

std::string takeVariable(const char* name) {
  const char* const value = std::getenv(name);
  const std::string text = value ? value : "";
  unsetenv(name);
  return text;
}

#endif

}  // namespace

#ifdef _WIN32
std::wstring toWide(const std::string& text) {
  std::wstring wide(text.size(), L'\0');
  const int size = static_cast<int>(text.size());
  wide.resize(static_cast<std::size_t>(
      MultiByteToWideChar(CP_UTF8, 0, text.data(), size, wide.data(), size)));
  return wide;
}
#endif

std::string takeEnvironmentVariable(const char* name) { return takeVariable(name); }

bool runOnStack(std::size_t bytes, void (*function)(void*), void* argument) {
  return runThread(bytes, {function, argument});
}

std::string executableFolder(const char* command) { return folderOf(executablePath(command)); }

void preferHugePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE) && !defined(__EMSCRIPTEN__)
  madvise(memory, bytes, MADV_HUGEPAGE);
#endif
}

std::int64_t steadyMilliseconds() { return steadyMicroseconds() / 1000; }

std::int64_t steadyMicroseconds() {
  const auto now = std::chrono::steady_clock::now().time_since_epoch();
  return std::chrono::duration_cast<std::chrono::microseconds>(now).count();
}

std::int64_t coarseMicroseconds() {
#if defined(_WIN32)
  return static_cast<std::int64_t>(GetTickCount64()) * 1000;
#elif defined(CLOCK_MONOTONIC_COARSE) && !defined(__EMSCRIPTEN__)
  timespec now;
  clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
  return std::int64_t{now.tv_sec} * 1'000'000 + now.tv_nsec / 1000;
#else
  return steadyMicroseconds();
#endif
}

void sleepMilliseconds(std::int64_t duration) {
#ifdef __EMSCRIPTEN__
  krkal_sleep(static_cast<double>(duration));
#else
  std::this_thread::sleep_for(std::chrono::milliseconds(duration));
#endif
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

}  // namespace krkal
