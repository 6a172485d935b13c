#include "krkal/platform/platform.h"
#include "check.h"
#include "krkal/calls.h"
#include "krkal/platform/command_line.h"
#include "krkal/platform/thread_stack.h"

namespace krkal::test::platform_test {

constexpr std::size_t kKiB = 1024;
constexpr std::uintptr_t kLow = 0x1000'0000;

std::string split(std::string_view line) {
  std::string shown;
  for (const std::string& word : splitWindowsCommandLine(line)) shown += '<' + word + '>';
  return shown;
}

std::size_t budgetWithRoom(std::size_t wanted, std::size_t room) {
  return stackBudget(wanted, kLow + room, {kLow, kLow + room + kKiB});
}

TEST(aWindowsCommandLineIsSplitAsItsCLibraryDoes) {
  CHECK_EQUAL(split("g  a\tb "), "<g><a><b>");
  CHECK_EQUAL(split(R"("C:\my games\" "a b" "" c"d e"f)"), R"(<C:\my games\><a b><><cd ef>)");
  CHECK_EQUAL(split(R"(g a\\b c\"d "e\\" f\\\"g)"), R"(<g><a\\b><c"d><e\><f\"g>)");
  CHECK_EQUAL(split(R"(g "a""b c" "open )"), R"(<g><a"b c><open >)");
}

TEST(theDefaultBudgetLeavesAReserveOnASmallThread) {
  CHECK_EQUAL(budgetWithRoom(0, 8192 * kKiB), 512 * kKiB);
  CHECK_EQUAL(budgetWithRoom(0, 1000 * kKiB), 512 * kKiB);
  CHECK_EQUAL(budgetWithRoom(0, 500 * kKiB), 372 * kKiB);
  CHECK_EQUAL(budgetWithRoom(0, 100 * kKiB), 50 * kKiB);
}

TEST(aHostsOwnBudgetHoldsIfTheThreadHasIt) {
  CHECK_EQUAL(budgetWithRoom(990 * kKiB, 1000 * kKiB), 990 * kKiB);
  CHECK_EQUAL(budgetWithRoom(4096 * kKiB, 1000 * kKiB), 872 * kKiB);
}

TEST(onAnUnknownStackTheHostsWordCounts) {
  CHECK_EQUAL(stackBudget(0, kLow, {}), 512 * kKiB);
  CHECK_EQUAL(stackBudget(4096 * kKiB, kLow / 2, {kLow, 2 * kLow}), 4096 * kKiB);
}

TEST(theSystemTellsWhereAThreadsStackIs) {
  bool isInside = false;
  const auto look = [](void* answer) {
    const StackBounds bounds = boundsOfThisThread();
    *static_cast<bool*>(answer) = bounds.low < stackPosition() && stackPosition() < bounds.high;
  };
  CHECK(runOnStack(512 * kKiB, look, &isInside));
  CHECK(isInside);
}

}  // namespace krkal::test::platform_test
