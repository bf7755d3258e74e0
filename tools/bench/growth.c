/* How time and memory grow with ten times the triangles, the textures and the frames. */
#include <malloc.h>
#include <stdlib.h>

#include "tools/bench/measures.h"
#include "tools/bench/table.h"

enum { TIMES = 10, TEXTURE_ROUNDS = 5 };

static const char time_section[] = "Ten times as many: time over once";
static const char memory_section[] = "Ten times as many: heap growth, KiB";
static const double most_time = 11, most_kibibytes = 256;

/* The driver's allocations count too. */
static double heap_kibibytes(void)
{
#ifdef __GLIBC__
    struct mallinfo2 heap = mallinfo2();
    return (double)(heap.uordblks + heap.hblkhd) / 1024;
#else
    return __builtin_nan("");
#endif
}

static bool measure_triangles(const struct bench_options *options)
{
    static const struct recipe pair[] = {
        {"one layer", PLAIN_RECIPE},
        {"ten layers", PLAIN_RECIPE, .layers = TIMES},
    };
    struct result results[COUNT_OF(pair)][CONTENDER_COUNT];
    struct bench_options fewer = *options;
    fewer.frames = max_int(options->frames / 5, 1);
    fewer.contenders &= ~(1U << DIRECT | 1U << FLOOR_Z);
    if (!race(&fewer, pair, COUNT_OF(pair), results))
        return false;
    struct row *row = table_add_target(time_section, "triangles", 1, AT_MOST, most_time);
    for (int kind = 0; kind < CONTENDER_COUNT; kind++)
        row->values[kind] = results[1][kind].milliseconds / results[0][kind].milliseconds;
    return true;
}

/* Makes each texture, draws a triangle with it and waits; then destroys them all. */
static double time_textures(struct scene_target *target, int count)
{
    static const struct scene_vertex corners[3] = {
        {.rhw = 1}, {.x = 8, .rhw = 1, .u = 1}, {.y = 8, .rhw = 1, .v = 1}};
    static const uint16_t texels[32 * 32];
    struct scene_texture **textures = bench_allocate((size_t)count, sizeof(void *));
    struct scene_texture_desc desc = {32, 32, SCENE_RGB565, .levels = {texels}};

    double start = now_milliseconds();
    for (int i = 0; i < count; i++)
        textures[i] = scene_texture_create(target, &desc);
    scene_begin_frame(target);
    for (int i = 0; i < count; i++) {
        scene_set_texture(target, textures[i]);
        scene_draw_triangle(target, &corners[0], &corners[1], &corners[2]);
    }
    scene_end_frame(target);
    for (int i = count - 1; i >= 0; i--)
        scene_texture_destroy(textures[i]);
    double time = now_milliseconds() - start;
    free(textures);

    /* So that the driver has let go of them too. */
    for (int frame = 0; frame < 2; frame++) {
        scene_begin_cleared_frame(target, 0);
        scene_end_frame(target);
    }
    return time;
}

/* The target is tiny, so that the frame's own cost hides nothing. */
static bool measure_textures(const struct bench_options *options, int kind, struct row *time,
                             struct row *memory)
{
    struct scene_target_desc desc = {8, 8, .format = SCENE_RGB565};
    struct scene_target *target = scene_open(kind - FIRST_API, &desc);
    if (!target)
        return false;
    int count = options->small ? 20 : 500;
    double once[TEXTURE_ROUNDS];
    double tenfold[TEXTURE_ROUNDS];
    double growth[TEXTURE_ROUNDS];
    time_textures(target, TIMES * count);
    time_textures(target, count);
    for (int i = 0; i < TEXTURE_ROUNDS; i++) {
        double heap = heap_kibibytes();
        tenfold[i] = time_textures(target, TIMES * count);
        once[i] = time_textures(target, count);
        growth[i] = heap_kibibytes() - heap;
    }
    time->values[kind] = median(tenfold, TEXTURE_ROUNDS) / median(once, TEXTURE_ROUNDS);
    /* A leak shows in every round. A driver's pool grows by a megabyte now and then. */
    memory->values[kind] = TEXTURE_ROUNDS * median(growth, TEXTURE_ROUNDS);
    bool sound = !scene_problem(target);
    scene_close(target);
    return sound;
}

static bool time_frames(struct contender *contender, int count, double *time)
{
    double start = now_milliseconds();
    bool drawn = true;
    for (int frame = 0; drawn && frame < count; frame++)
        drawn = contender->draw_frame(contender, frame % POSES);
    *time = now_milliseconds() - start;
    return drawn;
}

static bool measure_frames(const struct bench_options *options, int kind, struct row *time,
                           struct row *memory)
{
    struct recipe busy = {"frames", PLAIN_RECIPE, .update_side = 16, .has_status_bar = true};
    struct workload *workload = workload_create(busy, options->small);
    struct contender *contender = contender_open(kind, workload);
    int count = POSES * max_int(options->frames / 5, 1);
    double once = 0;
    double rest = 0;
    bool sound = contender && time_frames(contender, 2 * POSES, &once) &&
                 time_frames(contender, count, &once);
    double heap = heap_kibibytes();
    sound = sound && time_frames(contender, (TIMES - 1) * count, &rest);
    if (sound) {
        time->values[kind] = (once + rest) / once;
        memory->values[kind] = heap_kibibytes() - heap;
        struct scene_pixels pictures[CONTENDER_COUNT] = {0};
        pictures[kind] = contender->pixels;
        sound = check_pictures(workload, POSES - 1, pictures);
    }
    if (contender)
        contender->close(contender);
    workload_destroy(workload);
    return sound;
}

bool measure_growth(const struct bench_options *options)
{
    bool sound = measure_triangles(options);
    struct row *texture_time = table_add_target(time_section, "textures", 1, AT_MOST, most_time);
    struct row *frame_time = table_add_target(time_section, "frames", 1, AT_MOST, most_time);
    struct row *texture_memory =
        table_add_target(memory_section, "textures, once destroyed", 0, AT_MOST, most_kibibytes);
    struct row *frame_memory =
        table_add_target(memory_section, "frames", 0, AT_MOST, most_kibibytes);
    for (int kind = FIRST_API; sound && kind < CONTENDER_COUNT; kind++) {
        sound = !takes_part(options, kind) ||
                (measure_textures(options, kind, texture_time, texture_memory) &&
                 measure_frames(options, kind, frame_time, frame_memory));
    }
    return sound;
}
