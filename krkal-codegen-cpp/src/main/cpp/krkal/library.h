// What the extern bodies of the standard library call. The .kc files document each function.
#ifndef KRKAL_LIBRARY_H_
#define KRKAL_LIBRARY_H_

#include "krkal/extern.h"

namespace krkal::library {

using Call = const ExternCall&;

// System.Root
Object* getDataObject(Call call, NameRef name);
Int attachName(Call call, Object* object, NameRef name);
NameRef createName(Call call, Int kind, NameRef under, const Array* identifier,
                   const Array* version);
void createDependency(Call call, NameRef parent, NameRef child);
void forgetNewEntities(Call call);
Array* defaultDataFile(Call call);
Int saveData(Call call, const Array* file, Int flags, const Array* names, const Array* dependencies,
             const Array* dataObjects);

// System.Basic and SampleSystem
void printLine(Call call, const Array* line);
void reportOutsideMap(Call call, Int x, Int y, Int width, Int height);

}  // namespace krkal::library

#endif  // KRKAL_LIBRARY_H_
