#include "krkal/library.h"

#include <cstdio>

#include "krkal/internal/engine.h"
#include "krkal/internal/text.h"

namespace krkal::library {
namespace {

std::vector<NameRef> namesIn(const Array* array) {
  const auto* first = array ? static_cast<const NameRef*>(array->data) : nullptr;
  return {first, first + countOf(array)};
}

}  // namespace

Object* getDataObject(Call call, NameRef name) {
  return engineOf(deeper(call.world, call.site)).dataObjects.get(name);
}

Int attachName(Call call, Object* object, NameRef name) {
  return engineOf(call.world).dataObjects.attach(object, name);
}

NameRef createName(Call call, Int kind, NameRef under, const Array* identifier,
                   const Array* version) {
  return engineOf(call.world).names.create(kind, under, toUtf8(identifier), toUtf8(version));
}

void createDependency(Call call, NameRef parent, NameRef child) {
  engineOf(call.world).names.addDependency(parent, child);
}

void forgetNewEntities(Call call) {
  engineOf(call.world).names.forgetWhatIsNew();
  engineOf(call.world).dataObjects.forgetWhatIsNew();
}

Array* defaultDataFile(Call call) {
  const Engine& engine = engineOf(call.world);
  return fromUtf8(call.world, engine.options.buildFolder + engine.program.title + ".data");
}

Int saveData(Call call, const Array* file, Int flags, const Array* names, const Array* dependencies,
             const Array* dataObjects) {
  if (countOf(file) == 0) return 0;
  engineOf(call.world)
      .dataObjects.requestSave({toUtf8(file), flags, namesIn(names), namesIn(dependencies),
                                namesIn(dataObjects), call.site});
  return 1;
}

void printLine(Call, const Array* line) {
  const std::string bytes = toUtf8(line) + '\n';
  std::fwrite(bytes.data(), 1, bytes.size(), stdout);
}

void reportOutsideMap(Call call, Int x, Int y, Int width, Int height) {
  engineOf(call.world)
      .report(call.site, "outside-map",
              "cell " + std::to_string(x) + ", " + std::to_string(y) + " is outside the map of " +
                  std::to_string(width) + " by " + std::to_string(height));
}

}  // namespace krkal::library
