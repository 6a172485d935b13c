// The parts of the runtime that a running game spends its time in, as one translation unit. They
// can then be inlined into each other, and the standard headers are read once.
#include "krkal/internal/arrays.cpp"
#include "krkal/internal/call_plan.cpp"
#include "krkal/internal/collector.cpp"
#include "krkal/internal/dispatcher.cpp"
#include "krkal/internal/engine.cpp"
#include "krkal/internal/heap.cpp"
#include "krkal/internal/made_order.cpp"
#include "krkal/internal/mailroom.cpp"
#include "krkal/internal/message_queue.cpp"
#include "krkal/internal/objects.cpp"
