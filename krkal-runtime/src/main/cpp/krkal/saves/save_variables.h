// Gives the loaded objects their variables: the saved values, and else the initialisers.
#ifndef KRKAL_SAVES_SAVE_VARIABLES_H_
#define KRKAL_SAVES_SAVE_VARIABLES_H_

#include "krkal/saves/save_values.h"

namespace krkal {

class VariableLoader {
 public:
  VariableLoader(Loading& loading, ValueLoader& values, EnumTranslations& enums)
      : loading_(loading), values_(values), enums_(enums), plans_(loading.saved.classes.size()) {}

  // Makes the constants, and fills all objects. No script runs.
  void fillAll();

  // Those of the variables that got no value.
  void runInitialisers();

 private:
  // Where one saved variable goes.
  struct Slot {
    const Variable* variable;  // null if it is gone
    Holder holder;
  };

  // How one saved class maps to the class as it is now.
  struct Plan {
    std::vector<Slot> slots;
    // Each with the index of its variable's slot, or the number of slots if that was not saved.
    std::vector<std::pair<const Initialiser*, std::size_t>> initialisers;
  };

  const Plan& planFor(Word savedClass, const Class& type);
  void makeConstants();
  void fill(Object* object, const SavedWorld::Object& saved);
  bool restore(Object* object, const Slot& slot, const SavedWorld::Variable& saved, Word value);

  Loading& loading_;
  ValueLoader& values_;
  EnumTranslations& enums_;
  std::vector<std::optional<Plan>> plans_;
  std::vector<bool> isRestored_;  // for each slot of the object being filled, and one more
  std::vector<std::pair<Object*, const Initialiser*>> pending_;
};

}  // namespace krkal

#endif  // KRKAL_SAVES_SAVE_VARIABLES_H_
