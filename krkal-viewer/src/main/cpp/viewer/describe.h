// Objects, values and messages as JSON, for the object browser.
#ifndef KRKAL_VIEWER_DESCRIBE_H_
#define KRKAL_VIEWER_DESCRIBE_H_

#include <map>

#include "krkal/krkal.h"
#include "krkal/text/decimal.h"
#include "krkal/text/json.h"

namespace viewer {

using krkal::Json, krkal::quote;

inline constexpr std::size_t kMostListed = 100;
inline constexpr int kMostValuesInArrays = 2000;

template <typename Visit>
void eachObject(krkal_world* world, Visit visit) {
  krkal_each_object(
      world, [](void* user, krkal_object* object) { (*static_cast<Visit*>(user))(object); },
      &visit);
}

class Describer {
 public:
  explicit Describer(krkal_world* world) : world_(world) {}

  // Null stands for the static variables.
  std::string object(krkal_object* subject) {
    Json variables = Json::object();
    const krkal_name* variable;
    for (std::size_t i = 0; (variable = krkal_variable_at(world_, subject, i)) != nullptr; i++) {
      krkal_value held{};
      krkal_get(world_, subject, variable, &held);
      budget_ = kMostValuesInArrays;
      variables.add(krkal_name_spelling(variable), value(held));
    }
    subject_ = subject;
    krkal_each_message(world_, addMessage, this);
    return Json::object()
        .add("self", reference(subject))
        .add("variables", variables)
        .add("messages", messages_)
        .add("messageCount", messageCount_);
  }

  // For each class, how many objects it has, and the first of them.
  std::string census() {
    struct Group {
      std::size_t count = 0;
      Json first = Json::array();
    };
    std::map<std::string, Group> groups;
    eachObject(world_, [&](krkal_object* found) {
      Group& group = groups[krkal_name_spelling(krkal_class_of(found))];
      if (group.count++ < kMostListed) group.first.add(reference(found));
    });
    Json all = Json::array();
    for (const auto& [type, group] : groups) {
      all.add(Json::object()
                  .add("type", quote(type))
                  .add("count", static_cast<long long>(group.count))
                  .add("first", group.first));
    }
    return all;
  }

 private:
  static std::string name(const krkal_name* of) {
    return of ? quote(krkal_name_spelling(of)) : "null";
  }

  static std::string reference(krkal_object* target) {
    if (target == nullptr) return "null";
    return Json::object()
        .add("id", krkal_object_id(target))
        .add("type", name(krkal_class_of(target)))
        .add("lives", krkal_lives(target));
  }

  std::string value(const krkal_value& held) {
    if (held.type.dimensions > 0) return held.as.array ? array(held) : "null";
    switch (held.type.base) {
      case KRKAL_INT:
      case KRKAL_CHAR:
        return std::to_string(held.as.integer);
      case KRKAL_DOUBLE:
        // As text, because JSON has no infinity.
        return Json::object().add("real", quote(krkal::formatDouble("%.*g", 15, held.as.real)));
      case KRKAL_NAME:
        return held.as.name ? std::string(Json::object().add("name", name(held.as.name))) : "null";
      default:
        return reference(held.as.object);
    }
  }

  std::string array(const krkal_value& held) {
    if (held.type.base == KRKAL_CHAR && held.type.dimensions == 1)
      return Json::object().add("text", quote(krkal_text(world_, held)));
    Json elements = Json::array();
    krkal_value element;
    for (std::size_t i = 0;
         i < kMostListed && budget_-- > 0 && krkal_array_get(world_, held, i, &element) == KRKAL_OK;
         i++) {
      elements.add(value(element));
    }
    return Json::object()
        .add("count", static_cast<long long>(krkal_array_count(held)))
        .add("elements", elements);
  }

  static void addMessage(void* user, const krkal_message* message) {
    Describer& self = *static_cast<Describer*>(user);
    if (message->receiver != self.subject_ ||
        self.messageCount_++ >= static_cast<long long>(kMostListed))
      return;
    Json arguments = Json::object();
    self.budget_ = kMostListed;
    for (std::size_t i = 0; i < message->count; i++) {
      arguments.add(krkal_name_spelling(message->arguments[i].name),
                    self.value(message->arguments[i].value));
    }
    self.messages_.add(Json::object()
                           .add("method", name(message->method))
                           .add("queue", message->queue)
                           .add("due", message->due)
                           .add("arguments", arguments));
  }

  krkal_world* world_;
  krkal_object* subject_ = nullptr;
  Json messages_ = Json::array();
  long long messageCount_ = 0;
  int budget_ = 0;
};

}  // namespace viewer

#endif  // KRKAL_VIEWER_DESCRIBE_H_
