// Runs one test in place of @Main, for `krkalc test`.
#ifndef KRKAL_RUN_RUN_TEST_H_
#define KRKAL_RUN_RUN_TEST_H_

#include <string>

#include "krkal/run/run_options.h"

namespace krkal {

// Runs the test that the options name in a world that has not started. Gives why that cannot be
// done, or nothing; whether the test has failed shows in the world's count of errors.
std::string runTest(Engine& engine, const RunOptions& options);

}  // namespace krkal

#endif  // KRKAL_RUN_RUN_TEST_H_
