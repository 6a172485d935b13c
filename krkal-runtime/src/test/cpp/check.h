// The little that the runtime's unit tests need of a framework, so that they need none installed.
#ifndef KRKAL_TEST_CHECK_H_
#define KRKAL_TEST_CHECK_H_

#include <sstream>
#include <string>

namespace krkal::test {

// Constructing one adds a test to those that main runs.
struct Registration {
  Registration(const char* file, const char* name, void (*run)());
};

// Ends the test that is running.
struct Failure {
  const char* file;
  int line;
  std::string message;
};

template <typename Actual, typename Expected>
void checkEqual(const Actual& actual, const Expected& expected, const char* text, const char* file,
                int line) {
  if (actual == expected) return;
  std::ostringstream message;
  message << text << " is " << actual << ", not " << expected;
  throw Failure{file, line, message.str()};
}

template <typename Exception, typename Code>
bool throws(Code code) {
  try {
    code();
    return false;
  } catch (const Exception&) {
    return true;
  }
}

}  // namespace krkal::test

#define TEST(name)                                                             \
  void name();                                                                 \
  const ::krkal::test::Registration name##Registration(__FILE__, #name, name); \
  void name()

#define CHECK(condition) \
  ((condition) ? void() : throw ::krkal::test::Failure{__FILE__, __LINE__, #condition " is false"})

#define CHECK_EQUAL(actual, expected) \
  ::krkal::test::checkEqual(actual, expected, #actual, __FILE__, __LINE__)

#define CHECK_THROWS(Exception, statement) \
  CHECK(::krkal::test::throws<Exception>([&] { statement; }))

#endif  // KRKAL_TEST_CHECK_H_
