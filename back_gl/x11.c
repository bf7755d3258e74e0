#include "back_gl/x11.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <xcb/xcb.h>

#include "back_gl/window_copy.h"
#include "core/base/os/library.h"

#define XCB_FUNCTIONS(F)    \
    F(connect)              \
    F(connection_has_error) \
    F(create_gc)            \
    F(disconnect)           \
    F(flush)                \
    F(free_gc)              \
    F(generate_id)          \
    F(get_geometry)         \
    F(get_geometry_reply)   \
    F(poll_for_event)       \
    F(put_image)

/* Every server takes a request of this many bytes of pixels. */
enum { BAND_BYTES = 250 << 10 };

static struct {
    bool is_loaded;
#define MEMBER(name) __typeof__ (&xcb_##name)(name);
    XCB_FUNCTIONS(MEMBER)
} xcb;

static struct server {
    xcb_connection_t *connection;
    int screen;
    pid_t process; /* A child of fork must not write to its parent's socket. */
    char name[256];
} server;

static bool load_xcb(void)
{
    void *library = xcb.is_loaded ? NULL : dlopen("libxcb.so.1", RTLD_NOW);
    if (library) {
        xcb.is_loaded = true;
#define LOAD(name) xcb.is_loaded &= library_find(library, "xcb_" #name, &xcb.name);
        XCB_FUNCTIONS(LOAD)
    }
    return xcb.is_loaded;
}

void *x11_connect(int *screen)
{
    const char *name = getenv("DISPLAY");
    if (!name || !name[0] || !load_xcb())
        return NULL;
    if (!server.connection || xcb.connection_has_error(server.connection) ||
        server.process != getpid() || strcmp(server.name, name) != 0) {
        struct server fresh = {.process = getpid()};
        snprintf(fresh.name, sizeof fresh.name, "%s", name);
        fresh.connection = xcb.connect(name, &fresh.screen);
        if (xcb.connection_has_error(fresh.connection)) {
            xcb.disconnect(fresh.connection);
            return NULL;
        }
        server = fresh;
    }
    *screen = server.screen;
    return server.connection;
}

bool x11_is_broken(void)
{
    return server.connection && xcb.connection_has_error(server.connection);
}

static const struct window_layout layouts[] = {
    [16] = {GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 2},
    [24] = {GL_BGRA, GL_UNSIGNED_BYTE, 4},
    [30] = {GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV, 4},
    [32] = {GL_BGRA, GL_UNSIGNED_BYTE, 4},
};

int x11_depth_of(uint32_t window)
{
    if (!x11_connect(&(int){0}))
        return 0;
    xcb_generic_error_t *error = NULL;
    xcb_get_geometry_reply_t *reply = xcb.get_geometry_reply(
        server.connection, xcb.get_geometry(server.connection, window), &error);
    size_t depth = reply ? reply->depth : 0;
    free(reply);
    free(error);
    return depth < COUNT_OF(layouts) && layouts[depth].bytes ? (int)depth : 0;
}

void x11_copy_to(uint32_t window, int depth)
{
    struct window_pixels pixels;
    if (!window_copy_read(layouts[depth], &pixels))
        return;
    xcb_gcontext_t context = xcb.generate_id(server.connection);
    xcb.create_gc(server.connection, context, window, 0, NULL);
    int band_height = max_int((int)(BAND_BYTES / pixels.pitch), 1);
    for (int top = 0; top < pixels.height; top += band_height) {
        int height = min_int(band_height, pixels.height - top);
        xcb.put_image(server.connection, XCB_IMAGE_FORMAT_Z_PIXMAP, window, context,
                      (uint16_t)pixels.width, (uint16_t)height, 0, (int16_t)top, 0, (uint8_t)depth,
                      (uint32_t)(height * pixels.pitch), pixels.rows + top * pixels.pitch);
    }
    xcb.free_gc(server.connection, context);
    xcb.flush(server.connection);

    /* Errors would pile up once the window had gone. */
    for (xcb_generic_event_t *event; (event = xcb.poll_for_event(server.connection));)
        free(event);
}
