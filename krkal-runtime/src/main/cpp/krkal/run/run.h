// Runs a game from a command line.
#ifndef KRKAL_RUN_RUN_H_
#define KRKAL_RUN_RUN_H_

#include <string>

namespace krkal {

// Prints why the game cannot do as it was asked, and gives the exit status for that.
int refuseRun(const std::string& problem);

// Gives the exit status. It leaves the process's signals as they are.
int runCommandLine(int argc, const char* const* argv);

// The same for a game that has the process to itself, and so answers for how that ends.
int runExecutable(int argc, const char* const* argv);

}  // namespace krkal

#endif  // KRKAL_RUN_RUN_H_
