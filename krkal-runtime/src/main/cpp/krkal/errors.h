// Run-time errors. Each is reported at once, at its source line.
#ifndef KRKAL_ERRORS_H_
#define KRKAL_ERRORS_H_

#include "krkal/base.h"

namespace krkal {

// Unwinds to the message body or @Main body that is being run.
struct Abandoned {};

// Unwinds out of the world, whose run is over.
struct RunEnded {};

// Follows the report of each error, and does nothing. It is there for a breakpoint.
void afterError();

// These abandon the running body.
[[noreturn]] KRKAL_COLD void failNullAccess(World& w, Site site);
[[noreturn]] KRKAL_COLD void failIndex(World& w, Int index, std::size_t count, Site site);
[[noreturn]] KRKAL_COLD void failNegativeCount(World& w, Int count, Site site);
[[noreturn]] KRKAL_COLD void failEmptyArray(World& w, Site site);
[[noreturn]] KRKAL_COLD void failLockedArray(World& w, Site site);
[[noreturn]] KRKAL_COLD void failDivisionByZero(World& w, Site site);

// These end the run.
[[noreturn]] KRKAL_COLD void failStackOverflow(World& w, Site site);
[[noreturn]] KRKAL_COLD void failOutOfMemory(World& w, Site site);
[[noreturn]] KRKAL_COLD void failEndlessTurn(World& w, std::uint64_t limit, Site site);

// After these the call goes on. A result is that of the method or ret parameter `source`.
KRKAL_COLD void reportNullReceiver(World& w, NameRef method, Site site);
KRKAL_COLD void reportNotAMethod(World& w, NameRef name, Site site);
KRKAL_COLD void reportNotAClass(World& w, NameRef name, Site site);
KRKAL_COLD void reportBadArgument(World& w, NameRef parameter, Site site);
KRKAL_COLD void reportDuplicateArgument(World& w, NameRef parameter, Site site);
KRKAL_COLD void reportBadResult(World& w, NameRef source, Site site);
KRKAL_COLD void reportNoResult(World& w, NameRef source, Site site);
KRKAL_COLD void reportManyResults(World& w, NameRef source, Site site);

}  // namespace krkal

#endif  // KRKAL_ERRORS_H_
