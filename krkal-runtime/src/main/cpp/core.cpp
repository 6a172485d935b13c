// The parts of the runtime that a running game spends its time in, as one translation unit. They
// can then be inlined into each other, and the standard headers are read once.
#define KRKAL_HOLDS_OPERATORS
#include "krkal/dispatch/call_plan.cpp"
#include "krkal/dispatch/call_stack.cpp"
#include "krkal/dispatch/dispatcher.cpp"
#include "krkal/library/natives_text.cpp"
#include "krkal/memory/arrays.cpp"
#include "krkal/memory/collector.cpp"
#include "krkal/memory/heap.cpp"
#include "krkal/memory/objects.cpp"
#include "krkal/memory/sorting.cpp"
#include "krkal/messages/mailroom.cpp"
#include "krkal/messages/message_queue.cpp"
#include "krkal/names/made_order.cpp"
#include "krkal/operators.h"
#include "krkal/text/integers.cpp"
#include "krkal/world/engine.cpp"
