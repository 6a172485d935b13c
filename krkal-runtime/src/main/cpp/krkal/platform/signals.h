// Saves what is in the buffer of standard output when the process is stopped or crashes.
#ifndef KRKAL_PLATFORM_SIGNALS_H_
#define KRKAL_PLATFORM_SIGNALS_H_

#include <vector>

namespace krkal {

// The signal still ends the process. One that is ignored or handled already is left so. The calling
// thread must from now on do little but wait for the game's.
void flushOutputOnSignals();

// While this lives, its thread has room to do that after overflowing its stack. It does nothing
// unless flushOutputOnSignals has been called.
class CrashStack {
 public:
  CrashStack();
  ~CrashStack();
  CrashStack(const CrashStack&) = delete;
  CrashStack& operator=(const CrashStack&) = delete;

 private:
  std::vector<char> memory_;
};

}  // namespace krkal

#endif  // KRKAL_PLATFORM_SIGNALS_H_
