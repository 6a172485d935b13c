#include "krkal/world/stage.h"

#include "krkal/world/engine.h"

namespace krkal {

// An engine's own components may have a @Stage or a @Keys, so this asks for a rarer name.
bool hasStage(Engine& engine) {
  return engine.names.find("_KSID_Figure__M_placeOnStage") != nullptr;
}

std::int64_t turnLengthOf(Engine& engine) {
  for (const ProjectAttribute& attribute : engine.program.attributes) {
    if (attribute.name->spelling == std::string_view("_KSID_Attribute__M_TurnLength") &&
        hasStage(engine))
      return unbox<Int>(attribute.make(engine));
  }
  return kUsualTurnMilliseconds;
}

}  // namespace krkal
