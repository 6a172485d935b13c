// Who would take a waiting message and its arguments, if it were delivered now.
#ifndef KRKAL_SAVES_SAVE_ADDRESSEES_H_
#define KRKAL_SAVES_SAVE_ADDRESSEES_H_

#include <array>
#include <map>
#include <vector>

#include "krkal/metadata.h"
#include "krkal/program/program.h"

namespace krkal {

struct Address {
  Target target;
  Object* receiver;
  NameRef selector;
};

// The types of the parameters that one argument goes to, one for each body that takes it.
struct Takers {
  bool accept(const TypeInfo& argument) const;

  // The enum that the argument's numbers stand for: a parameter's, or else its own; or null.
  NameRef enumerationOf(const TypeInfo& argument) const;

  std::vector<TypeInfo> types;
};

class Addressees {
 public:
  explicit Addressees(const Program& program) : program_(program) {}

  // Whether the message would run a body, kill or create.
  bool answer(const Address& address) { return receptionOf(address, nullptr).isAnswered; }

  const Takers& takersOf(const Address& address, NameRef argument) {
    return receptionOf(address, argument).takers;
  }

 private:
  struct Reception {
    bool isAnswered = false;
    Takers takers;
  };

  const Reception& receptionOf(const Address& address, NameRef argument);
  const Class* classAt(const Address& address) const;

  const Program& program_;
  std::map<std::array<Word, 4>, Reception> receptions_;
};

}  // namespace krkal

#endif  // KRKAL_SAVES_SAVE_ADDRESSEES_H_
