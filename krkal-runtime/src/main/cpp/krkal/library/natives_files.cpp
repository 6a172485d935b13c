// The natives of @File. One that takes `error` sets it to why it failed, or to null.
#include <cerrno>
#include <cstdio>
#include <optional>

#include "krkal/calls.h"
#include "krkal/platform/platform.h"
#include "krkal/text/text.h"
#include "krkal/world/engine.h"

namespace krkal::natives {
namespace {

// A zero would cut the path short, and so name another file.
std::string pathOf(const Array* text) {
  const std::string path = toUtf8(text);
  return path.find('\0') == std::string::npos ? path : "";
}

std::optional<std::string> contentOf(NativeCall call, const Array* path, Array*& error) {
  std::string bytes;
  const bool isRead = readFile(pathOf(path), bytes);
  error = isRead ? nullptr : textFrom(call.world, std::strerror(errno));
  return isRead ? std::optional(std::move(bytes)) : std::nullopt;
}

Int replaceFile(NativeCall call, const Array* path, const std::string& bytes, Array*& error) {
  // The file may be standard output under another name.
  engineOf(call.world).listener.flush();
  const bool isWritten = writeFileAtomically(pathOf(path), bytes);
  error = isWritten ? nullptr : textFrom(call.world, std::strerror(errno));
  return isWritten;
}

}  // namespace

Int fileExists(NativeCall, const Array* path) {
  std::FILE* file = openFile(pathOf(path), "rb");
  if (file == nullptr) return errno == EACCES;
  std::fclose(file);
  return 1;
}

Array* readText(NativeCall call, const Array* path, Array*& error) {
  std::optional<std::string> content = contentOf(call, path, error);
  if (!content) return nullptr;
  const DecodedText text = decodeText(std::move(*content));
  error = textFrom(call.world, text.problem);
  return text.problem ? nullptr : fromUtf8(call.world, text.utf8);
}

Array* readBytes(NativeCall call, const Array* path, Array*& error) {
  const std::optional<std::string> bytes = contentOf(call, path, error);
  if (!bytes) return nullptr;
  Array* values = newArray(call.world, Storage::kInt, bytes->size());
  for (std::size_t i = 0; i < values->count; i++)
    uncheckedElement<Int>(values, i) = static_cast<unsigned char>((*bytes)[i]);
  return values;
}

Int writeText(NativeCall call, const Array* path, const Array* text, Array*& error) {
  return replaceFile(call, path, toUtf8(text), error);
}

Int writePieces(NativeCall call, const Array* path, const Array* pieces, Array*& error) {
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

Int writeBytes(NativeCall call, const Array* path, const Array* values, Array*& error) {
  std::string bytes(static_cast<std::size_t>(countOf(values)), '\0');
  for (std::size_t i = 0; i < bytes.size(); i++)
    bytes[i] = static_cast<char>(static_cast<const Int*>(values->data)[i]);
  return replaceFile(call, path, bytes, error);
}

}  // namespace krkal::natives
