// What an exported page calls, in place of a main. It gives the words of a command one by one, and
// reads the lines of JSON that answer it from a device of its own.
#include <emscripten/emscripten.h>

#include <cstdio>
#include <optional>
#include <utility>

#include "krkal/platform/game_stack.h"
#include "viewer/session.h"

namespace {

// The page makes a new instance of the module for each world.
std::optional<viewer::Session> session;
viewer::Words words;

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE void krkal_page_add_word(const char* word) { words.emplace_back(word); }

// Makes the world. The words so far are the program's arguments.
EMSCRIPTEN_KEEPALIVE void krkal_page_open(const char* replyDevice, std::uint32_t seed) {
  const viewer::Words given = std::exchange(words, {});
  std::vector<const char*> arguments;
  for (const std::string& word : given) arguments.push_back(word.c_str());
  krkal_config config{};
  config.size = sizeof config;
  config.seed = seed;
  config.argument_count = static_cast<int>(arguments.size());
  config.arguments = arguments.data();
  // This is reduced to the stack that there is.
  config.stack_bytes = krkal::kStackBytes;
  std::setvbuf(stdout, nullptr, _IONBF, 0);
  session.emplace(config, std::fopen(replyDevice, "w"), viewer::Printing::kToStandardStreams);
}

EMSCRIPTEN_KEEPALIVE void krkal_page_answer() { session->answer(std::exchange(words, {})); }

// Leaves all running calls at once. Unlike an exception, a trap runs no handler on its way.
EMSCRIPTEN_KEEPALIVE void krkal_page_break_off() { __builtin_trap(); }

}  // extern "C"
