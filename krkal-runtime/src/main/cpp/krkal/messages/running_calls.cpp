#include "krkal/messages/running_calls.h"

namespace krkal {

std::size_t RunningCalls::count() {
  std::size_t count = 0;
  for (const Frame* frame = w_.frame; frame != nullptr; frame = frame->outer) {
    if (++count > kLongestWalk) {
      updateList();
      return listed_.size();
    }
  }
  return count;
}

RunningCalls::Call RunningCalls::awaitedFor(const Object* object) {
  const std::size_t running = count();
  Call awaited{w_.frame, running - 1};
  if (object == nullptr) return awaited;
  if (running <= kLongestWalk) {
    for (Call call = awaited; call.frame != nullptr; call = {call.frame->outer, call.depth - 1}) {
      if (call.frame->self == object || call.frame->self == w_.statics) awaited = call;
    }
    return awaited;
  }
  for (const Object* self : {object, static_cast<const Object*>(w_.statics)}) {
    const auto found = outermostDepths_.find(self);
    if (found != outermostDepths_.end() && found->second < awaited.depth)
      awaited = {listed_[found->second].frame, found->second};
  }
  return awaited;
}

bool RunningCalls::isListed(const Frame& frame) const {
  return frame.number > 0 && frame.number <= listed_.size() &&
         listed_[frame.number - 1].frame == &frame;
}

void RunningCalls::updateList() {
  std::size_t added = 0;
  const Frame* known = w_.frame;
  for (; known != nullptr && !isListed(*known); known = known->outer) added++;
  const std::size_t kept = known ? known->number : 0;
  for (; listed_.size() > kept; listed_.pop_back()) {
    const auto found = outermostDepths_.find(listed_.back().self);
    if (found != outermostDepths_.end() && found->second >= kept) outermostDepths_.erase(found);
  }
  listed_.resize(kept + added);
  std::size_t number = listed_.size();
  for (Frame* frame = w_.frame; frame != known; frame = frame->outer) {
    frame->number = static_cast<std::uint32_t>(number);
    listed_[--number] = {frame, frame->self};
  }
  for (std::size_t depth = kept; depth < listed_.size(); depth++)
    outermostDepths_.try_emplace(listed_[depth].self, depth);
  framesListed_ += added;
}

}  // namespace krkal
