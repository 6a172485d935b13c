#include "krkal/names/name_table.h"

#include <algorithm>
#include <cstdio>

namespace krkal {
namespace {

bool isIdentifier(const std::string& text) {
  const bool hasOnlyLetters = std::all_of(text.begin(), text.end(), [](char c) {
    return c == '_' || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  });
  return hasOnlyLetters && !text.empty() && text[0] > '9' && text.find("__M_") == std::string::npos;
}

// Puts the digits in upper case, and tells whether the text is a version.
bool normaliseVersion(std::string& text) {
  for (char& c : text) c = c >= 'a' && c <= 'f' ? static_cast<char>(c - 'a' + 'A') : c;
  return isVersion(text);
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

bool isVersion(std::string_view text) {
  return std::equal(
      text.begin(), text.end(), kVersionForm.begin(), kVersionForm.end(), [](char c, char form) {
        return form == '_' ? c == '_' : (c >= '0' && c <= '9') || (c >= 'A' && c <= 'F');
      });
}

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
  order_.clear();
  forgetWhatIsNew();
}

NameRef NameTable::create(Int kind, NameRef under, const std::string& identifier,
                          std::string version) {
  const std::string prefix = under ? std::string(under->spelling) + "__M_" : "_KSId_";
  const std::string stem = prefix + identifier + "_";
  // The count alone can repeat, once a loaded world's made name has become a declared one.
  for (std::size_t number = madeNames_.size(); version.empty(); number++) {
    if (find(stem + freshVersion(number)) == nullptr) version = freshVersion(number);
  }
  if (!isIdentifier(identifier) || !normaliseVersion(version)) return nullptr;
  return make(kind, stem + version, under ? under->shortText + ("." + identifier) : identifier);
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
  if (parent && child && !wouldCloseCycle({parent, child})) addUnlessKnown({parent, child});
}

std::vector<std::size_t> NameTable::addDependencies(const std::vector<Dependency>& dependencies) {
  std::vector<std::size_t> refused;
  if (dependencies.empty()) return refused;
  const std::set<NameRef> suspects = namesFromCyclesUp(dependencies);
  for (std::size_t i = 0; i < dependencies.size(); i++) {
    const Dependency& each = dependencies[i];
    if (each.parent == nullptr || each.child == nullptr) continue;
    const bool isSuspect = suspects.count(each.child) > 0 || each.child->set == kEverythingSet;
    if (isSuspect && wouldCloseCycle(each)) {
      refused.push_back(i);
    } else {
      addUnlessKnown(each);
    }
  }
  return refused;
}

// Takes away the names that have nothing left below them, until there are none.
std::set<NameRef> NameTable::namesFromCyclesUp(const std::vector<Dependency>& dependencies) const {
  struct Links {
    std::vector<NameRef> parents;
    std::size_t childCount = 0;
  };
  std::unordered_map<NameRef, Links> graph;
  std::vector<Dependency> all = allDependencies();
  all.insert(all.end(), dependencies.begin(), dependencies.end());
  for (const Dependency& each : all) {
    if (each.parent == nullptr || each.child == nullptr) continue;
    graph[each.child].parents.push_back(each.parent);
    graph[each.parent].childCount++;
  }
  std::vector<NameRef> childless;
  for (const auto& [name, links] : graph) {
    if (links.childCount == 0) childless.push_back(name);
  }
  for (std::size_t i = 0; i < childless.size(); i++) {
    for (NameRef parent : graph[childless[i]].parents) {
      if (--graph[parent].childCount == 0) childless.push_back(parent);
    }
  }
  std::set<NameRef> left;
  for (const auto& [name, links] : graph) {
    if (links.childCount > 0) left.insert(name);
  }
  return left;
}

bool NameTable::wouldCloseCycle(const Dependency& dependency) const {
  const auto [parent, child] = dependency;
  return parent == child || (order_.hasChildren(child) && order_.isBelow(parent, child));
}

void NameTable::addUnlessKnown(const Dependency& dependency) {
  const auto [parent, child] = dependency;
  const List<NameRef>& declared = child->parents;
  const bool isDeclared = parent->set == kEverythingSet ||
                          std::find(declared.begin(), declared.end(), parent) != declared.end();
  if (isDeclared || parent == find("_KSID_Nothing") || !order_.add(parent, child)) return;
  madeDependencies_.push_back(dependency);
  newDependencyCount_++;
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

}  // namespace krkal
