// What the functions of the C API share: the world behind a handle, and values on their way across.
#ifndef KRKAL_INTERNAL_API_H_
#define KRKAL_INTERNAL_API_H_

#include <new>
#include <string>
#include <utility>

#include "krkal/internal/engine.h"
#include "krkal/krkal.h"

// A world, and the host that listens to it.
struct krkal_world final : krkal::Listener {
  krkal_world(const krkal_config& config, krkal::WorldOptions options);
  ~krkal_world() override;

  void write(krkal::Stream stream, std::string_view text) override;
  void report(const krkal_problem& problem) override;
  void mapChanged(krkal_map_event event, krkal::Object* object, krkal::Int x,
                  krkal::Int y) override;

  const krkal_config config;
  krkal::Engine engine;
  std::string openLines[2];  // of each stream, what has no line end yet
  std::string lastError;
  std::string lastText;
  int visits = 0;  // how many krkal_each_ functions are running
};

namespace krkal::api {

// Thrown to end a call of the API with this status.
struct Refusal {
  krkal_status status;
  const char* reason;
};

inline void require(bool holds, const char* reason, krkal_status status = KRKAL_BAD_ARGUMENT) {
  if (!holds) throw Refusal{status, reason};
}

inline void requireStarted(const krkal_world& world) {
  require(world.engine.statics != nullptr, "the world has been neither started nor loaded",
          KRKAL_WRONG_STATE);
}

inline void requireRunning(const krkal_world& world) {
  requireStarted(world);
  require(!world.engine.hasEnded, "the program has ended", KRKAL_ENDED);
}

inline void requireNoCallback(const krkal_world& world) {
  require(world.engine.scriptDepth == 0 && world.visits == 0, "this cannot be done from a callback",
          KRKAL_WRONG_STATE);
}

krkal_status attempt(krkal_world* world, void (*work)(void*), void* argument) noexcept;

// Runs the work of one function of the API, and turns whatever happens into a status.
template <typename Work>
krkal_status attempt(krkal_world* world, Work work) noexcept {
  return attempt(
      world, [](void* erased) { (*static_cast<Work*>(erased))(); }, &work);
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
krkal_value outside(Word value, const TypeInfo& type);

}  // namespace krkal::api

#endif  // KRKAL_INTERNAL_API_H_
