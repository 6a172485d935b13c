// The call sites that are made at run time: for the host's calls, and for loaded messages.
#ifndef KRKAL_DISPATCH_CALL_SITES_H_
#define KRKAL_DISPATCH_CALL_SITES_H_

#include <map>
#include <vector>

#include "krkal/metadata.h"

namespace krkal {

class CallSites {
 public:
  // A site whose first operand is the selector, followed by the value of each argument, or by its
  // name and value if its name is null. Equal ones are made once, and last as long as the world.
  const CallSite& get(Target target, std::vector<Argument> arguments, const TypeInfo& result,
                      Site site);

 private:
  struct Entry {
    std::vector<Argument> arguments;
    CallSite call;
  };

  std::map<std::vector<Word>, Entry> entries_;
};

}  // namespace krkal

#endif  // KRKAL_DISPATCH_CALL_SITES_H_
