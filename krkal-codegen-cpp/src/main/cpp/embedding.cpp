// Saved worlds and the C API, as one translation unit that compiles beside core.cpp.
#define KRKAL_BUILDING
#include "krkal/internal/api_calls.cpp"
#include "krkal/internal/api_values.cpp"
#include "krkal/internal/api_words.cpp"
#include "krkal/internal/api_world.cpp"
#include "krkal/internal/call_sites.cpp"
#include "krkal/internal/census.cpp"
#include "krkal/internal/save_capture.cpp"
#include "krkal/internal/save_format.cpp"
#include "krkal/internal/save_restore.cpp"
