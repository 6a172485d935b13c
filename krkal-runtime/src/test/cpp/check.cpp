// Runs every test, or those of the one file that the argument names, as in `heap_test`.
#include "check.h"

#include <cstdio>
#include <cstdlib>
#include <vector>

namespace krkal::test {
namespace {

struct Test {
  std::string suite;
  const char* name;
  void (*run)();
};

std::vector<Test>& allTests() {
  static std::vector<Test> tests;
  return tests;
}

bool passes(const Test& test) {
  try {
    test.run();
    return true;
  } catch (const Failure& failure) {
    std::printf("%s:%d: %s: %s\n", failure.file, failure.line, test.name, failure.message.c_str());
  } catch (...) {
    std::printf("%s: %s threw an exception\n", test.suite.c_str(), test.name);
  }
  return false;
}

}  // namespace

Registration::Registration(const char* file, const char* name, void (*run)()) {
  const std::string path = file;
  const std::size_t start = path.find_last_of("/\\") + 1;
  allTests().push_back({path.substr(start, path.rfind('.') - start), name, run});
}

}  // namespace krkal::test

int main(int argc, char** argv) {
  int passed = 0;
  int failed = 0;
  for (const krkal::test::Test& test : krkal::test::allTests()) {
    if (argc < 2 || test.suite == argv[1]) (krkal::test::passes(test) ? passed : failed)++;
  }
  std::printf("%d passed, %d failed\n", passed, failed);
  return passed > 0 && failed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
