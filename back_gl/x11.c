#include "back_gl/x11.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <xcb/xcb.h>

#include "back_gl/gl.h"
#include "core/base/buffer.h"
#include "core/base/log.h"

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

static struct buffer scratch;

static bool load_function(void *library, const char *name, void *pointer)
{
    void *symbol = dlsym(library, name);
    memcpy(pointer, &symbol, sizeof symbol);
    return symbol != NULL;
}

static bool load_xcb(void)
{
    void *library = xcb.is_loaded ? NULL : dlopen("libxcb.so.1", RTLD_NOW);
    if (library) {
        xcb.is_loaded = true;
#define LOAD(name) xcb.is_loaded &= load_function(library, "xcb_" #name, &xcb.name);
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

bool x11_measure(uint32_t window, struct x11_geometry *geometry)
{
    xcb_generic_error_t *error = NULL;
    xcb_get_geometry_reply_t *reply = xcb.get_geometry_reply(
        server.connection, xcb.get_geometry(server.connection, window), &error);
    bool exists = reply != NULL;
    if (exists)
        *geometry = (struct x11_geometry){reply->width, reply->height, reply->depth};
    free(reply);
    free(error);
    return exists;
}

static const struct layout {
    int depth, bytes;
    GLenum format, type;
} layouts[] = {
    {16, 2, GL_RGB, GL_UNSIGNED_SHORT_5_6_5},
    {24, 4, GL_BGRA, GL_UNSIGNED_BYTE},
    {30, 4, GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV},
    {32, 4, GL_BGRA, GL_UNSIGNED_BYTE},
};

/* OpenGL's first row is the window's last. `band` has room for BAND_BYTES, or for one row. */
static void put_rows(uint32_t window, const struct x11_geometry *geometry, const uint8_t *rows,
                     size_t pitch, uint8_t *band)
{
    xcb_gcontext_t context = xcb.generate_id(server.connection);
    xcb.create_gc(server.connection, context, window, 0, NULL);
    int band_height = max_int((int)(BAND_BYTES / pitch), 1);
    for (int top = 0; top < geometry->height; top += band_height) {
        int height = min_int(band_height, geometry->height - top);
        for (int y = 0; y < height; y++)
            memcpy(band + y * pitch, rows + (geometry->height - 1 - top - y) * pitch, pitch);
        xcb.put_image(server.connection, XCB_IMAGE_FORMAT_Z_PIXMAP, window, context,
                      (uint16_t)geometry->width, (uint16_t)height, 0, (int16_t)top, 0,
                      (uint8_t)geometry->depth, (uint32_t)(height * pitch), band);
    }
    xcb.free_gc(server.connection, context);
    xcb.flush(server.connection);
}

void x11_copy_framebuffer(uint32_t window, const struct x11_geometry *geometry)
{
    const struct layout *layout = layouts;
    while (layout->depth != geometry->depth) {
        if (++layout == layouts + COUNT_OF(layouts)) {
            log_once("a window of %d bits a pixel cannot be drawn into", geometry->depth);
            return;
        }
    }
    size_t pitch = ((size_t)geometry->width * layout->bytes + 3) & ~(size_t)3;
    size_t bytes = pitch * geometry->height;
    uint8_t *rows = buffer_reserve(&scratch, bytes + pitch + BAND_BYTES);
    if (!rows)
        return;
    glPixelStorei(GL_PACK_ALIGNMENT, 4);
    glReadPixels(0, 0, geometry->width, geometry->height, layout->format, layout->type, rows);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    put_rows(window, geometry, rows, pitch, rows + bytes);
}

void x11_free_scratch(void)
{
    buffer_free(&scratch);
}
