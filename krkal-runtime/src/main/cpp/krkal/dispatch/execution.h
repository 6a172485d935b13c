// Running the bodies of a call by its plan.
#ifndef KRKAL_DISPATCH_EXECUTION_H_
#define KRKAL_DISPATCH_EXECUTION_H_

#include "krkal/dispatch/call_plan.h"
#include "krkal/dispatch/dispatcher.h"

namespace krkal {

// Makes a call by any plan.
Word execute(World& w, const Dispatcher::Request& request, const CallPlan& plan, Object* self);

}  // namespace krkal

#endif  // KRKAL_DISPATCH_EXECUTION_H_
