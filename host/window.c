#include <stdlib.h>
#include <triptych/window.h>

#include "core/base/log.h"
#include "core/base/os/lock.h"
#include "core/device.h"
#include "core/show/present.h"
#include "core/show/screenshot.h"
#include "host/targets.h"
#include "host/window/gamepad.h"
#include "host/window/window.h"

enum { LARGEST_SIDE = 16384 };

_Static_assert(TP_MAX_TARGETS <= PRESENT_MAX_SURFACES, "every target has a panel");

struct tp_window {
    tp_window *next;
    struct window *native;
    window_id id;
};

static tp_window *open_windows;

/* Where the list names it, or else the list's end. */
static tp_window **link_to(const tp_window *window)
{
    tp_window **link = &open_windows;
    while (*link && *link != window)
        link = &(*link)->next;
    return link;
}

static bool is_open(const char *caller, const tp_window *window)
{
    CORE_LOCK_SCOPE();
    return *link_to(window) ||
           REFUSE(false, caller, "%p is not an open window", (const void *)window);
}

static void destroy(tp_window *window)
{
    if (window) {
        *link_to(window) = window->next;
        present_close(window->id);
        window_destroy(window->native);
    }
    free(window);
    device_release();
}

/* So that the render thread has nothing more to do with a display that may be gone. */
static void notice_loss(tp_window *window)
{
    CORE_LOCK_SCOPE();
    if (window_is_lost(window->native)) {
        present_close(window->id);
        window->id = 0;
    }
}

/* A new window may get the native name of a lost one, and a driver draws into each only once. */
static void look_for_losses(void)
{
    for (tp_window *window = open_windows; window; window = window->next) {
        window_size(window->native, &(int){0}, &(int){0});
        notice_loss(window);
    }
}

tp_window *tp_window_open(const char *title, int width, int height)
{
    CORE_LOCK_SCOPE();
    if (width < 1 || height < 1 || width > LARGEST_SIDE || height > LARGEST_SIDE) {
        return REFUSE(NULL, __func__, "%dx%d is impossible; each side is 1 to %d", width, height,
                      LARGEST_SIDE);
    }
    if (!device_acquire())
        return NULL;

    look_for_losses();
    tp_window *window = calloc(1, sizeof *window);
    if (window)
        window->native = window_create(title ? title : "Triptych", width, height);
    if (window && window->native)
        window->id = present_open(window_native(window->native));
    if (!window || !window->id) {
        destroy(window);
        return NULL;
    }
    *link_to(NULL) = window;
    return window;
}

void tp_window_close(tp_window *window)
{
    CORE_LOCK_SCOPE();
    if (window && is_open(__func__, window))
        destroy(window);
}

bool tp_window_show(tp_window *window, const void *const *targets, size_t count)
{
    if (!is_open(__func__, window))
        return false;
    present_pace();
    int width;
    int height;
    if (!window_size(window->native, &width, &height)) {
        notice_loss(window);
        return false;
    }

    CORE_LOCK_SCOPE();
    surface_id surfaces[TP_MAX_TARGETS];
    count = host_find_targets(__func__, targets, count, surfaces);
    if (count == 0)
        return false;
    struct input *input = window_input(window->native);
    input->placement = present_show(window->id, width, height, surfaces, count);
    if (input_take_hot_key(input, HOT_KEY_SCREENSHOT))
        screenshot_take(surfaces, count);
    return true;
}

bool tp_window_poll(tp_window *window)
{
    if (!is_open(__func__, window))
        return false;
    bool stays = window_poll(window->native);
    notice_loss(window);
    return stays;
}

/* --- Input --- */

/* NULL, logged, for a window that is not open. */
static struct input *input_of(const char *caller, tp_window *window)
{
    return is_open(caller, window) ? window_input(window->native) : NULL;
}

int tp_window_next_key(tp_window *window)
{
    struct input *input = input_of(__func__, window);
    return input ? input_next_key(input) : TP_KEY_NONE;
}

bool tp_window_next_event(tp_window *window, struct tp_event *event)
{
    if (!event)
        return REFUSE(false, __func__, "the event is NULL");
    struct input *input = input_of(__func__, window);
    return input && input_next_event(input, event);
}

bool tp_window_key_is_down(tp_window *window, int key)
{
    const struct input *input = input_of(__func__, window);
    return input && key > TP_KEY_NONE && key <= TP_KEY_MENU && input->held[key];
}

struct tp_input tp_window_input(tp_window *window)
{
    const struct input *input = input_of(__func__, window);
    return input ? input_state(input) : (struct tp_input){0};
}

void tp_window_capture_mouse(tp_window *window, bool capture)
{
    if (is_open(__func__, window))
        window_capture_mouse(window->native, capture);
}

bool tp_window_gamepad(tp_window *window, int index, struct tp_gamepad *gamepad)
{
    if (!gamepad)
        return REFUSE(false, __func__, "the gamepad is NULL");
    *gamepad = (struct tp_gamepad){0};
    return is_open(__func__, window) && !window_is_lost(window->native) &&
           gamepad_read(index, gamepad);
}
