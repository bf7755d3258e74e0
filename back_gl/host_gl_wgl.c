/* A host's WGL context. opengl32.dll is not imported: a host that uses it has loaded it. */
#include "back_gl/host_gl.h"

#include <windows.h>

static struct {
    HMODULE module;
    HGLRC(WINAPI *GetCurrentContext)(void);
    HDC(WINAPI *GetCurrentDC)(void);
    PROC(WINAPI *GetProcAddress)(LPCSTR);
    BOOL(WINAPI *MakeCurrent)(HDC, HGLRC);
    BOOL(WINAPI *DeleteContext)(HGLRC);
    HDC dc; /* The host's. Ours must be current on some window, though it never draws there. */
} wgl;

#define LOAD(name) \
    (wgl.name = (__typeof__(wgl.name))(GLADapiproc)GetProcAddress(wgl.module, "wgl" #name))

static void *current(void)
{
    bool is_loaded =
        wgl.GetCurrentContext ||
        (GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_PIN, "opengl32.dll", &wgl.module) &&
         LOAD(GetCurrentDC) && LOAD(GetProcAddress) && LOAD(MakeCurrent) && LOAD(DeleteContext) &&
         LOAD(GetCurrentContext));
    return is_loaded ? wgl.GetCurrentContext() : NULL;
}

/* WGL knows only what is newer than OpenGL 1.1, and some drivers fail with a small number. */
static GLADapiproc find_function(const char *name)
{
    PROC found = wgl.GetProcAddress(name);
    return (GLADapiproc)((uintptr_t)found + 1 > 4 ? found : GetProcAddress(wgl.module, name));
}

static void *create(int minor, bool is_robust)
{
    typedef HGLRC(WINAPI * creator)(HDC, HGLRC, const int *);
    creator create_context = (creator)find_function("wglCreateContextAttribsARB");
    wgl.dc = wgl.GetCurrentDC();
    return create_context ? create_context(wgl.dc, wgl.GetCurrentContext(),
                                           HOST_GL_ATTRIBUTES(minor, is_robust))
                          : NULL;
}

static void destroy(void *context)
{
    wgl.DeleteContext(context);
}

static bool make_current(void *context)
{
    return wgl.MakeCurrent(context ? wgl.dc : NULL, context);
}

const struct host_gl *const host_gls[] = {
    &(const struct host_gl){current, create, destroy, make_current, find_function, NULL},
    NULL,
};
