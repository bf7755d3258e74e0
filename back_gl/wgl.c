#include "back_gl/wgl.h"

#include "back_gl/host_gl.h"

struct wgl_functions wgl;

static HMODULE opengl32;

#define LOAD(name) \
    (wgl.name = (__typeof__(wgl.name))(GLADapiproc)GetProcAddress(library, "wgl" #name))

bool wgl_load(void)
{
    HMODULE library = opengl32 ? NULL : LoadLibraryA(WGL_LIBRARY);
    if (library && LOAD(CreateContext) && LOAD(DeleteContext) && LOAD(GetCurrentContext) &&
        LOAD(GetCurrentDC) && LOAD(GetProcAddress) && LOAD(MakeCurrent))
        opengl32 = library;
    return opengl32 != NULL;
}

/* WGL knows only what is newer than OpenGL 1.1, and some drivers fail with a small number. */
GLADapiproc wgl_find_function(const char *name)
{
    PROC found = wgl.GetProcAddress(name);
    return (GLADapiproc)((uintptr_t)found + 1 > 4 ? found : GetProcAddress(opengl32, name));
}

static bool offers(HDC dc, const char *extension)
{
    typedef const char *(WINAPI * lister)(HDC);
    lister list = (lister)wgl_find_function("wglGetExtensionsStringARB");
    const char *extensions = list ? list(dc) : NULL;
    return extensions && strstr(extensions, extension);
}

HGLRC wgl_create_context(HDC dc, HGLRC shared, int minor, bool is_robust)
{
    typedef HGLRC(WINAPI * creator)(HDC, HGLRC, const int *);
    creator create = (creator)wgl_find_function("wglCreateContextAttribsARB");
    if (!create || (is_robust && !offers(dc, "WGL_ARB_create_context_robustness")))
        return NULL;
    return create(dc, shared, HOST_GL_ATTRIBUTES(minor, is_robust));
}
