// A host that calls direct methods, rightly and wrongly, and recurses on small threads.
#include <pthread.h>

#include <cstdio>
#include <vector>

#include "krkal/krkal.h"

namespace {

using Arguments = std::vector<krkal_argument>;

krkal_world* world;
krkal_object* purse;

const krkal_name* name(const char* text) { return krkal_find_name(world, text); }

krkal_argument in(krkal_value value) { return {nullptr, value, 0}; }
krkal_argument ret(krkal_value value) { return {nullptr, value, 1}; }

krkal_object* make(const char* className) {
  krkal_object* made = nullptr;
  krkal_new(world, name(className), nullptr, 0, &made);
  return made;
}

void show(krkal_value value) {
  if (value.type.dimensions > 0) {
    std::printf(" %s", krkal_text(world, value));
  } else if (value.type.base != KRKAL_VOID) {
    std::printf(" %g", value.type.base == KRKAL_DOUBLE ? value.as.real : value.as.integer);
  }
}

void call(krkal_object* receiver, const char* method, Arguments arguments = {}) {
  krkal_value result;
  const krkal_status status =
      krkal_call(world, receiver, name(method), arguments.data(), arguments.size(), &result);
  if (status == KRKAL_BAD_ARGUMENT) {
    std::puts(krkal_last_error(world));
    return;
  }
  std::printf("%s: status %d,", method, status);
  show(result);
  for (const krkal_argument& argument : arguments) {
    if (argument.is_ret) show(argument.value);
  }
  std::puts(".");
}

void restart(std::size_t stackBytes) {
  krkal_destroy(world);
  krkal_config config{};
  config.size = sizeof config;
  config.stack_bytes = stackBytes;
  config.on_line = [](void*, const char*, int) { call(purse, "$Purse.Drop"); };
  config.on_problem = [](void*, const krkal_problem* problem) { std::puts(problem->code); };
  world = krkal_create(&config);
  krkal_start(world);
  purse = make("$Wallet");
}

void callRightly() {
  call(purse, "$Purse.Add", {in(krkal_double(2.5))});
  call(purse, "$Purse.Add");
  call(nullptr, "$Sums.Scale", {in(krkal_int(4))});
  call(nullptr, "$Sums.Scale", {in(krkal_double(1.5)), in(krkal_int(3))});
  call(nullptr, "$Sums.Greet");
  for (const int divisor : {5, 0}) {
    call(nullptr, "$Sums.Divide",
         {in(krkal_int(17)), in(krkal_int(divisor)), ret(krkal_int(-1)),
          ret(krkal_string(world, "done"))});
  }
}

void callWrongly() {
  call(nullptr, "$Purse.Add");
  call(purse, "$Sums.Greet");
  call(make("$Stone"), "$Purse.Add");
  call(nullptr, "$Sums.Scale");
  call(purse, "$Purse.Drop", {in(krkal_int(1))});
  call(nullptr, "$Sums.Greet", {in(krkal_int(1))});
  call(purse, "$Purse.Add", {{name("$Purse"), krkal_int(1), 0}});
  call(purse, "$Purse.Add", {ret(krkal_int(1))});
  call(nullptr, "$Sums.Divide", Arguments(4, in(krkal_int(1))));
  call(nullptr, "@Console.ReadAll");
  krkal_send(world, purse, name("$Purse.Add"), nullptr, 0, KRKAL_MESSAGE, 0);
  std::puts(krkal_last_error(world));
}

// No safe method of the game kills, so only the host's direct call makes the message need a frame.
void killFromACallback() {
  krkal_send(world, purse, name("$Purse.Jingle"), nullptr, 0, KRKAL_MESSAGE, 0);
  krkal_run_turn(world);
  krkal_value lived;
  krkal_get(world, purse, name("$Purse.livedToEnd"), &lived);
  std::printf("lives at the end %d, afterwards %d\n", lived.as.integer, krkal_lives(purse));
}

void recurseOnThread(std::size_t threadBytes, std::size_t budget) {
  restart(budget);
  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, threadBytes);
  const auto recurse = [](void*) -> void* {
    call(nullptr, "$Sums.Descend", {in(krkal_int(0))});
    return nullptr;
  };
  if (pthread_create(&thread, &attributes, recurse, nullptr) == 0) pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
}

}  // namespace

int main() {
  restart(0);
  callRightly();
  callWrongly();
  killFromACallback();
  recurseOnThread(512 * 1024, 0);
  recurseOnThread(256 * 1024, 0);
  recurseOnThread(1024 * 1024, 64 * 1024 * 1024);
  krkal_destroy(world);
}
