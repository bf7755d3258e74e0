#include "back_gl/egl.h"

#include "core/base/os/library.h"

struct egl_functions egl;

bool egl_load(void)
{
    if (egl.GetProcAddress)
        return true;
    void *library = dlopen(EGL_LIBRARY, RTLD_NOW);
    struct egl_functions found;
    if (!library || !library_find(library, "eglGetProcAddress", &found.GetProcAddress))
        return false;

    bool complete = true;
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
