// The executable that `krkalc play` drives. It reaches the world through the C API alone.
// Each line of input is a command, and is answered by one line of JSON, after any console lines.
#include <cstdio>
#include <cstdlib>

#include "krkal/platform/command_line.h"
#include "krkal/platform/game_stack.h"
#include "krkal/platform/platform.h"
#include "krkal/platform/streams.h"
#include "viewer/session.h"

namespace {

struct Channel {
  krkal::PrivateStreams streams;
  krkal_config config;
};

// Words are separated by spaces, and bytes may be written as %XX.
bool readCommand(std::FILE* in, viewer::Words& words) {
  words.assign(1, "");
  for (int next = std::fgetc(in); next != '\n'; next = std::fgetc(in)) {
    unsigned byte = static_cast<unsigned>(next);
    if (next == EOF || (next == '%' && std::fscanf(in, "%2x", &byte) != 1)) return false;
    if (next == ' ') {
      words.emplace_back();
    } else {
      words.back() += static_cast<char>(byte);
    }
  }
  return true;
}

void serve(void* argument) {
  const Channel& channel = *static_cast<Channel*>(argument);
  viewer::Session session(channel.config, channel.streams.out);
  for (viewer::Words words; readCommand(channel.streams.in, words);) session.answer(words);
}

}  // namespace

// The first argument is the seed, and the others are the program's.
int main(int argc, char** argv) {
  const krkal::CommandLine line(argc, argv);
  Channel channel{};
  // The game's own reading and printing must stay out of the conversation.
  if (line.count() < 2 || !krkal::takeStandardStreams(channel.streams)) return EXIT_FAILURE;

  channel.config.size = sizeof channel.config;
  channel.config.seed = static_cast<std::uint32_t>(std::strtoul(line.words()[1], nullptr, 10));
  channel.config.argument_count = line.count() - 2;
  channel.config.arguments = line.words() + 2;
  channel.config.stack_bytes = krkal::kStackBytes - krkal::kStackMargin;
  return krkal::runOnStack(krkal::kStackBytes, serve, &channel) ? EXIT_SUCCESS : EXIT_FAILURE;
}
