// A user's header that takes names which the runtime and generated code have too.
#ifndef CROWDED_H_
#define CROWDED_H_

struct World {
  int gravity = 9;
};
struct Object {};
struct Array {};
struct Name {};
enum Int { kDead = 7 };

inline int box(int side) { return side * side * side; }
inline int toInt(double x) { return static_cast<int>(x) + 100; }

// A function of the runtime would fit better than each of these, were it found by its arguments.
template <typename... Anything>
int lives(const Anything&...) {
  return 1;
}
template <typename... Anything>
int isSystemName(const Anything&...) {
  return 2;
}
template <typename... Anything>
int isInSet(const Anything&...) {
  return 3;
}

// Not inline, so all bodies must be in one translation unit.
int counter = 0;
int fromSource() { return 5; }

#define LIMIT 10
#define w 1
#define self 2
#define sender 3
#define result 4
#define text 5
#define world 6
#define ctx (*context)
#define NameConstant 8
#define Site 9
#define viewAs 10
#define n_Game 11
#define v_Game_score 12
#define add(a, b) ((a) + (b) + 1)

#endif
