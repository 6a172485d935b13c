// Calls and time by method. An exact clock would cost more than most methods do, so this reads a
// coarse one, and the method during which that ticks gets the whole tick.
#ifndef KRKAL_RUN_PROFILER_H_
#define KRKAL_RUN_PROFILER_H_

#include <cstdint>
#include <string>
#include <unordered_map>

namespace krkal {

struct MethodTimes {
  const char* label = nullptr;
  std::uint64_t calls = 0;
  std::int64_t own = 0;    // all times are in microseconds
  std::int64_t total = 0;  // with what it calls
  std::int64_t start = 0;  // of the outermost call that is running
  std::uint32_t running = 0;
};

class Profiler {
 public:
  Profiler();

  // Gives the method that was running, which leave() takes back.
  MethodTimes* enter(const char* label);
  void leave(MethodTimes* caller);

  // A line for each method, those with the most time of their own first.
  std::string table() const;

 private:
  void readClock();

  std::unordered_map<const char*, MethodTimes> methods_;
  MethodTimes* current_ = nullptr;
  std::int64_t sampledAt_;
};

}  // namespace krkal

#endif  // KRKAL_RUN_PROFILER_H_
