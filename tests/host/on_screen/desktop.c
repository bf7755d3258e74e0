#include "tests/host/on_screen/desktop.h"

#include <X11/Xutil.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

Display *display;
tp_window *window;

void desktop_connect(void)
{
    if (!display)
        display = XOpenDisplay(NULL);
    ck_assert_ptr_nonnull(display);
}

void desktop_clear(void)
{
    tp_window_close(window);
    window = NULL;
    stage_close();
}

void draw_picture(void)
{
    struct scene_vertex corners[4];
    quad_corners(corners, (struct scene_rect){0, 0, 16, 16}, RED);
    corners[1].x = corners[3].x = 16.5F;
    scene_begin_cleared_frame(stage, GREEN);
    scene_draw(stage, SCENE_TRIANGLE_STRIP, corners, 4);
    scene_end_frame(stage);
}

void open_window(enum scene_api api, int width, int height)
{
    window = tp_window_open(WINDOW_TITLE, width, height);
    ck_assert_msg(window, "%s", messages_take());
    stage_open(api);
    scene_end_frame(stage);
    draw_picture();
}

/* --- Looking --- */

Window native_window(void)
{
    Window root;
    Window parent;
    Window *children;
    unsigned count;
    Window found = 0;
    XQueryTree(display, DefaultRootWindow(display), &root, &parent, &children, &count);
    for (unsigned i = 0; i < count; i++) {
        char *name = NULL;
        if (XFetchName(display, children[i], &name) && strcmp(name, WINDOW_TITLE) == 0)
            found = children[i];
        XFree(name);
    }
    XFree(children);
    ck_assert(found);
    return found;
}

struct scene_rect window_area(void)
{
    XWindowAttributes attributes;
    XGetWindowAttributes(display, native_window(), &attributes);
    return (struct scene_rect){attributes.x, attributes.y, attributes.width, attributes.height};
}

uint32_t window_pixel(int x, int y)
{
    XImage *image = XGetImage(display, native_window(), x, y, 1, 1, AllPlanes, ZPixmap);
    uint32_t pixel = (uint32_t)XGetPixel(image, 0, 0) | BLACK;
    XDestroyImage(image);
    return pixel;
}

void assert_shown(int x, int y, uint32_t argb)
{
    for (int tries = 0; tries < 600; tries++) {
        ck_assert(tp_window_poll(window) && tp_window_show(window, NULL, 0));
        if (window_pixel(x, y) == argb)
            return;
    }
    assert_rgb(window_pixel(x, y), argb, 0);
}

/* A colour that no test shows is painted on the window, until a frame has replaced it. */
struct picture window_picture(void)
{
    const uint32_t paint = 0xFF010203;
    struct scene_rect area = window_area();
    ck_assert(tp_window_show(window, NULL, 0));
    free(stage_screenshot().pixels); /* It waits for the frames before. */
    GC pen = XCreateGC(display, native_window(), GCForeground, &(XGCValues){.foreground = paint});
    XDrawPoint(display, native_window(), pen, area.width - 1, area.height - 1);
    XFreeGC(display, pen);
    for (int tries = 0; window_pixel(area.width - 1, area.height - 1) == paint; tries++)
        ck_assert(tries < 600 && tp_window_show(window, NULL, 0));

    struct picture picture = {area.width, area.height,
                              calloc((size_t)area.width * area.height, sizeof(uint32_t))};
    XImage *image =
        XGetImage(display, native_window(), 0, 0, area.width, area.height, AllPlanes, ZPixmap);
    for (int i = 0; i < area.width * area.height; i++)
        picture.pixels[i] = (uint32_t)XGetPixel(image, i % area.width, i / area.width) | BLACK;
    XDestroyImage(image);
    return picture;
}

/* --- Acting --- */

void user_does(const char *commands)
{
    char line[256];
    snprintf(line, sizeof line, "xdotool %s", commands);
    ck_assert_int_eq(system(line), 0);
}

/* The server has sent every event by the time that xdotool ends. */
void user_did(const char *commands)
{
    user_does(commands);
    XSync(display, False);
    ck_assert(tp_window_poll(window));
}

void poll_after_a_moment(void)
{
    usleep(10000);
    tp_window_poll(window);
}
