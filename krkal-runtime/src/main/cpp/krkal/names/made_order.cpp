#include "krkal/names/made_order.h"

#include <algorithm>

#include "krkal/world/engine.h"

namespace krkal {

bool MadeOrder::add(NameRef parent, NameRef child) {
  if (recent_.empty()) enterDeclaredNames();
  if (!dependencies_.emplace(box(parent), box(child)).second) return false;
  nodeOf(parent).isMadeParent = true;
  nodeOf(child).isMadeChild = true;
  nodeOf(child).parents.push_back(&nodeOf(parent));
  if (child->set != kNotASet)
    madeChildSets_[child->set / kSetsPerWord] |= Word{1} << child->set % kSetsPerWord;
  closeGatesAbove(parent);
  return true;
}

void MadeOrder::clear() {
  nodes_.clear();
  dependencies_.clear();
  recent_.clear();
  std::fill(std::begin(w_.setGates), std::end(w_.setGates), 0);
}

void MadeOrder::enterDeclaredNames() {
  Int lastSet = kEverythingSet;
  for (NameRef name : program_.names) {
    Node& node = nodeOf(name);
    for (NameRef parent : name->parents) node.parents.push_back(&nodeOf(parent));
    lastSet = std::max(lastSet, name->set);
  }
  madeChildSets_.assign(lastSet / kSetsPerWord + 1, 0);
  recent_.resize(kRecentTests);
}

MadeOrder::Node& MadeOrder::nodeOf(NameRef name) {
  Node& node = nodes_[name];
  node.name = name;
  return node;
}

// Whatever is above `parent` by a made dependency had its gate closed when that one was added.
void MadeOrder::closeGatesAbove(NameRef parent) {
  Word sets = parent->firstSets & ~(Word{1} << kEverythingSet);
  for (std::size_t i = 1; i < madeChildSets_.size(); i++) sets |= parent->moreSets[i - 1];
  sets |= Word{1} << gateOf(parent->set);
  for (std::size_t gate = 0; gate < kSetGates; gate++) {
    if (sets >> gate & 1) w_.setGates[gate] = kClosedGate;
  }
}

bool MadeOrder::isBelow(NameRef lower, NameRef upper) const {
  if (recent_.empty()) return isDeclaredBelow(lower, upper);
  Test& test = recent_[(box(lower) + 31 * box(upper)) / sizeof(Name) % kRecentTests];
  if (test.lower != lower || test.upper != upper || test.dependencyCount != dependencies_.size())
    test = {lower, upper, dependencies_.size(), search(lower, upper)};
  return test.result;
}

bool MadeOrder::isAtOrBelowMadeChild(const Node& node) const {
  Word shared = node.name->firstSets & madeChildSets_[0];
  for (std::size_t i = 1; i < madeChildSets_.size(); i++)
    shared |= node.name->moreSets[i - 1] & madeChildSets_[i];
  return node.isMadeChild || shared != 0;
}

bool MadeOrder::search(NameRef lower, NameRef upper) const {
  if (isDeclaredBelow(lower, upper)) return true;
  const auto start = nodes_.find(lower);
  if (start == nodes_.end()) return false;
  const Word thisSearch = ++searches_;
  const Node* pending = &start->second;
  pending->nextToSearch = nullptr;
  while (pending != nullptr) {
    const Node& node = *pending;
    pending = node.nextToSearch;
    if (!isAtOrBelowMadeChild(node)) continue;
    for (const Node* parent : node.parents) {
      if (parent->lastSearch == thisSearch) continue;
      if (isDeclaredAtOrBelow(parent->name, upper)) return true;
      parent->lastSearch = thisSearch;
      parent->nextToSearch = pending;
      pending = parent;
    }
  }
  return false;
}

bool MadeOrder::hasChildren(NameRef name) const {
  const auto found = nodes_.find(name);
  return name->set != kNotASet || (found != nodes_.end() && found->second.isMadeParent);
}

std::vector<NameRef> MadeOrder::parentsOf(NameRef name) const {
  const auto found = nodes_.find(name);
  if (found == nodes_.end()) return {name->parents.begin(), name->parents.end()};
  std::vector<NameRef> parents;
  for (const Node* parent : found->second.parents) parents.push_back(parent->name);
  return parents;
}

bool isBelowInGrownSet(const World& w, NameRef lower, NameRef upper) noexcept {
  return static_cast<const Engine&>(w).names.order().isBelow(lower, upper);
}

}  // namespace krkal
