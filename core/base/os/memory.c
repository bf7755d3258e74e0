#include "core/base/os/memory.h"

#ifdef _WIN32
#include <windows.h>

bool memory_is_readable(uintptr_t address)
{
    MEMORY_BASIC_INFORMATION region;
    return VirtualQuery((const void *)address, &region, sizeof region) &&
           region.State == MEM_COMMIT && !(region.Protect & (PAGE_NOACCESS | PAGE_GUARD));
}
#else
#include <errno.h>
#include <unistd.h>

/* The kernel answers a bad address with an error, where the processor would give a signal. */
bool memory_is_readable(uintptr_t address)
{
    int saved = errno;
    int ends[2];
    bool readable = false;
    if (address && pipe(ends) == 0) {
        readable = write(ends[1], (const void *)address, 1) == 1;
        close(ends[0]);
        close(ends[1]);
    }
    errno = saved;
    return readable;
}
#endif
