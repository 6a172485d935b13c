// Reading, writing and ordering values whose type only metadata knows.
#ifndef KRKAL_MEMORY_VALUES_H_
#define KRKAL_MEMORY_VALUES_H_

#include "krkal/arrays.h"
#include "krkal/objects.h"

namespace krkal {

// Calls `action` with a null pointer to the C++ type that `storage` stands for.
template <typename Action>
auto withTypeOf(Storage storage, Action action) {
  switch (storage) {
    case Storage::kInt:
      return action(static_cast<Int*>(nullptr));
    case Storage::kChar:
      return action(static_cast<Char*>(nullptr));
    case Storage::kDouble:
      return action(static_cast<double*>(nullptr));
    case Storage::kName:
      return action(static_cast<NameRef*>(nullptr));
    case Storage::kObject:
      return action(static_cast<Object**>(nullptr));
    default:
      return action(static_cast<Array**>(nullptr));
  }
}

inline Word load(void* address, Storage storage) {
  return withTypeOf(storage,
                    [&](auto* type) { return box(*static_cast<decltype(type)>(address)); });
}

template <typename T>
void storeAt(T* address, Word value) {
  *address = unbox<T>(value);
}

inline void store(void* address, Storage storage, Word value) {
  withTypeOf(storage, [&](auto* type) { storeAt(static_cast<decltype(type)>(address), value); });
}

inline Word loadElement(const Array* array, std::size_t index) {
  return load(static_cast<char*>(array->data) + index * sizeOf(array->storage), array->storage);
}

inline void storeElement(Array* array, std::size_t index, Word value) {
  store(static_cast<char*>(array->data) + index * sizeOf(array->storage), array->storage, value);
}

// Null if objects of the class have no such variable.
inline const Variable* findVariable(const Class& type, NameRef name) {
  for (const Variable& variable : type.variables) {
    if (variable.name == name) return &variable;
  }
  return nullptr;
}

inline TypeInfo elementTypeOf(TypeInfo array) {
  array.constLevels &= ~(1u << array.dimensions--);
  return array;
}

inline Word loadVariable(Object* object, const Variable& variable) {
  return load(addressIn(object, variable.offset), variable.storage);
}

inline Storage storageOf(const TypeInfo& type) {
  if (type.dimensions > 0) return Storage::kArray;
  switch (type.base) {
    case TypeInfo::kChar:
      return Storage::kChar;
    case TypeInfo::kDouble:
      return Storage::kDouble;
    case TypeInfo::kName:
      return Storage::kName;
    case TypeInfo::kObject:
      return Storage::kObject;
    default:
      return Storage::kInt;
  }
}

// -1, 0 or 1. Objects are in the order of their creation, and arrays in that of their elements.
Int compareValues(World& w, Storage storage, Word first, Word second);

}  // namespace krkal

#endif  // KRKAL_MEMORY_VALUES_H_
