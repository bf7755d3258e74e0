#include "back_gl/egl.h"

#include <dlfcn.h>
#include <string.h>

struct egl_functions egl;

bool egl_load(void)
{
    if (egl.GetProcAddress)
        return true;
    void *library = dlopen(EGL_LIBRARY, RTLD_NOW);
    void *symbol = library ? dlsym(library, "eglGetProcAddress") : NULL;
    if (!symbol)
        return false;

    struct egl_functions found;
    bool complete = true;
    memcpy(&found.GetProcAddress, &symbol, sizeof symbol);
#define LOAD(type, name) found.name = (type)found.GetProcAddress("egl" #name);
#define REQUIRE(type, name) complete &= found.name != NULL;
    EGL_REQUIRED_FUNCTIONS(LOAD)
    EGL_EXTENSION_FUNCTIONS(LOAD)
    EGL_REQUIRED_FUNCTIONS(REQUIRE)
    if (complete)
        egl = found;
    return complete;
}

bool egl_offers(const char *name)
{
    const char *extensions = egl.QueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS);
    return extensions && strstr(extensions, name);
}
