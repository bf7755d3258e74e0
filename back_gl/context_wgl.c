/* One WGL context serves every surface and window, so a picture never leaves the GPU to be shown.
 *
 * opengl32.dll is loaded by name, not imported: on some versions of Windows it imports ddraw.dll,
 * and ours imports this module. */
#include "back_gl/context.h"

#include <stdio.h>
#include <windows.h>

#include "back_gl/gl.h"
#include "core/base/log.h"

const char context_cure[] =
    "install your GPU maker's driver, or under Wine the OpenGL libraries (32-bit ones for a game)";

enum {
    WGL_CONTEXT_MAJOR_VERSION = 0x2091,
    WGL_CONTEXT_MINOR_VERSION = 0x2092,
    WGL_RESET_NOTIFICATION_STRATEGY = 0x8256,
    WGL_LOSE_CONTEXT_ON_RESET = 0x8252,
};

static const PIXELFORMATDESCRIPTOR wanted_format = {
    .nSize = sizeof wanted_format,
    .nVersion = 1,
    .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
    .iPixelType = PFD_TYPE_RGBA,
    .cColorBits = 24,
};

static const char hidden_class[] = "Triptych OpenGL";

/* It stays loaded, since drivers leave threads and hooks behind. */
static struct {
    HMODULE module;
    HGLRC(WINAPI *create_context)(HDC);
    BOOL(WINAPI *delete_context)(HGLRC);
    BOOL(WINAPI *make_current)(HDC, HGLRC);
    PROC(WINAPI *get_proc_address)(LPCSTR);
} opengl32;

struct drawable {
    HWND window;
    HDC dc;
    int swap_interval; /* -1 until it is set. */
};

static struct wgl {
    HMODULE own_module;
    int pixel_format;
    HGLRC context;
    BOOL(WINAPI *set_swap_interval)(int);
    struct drawable hidden, windows[IR_MAX_WINDOWS];
    HDC current;
} wgl;

static GLADapiproc exported(const char *name)
{
    return (GLADapiproc)GetProcAddress(opengl32.module, name);
}

/* WGL knows only what is newer than OpenGL 1.1, and some drivers fail with a small number. */
static GLADapiproc find_function(const char *name)
{
    PROC found = opengl32.get_proc_address(name);
    return (uintptr_t)found + 1 > 4 ? (GLADapiproc)found : exported(name);
}

#define LOAD(pointer, finder, name) ((pointer) = (__typeof__(pointer))(finder)(name))

static bool load_opengl32(void)
{
    opengl32.module = LoadLibraryA("opengl32.dll");
    return opengl32.module && LOAD(opengl32.create_context, exported, "wglCreateContext") &&
           LOAD(opengl32.delete_context, exported, "wglDeleteContext") &&
           LOAD(opengl32.make_current, exported, "wglMakeCurrent") &&
           LOAD(opengl32.get_proc_address, exported, "wglGetProcAddress");
}

static void drawable_close(struct drawable *drawable)
{
    if (drawable->dc)
        ReleaseDC(drawable->window, drawable->dc);
    *drawable = (struct drawable){0};
}

/* A window takes a pixel format only once, and may have been attached before. */
static bool drawable_open(struct drawable *drawable, HWND window)
{
    *drawable = (struct drawable){window, window ? GetDC(window) : NULL, -1};
    if (!drawable->dc)
        return false;
    if (!wgl.pixel_format)
        wgl.pixel_format = ChoosePixelFormat(drawable->dc, &wanted_format);
    return GetPixelFormat(drawable->dc) ||
           SetPixelFormat(drawable->dc, wgl.pixel_format, &wanted_format);
}

static bool make_current(HDC dc)
{
    if (dc == wgl.current)
        return true;
    /* A failure leaves no context current, as when the program has destroyed its window. */
    bool made = opengl32.make_current(dc, wgl.context);
    wgl.current = made ? dc : wgl.hidden.dc;
    if (!made)
        opengl32.make_current(wgl.current, wgl.context);
    return made;
}

/* Only an old-style context can tell how to make a core one. */
static HGLRC create_core_context(HDC dc)
{
    /* The profile is core unless one is named. Not every driver can tell of a reset. */
    static const int versions[][7] = {
        {WGL_CONTEXT_MAJOR_VERSION, 3, WGL_CONTEXT_MINOR_VERSION, 3,
         WGL_RESET_NOTIFICATION_STRATEGY, WGL_LOSE_CONTEXT_ON_RESET},
        {WGL_CONTEXT_MAJOR_VERSION, 3, WGL_CONTEXT_MINOR_VERSION, 3},
        {WGL_CONTEXT_MAJOR_VERSION, 3, WGL_CONTEXT_MINOR_VERSION, 1},
    };
    HGLRC old = opengl32.create_context(dc);
    if (!old)
        return NULL;
    HGLRC(WINAPI * create)(HDC, HGLRC, const void *);
    HGLRC core = NULL;
    if (opengl32.make_current(dc, old) &&
        LOAD(create, find_function, "wglCreateContextAttribsARB")) {
        for (size_t i = 0; !core && i < COUNT_OF(versions); i++)
            core = create(dc, NULL, versions[i]);
    }
    opengl32.make_current(NULL, NULL);
    opengl32.delete_context(old);
    return core;
}

/* WGL rules out the stock classes, which have CS_PARENTDC. */
static HWND create_hidden_window(HWND parent)
{
    RegisterClassA(&(WNDCLASSA){.style = CS_OWNDC,
                                .lpfnWndProc = DefWindowProcA,
                                .hInstance = wgl.own_module,
                                .lpszClassName = hidden_class});
    return CreateWindowA(hidden_class, "", WS_POPUP | WS_CLIPCHILDREN | WS_CLIPSIBLINGS, 0, 0, 1, 1,
                         parent, NULL, wgl.own_module, NULL);
}

static bool open_under(HWND parent)
{
    /* A program that unloads us without shutting down must not take this thread's code away. */
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, (LPCSTR)&wgl, &wgl.own_module);
    HWND window = create_hidden_window(parent);
    if (drawable_open(&wgl.hidden, window))
        wgl.context = create_core_context(wgl.hidden.dc);
    if (wgl.context && make_current(wgl.hidden.dc) && gl_load(find_function))
        return true;
    context_close();
    return false;
}

const char *context_load(void)
{
    return load_opengl32() ? NULL : "opengl32.dll";
}

/* Windows chooses the GPU, by the program's entry in its graphics settings. */
enum context_result context_open(int place, const struct backend_options *options,
                                 char label[CONTEXT_LABEL_SIZE])
{
    (void)options;
    if (place > 0)
        return CONTEXT_NO_MORE;
    /* This thread seldom reads messages, so a window that gets no broadcasts is the better. */
    if (!open_under(HWND_MESSAGE) && !open_under(NULL))
        return CONTEXT_TOO_OLD;
    LOAD(wgl.set_swap_interval, find_function, "wglSwapIntervalEXT");
    snprintf(label, CONTEXT_LABEL_SIZE, "desktop");
    return CONTEXT_OPEN;
}

bool context_may_find_gpu(void)
{
    return false;
}

void context_close(void)
{
    for (uint32_t window = 0; window < IR_MAX_WINDOWS; window++)
        context_detach_window(window);
    opengl32.make_current(NULL, NULL);
    if (wgl.context)
        opengl32.delete_context(wgl.context);
    HWND hidden = wgl.hidden.window;
    drawable_close(&wgl.hidden);
    DestroyWindow(hidden);
    UnregisterClassA(hidden_class, wgl.own_module);
    if (wgl.own_module)
        FreeLibrary(wgl.own_module);
    wgl = (struct wgl){0};
}

bool context_attach_window(uint32_t window, uintptr_t native)
{
    struct drawable *drawable = &wgl.windows[window];
    if (drawable_open(drawable, (HWND)native) && make_current(drawable->dc))
        return true;
    log_error("no window: the driver cannot draw into it (Windows error %lu)", GetLastError());
    drawable_close(drawable);
    return false;
}

void context_detach_window(uint32_t window)
{
    if (!wgl.windows[window].dc)
        return;
    make_current(wgl.hidden.dc);
    drawable_close(&wgl.windows[window]);
}

bool context_enter_window(uint32_t window, int width, int height)
{
    (void)width, (void)height;
    const struct drawable *drawable = &wgl.windows[window];
    return IsWindow(drawable->window) && make_current(drawable->dc);
}

void context_swap(uint32_t window, bool vsync)
{
    struct drawable *drawable = &wgl.windows[window];
    if (wgl.set_swap_interval && drawable->swap_interval != vsync)
        wgl.set_swap_interval(vsync);
    drawable->swap_interval = vsync;
    SwapBuffers(drawable->dc);

    /* Drivers make windows on this thread too, and another program's broadcast waits for each. */
    for (MSG message; PeekMessageA(&message, NULL, 0, 0, PM_REMOVE);)
        DispatchMessageA(&message);
}
