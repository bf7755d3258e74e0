/* Real windows, on an X server of the test's own whose screen is 640x480. */
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <X11/keysym.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "tests/support/stage.h"

static const char title[] = "window test";
static Display *display;
static tp_window *window;

static void connect_to_server(void)
{
    if (!display)
        display = XOpenDisplay(NULL);
    ck_assert_ptr_nonnull(display);
}

static void close_all(void)
{
    tp_window_close(window);
    window = NULL;
    stage_close();
}

FIXTURE(connect_to_server, close_all)

static Window native_window(void)
{
    Window root;
    Window parent;
    Window *children;
    unsigned count;
    Window found = 0;
    XQueryTree(display, DefaultRootWindow(display), &root, &parent, &children, &count);
    for (unsigned i = 0; i < count; i++) {
        char *name = NULL;
        if (XFetchName(display, children[i], &name) && strcmp(name, title) == 0)
            found = children[i];
        XFree(name);
    }
    XFree(children);
    ck_assert(found);
    return found;
}

static uint32_t window_pixel(int x, int y)
{
    XImage *image = XGetImage(display, native_window(), x, y, 1, 1, AllPlanes, ZPixmap);
    uint32_t pixel = (uint32_t)XGetPixel(image, 0, 0) | BLACK;
    XDestroyImage(image);
    return pixel;
}

/* Green, with a red top left quarter whose right edge runs down the middle of column 16. */
static void draw_picture(void)
{
    struct scene_vertex corners[4];
    quad_corners(corners, (struct scene_rect){0, 0, 16, 16}, RED);
    corners[1].x = corners[3].x = 16.5F;
    scene_begin_cleared_frame(stage, GREEN);
    scene_draw(stage, SCENE_TRIANGLE_STRIP, corners, 4);
    scene_end_frame(stage);
}

static void open_window(enum scene_api api, int width, int height)
{
    window = tp_window_open(title, width, height);
    ck_assert_msg(window, "%s", messages_take());
    stage_open(api);
    scene_end_frame(stage);
    draw_picture();
}

/* Showing does not wait for the server, so this shows again until the pixel has arrived. */
static void assert_shown(int x, int y, uint32_t argb)
{
    for (int tries = 0; tries < 600; tries++) {
        ck_assert(tp_window_poll(window) && tp_window_show(window, NULL, 0));
        if (window_pixel(x, y) == argb)
            return;
    }
    assert_rgb(window_pixel(x, y), argb, 0);
}

static void send_event(XEvent event)
{
    event.xany.window = native_window();
    XSendEvent(display, event.xany.window, False, event.type == ClientMessage ? 0 : KeyPressMask,
               &event);
    XSync(display, False);
}

static int press_and_take(KeySym symbol)
{
    static Time clock;
    send_event((XEvent){
        .xkey = {KeyPress, .time = clock += 100, .keycode = XKeysymToKeycode(display, symbol)}});
    int key = TP_KEY_NONE;
    for (int tries = 0;
         tries < 1000 && tp_window_poll(window) && !(key = tp_window_next_key(window)); tries++)
        usleep(10000);
    return key;
}

TEST_EACH_API(a_target_is_shown_upright_with_the_programs_own_pixels)
{
    open_window(_i, STAGE_SIZE, STAGE_SIZE);
    stage_poke(25, 28, BLUE);
    assert_shown(25, 28, BLUE);
    assert_shown(4, 4, RED);
    assert_shown(4, 28, GREEN);
}

static const struct {
    const char *name;
    struct scene_rect area;
} fits[] = {
    {"aspect", {60, 0, 120, 120}},
    {"4:3", {40, 0, 160, 120}},
    {"integer", {72, 12, 96, 96}},
    {"stretch", {0, 0, 240, 120}},
};

TEST_EACH(fit_places_the_picture, COUNT_OF(fits))
{
    struct scene_rect area = fits[_i].area;
    tp_set_option("fit", fits[_i].name);
    open_window(SCENE_RAVE, 240, 120);
    assert_shown(area.x, area.y, RED);
    assert_shown(area.x + area.width - 1, area.y + area.height - 1, GREEN);
    assert_shown(area.x ? area.x - 1 : 0, 30, area.x ? BLACK : RED);
}

TEST(scale_fit_follows_the_windows_size)
{
    tp_set_option("scale", "fit");
    open_window(SCENE_WARP3D, 4 * STAGE_SIZE, 4 * STAGE_SIZE);
    assert_shown(4, 4, RED);
    draw_picture();
    assert_shown(65, 8, RED);
    assert_shown(66, 8, GREEN);

    XResizeWindow(display, native_window(), 6 * STAGE_SIZE, 6 * STAGE_SIZE);
    XSync(display, False);
    assert_shown(180, 180, GREEN);
    assert_shown(90, 90, RED);
    struct picture shown = stage_screenshot();
    ck_assert_int_eq(shown.width, 6 * STAGE_SIZE);
    free(shown.pixels);
}

TEST(fullscreen_fills_the_screen)
{
    tp_set_option("fullscreen", "on");
    open_window(SCENE_CIF, 64, 64);
    assert_shown(559, 479, GREEN);
    assert_shown(560, 479, BLACK);
}

TEST(the_overlay_covers_a_corner_of_the_window_and_not_the_target)
{
    tp_set_option("overlay", "on");
    open_window(SCENE_RAVE, 256, 256);
    assert_shown(1, 1, 0xFF202020);
    assert_shown(4, 6, WHITE); /* The stem of the F of "Frame". */
    assert_shown(4, 100, RED);
    assert_rgb(stage_pixel(0, 0), RED, 0);
}

TEST(keys_arrive_in_order_and_one_takes_a_screenshot)
{
    ck_assert_int_eq(chdir(scratch_path(".")), 0);
    tp_set_option("screenshot_key", "f3");
    open_window(SCENE_CIF, 64, 64);
    ck_assert_int_eq(press_and_take(XK_a), 'A');
    ck_assert_int_eq(press_and_take(XK_F3), TP_KEY_F1 + 2);
    assert_shown(4, 4, RED);
    struct picture saved = picture_load("triptych-0001.png");
    assert_rgb(picture_at(saved, 4, 4), RED, 0);
    free(saved.pixels);
}

TEST(polling_tells_of_a_request_to_close)
{
    open_window(SCENE_RAVE, 64, 64);
    send_event((XEvent){
        .xclient = {ClientMessage, .message_type = XInternAtom(display, "WM_PROTOCOLS", False),
                    .format = 32,
                    .data.l = {(long)XInternAtom(display, "WM_DELETE_WINDOW", False)}}});
    for (int tries = 0; tries < 1000 && tp_window_poll(window); tries++)
        usleep(10000);
    ck_assert(!tp_window_poll(window));
}

/* Only the lower bound is certain on a loaded machine. */
TEST(the_frame_limit_holds_frames_back_without_vsync)
{
    tp_set_option("vsync", "off");
    tp_set_option("fps_limit", "20");
    open_window(SCENE_RAVE, 64, 64);
    struct timespec start;
    struct timespec end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (int frame = 0; frame < 6; frame++)
        ck_assert(tp_window_show(window, NULL, 0));
    clock_gettime(CLOCK_MONOTONIC, &end);
    ck_assert_double_ge((double)(end.tv_sec - start.tv_sec) +
                            (double)(end.tv_nsec - start.tv_nsec) / 1e9,
                        4.0 / 20);
    assert_shown(4, 4, RED);
}

TEST(a_closed_window_and_an_impossible_size_are_refused)
{
    tp_window *closed = tp_window_open(title, 64, 64);
    tp_window_close(closed);
    ck_assert(!tp_window_show(closed, NULL, 0));
    assert_logged("is not an open window");
    ck_assert_ptr_null(tp_window_open(title, 0, 64));
    assert_logged("impossible");
}
