// The tables of a small program, written by hand as krkalc would write them, and a world of it:
//
//   void name Fruit, Apple, Stone;
//   depend Fruit << Apple;
//   class Node {
//     static Node root;
//     int value; Node next; int[] items;
//     int Add(int amount) { return value += amount; }
//   }
#ifndef KRKAL_TEST_SMALL_PROGRAM_H_
#define KRKAL_TEST_SMALL_PROGRAM_H_

#include <string>
#include <utility>

#include "krkal/world/engine.h"

namespace krkal::test {

extern Name kEverything, kFruit, kApple, kStone, kAdd, kAmount;
extern Class kObject, kNode;

inline constexpr Site kSomeLine{0, 7};

// The message `Add(amount = ...)`.
extern const CallSite kSendAdd;

Object*& root(World& w);
Int& value(Object* node);
Object*& next(Object* node);
Array*& items(Object* node);

class ProblemLog : public Listener {
 public:
  void report(const krkal_problem& problem) override { codes += problem.code + std::string(";"); }

  std::string codes;
};

// A world that has started, and in which a test may act as a script.
struct SmallWorld {
  explicit SmallWorld(WorldOptions options = {}) : w(theProgram(), std::move(options), problems) {
    w.start();
  }

  Object* newNode(Int initialValue = 0) {
    Object* node = allocateObject(w, kNode);
    value(node) = initialValue;
    return node;
  }

  ProblemLog problems;
  Engine w;
};

}  // namespace krkal::test

#endif  // KRKAL_TEST_SMALL_PROGRAM_H_
