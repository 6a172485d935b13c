#include "krkal/world/stack_text.h"

#include <vector>

#include "krkal/names/name_table.h"
#include "krkal/objects.h"

namespace krkal {
namespace {

// A cycle of up to this many calls is folded once it has come round three times.
constexpr std::size_t kLongestCycle = 12;
constexpr std::size_t kFewestRounds = 3;

// A stack that is still long after folding shows its two ends.
constexpr std::size_t kInnerLines = 24;
constexpr std::size_t kOuterLines = 8;

// What one line says: a call, and how far it has got.
struct Position {
  NameRef selector;
  NameRef receiverClass;
  Site site;

  bool operator==(const Position& other) const {
    return selector == other.selector && receiverClass == other.receiverClass && site == other.site;
  }
};

// A position, or the further rounds of the `cycle` positions before `index`.
struct StackLine {
  std::size_t index;
  std::size_t cycle;
  std::size_t calls;
};

std::size_t roundsOf(const std::vector<Position>& stack, std::size_t start, std::size_t cycle) {
  std::size_t end = start + cycle;
  while (end < stack.size() && stack[end] == stack[end - cycle]) end++;
  return (end - start) / cycle;
}

std::vector<StackLine> fold(const std::vector<Position>& stack) {
  std::vector<StackLine> lines;
  for (std::size_t start = 0; start < stack.size();) {
    std::size_t cycle = 1;
    while (cycle <= kLongestCycle && roundsOf(stack, start, cycle) < kFewestRounds) cycle++;
    if (cycle > kLongestCycle) {
      lines.push_back({start++, 0, 1});
      continue;
    }
    const std::size_t calls = roundsOf(stack, start, cycle) * cycle;
    for (std::size_t i = 0; i < cycle; i++) lines.push_back({start + i, 0, 1});
    lines.push_back({start + cycle, cycle, calls - cycle});
    start += calls;
  }
  return lines;
}

std::string placeOf(const Program& program, Site site) {
  return program.pathOf(site.file) + (':' + std::to_string(site.line));
}

std::string describe(const Program& program, const Position& position) {
  std::string text = position.selector->kind == kClassKind ? "  in new " : "  in ";
  text += asWritten(position.selector);
  if (position.receiverClass) text += " on " + asWritten(position.receiverClass);
  return text + ", at " + placeOf(program, position.site) + '\n';
}

std::string describeRounds(const StackLine& line) {
  const std::string rounds = std::to_string(line.calls / line.cycle) + " more times\n";
  return line.cycle == 1 ? "  ... that call repeats " + rounds
                         : "  ... those " + std::to_string(line.cycle) + " calls repeat " + rounds;
}

std::string describeEnds(const Program& program, const std::vector<Position>& stack) {
  const std::vector<StackLine> lines = fold(stack);
  const bool isLong = lines.size() > 2 * (kInnerLines + kOuterLines);
  std::string text;
  std::size_t leftOut = 0;
  for (std::size_t i = 0; i < lines.size(); i++) {
    const StackLine& line = lines[i];
    // A line of rounds makes no sense without the calls before it.
    const bool isInMiddle =
        isLong && i >= kInnerLines && i - line.cycle < lines.size() - kOuterLines;
    if (isInMiddle) {
      leftOut += line.calls;
    } else {
      if (leftOut > 0) text += "  ... " + std::to_string(leftOut) + " more calls\n";
      leftOut = 0;
      text += line.cycle > 0 ? describeRounds(line) : describe(program, stack[line.index]);
    }
  }
  return leftOut > 0 ? text + "  ... " + std::to_string(leftOut) + " more calls\n" : text;
}

}  // namespace

std::string describeStack(const Program& program, const Call* innermost, Site site,
                          std::size_t mostCalls) {
  std::vector<Position> stack;
  for (const Call* call = innermost; call != nullptr; call = call->outer) {
    if (stack.size() == mostCalls) return describeEnds(program, stack) + "  ... and more\n";
    stack.push_back({&call->selector, call->receiver ? call->receiver->type : nullptr, site});
    site = call->site;
    if (call->kind == Call::kMessage)
      return describeEnds(program, stack) + "  in a message sent at " + placeOf(program, site) +
             '\n';
  }
  return describeEnds(program, stack);
}

}  // namespace krkal
