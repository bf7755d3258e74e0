#include "back_gl/cgl.h"

#include <dlfcn.h>

struct cgl_functions cgl;

static void *opengl;

bool cgl_load_function(void *library, const char *name, void *pointer)
{
    void *symbol = dlsym(library, name);
    memcpy(pointer, &symbol, sizeof symbol);
    return symbol != NULL;
}

#define LOAD(name) cgl_load_function(library, "CGL" #name, &cgl.name)

bool cgl_load(void)
{
    void *library = opengl ? NULL : dlopen(FRAMEWORK("OpenGL"), RTLD_NOW);
    if (library && LOAD(ChoosePixelFormat) && LOAD(DestroyPixelFormat) && LOAD(GetPixelFormat) &&
        LOAD(CreateContext) && LOAD(DestroyContext) && LOAD(GetCurrentContext) &&
        LOAD(SetCurrentContext))
        opengl = library;
    return opengl != NULL;
}

GLADapiproc cgl_find_function(const char *name)
{
    GLADapiproc found;
    cgl_load_function(opengl, name, &found);
    return found;
}
