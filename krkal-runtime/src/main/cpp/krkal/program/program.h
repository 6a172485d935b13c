// The program, after start-up has made its metadata from the compiler's tables.
#ifndef KRKAL_PROGRAM_PROGRAM_H_
#define KRKAL_PROGRAM_PROGRAM_H_

#include "krkal/tables.h"

namespace krkal {

struct Program : ProgramTable {
  const char* pathOf(std::uint32_t fileKey) const;

  List<NameRef> names;
  List<Body> bodies;     // as they are written; only a host calls the direct ones through these
  const Class* statics;  // its one object holds the static variables and answers static calls
};

// The first call fills in every Name and Class, while any other thread waits. Nothing changes them
// afterwards, and they are never freed, so that a host can still use a world while it exits.
const Program& theProgram();

}  // namespace krkal

#endif  // KRKAL_PROGRAM_PROGRAM_H_
