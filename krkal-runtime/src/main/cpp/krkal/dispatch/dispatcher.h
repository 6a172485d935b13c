// The general path of a safe call, for those that have no generated function. It matches arguments
// once for each call site, class and set of names, and keeps the outcome as a plan.
#ifndef KRKAL_DISPATCH_DISPATCHER_H_
#define KRKAL_DISPATCH_DISPATCHER_H_

#include <memory>
#include <vector>

#include "krkal/calls.h"
#include "krkal/program/program.h"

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
  static constexpr std::size_t kFirstSlots = 1024;
  static constexpr std::size_t kSlotsPerPlan = 8;

  struct Kept {
    std::size_t hash;
    std::unique_ptr<CallPlan> plan;
  };

  Word construct(const Request& request, NameRef className);
  Word refuse(const Request& request, NameRef selector);
  const CallPlan& planFor(const CallSite& call, const Class& type, NameRef method,
                          const Word* operands);
  const CallPlan& makePlan(const CallSite& call, const Class& type, NameRef method,
                           const Word* operands);
  void makeSlots(std::size_t count);
  void takeSlot(const Kept& kept);

  World& w_;
  const Program& program_;
  std::vector<Kept> plans_;
  std::vector<const PlanHead*> slots_;  // a hash table of them
};

}  // namespace krkal

#endif  // KRKAL_DISPATCH_DISPATCHER_H_
