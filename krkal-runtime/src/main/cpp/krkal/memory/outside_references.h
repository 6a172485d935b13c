// The objects and arrays that a host or an extern body may keep where the collector cannot look.
#ifndef KRKAL_MEMORY_OUTSIDE_REFERENCES_H_
#define KRKAL_MEMORY_OUTSIDE_REFERENCES_H_

#include <unordered_map>

#include "krkal/base.h"

namespace krkal {

class Marker;

class OutsideReferences {
 public:
  void hold(Storage storage, Word reference);

  // False if it is not held.
  bool release(Word reference);

  // Notes a value that the host is given. If it is a reference, it is safe until the loans end.
  void lend(Storage storage, Word value);
  void endLoans() { period_++; }

  // Marks what is held, and what is on loan.
  void reachAll(Marker& marker) const;

  // The host may keep a reference for as long as the program can reach it, and then until the next
  // turn. So after all else is marked, a collection inside a script also keeps what was lent
  // earlier; this tells whether that saved anything. Any other collection forgets it.
  bool keepEndedLoans(Marker& marker) const;
  void forgetUnmarked(const Marker& marker);

 private:
  struct Hold {
    Storage storage;
    std::size_t count;
  };

  struct Loan {
    Storage storage;
    std::uint64_t period;
  };

  std::unordered_map<Word, Hold> holds_;
  std::unordered_map<Word, Loan> loans_;
  std::uint64_t period_ = 0;
};

}  // namespace krkal

#endif  // KRKAL_MEMORY_OUTSIDE_REFERENCES_H_
