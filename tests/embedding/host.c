/* A host in C. It loads a game's library, and drives two worlds at once on two threads. */
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "krkal/krkal.h"
#include "services.h"

#ifdef _WIN32
#include <windows.h>
#define dlopen(path, flags) LoadLibraryA(path)
#define dlsym GetProcAddress
#else
#include <dlfcn.h>
#endif

/* clang-format off */
#define FUNCTIONS(F) \
  F(abi_version) F(create) F(destroy) F(last_error) F(start) F(run_turn) F(get_state) F(save) \
  F(load) F(hold) F(release) F(collect) F(find_name) F(name_short_text) F(new) F(call) F(send) \
  F(each_message) F(each_object) F(class_of) F(object_id) F(get) F(set) F(int) F(string) F(text) \
  F(object_value) F(array_count) F(array_get) F(array_set) F(array_resize) F(new_array)
#define DECLARE(name) static __typeof__(krkal_##name)* k_##name;
#define BIND(name) k_##name = (__typeof__(krkal_##name)*)(void (*)(void))dlsym(library, "krkal_" #name);
FUNCTIONS(DECLARE)
/* clang-format on */

#define CHECK(condition) \
  ((condition) ? (void)0 : (void)(fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)))

typedef struct Session {
  uint32_t seed;
  krkal_world* world;
  krkal_object* found;
  char log[2048];
} Session;

static void note(Session* session, const char* format, ...) {
  const size_t used = strlen(session->log);
  va_list values;
  va_start(values, format);
  vsnprintf(session->log + used, sizeof session->log - used, format, values);
  va_end(values);
}

static void on_line(void* user, const char* line, int is_error) {
  note(user, "line %d %s\n", is_error, line);
}

static void on_problem(void* user, const krkal_problem* problem) {
  note(user, "%s at %u\n", problem->code, problem->line);
}

static void on_map(void* user, krkal_map_event event, krkal_object* object, int32_t x, int32_t y) {
  Session* session = user;
  CHECK(k_run_turn(session->world) == KRKAL_WRONG_STATE);
  note(session, "map %d #%u %d,%d\n", event, k_object_id(object), x, y);
}

static void on_message(void* user, const krkal_message* message) {
  note(user, "waiting %s(%d)\n", k_name_short_text(message->method),
       message->arguments[0].value.as.integer);
}

static void on_object(void* user, krkal_object* object) { ((Session*)user)->found = object; }

static const krkal_name* name(Session* session, const char* text) {
  const krkal_name* found = k_find_name(session->world, text);
  CHECK(found != NULL);
  return found;
}

static krkal_value get(Session* session, krkal_object* object, const char* variable) {
  krkal_value value;
  CHECK(k_get(session->world, object, name(session, variable), &value) == KRKAL_OK);
  return value;
}

static krkal_object* make_and_hold(Session* session) {
  krkal_world* world = session->world;
  krkal_argument label = {name(session, "@Constructor.Robot.label"),
                          k_string(world,
                                   "R\xC5\xAF\xC5\xBE"
                                   "a"),
                          0};
  krkal_object *robot, *other;
  CHECK(k_new(world, name(session, "$Robot"), &label, 1, &robot) == KRKAL_OK);
  CHECK(k_hold(world, k_object_value(robot)) == KRKAL_OK);
  CHECK(k_collect(world) == KRKAL_OK);
  for (int i = 0; i < 1000; i++)
    CHECK(k_new(world, k_class_of(robot), NULL, 0, &other) == KRKAL_OK && other != robot);
  note(session, "made %s\n", k_text(world, get(session, robot, "$Robot.label")));
  return robot;
}

static void call_and_reflect(Session* session, krkal_object* robot) {
  krkal_world* world = session->world;
  krkal_argument arguments[] = {{name(session, "$Robot.Drain.amount"), k_int(4), 0},
                                {name(session, "$Robot.Drain.left"), k_int(0), 1}};
  krkal_value result, element, array;
  CHECK(k_call(world, robot, name(session, "$Robot.Drain"), arguments, 2, &result) == KRKAL_OK);
  CHECK(result.as.integer == 25 && arguments[1].value.as.integer == 6);
  arguments[0].value = k_int(0);
  CHECK(k_call(world, robot, name(session, "$Robot.Drain"), arguments, 2, &result) ==
        KRKAL_SCRIPT_ERROR);
  CHECK(k_call(world, NULL, name(session, "$Game.Level"), NULL, 0, &result) == KRKAL_OK);
  note(session, "level %d\n", result.as.integer);

  CHECK(k_set(world, NULL, name(session, "$Game.gravity"), k_int(3)) == KRKAL_OK);
  CHECK(get(session, NULL, "$Game.gravity").as.real == 3.0);
  CHECK(k_set(world, robot, name(session, "$Robot.history"), k_string(world, "no")) ==
        KRKAL_BAD_ARGUMENT);
  note(session, "%s\n", k_last_error(world));

  const krkal_value history = get(session, robot, "$Robot.history");
  CHECK(k_array_get(world, history, 0, &element) == KRKAL_OK && element.as.integer == 4);
  CHECK(k_array_get(world, history, 2, &element) == KRKAL_BAD_ARGUMENT);
  CHECK(k_new_array(world, history.type, &array) == KRKAL_OK &&
        k_array_resize(world, array, 3) == KRKAL_OK);
  CHECK(k_array_set(world, array, 2, k_int(7)) == KRKAL_OK);
  CHECK(k_set(world, robot, name(session, "$Robot.history"), array) == KRKAL_OK);
}

static void send_save_and_load(Session* session, krkal_object* robot) {
  krkal_world* world = session->world;
  const krkal_argument steps = {name(session, "$Robot.Walk.steps"), k_int(2), 0};
  const char* path = session->seed == 1 ? "first.save" : "second.save";
  CHECK(k_send(world, robot, name(session, "$Robot.Walk"), &steps, 1, KRKAL_TIMED, 40) == KRKAL_OK);
  CHECK(k_release(world, k_object_value(robot)) == KRKAL_OK);
  CHECK(k_run_turn(world) == KRKAL_OK && k_run_turn(world) == KRKAL_OK);
  CHECK(k_each_message(world, on_message, session) == KRKAL_OK);
  CHECK(k_save(world, path) == KRKAL_OK);
  CHECK(k_load(world, "missing.save") == KRKAL_FILE_ERROR);

  CHECK(k_call(world, NULL, name(session, "$Game.Throw"), NULL, 0, NULL) == KRKAL_ENDED);
  CHECK(k_run_turn(world) == KRKAL_ENDED);
  CHECK(k_load(world, path) == KRKAL_OK && k_run_turn(world) == KRKAL_OK);
  CHECK(k_get_state(world).turn == 3 && !k_get_state(world).has_pending_messages);
  CHECK(k_each_object(world, on_object, session) == KRKAL_OK);
  CHECK(k_array_count(get(session, session->found, "$Robot.history")) == 3);
}

static void* play(void* argument) {
  Session* session = argument;
  struct Services services = {10 * (int)session->seed};
  const krkal_config config = {.size = sizeof config,
                               .seed = session->seed,
                               .services = &services,
                               .user = session,
                               .on_line = on_line,
                               .on_problem = on_problem,
                               .on_map = on_map};
  session->world = k_create(&config);
  CHECK(k_run_turn(session->world) == KRKAL_WRONG_STATE);
  CHECK(k_start(session->world) == KRKAL_OK);
  krkal_object* robot = make_and_hold(session);
  call_and_reflect(session, robot);
  send_save_and_load(session, robot);
  CHECK(k_call(session->world, NULL, name(session, "$Game.Forever"), NULL, 0, NULL) == KRKAL_ENDED);
  k_destroy(session->world);
  return NULL;
}

int main(int argc, char** argv) {
  CHECK(argc == 2);
  void* library = dlopen(argv[1], RTLD_NOW);
  CHECK(library != NULL);
  FUNCTIONS(BIND)
  CHECK(k_abi_version() == KRKAL_ABI_VERSION);
  Session sessions[] = {{.seed = 1}, {.seed = 2}};
  pthread_t threads[2];
  for (int i = 0; i < 2; i++) CHECK(pthread_create(&threads[i], NULL, play, &sessions[i]) == 0);
  for (int i = 0; i < 2; i++) {
    pthread_join(threads[i], NULL);
    fputs(sessions[i].log, stdout);
  }
  return 0;
}
