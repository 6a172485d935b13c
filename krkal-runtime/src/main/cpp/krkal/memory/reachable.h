// Lists and numbers the objects and arrays that a program can reach.
#ifndef KRKAL_MEMORY_REACHABLE_H_
#define KRKAL_MEMORY_REACHABLE_H_

#include <unordered_map>
#include <vector>

#include "krkal/world/engine.h"

namespace krkal {

class Reachable {
 public:
  // It does not follow the variables that have any of `skippedFlags`.
  Reachable(Engine& engine, std::uint8_t skippedFlags);

  // In the order of creation, after the one that holds the static variables.
  const std::vector<Object*>& objects() const { return objects_; }
  const std::vector<Array*>& arrays() const { return arrays_; }

  // The place of an object or array in its list, from 1; 0 for null.
  Word numberOf(Word reference) const { return reference == 0 ? 0 : numbers_.at(reference); }

 private:
  void reach(Storage storage, Word value);

  std::vector<Object*> objects_;
  std::vector<Array*> arrays_;
  std::unordered_map<Word, Word> numbers_;
};

}  // namespace krkal

#endif  // KRKAL_MEMORY_REACHABLE_H_
