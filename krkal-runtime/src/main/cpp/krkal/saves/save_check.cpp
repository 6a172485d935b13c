// A checksum tells only of accidents, and no file may lead the runtime astray.
#include <algorithm>

#include "krkal/krkal.h"
#include "krkal/library/dice.h"
#include "krkal/memory/values.h"
#include "krkal/saves/saved_world.h"

namespace krkal {
namespace {

class RangeCheck {
 public:
  explicit RangeCheck(const SavedWorld& world) : world_(world) {}

  void all() const {
    constexpr Word kLatestTime = Word{1} << 60;
    require(world_.time < kLatestTime && world_.turn < kLatestTime);
    require(world_.dice.size() == Dice::kWords && world_.dicePosition < Dice::kWords);
    // A generator whose state is all zeros would never give another number.
    const auto zeros = std::count(world_.dice.begin(), world_.dice.end(), 0);
    require(static_cast<std::size_t>(zeros) < Dice::kWords / 2);
    require(!world_.objects.empty());
    for (const auto& made : world_.madeNames)
      require(made.name > 0 && isName(made.name) && made.kind <= UINT16_MAX);
    for (const auto& link : world_.dependencies) require(isName(link.parent) && isName(link.child));
    for (const auto& data : world_.dataObjects) require(isName(data.name) && isObject(data.object));
    for (const auto& enumeration : world_.enums) check(enumeration);
    for (const auto& type : world_.classes) check(type);
    for (const auto& object : world_.objects) check(object);
    for (const auto& array : world_.arrays) check(array);
    for (const auto& call : world_.callSites) check(call);
    for (const auto& message : world_.messages) check(message);
  }

 private:
  static void require(bool holds) {
    if (!holds) throw BadSave{"it is damaged: a number is out of range"};
  }

  static bool isStorage(Word storage) { return storage <= static_cast<Word>(Storage::kArray); }
  bool isName(Word number) const { return number <= world_.names.size(); }
  bool isEnum(Word number) const { return number <= world_.enums.size(); }
  bool isObject(Word number) const { return number != 1 && number <= world_.objects.size(); }

  void checkValue(Storage storage, Word value) const {
    switch (storage) {
      case Storage::kInt:
        return require(value <= UINT32_MAX);
      case Storage::kChar:
        return require(value <= UINT16_MAX);
      case Storage::kDouble:
        return;
      case Storage::kName:
        return require(isName(value));
      case Storage::kObject:
        return require(isObject(value));
      case Storage::kArray:
        return require(value <= world_.arrays.size());
    }
  }

  void check(const SavedWorld::Enumeration& enumeration) const {
    require(enumeration.name > 0 && isName(enumeration.name));
    for (const auto& member : enumeration.members)
      require(member.name > 0 && isName(member.name) && member.value <= UINT32_MAX);
  }

  void check(const SavedWorld::Class& type) const {
    require(isName(type.name));
    for (const auto& variable : type.variables) {
      require(variable.name > 0 && isName(variable.name));
      require(isStorage(variable.storage) && isEnum(variable.enumeration));
    }
  }

  void check(const SavedWorld::Object& object) const {
    require(object.type < world_.classes.size());
    const SavedWorld::Class& type = world_.classes[object.type];
    require((type.name == 0) == (&object == &world_.objects[0]));
    require(object.values.size() == type.variables.size());
    for (std::size_t i = 0; i < object.values.size(); i++)
      checkValue(static_cast<Storage>(type.variables[i].storage), object.values[i]);
  }

  void check(const SavedWorld::Array& array) const {
    require(isStorage(array.storage) && array.values.size() <= array.room);
    require(array.room <= INT32_MAX && array.front <= INT32_MAX - array.room);
    for (Word value : array.values) checkValue(static_cast<Storage>(array.storage), value);
  }

  void check(const SavedWorld::CallSite& call) const {
    require(call.target <= static_cast<Word>(Target::kNew));
    for (const auto& argument : call.arguments) {
      require(isName(argument.name) && isName(argument.objectClass) &&
              isEnum(argument.enumeration));
      require(argument.base > TypeInfo::kVoid && argument.base <= TypeInfo::kObject &&
              argument.dimensions <= kMostDimensions);
    }
  }

  void check(const SavedWorld::Message& message) const {
    require(message.queue <= KRKAL_TIMED && message.site < world_.callSites.size());
    require(message.queue != KRKAL_TIMED ||
            (message.due > world_.time && message.due - world_.time <= INT32_MAX));
    require(isObject(message.receiver) && isObject(message.sender) && isName(message.selector));
    const SavedWorld::CallSite& call = world_.callSites[message.site];
    require(message.receiver == 0 || call.target == static_cast<Word>(Target::kObject));
    require(message.names.size() == call.arguments.size() &&
            message.values.size() == call.arguments.size());
    for (std::size_t i = 0; i < call.arguments.size(); i++) {
      require(isName(message.names[i]));
      checkValue(storageOf(call.arguments[i]), message.values[i]);
    }
  }

  const SavedWorld& world_;
};

}  // namespace

Storage storageOf(const SavedWorld::Argument& argument) {
  return storageOf(TypeInfo{static_cast<TypeInfo::Base>(argument.base),
                            static_cast<std::uint8_t>(argument.dimensions), 0, nullptr});
}

void checkRanges(const SavedWorld& world) { RangeCheck(world).all(); }

}  // namespace krkal
