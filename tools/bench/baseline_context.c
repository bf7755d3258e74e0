#include <stdio.h>
#include <stdlib.h>

/* Before glad's header, which changes the macros that EGL's declarations use. */
#define EGL_NO_X11
#ifdef TP_LOADER_GLAD
#include <EGL/egl.h>
#include <EGL/eglext.h>
#else
#include <epoxy/egl.h>
#endif

#include "back_gl/gl.h"
#include "tools/bench/baseline.h"
#include "tools/cli/command.h"

static EGLDisplay display;
static EGLContext context;
static int holders;
static char renderer[256];

static bool try_display(EGLDisplay candidate)
{
    static const EGLint any[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_SURFACE_TYPE, 0,
                                 EGL_NONE};
    static const EGLint core[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3,
                                  EGL_NONE};
    EGLConfig config;
    EGLint count = 0;
    display = candidate;
    if (!display || !eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API) ||
        !eglChooseConfig(display, any, &config, 1, &count) || count == 0)
        return false;
    context = eglCreateContext(display, config, EGL_NO_CONTEXT, core);
    return context && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context);
}

static bool open_context(void)
{
#ifndef TP_LOADER_GLAD
    if (!epoxy_has_egl())
        return false;
#endif
    PFNEGLGETPLATFORMDISPLAYEXTPROC get_display =
        (PFNEGLGETPLATFORMDISPLAYEXTPROC)eglGetProcAddress("eglGetPlatformDisplayEXT");
    const char *x_display = getenv("DISPLAY");
    bool opened =
        get_display && ((x_display && x_display[0] &&
                         try_display(get_display(EGL_PLATFORM_X11_EXT, NULL, NULL))) ||
                        try_display(get_display(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL)) ||
                        try_display(eglGetDisplay(EGL_DEFAULT_DISPLAY)));
#ifdef TP_LOADER_GLAD
    opened = opened && gladLoadGL((GLADloadfunc)eglGetProcAddress);
#endif
    return opened;
}

bool baseline_context_acquire(void)
{
    if (holders == 0 && !open_context()) {
        command_fail("the baselines cannot get an OpenGL 3.3 context; see `triptych info`");
        return false;
    }
    holders++;
    snprintf(renderer, sizeof renderer, "%s", (const char *)glGetString(GL_RENDERER));
    return true;
}

void baseline_context_release(void)
{
    if (--holders > 0)
        return;
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(display, context);
    eglReleaseThread();
}

const char *baseline_renderer(void)
{
    return renderer;
}
