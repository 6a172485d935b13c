// The natives of @DataObjects.
#include "krkal/calls.h"
#include "krkal/text/text.h"
#include "krkal/world/engine.h"

namespace krkal::natives {
namespace {

std::vector<NameRef> namesIn(const Array* array) {
  const auto* first = array ? static_cast<const NameRef*>(array->data) : nullptr;
  return {first, first + countOf(array)};
}

}  // namespace

Object* getDataObject(NativeCall call, NameRef name) {
  return engineOf(deeper(call.world, call.site)).dataObjects.get(name);
}

Int attachName(NativeCall call, Object* object, NameRef name) {
  return engineOf(call.world).dataObjects.attach(object, name);
}

NameRef createName(NativeCall call, Int kind, NameRef under, const Array* identifier,
                   const Array* version) {
  return engineOf(call.world).names.create(kind, under, toUtf8(identifier), toUtf8(version));
}

void createDependency(NativeCall call, NameRef parent, NameRef child) {
  engineOf(call.world).names.addDependency(parent, child);
}

void forgetNewEntities(NativeCall call) {
  engineOf(call.world).names.forgetWhatIsNew();
  engineOf(call.world).dataObjects.forgetWhatIsNew();
}

Array* defaultDataFile(NativeCall call, Int /*place*/) {
  const Engine& engine = engineOf(call.world);
  return fromUtf8(call.world, engine.options.buildFolder + engine.program.title + ".data");
}

Int saveData(NativeCall call, const Array* file, Int flags, const Array* names,
             const Array* dependencies, const Array* dataObjects) {
  if (countOf(file) == 0) return 0;
  engineOf(call.world)
      .dataObjects.requestSave({toUtf8(file), flags, namesIn(names), namesIn(dependencies),
                                namesIn(dataObjects), call.site});
  return 1;
}

}  // namespace krkal::natives
