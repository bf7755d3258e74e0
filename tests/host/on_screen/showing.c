/* Real windows, on an X server of the test's own whose screen is 640x480. */
#include <stdlib.h>
#include <time.h>

#include "tests/host/on_screen/desktop.h"

FIXTURE(desktop_connect, desktop_clear)

TEST_EACH_API(a_target_is_shown_upright_with_the_programs_own_pixels)
{
    open_window(_i, STAGE_SIZE, STAGE_SIZE);
    stage_poke(25, 28, BLUE);
    assert_shown(25, 28, BLUE);
    assert_shown(4, 4, RED);
    assert_shown(4, 28, GREEN);
}

TEST_EACH_API(drawing_stays_in_place_after_the_first_frame_is_shown)
{
    open_window(_i, 2 * STAGE_SIZE, 2 * STAGE_SIZE);
    assert_shown(4, 4, RED);
    draw_picture();
    assert_rgb(stage_pixel(15, 15), RED, 0);
    assert_rgb(stage_pixel(17, 17), GREEN, 0);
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

TEST(polling_tells_of_a_request_to_close)
{
    open_window(SCENE_RAVE, 64, 64);
    XEvent request = {
        .xclient = {ClientMessage, .window = native_window(),
                    .message_type = XInternAtom(display, "WM_PROTOCOLS", False), .format = 32,
                    .data.l = {(long)XInternAtom(display, "WM_DELETE_WINDOW", False)}}};
    XSendEvent(display, native_window(), False, 0, &request);
    XSync(display, False);
    poll_until(!tp_window_poll(window));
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
    tp_window *closed = tp_window_open(WINDOW_TITLE, 64, 64);
    tp_window_close(closed);
    ck_assert(!tp_window_show(closed, NULL, 0));
    assert_logged("is not an open window");
    ck_assert_ptr_null(tp_window_open(WINDOW_TITLE, 0, 64));
    assert_logged("impossible");
}
