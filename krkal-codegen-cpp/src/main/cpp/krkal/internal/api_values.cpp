// The C API: values, names and reflection.
#include "krkal/internal/api.h"
#include "krkal/internal/call_plan.h"
#include "krkal/internal/text.h"
#include "krkal/internal/values.h"

namespace krkal::api {
namespace {

static_assert(int{KRKAL_NULL} == TypeInfo::kNull && int{KRKAL_OBJECT} == TypeInfo::kObject);

constexpr std::uint32_t kMostDimensions = 15;
constexpr TypeInfo kStringType{TypeInfo::kChar, 1, 0, nullptr};

Word convert(const krkal_value& value, const TypeInfo& wanted) {
  const Conversion conversion = Conversion::between(inside(value.type), wanted);
  require(conversion.kind != Conversion::kImpossible, "the value does not convert to that type");
  const Word converted = conversion.apply(inside(value));
  require(conversion.kind != Conversion::kCast || converted == inside(value),
          "the object is not of that class");
  return converted;
}

Object* ownerOf(const krkal_world& world, krkal_object* object) {
  requireStarted(world);
  return object ? inside(object) : world.engine.statics;
}

const Variable& variableOf(const Object* owner, const krkal_name* name) {
  const Variable* variable = findVariable(*owner->type, inside(name));
  require(variable != nullptr, "there is no such variable here");
  return *variable;
}

Array* arrayIn(const krkal_value& value, bool willChange) {
  require(value.type.dimensions > 0 && value.as.array != nullptr, "it is null, or no array");
  require(!willChange || !(inside(value.type).constLevels >> value.type.dimensions & 1),
          "the array is const");
  return reinterpret_cast<Array*>(value.as.array);
}

}  // namespace

TypeInfo inside(const krkal_type& type) {
  require(type.base > KRKAL_VOID && type.base <= KRKAL_OBJECT && type.dimensions <= kMostDimensions,
          "the type is not valid");
  const NameRef name = type.base != KRKAL_OBJECT ? nullptr
                       : type.object_class       ? inside(type.object_class)
                                                 : kProgram.object;
  require(name == nullptr || name->kind == kClassKind, "the type's name is not a class");
  return {static_cast<TypeInfo::Base>(type.base), static_cast<std::uint8_t>(type.dimensions),
          type.const_levels, static_cast<const Class*>(name)};
}

Word inside(const krkal_value& value) {
  const TypeInfo type = inside(value.type);
  if (type.base == TypeInfo::kNull) return 0;
  switch (storageOf(type)) {
    case Storage::kInt:
      return box(value.as.integer);
    case Storage::kChar:
      return box(static_cast<Char>(value.as.integer));
    case Storage::kDouble:
      return box(value.as.real);
    case Storage::kName:
      return box(value.as.name);
    case Storage::kArray:
      return box(value.as.array);
    default:
      Object* object = inside(value.as.object);
      require(cast(object, *type.objectClass, type.objectClass->set) == object,
              "the object is not of its type's class");
      return box(object);
  }
}

krkal_value outside(Word word, const TypeInfo& type) {
  krkal_value value{{static_cast<krkal_base>(type.base), type.dimensions, type.constLevels,
                     outside(type.objectClass)},
                    {}};
  switch (storageOf(type)) {
    case Storage::kDouble:
      value.as.real = unbox<double>(word);
      break;
    case Storage::kName:
      value.as.name = unbox<const krkal_name*>(word);
      break;
    case Storage::kObject:
      value.as.object = unbox<krkal_object*>(word);
      break;
    case Storage::kArray:
      value.as.array = unbox<krkal_array*>(word);
      break;
    default:
      value.as.integer = unbox<Int>(word);
  }
  return value;
}

extern "C" {

KRKAL_API krkal_value krkal_int(int32_t value) {
  return outside(box(value), {TypeInfo::kInt, 0, 0, nullptr});
}

KRKAL_API krkal_value krkal_double(double value) {
  return outside(box(value), {TypeInfo::kDouble, 0, 0, nullptr});
}

KRKAL_API krkal_value krkal_name_value(const krkal_name* name) {
  return outside(box(name), {TypeInfo::kName, 0, 0, nullptr});
}

KRKAL_API krkal_value krkal_object_value(krkal_object* object) {
  return outside(box(object), {TypeInfo::kObject, 0, 0, kProgram.object});
}

KRKAL_API krkal_value krkal_string(krkal_world* world, const char* text) {
  Array* array = nullptr;
  if (text) attempt(world, [&] { array = fromUtf8(world->engine, text); });
  return outside(box(array), kStringType);
}

KRKAL_API const char* krkal_text(krkal_world* world, krkal_value string) {
  const krkal_status status = attempt(world, [&] {
    require(string.type.base == KRKAL_CHAR && string.type.dimensions == 1, "it is no string");
    world->lastText = toUtf8(arrayIn(string, false));
  });
  return status == KRKAL_OK ? world->lastText.c_str() : nullptr;
}

KRKAL_API const krkal_name* krkal_find_name(krkal_world* world, const char* text) {
  NameRef found = nullptr;
  if (text) attempt(world, [&] { found = world->engine.names.findAsWritten(text); });
  return outside(found);
}

KRKAL_API const char* krkal_name_spelling(const krkal_name* name) {
  return name ? inside(name)->spelling : "";
}

KRKAL_API const char* krkal_name_short_text(const krkal_name* name) {
  return name ? inside(name)->shortText : "";
}

KRKAL_API int krkal_is_at_or_below(krkal_world* world, const krkal_name* lower,
                                   const krkal_name* upper) {
  bool holds = false;
  attempt(world, [&] { holds = isAtOrBelow(world->engine, inside(lower), inside(upper)); });
  return holds;
}

KRKAL_API const krkal_name* krkal_class_of(const krkal_object* object) {
  return object ? outside(inside(object)->type) : nullptr;
}

KRKAL_API int krkal_lives(const krkal_object* object) {
  return object && !(inside(object)->state & kDead);
}

KRKAL_API uint32_t krkal_object_id(const krkal_object* object) {
  return object ? inside(object)->state / 2 : 0;
}

KRKAL_API const krkal_name* krkal_variable_at(krkal_world*, const krkal_object* object,
                                              size_t index) {
  const List<Variable>& variables = (object ? inside(object)->type : kProgram.statics)->variables;
  return index < variables.count ? outside(variables.items[index].name) : nullptr;
}

KRKAL_API krkal_status krkal_get(krkal_world* world, krkal_object* object, const krkal_name* name,
                                 krkal_value* value) {
  return attempt(world, [&] {
    require(value != nullptr, "there is nowhere to put the value");
    Object* owner = ownerOf(*world, object);
    const Variable& variable = variableOf(owner, name);
    *value = outside(loadVariable(owner, variable), *variable.name->type);
  });
}

KRKAL_API krkal_status krkal_set(krkal_world* world, krkal_object* object, const krkal_name* name,
                                 krkal_value value) {
  return attempt(world, [&] {
    Object* owner = ownerOf(*world, object);
    const Variable& variable = variableOf(owner, name);
    require(!(variable.flags & kConstantFlag), "it is a constant");
    store(addressIn(owner, variable.offset), variable.storage,
          convert(value, *variable.name->type));
  });
}

KRKAL_API krkal_status krkal_new_array(krkal_world* world, krkal_type type, krkal_value* array) {
  return attempt(world, [&] {
    require(array != nullptr && type.dimensions > 0 && type.base != KRKAL_NULL,
            "it is no type of array");
    *array =
        outside(box(newArray(world->engine, storageOf(elementTypeOf(inside(type))))), inside(type));
  });
}

KRKAL_API size_t krkal_array_count(krkal_value array) {
  return array.type.dimensions > 0 && array.as.array
             ? reinterpret_cast<Array*>(array.as.array)->count
             : 0;
}

KRKAL_API krkal_status krkal_array_resize(krkal_world* world, krkal_value value, size_t count) {
  return attempt(world, [&] {
    Array* array = arrayIn(value, true);
    require(count <= INT32_MAX && array->locks == 0,
            "the count is too large, or the array is locked");
    requireRunning(*world);
    world->engine.runScripts(
        [&] { setCount(world->engine, array, static_cast<Int>(count), kProgram.entrySite); });
  });
}

KRKAL_API krkal_status krkal_array_get(krkal_world* world, krkal_value array, size_t index,
                                       krkal_value* element) {
  return attempt(world, [&] {
    require(element != nullptr && index < krkal_array_count(array),
            "the index is outside the array");
    *element =
        outside(loadElement(arrayIn(array, false), index), elementTypeOf(inside(array.type)));
  });
}

KRKAL_API krkal_status krkal_array_set(krkal_world* world, krkal_value array, size_t index,
                                       krkal_value element) {
  return attempt(world, [&] {
    require(index < krkal_array_count(array), "the index is outside the array");
    storeElement(arrayIn(array, true), index, convert(element, elementTypeOf(inside(array.type))));
  });
}

}  // extern "C"
}  // namespace krkal::api
