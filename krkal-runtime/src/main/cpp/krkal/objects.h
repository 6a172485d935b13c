// Objects: their variables, casts and system methods.
#ifndef KRKAL_OBJECTS_H_
#define KRKAL_OBJECTS_H_

#include "krkal/errors.h"
#include "krkal/names.h"

namespace krkal {

// The start of every object. Its variables follow from kFirstVariableOffset, so they may use what
// would be padding here.
struct Object {
  const Class* type;
  std::uint32_t state;  // twice the object's rank in the order of creation, plus kDead
};

inline constexpr std::uint32_t kDead = 1;
inline constexpr std::uint32_t kFirstVariableOffset = 12;
static_assert(offsetof(Object, state) + sizeof(Object::state) <= kFirstVariableOffset);

KRKAL_INLINE char* addressIn(Object* object, std::uint32_t offset) {
  return reinterpret_cast<char*>(object) + offset;
}

template <typename T>
KRKAL_INLINE T& variableAt(Object* object, std::uint32_t offset) {
  return *reinterpret_cast<T*>(reinterpret_cast<char*>(object) + offset);
}

inline std::uint32_t offsetIn(const Class& type, const Name& variable) {
  return variable.offset ? variable.offset : variable.offsets[type.index - variable.firstHolder];
}

// The name of a variable, through which code that does not know its offset reaches it.
template <typename T>
struct VariableName : Name {
  KRKAL_GENERIC_OPERATOR T& operator()(Object* object) const {
    return variableAt<T>(object, offsetIn(*object->type, *this));
  }
};

// An object whose variables are all 0 or null. `bytes` is the size of its class.
KRKAL_INLINE Object* newObject(World& w, const Class& type, std::size_t bytes) {
  Object* object = static_cast<Object*>(allocate(w, Content::kObject, bytes));
  object->type = &type;
  object->state = 2 * w.objectsMade++;
  return object;
}

// The same, for code that does not know the size.
Object* allocateObject(World& w, const Class& type);

void runInitialiser(World& w, Object* object, const Initialiser& initialiser);
void initialise(World& w, Object* object);

KRKAL_OPERATOR Object* nonNull(World& w, Object* object, Site site) {
  if (KRKAL_UNLIKELY(object == nullptr)) failNullAccess(w, site);
  return object;
}

// The object, if it is of class `target`, which is set number `set`; else null.
KRKAL_INLINE Object* cast(Object* object, const Class& target, Int set) {
  if (object == nullptr) return nullptr;
  return (set == kNotASet ? object->type == &target : isInSet(object->type, set)) ? object
                                                                                  : nullptr;
}

// The same, for code that does not know the numbers of sets.
KRKAL_OPERATOR Object* cast(Object* object, const Class& target) {
  return cast(object, target, target.set);
}

KRKAL_OPERATOR NameRef typeOf(Object* object) {
  if (object == nullptr) return nullptr;
  KRKAL_ASSUME(object->type != nullptr);
  return object->type;
}

KRKAL_OPERATOR Int lives(Object* object) { return object && !(object->state & kDead); }

Object* cloneObject(World& w, Object* object, Object* sender, Site site);
Int compareObjects(World& w, Object* first, Object* second);

void callAfterDeath(World& w, Object* object, Site site);

// Ends an object's life, if it has not ended yet, and calls its @AfterDeath bodies.
KRKAL_OPERATOR void die(World& w, Object* object, Site site) {
  if (object->state & kDead) return;
  object->state |= kDead;
  if (object->type->hearsOfDeath) callAfterDeath(w, object, site);
}

}  // namespace krkal

#endif  // KRKAL_OBJECTS_H_
