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

// A prompt must show before the wait.
StreamDecoder& awaitInput(Call call) {
  engineOf(call.world).listener.flush();
  return engineOf(call.world).console.input;
}

// A failure must not pass for the end of the input. An input that is closed is just empty.
void checkInput(Call call) {
  if (!std::ferror(stdin)) return;
  const int cause = errno;
  std::clearerr(stdin);
  if (cause == EBADF) return;
  engineOf(call.world)
      .report(call.site, "file-error",
              std::string("cannot read standard input: ") + std::strerror(cause));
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

Int replaceFile(Call call, const Array* path, const std::string& bytes, KString& error) {
  // The file may be standard output under another name.
  engineOf(call.world).listener.flush();
  const bool isWritten = writeFileAtomically(pathOf(path), bytes);
  error = isWritten ? nullptr : std::strerror(errno);
  return isWritten;
}

}  // namespace

void printLine(Call call, const Array* line) {
  engineOf(call.world).console.writeLine(viewOf(line));
}

void writeOutput(Call call, const Array* text) {
  engineOf(call.world).console.write(Stream::kOutput, viewOf(text));
}

void writeError(Call call, const Array* text) {
  engineOf(call.world).console.write(Stream::kError, viewOf(text));
}

Array* readLine(Call call) {
  std::string line;
  const bool isRead = awaitInput(call).readLine(line);
  checkInput(call);
  return isRead ? fromUtf8(call.world, line) : nullptr;
}

Array* readAllInput(Call call) {
  const std::string input = awaitInput(call).readRest();
  checkInput(call);
  return fromUtf8(call.world, input);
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
  const DecodedText text = decodeText(std::move(*content));
  error = text.problem;
  return text.problem ? nullptr : fromUtf8(call.world, text.utf8);
}

Array* readBytes(Call call, const Array* path, KString& error) {
  const std::optional<std::string> bytes = contentOf(path, error);
  if (!bytes) return nullptr;
  Array* values = newArray(call.world, Storage::kInt, bytes->size());
  for (std::size_t i = 0; i < values->count; i++)
    uncheckedElement<Int>(values, i) = static_cast<unsigned char>((*bytes)[i]);
  return values;
}

Int writeText(Call call, const Array* path, const Array* text, KString& error) {
  return replaceFile(call, path, toUtf8(text), error);
}

Int writePieces(Call call, const Array* path, const Array* pieces, KString& error) {
  const auto* first = pieces ? static_cast<const Array* const*>(pieces->data) : nullptr;
  std::size_t length = 0;
  for (Int i = 0; i < countOf(pieces); i++) length += viewOf(first[i]).size();
  std::string bytes;
  bytes.reserve(length);
  Utf8Encoder encoder;
  for (Int i = 0; i < countOf(pieces); i++) bytes += encoder.encode(viewOf(first[i]));
  bytes += encoder.finish();
  return replaceFile(call, path, bytes, error);
}

Int writeBytes(Call call, const Array* path, const Array* values, KString& error) {
  std::string bytes(static_cast<std::size_t>(countOf(values)), '\0');
  for (std::size_t i = 0; i < bytes.size(); i++)
    bytes[i] = static_cast<char>(static_cast<const Int*>(values->data)[i]);
  return replaceFile(call, path, bytes, error);
}

}  // namespace krkal::library
