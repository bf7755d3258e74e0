/* A file of its own, since Windows and the Amiga mean different things by ULONG and BOOL. */
#include "front_warp3d/amiga/plugin/pin.h"

#ifdef _WIN32
#include <windows.h>
#endif

bool pin_plugin(void)
{
#ifdef _WIN32
    static HMODULE module;
    DWORD flags = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN;
    return GetModuleHandleExA(flags, (const char *)&module, &module);
#else
    return true; /* See stay_loaded in tools/build/meson.build. */
#endif
}
