#include "tests/front_warp3d/amiga/loader.h"

#ifdef _WIN32
#include <windows.h>
#define dlopen(path, mode) LoadLibraryA(path)
#define dlsym GetProcAddress
#define dlclose FreeLibrary
#else
#include <dlfcn.h>
#endif

void *loader_open(const char *path)
{
    return dlopen(path, RTLD_NOW);
}

uintptr_t loader_find(void *library, const char *name)
{
    return (uintptr_t)dlsym(library, name);
}

void loader_close(void *library)
{
    dlclose(library);
}
