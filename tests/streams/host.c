/* Runs Streams.kcp from its shared library. */
#include <signal.h>
#include <stdio.h>

#include "krkal/krkal.h"

static void printLine(void* user, const char* line, int isError) {
  (void)user;
  printf("%d %s\n", isError, line);
}

static int isDefault(int number) { return signal(number, SIG_DFL) == SIG_DFL; }

int main(void) {
  const char* const command[] = {"Streams", "exit", "7"};
  const char* const arguments[] = {"halves"};
  krkal_config config = {0};
  krkal_world* world;

  signal(SIGINT, SIG_DFL);
  signal(SIGTERM, SIG_DFL);
  signal(SIGSEGV, SIG_DFL);
  printf("status %d\n", krkal_run(3, command));
  printf("untouched %d\n", isDefault(SIGINT) && isDefault(SIGTERM) && isDefault(SIGSEGV));

  config.size = sizeof config;
  config.argument_count = 1;
  config.arguments = arguments;
  config.on_line = printLine;
  world = krkal_create(&config);
  krkal_start(world);
  krkal_destroy(world);
  return 0;
}
