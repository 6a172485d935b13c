// The executable of a game. The shared library leaves this file out.
#include "krkal/run/run.h"

int main(int argc, char** argv) { return krkal::runExecutable(argc, argv); }
