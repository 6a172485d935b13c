// The headers of Windows, with as few macros as they allow. Elsewhere this is empty.
#ifndef KRKAL_PLATFORM_WINDOWS_API_H_
#define KRKAL_PLATFORM_WINDOWS_API_H_

#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
#ifndef WIN32_LEAN_AND_MEAN
#define WIN32_LEAN_AND_MEAN
#endif
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#endif

#endif  // KRKAL_PLATFORM_WINDOWS_API_H_
