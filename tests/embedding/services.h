/* What the host offers to the game's extern bodies. */
#ifndef SERVICES_H_
#define SERVICES_H_

struct Services {
  int level;
};

int doubled(int value);

#endif
