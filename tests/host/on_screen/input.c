/* The keyboard and the mouse, worked through the X server. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "tests/host/on_screen/desktop.h"

/* The picture is four times its size, and starts 40 pixels from the left. */
static void open_wide_window(void)
{
    desktop_connect();
    user_does("mousemove 100 100");
    open_window(SCENE_RAVE, 80 + 4 * STAGE_SIZE, 4 * STAGE_SIZE);
    assert_shown(44, 4, RED);
    poll_until(tp_window_input(window).has_focus);
    while (tp_window_next_event(window, &(struct tp_event){0}))
        continue;
}

FIXTURE(open_wide_window, desktop_clear)

/* Passes over moves and repeats, unless they are wanted. */
static struct tp_event assert_event(enum tp_event_type type, int code, unsigned modifiers)
{
    struct tp_event event = {0};
    do {
        poll_until(tp_window_next_event(window, &event));
    } while (event.type != (int)type &&
             (event.type == TP_EVENT_MOUSE_MOVE || event.type == TP_EVENT_KEY_REPEAT));
    ck_assert_msg(event.type == (int)type && event.code == code && event.modifiers == modifiers,
                  "expected event %d with code %d and modifiers %u, but got %d, %d and %u", type,
                  code, modifiers, event.type, event.code, event.modifiers);
    return event;
}

static void assert_tap(int key)
{
    assert_event(TP_EVENT_KEY_DOWN, key, 0);
    assert_event(TP_EVENT_KEY_UP, key, 0);
}

/* A last key shows that nothing was on its way. */
static void assert_no_more_events(void)
{
    user_did("key End");
    assert_tap(TP_KEY_END);
}

/* --- Keys --- */

TEST(a_key_goes_down_repeats_and_comes_up)
{
    user_did("keydown Left");
    assert_event(TP_EVENT_KEY_DOWN, TP_KEY_LEFT, 0);
    ck_assert(tp_window_key_is_down(window, TP_KEY_LEFT));
    ck_assert(!tp_window_key_is_down(window, TP_KEY_RIGHT));
    assert_event(TP_EVENT_KEY_REPEAT, TP_KEY_LEFT, 0);
    user_did("keyup Left");
    assert_event(TP_EVENT_KEY_UP, TP_KEY_LEFT, 0);
    ck_assert(!tp_window_key_is_down(window, TP_KEY_LEFT));
}

TEST(modifiers_come_with_keys_and_shape_the_text)
{
    user_did("keydown Shift_L key --delay 0 a");
    ck_assert_uint_eq(tp_window_input(window).modifiers, TP_MOD_SHIFT);
    user_did("keyup Shift_L");
    assert_event(TP_EVENT_KEY_DOWN, TP_KEY_LEFT_SHIFT, TP_MOD_SHIFT);
    assert_event(TP_EVENT_KEY_DOWN, 'A', TP_MOD_SHIFT);
    assert_event(TP_EVENT_TEXT, 'A', TP_MOD_SHIFT);
    assert_event(TP_EVENT_KEY_UP, 'A', TP_MOD_SHIFT);
    assert_event(TP_EVENT_KEY_UP, TP_KEY_LEFT_SHIFT, 0);
    user_did("key --delay 0 a");
    assert_event(TP_EVENT_KEY_DOWN, 'A', 0);
    assert_event(TP_EVENT_TEXT, 'a', 0);
}

TEST(presses_can_be_taken_apart_from_the_events)
{
    user_did("key Up click 1 key F3");
    assert_tap(TP_KEY_UP);
    ck_assert_int_eq(tp_window_next_key(window), TP_KEY_UP);
    ck_assert_int_eq(tp_window_next_key(window), TP_KEY_F1 + 2);
    ck_assert_int_eq(tp_window_next_key(window), TP_KEY_NONE);
    assert_event(TP_EVENT_BUTTON_DOWN, TP_BUTTON_LEFT, 0);
}

TEST(a_program_that_falls_behind_gets_the_last_256_events)
{
    user_did("click --repeat 200 --delay 0 1 keydown End");
    poll_until(tp_window_key_is_down(window, TP_KEY_END));
    user_does("keyup End");
    poll_until(!tp_window_key_is_down(window, TP_KEY_END));
    int count = 0;
    struct tp_event last = {0};
    while (tp_window_next_event(window, &last))
        count++;
    ck_assert(count == 256 && last.type == TP_EVENT_KEY_UP && last.code == TP_KEY_END);
}

TEST(losing_the_focus_lets_go_of_what_is_held)
{
    user_did("keydown Up");
    assert_event(TP_EVENT_KEY_DOWN, TP_KEY_UP, 0);
    XSetInputFocus(display, None, RevertToNone, CurrentTime);
    XSync(display, False);
    assert_event(TP_EVENT_FOCUS, 0, 0);
    assert_event(TP_EVENT_KEY_UP, TP_KEY_UP, 0);
    ck_assert(!tp_window_input(window).has_focus && !tp_window_key_is_down(window, TP_KEY_UP));

    user_did("keyup Up");
    XSetInputFocus(display, native_window(), RevertToNone, CurrentTime);
    XSync(display, False);
    assert_event(TP_EVENT_FOCUS, 1, 0);
}

/* --- The mouse --- */

TEST(the_mouse_is_in_the_programs_pixels)
{
    user_did("mousemove 60 20 mousemove 82 12");
    struct tp_event move = assert_event(TP_EVENT_MOUSE_MOVE, 0, 0);
    ck_assert(move.x == 10.5F && move.y == 3);
    ck_assert(move.dx == (82 - 100) / 4.0F && move.dy == (12 - 100) / 4.0F);

    user_did("mousemove 20 127");
    poll_until(tp_window_input(window).x == -5 && tp_window_input(window).y == 31.75F);
    tp_set_option("fit", "stretch");
    assert_shown(0, 0, RED);
    ck_assert_float_eq_tol(tp_window_input(window).x, 20.0F * STAGE_SIZE / 208, 1e-4F);
}

TEST(buttons_and_the_wheel_say_where_they_were_used)
{
    user_did("mousemove 48 16 mousedown 3 mousemove 56 16 mousedown 2");
    ck_assert(assert_event(TP_EVENT_BUTTON_DOWN, TP_BUTTON_RIGHT, 0).x == 2);
    ck_assert(assert_event(TP_EVENT_BUTTON_DOWN, TP_BUTTON_MIDDLE, 0).x == 4);
    ck_assert_uint_eq(tp_window_input(window).buttons, TP_BUTTON_RIGHT | TP_BUTTON_MIDDLE);
    user_did("mouseup 3 mouseup 2 click 4 click 5 click 6");
    assert_event(TP_EVENT_BUTTON_UP, TP_BUTTON_RIGHT, 0);
    assert_event(TP_EVENT_BUTTON_UP, TP_BUTTON_MIDDLE, 0);
    ck_assert(assert_event(TP_EVENT_WHEEL, 0, 0).dy == 1);
    ck_assert(assert_event(TP_EVENT_WHEEL, 0, 0).dy == -1);
    ck_assert(assert_event(TP_EVENT_WHEEL, 0, 0).dx == 1);
    ck_assert_uint_eq(tp_window_input(window).buttons, 0);
}

static bool pointer_is_in_window(void)
{
    Window root;
    Window child = None;
    int ignored;
    unsigned buttons;
    XQueryPointer(display, DefaultRootWindow(display), &root, &child, &ignored, &ignored, &ignored,
                  &ignored, &buttons);
    return child == native_window();
}

TEST(a_captured_mouse_moves_without_limit_and_stays_in_the_window)
{
    struct tp_input before = tp_window_input(window);
    tp_window_capture_mouse(window, true);
    ck_assert(tp_window_input(window).mouse_is_captured);
    for (int i = 0; i < 3; i++) {
        user_did("mousemove_relative -- 300 -7");
        struct tp_event move = assert_event(TP_EVENT_MOUSE_MOVE, 0, 0);
        ck_assert_msg(move.dx == 300 && move.dy == -7, "it moved by %g,%g", move.dx, move.dy);
        ck_assert(move.x == before.x && move.y == before.y && pointer_is_in_window());
    }
    tp_window_capture_mouse(window, false);
    ck_assert(tp_window_input(window).x == before.x && !tp_window_input(window).mouse_is_captured);
    user_did("mousemove_relative 300 0");
    ck_assert(!pointer_is_in_window());
}

/* --- Hot keys --- */

TEST(the_mouse_key_frees_the_pointer_until_a_click)
{
    tp_window_capture_mouse(window, true);
    user_did("key ctrl+F10");
    assert_event(TP_EVENT_KEY_DOWN, TP_KEY_LEFT_CONTROL, TP_MOD_CONTROL);
    assert_event(TP_EVENT_KEY_UP, TP_KEY_LEFT_CONTROL, 0);
    tp_window_capture_mouse(window, true);
    user_did("mousemove 400 400");
    ck_assert(!tp_window_input(window).mouse_is_captured && !pointer_is_in_window());

    user_did("mousemove 50 50 click 1");
    poll_until(tp_window_input(window).mouse_is_captured);
    assert_no_more_events();
}

TEST(alt_and_enter_fill_the_screen_and_come_back)
{
    user_did("key alt+Return");
    poll_until(window_area().width == 640 && window_area().height == 480);
    assert_shown(559, 479, GREEN);
    ck_assert_int_eq(tp_window_next_key(window), TP_KEY_LEFT_ALT);
    ck_assert_int_eq(tp_window_next_key(window), TP_KEY_NONE);
    user_did("key alt+Return");
    poll_until(window_area().width == 208 && window_area().height == 128);
    assert_shown(44, 4, RED);
}

TEST(a_hot_key_that_is_off_is_the_programs)
{
    tp_set_option("fullscreen_key", "off");
    user_did("key alt+Return");
    assert_event(TP_EVENT_KEY_DOWN, TP_KEY_LEFT_ALT, TP_MOD_ALT);
    assert_event(TP_EVENT_KEY_DOWN, TP_KEY_ENTER, TP_MOD_ALT);
    ck_assert_int_eq(window_area().width, 208);
}

TEST(the_overlay_key_turns_it_on_and_off_and_types_nothing)
{
    tp_set_option("overlay_key", "shift+o");
    user_did("key shift+o");
    assert_shown(1, 1, 0xFF202020);
    assert_event(TP_EVENT_KEY_DOWN, TP_KEY_LEFT_SHIFT, TP_MOD_SHIFT);
    assert_event(TP_EVENT_KEY_UP, TP_KEY_LEFT_SHIFT, 0);
    assert_no_more_events();
    user_did("key shift+o");
    assert_shown(1, 1, BLACK);
}

static const struct {
    const char *binding, *keys;
    bool shoots, reaches_program;
} screenshot_keys[] = {
    {NULL, "F12", true, true},
    {"F3", "F3", true, true},
    {"f3", "shift+F3", true, true},
    {"f3", "F12", false, true},
    {"off", "F12", false, true},
    {"ctrl+shift+f3", "ctrl+F3", false, true},
    {"ctrl+shift+f3", "ctrl+shift+F3", true, false},
    {"f10", "ctrl+F10", false, false}, /* That is the mouse's key. */
};

TEST_EACH(the_screenshot_key_needs_its_modifiers, COUNT_OF(screenshot_keys))
{
    ck_assert_int_eq(chdir(scratch_path(".")), 0);
    ck_assert(tp_set_option("screenshot_key", screenshot_keys[_i].binding));
    char command[64];
    snprintf(command, sizeof command, "key %s End", screenshot_keys[_i].keys);
    user_did(command);
    bool has_reached_program = false;
    for (int key = TP_KEY_NONE; key != TP_KEY_END;) {
        poll_until((key = tp_window_next_key(window)));
        has_reached_program |= key >= TP_KEY_F1 && key < TP_KEY_F1 + 12;
    }
    ck_assert(has_reached_program == screenshot_keys[_i].reaches_program);

    assert_shown(44, 4, RED);
    ck_assert((access("triptych-0001.png", F_OK) == 0) == screenshot_keys[_i].shoots);
    if (screenshot_keys[_i].shoots) {
        struct picture saved = picture_load("triptych-0001.png");
        assert_rgb(picture_at(saved, 4, 4), RED, 0);
        free(saved.pixels);
        remove("triptych-0001.png");
    }
}

/* --- Bad input --- */

TEST(wild_arguments_are_refused)
{
    ck_assert(!tp_window_key_is_down(window, -1) && !tp_window_key_is_down(window, 1 << 30));
    expect_refusal(tp_window_next_event(window, NULL), false, "the event is NULL");
    expect_refusal(tp_window_gamepad(window, 0, NULL), false, "the gamepad is NULL");
    expect_refusal(tp_window_next_event(NULL, &(struct tp_event){0}), false, "not an open window");
    expect_refusal(tp_window_key_is_down(NULL, 'A'), false, "not an open window");
    expect_refusal(tp_window_input(NULL).has_focus, false, "not an open window");
    expect_refusal(tp_window_gamepad(NULL, 0, &(struct tp_gamepad){0}), false,
                   "not an open window");
    tp_window_capture_mouse(NULL, true);
    assert_logged("not an open window");
}
