// From a SavedWorld to a running world, whose program may have changed: the steps, in their order.
#include <cerrno>

#include "krkal/platform/platform.h"
#include "krkal/saves/save_messages.h"
#include "krkal/saves/save_variables.h"
#include "krkal/text/text.h"

namespace krkal {
namespace {

class Restoration {
 public:
  Restoration(Engine& engine, const SavedWorld& saved)
      : engine_(engine), saved_(saved), loading_(engine, saved) {}

  void run(const std::string& path) {
    restore(path);
    const Collector::Locals objects(engine_.collector, loading_.objects);
    tellTheProgram();
  }

 private:
  // Until this is done, only the loaders know the new objects and arrays.
  void restore(const std::string& path) {
    const Collector::Pause pause(engine_.collector);
    resetWorld();
    restoreNames();
    restoreDependencies();
    allocateObjects();
    EnumTranslations enums(loading_);
    ValueLoader values(loading_);
    VariableLoader variables(loading_, values, enums);
    variables.fillAll();
    restoreDataObjects();
    MessageLoader messages(loading_, values, enums);
    for (const SavedWorld::Message& message : saved_.messages) messages.post(message);
    loading_.reportLosses(path);
    variables.runInitialisers();
  }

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
    loading_.findNames();
  }

  void restoreDependencies() {
    std::vector<NameTable::Dependency> dependencies;
    for (const SavedWorld::Dependency& link : saved_.dependencies)
      dependencies.push_back({loading_.useName(link.parent), loading_.useName(link.child)});
    for (std::size_t refused : engine_.names.addDependencies(dependencies)) {
      const SavedWorld::Dependency& link = saved_.dependencies[refused];
      loading_.lose("the dependency of " + loading_.quoted(link.child) + " on " +
                    loading_.quoted(link.parent) + " would now close a cycle, so it is dropped");
    }
    engine_.names.keepAsNew(saved_.newNames, saved_.newDependencies);
  }

  void allocateObjects() {
    for (const SavedWorld::Object& saved : saved_.objects) {
      const Word className = saved_.classes[saved.type].name;
      const Class* type = className == 0 ? engine_.program.statics : loading_.classNamed(className);
      loading_.objects.push_back(type ? allocateObject(engine_, *type) : nullptr);
      if (type) {
        loading_.objects.back()->state = static_cast<std::uint32_t>(saved.state);
      } else {
        loading_.lose("the class " + loading_.quoted(className) +
                      " no longer exists, so an object is dropped");
      }
    }
    engine_.statics = loading_.objects[0];
    engine_.objectsMade = static_cast<std::uint32_t>(saved_.objectsMade);
  }

  void restoreDataObjects() {
    for (const SavedWorld::DataObject& data : saved_.dataObjects) {
      const DataObjects::Entry entry{loading_.useName(data.name), loading_.object(data.object),
                                     data.isNew != 0};
      if (entry.name && entry.object) engine_.dataObjects.restore(entry);
    }
  }

  void tellTheProgram() {
    const Program& program = engine_.program;
    notify(engine_.statics, program.worldLoaded);
    for (NameRef method : {program.loadConstructor, program.gameLoaded}) {
      for (std::size_t i = 1; i < loading_.objects.size(); i++) {
        if (lives(loading_.objects[i])) notify(loading_.objects[i], method);
      }
    }
  }

  void notify(Object* receiver, NameRef method) {
    engine_.dispatcher.notify(receiver, method, nullptr, engine_.program.entrySite,
                              Errors::kAbandonThatBodyOnly);
  }

  Engine& engine_;
  const SavedWorld& saved_;
  Loading loading_;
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
