/* One WGL context serves every surface and window, so a picture never leaves the GPU to be shown.
 */
#include "back_gl/context.h"

#include <stdio.h>

#include "back_gl/wgl.h"
#include "core/base/log.h"

const char context_cure[] =
    "install your GPU maker's driver, or under Wine the OpenGL libraries (32-bit ones for a game)";

static const PIXELFORMATDESCRIPTOR wanted_format = {
    .nSize = sizeof wanted_format,
    .nVersion = 1,
    .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
    .iPixelType = PFD_TYPE_RGBA,
    .cColorBits = 24,
};

static const char hidden_class[] = "Triptych OpenGL";

struct drawable {
    HWND window;
    HDC dc;
    int swap_interval; /* -1 until it is set. */
};

static struct context {
    HMODULE own_module;
    int pixel_format;
    HGLRC context;
    BOOL(WINAPI *set_swap_interval)(int);
    struct drawable hidden, windows[IR_MAX_WINDOWS];
    HDC current;
} ours;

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
    if (!ours.pixel_format)
        ours.pixel_format = ChoosePixelFormat(drawable->dc, &wanted_format);
    return GetPixelFormat(drawable->dc) ||
           SetPixelFormat(drawable->dc, ours.pixel_format, &wanted_format);
}

static bool make_current(HDC dc)
{
    if (dc == ours.current)
        return true;
    /* A failure leaves no context current, as when the program has destroyed its window. */
    bool made = wgl.MakeCurrent(dc, ours.context);
    ours.current = made ? dc : ours.hidden.dc;
    if (!made)
        wgl.MakeCurrent(ours.current, ours.context);
    return made;
}

/* Only an old-style context can tell how to make a core one. Not every driver can tell of a reset.
 */
static HGLRC create_core_context(HDC dc)
{
    HGLRC old = wgl.CreateContext(dc);
    if (!old)
        return NULL;
    HGLRC core = NULL;
    if (wgl.MakeCurrent(dc, old)) {
        for (int attempt = 0; !core && attempt < 3; attempt++)
            core = wgl_create_context(dc, NULL, attempt < 2 ? 3 : 1, attempt == 0);
    }
    wgl.MakeCurrent(NULL, NULL);
    wgl.DeleteContext(old);
    return core;
}

/* WGL rules out the stock classes, which have CS_PARENTDC. */
static HWND create_hidden_window(HWND parent)
{
    RegisterClassA(&(WNDCLASSA){.style = CS_OWNDC,
                                .lpfnWndProc = DefWindowProcA,
                                .hInstance = ours.own_module,
                                .lpszClassName = hidden_class});
    return CreateWindowA(hidden_class, "", WS_POPUP | WS_CLIPCHILDREN | WS_CLIPSIBLINGS, 0, 0, 1, 1,
                         parent, NULL, ours.own_module, NULL);
}

static bool open_under(HWND parent)
{
    /* A program that unloads us without shutting down must not take this thread's code away. */
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, (LPCSTR)&ours, &ours.own_module);
    HWND window = create_hidden_window(parent);
    if (drawable_open(&ours.hidden, window))
        ours.context = create_core_context(ours.hidden.dc);
    if (ours.context && make_current(ours.hidden.dc) && gl_load(wgl_find_function))
        return true;
    context_close();
    return false;
}

const char *context_load(void)
{
    return wgl_load() ? NULL : WGL_LIBRARY;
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
    ours.set_swap_interval = (BOOL(WINAPI *)(int))wgl_find_function("wglSwapIntervalEXT");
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
    wgl.MakeCurrent(NULL, NULL);
    if (ours.context)
        wgl.DeleteContext(ours.context);
    HWND hidden = ours.hidden.window;
    drawable_close(&ours.hidden);
    DestroyWindow(hidden);
    UnregisterClassA(hidden_class, ours.own_module);
    if (ours.own_module)
        FreeLibrary(ours.own_module);
    ours = (struct context){0};
}

bool context_attach_window(uint32_t window, uintptr_t native)
{
    struct drawable *drawable = &ours.windows[window];
    if (drawable_open(drawable, (HWND)native) && make_current(drawable->dc))
        return true;
    log_error("no window: the driver cannot draw into it (Windows error %lu)", GetLastError());
    drawable_close(drawable);
    return false;
}

void context_detach_window(uint32_t window)
{
    if (!ours.windows[window].dc)
        return;
    make_current(ours.hidden.dc);
    drawable_close(&ours.windows[window]);
}

bool context_enter_window(uint32_t window, int width, int height)
{
    (void)width, (void)height;
    const struct drawable *drawable = &ours.windows[window];
    return IsWindow(drawable->window) && make_current(drawable->dc);
}

void context_swap(uint32_t window, bool vsync)
{
    struct drawable *drawable = &ours.windows[window];
    if (ours.set_swap_interval && drawable->swap_interval != vsync)
        ours.set_swap_interval(vsync);
    drawable->swap_interval = vsync;
    SwapBuffers(drawable->dc);

    /* Drivers make windows on this thread too, and another program's broadcast waits for each. */
    for (MSG message; PeekMessageA(&message, NULL, 0, 0, PM_REMOVE);)
        DispatchMessageA(&message);
}
