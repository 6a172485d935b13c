/* The C API of a game's shared library. It exports these functions and nothing else.
 *
 * A library holds one program, and can run any number of worlds of it. Worlds share nothing, so
 * each can be on a thread of its own; one world must be used by one thread at a time. No exception
 * leaves any function. All text is UTF-8.
 *
 * Within one KRKAL_ABI_VERSION, functions and constants are only added, and krkal_config only
 * grows. */
#ifndef KRKAL_KRKAL_H_
#define KRKAL_KRKAL_H_

#include <stddef.h>
#include <stdint.h>

#define KRKAL_ABI_VERSION 1

#if defined(_WIN32) && defined(KRKAL_BUILDING)
#define KRKAL_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define KRKAL_API __attribute__((visibility("default")))
#else
#define KRKAL_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Values ---- */

typedef struct krkal_world krkal_world;

/* A name lasts as long as its world. */
typedef struct krkal_name krkal_name;

/* Objects and arrays never move. One that the program cannot reach lasts only until the next
 * krkal_run_turn or krkal_collect, unless it is held. */
typedef struct krkal_object krkal_object;
typedef struct krkal_array krkal_array;

typedef enum krkal_base {
  KRKAL_VOID,
  KRKAL_NULL, /* converts to every type */
  KRKAL_INT,
  KRKAL_CHAR,
  KRKAL_DOUBLE,
  KRKAL_NAME,
  KRKAL_OBJECT
} krkal_base;

/* An enum appears as its base type, and a string as an array of KRKAL_CHAR. */
typedef struct krkal_type {
  krkal_base base;
  uint32_t dimensions;            /* 0 unless it is an array */
  uint32_t const_levels;          /* bit 0 is consto, and bit n is constn */
  const krkal_name* object_class; /* of KRKAL_OBJECT; NULL stands for `object` */
} krkal_type;

/* Values convert as the arguments of safe calls do. Do not change the type of an array. */
typedef struct krkal_value {
  krkal_type type;
  union {
    int32_t integer; /* also a char */
    double real;
    const krkal_name* name;
    krkal_object* object;
    krkal_array* array;
  } as;
} krkal_value;

KRKAL_API krkal_value krkal_int(int32_t value);
KRKAL_API krkal_value krkal_double(double value);
KRKAL_API krkal_value krkal_name_value(const krkal_name* name);
KRKAL_API krkal_value krkal_object_value(krkal_object* object);

/* A new string. */
KRKAL_API krkal_value krkal_string(krkal_world* world, const char* text);

/* The text of a string, until the next krkal_text in this world; NULL for any other value. */
KRKAL_API const char* krkal_text(krkal_world* world, krkal_value string);

/* ---- Worlds ---- */

typedef enum krkal_status {
  KRKAL_OK,
  KRKAL_SCRIPT_ERROR, /* it was done, and a run-time error was reported on the way */
  KRKAL_BAD_ARGUMENT,
  KRKAL_FILE_ERROR,
  KRKAL_WRONG_STATE, /* before start or load, started twice, or not allowed in a callback */
  KRKAL_ENDED,       /* the program has exited or hit a limit; only krkal_load revives it */
  KRKAL_OUT_OF_MEMORY
} krkal_status;

/* A run-time error, or a warning about what a loaded world has lost. */
typedef struct krkal_problem {
  int is_error;
  const char* file;
  uint32_t line; /* 0 if it is about the whole file */
  const char* code;
  const char* message;
  const char* call_stack; /* indented lines, innermost call first; empty in a --release build */
} krkal_problem;

typedef enum krkal_map_event {
  KRKAL_MAP_PLACED,
  KRKAL_MAP_MOVED,
  KRKAL_MAP_REMOVED,
  KRKAL_MAP_RESIZED, /* no object; x and y are the new size */
  KRKAL_MAP_CLEARED  /* no object; a load follows this with the size and all objects */
} krkal_map_event;

/* Zero it, then set `size` and what you need. A callback may use its world, but is refused if it
 * would start, run, collect, save, load or destroy it. Without callbacks, text goes to the standard
 * streams.
 *
 * A `stack_bytes` of 0 is 512 KiB, or less if the calling thread could not spare that. A size that
 * the thread does not have is reduced too. Set it for a fiber, whose size the system may not know.
 */
typedef struct krkal_config {
  size_t size;   /* sizeof(krkal_config) */
  uint32_t seed; /* the executable's default is 1 */
  int argument_count;
  const char* const* arguments; /* what @Process.Arguments gives */
  size_t stack_bytes;           /* of the calling thread, that scripts may use; see above */
  size_t memory_bytes;          /* for objects and arrays; 0 is 4 GiB */
  uint64_t messages_per_turn;   /* 0 is 200,000,000 */
  void* services;               /* what extern bodies get from KerMain->KerServices->Engine<T>() */
  void* user;                   /* passed to the callbacks */
  void (*on_line)(void* user, const char* line, int is_standard_error);
  void (*on_problem)(void* user, const krkal_problem* problem);
  void (*on_map)(void* user, krkal_map_event event, krkal_object* object, int32_t x, int32_t y);
} krkal_config;

typedef struct krkal_state {
  int64_t turn;
  int64_t milliseconds;
  int has_pending_messages;
  int has_ended;
  int exit_status;
  size_t live_bytes; /* as of the last collection */
} krkal_state;

/* The version that the library was built with. Refuse one that is not KRKAL_ABI_VERSION. */
KRKAL_API uint32_t krkal_abi_version(void);

/* Runs the game exactly as its executable would with this command line, and gives the status.
 * Unlike the executable, it leaves the process's signals alone. On Windows too, the words are
 * UTF-8. */
KRKAL_API int krkal_run(int argc, const char* const* argv);

/* An empty world, to be started or loaded; NULL if memory is short or one of `arguments` is NULL.
 * `config` may be NULL. */
KRKAL_API krkal_world* krkal_create(const krkal_config* config);
KRKAL_API void krkal_destroy(krkal_world* world);

/* What the last call that failed was asked for, and why it failed. That is one which did not give
 * KRKAL_OK, or a krkal_find_name, krkal_text or krkal_string which gave nothing. */
KRKAL_API const char* krkal_last_error(const krkal_world* world);

/* Runs the static initialisers and @Main. */
KRKAL_API krkal_status krkal_start(krkal_world* world);

/* How long a turn lasts on the world's clock: 33, unless the project sets TurnLength. */
KRKAL_API int32_t krkal_turn_milliseconds(const krkal_world* world);

/* Adds that to the clock and delivers the turn's messages. It never waits. */
KRKAL_API krkal_status krkal_run_turn(krkal_world* world);

KRKAL_API krkal_state krkal_get_state(const krkal_world* world);

/* Writes the world atomically. What only the host holds is not part of it. */
KRKAL_API krkal_status krkal_save(krkal_world* world, const char* path);

/* Replaces the world with a saved one. A file that is refused leaves it as it was. */
KRKAL_API krkal_status krkal_load(krkal_world* world, const char* path);

/* Keeps an object or array, and all that it reaches, until it is released as often. */
KRKAL_API krkal_status krkal_hold(krkal_world* world, krkal_value reference);
KRKAL_API krkal_status krkal_release(krkal_world* world, krkal_value reference);
KRKAL_API krkal_status krkal_collect(krkal_world* world);

/* ---- Names ---- */

/* Finds "$Door.state", "@Main" or a _KSId_ spelling; NULL if there is none, or several versions. */
KRKAL_API const krkal_name* krkal_find_name(krkal_world* world, const char* text);

/* As ToString and ToShortString; "" for NULL. */
KRKAL_API const char* krkal_name_spelling(const krkal_name* name);
KRKAL_API const char* krkal_name_short_text(const krkal_name* name);

/* The language's `lower <= upper`. */
KRKAL_API int krkal_is_at_or_below(krkal_world* world, const krkal_name* lower,
                                   const krkal_name* upper);

/* ---- Calls and messages ---- */

typedef struct krkal_argument {
  const krkal_name* name;
  krkal_value value;
  int is_ret; /* the call writes `value` back */
} krkal_argument;

typedef enum krkal_queue {
  KRKAL_MESSAGE,
  KRKAL_END,
  KRKAL_NEXTTURN,
  KRKAL_NEXTEND,
  KRKAL_TIMED
} krkal_queue;

/* Makes an object, and runs its initialisers and constructors. */
KRKAL_API krkal_status krkal_new(krkal_world* world, const krkal_name* class_name,
                                 krkal_argument* arguments, size_t count, krkal_object** made);

/* Calls a method; a static one if `receiver` is NULL. `result` may be NULL.
 *
 * A direct method takes its arguments by position, so their names are NULL. Trailing ones that have
 * defaults may be left out, and `is_ret` is set for exactly the ret parameters. */
KRKAL_API krkal_status krkal_call(krkal_world* world, krkal_object* receiver,
                                  const krkal_name* method, krkal_argument* arguments, size_t count,
                                  krkal_value* result);

/* A safe call as a message. Between turns, KRKAL_MESSAGE arrives in the next turn, and
 * KRKAL_NEXTTURN in the one after. `delay` is in milliseconds, for KRKAL_TIMED. */
KRKAL_API krkal_status krkal_send(krkal_world* world, krkal_object* receiver,
                                  const krkal_name* method, const krkal_argument* arguments,
                                  size_t count, krkal_queue queue, int32_t delay);

typedef struct krkal_message {
  krkal_object* receiver; /* NULL for a static method and for `new` */
  krkal_object* sender;
  const krkal_name* method; /* or the class to make */
  const krkal_argument* arguments;
  size_t count;
  krkal_queue queue;
  int64_t due; /* for KRKAL_TIMED, on the world's clock */
} krkal_message;

/* Shows each waiting message, queue by queue. */
KRKAL_API krkal_status krkal_each_message(krkal_world* world,
                                          void (*visit)(void* user, const krkal_message* message),
                                          void* user);

/* ---- Reflection. A NULL object stands for the static variables. ---- */

/* Shows each object that the program can reach, in the order of creation. */
KRKAL_API krkal_status krkal_each_object(krkal_world* world,
                                         void (*visit)(void* user, krkal_object* object),
                                         void* user);

KRKAL_API const krkal_name* krkal_class_of(const krkal_object* object);
KRKAL_API int krkal_lives(const krkal_object* object);

/* Its place in the order of creation, from 1 and modulo 2^31. A save keeps it. */
KRKAL_API uint32_t krkal_object_id(const krkal_object* object);

/* The name of variable number `index`; NULL past the last. */
KRKAL_API const krkal_name* krkal_variable_at(krkal_world* world, const krkal_object* object,
                                              size_t index);

KRKAL_API krkal_status krkal_get(krkal_world* world, krkal_object* object,
                                 const krkal_name* variable, krkal_value* value);
KRKAL_API krkal_status krkal_set(krkal_world* world, krkal_object* object,
                                 const krkal_name* variable, krkal_value value);

/* A new, empty array of this type, whose `dimensions` is at least 1. */
KRKAL_API krkal_status krkal_new_array(krkal_world* world, krkal_type type, krkal_value* array);

/* 0 for null, and for what is no array. */
KRKAL_API size_t krkal_array_count(krkal_value array);

KRKAL_API krkal_status krkal_array_resize(krkal_world* world, krkal_value array, size_t count);
KRKAL_API krkal_status krkal_array_get(krkal_world* world, krkal_value array, size_t index,
                                       krkal_value* element);
KRKAL_API krkal_status krkal_array_set(krkal_world* world, krkal_value array, size_t index,
                                       krkal_value element);

#ifdef __cplusplus
}
#endif

#endif /* KRKAL_KRKAL_H_ */
