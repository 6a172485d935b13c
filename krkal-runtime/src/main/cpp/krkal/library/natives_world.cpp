// The natives of @Clock, @Process, @World and @Map.
#include "krkal/calls.h"
#include "krkal/text/text.h"
#include "krkal/world/engine.h"

namespace krkal::natives {

double time(NativeCall call) { return static_cast<double>(call.world.time); }

Int turn(NativeCall call) { return static_cast<Int>(engineOf(call.world).turn); }

Array* arguments(NativeCall call) {
  Array* words = newArray(call.world, Storage::kArray);
  for (const std::string& word : engineOf(call.world).options.arguments) {
    addLast(call.world, words, fromUtf8(call.world, word), call.site);
  }
  return words;
}

void exitWith(NativeCall call, Int status) {
  engineOf(call.world).dataObjects.writeRequestedFiles();
  engineOf(call.world).exitStatus = status;
  engineOf(call.world).hasExited = true;
  throw RunEnded{};
}

void endAfterThisTurn(NativeCall call) { engineOf(call.world).isLastTurn = true; }

Int hasMoreThisTurn(NativeCall call) { return engineOf(call.world).mailroom.hasMoreThisTurn(); }

void requestSave(NativeCall call, const Array* path) {
  engineOf(call.world).fileRequests.push_back({/*isLoad=*/false, toUtf8(path), call.site});
}

void requestLoad(NativeCall call, const Array* path) {
  engineOf(call.world).fileRequests.push_back({/*isLoad=*/true, toUtf8(path), call.site});
}

void mapChanged(NativeCall call, Int event, Object* object, Int x, Int y) {
  engineOf(call.world).listener.mapChanged(static_cast<krkal_map_event>(event), object, x, y);
}

void reportOutsideMap(NativeCall call, Int x, Int y, Int width, Int height) {
  engineOf(call.world)
      .report(call.site, "outside-map",
              "cell " + std::to_string(x) + ", " + std::to_string(y) + " is outside the map of " +
                  std::to_string(width) + " by " + std::to_string(height));
}

}  // namespace krkal::natives
