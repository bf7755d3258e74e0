#include "tests/front_cif/win32/late_cleaner.h"

#include <windows.h>

static void (*late)(void);

void clean_up_late(void (*clean_up)(void))
{
    late = clean_up;
}

int width_of_screen(void)
{
    return GetSystemMetrics(SM_CXSCREEN);
}

BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *reserved);

BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *reserved)
{
    (void)module, (void)reserved;
    if (reason == DLL_PROCESS_DETACH && late)
        late();
    return TRUE;
}
