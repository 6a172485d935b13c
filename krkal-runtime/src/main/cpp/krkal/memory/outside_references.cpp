#include "krkal/memory/outside_references.h"

#include "krkal/memory/marker.h"

namespace krkal {

void OutsideReferences::hold(Storage storage, Word reference) {
  Hold& hold = holds_[reference];
  hold = {storage, hold.count + 1};
}

bool OutsideReferences::release(Word reference) {
  const auto hold = holds_.find(reference);
  if (hold == holds_.end()) return false;
  if (--hold->second.count == 0) holds_.erase(hold);
  return true;
}

void OutsideReferences::lend(Storage storage, Word value) {
  const bool isReference = storage == Storage::kObject || storage == Storage::kArray;
  if (isReference && value != 0) loans_[value] = {storage, period_};
}

void OutsideReferences::reachAll(Marker& marker) const {
  for (const auto& [reference, hold] : holds_) marker.reach(hold.storage, reference);
  for (const auto& [reference, loan] : loans_) {
    if (loan.period == period_) marker.reach(loan.storage, reference);
  }
}

bool OutsideReferences::keepEndedLoans(Marker& marker) const {
  bool hasSavedAny = false;
  for (const auto& [reference, loan] : loans_) {
    hasSavedAny |= !marker.isMarked(loan.storage, reference);
    marker.reach(loan.storage, reference);
  }
  marker.markAllReached();
  return hasSavedAny;
}

void OutsideReferences::forgetUnmarked(const Marker& marker) {
  for (auto loan = loans_.begin(); loan != loans_.end();) {
    const bool isReached = marker.isMarked(loan->second.storage, loan->first);
    loan = isReached ? std::next(loan) : loans_.erase(loan);
  }
}

}  // namespace krkal
