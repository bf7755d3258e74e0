#include <stdio.h>
#include <stdlib.h>

#include "back_gl/egl.h"
#include "back_gl/gl.h"
#include "tools/bench/baseline.h"
#include "tools/cli/command.h"

static EGLDisplay display;
static EGLContext context;
static int holders;
static char renderer[256];

static bool try_display(EGLenum platform, void *native)
{
    static const EGLint any[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_SURFACE_TYPE, 0,
                                 EGL_NONE};
    static const EGLint core[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3,
                                  EGL_NONE};
    static const EGLint older[] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 1,
                                   EGL_NONE};
    EGLConfig config;
    EGLint count = 0;
    display = egl.GetPlatformDisplayEXT(platform, native, NULL);
    if (!display || !egl.Initialize(display, NULL, NULL) || !egl.BindAPI(EGL_OPENGL_API) ||
        !egl.ChooseConfig(display, any, &config, 1, &count) || count == 0)
        return false;
    context = egl.CreateContext(display, config, EGL_NO_CONTEXT, core);
    if (!context)
        context = egl.CreateContext(display, config, EGL_NO_CONTEXT, older);
    return context && egl.MakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context);
}

static bool open_context(void)
{
    if (!egl_load() || !egl.GetPlatformDisplayEXT)
        return false;
    const char *x_display = getenv("DISPLAY");
    EGLDeviceEXT device;
    EGLint count = 0;
    bool opened = (x_display && x_display[0] && try_display(EGL_PLATFORM_X11_EXT, NULL)) ||
                  try_display(EGL_PLATFORM_SURFACELESS_MESA, NULL) ||
                  (egl.QueryDevicesEXT && egl.QueryDevicesEXT(1, &device, &count) && count > 0 &&
                   try_display(EGL_PLATFORM_DEVICE_EXT, device));
    return opened && gl_load(egl.GetProcAddress);
}

bool baseline_context_acquire(void)
{
    if (holders == 0 && !open_context()) {
        command_fail("the baselines cannot get an OpenGL context; see `triptych info`");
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
    egl.MakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    egl.DestroyContext(display, context);
    egl.ReleaseThread();
}

const char *baseline_renderer(void)
{
    return renderer;
}
