#include "krkal/run/standard_streams.h"

#include <cerrno>
#include <cstdio>
#include <cstring>

#include "krkal/errors.h"
#include "krkal/platform/streams.h"

namespace krkal {

void StandardStreams::write(Stream stream, std::string_view text) {
  if (stream == Stream::kError) {
    flush();
    return Listener::write(stream, text);
  }
  if (failure_.empty() && !putText(stdout, text)) fail(errno);
  if (!failure_.empty()) throw RunEnded{};
}

void StandardStreams::report(const krkal_problem& problem) {
  flush();
  Listener::report(problem);
}

void StandardStreams::flush() {
  if (std::fflush(stdout) != 0) fail(errno);
  // An extern body's own printf may have failed, for a reason that is no longer known.
  if (!hasOldError_ && std::ferror(stdout)) fail(0);
}

void StandardStreams::fail(int cause) {
  if (!failure_.empty()) return;
  failure_ = "cannot write to standard output";
  if (cause != 0) failure_ += std::string(": ") + std::strerror(cause);
}

}  // namespace krkal
