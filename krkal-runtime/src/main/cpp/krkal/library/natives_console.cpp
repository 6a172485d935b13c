// The natives of @Console and @Error.
#include <cerrno>
#include <cstdio>

#include "krkal/calls.h"
#include "krkal/text/text.h"
#include "krkal/world/engine.h"

namespace krkal::natives {
namespace {

// A prompt must show before the wait.
StreamDecoder& awaitInput(NativeCall call) {
  engineOf(call.world).listener.flush();
  return engineOf(call.world).console.input;
}

// A failure must not pass for the end of the input. An input that is closed is just empty.
void checkInput(NativeCall call) {
  if (!std::ferror(stdin)) return;
  const int cause = errno;
  std::clearerr(stdin);
  if (cause == EBADF) return;
  engineOf(call.world)
      .report(call.site, "file-error",
              std::string("cannot read standard input: ") + std::strerror(cause));
}

}  // namespace

void printLine(NativeCall call, const Array* line) {
  engineOf(call.world).console.writeLine(viewOf(line));
}

void writeOutput(NativeCall call, const Array* text) {
  engineOf(call.world).console.write(Stream::kOutput, viewOf(text));
}

void writeError(NativeCall call, const Array* text) {
  engineOf(call.world).console.write(Stream::kError, viewOf(text));
}

Array* readLine(NativeCall call) {
  std::string line;
  const bool isRead = awaitInput(call).readLine(line);
  checkInput(call);
  return isRead ? fromUtf8(call.world, line) : nullptr;
}

Array* readAllInput(NativeCall call) {
  const std::string input = awaitInput(call).readRest();
  checkInput(call);
  return fromUtf8(call.world, input);
}

}  // namespace krkal::natives
