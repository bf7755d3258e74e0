#include "core/show/overlay.h"

#include <stdio.h>

#include "core/base/counters.h"
#include "core/base/os/clock.h"
#include "core/pixels/text.h"
#include "core/surface/surface_private.h"

enum { MARGIN = 4, WIDTH = 128, HEIGHT = 6 * TEXT_LINE_HEIGHT + MARGIN, LINES_PER_ZOOM = 480 };

/* The figures are means over this long, so that they can be read. */
static const int64_t period = NANOSECONDS_PER_SECOND / 2;

struct reading {
    int64_t time;
    uint64_t draws, upload_bytes, readbacks;
};

static surface_id sheet;
static struct reading start;
static int frames;

static struct reading read_counters(void)
{
    return (struct reading){
        clock_nanoseconds(),
        counter_total(TP_COUNTER_DRAWS),
        counter_total(TP_COUNTER_TEXTURE_BYTES) + counter_total(TP_COUNTER_SURFACE_BYTES),
        counter_total(TP_COUNTER_READBACKS),
    };
}

static void write_figures(struct surface *surface, struct reading now)
{
    double share = 1.0 / max_int(frames, 1);
    char text[TEXT_MAX_LENGTH];
    snprintf(text, sizeof text,
             "Frame: %.1f ms\nDraws: %.0f\nUploads: %.0f KB\nRead-backs: %.1f\n"
             "Live: %.0f MB\nCaches: %.0f MB",
             (double)(now.time - start.time) / 1e6 * share,
             (double)(now.draws - start.draws) * share,
             (double)(now.upload_bytes - start.upload_bytes) / 1024 * share,
             (double)(now.readbacks - start.readbacks) * share,
             (double)counter_total(TP_COUNTER_LIVE_BYTES) / (1 << 20),
             (double)counter_total(TP_COUNTER_CACHE_BYTES) / (1 << 20));
    memset(surface->own_memory, 0x20, sizeof(uint32_t) * WIDTH * HEIGHT);
    text_draw(surface->own_memory, WIDTH, HEIGHT, MARGIN, MARGIN, text, UINT32_MAX);
    surface_touch(sheet);
    shadow_upload_changes(surface, surface_bounds(surface));

    start = read_counters(); /* After our own upload, which is not the program's. */
    frames = 0;
}

bool overlay_update(struct ir_panel *panel, int window_height)
{
    bool is_new = !surface_get(sheet);
    if (is_new) {
        sheet = surface_create(&(struct surface_desc){WIDTH, HEIGHT, .format = FORMAT_XBGR8888});
        start = read_counters();
    }
    struct surface *surface = surface_get(sheet);
    if (!surface)
        return false;
    surface->is_ours = true;

    frames++;
    struct reading now = read_counters();
    if (is_new || now.time - start.time >= period)
        write_figures(surface, now);
    struct rect all = surface_bounds(surface);
    *panel = (struct ir_panel){surface->number, all,
                               rect_scale(all, max_int(window_height / LINES_PER_ZOOM, 1))};
    return true;
}
