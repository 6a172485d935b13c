// Fits saved values to the types that will hold them, because generated code trusts those types.
#ifndef KRKAL_SAVES_SAVE_VALUES_H_
#define KRKAL_SAVES_SAVE_VALUES_H_

#include "krkal/saves/save_enums.h"

namespace krkal {

// A variable, an element or an argument, as the place that a saved value goes to.
struct Holder {
  Holder element() const;

  TypeInfo type;
  EnumTranslation* translation;  // of the numbers under all array levels; may be null
};

class ValueLoader {
 public:
  explicit ValueLoader(Loading& loading)
      : loading_(loading), arrays_(loading.saved.arrays.size()) {}

  // Turns a saved value into one for `holder`; false if it cannot be one. A saved array is made
  // once for each type that wants it, so holders that still agree still share it.
  bool fit(Storage storage, Word& value, const Holder& holder);

  // Says that saved array `number` is this constant or part of one, for holders that cannot change
  // it.
  void useConstant(Word number, Array* constant, const Holder& holder);

  // Says that saved array `number` was part of the constant `name`, and no longer is.
  void noteChangedConstant(Word number, Word name) { arrays_[number - 1].changedConstant = name; }

 private:
  struct Copy {
    bool suits(const Holder& other) const;

    Array* array;
    Holder holder;
    bool isConstant;
  };

  struct LoadedArray {
    std::vector<Copy> copies;
    Word changedConstant = 0;
  };

  bool fitNumber(Storage storage, Word& value, const Holder& holder);
  bool fitArray(Word& value, const Holder& holder);
  Array* copyArray(const SavedWorld::Array& saved, const Holder& element);

  Loading& loading_;
  std::vector<LoadedArray> arrays_;
};

}  // namespace krkal

#endif  // KRKAL_SAVES_SAVE_VALUES_H_
