// maze.kcp as tuned C++. Walls are bytes, and the queue is one buffer that every search fits in.
#include <algorithm>
#include <cstdio>

namespace {

constexpr int kSide = 256;
bool walls[kSide * kSide];
int distances[kSide * kSide];
int queue[kSide * kSide];

int search(int start) {
  constexpr int kStepsX[] = {1, -1, 0, 0};
  constexpr int kStepsY[] = {0, 0, 1, -1};
  std::fill_n(distances, kSide * kSide, -1);
  distances[start] = 0;
  int* last = queue;
  *last++ = start;
  int total = 0;
  for (const int* first = queue; first != last; first++) {
    const unsigned cell = *first;
    const int distance = distances[cell];
    total += distance;
    for (int way = 0; way < 4; way++) {
      const unsigned x = cell % kSide + kStepsX[way], y = cell / kSide + kStepsY[way];
      if (x >= kSide || y >= kSide) continue;
      const int next = y * kSide + x;
      if (walls[next] || distances[next] >= 0) continue;
      distances[next] = distance + 1;
      *last++ = next;
    }
  }
  return total;
}

}  // namespace

int main() {
  int seed = 1;
  for (bool& wall : walls) {
    seed = (seed * 75 + 74) % 65537;
    wall = seed % 4 == 0;
  }
  int sum = 0;
  for (int i = 0; i < 300; i++) sum = (sum + search(i * 211)) & 0xFFFFF;
  std::printf("%d\n", sum);
}
