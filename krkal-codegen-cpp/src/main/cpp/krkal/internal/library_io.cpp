// The standard library's streams and files.
#include <cerrno>
#include <cstdio>
#include <optional>

#include "krkal/internal/engine.h"
#include "krkal/internal/platform.h"
#include "krkal/internal/text.h"
#include "krkal/library.h"

namespace krkal::library {
namespace {

void put(Call call, Stream stream, const std::string& bytes) {
  engineOf(call.world).listener.write(stream, bytes);
}

// A zero would cut the path short, and so name another file.
std::string pathOf(const Array* text) {
  const std::string path = toUtf8(text);
  return path.find('\0') == std::string::npos ? path : "";
}

std::optional<std::string> contentOf(const Array* path, KString& error) {
  std::string bytes;
  const bool isRead = readFile(pathOf(path), bytes);
  error = isRead ? nullptr : std::strerror(errno);
  return isRead ? std::optional(std::move(bytes)) : std::nullopt;
}

Int replaceFile(const Array* path, const std::string& bytes, KString& error) {
  // The file may be standard output under another name.
  std::fflush(stdout);
  const bool isWritten = writeFileAtomically(pathOf(path), bytes);
  error = isWritten ? nullptr : std::strerror(errno);
  return isWritten;
}

}  // namespace

void printLine(Call call, const Array* line) { put(call, Stream::kOutput, toUtf8(line) + '\n'); }

void writeOutput(Call call, const Array* text) { put(call, Stream::kOutput, toUtf8(text)); }

void writeError(Call call, const Array* text) { put(call, Stream::kError, toUtf8(text)); }

Array* readLine(Call call) {
  // A prompt must show before the wait.
  std::fflush(stdout);
  std::string line;
  int next = std::getchar();
  if (next == EOF) return nullptr;
  for (; next != EOF && next != '\n'; next = std::getchar()) line += static_cast<char>(next);
  if (!line.empty() && line.back() == '\r') line.pop_back();
  return fromUtf8(call.world, followByteOrderMark(std::move(line)));
}

Array* readAllInput(Call call) {
  std::fflush(stdout);
  std::string input;
  readToEnd(stdin, input);
  return fromUtf8(call.world, followByteOrderMark(std::move(input)));
}

Int fileExists(Call, const Array* path) {
  std::FILE* file = openFile(pathOf(path), "rb");
  if (file == nullptr) return errno == EACCES;
  std::fclose(file);
  return 1;
}

Array* readText(Call call, const Array* path, KString& error) {
  std::optional<std::string> content = contentOf(path, error);
  if (!content) return nullptr;
  const std::string bytes = followByteOrderMark(std::move(*content));
  Array* text = fromUtf8(call.world, bytes);
  if (toUtf8(text) == bytes && bytes.substr(0, 2).find('\0') == std::string::npos) return text;
  error = "the file is not UTF-8, nor UTF-16 with a byte-order mark";
  return nullptr;
}

Array* readBytes(Call call, const Array* path, KString& error) {
  const std::optional<std::string> bytes = contentOf(path, error);
  if (!bytes) return nullptr;
  Array* values = newArray(call.world, Storage::kInt, bytes->size());
  for (std::size_t i = 0; i < values->count; i++)
    uncheckedElement<Int>(values, i) = static_cast<unsigned char>((*bytes)[i]);
  return values;
}

Int writeText(Call, const Array* path, const Array* text, KString& error) {
  return replaceFile(path, toUtf8(text), error);
}

Int writePieces(Call, const Array* path, const Array* pieces, KString& error) {
  const auto* first = pieces ? static_cast<const Array* const*>(pieces->data) : nullptr;
  std::size_t length = 0;
  for (Int i = 0; i < countOf(pieces); i++) length += viewOf(first[i]).size();
  std::string bytes;
  bytes.reserve(length);
  for (Int i = 0; i < countOf(pieces); i++) bytes += toUtf8(first[i]);
  return replaceFile(path, bytes, error);
}

Int writeBytes(Call, const Array* path, const Array* values, KString& error) {
  std::string bytes(static_cast<std::size_t>(countOf(values)), '\0');
  for (std::size_t i = 0; i < bytes.size(); i++)
    bytes[i] = static_cast<char>(static_cast<const Int*>(values->data)[i]);
  return replaceFile(path, bytes, error);
}

}  // namespace krkal::library
