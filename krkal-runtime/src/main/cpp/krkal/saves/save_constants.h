// Recognises the program's constant arrays in a save, so that what referred to one still does.
#ifndef KRKAL_SAVES_SAVE_CONSTANTS_H_
#define KRKAL_SAVES_SAVE_CONSTANTS_H_

#include "krkal/saves/save_values.h"

namespace krkal {

class ConstantMatcher {
 public:
  ConstantMatcher(Loading& loading, ValueLoader& values)
      : loading_(loading), values_(values), scratch_(loading) {}

  // Tells `values` which parts of the value that `variable` was saved with are in `constant`.
  void match(const SavedWorld::Variable& variable, Word value, Array* constant,
             const Holder& holder);

 private:
  // A saved array, and how it would look if it were loaded.
  struct Candidate {
    Word number;
    const Array* array;
  };

  void matchArray(const Candidate& old, Array* current, const Holder& holder);
  void matchRows(const Candidate& old, Array* current, const Holder& row);

  Loading& loading_;
  ValueLoader& values_;
  ValueLoader scratch_;
  Word constantName_ = 0;  // 0 if it was saved as a variable
  std::set<Word> visited_;
};

}  // namespace krkal

#endif  // KRKAL_SAVES_SAVE_CONSTANTS_H_
