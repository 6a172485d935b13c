// The executable that `krkalc play` drives. It reaches the world through the C API alone.
// Each line of input is a command, and is answered by one line of JSON, after any console lines.
#include <fcntl.h>
#include <pthread.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>

#include "krkal/platform/game_stack.h"
#include "viewer/session.h"

namespace {

struct Channel {
  std::FILE* in;
  std::FILE* out;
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

void* serve(void* argument) {
  const Channel& channel = *static_cast<Channel*>(argument);
  viewer::Session session(channel.config, channel.out);
  for (viewer::Words words; readCommand(channel.in, words);) session.answer(words);
  return nullptr;
}

}  // namespace

// The first argument is the seed, and the others are the program's.
int main(int argc, char** argv) {
  if (argc < 2) return EXIT_FAILURE;
  Channel channel{fdopen(dup(STDIN_FILENO), "r"), fdopen(dup(STDOUT_FILENO), "w"), {}};
  // The game's own reading and printing must stay out of the conversation.
  int empty[2];
  if (pipe(empty) != 0 || close(empty[1]) != 0 || dup2(empty[0], STDIN_FILENO) < 0 ||
      dup2(STDERR_FILENO, STDOUT_FILENO) < 0) {
    return EXIT_FAILURE;
  }
  std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);

  channel.config.size = sizeof channel.config;
  channel.config.seed = static_cast<std::uint32_t>(std::strtoul(argv[1], nullptr, 10));
  channel.config.argument_count = argc - 2;
  channel.config.arguments = argv + 2;
  channel.config.stack_bytes = krkal::kStackBytes - krkal::kStackMargin;
  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, krkal::kStackBytes);
  return pthread_create(&thread, &attributes, serve, &channel) || pthread_join(thread, nullptr);
}
