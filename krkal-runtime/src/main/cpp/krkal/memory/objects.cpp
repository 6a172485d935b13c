#include "krkal/objects.h"

#include "krkal/memory/values.h"
#include "krkal/world/engine.h"

namespace krkal {
namespace {

template <typename T>
Int order(T first, T second) {
  return first == second ? 0 : first < second ? -1 : 1;
}

Int compareIdentities(const Object* first, const Object* second) {
  if (first == nullptr || second == nullptr) return order(first != nullptr, second != nullptr);
  return order(first->state, second->state);
}

}  // namespace

Object* allocateObject(World& w, const Class& type) { return newObject(w, type, type.size); }

void runInitialiser(World& w, Object* object, const Initialiser& initialiser) {
  if (initialiser.run) {
    initialiser.run(w, object);
  } else if (initialiser.text) {
    variableAt<Array*>(object, initialiser.offset) =
        newArrayFrom(w, Storage::kChar, initialiser.text, initialiser.number);
  } else {
    store(addressIn(object, initialiser.offset), initialiser.storage, initialiser.number);
  }
}

void initialise(World& w, Object* object) {
  for (const Initialiser& initialiser : object->type->initialisers)
    runInitialiser(w, object, initialiser);
}

Object* cloneObject(World& w, Object* object, Object* sender, Site site) {
  if (object == nullptr) return nullptr;
  Object* clone = allocateObject(w, *object->type);
  std::memcpy(addressIn(clone, kFirstVariableOffset), addressIn(object, kFirstVariableOffset),
              object->type->size - kFirstVariableOffset);
  Engine& engine = engineOf(w);
  engine.dispatcher.notify(clone, engine.program.copyConstructor, sender, site, Errors::kPropagate);
  return clone;
}

Int compareObjects(World& w, Object* first, Object* second) {
  if (first == second) return 0;
  if (typeOf(first) != typeOf(second)) return compareNames(w, typeOf(first), typeOf(second));
  for (const Variable& variable : first->type->variables) {
    const Word a = loadVariable(first, variable);
    const Word b = loadVariable(second, variable);
    const Int result = compareValues(w, variable.storage, a, b);
    if (result != 0) return result;
    // Variables are equal as == has it, so two arrays differ even if their elements do not.
    if (variable.storage == Storage::kArray && a != b) return compareIdentities(first, second);
  }
  return 0;
}

void callAfterDeath(World& w, Object* object, Site site) {
  Engine& engine = engineOf(w);
  engine.dispatcher.notify(object, engine.program.afterDeath, object, site, Errors::kPropagate);
}

Int compareNames(World& w, NameRef first, NameRef second) {
  if (first == second) return 0;
  if (first == nullptr || isBelow(w, first, second)) return -1;
  if (second == nullptr || isBelow(w, second, first)) return 1;
  return order(std::strcmp(first->spelling, second->spelling), 0);
}

Int compareValues(World& w, Storage storage, Word first, Word second) {
  switch (storage) {
    case Storage::kDouble:
      return order(unbox<double>(first), unbox<double>(second));
    case Storage::kName:
      return compareNames(w, unbox<NameRef>(first), unbox<NameRef>(second));
    case Storage::kObject:
      return compareIdentities(unbox<Object*>(first), unbox<Object*>(second));
    case Storage::kArray:
      return compareArrays(w, unbox<Array*>(first), unbox<Array*>(second));
    default:
      return order(unbox<Int>(first), unbox<Int>(second));
  }
}

}  // namespace krkal
