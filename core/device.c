#include "core/device.h"

#include "core/base/counters.h"
#include "core/base/log.h"
#include "core/draw/painter.h"
#include "core/settings/settings.h"
#include "core/stream/batch.h"
#include "core/stream/queue.h"
#include "core/surface/surface_private.h"
#include "core/texture/packs.h"
#include "core/texture/texture_private.h"
#include "core/trace/recorder.h"

enum { BACKEND_NULL = 1 };

static int holders;
static bool last_start_worked;
static struct device_info info;

static int usable_samples(void)
{
    int wanted = max_int(setting(SETTING_MSAA), 1);
    if (wanted > info.backend.max_samples) {
        log_once("msaa is lowered from %d to %d, the most that the driver offers", wanted,
                 info.backend.max_samples);
    }
    /* A driver may round other counts differently for colour and for depth. */
    return 1 << log2_int((uint32_t)min_int(wanted, info.backend.max_samples));
}

static bool start(void)
{
    settings_load();
    bool draws = setting(SETTING_BACKEND) != BACKEND_NULL;
    if (!queue_start(trace_wrap(draws ? &backend_drawing : &backend_null), &info.backend))
        return false;
    info.scale = max_int(setting(SETTING_SCALE), 1);
    info.samples = usable_samples();
    batch_reset();
    log_info("drawing with %s", info.backend.description);
    return true;
}

bool device_acquire(void)
{
    if (holders == 0) {
        last_start_worked = start();
        if (!last_start_worked)
            return false;
    }
    holders++;
    return true;
}

void device_release(void)
{
    if (--holders > 0)
        return;
    surfaces_destroy_all();
    packs_close();
    textures_evict_all();
    batch_submit();
    queue_stop();
    painter_free_scratch();
}

bool device_is_available(void)
{
    if (!last_start_worked && device_acquire())
        device_release();
    return last_start_worked;
}

const struct device_info *device_info(void)
{
    return &info;
}

void device_set_scale(int scale)
{
    if (scale != info.scale) {
        info.scale = scale;
        surfaces_rescale();
        textures_evict_all(); /* Linked ones hold the old scale. */
    }
}

bool device_is_own_thread(void)
{
    return queue_is_render_thread();
}

void device_flush(void)
{
    batch_submit();
}

bool device_finish(void)
{
    batch_submit();
    bool succeeded = queue_wait();
    /* Any array may be what failed, so all are made afresh as draws need them. */
    if (!succeeded)
        textures_evict_all();
    return succeeded;
}

bool device_is_idle(void)
{
    batch_submit();
    return queue_is_idle();
}

void device_end_frame(surface_id surface)
{
    batch_close();
    struct surface *drawn = surface_get(surface);
    if (drawn)
        surface_gather_for_trace(drawn);
    struct ir_object frame = {drawn ? drawn->number : 0};
    queue_push(IR_END_FRAME, &frame, sizeof frame);
    batch_submit();
    counters_end_frame();
}
