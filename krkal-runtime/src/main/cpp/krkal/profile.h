// What a --profile build adds to each routine.
#ifndef KRKAL_PROFILE_H_
#define KRKAL_PROFILE_H_

#include "krkal/base.h"

namespace krkal {

struct MethodTimes;

// One run of a routine, from its start to its end. The address of `label` tells routines apart.
class Profiled {
 public:
  Profiled(World& w, const char* label);
  Profiled(const Profiled&) = delete;
  Profiled& operator=(const Profiled&) = delete;
  ~Profiled();

 private:
  World& w_;
  MethodTimes* caller_;
};

}  // namespace krkal

#endif  // KRKAL_PROFILE_H_
