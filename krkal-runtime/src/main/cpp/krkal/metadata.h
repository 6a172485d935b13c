// What the runtime knows about a program. Start-up makes it from the tables of tables.h; from then
// on it is constant, and worlds share it.
#ifndef KRKAL_METADATA_H_
#define KRKAL_METADATA_H_

#include "krkal/base.h"

namespace krkal {

// A constant array and its length.
template <typename T>
struct List {
  const T* items;
  std::uint32_t count;

  const T* begin() const { return items; }
  const T* end() const { return items + count; }
};

// How the results of several bodies make one.
enum class Combiner : std::uint8_t { kNone, kAdd, kOr, kAnd };

// The values of @NameType that the runtime tells apart.
inline constexpr std::uint16_t kSafeMethodKind = 2;
inline constexpr std::uint16_t kDirectMethodKind = 3;
inline constexpr std::uint16_t kStaticSafeMethodKind = 4;
inline constexpr std::uint16_t kStaticDirectMethodKind = 5;
inline constexpr std::uint16_t kFirstKindWithoutType = 6;
inline constexpr std::uint16_t kClassKind = 7;

// Each name that has others below it is a set and has a number. Set 0 is @Everything.
inline constexpr Int kNotASet = -1;
inline constexpr Int kEverythingSet = 0;
inline constexpr Int kSetsPerWord = 64;

inline constexpr std::uint8_t kMostDimensions = 15;

// A type, for the calls that are matched at run time. Enums appear as their base types.
struct TypeInfo {
  enum Base : std::uint8_t { kVoid, kNull, kInt, kChar, kDouble, kName, kObject };

  constexpr TypeInfo(Base innermost = kVoid, std::uint8_t levels = 0, std::uint32_t constant = 0,
                     const Class* ofObjects = nullptr, NameRef ofInts = nullptr)
      : base(innermost),
        dimensions(levels),
        constLevels(constant),
        objectClass(ofObjects),
        enumeration(ofInts) {}

  // In the tables, a class stands for the type of its objects.
  constexpr TypeInfo(const Class* ofObjects) : TypeInfo(kObject, 0, 0, ofObjects) {}

  Base base;
  std::uint8_t dimensions;
  std::uint32_t constLevels;  // bit 0 is consto, and bit n is array level n from the inside
  const Class* objectClass;
  NameRef enumeration;  // if the base is an enum of ints; only saves tell it from int
};

constexpr TypeInfo kVoidType{TypeInfo::kVoid};
constexpr TypeInfo kNullType{TypeInfo::kNull};
constexpr TypeInfo kIntType{TypeInfo::kInt};
constexpr TypeInfo kCharType{TypeInfo::kChar};
constexpr TypeInfo kDoubleType{TypeInfo::kDouble};
constexpr TypeInfo kNameType{TypeInfo::kName};
constexpr TypeInfo kStringType{TypeInfo::kChar, 1};

struct opaque::Name {
  const char* spelling;   // what ToString gives
  const char* shortText;  // what ToShortString gives
  Word firstSets;         // one bit for each set that this name is or is below
  const Word* moreSets;   // the bits of the sets from kSetsPerWord on
  List<NameRef> parents;
  Int set;
  std::uint16_t kind;  // a value of @NameType
  Combiner combiner;
  const TypeInfo* type;          // of a variable or of a method's result; else null
  std::uint32_t offset;          // of a variable in every class, or 0 if it moves
  std::uint32_t firstHolder;     // if it moves: the lowest index of a class that holds it
  const std::uint32_t* offsets;  // and its offsets, from that class on
};

struct Parameter {
  NameRef name;  // null in a direct method
  TypeInfo type;
  Word (*makeDefault)(World&) = nullptr;  // null if none is written
  bool isRet = false;
  Combiner combiner = Combiner::kNone;
};

// A function of any signature.
using Erased = void (*)();

// One run of one body, with everything that any body may ask for.
struct BodyCall {
  Erased function;
  Object* self;
  Object* sender;
  Site site;
  Word* arguments;  // one for each parameter; those of ret parameters are written back
  const bool* assigned;
};

// One body of a method.
struct Body {
  const Class* owner;
  NameRef method;
  Erased function;
  Word (*adaptor)(World&, const BodyCall&);  // calls `function` with its real signature
  List<Parameter> parameters = {};
  bool isOverride = false;
};

// A body or a variable's definition, with what decides when it runs.
struct Item {
  const Class* owner;
  std::uint32_t order;  // among those of its kind, as they are written
  const Body* body;     // null for a variable
};

// Values of @VariableFlags, and one of the runtime's own.
inline constexpr std::uint8_t kDontSaveToGame = 2;
inline constexpr std::uint8_t kDontSaveToDataObject = 4;
inline constexpr std::uint8_t kConstantFlag = 128;

struct Variable {
  NameRef name;
  std::uint32_t offset;
  Storage storage;
  std::uint8_t flags;
};

using Procedure = void (*)(World&, Object*);

struct Initialiser {
  Procedure run;  // null if all it takes is to store `number`, or a copy of `text`
  std::uint32_t offset;
  Storage storage;
  Word number;
  const Char* text = nullptr;  // `number` units
};

struct Class : Name {
  std::uint32_t index;  // counts the classes
  std::uint32_t key;    // tells them apart too, and stays the same when others come and go
  std::uint32_t rank;   // higher than that of any ancestor
  std::uint32_t size;
  List<Variable> variables;      // the objects and arrays come first
  std::uint32_t referenceCount;  // how many of those there are
  List<NameRef> bases;           // the nearest classes above
  List<Item> ownBodies;
  List<Initialiser> initialisers;
  bool hearsOfDeath;    // whether a body may answer @AfterDeath
  bool hasConstructor;  // the same for @Constructor
};

struct Argument {
  NameRef name;  // null if the caller computes it
  TypeInfo type;
  bool isRet = false;
};

enum class Target : std::uint8_t { kObject, kStatic, kNew };

// A message, or a call with computed names, as one place in the source makes it. Its operands are
// words: the selector if it is computed, then for each argument its name if that is computed, and
// its value, or for a ret argument its address.
struct CallSite {
  void (*deliver)(World&, const Word* message);
  std::uint32_t operandCount;
  Target target;
  NameRef selector;  // the method, or the class to make; null if the caller computes it
  List<Argument> arguments;
  TypeInfo result;  // void if the caller uses none
  Site site;
};

KRKAL_INLINE NameRef selectorOf(const CallSite& call, const Word* operands) {
  return call.selector ? call.selector : unbox<NameRef>(operands[0]);
}

struct DataObject {
  NameRef name;
  const Class* type;
  List<Procedure> blocks;
  Site site;
};

struct ProjectAttribute {
  NameRef name;
  Storage storage;
  Word (*make)(World&);
};

struct EnumMember {
  NameRef name;
  Int value;
};

// An enum of ints.
struct Enumeration {
  NameRef name;
  List<EnumMember> members;
  bool isFlags;
};

}  // namespace krkal

#endif  // KRKAL_METADATA_H_
