// From a SavedWorld to a running world, whose program may have changed. Each value is fitted to the
// type that will hold it, because generated code trusts those types.
#include <algorithm>
#include <cerrno>

#include "krkal/internal/call_plan.h"
#include "krkal/internal/engine.h"
#include "krkal/internal/platform.h"
#include "krkal/internal/saved_world.h"
#include "krkal/internal/text.h"
#include "krkal/internal/values.h"

namespace krkal {
namespace {

class Restoration {
 public:
  Restoration(Engine& engine, const SavedWorld& saved)
      : engine_(engine), saved_(saved), arrays_(saved.arrays.size()) {}

  void run(const std::string& path) {
    resetWorld();
    restoreNames();
    allocateObjects();
    for (std::size_t i = 0; i < objects_.size(); i++) {
      if (objects_[i]) fill(objects_[i], saved_.objects[i]);
    }
    for (const SavedWorld::DataObject& data : saved_.dataObjects) {
      const DataObjects::Entry entry{name(data.name), object(data.object), data.isNew != 0};
      if (entry.name && entry.object) engine_.dataObjects.restore(entry);
    }
    for (const SavedWorld::Message& message : saved_.messages) post(message);
    for (const auto& [what, count] : losses_) {
      const std::string message =
          what + (count > 1 ? " (" + std::to_string(count) + " times)" : "");
      engine_.listener.report({false, path.c_str(), 0, "lost-on-load", message.c_str()});
    }
    wake();
  }

 private:
  // An array, and the type that it was first wanted as.
  struct Made {
    Array* array;
    TypeInfo type;
  };

  void resetWorld() {
    engine_.listener.mapChanged(KRKAL_MAP_CLEARED, nullptr, 0, 0);
    engine_.turn = static_cast<std::int64_t>(saved_.turn);
    engine_.mailroom.restartAt(static_cast<std::int64_t>(saved_.time));
    engine_.dataObjects.clear();
    engine_.names.forgetWhatWasMade();
    engine_.dice.position = static_cast<std::uint32_t>(saved_.dicePosition);
    for (std::size_t i = 0; i < Dice::kWords; i++)
      engine_.dice.words[i] = static_cast<std::uint32_t>(saved_.dice[i]);
  }

  void restoreNames() {
    for (const SavedWorld::MadeName& made : saved_.madeNames) {
      engine_.names.make(static_cast<Int>(made.kind), saved_.names[made.name - 1], made.shortText);
    }
    names_.push_back(nullptr);
    for (const std::string& spelling : saved_.names) names_.push_back(engine_.names.find(spelling));
    for (const SavedWorld::Dependency& link : saved_.dependencies)
      engine_.names.addDependency(name(link.parent), name(link.child));
    engine_.names.keepAsNew(saved_.newNames, saved_.newDependencies);
  }

  void allocateObjects() {
    for (const SavedWorld::Object& saved : saved_.objects) {
      const Word className = saved_.classes[saved.type].name;
      const Class* type = className == 0 ? engine_.program.statics : classNamed(className);
      objects_.push_back(type ? allocateObject(engine_, *type) : nullptr);
      if (type) {
        objects_.back()->state = static_cast<std::uint32_t>(saved.state);
      } else {
        losses_["the class " + quoted(className) + " no longer exists, so an object is dropped"]++;
      }
    }
    engine_.statics = objects_[0];
    engine_.objectsMade = static_cast<std::uint32_t>(saved_.objectsMade);
  }

  void fill(Object* object, const SavedWorld::Object& saved) {
    const Class& type = *object->type;
    std::vector<Initialiser> remaining(type.initialisers.begin(), type.initialisers.end());
    const std::vector<SavedWorld::Variable>& variables = saved_.classes[saved.type].variables;
    for (std::size_t i = 0; i < variables.size(); i++) {
      const Variable* variable = findVariable(type, names_[variables[i].name]);
      const auto storage = static_cast<Storage>(variables[i].storage);
      Word value = saved.values[i];
      if (variable == nullptr) {
        losses_["the variable " + quoted(variables[i].name) +
                " no longer exists where it was, so a value is dropped"]++;
      } else if (variable->flags & kDontSaveToGame) {
        continue;
      } else if (!fit(storage, value, *variable->name->type)) {
        losses_["a value of " + quoted(variables[i].name) +
                " does not fit its new type, so it starts afresh"]++;
      } else if (variable->flags & kConstantFlag) {
        constants_.emplace_back(variable, unbox<Array*>(value));
      } else {
        store(addressIn(object, variable->offset), variable->storage, value);
        auto isItsOwn = [&](const Initialiser& initialiser) {
          return initialiser.offset == variable->offset;
        };
        remaining.erase(std::remove_if(remaining.begin(), remaining.end(), isItsOwn),
                        remaining.end());
      }
    }
    for (const Initialiser& initialiser : remaining)
      initialisers_.emplace_back(object, initialiser);
  }

  // Turns a saved value into one of type `wanted`; false if it cannot be one.
  bool fit(Storage storage, Word& value, const TypeInfo& wanted) {
    if (isNumber(storage) && isNumber(storageOf(wanted))) {
      value = Conversion::between(numberType(storage), wanted).apply(value);
      return true;
    }
    if (storage != storageOf(wanted)) return false;
    if (storage == Storage::kArray) return value == 0 || fitArray(value, wanted);
    if (storage == Storage::kName) {
      value = box(name(value));
      return true;
    }
    Object* found = object(value);
    value = box(cast(found, *wanted.objectClass, wanted.objectClass->set));
    return value == box(found);
  }

  bool fitArray(Word& value, TypeInfo wanted) {
    const SavedWorld::Array& saved = saved_.arrays[value - 1];
    Made& made = arrays_[value - 1];
    wanted.constLevels = 0;
    if (made.array == nullptr) {
      const auto storage = static_cast<Storage>(saved.storage);
      const TypeInfo element = elementTypeOf(wanted);
      if (storage != storageOf(element) && !(isNumber(storage) && isNumber(storageOf(element))))
        return false;
      made = {allocateArray(saved, storageOf(element)), wanted};
      for (std::size_t i = 0; i < saved.values.size(); i++) {
        Word item = saved.values[i];
        if (fit(storage, item, element)) {
          storeElement(made.array, i, item);
        } else {
          losses_["an element of an array does not fit its new type, so it is null"]++;
        }
      }
    }
    value = box(made.array);
    return Conversion::between(made.type, wanted).kind == Conversion::kNone;
  }

  // With the same spare room, because GetCapacity shows it.
  Array* allocateArray(const SavedWorld::Array& saved, Storage storage) {
    Array* array = newArray(engine_, storage, saved.front + saved.room);
    if (saved.front > 0)
      array->data = static_cast<char*>(array->data) + saved.front * sizeOf(storage);
    array->front = static_cast<std::uint32_t>(saved.front);
    array->room = static_cast<std::uint32_t>(saved.room);
    array->count = saved.values.size();
    return array;
  }

  void post(const SavedWorld::Message& message) {
    const SavedWorld::CallSite& call = saved_.callSites[message.site];
    if (message.receiver != 0 && object(message.receiver) == nullptr) {
      losses_["a message " + quoted(message.selector) + " is dropped with its receiver"]++;
      return;
    }
    if (message.selector != 0 && names_[message.selector] == nullptr) {
      losses_[quoted(message.selector) + " no longer exists, so a message is dropped"]++;
      return;
    }
    std::vector<Argument> arguments;
    std::vector<Word> words{0, box(object(message.receiver)), box(object(message.sender)),
                            box(names_[message.selector])};
    for (std::size_t i = 0; i < call.arguments.size(); i++) {
      const TypeInfo type = typeOf(call.arguments[i]);
      const bool isComputed = call.arguments[i].name == 0;
      const NameRef parameter = name(message.names[i]);
      Word value = message.values[i];
      if (!fit(storageOf(type), value, type)) {
        losses_["an argument of a message " + quoted(message.selector) +
                " does not fit its type, so it is dropped"]++;
      } else if (parameter != nullptr || isComputed) {
        arguments.push_back({isComputed ? nullptr : parameter, type, false});
        if (isComputed) words.push_back(box(parameter));
        words.push_back(value);
      }
    }
    words[kCallSiteWord] = box(&engine_.callSites.get(static_cast<Target>(call.target),
                                                      std::move(arguments), {}, siteOf(call)));
    const auto delay = static_cast<Int>(message.due - saved_.time);
    engine_.mailroom.queueFor(static_cast<krkal_queue>(message.queue), delay)
        .append(words.data(), words.data() + words.size());
  }

  TypeInfo typeOf(const SavedWorld::Argument& saved) const {
    const auto base = static_cast<TypeInfo::Base>(saved.base);
    const Class* known = classNamed(saved.objectClass);
    return {base, static_cast<std::uint8_t>(saved.dimensions),
            static_cast<std::uint32_t>(saved.constLevels),
            base != TypeInfo::kObject ? nullptr
            : known                   ? known
                                      : engine_.program.object};
  }

  Site siteOf(const SavedWorld::CallSite& call) const {
    const List<const char*>& files = engine_.program.files;
    for (std::uint32_t i = 0; i < files.count; i++) {
      if (fileNameOf(files.items[i]) == call.file)
        return {i, static_cast<std::uint32_t>(call.line)};
    }
    return engine_.program.entrySite;
  }

  // Runs what the save had no value for, and then tells the program.
  void wake() {
    const Program& program = engine_.program;
    for (const auto& [owner, initialiser] : initialisers_) {
      guarded(engine_, [&, &owner = owner, &initialiser = initialiser] {
        runInitialiser(engine_, owner, initialiser);
      });
    }
    // A constant that has not changed stays the very array that variables refer to.
    for (const auto& [variable, saved] : constants_) {
      Array*& current = variableAt<Array*>(engine_.statics, variable->offset);
      if (saved && current && compareArrays(engine_, saved, current) == 0) current = saved;
    }
    notify(engine_.statics, program.worldLoaded);
    for (NameRef method : {program.loadConstructor, program.gameLoaded}) {
      for (std::size_t i = 1; i < objects_.size(); i++) {
        if (lives(objects_[i])) notify(objects_[i], method);
      }
    }
  }

  void notify(Object* receiver, NameRef method) {
    engine_.dispatcher.notify(receiver, method, nullptr, engine_.program.entrySite,
                              Errors::kAbandonThatBodyOnly);
  }

  static bool isNumber(Storage storage) { return storage <= Storage::kDouble; }

  static TypeInfo numberType(Storage storage) {
    return {storage == Storage::kDouble ? TypeInfo::kDouble : TypeInfo::kInt, 0, 0, nullptr};
  }

  Object* object(Word number) const { return number == 0 ? nullptr : objects_[number - 1]; }

  const Class* classNamed(Word number) const {
    const NameRef found = names_[number];
    return found && found->kind == kClassKind ? static_cast<const Class*>(found) : nullptr;
  }

  NameRef name(Word number) {
    if (number != 0 && names_[number] == nullptr)
      losses_["the name " + quoted(number) + " no longer exists, so a use of it is dropped"]++;
    return names_[number];
  }

  std::string quoted(Word name) const {
    return name == 0 ? "null" : "`" + saved_.names[name - 1] + "`";
  }

  Engine& engine_;
  const SavedWorld& saved_;
  std::vector<NameRef> names_;
  std::vector<Object*> objects_;
  std::vector<Made> arrays_;
  std::vector<std::pair<Object*, Initialiser>> initialisers_;
  std::vector<std::pair<const Variable*, Array*>> constants_;
  std::map<std::string, std::size_t> losses_;
};

}  // namespace

std::string loadWorld(Engine& engine, const std::string& path) {
  std::string text;
  if (!readFile(path, text)) return "cannot load " + path + ": " + std::strerror(errno);
  try {
    const SavedWorld saved = parseSave(decodeText(std::move(text)).utf8);
    engine.hasEnded = engine.hasExited = false;
    engine.exitStatus = 0;
    engine.runScripts([&] { Restoration(engine, saved).run(path); });
    return "";
  } catch (const BadSave& bad) {
    return "cannot load " + path + ": " + bad.reason;
  }
}

}  // namespace krkal
