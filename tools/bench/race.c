#include "tools/bench/race.h"

#include <math.h>
#include <stdlib.h>

#include "core/base/os/clock.h"
#include "core/stream/queue.h"
#include "tools/cli/command.h"
#include "tools/conform/reference/reference.h"

enum { WARM_UP_FRAMES = 2 * POSES };

struct lane {
    struct contender *contender;
    double *times, *cpu_times;
    uint64_t counters[COUNTER_COUNT], waits;
    size_t bytes_to_spoil;
};

double now_milliseconds(void)
{
    return (double)clock_nanoseconds() / 1e6;
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double median(double *values, size_t count)
{
    qsort(values, count, sizeof *values, compare);
    return (values[(count - 1) / 2] + values[count / 2]) / 2;
}

/* --- Pictures --- */

static bool is_allowed(uint16_t pixel, struct allowed allowed, int slack)
{
    const int channels[3] = {pixel >> 11, pixel >> 5 & 63, pixel & 31};
    for (int c = 0; c < 3 && allowed.compared; c++) {
        if (channels[c] < allowed.low[c] - slack || channels[c] > allowed.high[c] + slack)
            return false;
    }
    return true;
}

/* A baseline gets one step more, since it truncates to 565. */
static bool check_picture(const struct workload *workload, const struct scene_target *reference,
                          int kind, struct scene_pixels picture)
{
    for (int y = 0; y < workload->height; y++) {
        const uint16_t *row =
            (const void *)((uint8_t *)picture.address + (size_t)y * picture.pitch);
        for (int x = 0; x < workload->width; x++) {
            if (!is_allowed(row[x], reference_allowed(reference, x, y), kind < FIRST_API)) {
                command_fail("%s through %s: the picture is wrong at (%d, %d)",
                             workload->recipe.name, contender_name(kind), x, y);
                return false;
            }
        }
    }
    return true;
}

/* The reference is slow, and neither locks nor hidden layers change what it must find. */
static struct workload with_the_same_picture(struct workload workload)
{
    size_t in_a_layer = workload.vertex_count / (size_t)max_int(workload.recipe.layers, 1);
    while (workload.run_count > 1 &&
           workload.runs[1].first_vertex <= workload.vertex_count - in_a_layer) {
        workload.runs++;
        workload.run_count--;
    }
    workload.recipe.triangles_per_lock = 0;
    return workload;
}

bool check_pictures(const struct workload *workload, int pose,
                    const struct scene_pixels pictures[CONTENDER_COUNT])
{
    struct scene_target_desc desc = contender_target_desc(workload);
    struct scene_target *target = reference_open(&desc, (struct reference_options){.scale = 1});
    struct workload simpler = with_the_same_picture(*workload);
    struct contender *reference = contender_on_target(target, &simpler);
    if (!reference)
        return false;
    bool right = reference->draw_frame(reference, pose);
    for (int kind = 0; right && kind < CONTENDER_COUNT; kind++)
        right = !pictures[kind].address || check_picture(workload, target, kind, pictures[kind]);
    reference->close(reference);
    return right;
}

/* --- Timing --- */

/* `frame` is negative while warming up. */
static bool time_frame(struct lane *lane, int frame, int pose)
{
    /* With no rasteriser every picture is blank, and one that has not changed costs us less. */
    memset(lane->contender->pixels.address, 0x55, lane->bytes_to_spoil);
    uint64_t waits_before = queue_waits();
    uint64_t before[COUNTER_COUNT];
    for (int i = 0; i < COUNTER_COUNT; i++)
        before[i] = tp_counter_total(i);
    double cpu_start = cpu_milliseconds();
    double start = now_milliseconds();
    bool drawn = lane->contender->draw_frame(lane->contender, pose);
    if (frame >= 0) {
        lane->times[frame] = now_milliseconds() - start;
        lane->cpu_times[frame] = cpu_milliseconds() - cpu_start;
        lane->waits += queue_waits() - waits_before;
        for (int i = 0; i < COUNTER_COUNT; i++)
            lane->counters[i] += tp_counter_total(i) - before[i];
    }
    return drawn;
}

/* The last pose is the one that no texture started with. */
static bool run_lanes(struct lane *lanes, size_t count, int frames)
{
    for (int frame = -WARM_UP_FRAMES; frame < frames; frame++) {
        for (size_t i = 0; i < count; i++) {
            /* Another goes first each time. */
            struct lane *lane = &lanes[(i + (size_t)(frame + WARM_UP_FRAMES)) % count];
            if (lane->contender && !time_frame(lane, frame, (frames - frame) % POSES))
                return false;
        }
    }
    return true;
}

static struct result finish_lane(struct lane *lane, size_t frames, bool is_api)
{
    struct result result = {NAN, NAN, {0}, NAN};
    for (int i = 0; i < COUNTER_COUNT; i++)
        result.counters[i] =
            lane->contender && is_api ? (double)lane->counters[i] / (double)frames : NAN;
    if (lane->contender) {
        result.milliseconds = median(lane->times, frames);
        result.cpu_milliseconds = median(lane->cpu_times, frames);
        result.waits = is_api ? (double)lane->waits / (double)frames : NAN;
        lane->contender->close(lane->contender);
    }
    free(lane->times);
    free(lane->cpu_times);
    return result;
}

struct heat {
    struct workload *workload;
    struct scene_pixels pictures[CONTENDER_COUNT];
};

static bool open_lanes(const struct bench_options *options, struct heat *heat, struct lane *lanes)
{
    for (int kind = 0; kind < CONTENDER_COUNT; kind++) {
        if (!takes_part(options, kind))
            continue;
        lanes[kind].contender = contender_open(kind, heat->workload);
        if (!lanes[kind].contender)
            return false;
        lanes[kind].times = bench_allocate((size_t)options->frames, sizeof(double));
        lanes[kind].cpu_times = bench_allocate((size_t)options->frames, sizeof(double));
        heat->pictures[kind] = lanes[kind].contender->pixels;
        if (options->draws_nothing)
            lanes[kind].bytes_to_spoil =
                heat->pictures[kind].pitch * (size_t)heat->workload->height;
    }
    return true;
}

bool race(const struct bench_options *options, const struct recipe *recipes, size_t count,
          struct result results[][CONTENDER_COUNT])
{
    struct heat *heats = bench_allocate(count, sizeof *heats);
    struct lane *lanes = bench_allocate(count * CONTENDER_COUNT, sizeof *lanes);
    bool sound = true;
    for (size_t i = 0; i < count; i++) {
        heats[i].workload = workload_create(recipes[i], options->small);
        sound = sound && open_lanes(options, &heats[i], lanes + i * CONTENDER_COUNT);
    }
    sound = sound && run_lanes(lanes, count * CONTENDER_COUNT, options->frames);

    for (size_t i = 0; i < count; i++) {
        sound = sound && (options->draws_nothing ||
                          check_pictures(heats[i].workload, POSES - 1, heats[i].pictures));
        for (int kind = 0; kind < CONTENDER_COUNT; kind++) {
            results[i][kind] = finish_lane(&lanes[i * CONTENDER_COUNT + kind],
                                           (size_t)options->frames, kind >= FIRST_API);
        }
        workload_destroy(heats[i].workload);
    }
    free(lanes);
    free(heats);
    return sound;
}
