// From a running world to a SavedWorld.
#include <cerrno>

#include "krkal/memory/reachable.h"
#include "krkal/memory/values.h"
#include "krkal/platform/platform.h"
#include "krkal/saves/save_addressees.h"
#include "krkal/saves/saved_world.h"

namespace krkal {
namespace {

class Capture {
 public:
  explicit Capture(Engine& engine)
      : engine_(engine), reachable_(engine, kDontSaveToGame), addressees_(engine.program) {
    for (const Enumeration& each : engine.program.enums) declaredEnums_.emplace(each.name, &each);
  }

  SavedWorld run() {
    world_.turn = static_cast<Word>(engine_.turn);
    world_.time = static_cast<Word>(engine_.time);
    world_.objectsMade = engine_.objectsMade;
    world_.dice.assign(std::begin(engine_.dice.words), std::end(engine_.dice.words));
    world_.dicePosition = engine_.dice.position;
    addMadeNames();
    for (Object* object : reachable_.objects()) add(object);
    for (const Array* array : reachable_.arrays()) add(array);
    for (const DataObjects::Entry& entry : engine_.dataObjects.entries()) {
      world_.dataObjects.push_back(
          {number(entry.name), reachable_.numberOf(box(entry.object)), entry.isNew});
    }
    for (const Mailroom::Waiting& waiting : engine_.mailroom.waiting()) add(waiting);
    return std::move(world_);
  }

 private:
  void addMadeNames() {
    const std::vector<NameRef> names = engine_.names.allNames();
    for (std::size_t i = engine_.program.names.count; i < names.size(); i++) {
      world_.madeNames.push_back({number(names[i]), names[i]->kind, names[i]->shortText});
    }
    for (const NameTable::Dependency& link : engine_.names.madeDependencies()) {
      world_.dependencies.push_back({number(link.parent), number(link.child)});
    }
    world_.newNames = engine_.names.newNameCount();
    world_.newDependencies = engine_.names.newDependencyCount();
  }

  void add(Object* object) {
    SavedWorld::Object saved{classNumber(*object->type), object->state, {}};
    for (const Variable& variable : object->type->variables) {
      if (!(variable.flags & kDontSaveToGame))
        saved.values.push_back(encode(variable.storage, loadVariable(object, variable)));
    }
    world_.objects.push_back(std::move(saved));
  }

  void add(const Array* array) {
    SavedWorld::Array saved{static_cast<Word>(array->storage), array->front, array->room, {}};
    for (std::size_t i = 0; i < array->count; i++)
      saved.values.push_back(encode(array->storage, loadElement(array, i)));
    world_.arrays.push_back(std::move(saved));
  }

  void add(const Mailroom::Waiting& waiting) {
    const CallSite& call = callSiteOf(waiting.message);
    const Word* operands = waiting.message + kFirstOperandWord;
    const Address address{call.target, receiverOf(waiting.message), selectorOf(call, operands)};
    SavedWorld::CallSite site{
        static_cast<Word>(call.target), call.site.line, addressees_.answer(address), {}, {}};
    SavedWorld::Message saved{};
    saved.queue = waiting.queue;
    saved.due = static_cast<Word>(waiting.due);
    saved.receiver = reachable_.numberOf(waiting.message[kReceiverWord]);
    saved.sender = reachable_.numberOf(waiting.message[kSenderWord]);
    saved.selector = number(address.selector);
    forEachArgument(call, operands, [&](NameRef name, const Argument& argument, const Word* value) {
      saved.names.push_back(number(name));
      saved.values.push_back(encode(storageOf(argument.type), *value));
      site.arguments.push_back(describe(argument, addressees_.takersOf(address, name)));
    });
    saved.site = siteNumber(std::move(site), call.site.file);
    world_.messages.push_back(std::move(saved));
  }

  Word classNumber(const Class& type) {
    const auto [entry, isNew] = classes_.emplace(box(&type), world_.classes.size());
    if (!isNew) return entry->second;
    SavedWorld::Class saved{&type == engine_.program.statics ? 0 : number(&type), {}};
    for (const Variable& variable : type.variables) {
      if (variable.flags & kDontSaveToGame) continue;
      saved.variables.push_back({number(variable.name), static_cast<Word>(variable.storage),
                                 enumNumber(variable.name->type->enumeration),
                                 (variable.flags & kConstantFlag) != 0});
    }
    world_.classes.push_back(std::move(saved));
    return entry->second;
  }

  Word enumNumber(NameRef name) {
    const auto declared = declaredEnums_.find(name);
    if (declared == declaredEnums_.end()) return 0;
    const auto [entry, isNew] = enums_.emplace(box(name), world_.enums.size() + 1);
    if (!isNew) return entry->second;
    SavedWorld::Enumeration saved{number(name), declared->second->isFlags, {}};
    for (const EnumMember& member : declared->second->members)
      saved.members.push_back({number(member.name), box(member.value)});
    world_.enums.push_back(std::move(saved));
    return entry->second;
  }

  SavedWorld::Argument describe(const Argument& argument, const Takers& takers) {
    const TypeInfo& type = argument.type;
    return {number(argument.name),    type.base,
            type.dimensions,          type.constLevels,
            number(type.objectClass), enumNumber(takers.enumerationOf(type)),
            takers.accept(type)};
  }

  // Sites are told apart by what is saved of them, so that loading and saving changes nothing.
  Word siteNumber(SavedWorld::CallSite site, std::uint32_t file) {
    std::vector<Word> key{file, site.line, site.target, site.isAnswered};
    for (const SavedWorld::Argument& each : site.arguments) {
      key.insert(key.end(), {each.name, each.base, each.dimensions, each.constLevels,
                             each.objectClass, each.enumeration, each.isAccepted});
    }
    const auto [entry, isNew] = sites_.try_emplace(std::move(key), world_.callSites.size());
    if (!isNew) return entry->second;
    site.file = fileNameOf(engine_.program.pathOf(file));
    world_.callSites.push_back(std::move(site));
    return entry->second;
  }

  Word encode(Storage storage, Word value) {
    if (storage == Storage::kName) return number(unbox<NameRef>(value));
    return storage == Storage::kObject || storage == Storage::kArray ? reachable_.numberOf(value)
                                                                     : value;
  }

  Word number(NameRef name) {
    if (name == nullptr) return 0;
    const auto [entry, isNew] = names_.emplace(box(name), world_.names.size() + 1);
    if (isNew) world_.names.push_back(name->spelling);
    return entry->second;
  }

  Engine& engine_;
  const Reachable reachable_;
  Addressees addressees_;
  std::unordered_map<NameRef, const Enumeration*> declaredEnums_;
  SavedWorld world_{};
  std::unordered_map<Word, Word> names_, enums_, classes_;
  std::map<std::vector<Word>, Word> sites_;
};

}  // namespace

std::string saveWorld(Engine& engine, const std::string& path) {
  SavedWorld world = Capture(engine).run();
  if (writeFileAtomically(path, formatSave(world))) return "";
  return "cannot write " + path + ": " + std::strerror(errno);
}

}  // namespace krkal
