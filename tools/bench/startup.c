/* The time from nothing to the first frame in memory, each in a process of its own. */
#include <stdlib.h>

#include "tools/bench/child.h"
#include "tools/bench/measures.h"
#include "tools/bench/table.h"
#include "tools/cli/command.h"

enum { MOST_ROUNDS = 7 };

struct trial {
    const struct workload *workload;
    int kind;
    bool without_cache;
    bool checks_picture;
    double milliseconds;
};

static bool run_trial(void *data)
{
    struct trial *trial = data;
    if (trial->without_cache) {
        setenv("MESA_SHADER_CACHE_DISABLE", "true", 1);
        setenv("__GL_SHADER_DISK_CACHE", "0", 1);
    }
    double start = now_milliseconds();
    struct contender *contender = contender_open(trial->kind, trial->workload);
    if (!contender || !contender->draw_frame(contender, 0))
        return false;
    trial->milliseconds = now_milliseconds() - start;

    struct scene_pixels pictures[CONTENDER_COUNT] = {0};
    pictures[trial->kind] = contender->pixels;
    bool right = !trial->checks_picture || check_pictures(trial->workload, 0, pictures);
    contender->close(contender); /* So that the driver finishes writing its cache. */
    return right;
}

/* With the cache, one more round comes first: it fills it, and has the pictures checked. */
static bool measure_with(const struct bench_options *options, struct trial trial, const char *name)
{
    int rounds = clamp_int(options->frames, 1, MOST_ROUNDS);
    double times[CONTENDER_COUNT][MOST_ROUNDS];
    for (int round = trial.without_cache ? 0 : -1; round < rounds; round++) {
        trial.checks_picture = round < 0;
        for (trial.kind = 0; trial.kind < CONTENDER_COUNT; trial.kind++) {
            if (takes_part(options, trial.kind) &&
                !measure_in_child(run_trial, &trial, sizeof trial)) {
                command_fail("start-up through %s has failed", contender_name(trial.kind));
                return false;
            }
            times[trial.kind][max_int(round, 0)] = trial.milliseconds;
        }
    }

    struct row *time = table_add("Start-up to the first frame, ms", name, 0);
    struct row *ratio = table_add_target("Start-up over the floor's", name, 2, AT_MOST, 2);
    for (int kind = 0; kind < CONTENDER_COUNT; kind++) {
        if (takes_part(options, kind))
            time->values[kind] = median(times[kind], (size_t)rounds);
        ratio->values[kind] = time->values[kind] / time->values[FLOOR];
    }
    return true;
}

bool measure_startup(const struct bench_options *options)
{
    struct bench_options chosen = *options;
    chosen.contenders &= ~(1U << DIRECT | 1U << FLOOR_Z);
    struct workload *workload =
        workload_create((struct recipe){"start-up", PLAIN_RECIPE}, options->small);
    bool sound =
        measure_with(&chosen, (struct trial){workload, .without_cache = false},
                     "with the driver's shader cache") &&
        measure_with(&chosen, (struct trial){workload, .without_cache = true}, "without it");
    workload_destroy(workload);
    return sound;
}
