#include "services.h"

#include <cmath>

int doubled(int value) { return static_cast<int>(std::ldexp(value, 1)); }
