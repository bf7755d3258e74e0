#include "back_gl/cgl.h"

#include "core/base/os/library.h"

struct cgl_functions cgl;

static void *opengl;

#define LOAD(name) library_find(library, "CGL" #name, &cgl.name)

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
    library_find(opengl, name, &found);
    return found;
}
