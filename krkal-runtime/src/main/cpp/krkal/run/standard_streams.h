// The listener of a game that runs from a command line. It notices when output is lost.
#ifndef KRKAL_RUN_STANDARD_STREAMS_H_
#define KRKAL_RUN_STANDARD_STREAMS_H_

#include <string>

#include "krkal/world/listener.h"

namespace krkal {

class StandardStreams final : public Listener {
 public:
  // With `hasOldError`, the error flag of stdout is from before the game, and so tells nothing.
  explicit StandardStreams(bool hasOldError) : hasOldError_(hasOldError) {}

  // Once standard output has failed, writing to it throws RunEnded.
  void write(Stream stream, std::string_view text) override;
  void report(const krkal_problem& problem) override;
  void flush() override;

  // Why output was lost, or nothing.
  const std::string& failure() const { return failure_; }

 private:
  void fail(int cause);

  const bool hasOldError_;
  std::string failure_;
};

}  // namespace krkal

#endif  // KRKAL_RUN_STANDARD_STREAMS_H_
