#include "core/device.h"

#include <stdio.h>

#include "core/base/budget.h"
#include "core/base/counters.h"
#include "core/base/log.h"
#include "core/base/os/clock.h"
#include "core/base/os/output.h"
#include "core/draw/painter.h"
#include "core/settings/program.h"
#include "core/settings/settings.h"
#include "core/stream/batch.h"
#include "core/stream/guard.h"
#include "core/stream/queue.h"
#include "core/surface/surface_cache.h"
#include "core/surface/surface_private.h"
#include "core/texture/packs.h"
#include "core/texture/replacements.h"
#include "core/texture/texture_private.h"
#include "core/trace/recorder.h"

enum { BACKEND_NULL = 1 };
enum { CACHE_AUTO, CACHE_OFF, CACHE_ON };

static int holders;
static bool last_start_worked;
static bool windowless, may_cache;

static int usable_samples(int most)
{
    int wanted = max_int(setting(SETTING_MSAA), 1);
    if (wanted > most)
        log_once("msaa is lowered from %d to %d, the most that the driver offers", wanted, most);
    /* A driver may round other counts differently for colour and for depth. */
    return 1 << log2_int((uint32_t)min_int(wanted, most));
}

void device_expect_no_window(void)
{
    windowless = true;
}

struct backend_options device_options(void)
{
    struct backend_options options = {.windowless = windowless,
                                      .falls_back = setting(SETTING_GL_FALLBACKS)};
    snprintf(options.gpu, sizeof options.gpu, "%s", setting_text(SETTING_GPU));
    return options;
}

void device_allow_cache(void)
{
    may_cache = true;
}

/* A guest may call itself anything, so the file is named by a number, of which there are few. Two
 * programs with one number only compile each other's shaders. */
static void find_shader_list(char path[PATH_SIZE])
{
    enum { MOST_FILES = 0x1000 };
    int wanted = setting(SETTING_SHADER_CACHE);
    char folder[PATH_SIZE];
    if (!(wanted == CACHE_ON || (wanted == CACHE_AUTO && may_cache)) || !path_of_user_cache(folder))
        return;
    char process[PATH_SIZE];
    path_of_program_name(process);
    const char *program = program_guest_name()[0] ? program_guest_name() : process;
    char file[32];
    snprintf(file, sizeof file, "shaders-%03x",
             (unsigned)(hash_bytes(program, strlen(program)) % MOST_FILES));
    path_make_folder(folder);
    if (!path_in_folder(path, folder, file))
        path[0] = '\0';
}

static bool start(void)
{
    output_reserve_streams();
    settings_load();
    budget_set(setting(SETTING_MEMORY_BUDGET));
    bool draws = setting(SETTING_BACKEND) != BACKEND_NULL;
    struct backend_options options = device_options();
    if (draws)
        find_shader_list(options.shader_list);
    struct backend_info backend = {0};
    if (!queue_start(trace_wrap(guard_wrap(draws ? &backend_drawing : &backend_null)), &options,
                     &backend))
        return false;
    *device_info() = (struct device_info){.backend = backend,
                                          .scale = max_int(setting(SETTING_SCALE), 1),
                                          .samples = usable_samples(backend.max_samples)};
    device_info()->restarts_seen = device_info()->failures_seen = stream_restarts();
    batch_reset();
    log_info("drawing with %s", backend.description);
    return true;
}

bool device_acquire(void)
{
    guard_watch_thread();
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

bool device_is_running(void)
{
    return holders > 0;
}

bool device_is_available(void)
{
    if (!last_start_worked && device_acquire())
        device_release();
    return last_start_worked;
}

static bool rescale(int scale)
{
    device_info()->scale = scale;
    bool has_room = surfaces_rescale();
    textures_evict_all(); /* Linked ones hold the old scale. */
    return has_room;
}

/* Colour and depth must agree, so a scale that some surface has no memory for is given up. */
void device_set_scale(int scale)
{
    struct device_info *info = device_info();
    int old = info->scale;
    if (scale == old || scale == info->failed_scale)
        return;
    info->failed_scale = rescale(scale) ? 0 : scale;
    if (info->failed_scale)
        rescale(old);
}

bool device_is_own_thread(void)
{
    return queue_is_render_thread();
}

/* Of the caches, what is cheapest to make again goes first. */
static void keep_house(void)
{
    guard_watch_thread();
    surfaces_recover();
    budget_set(setting(SETTING_MEMORY_BUDGET));
    budget_end_frame();
    bool sweeps = budget_frame() % BUDGET_SWEEP_FRAMES == 0;
    if (sweeps)
        queue_trim();
    if (sweeps || !budget_has_room(0)) {
        surface_caches_trim();
        textures_trim(!budget_has_room(0));
        replacements_trim();
    }
}

void device_pass_time(void)
{
    enum { STAND_IN_FRAMES_PER_SECOND = 10 };
    struct device_info *info = device_info();
    int64_t now = info->has_frames ? 0 : clock_nanoseconds();
    if (now - info->stand_in_frame_at > NANOSECONDS_PER_SECOND / STAND_IN_FRAMES_PER_SECOND) {
        info->stand_in_frame_at = now;
        batch_close();
        keep_house();
    }
}

void device_end_frame(surface_id surface)
{
    batch_close();
    struct surface *drawn = surface_get(surface);
    if (drawn)
        surface_upload_for_trace(drawn);
    device_info()->has_frames = true;
    keep_house();
    struct ir_object frame = {drawn ? drawn->number : 0};
    if (trace_is_recording()) /* Nothing else needs it, and alone it would wake the thread. */
        queue_push(IR_END_FRAME, &frame, sizeof frame);
    batch_submit();
    counters_end_frame();
}
