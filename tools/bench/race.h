/* Times contenders frame by frame in turn, so that the machine's moods fall on all alike. */
#pragma once

#include <time.h>
#include <triptych/counters.h>

#include "tools/bench/contender.h"

enum { COUNTER_COUNT = TP_COUNTER_SHADERS + 1 };

struct bench_options {
    int frames;
    bool small;
    bool draws_nothing;  /* The driver has no rasteriser, so there is no picture to check. */
    unsigned contenders; /* A bit for each enum contender_kind. */
};

static inline bool takes_part(const struct bench_options *options, int kind)
{
    return options->contenders >> kind & 1;
}

/* All NaN for a contender that took no part. */
struct result {
    double milliseconds, cpu_milliseconds; /* Medians. The second is over all threads. */
    double counters[COUNTER_COUNT], waits; /* Means for a frame. */
};

/* Races the recipes together and checks each picture. False, with the cause printed, on a failure.
 * Baselines share their context's state, so the recipes must not differ in size. */
bool race(const struct bench_options *options, const struct recipe *recipes, size_t count,
          struct result results[][CONTENDER_COUNT]);

/* Checks pictures that were drawn at this pose against the reference rasteriser. NULL stands for a
 * contender that took no part. */
bool check_pictures(const struct workload *workload, int pose,
                    const struct scene_pixels pictures[CONTENDER_COUNT]);

/* Sorts the values. */
double median(double *values, size_t count);

double now_milliseconds(void);

/* Of all threads. */
static inline double cpu_milliseconds(void)
{
    struct timespec used;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
    return (double)used.tv_sec * 1e3 + (double)used.tv_nsec / 1e6;
}
