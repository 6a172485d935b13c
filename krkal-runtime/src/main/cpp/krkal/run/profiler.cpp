#include "krkal/run/profiler.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "krkal/platform/platform.h"
#include "krkal/profile.h"
#include "krkal/text/decimal.h"
#include "krkal/world/engine.h"

namespace krkal {
namespace {

std::string column(const std::string& text) {
  constexpr std::size_t kWidth = 12;
  return std::string(kWidth - std::min(kWidth - 1, text.size()), ' ') + text;
}

std::string millisecondsColumn(std::int64_t microseconds) {
  return column(formatDouble("%.*f", 1, static_cast<double>(microseconds) / 1000));
}

}  // namespace

Profiler::Profiler() : sampledAt_(coarseMicroseconds()) {}

void Profiler::readClock() {
  const std::int64_t before = std::exchange(sampledAt_, coarseMicroseconds());
  if (current_ != nullptr) current_->own += sampledAt_ - before;
}

MethodTimes* Profiler::enter(const char* label) {
  readClock();
  MethodTimes& method = methods_[label];
  method.label = label;
  method.calls++;
  if (method.running++ == 0) method.start = sampledAt_;
  return std::exchange(current_, &method);
}

void Profiler::leave(MethodTimes* caller) {
  readClock();
  if (--current_->running == 0) current_->total += sampledAt_ - current_->start;
  current_ = caller;
}

std::string Profiler::table() const {
  std::vector<const MethodTimes*> rows;
  for (const auto& entry : methods_) rows.push_back(&entry.second);
  std::sort(rows.begin(), rows.end(), [](const MethodTimes* a, const MethodTimes* b) {
    if (a->own != b->own) return a->own > b->own;
    return a->calls != b->calls ? a->calls > b->calls : std::strcmp(a->label, b->label) < 0;
  });
  std::string text = column("own ms") + column("total ms") + column("calls") + "  method\n";
  for (const MethodTimes* row : rows) {
    text += millisecondsColumn(row->own) + millisecondsColumn(row->total) +
            column(std::to_string(row->calls)) + "  " + row->label + '\n';
  }
  return text;
}

Profiled::Profiled(World& w, const char* label) : w_(w) {
  std::shared_ptr<Profiler>& profiler = engineOf(w).profiler;
  if (!profiler) profiler = std::make_shared<Profiler>();
  caller_ = profiler->enter(label);
}

Profiled::~Profiled() { engineOf(w_).profiler->leave(caller_); }

}  // namespace krkal
