// Notices which variables of an object have changed, and writes those as JSON. Thousands of
// figures are looked at for each frame, so this reads their memory where the rest of the host
// asks the C API.
#ifndef KRKAL_VIEWER_WATCHED_VARIABLES_H_
#define KRKAL_VIEWER_WATCHED_VARIABLES_H_

#include <cmath>
#include <initializer_list>
#include <vector>

#include "krkal/api/api.h"
#include "krkal/memory/values.h"
#include "krkal/text/decimal.h"
#include "krkal/text/json.h"
#include "krkal/text/text.h"

namespace viewer {

using krkal::Json, krkal::quote;

// A variable, and what the page calls it.
struct Watch {
  const char* variable;
  const char* key;
};

// Where the objects of one class keep the watched variables.
class WatchedVariables {
 public:
  // What the page was last told of one object. No list has more than one text.
  struct Seen {
    std::vector<krkal::Word> values;
    std::u16string text;
  };

  explicit WatchedVariables(krkal_world* world) : world_(world) {}

  void add(const krkal::Class& type, std::initializer_list<Watch> watches) {
    for (const Watch& watch : watches) {
      const krkal::Variable* variable = variableIn(type, watch.variable);
      if (variable) fields_.push_back({watch.key, variable->offset, variable->storage});
    }
  }

  bool has(const krkal::Class& type, const char* variable) const {
    return variableIn(type, variable) != nullptr;
  }

  // Brings `seen` up to date, and calls `tell(key, json)` for each variable that has changed.
  template <typename Tell>
  void compare(krkal::Object* object, Seen& seen, Tell tell) const {
    const bool isNew = seen.values.empty();
    seen.values.resize(fields_.size());
    for (std::size_t i = 0; i < fields_.size(); i++) {
      const Field& field = fields_[i];
      if (field.storage == krkal::Storage::kArray) {
        const auto text = krkal::viewOf(krkal::variableAt<krkal::Array*>(object, field.offset));
        if (isNew || text != seen.text) tell(field.key, quote(seen.text = text));
      } else if (const krkal::Word now = bitsOf(object, field); isNew || now != seen.values[i]) {
        seen.values[i] = now;
        tell(field.key, asJson(object, field));
      }
    }
  }

  template <typename T>
  T read(krkal::Object* object, const char* spelling) const {
    const krkal::Variable* variable = variableIn(*object->type, spelling);
    return variable ? krkal::variableAt<T>(object, variable->offset) : T{};
  }

  // JSON has no infinity, and nothing could be drawn there.
  static std::string number(double value) {
    constexpr int kDigits = 10;
    return std::isfinite(value) ? krkal::formatDouble("%.*g", kDigits, value) : "0";
  }

 private:
  struct Field {
    const char* key;
    std::uint32_t offset;
    krkal::Storage storage;
  };

  // A project can replace the Stage component with one that lacks some.
  const krkal::Variable* variableIn(const krkal::Class& type, const char* spelling) const {
    return krkal::findVariable(type, world_->engine.names.find(spelling));
  }

  // An object counts by its place in the order of creation, since its address may be used again.
  static krkal::Word bitsOf(krkal::Object* object, const Field& field) {
    if (field.storage == krkal::Storage::kDouble)
      return krkal::box(krkal::variableAt<double>(object, field.offset));
    if (field.storage == krkal::Storage::kInt)
      return krkal::box(krkal::variableAt<krkal::Int>(object, field.offset));
    const krkal::Object* target = krkal::variableAt<krkal::Object*>(object, field.offset);
    return target ? target->state : 0;
  }

  std::string asJson(krkal::Object* object, const Field& field) const {
    if (field.storage == krkal::Storage::kDouble)
      return number(krkal::variableAt<double>(object, field.offset));
    if (field.storage == krkal::Storage::kInt)
      return std::to_string(krkal::variableAt<krkal::Int>(object, field.offset));
    return animation(krkal::variableAt<krkal::Object*>(object, field.offset));
  }

  std::string animation(krkal::Object* played) const {
    if (played == nullptr) return "null";
    Json pictures = Json::array(), times = Json::array();
    auto* frames = read<krkal::Array*>(played, "_KSID_Animation__M_frames");
    for (std::size_t i = 0; frames && i < frames->count; i++)
      pictures.add(quote(krkal::viewOf(krkal::uncheckedElement<krkal::Array*>(frames, i))));
    auto* durations = read<krkal::Array*>(played, "_KSID_Animation__M_durations");
    for (std::size_t i = 0; durations && i < durations->count; i++)
      times.add(std::to_string(krkal::uncheckedElement<krkal::Int>(durations, i)));
    return Json::object()
        .add("pictures", pictures)
        .add("times", times)
        .add("loops", read<krkal::Int>(played, "_KSID_Animation__M_isLooped"));
  }

  krkal_world* world_;
  std::vector<Field> fields_;
};

}  // namespace viewer

#endif  // KRKAL_VIEWER_WATCHED_VARIABLES_H_
