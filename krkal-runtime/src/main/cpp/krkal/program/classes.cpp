#include "krkal/program/classes.h"

#include <set>
#include <unordered_map>

#include "krkal/memory/values.h"
#include "krkal/objects.h"
#include "krkal/program/inheritance.h"
#include "krkal/program/lasting.h"

namespace krkal {
namespace {

// The nearest classes above a class, also through names that are none.
std::vector<NameRef> basesOf(const Class& type) {
  std::vector<NameRef> reached(type.parents.begin(), type.parents.end());
  std::set<NameRef> passed;
  std::vector<NameRef> found;
  for (std::size_t i = 0; i < reached.size(); i++) {
    const NameRef name = reached[i];
    if (!passed.insert(name).second) continue;
    if (name->kind == kClassKind) {
      found.push_back(name);
    } else {
      reached.insert(reached.end(), name->parents.begin(), name->parents.end());
    }
  }
  return lowestOf(found);
}

void setVariables(Class& type, const std::vector<Variable>& variables) {
  std::vector<Variable> ordered;
  for (const Variable& variable : variables) {
    if (variable.storage >= Storage::kObject) ordered.push_back(variable);
  }
  type.referenceCount = static_cast<std::uint32_t>(ordered.size());
  for (const Variable& variable : variables) {
    if (variable.storage < Storage::kObject) ordered.push_back(variable);
  }
  type.variables = lasting(ordered);
}

class ClassFiller {
 public:
  explicit ClassFiller(const Program& program) : program_(program) {}

  void fill(const std::vector<NameRef>& downwards) {
    readLayout();
    readOwnItems();
    std::uint32_t rank = 0;
    for (NameRef name : downwards) {
      if (name->kind != kClassKind) continue;
      Class& type = unfinished(static_cast<const Class*>(name));
      type.rank = rank++;
      type.bases = lasting(basesOf(type));
      type.hearsOfDeath = mayAnswer(type, program_.afterDeath, &Class::hearsOfDeath);
      type.hasConstructor = mayAnswer(type, program_.constructor, &Class::hasConstructor);
      inheritVariables(type);
    }
    placeMovingVariables();
    for (const Draft& draft : drafts_) finish(draft);
    finishStatics();
  }

 private:
  struct Draft {
    Class* type;
    std::vector<Item> variables;  // at first only its own
    std::vector<Item> bodies;
  };

  // What is known of a variable while classes inherit it.
  struct Holders {
    std::vector<std::uint32_t> classes;  // only if it moves
    const Class* latest = nullptr;
    std::size_t position = 0;  // among the variables of the latest
  };

  Draft& draftOf(NameRef type) { return drafts_[static_cast<const Class*>(type)->index]; }
  const VariableRow& rowOf(const Item& item) const { return *rows_[item.order]; }

  void readLayout() {
    const std::uint32_t* number = program_.layout.ofNames.begin();
    for (NameRef name : program_.names) {
      if (name->kind != kClassKind) {
        unfinished(name).offset = *number++;
        continue;
      }
      Class& type = unfinished(static_cast<const Class*>(name));
      type.index = static_cast<std::uint32_t>(drafts_.size());
      type.key = program_.layout.classKeys.items[type.index];
      type.size = *number++;
      drafts_.push_back({&type, {}, {}});
    }
  }

  void readOwnItems() {
    for (const FileTable* file : program_.files) {
      const VariableRow* row = file->variables.begin();
      for (const OwnerRow& block : file->owners) {
        for (std::uint32_t i = 0; i < block.variableCount; i++, row++) {
          const auto position = static_cast<std::uint32_t>(rows_.size());
          draftOf(block.owner).variables.push_back({block.owner, position, nullptr});
          rows_.push_back(row);
          holdersOfRows_.push_back(&holders_[row->name]);
        }
      }
    }
    std::uint32_t order = 0;
    for (const Body& body : program_.bodies) {
      if (body.method->kind == kSafeMethodKind) {
        draftOf(body.owner).bodies.push_back({body.owner, order++, &body});
      } else if (body.method->kind == kStaticSafeMethodKind) {
        staticBodies_.push_back({body.owner, order++, &body});
      }
    }
  }

  // `answers` is where the bases of the class have it noted.
  bool mayAnswer(const Class& type, NameRef method, bool Class::*answers) {
    for (NameRef base : type.bases) {
      if (static_cast<const Class*>(base)->*answers) return true;
    }
    for (const Item& item : draftOf(&type).bodies) {
      if (isDeclaredAtOrBelow(method, item.body->method)) return true;
    }
    return false;
  }

  // A variable keeps the place where it first appears, and its lowest definition is in force.
  void inheritVariables(const Class& type) {
    std::vector<Item> held;
    auto hold = [&](const Item& item) {
      Holders& holders = *holdersOfRows_[item.order];
      if (holders.latest != &type) {
        holders.latest = &type;
        holders.position = held.size();
        if (rowOf(item).name->offset == 0) holders.classes.push_back(type.index);
        held.push_back(item);
      } else if (isDeclaredBelow(item.owner, held[holders.position].owner)) {
        held[holders.position] = item;
      }
    };
    for (NameRef base : type.bases) {
      for (const Item& item : draftOf(base).variables) hold(item);
    }
    for (const Item& item : draftOf(&type).variables) hold(item);
    draftOf(&type).variables.swap(held);
  }

  void placeMovingVariables() {
    const std::uint32_t* offset = program_.layout.movingOffsets.begin();
    for (NameRef name : program_.names) {
      const auto found = name->offset == 0 ? holders_.find(name) : holders_.end();
      if (found == holders_.end()) continue;
      const std::vector<std::uint32_t>& classes = found->second.classes;
      const std::uint32_t first = *std::min_element(classes.begin(), classes.end());
      const std::uint32_t count = *std::max_element(classes.begin(), classes.end()) - first + 1;
      std::uint32_t* const offsets = new std::uint32_t[count]();
      for (std::uint32_t index : classes) offsets[index - first] = 1;
      for (std::uint32_t i = 0; i < count; i++) {
        if (offsets[i] != 0) offsets[i] = *offset++;
      }
      unfinished(name).firstHolder = first;
      unfinished(name).offsets = offsets;
    }
  }

  void finish(const Draft& draft) const {
    Class& type = *draft.type;
    std::vector<Variable> variables;
    std::vector<Item> initialised;
    for (const Item& item : draft.variables) {
      const VariableRow& row = rowOf(item);
      variables.push_back(
          {row.name, offsetIn(type, *row.name), storageOf(*row.name->type), row.flags});
      if (row.isInitialised) initialised.push_back(item);
    }
    sortForRunning(initialised);
    std::vector<Initialiser> initialisers;
    for (const Item& item : initialised) {
      const VariableRow& row = rowOf(item);
      initialisers.push_back({row.initialise, offsetIn(type, *row.name), storageOf(*row.name->type),
                              row.number, row.text});
    }
    setVariables(type, variables);
    type.initialisers = lasting(initialisers);
    type.ownBodies = lasting(draft.bodies);
  }

  void finishStatics() const {
    Class& statics = unfinished(program_.statics);
    const StaticsTable& table = program_.staticsTable;
    statics.index = static_cast<std::uint32_t>(drafts_.size());
    setVariables(statics, {table.variables.begin(), table.variables.end()});
    statics.initialisers = table.initialisers;
    statics.ownBodies = lasting(staticBodies_);
  }

  const Program& program_;
  std::vector<Draft> drafts_;
  std::vector<const VariableRow*> rows_;
  std::unordered_map<NameRef, Holders> holders_;
  std::vector<Holders*> holdersOfRows_;
  std::vector<Item> staticBodies_;
};

}  // namespace

void fillClasses(const Program& program, const std::vector<NameRef>& downwards) {
  ClassFiller(program).fill(downwards);
}

}  // namespace krkal
