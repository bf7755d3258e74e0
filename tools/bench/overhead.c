/* What a frame costs the CPU beside a GPU: Mesa runs with its rasteriser taken away. */
#include <stdlib.h>

#include "tools/bench/baseline.h"
#include "tools/bench/child.h"
#include "tools/bench/measures.h"
#include "tools/bench/table.h"
#include "tools/cli/command.h"

/* Such frames are short, so it takes more of them for a steady median. */
enum { MORE_FRAMES = 10 };

struct trial {
    struct bench_options options;
    const struct recipe *recipe;
    bool has_rasteriser; /* The driver is not Mesa's. */
    struct result results[1][CONTENDER_COUNT];
};

static bool run_trial(void *data)
{
    struct trial *trial = data;
    setenv("GALLIUM_NOOP", "1", 1);
    unsetenv("GALLIUM_DRIVER"); /* Mesa crashes if that is put over softpipe. */
    if (!baseline_context_acquire())
        return false;
    trial->has_rasteriser = !strstr(baseline_renderer(), "NOOP");
    return trial->has_rasteriser || race(&trial->options, trial->recipe, 1, trial->results);
}

bool measure_overhead(const struct bench_options *options)
{
    struct trial trial = {.options = *options};
    trial.options.frames *= MORE_FRAMES;
    trial.options.contenders &= ~(1U << DIRECT);
    trial.options.draws_nothing = true;
    for (size_t i = 0; (trial.recipe = scene_recipe(i)); i++) {
        if (!recipe_only_draws(trial.recipe))
            continue;
        if (!measure_in_child(run_trial, &trial, sizeof trial)) {
            command_fail("%s with no rasteriser has failed", trial.recipe->name);
            return false;
        }
        if (trial.has_rasteriser)
            return true;
        const struct result *results = trial.results[0];
        struct row *time = table_add("CPU time with no rasteriser, ms", trial.recipe->name, 2);
        struct row *ratio =
            table_add_target("The same, over the floor's", trial.recipe->name, 2, AT_MOST, 3);
        for (int kind = 0; kind < CONTENDER_COUNT; kind++)
            time->values[kind] = results[kind].cpu_milliseconds;
        table_set_over_floor(ratio, time);
    }
    return true;
}
