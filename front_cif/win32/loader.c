#include "front_cif/win32/loader.h"

#include <windows.h>

#include "core/base/os/thread.h"

BOOLEAN NTAPI RtlDllShutdownInProgress(void);
const char *NTAPI RtlGetCurrentPeb(void);

bool process_is_ending(void)
{
    return RtlDllShutdownInProgress();
}

bool is_in_dll_main(void)
{
    enum { LOADER_LOCK_OFFSET = 0xA0 }; /* In the 32-bit process block, since Windows NT 4. */
    const char *process = RtlGetCurrentPeb();
    const CRITICAL_SECTION *lock = *(CRITICAL_SECTION *const *)(process + LOADER_LOCK_OFFSET);
    return (uintptr_t)lock->OwningThread == GetCurrentThreadId();
}

bool is_core_out_of_reach(void)
{
    return process_is_ending() || thread_is_waiting();
}
