#include "krkal/library.h"

#include <algorithm>
#include <cmath>

#include "krkal/internal/decimal.h"
#include "krkal/internal/engine.h"
#include "krkal/internal/text.h"

namespace krkal::library {
namespace {

std::vector<NameRef> namesIn(const Array* array) {
  const auto* first = array ? static_cast<const NameRef*>(array->data) : nullptr;
  return {first, first + countOf(array)};
}

Array* toNameArray(World& w, const std::vector<NameRef>& names) {
  return newArrayFrom(w, Storage::kName, names.data(), names.size());
}

// Gives `action` each waiting message that matches, and counts them.
template <typename Action>
Int forEachMatch(World& w, const Object* receiver, NameRef method, const Object* from,
                 Action action) {
  Int count = 0;
  engineOf(w).mailroom.forEachPending([&](Word* message) {
    const CallSite& call = callSiteOf(message);
    const bool isDeliverable =
        receiverOf(message) ? lives(receiverOf(message)) : call.target != Target::kObject;
    const bool hasMethod =
        method == nullptr || isAtOrBelow(w, selectorOf(call, message + kFirstOperandWord), method);
    const bool hasReceiver = receiver == nullptr || receiverOf(message) == receiver;
    const bool hasSender = from == nullptr || senderOf(message) == from;
    if (isDeliverable && hasMethod && hasReceiver && hasSender) {
      action(message);
      count++;
    }
  });
  return count;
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

void reportOutsideMap(Call call, Int x, Int y, Int width, Int height) {
  engineOf(call.world)
      .report(call.site, "outside-map",
              "cell " + std::to_string(x) + ", " + std::to_string(y) + " is outside the map of " +
                  std::to_string(width) + " by " + std::to_string(height));
}

Int turn(Call call) { return static_cast<Int>(engineOf(call.world).turn); }

Array* arguments(Call call) {
  Array* words = newArray(call.world, Storage::kArray);
  for (const std::string& word : engineOf(call.world).options.arguments) {
    addLast(call.world, words, fromUtf8(call.world, word), call.site);
  }
  return words;
}

void exitWith(Call call, Int status) {
  engineOf(call.world).dataObjects.writeRequestedFiles();
  engineOf(call.world).exitStatus = status;
  engineOf(call.world).hasExited = true;
  throw RunEnded{};
}

void endAfterThisTurn(Call call) { engineOf(call.world).isLastTurn = true; }

Int countMessages(Call call, const Object* receiver, NameRef method, const Object* from) {
  return forEachMatch(call.world, receiver, method, from, [](Word*) {});
}

// A message is cancelled by readdressing it to a dead object, which delivery already tests for.
Int cancelMessages(Call call, const Object* receiver, NameRef method, const Object* from) {
  Engine& engine = engineOf(call.world);
  Object* nobody = allocateObject(engine, *engine.program.object);
  nobody->state |= kDead;
  const Int count = forEachMatch(engine, receiver, method, from,
                                 [&](Word* message) { message[kReceiverWord] = box(nobody); });
  if (count > 0) engine.mailroom.dropUndeliverable();
  return count;
}

Array* parentsOf(Call call, NameRef name) {
  return toNameArray(call.world,
                     name ? engineOf(call.world).names.parentsOf(name) : std::vector<NameRef>());
}

Array* childrenOf(Call call, NameRef name) {
  std::vector<NameRef> children;
  for (const NameTable::Dependency& dependency : engineOf(call.world).names.allDependencies()) {
    if (dependency.parent == name) children.push_back(dependency.child);
  }
  return toNameArray(call.world, children);
}

NameRef findName(Call call, const Array* spelling) {
  return engineOf(call.world).names.find(toUtf8(spelling));
}

Int parseDouble(Call, const Array* text, double& value) {
  const std::string digits = toUtf8(text);
  value = 0;
  // strtod would also take spaces, hex, "inf" and "nan".
  if (digits.find_first_not_of("0123456789+-.eE") != std::string::npos) return 0;
  double parsed = 0;
  if (!readDouble(digits, parsed) || !std::isfinite(parsed)) return 0;
  value = parsed;
  return 1;
}

Array* formatFixed(Call call, double value, Int decimals) {
  constexpr Int kMostDecimals = 100;
  return fromUtf8(call.world, formatDouble("%.*f", std::clamp(decimals, 0, kMostDecimals), value));
}

namespace math {
double sqrt(double x) { return std::sqrt(x); }
double exp(double x) { return std::exp(x); }
double log(double x) { return std::log(x); }
double sin(double x) { return std::sin(x); }
double cos(double x) { return std::cos(x); }
double tan(double x) { return std::tan(x); }
double asin(double x) { return std::asin(x); }
double acos(double x) { return std::acos(x); }
double atan(double x) { return std::atan(x); }
double floor(double x) { return std::floor(x); }
double ceil(double x) { return std::ceil(x); }
double pow(double x, double y) { return std::pow(x, y); }
double atan2(double y, double x) { return std::atan2(y, x); }
}  // namespace math

}  // namespace krkal::library
