// What System.Engine and the map call.
#include "krkal/internal/engine.h"
#include "krkal/internal/text.h"
#include "krkal/library.h"

namespace krkal::library {

void requestWorldFile(Call call, bool isLoad, const Array* path) {
  engineOf(call.world).fileRequests.push_back({isLoad, toUtf8(path), call.site});
}

void mapChanged(Call call, Int event, Object* object, Int x, Int y) {
  engineOf(call.world).listener.mapChanged(static_cast<krkal_map_event>(event), object, x, y);
}

}  // namespace krkal::library
