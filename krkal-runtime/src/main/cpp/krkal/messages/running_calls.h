// Finds the call that a callend message waits for, in a time that does not grow with their depth.
#ifndef KRKAL_MESSAGES_RUNNING_CALLS_H_
#define KRKAL_MESSAGES_RUNNING_CALLS_H_

#include <unordered_map>
#include <vector>

#include "krkal/calls.h"

namespace krkal {

// A call pays nothing for this. A short chain of frames is walked. A long one is listed when it is
// asked about, and then only from the frame on that was not there the last time.
class RunningCalls {
 public:
  struct Call {
    Frame* frame;
    std::size_t depth;  // how many frames are outside it
  };

  explicit RunningCalls(const World& w) : w_(w) {}

  std::size_t count();

  // The outermost call on `object`, or else the innermost call. One must be running.
  Call awaitedFor(const Object* object);

  // How many frames have been listed so far, which measures the work.
  std::size_t framesListed() const { return framesListed_; }

 private:
  static constexpr std::size_t kLongestWalk = 16;

  // A frame may be gone by the time that it leaves the list.
  struct Listed {
    Frame* frame;
    const Object* self;
  };

  bool isListed(const Frame& frame) const;
  void updateList();

  const World& w_;
  std::vector<Listed> listed_;  // by depth
  std::unordered_map<const Object*, std::size_t> outermostDepths_;
  std::size_t framesListed_ = 0;
};

}  // namespace krkal

#endif  // KRKAL_MESSAGES_RUNNING_CALLS_H_
