// Start-up's work on classes: from each one's own items to all that its objects hold.
#ifndef KRKAL_PROGRAM_CLASSES_H_
#define KRKAL_PROGRAM_CLASSES_H_

#include <vector>

#include "krkal/program/program.h"

namespace krkal {

// `downwards` has every name after its parents, and all have their sets.
void fillClasses(const Program& program, const std::vector<NameRef>& downwards);

}  // namespace krkal

#endif  // KRKAL_PROGRAM_CLASSES_H_
