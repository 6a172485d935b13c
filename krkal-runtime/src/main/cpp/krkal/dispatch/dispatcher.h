// The general path of a safe call, for names that are only known at run time. It matches arguments
// once for each call site, class and set of names, and keeps the outcome as a plan.
#ifndef KRKAL_DISPATCH_DISPATCHER_H_
#define KRKAL_DISPATCH_DISPATCHER_H_

#include <map>
#include <memory>
#include <vector>

#include "krkal/calls.h"

namespace krkal {

struct CallPlan;

// What an error in one body does to the call.
enum class Errors { kPropagate, kAbandonThatBodyOnly };

class Dispatcher {
 public:
  Dispatcher(World& w, const Program& program);
  ~Dispatcher();

  struct Request {
    const CallSite& call;
    Object* receiver;
    Object* sender;
    const Word* operands;
    Site site;
    Errors errors;
  };

  Word call(const Request& request);

  // Calls a method without arguments or result, on an object or on World::statics.
  void notify(Object* receiver, NameRef method, Object* sender, Site site, Errors errors);

 private:
  static constexpr std::size_t kRecentPlans = 1024;

  Word construct(const Request& request, NameRef className);
  Word refuse(const Request& request, NameRef selector);
  const CallPlan& planFor(const Request& request, const Class& type, NameRef method);
  const CallPlan& findOrMakePlan(const Request& request, const Class& type, NameRef method);

  World& w_;
  const Program& program_;
  std::map<std::vector<Word>, std::unique_ptr<CallPlan>> plans_;
  const CallPlan* recent_[kRecentPlans] = {};
};

}  // namespace krkal

#endif  // KRKAL_DISPATCH_DISPATCHER_H_
