#include "krkal/program/inheritance.h"

#include <algorithm>
#include <set>

#include "krkal/names.h"

namespace krkal {
namespace {

bool isInChain(const std::vector<Item>& items) {
  for (std::size_t i = 1; i < items.size(); i++) {
    if (!isDeclaredAtOrBelow(items[i].owner, items[i - 1].owner)) return false;
  }
  return true;
}

// `items` have ancestors first, so only an earlier one can hold up a later one.
std::vector<Item> mergeBranches(const std::vector<Item>& items) {
  constexpr int kTaken = -1;
  std::vector<int> waitsFor(items.size());
  auto countForHeirs = [&](std::size_t ancestor, int change) {
    for (std::size_t i = ancestor + 1; i < items.size(); i++) {
      if (isDeclaredBelow(items[i].owner, items[ancestor].owner)) waitsFor[i] += change;
    }
  };
  for (std::size_t i = 0; i < items.size(); i++) countForHeirs(i, 1);
  std::vector<Item> sorted;
  while (sorted.size() < items.size()) {
    std::size_t next = items.size();
    for (std::size_t i = 0; i < items.size(); i++) {
      if (waitsFor[i] == 0 && (next == items.size() || items[i].order < items[next].order))
        next = i;
    }
    waitsFor[next] = kTaken;
    countForHeirs(next, -1);
    sorted.push_back(items[next]);
  }
  return sorted;
}

// The bodies of `method` and of all more general names, in the class and in its ancestors.
std::vector<Item> candidatesFor(const Class& type, NameRef method) {
  std::vector<Item> found;
  std::vector<NameRef> reached{&type};
  std::set<NameRef> known;
  for (std::size_t i = 0; i < reached.size(); i++) {
    const Class& owner = static_cast<const Class&>(*reached[i]);
    for (const Item& item : owner.ownBodies) {
      if (isDeclaredAtOrBelow(method, item.body->method)) found.push_back(item);
    }
    for (NameRef base : owner.bases) {
      if (known.insert(base).second) reached.push_back(base);
    }
  }
  return found;
}

bool isAmong(const std::vector<NameRef>& names, NameRef name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

}  // namespace

std::vector<NameRef> lowestOf(const std::vector<NameRef>& names) {
  std::vector<NameRef> lowest;
  for (NameRef name : names) {
    auto isLower = [&](NameRef other) { return isDeclaredBelow(other, name); };
    if (std::none_of(names.begin(), names.end(), isLower)) lowest.push_back(name);
  }
  return lowest;
}

void sortForRunning(std::vector<Item>& items) {
  auto comesFirst = [](const Item& a, const Item& b) {
    return a.owner != b.owner ? a.owner->rank < b.owner->rank : a.order < b.order;
  };
  if (!std::is_sorted(items.begin(), items.end(), comesFirst))
    std::sort(items.begin(), items.end(), comesFirst);
  if (!isInChain(items)) items = mergeBranches(items);
}

std::vector<Item> bodiesFor(const Class& type, NameRef method) {
  const std::vector<Item> candidates = candidatesFor(type, method);
  std::vector<NameRef> names;
  std::vector<Item> overrides;
  for (const Item& item : candidates) {
    if (!isAmong(names, item.body->method)) names.push_back(item.body->method);
    if (item.body->isOverride) overrides.push_back(item);
  }
  const std::vector<NameRef> nearest = lowestOf(names);
  std::vector<Item> bodies;
  for (const Item& item : candidates) {
    auto hides = [&](const Item& other) {
      return other.body->method == item.body->method && isDeclaredBelow(other.owner, item.owner);
    };
    if (isAmong(nearest, item.body->method) &&
        std::none_of(overrides.begin(), overrides.end(), hides)) {
      bodies.push_back(item);
    }
  }
  sortForRunning(bodies);
  return bodies;
}

}  // namespace krkal
