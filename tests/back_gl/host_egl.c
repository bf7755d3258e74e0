/* A host that uses EGL itself, and is given the displays that Triptych has. */
#include <stdlib.h>

#include "tests/support/stage.h"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

FIXTURE(NULL, stage_close)

static const struct scene_rect whole = {0, 0, STAGE_SIZE, STAGE_SIZE};

static void for_each_display(EGLBoolean (*act)(EGLDisplay))
{
    PFNEGLQUERYDEVICESEXTPROC query =
        (PFNEGLQUERYDEVICESEXTPROC)eglGetProcAddress("eglQueryDevicesEXT");
    EGLDeviceEXT device;
    ck_assert(query(1, &device, &(EGLint){0}));
    ck_assert(act(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, NULL, NULL)));
    ck_assert(act(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL)));
    ck_assert(act(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, NULL)));
}

static EGLBoolean probe(EGLDisplay display)
{
    return eglInitialize(display, NULL, NULL) && eglTerminate(display);
}

static EGLBoolean restart_and_use(EGLDisplay display)
{
    if (!probe(display) || !eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API))
        return EGL_FALSE;
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL);
    return eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context) &&
           eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT) &&
           eglDestroyContext(display, context);
}

/* It needs a texture and a shader that the driver has not seen. */
static void draw_and_check(uint32_t color, enum scene_filter filter)
{
    scene_begin_frame(stage);
    stage_paste(stage_texture(1, 1, &color), filter, whole);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(9, 9), color, 0);
}

static const char *const places[] = {"X display", "offscreen", "software"};

TEST_EACH(drawing_outlives_the_hosts_termination_of_every_display, 2 * COUNT_OF(places))
{
    tp_set_option("gpu", places[_i / 2]);
    for (int start = 0; start < 2; start++) {
        stage_open(SCENE_RAVE);
        stage_fill(whole, RED);
        scene_end_frame(stage);
        for_each_display(_i % 2 ? restart_and_use : probe);
        draw_and_check(GREEN, SCENE_NEAREST);
        draw_and_check(BLUE, SCENE_BILINEAR);
        stage_close();
        for_each_display(probe);
    }
    assert_nothing_logged();
}
