#include "krkal/world/listener.h"

#include <cstdio>
#include <string>

#include "krkal/platform/streams.h"

namespace krkal {

void Listener::write(Stream stream, std::string_view text) {
  // So that both streams keep their order when they go to one place.
  if (stream == Stream::kError) std::fflush(stdout);
  putText(stream == Stream::kError ? stderr : stdout, text);
}

void Listener::flush() { std::fflush(stdout); }

void Listener::report(const krkal_problem& problem) {
  std::string text = problem.file;
  if (problem.line > 0) text += ':' + std::to_string(problem.line);
  text += problem.is_error ? ": runtime error[" : ": warning[";
  text = text + problem.code + "]: " + problem.message + '\n';
  Listener::write(Stream::kError, text + problem.call_stack);
}

}  // namespace krkal
