#include "krkal/saves/save_constants.h"

#include <utility>

#include "krkal/memory/values.h"

namespace krkal {
namespace {

Array* rowAt(const Array* table, std::size_t index) {
  return table && index < table->count ? unbox<Array*>(loadElement(table, index)) : nullptr;
}

// Bit for bit, so that NaN equals itself and -0.0 differs from 0.0. Null equals only null.
bool haveSameContents(const Array* first, const Array* second) {
  if (!first || !second || first->count != second->count) return first == second;
  for (std::size_t i = 0; i < first->count; i++) {
    const bool isSame = first->storage == Storage::kArray
                            ? haveSameContents(rowAt(first, i), rowAt(second, i))
                            : loadElement(first, i) == loadElement(second, i);
    if (!isSame) return false;
  }
  return true;
}

Word hashOfContents(const Array* array) {
  if (array == nullptr) return 0;
  Word hash = array->count + 1;
  for (std::size_t i = 0; i < array->count; i++) {
    const bool isRow = array->storage == Storage::kArray;
    hash =
        hash * 0x100000001B3u + (isRow ? hashOfContents(rowAt(array, i)) : loadElement(array, i));
  }
  return hash;
}

}  // namespace

void ConstantMatcher::match(const SavedWorld::Variable& variable, Word value, Array* constant,
                            const Holder& holder) {
  // The old value is only compared, so what it lacks is no loss.
  auto losses = std::exchange(loading_.losses, {});
  Word old = value;
  const bool fits = scratch_.fit(static_cast<Storage>(variable.storage), old, holder);
  loading_.losses = std::move(losses);
  constantName_ = variable.isConstant ? variable.name : 0;
  if (fits) matchArray({value, unbox<Array*>(old)}, constant, holder);
}

void ConstantMatcher::matchArray(const Candidate& old, Array* current, const Holder& holder) {
  if (old.array == nullptr || !visited_.insert(old.number).second) return;
  if (haveSameContents(old.array, current)) {
    values_.useConstant(old.number, current, holder);
  } else {
    values_.noteChangedConstant(old.number, constantName_);
  }
  if (old.array->storage == Storage::kArray) matchRows(old, current, holder.element());
}

// A row is the one in its old place, or else one with its contents, since rows may have moved.
void ConstantMatcher::matchRows(const Candidate& old, Array* current, const Holder& row) {
  std::unordered_map<Word, Array*> byContents;
  for (Int i = 0; i < countOf(current); i++)
    byContents.emplace(hashOfContents(rowAt(current, i)), rowAt(current, i));
  const std::vector<Word>& numbers = loading_.saved.arrays[old.number - 1].values;
  for (std::size_t i = 0; i < numbers.size(); i++) {
    const Candidate oldRow{numbers[i], rowAt(old.array, i)};
    Array* currentRow = rowAt(current, i);
    if (!haveSameContents(oldRow.array, currentRow)) {
      const auto moved = byContents.find(hashOfContents(oldRow.array));
      if (moved != byContents.end()) currentRow = moved->second;
    }
    matchArray(oldRow, currentRow, row);
  }
}

}  // namespace krkal
