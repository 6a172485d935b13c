// A host that calls back into its game from every kind of callback, and misuses the C API.
#include <cstdio>
#include <functional>
#include <string>
#include <thread>

#include "krkal/krkal.h"

namespace {

krkal_world* world;
std::function<void()> onCallback;
std::string lastProblem;

void calledBack() {
  if (onCallback) onCallback();
}

const krkal_name* name(const std::string& text) { return krkal_find_name(world, text.c_str()); }

krkal_status call(krkal_object* receiver, const std::string& method) {
  return krkal_call(world, receiver, name(method), nullptr, 0, nullptr);
}

krkal_value get(krkal_object* object, const char* variable) {
  krkal_value value{};
  krkal_get(world, object, name(variable), &value);
  return value;
}

// Starts a new world, and gives a pawn in it.
krkal_object* restart() {
  static void (*service)() = calledBack;
  onCallback = nullptr;
  krkal_destroy(world);
  krkal_config config{};
  config.size = sizeof config;
  config.stack_bytes = 128 * 1024;
  config.services = &service;
  config.on_line = [](void*, const char*, int) { calledBack(); };
  config.on_map = [](void*, krkal_map_event, krkal_object*, int32_t, int32_t) { calledBack(); };
  config.on_problem = [](void*, const krkal_problem* problem) {
    lastProblem = problem->code;
    calledBack();
  };
  world = krkal_create(&config);
  krkal_start(world);
  krkal_object* pawn = nullptr;
  krkal_new(world, name("$Pawn"), nullptr, 0, &pawn);
  return pawn;
}

void killDuring(const std::string& method) {
  krkal_object* pawn = restart();
  int livedInCallback = -1;
  onCallback = [&] {
    call(pawn, "$Pawn.Hit");
    if (livedInCallback < 0) livedInCallback = krkal_lives(pawn);
  };
  // As a message, because a host's call always has a frame.
  krkal_send(world, pawn, name(method), nullptr, 0, KRKAL_MESSAGE, 0);
  krkal_run_turn(world);
  std::printf("%s: lives in the callback %d, at the end %d, afterwards %d\n", method.c_str(),
              livedInCallback, get(pawn, "$Pawn.livedToEnd").as.integer, krkal_lives(pawn));
}

void answerWith(const char* method, const char* answer, bool usesThread = false) {
  restart();
  lastProblem = "no problem";
  const auto reenter = [&] { call(nullptr, answer); };
  onCallback = [&] { usesThread ? std::thread(reenter).join() : reenter(); };
  const bool hasEnded = call(nullptr, method) == KRKAL_ENDED;
  std::printf("%s, %s%s: %s, ended %d, went on %d\n", method, answer,
              usesThread ? " on a thread" : "", lastProblem.c_str(), hasEnded,
              get(nullptr, "$Game.wentOn").as.integer);
}

template <typename Result>
void explain(Result) {
  std::puts(krkal_last_error(world));
}

void misuseWorld() {
  restart();
  explain(krkal_start(world));
  explain(krkal_save(world, nullptr));
  onCallback = [] {
    explain(krkal_run_turn(world));
    explain(krkal_collect(world));
    explain(krkal_load(world, "a.save"));
    krkal_destroy(world);
    explain(0);
  };
  call(nullptr, "$Game.Enter");
  restart();
  explain(call(nullptr, "$Game.Exit"));
  explain(call(nullptr, "$Game.Print"));
}

void misuseCalls() {
  krkal_object* pawn = restart();
  explain(name("Pawn.Hit"));
  explain(call(pawn, "$Pawn.Hti"));
  explain(call(nullptr, "$Pawn.Hit"));
  explain(call(pawn, "$Game.Print"));
  explain(call(pawn, "$Pawn.steps"));
  explain(krkal_new(world, name("@Main"), nullptr, 0, nullptr));
  const krkal_name* count = name("$Game.Count");
  krkal_argument by{name("$Game.Count.by"), {}, 1};
  explain(krkal_call(world, nullptr, count, &by, 1, nullptr));
  by.value = krkal_int(1);
  explain(krkal_send(world, nullptr, count, &by, 1, KRKAL_END, 0));
  explain(krkal_each_object(world, nullptr, nullptr));
  call(nullptr, "$Game.Divide");
  const std::string error = krkal_last_error(world);
  std::printf("%s%s\n", error.substr(0, error.find(": ") + 2).c_str(),
              error.substr(error.find("Reentered.kcp")).c_str());
}

void misuseValues() {
  krkal_object* pawn = restart();
  krkal_value value, steps;
  explain(krkal_get(world, nullptr, name("$Pawn.steps"), &value));
  explain(krkal_get(world, pawn, name("$Game.wentOn"), &value));
  explain(krkal_set(world, pawn, name("$Pawn.steps"), krkal_object_value(pawn)));
  explain(krkal_hold(world, krkal_double(1)));
  explain(krkal_release(world, krkal_object_value(pawn)));
  explain(krkal_text(world, krkal_int(1)));
  explain(krkal_new_array(world, krkal_int(1).type, &value));
  explain(krkal_array_get(world, get(pawn, "$Pawn.steps"), 0, &value));
  krkal_new_array(world, get(pawn, "$Pawn.steps").type, &steps);
  krkal_array_resize(world, steps, 2);
  explain(krkal_array_set(world, steps, 2, krkal_int(1)));
  explain(krkal_array_set(world, steps, 1, krkal_string(world, "one")));
  steps.type = get(pawn, "$Pawn.path").type;
  explain(krkal_array_resize(world, steps, 3));
}

}  // namespace

int main() {
  for (const char* method : {"Place", "PlaceOutside", "Print", "Write", "WriteError", "Log",
                             "Enter", "CallNull", "CallNoMethod", "WantResult", "Catch"}) {
    killDuring(std::string("$Pawn.") + method);
  }
  killDuring("$Stumble");
  for (const char* method :
       {"$Game.Print", "$Game.Resize", "$Game.CallNull", "$Game.Divide", "$Game.Enter"}) {
    answerWith(method, method);
  }
  answerWith("$Game.Print", "$Game.Print", true);
  answerWith("$Game.Print", "$Game.Count", true);
  answerWith("$Game.Print", "$Game.Exit");
  answerWith("$Game.Enter", "$Game.Exit");
  misuseWorld();
  misuseCalls();
  misuseValues();
  krkal_destroy(world);
}
