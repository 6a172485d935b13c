// What the dependencies that a run has made or loaded add to the declared order of names.
#ifndef KRKAL_NAMES_MADE_ORDER_H_
#define KRKAL_NAMES_MADE_ORDER_H_

#include <set>
#include <unordered_map>
#include <vector>

#include "krkal/names.h"
#include "krkal/program/program.h"

namespace krkal {

class MadeOrder {
 public:
  MadeOrder(World& w, const Program& program) : w_(w), program_(program) {}

  // Does nothing, and gives false, if it is there already. It must not close a cycle.
  bool add(NameRef parent, NameRef child);
  void clear();

  // By declared and made dependencies together. It allocates nothing, and so never throws.
  bool isBelow(NameRef lower, NameRef upper) const;

  bool hasChildren(NameRef name) const;
  std::vector<NameRef> parentsOf(NameRef name) const;

 private:
  static constexpr std::size_t kRecentTests = 1024;

  struct Node {
    NameRef name = nullptr;
    std::vector<const Node*> parents;  // the declared ones first
    bool isMadeParent = false;
    bool isMadeChild = false;
    mutable Word lastSearch = 0;
    mutable const Node* nextToSearch = nullptr;
  };

  struct Test {
    NameRef lower, upper;
    std::size_t dependencyCount;  // a new dependency outdates the result
    bool result;
  };

  void enterDeclaredNames();
  Node& nodeOf(NameRef name);
  void closeGatesAbove(NameRef parent);
  bool isAtOrBelowMadeChild(const Node& node) const;
  bool search(NameRef lower, NameRef upper) const;

  World& w_;
  const Program& program_;
  std::unordered_map<NameRef, Node> nodes_;
  std::set<std::pair<Word, Word>> dependencies_;
  std::vector<Word> madeChildSets_;  // one bit for each set that is the child of a made dependency
  mutable std::vector<Test> recent_;
  mutable Word searches_ = 0;
};

}  // namespace krkal

#endif  // KRKAL_NAMES_MADE_ORDER_H_
