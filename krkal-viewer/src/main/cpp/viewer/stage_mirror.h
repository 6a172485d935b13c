// Reads the stage, and tells what has changed since the page last saw it.
#ifndef KRKAL_VIEWER_STAGE_MIRROR_H_
#define KRKAL_VIEWER_STAGE_MIRROR_H_

#include <algorithm>
#include <optional>
#include <unordered_map>

#include "krkal/api/api.h"
#include "viewer/watched_variables.h"

namespace viewer {

class StageMirror {
 public:
  explicit StageMirror(krkal_world* world) : world_(world), settings_(world) {
    settings_.add(*world->engine.program.statics,
                  {{"_KSID_Stage__M_Width", "width"},
                   {"_KSID_Stage__M_Height", "height"},
                   {"_KSID_Stage__M_Background", "background"},
                   {"_KSID_Stage__M_IsPixelArt", "isPixelArt"},
                   {"_KSID_Stage__M_CameraX", "cameraX"},
                   {"_KSID_Stage__M_CameraY", "cameraY"},
                   {"_KSID_Stage__M_cameraJumps", "cameraJumps"},
                   {"_KSID_Stage__M_Zoom", "zoom"},
                   {"_KSID_Stage__M_Ambient", "ambient"},
                   {"_KSID_Stage__M_Sun", "sun"},
                   {"_KSID_Stage__M_SunX", "sunX"},
                   {"_KSID_Stage__M_SunY", "sunY"},
                   {"_KSID_Stage__M_SunZ", "sunZ"},
                   {"_KSID_Stage__M_Slant", "slant"},
                   {"_KSID_Stage__M_CellSize", "cellSize"},
                   {"_KSID_Stage__M_SlideMilliseconds", "slideMilliseconds"},
                   {"_KSID_Sound__M_Music", "music"},
                   {"_KSID_Sound__M_MusicVolume", "musicVolume"}});
  }

  void forgetWhatWasSent() { isWhole_ = true; }

  // A loaded world counts its sounds from 0 again.
  void forgetTheWorld() {
    forgetWhatWasSent();
    soundsSent_ = 0;
  }

  bool isWaitingForPlayer() const {
    return statics() && settings_.read<krkal::Int>(statics(), "_KSID_Stage__M_isWaiting");
  }

  std::string changes() {
    if (statics() == nullptr) return "null";
    if (isWhole_) {
      figures_.clear();
      seenSettings_ = {};
    }
    Json settings = Json::object();
    settings_.compare(statics(), seenSettings_,
                      [&](const char* key, const std::string& json) { settings.add(key, json); });
    Json stage = Json::object();
    stage.add("whole", std::exchange(isWhole_, false)).add("settings", settings);
    stage.add("figures", changedFigures());
    return stage.add("removed", removedFigures()).add("sounds", newSounds());
  }

 private:
  struct Kind {
    const char* name;  // null for a class that is of none, and is not drawn
    WatchedVariables variables;
  };

  struct Sent {
    WatchedVariables::Seen seen;
    std::uint64_t frame = 0;  // the last in which it was shown
  };

  krkal::Object* statics() const { return world_->engine.statics; }

  std::string changedFigures() {
    frame_++;
    Json changed = Json::array();
    auto* shown = settings_.read<krkal::Array*>(statics(), "_KSID_Figure__M_shown");
    for (std::size_t i = 0; shown && i < shown->count; i++) {
      auto* figure = krkal::uncheckedElement<krkal::Object*>(shown, i);
      if (figure == nullptr) continue;
      const Kind& kind = kindOf(*figure->type);
      if (kind.name != nullptr) addChanges(figure, kind, changed);
    }
    return changed;
  }

  void addChanges(krkal::Object* figure, const Kind& kind, Json& changed) {
    const std::uint32_t id = krkal_object_id(krkal::api::outside(figure));
    const auto [entry, isNew] = figures_.try_emplace(id);
    entry->second.frame = frame_;
    std::optional<Json> fields;
    if (isNew) fields = Json::object().add("kind", quote(kind.name));
    kind.variables.compare(figure, entry->second.seen,
                           [&](const char* key, const std::string& json) {
                             if (!fields) fields = Json::object();
                             fields->add(key, json);
                           });
    if (fields) changed.add(fields->add("id", id));
  }

  std::string removedFigures() {
    Json removed = Json::array();
    for (auto entry = figures_.begin(); entry != figures_.end();) {
      const bool isGone = entry->second.frame != frame_;
      if (isGone) removed.add(std::to_string(entry->first));
      entry = isGone ? figures_.erase(entry) : std::next(entry);
    }
    return removed;
  }

  std::string newSounds() {
    Json sounds = Json::array();
    const auto count = static_cast<std::uint32_t>(
        settings_.read<krkal::Int>(statics(), "_KSID_Sound__M_startedCount"));
    const std::size_t unsent = count - std::exchange(soundsSent_, count);
    auto* kept = settings_.read<krkal::Array*>(statics(), "_KSID_Sound__M_started");
    if (kept == nullptr) return sounds;
    for (std::size_t i = kept->count - std::min(unsent, kept->count); i < kept->count; i++) {
      if (auto* sound = krkal::uncheckedElement<krkal::Object*>(kept, i))
        sounds.add(describeSound(sound));
    }
    return sounds;
  }

  std::string describeSound(krkal::Object* sound) const {
    const auto file = krkal::viewOf(settings_.read<krkal::Array*>(sound, "_KSID_Sound__M_file"));
    const auto volume = settings_.read<double>(sound, "_KSID_Sound__M_loudness");
    const auto pan = settings_.read<double>(sound, "_KSID_Sound__M_side");
    return Json::object()
        .add("name", quote(file))
        .add("volume", WatchedVariables::number(volume))
        .add("pan", WatchedVariables::number(pan));
  }

  const Kind& kindOf(const krkal::Class& type) {
    const auto known = kinds_.find(&type);
    if (known != kinds_.end()) return known->second;
    WatchedVariables variables(world_);
    variables.add(type, {{"_KSID_Figure__M_X", "x"},
                         {"_KSID_Figure__M_Y", "y"},
                         {"_KSID_Figure__M_Order", "order"},
                         {"_KSID_Figure__M_Scale", "scale"},
                         {"_KSID_Figure__M_Rotation", "rotation"},
                         {"_KSID_Figure__M_Opacity", "opacity"},
                         {"_KSID_Figure__M_Width", "width"},
                         {"_KSID_Figure__M_Height", "height"},
                         {"_KSID_Figure__M_AnchorX", "anchorX"},
                         {"_KSID_Figure__M_AnchorY", "anchorY"},
                         {"_KSID_Figure__M_Tint", "tint"},
                         {"_KSID_Figure__M_OnScreen", "onScreen"},
                         {"_KSID_Figure__M_jumps", "jumps"}});
    const char* name = addOwnVariables(type, variables);
    return kinds_.emplace(&type, Kind{name, std::move(variables)}).first->second;
  }

  // Gives the name of the first kind that the class is of.
  const char* addOwnVariables(const krkal::Class& type, WatchedVariables& variables) const {
    if (variables.has(type, "_KSID_Sprite__M_Picture")) {
      variables.add(type, {{"_KSID_Sprite__M_Picture", "picture"},
                           {"_KSID_Sprite__M_IsFlipped", "isFlipped"},
                           {"_KSID_Sprite__M_Altitude", "altitude"},
                           {"_KSID_Sprite__M_playing", "animation"},
                           {"_KSID_Sprite__M_playingSince", "animationStart"}});
      return "sprite";
    }
    if (variables.has(type, "_KSID_Label__M_Text")) {
      variables.add(type, {{"_KSID_Label__M_Text", "text"},
                           {"_KSID_Label__M_Size", "size"},
                           {"_KSID_Label__M_IsBold", "isBold"}});
      return "label";
    }
    if (variables.has(type, "_KSID_Rectangle__M_Corner")) {
      variables.add(type, {{"_KSID_Rectangle__M_Corner", "corner"}});
      return "rectangle";
    }
    if (variables.has(type, "_KSID_Light__M_Radius")) {
      variables.add(type,
                    {{"_KSID_Light__M_Radius", "radius"}, {"_KSID_Light__M_Altitude", "altitude"}});
      return "light";
    }
    return nullptr;
  }

  krkal_world* world_;
  WatchedVariables settings_;
  WatchedVariables::Seen seenSettings_;
  std::unordered_map<const krkal::Class*, Kind> kinds_;
  std::unordered_map<std::uint32_t, Sent> figures_;
  std::uint64_t frame_ = 0;
  std::uint32_t soundsSent_ = 0;
  bool isWhole_ = true;
};

}  // namespace viewer

#endif  // KRKAL_VIEWER_STAGE_MIRROR_H_
