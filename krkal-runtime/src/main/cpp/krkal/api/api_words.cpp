#include "krkal/api/api_words.h"

#include "krkal/api/api.h"

namespace krkal::api {
namespace {

std::string innermostOf(const krkal_type& type) {
  constexpr const char* kKeywords[] = {"void", "null", "int", "char", "double", "name", "object"};
  const NameRef name = inside(type.object_class);
  const bool isClass = type.base == KRKAL_OBJECT && name != nullptr && name != kProgram.object;
  return isClass ? asWritten(name) : kKeywords[type.base];
}

}  // namespace

std::string inWords(const char* text) { return text ? '`' + std::string(text) + '`' : "NULL"; }

std::string inWords(const krkal_name* name) {
  return name ? inWords(asWritten(inside(name)).c_str()) : "NULL";
}

std::string inWords(const krkal_type& type) {
  if (!isKnown(type)) {
    return "(base " + std::to_string(type.base) + ", " + std::to_string(type.dimensions) +
           " dimensions)";
  }
  std::string text;
  for (std::uint32_t level = 0; level <= type.dimensions; level++) {
    if (type.const_levels >> level & 1)
      text += level == 0 ? "consto " : "const" + std::to_string(level) + ' ';
  }
  const bool isText = type.base == KRKAL_CHAR && type.dimensions > 0;
  text += isText ? "string" : innermostOf(type);
  for (std::uint32_t level = isText ? 1 : 0; level < type.dimensions; level++) text += "[]";
  return inWords(text.c_str());
}

std::string inWords(const krkal_object* object) {
  return object ? "an object of class " + inWords(krkal_class_of(object)) : "NULL";
}

std::string inWords(const krkal_value& value) {
  const bool isObject = value.type.base == KRKAL_OBJECT && value.type.dimensions == 0;
  return isObject && value.as.object ? inWords(value.as.object)
                                     : "a value of type " + inWords(value.type);
}

}  // namespace krkal::api
