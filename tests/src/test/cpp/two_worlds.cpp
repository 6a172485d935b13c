// A host that loads a game's library and runs two worlds at once, with seeds 1 and 2.
#include <dlfcn.h>

#include <cstdio>
#include <future>

#include "krkal/run.h"

int main(int, char** argv) {
  void* library = dlopen(argv[1], RTLD_NOW);
  if (library == nullptr) {
    std::fprintf(stderr, "%s\n", dlerror());
    return 1;
  }
  auto* run = reinterpret_cast<decltype(&krkal_run)>(dlsym(library, "krkal_run"));
  auto play = [run](const char* seed) {
    const char* const words[] = {"host", "--fast", "--seed", seed};
    return run(4, words);
  };
  auto first = std::async(std::launch::async, play, "1");
  auto second = std::async(std::launch::async, play, "2");
  return first.get() | second.get();
}
