// The C API: values, names and reflection.
#include "krkal/api/api.h"
#include "krkal/dispatch/call_plan.h"
#include "krkal/memory/values.h"
#include "krkal/text/text.h"

namespace krkal::api {
namespace {

static_assert(int{KRKAL_NULL} == TypeInfo::kNull && int{KRKAL_OBJECT} == TypeInfo::kObject);

Object* ownerOf(const krkal_world& world, krkal_object* object) {
  requireStarted(world);
  return object ? inside(object) : world.engine.statics;
}

const Variable& variableOf(const krkal_world& world, const Object* owner, const krkal_name* name) {
  requireName(world, name, "the variable");
  if (const Variable* variable = findVariable(*owner->type, inside(name))) return *variable;
  if (owner == world.engine.statics)
    throw Refusal{"the object is NULL, and no static variable is stored under that name"};
  require(findVariable(*theProgram().statics, inside(name)) == nullptr,
          "it is static, so the object must be NULL");
  throw Refusal{"that class has no such variable"};
}

std::string variableInWords(const krkal_object* object, const krkal_name* name) {
  return inWords(name) + (object ? " of " + inWords(object) : "");
}

Array* arrayIn(const krkal_value& value, bool willChange) {
  require(value.type.dimensions > 0, "it is not an array");
  require(value.as.array != nullptr, "it is null");
  require(!willChange || !(inside(value.type).constLevels >> value.type.dimensions & 1),
          "the array is const");
  return reinterpret_cast<Array*>(value.as.array);
}

Array* arrayWithElement(const krkal_value& value, std::size_t index, bool willChange) {
  Array* array = arrayIn(value, willChange);
  if (index >= array->count) throw Refusal{"its count is " + std::to_string(array->count)};
  return array;
}

std::string elementInWords(const krkal_value& array, std::size_t index) {
  return "element " + std::to_string(index) + " of " + inWords(array);
}

std::string whyNotFound(const NameTable& names, std::string_view text) {
  std::string versions;
  std::string withOtherSign;
  const bool hasSign = !text.empty() && (text[0] == '$' || text[0] == '@');
  for (NameRef name : names.allNames()) {
    if (asWritten(name) == text) {
      versions += (versions.empty() ? "" : ", ") + inWords(name->spelling);
    } else if (name->shortText == text.substr(hasSign ? 1 : 0)) {
      withOtherSign = "; did you mean " + inWords(outside(name)) + "?";
    }
  }
  return versions.empty() ? "the program has no such name" + withOtherSign
                          : "it has several versions, so ask for one of " + versions;
}

}  // namespace

TypeInfo inside(const krkal_type& type) {
  if (!isKnown(type) || type.base == KRKAL_VOID)
    throw Refusal{inWords(type) + " is not a type that a value can have"};
  const NameRef name = type.base != KRKAL_OBJECT ? nullptr
                       : type.object_class       ? inside(type.object_class)
                                                 : kProgram.object;
  if (name != nullptr && name->kind != kClassKind)
    throw Refusal{"the type names " + inWords(type.object_class) + ", which is not a class"};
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
      if (cast(object, *type.objectClass) != object)
        throw Refusal{inWords(value) + " is given the type " + inWords(value.type)};
      return box(object);
  }
}

Word convert(const krkal_value& value, const TypeInfo& wanted) {
  const Conversion conversion = Conversion::between(inside(value.type), wanted);
  if (conversion.kind != Conversion::kImpossible) {
    const Word converted = conversion.apply(inside(value));
    if (conversion.kind != Conversion::kCast || converted == inside(value)) return converted;
  }
  throw Refusal{inWords(value) + " does not convert to " + inWords(outside(0, wanted).type)};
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
  krkal_value string = outside(0, kStringType);
  const auto request = [] { return "make a string"; };
  if (text)
    attempt(world, request,
            [&] { string = lend(world->engine, box(fromUtf8(world->engine, text)), kStringType); });
  return string;
}

KRKAL_API const char* krkal_text(krkal_world* world, krkal_value string) {
  const auto request = [&] { return "read the text of " + inWords(string); };
  const krkal_status status = attempt(world, request, [&] {
    require(string.type.base == KRKAL_CHAR && string.type.dimensions == 1, "it is not a string");
    world->lastText = toUtf8(arrayIn(string, false));
  });
  return status == KRKAL_OK ? world->lastText.c_str() : nullptr;
}

KRKAL_API const krkal_name* krkal_find_name(krkal_world* world, const char* text) {
  NameRef found = nullptr;
  const auto request = [&] { return "find " + inWords(text); };
  attempt(world, request, [&] {
    require(text != nullptr, "a text is needed");
    found = world->engine.names.findAsWritten(text);
    if (found != nullptr) return;
    world->missingName = inWords(text);
    throw Refusal{whyNotFound(world->engine.names, text)};
  });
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
  const auto request = [&] { return "compare " + inWords(lower) + " with " + inWords(upper); };
  attempt(world, request,
          [&] { holds = isAtOrBelow(world->engine, inside(lower), inside(upper)); });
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
  const List<Variable>& variables =
      (object ? inside(object)->type : theProgram().statics)->variables;
  return index < variables.count ? outside(variables.items[index].name) : nullptr;
}

KRKAL_API krkal_status krkal_get(krkal_world* world, krkal_object* object, const krkal_name* name,
                                 krkal_value* value) {
  const auto request = [&] { return "get " + variableInWords(object, name); };
  return attempt(world, request, [&] {
    require(value != nullptr, "`value` is NULL");
    Object* owner = ownerOf(*world, object);
    const Variable& variable = variableOf(*world, owner, name);
    *value = lend(world->engine, loadVariable(owner, variable), *variable.name->type);
  });
}

KRKAL_API krkal_status krkal_set(krkal_world* world, krkal_object* object, const krkal_name* name,
                                 krkal_value value) {
  const auto request = [&] { return "set " + variableInWords(object, name); };
  return attempt(world, request, [&] {
    Object* owner = ownerOf(*world, object);
    const Variable& variable = variableOf(*world, owner, name);
    require(!(variable.flags & kConstantFlag), "it is a constant");
    store(addressIn(owner, variable.offset), variable.storage,
          convert(value, *variable.name->type));
  });
}

KRKAL_API krkal_status krkal_new_array(krkal_world* world, krkal_type type, krkal_value* array) {
  const auto request = [&] { return "make an array of type " + inWords(type); };
  return attempt(world, request, [&] {
    require(array != nullptr, "`array` is NULL");
    require(type.dimensions > 0 && type.base != KRKAL_NULL, "that is not a type of array");
    *array =
        lend(world->engine, box(newArray(world->engine, storageOf(elementTypeOf(inside(type))))),
             inside(type));
  });
}

KRKAL_API size_t krkal_array_count(krkal_value array) {
  return array.type.dimensions > 0 && array.as.array
             ? reinterpret_cast<Array*>(array.as.array)->count
             : 0;
}

KRKAL_API krkal_status krkal_array_resize(krkal_world* world, krkal_value value, size_t count) {
  const auto request = [&] { return "resize " + inWords(value) + " to " + std::to_string(count); };
  return attempt(world, request, [&] {
    Array* array = arrayIn(value, true);
    require(count <= INT32_MAX, "an array has at most 2147483647 elements");
    require(array->locks == 0,
            "it is being sorted, or one of its elements is a ret argument of a running call");
    requireRunning(*world);
    world->engine.runScripts(
        [&] { setCount(world->engine, array, static_cast<Int>(count), kProgram.entrySite); });
  });
}

KRKAL_API krkal_status krkal_array_get(krkal_world* world, krkal_value array, size_t index,
                                       krkal_value* element) {
  const auto request = [&] { return "get " + elementInWords(array, index); };
  return attempt(world, request, [&] {
    require(element != nullptr, "`element` is NULL");
    *element = lend(world->engine, loadElement(arrayWithElement(array, index, false), index),
                    elementTypeOf(inside(array.type)));
  });
}

KRKAL_API krkal_status krkal_array_set(krkal_world* world, krkal_value array, size_t index,
                                       krkal_value element) {
  const auto request = [&] { return "set " + elementInWords(array, index); };
  return attempt(world, request, [&] {
    Array* const elements = arrayWithElement(array, index, true);
    storeElement(elements, index, convert(element, elementTypeOf(inside(array.type))));
  });
}

}  // extern "C"
}  // namespace krkal::api
