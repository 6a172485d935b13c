#include "krkal/internal/name_table.h"

#include <algorithm>
#include <cstdio>
#include <set>

#include "krkal/internal/engine.h"

namespace krkal {
namespace {

constexpr std::string_view kVersionForm = "0000_0000_0000_0000";
constexpr Int kFirstKindWithoutType = 6;  // @NameType.Void
constexpr Int kEverythingSet = 0;

bool isIdentifier(const std::string& text) {
  const bool hasOnlyLetters = std::all_of(text.begin(), text.end(), [](char c) {
    return c == '_' || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  });
  return hasOnlyLetters && !text.empty() && text[0] > '9' && text.find("__M_") == std::string::npos;
}

// Puts the digits in upper case, and tells whether the text is a version.
bool normaliseVersion(std::string& text) {
  for (char& c : text) c = c >= 'a' && c <= 'f' ? static_cast<char>(c - 'a' + 'A') : c;
  return std::equal(
      text.begin(), text.end(), kVersionForm.begin(), kVersionForm.end(), [](char c, char form) {
        return form == '_' ? c == '_' : (c >= '0' && c <= '9') || (c >= 'A' && c <= 'F');
      });
}

// Counted and not random, so that a run can be repeated and the program's dice stay untouched.
std::string freshVersion(std::size_t number) {
  char text[2 * kVersionForm.size()];
  std::snprintf(text, sizeof text, "FFFF_FFFF_%04X_%04X",
                static_cast<unsigned>(number >> 16 & 0xFFFF),
                static_cast<unsigned>(number & 0xFFFF));
  return text;
}

}  // namespace

NameRef NameTable::find(std::string_view spelling) {
  if (bySpelling_.empty()) {
    for (NameRef name : program_.names) bySpelling_.emplace(name->spelling, name);
  }
  const auto found = bySpelling_.find(spelling);
  return found == bySpelling_.end() ? nullptr : found->second;
}

NameRef NameTable::findAsWritten(std::string_view text) {
  if (text.empty() || (text[0] != '$' && text[0] != '@')) return find(text);
  NameRef found = nullptr;
  for (NameRef name : allNames()) {
    if (name->shortText != text.substr(1) || isSystemName(name) != (text[0] == '@')) continue;
    if (found) return nullptr;
    found = name;
  }
  return found;
}

void NameTable::keepAsNew(std::uint64_t names, std::uint64_t dependencies) {
  if (names < newNameCount_) newNameCount_ = static_cast<std::size_t>(names);
  if (dependencies < newDependencyCount_)
    newDependencyCount_ = static_cast<std::size_t>(dependencies);
}

void NameTable::forgetWhatWasMade() {
  forgottenNames_.splice(forgottenNames_.end(), madeNames_);
  bySpelling_.clear();
  madeDependencies_.clear();
  madeParents_.clear();
  forgetWhatIsNew();
  w_.hasNewDependencies = false;
}

NameRef NameTable::create(Int kind, NameRef under, const std::string& identifier,
                          std::string version) {
  if (version.empty()) version = freshVersion(madeNames_.size());
  if (!isIdentifier(identifier) || !normaliseVersion(version)) return nullptr;
  const std::string prefix = under ? std::string(under->spelling) + "__M_" : "_KSId_";
  return make(kind, prefix + identifier + "_" + version,
              under ? under->shortText + ("." + identifier) : identifier);
}

NameRef NameTable::make(Int kind, const std::string& spelling, const std::string& shortText) {
  if (NameRef known = find(spelling)) return known->kind == kind ? known : nullptr;
  if (kind < kFirstKindWithoutType || kind == kClassKind || kind > UINT16_MAX) return nullptr;

  // It is below @Everything alone, as the set of static variables is, so it can share those bits.
  MadeName& made = madeNames_.emplace_back(MadeName{spelling, shortText, *program_.statics});
  made.name.spelling = made.spelling.c_str();
  made.name.shortText = made.shortText.c_str();
  made.name.kind = static_cast<std::uint16_t>(kind);
  bySpelling_.emplace(made.spelling, &made.name);
  newNameCount_++;
  return &made.name;
}

void NameTable::addDependency(NameRef parent, NameRef child) {
  if (parent == nullptr || child == nullptr || parent == child) return;
  const std::vector<NameRef> parents = parentsOf(child);
  const bool isKnown = parent->set == kEverythingSet ||
                       std::find(parents.begin(), parents.end(), parent) != parents.end();
  if (isKnown || isBelow(parent, child) || parent == find("_KSID_Nothing")) return;
  madeDependencies_.push_back({parent, child});
  madeParents_.emplace(child, parent);
  newDependencyCount_++;
  w_.hasNewDependencies = true;
}

bool NameTable::isBelow(NameRef lower, NameRef upper) const {
  std::set<NameRef> seen;
  std::vector<NameRef> pending{lower};
  while (!pending.empty()) {
    const NameRef name = pending.back();
    pending.pop_back();
    if (isDeclaredBelow(name, upper)) return true;
    for (NameRef parent : parentsOf(name)) {
      if (parent == upper) return true;
      if (seen.insert(parent).second) pending.push_back(parent);
    }
  }
  return false;
}

std::vector<NameRef> NameTable::parentsOf(NameRef name) const {
  std::vector<NameRef> parents(name->parents.begin(), name->parents.end());
  const auto [first, last] = madeParents_.equal_range(name);
  for (auto entry = first; entry != last; ++entry) parents.push_back(entry->second);
  return parents;
}

std::vector<NameRef> NameTable::allNames() const {
  std::vector<NameRef> names(program_.names.begin(), program_.names.end());
  for (const MadeName& made : madeNames_) names.push_back(&made.name);
  return names;
}

std::vector<NameTable::Dependency> NameTable::allDependencies() const {
  std::vector<Dependency> dependencies;
  for (NameRef child : program_.names) {
    for (NameRef parent : child->parents) dependencies.push_back({parent, child});
  }
  dependencies.insert(dependencies.end(), madeDependencies_.begin(), madeDependencies_.end());
  return dependencies;
}

bool isBelowThroughNewDependency(const World& w, NameRef lower, NameRef upper) {
  return static_cast<const Engine&>(w).names.isBelow(lower, upper);
}

}  // namespace krkal
