/* One EGL context serves every surface and window, so a picture never leaves the GPU to be shown.
 */
#include "back_gl/context.h"

#include <stdlib.h>
#include <xcb/xcb.h>

/* Before glad's header, which changes the macros that EGL's declarations use. */
#define EGL_NO_X11
#ifdef TP_LOADER_GLAD
#include <EGL/egl.h>
#include <EGL/eglext.h>
#else
#include <epoxy/egl.h>
#endif

#include "back_gl/gl.h"
#include "core/base/log.h"

#define CURE "; install your GPU's driver, or Mesa's (on Debian: libegl-mesa0 libgl1-mesa-dri)"

static struct egl {
    EGLDisplay display;
    EGLConfig config;
    EGLContext context;
    bool has_windows;
    EGLSurface windows[IR_MAX_WINDOWS];
    EGLSurface current;
} egl;

static bool has_client_extension(const char *name)
{
    const char *extensions = eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS);
    return extensions && strstr(extensions, name);
}

static bool choose_config(EGLint surface_type)
{
    const EGLint wanted[] = {EGL_RENDERABLE_TYPE,
                             EGL_OPENGL_BIT,
                             EGL_SURFACE_TYPE,
                             surface_type,
                             EGL_RED_SIZE,
                             8,
                             EGL_NONE};
    EGLConfig configs[256];
    EGLint count = 0;
    eglChooseConfig(egl.display, wanted, configs, COUNT_OF(configs), &count);

    /* Deeper configurations sort first, but an ordinary window has eight bits a channel. */
    for (int i = 0; i < count; i++) {
        EGLint red = 0;
        eglGetConfigAttrib(egl.display, configs[i], EGL_RED_SIZE, &red);
        egl.config = configs[i];
        if (red == 8)
            break;
    }
    return count > 0;
}

/* Displays are never terminated: EGL gives the host the same ones, and does not count users. */
static bool try_platform(EGLenum platform, void *native, bool *found_driver)
{
    PFNEGLGETPLATFORMDISPLAYEXTPROC get_display =
        (PFNEGLGETPLATFORMDISPLAYEXTPROC)eglGetProcAddress("eglGetPlatformDisplayEXT");
    egl = (struct egl){get_display(platform, native, NULL),
                       .has_windows = platform == EGL_PLATFORM_X11_EXT};
    if (!egl.display || !eglInitialize(egl.display, NULL, NULL))
        return false;
    *found_driver = true;
    if (!eglBindAPI(EGL_OPENGL_API) || !choose_config(egl.has_windows ? EGL_WINDOW_BIT : 0))
        return false;

    const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION,
                              3,
                              EGL_CONTEXT_MINOR_VERSION,
                              3,
                              EGL_CONTEXT_OPENGL_PROFILE_MASK,
                              EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                              EGL_NONE};
    egl.context = eglCreateContext(egl.display, egl.config, EGL_NO_CONTEXT, version);
    if (egl.context && eglMakeCurrent(egl.display, EGL_NO_SURFACE, EGL_NO_SURFACE, egl.context))
        return true;
    if (egl.context)
        eglDestroyContext(egl.display, egl.context);
    return false;
}

static bool try_first_device(bool *found_driver)
{
    PFNEGLQUERYDEVICESEXTPROC query =
        (PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT");
    EGLDeviceEXT device;
    EGLint count = 0;
    return query && query(1, &device, &count) && count > 0 &&
           try_platform(EGL_PLATFORM_DEVICE_EXT, device, found_driver);
}

/* Mesa connects, disconnects and connects again. An X server with no other client resets in between
 * and may refuse the second, so stay connected meanwhile. */
static bool try_x11(bool *found_driver)
{
    const char *name = getenv("DISPLAY");
    if (!name || !name[0] || !has_client_extension("_platform_x11"))
        return false;
    xcb_connection_t *connection = xcb_connect(NULL, NULL);
    bool opened = !xcb_connection_has_error(connection) &&
                  try_platform(EGL_PLATFORM_X11_EXT, NULL, found_driver);
    xcb_disconnect(connection);
    return opened;
}

/* X11 comes first, even with no window yet, since one may be opened later. */
static bool try_platforms(bool *found_driver)
{
    if (try_x11(found_driver))
        return true;
    if (has_client_extension("EGL_MESA_platform_surfaceless") &&
        try_platform(EGL_PLATFORM_SURFACELESS_MESA, NULL, found_driver))
        return true;
    return has_client_extension("EGL_EXT_platform_device") && try_first_device(found_driver);
}

bool context_open(void)
{
#ifndef TP_LOADER_GLAD
    if (!epoxy_has_egl()) {
        log_error("no OpenGL: libEGL.so.1 is missing" CURE);
        return false;
    }
#endif
    bool found_driver = false;
    if (!try_platforms(&found_driver)) {
        log_error("no OpenGL: %s" CURE, found_driver ? "the driver does not offer version 3.3 core"
                                                     : "EGL has no driver");
        eglReleaseThread();
        return false;
    }
#ifdef TP_LOADER_GLAD
    if (!gladLoadGL((GLADloadfunc)eglGetProcAddress)) {
        log_error("no OpenGL: the driver's functions could not be loaded" CURE);
        context_close();
        return false;
    }
#endif
    return true;
}

void context_close(void)
{
    for (uint32_t window = 0; window < IR_MAX_WINDOWS; window++)
        context_detach_window(window);
    eglMakeCurrent(egl.display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(egl.display, egl.context);
    eglReleaseThread();
}

static bool make_current(EGLSurface surface)
{
    if (surface != egl.current && !eglMakeCurrent(egl.display, surface, surface, egl.context))
        return false;
    egl.current = surface;
    return true;
}

bool context_attach_window(uint32_t window, uintptr_t native)
{
    if (!egl.has_windows) {
        log_error("no window: OpenGL started without an X display; set DISPLAY before starting");
        return false;
    }
    egl.windows[window] =
        eglCreateWindowSurface(egl.display, egl.config, (EGLNativeWindowType)native, NULL);
    if (!egl.windows[window])
        log_error("no window: the driver cannot draw into it (EGL error 0x%x)", eglGetError());
    return egl.windows[window] != EGL_NO_SURFACE;
}

void context_detach_window(uint32_t window)
{
    if (!egl.windows[window])
        return;
    make_current(EGL_NO_SURFACE);
    eglDestroySurface(egl.display, egl.windows[window]);
    egl.windows[window] = EGL_NO_SURFACE;
}

bool context_enter_window(uint32_t window)
{
    return egl.windows[window] && make_current(egl.windows[window]);
}

void context_swap(uint32_t window, bool vsync)
{
    eglSwapInterval(egl.display, vsync);
    eglSwapBuffers(egl.display, egl.windows[window]);
}
