/* One CGL context serves every surface. It has no window: Cocoa lets only the main thread give it
 * one, and that thread may be waiting for this. Each frame is copied to the window's CALayer, which
 * any thread may change. */
#include "back_gl/context.h"

#include <stdio.h>

#include "back_gl/cgl.h"
#include "back_gl/window_copy.h"
#include "core/base/log.h"
#include "core/base/os/library.h"

enum {
    CGL_RENDERER_ID = 70,
    CGL_ACCELERATED = 73,
    CGL_ALLOW_OFFLINE_RENDERERS = 96,
    CGL_OPENGL_PROFILE = 99,
    CGL_PROFILE_CORE = 0x3200, /* It gives the newest core version that the driver has. */
    CGL_SOFTWARE_RENDERER = 0x20400,
    CG_IMAGE_ALPHA_NONE_SKIP_FIRST = 6,
    CG_BITMAP_32_LITTLE_ENDIAN = 2 << 12,
};

const char context_cure[] = "a virtual machine mostly has no OpenGL but Apple's software renderer";

static struct {
    void *(*CFDataCreate)(void *allocator, const uint8_t *bytes, long size);
    void (*CFRelease)(void *object);
    void *(*CGColorSpaceCreateDeviceRGB)(void);
    void *(*CGDataProviderCreateWithCFData)(void *data);
    void *(*CGImageCreate)(size_t width, size_t height, size_t channel_bits, size_t pixel_bits,
                           size_t pitch, void *space, uint32_t layout, void *provider,
                           const double *decode, bool interpolates, int32_t intent);
    void *(*objc_autoreleasePoolPush)(void);
    void (*objc_autoreleasePoolPop)(void *pool);
    void *(*objc_getClass)(const char *name);
    void (*objc_msgSend)(void *object, void *selector, uintptr_t argument);
    void *(*sel_registerName)(const char *name);
} quartz;

static void *context;
static void *layers[IR_MAX_WINDOWS];

#define LOAD_QUARTZ(name) library_find(RTLD_DEFAULT, #name, &quartz.name)

const char *context_load(void)
{
    return cgl_load() ? NULL : "OpenGL.framework";
}

enum context_result context_open(int place, const struct backend_options *options,
                                 char label[CONTEXT_LABEL_SIZE])
{
    static const struct {
        const char *label;
        int attributes[5];
    } places[] = {
        {"GPU",
         {CGL_OPENGL_PROFILE, CGL_PROFILE_CORE, CGL_ACCELERATED, CGL_ALLOW_OFFLINE_RENDERERS}},
        {"software",
         {CGL_OPENGL_PROFILE, CGL_PROFILE_CORE, CGL_RENDERER_ID, CGL_SOFTWARE_RENDERER}},
    };
    (void)options;
    if (place >= (int)COUNT_OF(places))
        return CONTEXT_NO_MORE;
    void *format = NULL;
    if (cgl.ChoosePixelFormat(places[place].attributes, &format, &(int){0}) != 0 || !format)
        return CONTEXT_NO_DRIVER;
    bool made = cgl.CreateContext(format, NULL, &context) == 0;
    cgl.DestroyPixelFormat(format);
    if (!made || cgl.SetCurrentContext(context) != 0 || !gl_load(cgl_find_function)) {
        context_close();
        return CONTEXT_TOO_OLD;
    }
    snprintf(label, CONTEXT_LABEL_SIZE, "%s", places[place].label);
    return CONTEXT_OPEN;
}

bool context_may_find_gpu(void)
{
    return false;
}

void context_close(void)
{
    window_copy_close();
    memset(layers, 0, sizeof layers);
    cgl.SetCurrentContext(NULL);
    if (context)
        cgl.DestroyContext(context);
    context = NULL;
}

static bool load_quartz(void)
{
    return dlopen(FRAMEWORK("QuartzCore"), RTLD_NOW) && LOAD_QUARTZ(CFDataCreate) &&
           LOAD_QUARTZ(CFRelease) && LOAD_QUARTZ(CGColorSpaceCreateDeviceRGB) &&
           LOAD_QUARTZ(CGDataProviderCreateWithCFData) && LOAD_QUARTZ(CGImageCreate) &&
           LOAD_QUARTZ(objc_autoreleasePoolPush) && LOAD_QUARTZ(objc_autoreleasePoolPop) &&
           LOAD_QUARTZ(objc_getClass) && LOAD_QUARTZ(objc_msgSend) && LOAD_QUARTZ(sel_registerName);
}

/* A method that takes no argument ignores it. */
static void tell(void *object, const char *selector, uintptr_t argument)
{
    quartz.objc_msgSend(object, quartz.sel_registerName(selector), argument);
}

bool context_attach_window(uint32_t window, uintptr_t native)
{
    if (!load_quartz()) {
        log_error("no window: QuartzCore.framework could not be loaded");
        return false;
    }
    layers[window] = (void *)native;
    return true;
}

void context_detach_window(uint32_t window)
{
    layers[window] = NULL;
}

bool context_enter_window(uint32_t window, int width, int height)
{
    return layers[window] && window_copy_enter(width, height);
}

static void release(void *object)
{
    if (object)
        quartz.CFRelease(object);
}

/* NULL if memory is short. */
static void *create_image(const struct window_pixels *pixels)
{
    size_t height = (size_t)pixels->height;
    void *data = quartz.CFDataCreate(NULL, pixels->rows, (long)(pixels->pitch * height));
    void *provider = data ? quartz.CGDataProviderCreateWithCFData(data) : NULL;
    void *space = quartz.CGColorSpaceCreateDeviceRGB();
    void *image = NULL;
    if (provider && space) {
        image = quartz.CGImageCreate((size_t)pixels->width, height, 8, 32, pixels->pitch, space,
                                     CG_IMAGE_ALPHA_NONE_SKIP_FIRST | CG_BITMAP_32_LITTLE_ENDIAN,
                                     provider, NULL, false, 0);
    }
    release(space);
    release(provider);
    release(data);
    return image;
}

/* The compositor never tears, so `vsync` has nothing to do. */
void context_swap(uint32_t window, bool vsync)
{
    (void)vsync;
    struct window_pixels pixels;
    if (!window_copy_read((struct window_layout){GL_BGRA, GL_UNSIGNED_BYTE, 4}, &pixels))
        return;
    void *pool = quartz.objc_autoreleasePoolPush();
    void *image = create_image(&pixels);
    void *transaction = quartz.objc_getClass("CATransaction");
    tell(transaction, "begin", 0);
    tell(transaction, "setDisableActions:", true); /* Or each frame would fade in. */
    tell(layers[window], "setContents:", (uintptr_t)image);
    tell(transaction, "commit", 0);
    tell(transaction, "flush", 0);
    release(image);
    quartz.objc_autoreleasePoolPop(pool);
}
