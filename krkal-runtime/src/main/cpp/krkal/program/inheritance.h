// The rules by which a class gets the items of its ancestors. They are the compiler's, which
// applies them to the calls that it resolves itself.
#ifndef KRKAL_PROGRAM_INHERITANCE_H_
#define KRKAL_PROGRAM_INHERITANCE_H_

#include <vector>

#include "krkal/metadata.h"

namespace krkal {

// Those of `names` that have none of the others below them.
std::vector<NameRef> lowestOf(const std::vector<NameRef>& names);

// Repeatedly takes the first item written that no remaining item's class is an ancestor of.
void sortForRunning(std::vector<Item>& items);

// What calling `method` runs on an object of this class, in order: the bodies of that name or else
// of the nearest more general ones, without those that an override hides.
std::vector<Item> bodiesFor(const Class& type, NameRef method);

}  // namespace krkal

#endif  // KRKAL_PROGRAM_INHERITANCE_H_
