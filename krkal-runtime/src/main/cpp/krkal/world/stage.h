// What the runtime knows of the Stage component, which is otherwise all Krkal C.
#ifndef KRKAL_WORLD_STAGE_H_
#define KRKAL_WORLD_STAGE_H_

#include <cstdint>

namespace krkal {

struct Engine;

inline constexpr std::int64_t kUsualTurnMilliseconds = 33;

bool hasStage(Engine& engine);

// The project's attribute TurnLength, or the usual length.
std::int64_t turnLengthOf(Engine& engine);

}  // namespace krkal

#endif  // KRKAL_WORLD_STAGE_H_
