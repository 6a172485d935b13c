// What the functions of the C API share: the world behind a handle, and values on their way across.
#ifndef KRKAL_API_API_H_
#define KRKAL_API_API_H_

#include <map>
#include <new>
#include <string>
#include <utility>

#include "krkal/api/api_words.h"
#include "krkal/krkal.h"
#include "krkal/memory/values.h"
#include "krkal/world/engine.h"

// A world, and the host that listens to it.
struct krkal_world final : krkal::Listener {
  krkal_world(const krkal_config& config, krkal::WorldOptions options);
  ~krkal_world() override;

  void write(krkal::Stream stream, std::string_view text) override;
  void report(const krkal_problem& problem) override;
  void mapChanged(krkal_map_event event, krkal::Object* object, krkal::Int x,
                  krkal::Int y) override;

  // Runs a callback of the configuration, and then lets scripts go on only if the world does.
  template <typename... Parameters, typename... Values>
  void callHost(void (*callback)(void*, Parameters...), Values... values);

  const krkal_config config;
  krkal::Engine engine;
  std::string openLines[2];  // of each stream, what has no line end yet
  std::string lastError;
  std::string lastText;
  std::string lastProblem;  // the last run-time error, with its place
  std::string missingName;  // what krkal_find_name last failed to find
  std::map<krkal::NameRef, const krkal::Body*> directBodies;  // filled when first needed
  int callbacks = 0;  // how many of the host's functions are running
};

namespace krkal::api {

inline constexpr std::uint32_t kMostDimensions = 15;

// Lasts while a function of the host's runs, during which nothing may be freed.
class InCallback {
 public:
  explicit InCallback(krkal_world& world) : world_(world), pause_(world.engine.collector) {
    world_.callbacks++;
  }
  InCallback(const InCallback&) = delete;
  InCallback& operator=(const InCallback&) = delete;
  ~InCallback() { world_.callbacks--; }

 private:
  krkal_world& world_;
  const Collector::Pause pause_;
};

// Thrown to end a call of the API with this status.
struct Refusal {
  std::string reason;
  krkal_status status = KRKAL_BAD_ARGUMENT;
};

inline void require(bool holds, const char* reason, krkal_status status = KRKAL_BAD_ARGUMENT) {
  if (!holds) throw Refusal{reason, status};
}

// `role` says what the name is for. A null one mostly comes from a search that went unchecked.
void requireName(const krkal_world& world, const krkal_name* name, std::string_view role);

inline void requireStarted(const krkal_world& world) {
  require(world.engine.statics != nullptr, "the world has been neither started nor loaded",
          KRKAL_WRONG_STATE);
}

inline void requireRunning(const krkal_world& world) {
  requireStarted(world);
  if (!world.engine.hasEnded) return;
  throw Refusal{world.engine.hasExited ? "the program has exited"
                                       : "the program has ended at " + world.lastProblem,
                KRKAL_ENDED};
}

inline void requireNoCallback(const krkal_world& world) {
  require(world.engine.scriptDepth == 0 && world.callbacks == 0,
          "that is not allowed in a callback or an extern body", KRKAL_WRONG_STATE);
}

// One call of the API, without its types.
struct Attempt {
  std::string (*describe)(const void* request);
  const void* request;
  void (*run)(const void* work);
  const void* work;
};

krkal_status attempt(krkal_world* world, const Attempt& call) noexcept;

// Runs the work of one function of the API, and turns whatever happens into a status. `request`
// gives the words that follow "cannot", and is called only after a failure.
template <typename Request, typename Work>
krkal_status attempt(krkal_world* world, Request request, Work work) noexcept {
  const auto describe = [](const void* erased) -> std::string {
    return (*static_cast<const Request*>(erased))();
  };
  const auto run = [](const void* erased) { (*static_cast<const Work*>(erased))(); };
  return attempt(world, {describe, &request, run, &work});
}

inline bool isKnown(const krkal_type& type) {
  return static_cast<unsigned>(type.base) <= KRKAL_OBJECT && type.dimensions <= kMostDimensions;
}

inline NameRef inside(const krkal_name* name) { return reinterpret_cast<NameRef>(name); }
inline Object* inside(krkal_object* object) { return reinterpret_cast<Object*>(object); }
inline const Object* inside(const krkal_object* object) {
  return reinterpret_cast<const Object*>(object);
}
inline const krkal_name* outside(NameRef name) { return reinterpret_cast<const krkal_name*>(name); }
inline krkal_object* outside(Object* object) { return reinterpret_cast<krkal_object*>(object); }

TypeInfo inside(const krkal_type& type);

// The bits of a value. An object must be of the class that its type claims.
Word inside(const krkal_value& value);

// The bits of a value as another type. One that does not fit is refused.
Word convert(const krkal_value& value, const TypeInfo& wanted);

krkal_value outside(Word value, const TypeInfo& type);

// The same, for whatever the host is given. It may keep a reference where no collection can see it.
inline krkal_value lend(Engine& engine, Word value, const TypeInfo& type) {
  engine.collector.outside.lend(storageOf(type), value);
  return outside(value, type);
}

inline krkal_object* lend(Engine& engine, Object* object) {
  engine.collector.outside.lend(Storage::kObject, box(object));
  return outside(object);
}

}  // namespace krkal::api

#endif  // KRKAL_API_API_H_
