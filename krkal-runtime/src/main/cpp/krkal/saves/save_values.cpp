#include "krkal/saves/save_values.h"

#include "krkal/dispatch/call_plan.h"
#include "krkal/memory/values.h"

namespace krkal {
namespace {

bool holdsNumbers(Storage storage) { return storage <= Storage::kDouble; }

bool canBecome(Storage storage, const TypeInfo& wanted) {
  return storage == storageOf(wanted) || (holdsNumbers(storage) && holdsNumbers(storageOf(wanted)));
}

bool isConstThroughout(const TypeInfo& array) {
  const std::uint32_t levels = (2u << array.dimensions) - 2;
  return (array.constLevels & levels) == levels;
}

const EnumTranslation* renumberingOf(const Holder& holder) {
  return holder.translation && !holder.translation->keepsNumbers() ? holder.translation : nullptr;
}

}  // namespace

Holder Holder::element() const { return {elementTypeOf(type), translation}; }

bool ValueLoader::Copy::suits(const Holder& other) const {
  const TypeInfo& type = holder.type;
  return type.base == other.type.base && type.dimensions == other.type.dimensions &&
         type.objectClass == other.type.objectClass &&
         renumberingOf(holder) == renumberingOf(other) &&
         (!isConstant || isConstThroughout(other.type));
}

bool ValueLoader::fit(Storage storage, Word& value, const Holder& holder) {
  if (!canBecome(storage, holder.type)) return false;
  if (holdsNumbers(storage)) return fitNumber(storage, value, holder);
  if (storage == Storage::kArray) return value == 0 || fitArray(value, holder);
  if (storage == Storage::kName) {
    value = box(loading_.useName(value));
    return true;
  }
  Object* found = loading_.object(value);
  value = box(cast(found, *holder.type.objectClass));
  return value == box(found);
}

bool ValueLoader::fitNumber(Storage storage, Word& value, const Holder& holder) {
  if (storage == Storage::kInt && holder.translation && !holder.translation->apply(value))
    return false;
  const TypeInfo::Base base = storage == Storage::kDouble ? TypeInfo::kDouble : TypeInfo::kInt;
  value = Conversion::between({base, 0, 0, nullptr}, holder.type).apply(value);
  return true;
}

bool ValueLoader::fitArray(Word& value, const Holder& holder) {
  const SavedWorld::Array& saved = loading_.saved.arrays[value - 1];
  LoadedArray& loaded = arrays_[value - 1];
  for (const Copy& copy : loaded.copies) {
    if (!copy.suits(holder)) continue;
    value = box(copy.array);
    return true;
  }
  if (!canBecome(static_cast<Storage>(saved.storage), holder.element().type)) return false;
  if (loaded.changedConstant != 0) {
    loading_.lose("the constant " + loading_.quoted(loaded.changedConstant) +
                  " has changed, so what referred to it keeps the old contents");
  }
  Array* array = copyArray(saved, holder.element());
  loaded.copies.push_back({array, holder, false});
  value = box(array);
  return true;
}

// With the same spare room, because GetCapacity shows it.
Array* ValueLoader::copyArray(const SavedWorld::Array& saved, const Holder& element) {
  const Storage storage = storageOf(element.type);
  Array* array = newArray(loading_.engine, storage, saved.front + saved.room);
  if (saved.front > 0)
    array->data = static_cast<char*>(array->data) + saved.front * sizeOf(storage);
  array->front = static_cast<std::uint32_t>(saved.front);
  array->room = static_cast<std::uint32_t>(saved.room);
  array->count = saved.values.size();
  for (std::size_t i = 0; i < saved.values.size(); i++) {
    Word item = saved.values[i];
    if (fit(static_cast<Storage>(saved.storage), item, element)) {
      storeElement(array, i, item);
    } else {
      loading_.lose(std::string("an element of an array does not fit its new type, so it is ") +
                    (holdsNumbers(storage) ? "0" : "null"));
    }
  }
  return array;
}

void ValueLoader::useConstant(Word number, Array* constant, const Holder& holder) {
  arrays_[number - 1].copies.push_back({constant, holder, true});
}

}  // namespace krkal
