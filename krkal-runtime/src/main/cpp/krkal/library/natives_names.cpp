// The natives of @Names.
#include "krkal/calls.h"
#include "krkal/text/text.h"
#include "krkal/world/engine.h"

namespace krkal::natives {
namespace {

Array* toNameArray(World& w, const std::vector<NameRef>& names) {
  return newArrayFrom(w, Storage::kName, names.data(), names.size());
}

}  // namespace

Array* parentsOf(NativeCall call, NameRef name) {
  return toNameArray(call.world,
                     name ? engineOf(call.world).names.parentsOf(name) : std::vector<NameRef>());
}

Array* childrenOf(NativeCall call, NameRef name) {
  std::vector<NameRef> children;
  for (const NameTable::Dependency& dependency : engineOf(call.world).names.allDependencies()) {
    if (dependency.parent == name) children.push_back(dependency.child);
  }
  return toNameArray(call.world, children);
}

NameRef findName(NativeCall call, const Array* spelling) {
  return engineOf(call.world).names.find(toUtf8(spelling));
}

}  // namespace krkal::natives
