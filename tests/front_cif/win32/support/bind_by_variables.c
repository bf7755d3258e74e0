/* As ATI's link library does: it loads the DLL, reads the `_lib` variables, and frees the DLL. */
#include "tests/front_cif/win32/support/cif.h"

static HMODULE module;

static void read_variable(void *function, const char *name)
{
    const void *variable = (const void *)(uintptr_t)GetProcAddress(module, name);
    EXPECT(variable);
    memcpy(function, variable, sizeof(FARPROC));
}

void cif_bind(void)
{
    module = LoadLibraryA("ati3dcif");
    EXPECT(module);
#define BIND(name) read_variable(&cif.name, "ATI3DCIF_" #name "_lib");
    CIF_FUNCTIONS(BIND)
}

void cif_unbind(void)
{
    FreeLibrary(module);
}
