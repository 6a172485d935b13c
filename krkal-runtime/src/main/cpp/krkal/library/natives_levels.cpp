// The natives with which an engine loads a level: objects and variables that are known by name.
#include <cmath>
#include <limits>

#include "krkal/calls.h"
#include "krkal/memory/reachable.h"
#include "krkal/memory/values.h"
#include "krkal/text/text.h"
#include "krkal/world/engine.h"

namespace krkal::natives {
namespace {

// A variable, or the element of it that a path of indices leads to.
struct StoreTarget {
  void* address = nullptr;  // null if there is no such place
  TypeInfo type;

  bool holds(Storage storage) const { return address && storageOf(type) == storage; }

  Int take(Word value) const {
    store(address, storageOf(type), value);
    return true;
  }
};

// A null owner stands for the static variables. An index just past the end adds an element.
StoreTarget targetAt(NativeCall call, Object* owner, NameRef name, const Array* path) {
  Object* const holder = owner ? owner : call.world.statics;
  const Variable* const variable = findVariable(*holder->type, name);
  if (variable == nullptr || (variable->flags & kConstantFlag)) return {};
  StoreTarget target{addressIn(holder, variable->offset), *name->type};
  for (Int step = 0; step < countOf(path); step++) {
    if (!target.holds(Storage::kArray)) return {};
    Array* const array = *static_cast<Array**>(target.address);
    const Int index = unbox<Int>(loadElement(path, static_cast<std::size_t>(step)));
    if (array == nullptr || index < 0 || index > countOf(array)) return {};
    if (index == countOf(array)) setCount(call.world, array, index + 1, call.site);
    const std::size_t offset = static_cast<std::size_t>(index) * sizeOf(array->storage);
    target = {static_cast<char*>(array->data) + offset, elementTypeOf(target.type)};
  }
  return target;
}

template <typename T>
bool isExactly(double number) {
  return number >= std::numeric_limits<T>::min() && number <= std::numeric_limits<T>::max() &&
         number == std::floor(number);
}

}  // namespace

NameRef findNameAsWritten(NativeCall call, const Array* text) {
  return engineOf(call.world).names.findAsWritten(toUtf8(text));
}

Object* makeWithoutConstructor(NativeCall call, NameRef type) {
  if (type == nullptr || type->kind != kClassKind) return nullptr;
  Object* const object = allocateObject(call.world, static_cast<const Class&>(*type));
  initialise(call.world, object);
  return object;
}

Int storeNumber(NativeCall call, Object* owner, NameRef variable, const Array* path, double value) {
  const StoreTarget target = targetAt(call, owner, variable, path);
  if (target.holds(Storage::kDouble)) return target.take(box(value));
  if (target.holds(Storage::kInt) && isExactly<Int>(value))
    return target.take(box(static_cast<Int>(value)));
  if (target.holds(Storage::kChar) && isExactly<Char>(value))
    return target.take(box(static_cast<Char>(value)));
  return false;
}

Int storeName(NativeCall call, Object* owner, NameRef variable, const Array* path, NameRef value) {
  const StoreTarget target = targetAt(call, owner, variable, path);
  return target.holds(Storage::kName) && target.take(box(value));
}

// Null fits a name and an array too.
Int storeObject(NativeCall call, Object* owner, NameRef variable, const Array* path,
                Object* value) {
  const StoreTarget target = targetAt(call, owner, variable, path);
  if (value == nullptr && (target.holds(Storage::kName) || target.holds(Storage::kArray)))
    return target.take(0);
  if (!target.holds(Storage::kObject)) return false;
  const Class* const wanted = target.type.objectClass;
  return (wanted == nullptr || cast(value, *wanted) == value) && target.take(box(value));
}

Int storeEmptyArray(NativeCall call, Object* owner, NameRef variable, const Array* path) {
  const StoreTarget target = targetAt(call, owner, variable, path);
  return target.holds(Storage::kArray) &&
         target.take(box(newArray(call.world, storageOf(elementTypeOf(target.type)))));
}

Array* livingObjects(NativeCall call) {
  const Reachable reachable(engineOf(call.world), kDontSaveToGame);
  std::vector<Object*> living;
  for (Object* object : reachable.objects()) {
    if (object != call.world.statics && lives(object)) living.push_back(object);
  }
  return newArrayFrom(call.world, Storage::kObject, living.data(), living.size());
}

}  // namespace krkal::natives
