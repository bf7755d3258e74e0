/* Things that programs do, each of which should cost little more than leaving it undone. */
#include <stdio.h>
#include <stdlib.h>
#include <triptych/triptych.h>
#include <unistd.h>

#include "core/pixels/png.h"
#include "tools/bench/measures.h"
#include "tools/bench/table.h"
#include "tools/cli/command.h"

enum { MOST_TEXTURES = 300, LARGEST_SIDE = 256, WARM_UP_FRAMES = 12 };

struct program {
    struct scene_target *target;
    struct scene_palette *palette;
    struct scene_texture *textures[MOST_TEXTURES];
    int texture_count;
    int frame;
    bool with; /* The habit, as opposed to what it is compared with. */
};

static void draw(struct program *program, int number, struct scene_state state)
{
    float x = (float)(number * 37 % 120);
    float y = (float)(number * 53 % 90);
    float z = (float)(number * 7919 % 10007) / 10007;
    const struct scene_vertex corners[3] = {{x, y, z, 1, 1, 1, 1, .a = 0.5F},
                                            {x + 4, y, z, 1, 1, 1, 1, 0.5F, .u = 1},
                                            {x, y + 4, z, 1, 1, 1, 1, 0.5F, .v = 1}};
    state.texture = program->textures[number % program->texture_count];
    state.filter = SCENE_BILINEAR;
    scene_set_state(program->target, &state);
    scene_draw_triangle(program->target, &corners[0], &corners[1], &corners[2]);
}

static void update(struct program *program, int number)
{
    uint16_t texels[16 * 16];
    for (size_t i = 0; i < COUNT_OF(texels); i++)
        texels[i] = (uint16_t)(program->frame + number);
    scene_texture_update(program->textures[number % program->texture_count],
                         (struct scene_rect){0, 0, 16, 16}, texels);
}

static void relight(struct program *program)
{
    for (int i = 0; i < program->texture_count; i++) {
        update(program, i);
        draw(program, i, (struct scene_state){0});
    }
}

static void cycle_palette(struct program *program)
{
    if (program->with)
        scene_palette_update(program->palette, 255, 1, &(uint32_t){(uint32_t)program->frame});
    for (int i = 0; i < program->texture_count; i++)
        draw(program, i, (struct scene_state){0});
}

static void sort(struct program *program)
{
    for (int i = 0; i < (program->with ? 10000 : 1000); i++) {
        if (i % 10 == 0)
            update(program, i / 10);
        draw(program, i,
             (struct scene_state){.depth_test = SCENE_LESS,
                                  .depth_read_only = true,
                                  .blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA},
                                  .sorted = true});
    }
}

static const struct habit {
    const char *name;
    double target;
    void (*draw_frame)(struct program *program);
    int textures, side;
    enum scene_format format;
    bool has_pack, sorts;
} habits[] = {
    {"100 lightmaps change: with a texture pack", 1.3, relight, 100, LARGEST_SIDE, SCENE_RGB565,
     .has_pack = true},
    {"300 textures: a spare palette entry changes", 1.5, cycle_palette, MOST_TEXTURES, 64,
     .format = SCENE_INDEX8},
    {"sorting amid updates: ten times as much", 13, sort, 16, 16, SCENE_RGB565, .sorts = true},
};

static double time_frames(const struct habit *habit, struct program *program, int frames)
{
    double *times = bench_allocate((size_t)frames, sizeof *times);
    for (int frame = -WARM_UP_FRAMES; frame < frames; frame++, program->frame++) {
        double start = cpu_milliseconds();
        scene_begin_frame(program->target);
        habit->draw_frame(program);
        scene_end_frame(program->target);
        times[max_int(frame, 0)] = cpu_milliseconds() - start;
    }
    double time = median(times, (size_t)frames);
    free(times);
    return time;
}

static bool measure_habit(const struct habit *habit, enum scene_api api, int frames,
                          const char *pack, double *ratio)
{
    static const uint16_t texels[LARGEST_SIDE * LARGEST_SIDE];
    static const uint32_t colors[256];
    struct program program = {
        scene_open(api, &(struct scene_target_desc){128, 96, .format = SCENE_RGB565}),
        .texture_count = habit->textures};
    if (!program.target)
        return false;
    if (habit->format == SCENE_INDEX8)
        program.palette = scene_palette_create(program.target, SCENE_INDEX8, colors);
    struct scene_texture_desc desc = {
        habit->side, habit->side, habit->format, {texels}, .palette = program.palette};
    for (int i = 0; i < habit->textures; i++)
        program.textures[i] = scene_texture_create(program.target, &desc);

    double without = time_frames(habit, &program, frames);
    program.with = true;
    tp_set_option("texture_pack", habit->has_pack ? pack : "");
    *ratio = time_frames(habit, &program, frames) / without;
    tp_set_option("texture_pack", "");

    const struct scene_problem *problem = scene_problem(program.target);
    if (problem)
        command_fail("%s: %s", habit->name, problem->text);
    scene_close(program.target);
    return !problem;
}

bool measure_habits(const struct bench_options *options)
{
    char pack[] = P_tmpdir "/triptych-pack-XXXXXX";
    if (!mkdtemp(pack)) {
        command_fail("cannot make a folder in " P_tmpdir);
        return false;
    }
    char file[sizeof pack + 32];
    snprintf(file, sizeof file, "%s/0000000000000001.png", pack);
    bool sound = png_write(file, &(rgba8){0}, 1, 1);
    for (const struct habit *habit = habits; sound && habit < habits + COUNT_OF(habits); habit++) {
        struct row *row = table_add_target("Habits: CPU time over that without", habit->name, 2,
                                           AT_MOST, habit->target);
        for (int api = 0; sound && api < SCENE_API_COUNT; api++) {
            if (takes_part(options, FIRST_API + api) && (!habit->sorts || api == SCENE_RAVE))
                sound =
                    measure_habit(habit, api, options->frames, pack, &row->values[FIRST_API + api]);
        }
    }
    unlink(file);
    rmdir(pack);
    return sound;
}
