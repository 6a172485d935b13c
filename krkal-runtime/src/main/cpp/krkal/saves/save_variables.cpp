#include "krkal/saves/save_variables.h"

#include "krkal/memory/values.h"
#include "krkal/saves/save_constants.h"

namespace krkal {
namespace {

std::set<std::uint32_t> offsetsOfConstants(const Class& type) {
  std::set<std::uint32_t> offsets;
  for (const Variable& variable : type.variables) {
    if (variable.flags & kConstantFlag) offsets.insert(variable.offset);
  }
  return offsets;
}

}  // namespace

void VariableLoader::fillAll() {
  makeConstants();
  for (std::size_t i = 0; i < loading_.objects.size(); i++) {
    if (loading_.objects[i]) fill(loading_.objects[i], loading_.saved.objects[i]);
  }
}

const VariableLoader::Plan& VariableLoader::planFor(Word savedClass, const Class& type) {
  if (plans_[savedClass]) return *plans_[savedClass];
  std::unordered_map<NameRef, const Variable*> byName;
  for (const Variable& variable : type.variables) byName.emplace(variable.name, &variable);

  Plan& plan = plans_[savedClass].emplace();
  std::unordered_map<std::uint32_t, std::size_t> slotsByOffset;
  for (const SavedWorld::Variable& saved : loading_.saved.classes[savedClass].variables) {
    Slot& slot = plan.slots.emplace_back(Slot{byName[loading_.names[saved.name]], {}});
    if (slot.variable == nullptr) continue;
    const TypeInfo& wanted = *slot.variable->name->type;
    slot.holder = {wanted, enums_.find(saved.enumeration, wanted.enumeration)};
    slotsByOffset.emplace(slot.variable->offset, plan.slots.size() - 1);
  }
  const std::set<std::uint32_t> constants = offsetsOfConstants(type);
  for (const Initialiser& initialiser : type.initialisers) {
    if (constants.count(initialiser.offset) > 0) continue;
    const auto slot = slotsByOffset.find(initialiser.offset);
    plan.initialisers.emplace_back(&initialiser,
                                   slot == slotsByOffset.end() ? plan.slots.size() : slot->second);
  }
  return plan;
}

// Before all else, so that saved references and initialisers get the same arrays.
void VariableLoader::makeConstants() {
  Object* statics = loading_.engine.statics;
  const std::set<std::uint32_t> constants = offsetsOfConstants(*statics->type);
  for (const Initialiser& initialiser : statics->type->initialisers) {
    if (constants.count(initialiser.offset) > 0)
      runInitialiser(loading_.engine, statics, initialiser);
  }
  const SavedWorld::Object& saved = loading_.saved.objects[0];
  const Plan& plan = planFor(saved.type, *statics->type);
  ConstantMatcher matcher(loading_, values_);
  for (std::size_t i = 0; i < plan.slots.size(); i++) {
    const Slot& slot = plan.slots[i];
    if (slot.variable == nullptr || !(slot.variable->flags & kConstantFlag)) continue;
    matcher.match(loading_.saved.classes[saved.type].variables[i], saved.values[i],
                  variableAt<Array*>(statics, slot.variable->offset), slot.holder);
  }
}

void VariableLoader::fill(Object* object, const SavedWorld::Object& saved) {
  const Plan& plan = planFor(saved.type, *object->type);
  const std::vector<SavedWorld::Variable>& variables = loading_.saved.classes[saved.type].variables;
  isRestored_.assign(variables.size() + 1, false);
  for (std::size_t i = 0; i < variables.size(); i++)
    isRestored_[i] = restore(object, plan.slots[i], variables[i], saved.values[i]);
  for (const auto& [initialiser, slot] : plan.initialisers) {
    if (!isRestored_[slot]) pending_.emplace_back(object, initialiser);
  }
}

bool VariableLoader::restore(Object* object, const Slot& slot, const SavedWorld::Variable& saved,
                             Word value) {
  if (saved.isConstant) return false;
  if (slot.variable == nullptr) {
    loading_.lose("the variable " + loading_.quoted(saved.name) +
                  " no longer exists where it was, so a value is dropped");
    return false;
  }
  if (slot.variable->flags & (kDontSaveToGame | kConstantFlag)) return false;
  if (!values_.fit(static_cast<Storage>(saved.storage), value, slot.holder)) {
    loading_.lose("a value of " + loading_.quoted(saved.name) +
                  " does not fit its new type, so it starts afresh");
    return false;
  }
  store(addressIn(object, slot.variable->offset), slot.variable->storage, value);
  return true;
}

void VariableLoader::runInitialisers() {
  Engine& engine = loading_.engine;
  for (const auto& each : pending_)
    guarded(engine, [&] { runInitialiser(engine, each.first, *each.second); });
}

}  // namespace krkal
