// Replaces a file by renaming a finished one over it.
#include <cerrno>
#include <chrono>
#include <cstdlib>

#include "krkal/platform/platform.h"
#include "krkal/platform/windows_api.h"

#ifndef _WIN32
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace krkal {
namespace {

bool putAll(std::FILE* file, const std::string& content) {
  return std::fwrite(content.data(), 1, content.size(), file) == content.size() &&
         std::fflush(file) == 0;
}

// Keeps the errno of the first thing that failed.
bool closeWritten(std::FILE* file, bool isWritten) {
  const int cause = errno;
  const bool isClosed = std::fclose(file) == 0;
  if (!isWritten) errno = cause;
  return isWritten && isClosed;
}

bool writeInPlace(const std::string& path, const std::string& content) {
  std::FILE* file = openFile(path, "wb");
  return file != nullptr && closeWritten(file, putAll(file, content));
}

// It is not made from the file's own name, which may be as long as a name can be.
std::string temporaryName(unsigned long process) {
  const auto now = std::chrono::steady_clock::now().time_since_epoch().count();
  return ".krkal-" + std::to_string(process) + '-' + std::to_string(now) + ".tmp";
}

}  // namespace

#ifdef _WIN32

namespace {

// Opening a dangling link creates the file that it names.
std::wstring followLinks(const std::wstring& path) {
  const DWORD attributes = GetFileAttributesW(path.c_str());
  if (attributes == INVALID_FILE_ATTRIBUTES || !(attributes & FILE_ATTRIBUTE_REPARSE_POINT))
    return path;
  const HANDLE file = CreateFileW(path.c_str(), 0, FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr,
                                  OPEN_ALWAYS, FILE_ATTRIBUTE_NORMAL, nullptr);
  if (file == INVALID_HANDLE_VALUE) return path;
  std::wstring target(GetFinalPathNameByHandleW(file, nullptr, 0, 0), L'\0');
  target.resize(
      GetFinalPathNameByHandleW(file, target.data(), static_cast<DWORD>(target.size()), 0));
  CloseHandle(file);
  return target.empty() ? path : target;
}

// Such as NUL, CON or a named pipe, whose full names all start alike.
bool isDevice(const std::wstring& path) {
  wchar_t full[MAX_PATH];
  const DWORD length = GetFullPathNameW(path.c_str(), MAX_PATH, full, nullptr);
  return length > 0 && length < MAX_PATH && std::wstring_view(full).substr(0, 4) == LR"(\\.\)";
}

// Windows replaces neither a read-only file nor an open one. A virus scanner or an indexer opens
// every new file for a moment.
bool moveOver(const std::wstring& source, const std::wstring& target) {
  constexpr int kAttempts = 20;
  constexpr DWORD kPauseMilliseconds = 25;
  const DWORD attributes = GetFileAttributesW(target.c_str());
  const bool exists = attributes != INVALID_FILE_ATTRIBUTES;
  if (exists && (attributes & FILE_ATTRIBUTE_DIRECTORY)) return false;
  if (exists) SetFileAttributesW(target.c_str(), attributes & ~DWORD{FILE_ATTRIBUTE_READONLY});
  bool isMoved = false;
  for (int attempt = 0; attempt < kAttempts && !isMoved; attempt++) {
    if (attempt > 0) Sleep(kPauseMilliseconds);
    isMoved = MoveFileExW(source.c_str(), target.c_str(), MOVEFILE_REPLACE_EXISTING);
  }
  if (exists) SetFileAttributesW(target.c_str(), attributes);
  return isMoved;
}

}  // namespace

bool writeFileAtomically(const std::string& path, const std::string& content) {
  if (isDevice(toWide(path))) return writeInPlace(path, content);
  const std::wstring target = followLinks(toWide(path));
  const std::wstring temporary = target.substr(0, target.find_last_of(L"/\\:") + 1) +
                                 toWide(temporaryName(GetCurrentThreadId()));
  std::FILE* file = _wfopen(temporary.c_str(), L"wb");
  if (file == nullptr) return false;
  if (closeWritten(file, putAll(file, content))) {
    if (moveOver(temporary, target)) return true;
    errno = EACCES;
  }
  const int cause = errno;
  _wremove(temporary.c_str());
  errno = cause;
  return false;
}

#else

namespace {

constexpr int kMostLinks = 40;
constexpr std::size_t kLongestLink = 4096;
constexpr mode_t kModeBits = 07777;

std::string folderPart(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

// Such a name, as /dev/stdout leads to, stands for a file that is open, and not for its path.
bool namesDescriptor(const std::string& path) {
  char* const real = realpath((folderPart(path) + '.').c_str(), nullptr);
  const std::string folder = real ? real : "";
  std::free(real);
  return folder == "/dev/fd" || folder.rfind("/proc/", 0) == 0;
}

// The end of a chain of links, which need not exist.
std::string followLinks(std::string path) {
  for (int links = 0; links < kMostLinks; links++) {
    char target[kLongestLink];
    const ssize_t length = readlink(path.c_str(), target, sizeof target);
    if (length <= 0 || namesDescriptor(path)) break;
    path = (target[0] == '/' ? "" : folderPart(path)) +
           std::string(target, static_cast<std::size_t>(length));
  }
  return path;
}

// Opening a standard stream again would empty a file that it is redirected to.
bool writeToDescriptor(const std::string& path, const struct stat& file,
                       const std::string& content) {
  for (std::FILE* stream : {stdout, stderr}) {
    struct stat open;
    if (fstat(fileno(stream), &open) == 0 && open.st_dev == file.st_dev &&
        open.st_ino == file.st_ino) {
      return putAll(stream, content);
    }
  }
  return writeInPlace(path, content);
}

// Only root can give a file away, and some file systems have no modes, so this does what it can.
void copyAccess(int descriptor, const struct stat& old) {
  [[maybe_unused]] const bool hasGroup =
      fchown(descriptor, old.st_uid, old.st_gid) == 0 ||
      fchown(descriptor, static_cast<uid_t>(-1), old.st_gid) == 0;
  fchmod(descriptor, old.st_mode & kModeBits);
}

bool fillAndClose(int descriptor, const struct stat* old, const std::string& content) {
  std::FILE* file = fdopen(descriptor, "wb");
  if (file == nullptr) {
    close(descriptor);
    return false;
  }
  const bool isWritten = putAll(file, content);
  if (isWritten && old) copyAccess(descriptor, *old);
  return closeWritten(file, isWritten);
}

// `old` is null for a new file.
bool replaceByRenaming(const std::string& path, const struct stat* old,
                       const std::string& content) {
  std::string temporary;
  int descriptor;
  do {
    temporary = folderPart(path) + temporaryName(static_cast<unsigned long>(getpid()));
    // What replaces a private file is at no time readable by others.
    descriptor =
        ::open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, old ? 0600 : 0666);
  } while (descriptor < 0 && errno == EEXIST);
  if (descriptor < 0) return false;
  if (fillAndClose(descriptor, old, content) && std::rename(temporary.c_str(), path.c_str()) == 0)
    return true;
  const int cause = errno;
  std::remove(temporary.c_str());
  errno = cause;
  return false;
}

}  // namespace

bool writeFileAtomically(const std::string& path, const std::string& content) {
  struct stat old;
  if (stat(path.c_str(), &old) != 0)
    return errno == ENOENT && replaceByRenaming(followLinks(path), nullptr, content);
  const std::string target = followLinks(path);
  if (namesDescriptor(target)) return writeToDescriptor(target, old, content);
  // A device or a pipe must be written through, not renamed over.
  if (!S_ISREG(old.st_mode)) return writeInPlace(path, content);
  if (replaceByRenaming(target, &old, content)) return true;
  // A link may lead to a writable file in a folder that is not.
  return target != path && (errno == EACCES || errno == EPERM) && writeInPlace(path, content);
}

#endif

}  // namespace krkal
