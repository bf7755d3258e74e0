/* One EGL context serves every surface and window, so a picture leaves the GPU to be shown only
 * when the X server cannot reach that GPU.
 *
 * Displays are never terminated: EGL may give the host the same ones, and does not count users. If
 * the host terminates one, our context lives on for as long as it is current. */
#include "back_gl/context.h"

#include <stdio.h>

#include "back_gl/egl.h"
#include "back_gl/window_copy.h"
#include "back_gl/x11.h"
#include "core/base/log.h"

/* Older headers lack these. */
enum { PLATFORM_XCB = 0x31DC, PLATFORM_XCB_SCREEN = 0x31DE, DRM_RENDER_NODE_FILE = 0x3377 };

/* X11 comes first, even with no window yet, since one may be opened later. A connection of our own
 * gives a display that the host cannot share, but NVIDIA's drivers before 560 know only Xlib's. */
enum place { PLACE_XCB, PLACE_XLIB, PLACE_SURFACELESS, PLACE_FIRST_DEVICE };

enum { MOST_DEVICES = 16 };

const char context_cure[] =
    "install your GPU's driver, or Mesa's (on Debian: libegl1 libegl-mesa0 libgl1-mesa-dri), and "
    "check that you may open /dev/dri/renderD*";

struct drawable {
    uintptr_t native;
    EGLSurface surface;
    int copied_depth; /* In place of a surface. */
};

static struct context {
    EGLDisplay display;
    EGLConfig config;
    EGLContext context;
    bool reaches_windows; /* Otherwise each frame is copied to them. */
    struct drawable windows[IR_MAX_WINDOWS];
    EGLSurface current;
} ours;

const char *context_load(void)
{
    return egl_load() ? NULL : EGL_LIBRARY;
}

static bool choose_config(EGLint surface_type)
{
    const EGLint wanted[][2] = {
        {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT},
        {EGL_SURFACE_TYPE, surface_type},
        {EGL_RED_SIZE, 8},
        {EGL_NONE},
    };
    EGLConfig configs[256];
    EGLint count = 0;
    egl.ChooseConfig(ours.display, (const EGLint *)wanted, configs, COUNT_OF(configs), &count);

    /* Deeper configurations sort first, but an ordinary window has eight bits a channel. */
    for (int i = 0; i < count; i++) {
        EGLint red = 0;
        egl.GetConfigAttrib(ours.display, configs[i], EGL_RED_SIZE, &red);
        ours.config = configs[i];
        if (red == 8)
            break;
    }
    return count > 0;
}

/* The profile is core unless one is named. After a reset of the GPU, Mesa aborts a process that did
 * not ask to be told; but not every driver can tell. */
static bool create_context(EGLint minor_version)
{
    EGLint attributes[][2] = {
        {EGL_CONTEXT_MAJOR_VERSION, 3},
        {EGL_CONTEXT_MINOR_VERSION, minor_version},
        {EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_LOSE_CONTEXT_ON_RESET},
        {EGL_NONE},
    };
    for (int attempt = 0; attempt < 2 && !ours.context; attempt++) {
        ours.context = egl.CreateContext(ours.display, ours.config, EGL_NO_CONTEXT,
                                         (const EGLint *)attributes);
        attributes[2][0] = EGL_NONE;
    }
    return ours.context != EGL_NO_CONTEXT;
}

static enum context_result open_platform(EGLenum platform, void *native, const EGLint *attributes)
{
    ours = (struct context){
        .display = egl.GetPlatformDisplayEXT(platform, native, attributes),
        .reaches_windows = platform == PLATFORM_XCB || platform == EGL_PLATFORM_X11_EXT,
    };
    if (!ours.display || !egl.Initialize(ours.display, NULL, NULL))
        return CONTEXT_NO_DRIVER;
    if (egl.BindAPI(EGL_OPENGL_API) && choose_config(ours.reaches_windows ? EGL_WINDOW_BIT : 0) &&
        (create_context(3) || create_context(1)) &&
        egl.MakeCurrent(ours.display, EGL_NO_SURFACE, EGL_NO_SURFACE, ours.context) &&
        gl_load(egl.GetProcAddress))
        return CONTEXT_OPEN;
    context_close();
    return CONTEXT_TOO_OLD;
}

static enum context_result open_x11(enum place place)
{
    int screen = 0;
    bool offered = egl_offers(place == PLACE_XCB ? "_platform_xcb" : "_platform_x11");
    void *connection = offered ? x11_connect(&screen) : NULL;
    if (!connection)
        return CONTEXT_NO_DRIVER;
    if (place == PLACE_XLIB)
        return open_platform(EGL_PLATFORM_X11_EXT, NULL, NULL);
    return open_platform(PLATFORM_XCB, connection,
                         (const EGLint[]){PLATFORM_XCB_SCREEN, screen, EGL_NONE});
}

/* -1 if EGL cannot list them. */
static int list_devices(EGLDeviceEXT devices[MOST_DEVICES])
{
    EGLint count = 0;
    return egl_offers("EGL_EXT_platform_device") && egl.QueryDevicesEXT &&
                   egl.QueryDeviceStringEXT && egl.QueryDevicesEXT(MOST_DEVICES, devices, &count)
               ? count
               : -1;
}

static bool is_software(EGLDeviceEXT device)
{
    const char *extensions = egl.QueryDeviceStringEXT(device, EGL_EXTENSIONS);
    return extensions && strstr(extensions, "EGL_MESA_device_software");
}

static enum context_result open_device(int number, char label[CONTEXT_LABEL_SIZE])
{
    EGLDeviceEXT devices[MOST_DEVICES];
    if (number >= list_devices(devices))
        return CONTEXT_NO_MORE;
    const char *name = is_software(devices[number])
                           ? "software"
                           : egl.QueryDeviceStringEXT(devices[number], DRM_RENDER_NODE_FILE);
    if (name)
        snprintf(label, CONTEXT_LABEL_SIZE, "%s", name);
    else
        snprintf(label, CONTEXT_LABEL_SIZE, "device %d", number);
    return open_platform(EGL_PLATFORM_DEVICE_EXT, devices[number], NULL);
}

static enum context_result open_place(int place, bool windowless, char label[CONTEXT_LABEL_SIZE])
{
    if (!egl.GetPlatformDisplayEXT)
        return CONTEXT_NO_MORE;
    if (place >= PLACE_FIRST_DEVICE)
        return open_device(place - PLACE_FIRST_DEVICE, label);
    snprintf(label, CONTEXT_LABEL_SIZE, place == PLACE_SURFACELESS ? "offscreen" : "X display");
    if (place != PLACE_SURFACELESS)
        return windowless ? CONTEXT_NO_DRIVER : open_x11(place);
    return egl_offers("EGL_MESA_platform_surfaceless")
               ? open_platform(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL)
               : CONTEXT_NO_DRIVER;
}

enum context_result context_open(int place, const struct backend_options *options,
                                 char label[CONTEXT_LABEL_SIZE])
{
    enum context_result result = open_place(place, options->windowless, label);
    if (result != CONTEXT_OPEN)
        egl.ReleaseThread();
    return result;
}

bool context_may_find_gpu(void)
{
    EGLDeviceEXT devices[MOST_DEVICES];
    int count = list_devices(devices);
    for (int i = 0; i < count; i++) {
        if (!is_software(devices[i]))
            return true;
    }
    return count < 0;
}

/* The context is destroyed while it is current. If the host has terminated the display, letting go
 * frees it, and its name may then be one of the host's. */
void context_close(void)
{
    for (uint32_t window = 0; window < IR_MAX_WINDOWS; window++)
        context_detach_window(window);
    window_copy_close();
    if (ours.context)
        egl.DestroyContext(ours.display, ours.context);
    egl.MakeCurrent(ours.display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    egl.ReleaseThread();
    ours = (struct context){0};
}

static bool make_current(EGLSurface surface)
{
    if (surface != ours.current && !egl.MakeCurrent(ours.display, surface, surface, ours.context))
        return false;
    ours.current = surface;
    return true;
}

static bool attach_by_copying(struct drawable *drawable)
{
    drawable->copied_depth = x11_depth_of((uint32_t)drawable->native);
    if (drawable->copied_depth)
        log_info("this driver is not the X display's, so each frame is copied to the window");
    else
        log_error("no window: DISPLAY must name its X server, with 16 bits a pixel or more");
    return drawable->copied_depth != 0;
}

bool context_attach_window(uint32_t window, uintptr_t native)
{
    struct drawable *drawable = &ours.windows[window];
    *drawable = (struct drawable){.native = native};
    if (!ours.reaches_windows)
        return attach_by_copying(drawable);
    drawable->surface =
        egl.CreatePlatformWindowSurfaceEXT(ours.display, ours.config, &drawable->native, NULL);
    if (!drawable->surface)
        log_error("no window: the driver cannot draw into it (EGL error 0x%x)", egl.GetError());
    return drawable->surface != EGL_NO_SURFACE;
}

void context_detach_window(uint32_t window)
{
    struct drawable *drawable = &ours.windows[window];
    if (drawable->surface) {
        make_current(EGL_NO_SURFACE);
        egl.DestroySurface(ours.display, drawable->surface);
    }
    *drawable = (struct drawable){0};
}

bool context_enter_window(uint32_t window, int width, int height)
{
    const struct drawable *drawable = &ours.windows[window];
    if (drawable->copied_depth)
        return window_copy_enter(width, height);
    return drawable->surface && make_current(drawable->surface);
}

void context_swap(uint32_t window, bool vsync)
{
    /* A broken connection has no largest request, on which Mesa's software swap spins. */
    if (x11_is_broken())
        return;
    const struct drawable *drawable = &ours.windows[window];
    if (drawable->copied_depth) {
        x11_copy_to((uint32_t)drawable->native, drawable->copied_depth);
        return;
    }
    egl.SwapInterval(ours.display, vsync);
    egl.SwapBuffers(ours.display, drawable->surface);
}
