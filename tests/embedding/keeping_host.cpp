// A host that keeps references on its own heap, unheld, for as long as krkal.h allows.
#include <cstdio>
#include <vector>

#include "krkal/krkal.h"

namespace {

krkal_world* world;
std::vector<krkal_object*> boxes;

const krkal_name* name(const char* text) { return krkal_find_name(world, text); }

krkal_value get(krkal_object* object, const char* variable) {
  krkal_value value{};
  krkal_get(world, object, name(variable), &value);
  return value;
}

void check(krkal_status status) {
  if (status != KRKAL_OK) std::puts(krkal_last_error(world));
}

int call(const char* method, krkal_argument* argument = nullptr) {
  krkal_value result;
  check(krkal_call(world, nullptr, name(method), argument, argument ? 1 : 0, &result));
  return result.as.integer;
}

void showAndForgetBoxes(const char* label) {
  for (krkal_object* box : boxes) std::printf("%s %d\n", label, get(box, "$Box.n").as.integer);
  boxes.clear();
}

}  // namespace

int main() {
  krkal_config config{};
  config.size = sizeof config;
  config.memory_bytes = 3 << 20;
  config.on_map = [](void*, krkal_map_event event, krkal_object* box, int32_t, int32_t) {
    if (event == KRKAL_MAP_REMOVED) boxes.push_back(box);
  };
  world = krkal_create(&config);
  const std::vector<krkal_value> early{krkal_string(world, "made before the start")};
  check(krkal_start(world));
  std::puts(krkal_text(world, early[0]));
  showAndForgetBoxes("from a callback");

  boxes.push_back(get(nullptr, "$Game.shown").as.object);
  check(krkal_collect(world));
  call("$Game.DropAndChurn");
  showAndForgetBoxes("dropped in a call");

  krkal_argument given{name("$Game.Give.box"), krkal_object_value(nullptr), 1};
  call("$Game.Give", &given);
  boxes.push_back(given.value.as.object);
  showAndForgetBoxes("given back");

  check(krkal_collect(world));
  std::printf("kept by an extern body %d\n", call("$Game.Sum"));
  call("$Game.ChurnInExtern");
  call("$Game.Hold");
  check(krkal_collect(world));
  call("$Game.DropAndChurn");
  std::printf("held by an extern body %d\n", call("$Game.Hold"));
  krkal_destroy(world);
}
