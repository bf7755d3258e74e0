#include "core/show/present.h"

#include <stdatomic.h>

#include "core/base/log.h"
#include "core/base/os/clock.h"
#include "core/device.h"
#include "core/settings/settings.h"
#include "core/show/look.h"
#include "core/show/overlay.h"
#include "core/stream/batch.h"
#include "core/stream/queue.h"
#include "core/surface/surface_private.h"

enum fit { FIT_ASPECT, FIT_4_3, FIT_INTEGER, FIT_STRETCH };

enum { SCALE_TO_FIT = 0, LARGEST_SCALE = 8 };

static bool window_is_open[IR_MAX_WINDOWS];

window_id present_open(uintptr_t native)
{
    window_id window = 1;
    while (window < IR_MAX_WINDOWS && window_is_open[window])
        window++;
    if (window == IR_MAX_WINDOWS) {
        log_error("no more than %d windows can be open at once", IR_MAX_WINDOWS - 1);
        return 0;
    }

    struct ir_window_open open = {window, (uint32_t)native, (uint32_t)((uint64_t)native >> 32)};
    stream_drain();
    window_is_open[window] = queue_push(IR_WINDOW_OPEN, &open, sizeof open) && stream_confirm();
    return window_is_open[window] ? window : 0;
}

void present_close(window_id window)
{
    if (window >= IR_MAX_WINDOWS || !window_is_open[window])
        return;
    window_is_open[window] = false;
    queue_push(IR_WINDOW_CLOSE, &(struct ir_object){window}, sizeof(struct ir_object));
    stream_drain();
}

bool present_has_windows(void)
{
    return memchr(window_is_open, true, sizeof window_is_open) != NULL;
}

static struct rect fit_panels(int width, int height, int panels, int window_width,
                              int window_height)
{
    enum fit fit = setting(SETTING_FIT);
    if (fit == FIT_STRETCH || width < 1 || height < 1)
        return (struct rect){0, 0, window_width, window_height};

    int multiple = min_int(window_width / width, window_height / height);
    if (fit == FIT_INTEGER && multiple >= 1) {
        width *= multiple;
        height *= multiple;
    } else {
        int64_t across = fit == FIT_4_3 ? 4 * panels : width;
        int64_t down = fit == FIT_4_3 ? 3 : height;
        width = clamp_int((window_height * across + down / 2) / down, 0, window_width);
        height = clamp_int((window_width * down + across / 2) / across, 0, window_height);
    }
    return rect_from_size((window_width - width) / 2, (window_height - height) / 2, width, height);
}

struct rect present_fit(int picture_width, int picture_height, int window_width, int window_height)
{
    return fit_panels(picture_width, picture_height, 1, window_width, window_height);
}

static int rescale(int value, int to, int from)
{
    return (int)((int64_t)value * to / from);
}

/* From a row of panels at their own size to the window. */
static struct placement place_panels(struct ir_present *present, struct rect row)
{
    struct rect fitted = fit_panels(row.right, row.bottom, (int)present->panel_count,
                                    present->width, present->height);
    for (uint32_t i = 0; i < present->panel_count; i++) {
        struct rect *to = &present->panels[i].to;
        *to = (struct rect){fitted.left + rescale(to->left, rect_width(fitted), row.right),
                            fitted.top,
                            fitted.left + rescale(to->right, rect_width(fitted), row.right),
                            fitted.top + rescale(to->bottom, rect_height(fitted), row.bottom)};
    }
    return (struct placement){row.right, row.bottom, fitted};
}

static int scale_that_fills(const struct ir_panel *panel)
{
    int across = (rect_width(panel->to) + panel->from.right - 1) / panel->from.right;
    int down = (rect_height(panel->to) + panel->from.bottom - 1) / panel->from.bottom;
    return clamp_int(max_int(across, down), 1, LARGEST_SCALE);
}

struct placement present_show(window_id window, int width, int height, const surface_id *surfaces,
                              size_t count)
{
    if (window >= IR_MAX_WINDOWS || !window_is_open[window] || width < 1 || height < 1)
        return (struct placement){0};

    batch_close();
    struct ir_present present = {.window = window,
                                 .width = width,
                                 .height = height,
                                 .vsync = (uint32_t)setting(SETTING_VSYNC)};
    struct rect row = {0};
    for (size_t i = 0; i < count && i < PRESENT_MAX_SURFACES; i++) {
        struct surface *surface = surface_get(surfaces[i]);
        if (!surface || surface_is_depth(surface))
            continue;
        struct rect from = surface_bounds(surface);
        struct rect to = rect_from_size(row.right, 0, from.right, from.bottom);
        shadow_upload_changes(surface, from);
        present.panels[present.panel_count++] = (struct ir_panel){surface->number, from, to};
        row = rect_union(row, to);
    }
    struct placement placement =
        rect_is_empty(row) ? (struct placement){0} : place_panels(&present, row);
    int scale = present.panel_count ? scale_that_fills(&present.panels[0]) : 0;
    struct ir_look look;
    bool has_look = look_describe(&look, present.panel_count);
    if (setting(SETTING_OVERLAY))
        present.panel_count += overlay_update(&present.panels[present.panel_count], height);
    if (has_look)
        queue_push(IR_SET_LOOK, &look, sizeof look);
    queue_push(IR_PRESENT, &present, sizeof present);
    if (scale && setting(SETTING_SCALE) == SCALE_TO_FIT)
        device_set_scale(scale);
    batch_submit();
    return placement;
}

void present_pace(void)
{
    static _Atomic int64_t last_frame;
    int limit = setting(SETTING_FPS_LIMIT);
    if (limit == 0)
        return;

    /* From when the last frame was due, so that oversleeping does not add up. */
    int64_t period = NANOSECONDS_PER_SECOND / limit;
    int64_t due = last_frame + period;
    int64_t now = clock_nanoseconds();
    if (now < due)
        clock_sleep(due - now);
    last_frame = now < due + period ? due : now;
}
