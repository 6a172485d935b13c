// The names and dependencies of one world: the program's own, and those that the run has made.
#ifndef KRKAL_NAMES_NAME_TABLE_H_
#define KRKAL_NAMES_NAME_TABLE_H_

#include <list>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "krkal/names/made_order.h"

namespace krkal {

inline constexpr std::string_view kVersionForm = "0000_0000_0000_0000";

// Whether the text has that form, with its hex digits in upper case.
bool isVersion(std::string_view text);

inline bool isSystemName(NameRef name) {
  return std::string_view(name->spelling).rfind("_KSID_", 0) == 0;
}

// The name as source would write it, with its sign.
inline std::string asWritten(NameRef name) {
  return (isSystemName(name) ? "@" : "$") + std::string(name->shortText);
}

class NameTable {
 public:
  struct Dependency {
    NameRef parent;
    NameRef child;
  };

  NameTable(World& w, const Program& program) : program_(program), order_(w, program) {}

  // The name with this _KSId_ spelling, or null.
  NameRef find(std::string_view spelling);

  // The same, or the only one that source would write so, with its sign.
  NameRef findAsWritten(std::string_view text);

  // Null if the text is not valid, the kind needs code, or the name exists with another kind.
  NameRef create(Int kind, NameRef under, const std::string& identifier, std::string version);

  // The same for a whole spelling, which is not checked.
  NameRef make(Int kind, const std::string& spelling, const std::string& shortText);

  // Does nothing if either is null, if it already holds or if it would close a cycle.
  void addDependency(NameRef parent, NameRef child);

  // The same for many, in linear time. Gives the indexes of those that would close a cycle.
  std::vector<std::size_t> addDependencies(const std::vector<Dependency>& dependencies);

  const MadeOrder& order() const { return order_; }
  std::vector<NameRef> parentsOf(NameRef name) const { return order_.parentsOf(name); }

  // The program's own come first, then the others in the order in which they were made.
  std::vector<NameRef> allNames() const;
  std::vector<Dependency> allDependencies() const;
  const std::vector<Dependency>& madeDependencies() const { return madeDependencies_; }

  // How many at the end of each of those lists count as new.
  std::size_t newNameCount() const { return newNameCount_; }
  std::size_t newDependencyCount() const { return newDependencyCount_; }
  void forgetWhatIsNew() { keepAsNew(0, 0); }
  void keepAsNew(std::uint64_t names, std::uint64_t dependencies);

  // Goes back to the program's own. The forgotten names stay valid, since a host may have them.
  void forgetWhatWasMade();

 private:
  struct MadeName {
    std::string spelling;
    std::string shortText;
    Name name;
  };

  bool wouldCloseCycle(const Dependency& dependency) const;
  void addUnlessKnown(const Dependency& dependency);

  // The names that would lie on a cycle or above one, if all of `dependencies` were added.
  std::set<NameRef> namesFromCyclesUp(const std::vector<Dependency>& dependencies) const;

  const Program& program_;
  MadeOrder order_;
  std::map<std::string_view, NameRef> bySpelling_;
  std::list<MadeName> madeNames_;
  std::list<MadeName> forgottenNames_;
  std::vector<Dependency> madeDependencies_;
  std::size_t newNameCount_ = 0;
  std::size_t newDependencyCount_ = 0;
};

}  // namespace krkal

#endif  // KRKAL_NAMES_NAME_TABLE_H_
