// Follows the map, and tells what has changed since the page last saw it.
#ifndef KRKAL_VIEWER_MAP_MIRROR_H_
#define KRKAL_VIEWER_MAP_MIRROR_H_

#include <map>

#include "krkal/krkal.h"
#include "krkal/text/json.h"

namespace viewer {

using krkal::Json, krkal::quote;

class MapMirror {
 public:
  void follow(krkal_map_event event, krkal_object* object, int x, int y) {
    const std::uint32_t id = krkal_object_id(object);
    if (event == KRKAL_MAP_CLEARED) {
      *this = MapMirror();
    } else if (event == KRKAL_MAP_RESIZED) {
      width_ = x;
      height_ = y;
    } else if (event == KRKAL_MAP_REMOVED) {
      const auto entry = placed_.find(id);
      if (entry != placed_.end() && entry->second.look >= 0) removed_.add(std::to_string(id));
      placed_.erase(id);
    } else {
      Placed& entry = placed_[id];
      entry = {object, x, y, entry.z, entry.look, true};
    }
  }

  void forgetWhatWasSent() { isWhole_ = true; }

  // Nothing tells of a change to Image or Z, so every object is looked at.
  std::string changes(krkal_world* world) {
    if (isWhole_) looks_.clear();
    const krkal_name* image = krkal_find_name(world, "_KSID_Placeable__M_Image");
    const krkal_name* height = krkal_find_name(world, "_KSID_Placeable__M_Z");
    Json looks = Json::array(), objects = Json::array();
    for (auto& [id, entry] : placed_) {
      krkal_value file{}, z{};
      krkal_get(world, entry.object, image, &file);
      krkal_get(world, entry.object, height, &z);
      const int look =
          lookOf(krkal_class_of(entry.object), file.as.array ? krkal_text(world, file) : "", looks);
      if (!isWhole_ && !entry.hasMoved && look == entry.look && z.as.integer == entry.z) continue;
      entry = {entry.object, entry.x, entry.y, z.as.integer, look, false};
      for (long long number : {static_cast<int>(id), entry.x, entry.y, entry.z, look})
        objects.add(std::to_string(number));
    }
    Json map = Json::object();
    map.add("whole", isWhole_).add("width", width_).add("height", height_);
    map.add("looks", looks).add("removed", removed_).add("objects", objects);
    isWhole_ = false;
    removed_ = Json::array();
    return map;
  }

 private:
  struct Placed {
    krkal_object* object = nullptr;
    int x = 0, y = 0, z = 0;
    int look = -1;  // until it has been sent
    bool hasMoved = false;
  };

  // A look is a class and an image. Each is sent once, and then goes by its number.
  int lookOf(const krkal_name* type, const char* image, Json& added) {
    const auto [entry, isNew] = looks_.try_emplace({type, image}, static_cast<int>(looks_.size()));
    if (isNew)
      added.add(Json::object()
                    .add("type", quote(krkal_name_short_text(type)))
                    .add("image", quote(image)));
    return entry->second;
  }

  std::map<std::uint32_t, Placed> placed_;
  std::map<std::pair<const krkal_name*, std::string>, int> looks_;
  Json removed_ = Json::array();
  int width_ = 0, height_ = 0;
  bool isWhole_ = true;
};

}  // namespace viewer

#endif  // KRKAL_VIEWER_MAP_MIRROR_H_
