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

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view kLittleEndianMark = "\xFF\xFE";
constexpr std::string_view kBigEndianMark = "\xFE\xFF";

void put(Call call, Stream stream, const std::string& bytes) {
  engineOf(call.world).listener.write(stream, bytes);
}

std::optional<std::string> readToEnd(std::FILE* stream) {
  std::string bytes;
  char buffer[BUFSIZ];
  while (const std::size_t count = std::fread(buffer, 1, sizeof buffer, stream))
    bytes.append(buffer, count);
  return std::ferror(stream) ? std::nullopt : std::optional(std::move(bytes));
}

// A zero would cut the path short, and so name another file.
std::string pathOf(const Array* text) {
  const std::string path = toUtf8(text);
  return path.find('\0') == std::string::npos ? path : "";
}

std::optional<std::string> readFile(const Array* path, KString& error) {
  std::FILE* file = openFile(pathOf(path), "rb");
  std::optional<std::string> bytes = file ? readToEnd(file) : std::nullopt;
  error = bytes ? nullptr : std::strerror(errno);
  if (file) std::fclose(file);
  return bytes;
}

Int replaceFile(const Array* path, const std::string& bytes, KString& error) {
  // The file may be standard output under another name.
  std::fflush(stdout);
  const bool isWritten = writeFileAtomically(pathOf(path), bytes);
  error = isWritten ? nullptr : std::strerror(errno);
  return isWritten;
}

bool takePrefix(std::string_view& bytes, std::string_view prefix) {
  const bool hasPrefix = bytes.substr(0, prefix.size()) == prefix;
  if (hasPrefix) bytes.remove_prefix(prefix.size());
  return hasPrefix;
}

Array* fromUtf16(World& w, std::string_view bytes, std::size_t highByte) {
  Array* text = newArray(w, Storage::kChar, bytes.size() / 2);
  for (std::size_t i = 0; i < text->count; i++) {
    const auto high = static_cast<unsigned char>(bytes[2 * i + highByte]);
    const auto low = static_cast<unsigned char>(bytes[2 * i + 1 - highByte]);
    uncheckedElement<Char>(text, i) = static_cast<Char>(high << 8 | low);
  }
  return text;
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
  std::string_view bytes = line;
  takePrefix(bytes, kUtf8Mark);
  return fromUtf8(call.world, bytes);
}

Array* readAllInput(Call call) {
  std::fflush(stdout);
  const std::string input = readToEnd(stdin).value_or("");
  std::string_view bytes = input;
  takePrefix(bytes, kUtf8Mark);
  return fromUtf8(call.world, bytes);
}

Int fileExists(Call, const Array* path) {
  std::FILE* file = openFile(pathOf(path), "rb");
  if (file == nullptr) return errno == EACCES;
  std::fclose(file);
  return 1;
}

Array* readText(Call call, const Array* path, KString& error) {
  const std::optional<std::string> content = readFile(path, error);
  if (!content) return nullptr;
  std::string_view bytes = *content;
  const bool isEven = bytes.size() % 2 == 0;
  if (isEven && takePrefix(bytes, kLittleEndianMark)) return fromUtf16(call.world, bytes, 1);
  if (isEven && takePrefix(bytes, kBigEndianMark)) return fromUtf16(call.world, bytes, 0);
  takePrefix(bytes, kUtf8Mark);
  Array* text = fromUtf8(call.world, bytes);
  if (toUtf8(text) == bytes && bytes.substr(0, 2).find('\0') == std::string_view::npos) return text;
  error = "the file is not UTF-8, nor UTF-16 with a byte-order mark";
  return nullptr;
}

Array* readBytes(Call call, const Array* path, KString& error) {
  const std::optional<std::string> bytes = readFile(path, error);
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
