// spawning.kcp as tuned C++: sparks come from a free list, and messages are constructed in place.
#include <cstdio>
#include <deque>
#include <vector>

namespace {

struct Spark {
  int heat, fuel;
};

struct Message {
  void (*deliver)(Spark*, int);
  Spark* receiver;
  int argument;
  Message(void (*deliver)(Spark*, int), Spark* receiver, int argument)
      : deliver(deliver), receiver(receiver), argument(argument) {}
};

std::deque<Spark> pool;
std::vector<Spark*> freeSparks;
std::vector<Message> thisTurn, nextTurn;
int seed, sum;

Spark* spawn(int from) {
  if (freeSparks.empty()) freeSparks.push_back(&pool.emplace_back());
  Spark* spark = freeSparks.back();
  freeSparks.pop_back();
  *spark = {from & 255, 2 + (from >> 8 & 3)};
  return spark;
}

void burn(Spark* spark, int draught) {
  spark->heat = (spark->heat * 5 + draught) & 0xFFFF;
  if (--spark->fuel) {
    nextTurn.emplace_back(burn, spark, spark->heat & 15);
  } else {
    sum = (sum * 31 + spark->heat) & 0xFFFFF;
    freeSparks.push_back(spark);
  }
}

void turn(Spark*, int left) {
  for (int i = 0; i < 1000; i++) {
    seed = (seed * 75 + 74) & 0xFFFF;
    thisTurn.emplace_back(burn, spawn(seed + i), i & 7);
  }
  if (left) nextTurn.emplace_back(turn, nullptr, left - 1);
}

}  // namespace

int main() {
  thisTurn.emplace_back(turn, nullptr, 6000);
  std::vector<Message> batch;
  while (!thisTurn.empty()) {
    batch.swap(thisTurn);
    for (const Message& message : batch) message.deliver(message.receiver, message.argument);
    batch.clear();
    if (thisTurn.empty()) thisTurn.swap(nextTurn);
  }
  std::printf("%d\n", sum);
}
