// What standard C++ cannot do, or not without its slowest headers. Paths are UTF-8.
#ifndef KRKAL_PLATFORM_PLATFORM_H_
#define KRKAL_PLATFORM_PLATFORM_H_

#include <cstdint>
#include <cstdio>
#include <string>

namespace krkal {

// Runs `function` on a new thread with a stack of this size, and waits; false if none can be made.
bool runOnStack(std::size_t bytes, void (*function)(void*), void* argument);

// The folder of the running executable, with a separator at its end.
std::string executableFolder(const char* command);

// Its value, or nothing. The processes that this one starts will not see it.
std::string takeEnvironmentVariable(const char* name);

#ifdef _WIN32
std::wstring toWide(const std::string& text);
#endif

// A hint that spares page faults and address translations.
void preferHugePages(void* memory, std::size_t bytes);

std::int64_t steadyMilliseconds();
std::int64_t steadyMicroseconds();

// A steady clock that is much cheaper to read, and ticks only every few milliseconds.
std::int64_t coarseMicroseconds();

void sleepMilliseconds(std::int64_t duration);

std::FILE* openFile(const std::string& path, const char* mode);

std::string_view fileNameOf(std::string_view path);

// On failure, errno tells why.
bool readToEnd(std::FILE* stream, std::string& content);
bool readFile(const std::string& path, std::string& content);

// Leaves the old content or the new, never a part. The file keeps its mode, and a symbolic link
// is followed. On failure, errno tells why.
bool writeFileAtomically(const std::string& path, const std::string& content);

}  // namespace krkal

#endif  // KRKAL_PLATFORM_PLATFORM_H_
