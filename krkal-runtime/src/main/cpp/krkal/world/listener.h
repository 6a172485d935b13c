// Where a world's output, problems and map changes go. This base class uses the standard streams.
#ifndef KRKAL_WORLD_LISTENER_H_
#define KRKAL_WORLD_LISTENER_H_

#include <string_view>

#include "krkal/base.h"
#include "krkal/krkal.h"

namespace krkal {

enum class Stream { kOutput, kError };

class Listener {
 public:
  virtual ~Listener() = default;

  virtual void write(Stream stream, std::string_view text);
  virtual void flush();
  virtual void report(const krkal_problem& problem);
  virtual void mapChanged(krkal_map_event, Object*, Int /*x*/, Int /*y*/) {}
};

}  // namespace krkal

#endif  // KRKAL_WORLD_LISTENER_H_
