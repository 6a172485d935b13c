// The executable of a game. The shared library leaves this file out.
#include "krkal/krkal.h"

int main(int argc, char** argv) { return krkal_run(argc, argv); }
