// The rest of the runtime, as one translation unit that compiles beside core.cpp.
#define KRKAL_BUILDING
#include "krkal/internal/data_file.cpp"
#include "krkal/internal/data_objects.cpp"
#include "krkal/internal/decoding.cpp"
#include "krkal/internal/dice.cpp"
#include "krkal/internal/errors.cpp"
#include "krkal/internal/extern.cpp"
#include "krkal/internal/library.cpp"
#include "krkal/internal/library_engine.cpp"
#include "krkal/internal/library_io.cpp"
#include "krkal/internal/listener.cpp"
#include "krkal/internal/name_table.cpp"
#include "krkal/internal/run.cpp"
#include "krkal/internal/run_executable.cpp"
#include "krkal/internal/run_options.cpp"
#include "krkal/internal/standard_streams.cpp"
#include "krkal/internal/text.cpp"

// Last, because the system's headers define macros freely.
#include "krkal/internal/platform.cpp"
#include "krkal/internal/platform_write.cpp"
#include "krkal/internal/signals.cpp"
