/* Frame times and counters of the scenes that are shaped like games. */
#include "tools/bench/measures.h"
#include "tools/bench/table.h"

static const struct recipe recipes[] = {
    {"triangles", PLAIN_RECIPE},
    {"meshes", BY_MESH, .textures = 64, .texture_side = 64},
    {"sprites", BY_SPRITE, .textures = 64, .texture_side = 16},
    {"mixed", BY_MESH, .textures = 64, .texture_side = 256, .is_mixed = true},
    {"palette", .textures = 16, .texture_side = 64, .animates_palette = true},
    {"video", .textures = 8, .texture_side = 256, .update_side = 256},
    {"sub-image", PLAIN_RECIPE, .update_side = 16},
    {"status-bar", PLAIN_RECIPE, .has_status_bar = true},
    {"locks", PLAIN_RECIPE, .triangles_per_lock = 25},
};

const struct recipe *scene_recipe(size_t index)
{
    return index < COUNT_OF(recipes) ? &recipes[index] : NULL;
}

/* What changes in a frame, in the form that the GPU takes. Every texture may have a palette of its
 * own, and a pixel of the program's goes with a byte that says whether it has changed. */
static double changed_bytes(const struct recipe *recipe, bool small)
{
    struct workload *workload = workload_create(*recipe, small);
    int bar_pixels = workload->bar.width * workload->bar.height;
    int entries = recipe->animates_palette ? recipe->textures * ANIMATED_ENTRIES : 0;
    workload_destroy(workload);
    return 4.0 * (recipe->update_side * recipe->update_side + entries) + 5.0 * bar_pixels;
}

static void add_rows(const struct recipe *recipe, const struct result results[CONTENDER_COUNT],
                     double most_uploaded)
{
    const char *name = recipe->name;
    bool locks = recipe->triangles_per_lock;
    struct row *time = table_add("Frame time, ms", name, 2);
    struct row *over_floor =
        table_add_target("Frame time over the floor's", name, 2, AT_MOST, locks ? 1.3 : 1.1);
    struct row *cpu = table_add("CPU time of all threads, ms", name, 2);
    struct row *draws = table_add("OpenGL draws in a frame", name, 0);
    struct row *waits =
        table_add_target("Waits in a frame", name, 0, locks ? NO_TARGET : AT_MOST, 1);
    struct row *uploads =
        table_add_target("Bytes uploaded in a frame", name, 0, AT_MOST, most_uploaded);
    struct row *shaders = table_add_target("Shaders compiled in a frame", name, 1, AT_MOST, 0);

    for (int kind = 0; kind < CONTENDER_COUNT; kind++) {
        const struct result *result = &results[kind];
        time->values[kind] = result->milliseconds;
        cpu->values[kind] = result->cpu_milliseconds;
        draws->values[kind] = result->counters[TP_COUNTER_DRAWS];
        waits->values[kind] = result->waits;
        uploads->values[kind] =
            result->counters[TP_COUNTER_TEXTURE_BYTES] + result->counters[TP_COUNTER_SURFACE_BYTES];
        shaders->values[kind] = result->counters[TP_COUNTER_SHADERS];
    }
    table_set_over_floor(over_floor, time);
}

bool measure_scene(const struct bench_options *options, const struct recipe *recipe)
{
    struct result results[1][CONTENDER_COUNT];
    if (!race(options, recipe, 1, results))
        return false;
    add_rows(recipe, results[0], changed_bytes(recipe, options->small));
    return true;
}
