// What the shared library of a game exports. This header is C as well as C++.
#ifndef KRKAL_RUN_H_
#define KRKAL_RUN_H_

#if defined(_WIN32) && defined(KRKAL_BUILDING)
#define KRKAL_EXPORT __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define KRKAL_EXPORT __attribute__((visibility("default")))
#else
#define KRKAL_EXPORT
#endif

#ifdef __cplusplus
extern "C" {
#endif

// Runs the game in a world of its own, exactly as the executable would with this command line, and
// gives the exit status. Several threads may call it at once.
KRKAL_EXPORT int krkal_run(int argc, const char* const* argv);

#ifdef __cplusplus
}
#endif

#endif  // KRKAL_RUN_H_
