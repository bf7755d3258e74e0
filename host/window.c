#include <stdlib.h>
#include <triptych/window.h>

#include "back_gl/window.h"
#include "core/base/log.h"
#include "core/base/os/lock.h"
#include "core/base/pointer_set.h"
#include "core/device.h"
#include "core/show/present.h"
#include "core/show/screenshot.h"
#include "host/targets.h"

enum { LARGEST_SIDE = 16384 };

_Static_assert(TP_MAX_TARGETS <= PRESENT_MAX_SURFACES, "every target has a panel");

struct tp_window {
    struct window *native;
    window_id id;
};

static struct pointer_set open_windows;

static bool is_open(const char *caller, const tp_window *window)
{
    CORE_LOCK_SCOPE();
    bool open = pointer_set_has(&open_windows, window);
    if (!open)
        log_warning("%s: %p is not an open window", caller, (const void *)window);
    return open;
}

static void destroy(tp_window *window)
{
    if (window) {
        pointer_set_remove(&open_windows, window);
        present_close(window->id);
        window_destroy(window->native);
    }
    free(window);
    device_release();
}

tp_window *tp_window_open(const char *title, int width, int height)
{
    CORE_LOCK_SCOPE();
    if (width < 1 || height < 1 || width > LARGEST_SIDE || height > LARGEST_SIDE) {
        log_warning("tp_window_open: %dx%d is impossible; each side is 1 to %d", width, height,
                    LARGEST_SIDE);
        return NULL;
    }
    if (!device_acquire())
        return NULL;

    tp_window *window = calloc(1, sizeof *window);
    if (window)
        window->native = window_create(title ? title : "Triptych", width, height);
    if (window && window->native)
        window->id = present_open(window_native(window->native));
    if (!window || !window->id || !pointer_set_add(&open_windows, window)) {
        destroy(window);
        return NULL;
    }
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
    int width;
    int height;
    window_size(window->native, &width, &height);
    present_pace();

    CORE_LOCK_SCOPE();
    surface_id surfaces[TP_MAX_TARGETS];
    count = host_find_targets(__func__, targets, count, surfaces);
    if (count)
        present_show(window->id, width, height, surfaces, count);
    if (count && window_took_screenshot_key(window->native))
        screenshot_take(surfaces, count);
    return count > 0;
}

bool tp_window_poll(tp_window *window)
{
    return is_open(__func__, window) && window_poll(window->native);
}

int tp_window_next_key(tp_window *window)
{
    return is_open(__func__, window) ? window_next_key(window->native) : TP_KEY_NONE;
}
