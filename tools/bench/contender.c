/* A workload through an API's public calls, made as a game makes them. */
#include "tools/bench/contender.h"

#include <stdlib.h>

#include "tools/bench/baseline.h"
#include "tools/cli/command.h"

struct game {
    struct contender contender;
    const struct workload *workload;
    struct scene_target *target;
    struct scene_palette *palette;
    struct scene_texture *textures[];
};

const char *contender_name(enum contender_kind kind)
{
    static const char *const baselines[] = {
        [FLOOR] = "floor", [FLOOR_Z] = "floor-z", [DIRECT] = "direct"};
    return kind >= FIRST_API ? scene_api_name(kind - FIRST_API) : baselines[kind];
}

static void change_pixels(struct game *game, int pose)
{
    const struct workload *workload = game->workload;
    int side = workload->recipe.update_side;
    if (game->palette)
        scene_palette_update(game->palette, 0, ANIMATED_ENTRIES, workload->palettes[pose]);
    if (side && game->textures[0])
        scene_texture_update(game->textures[0], (struct scene_rect){0, 0, side, side},
                             workload->updates[pose]);
    workload_write_bar(workload, pose, game->contender.pixels);
}

/* Every state is set again for each run, though usually only the texture changes. */
static void draw_run(struct game *game, const struct run *run, int pose)
{
    const struct workload *workload = game->workload;
    enum submission submission = workload->recipe.submission;
    const struct scene_vertex *v = workload->vertices[pose] + run->first_vertex;
    enum scene_factor added = run->look == GLOWING ? SCENE_ONE : SCENE_ZERO;
    scene_set_state(game->target,
                    &(struct scene_state){
                        .texture = run->look == UNTEXTURED ? NULL : game->textures[run->texture],
                        .filter = SCENE_BILINEAR,
                        .depth_test = submission == BY_SPRITE ? SCENE_NO_TEST : SCENE_LESS,
                        .depth_read_only = run->look == GLOWING,
                        .blend = {added, added},
                    });
    if (submission == BY_MESH) {
        scene_draw_mesh(game->target, v, run->vertex_count, workload->indices + run->first_index,
                        run->index_count);
    } else if (submission == BY_SPRITE) {
        for (size_t i = 0; i < run->vertex_count; i += 4)
            scene_draw(game->target, SCENE_TRIANGLE_STRIP, v + i, 4);
    } else {
        for (size_t i = 0; i < run->vertex_count; i += 3)
            scene_draw_triangle(game->target, v + i, v + i + 1, v + i + 2);
    }
    if (run->ends_lock && workload->recipe.triangles_per_lock) {
        scene_lock(game->target);
        scene_unlock(game->target);
    }
}

static bool draw_frame(struct contender *contender, int pose)
{
    struct game *game = (struct game *)contender;
    change_pixels(game, pose);
    if (game->workload->recipe.has_status_bar)
        scene_begin_frame(game->target);
    else
        scene_begin_cleared_frame(game->target, BACKGROUND);
    for (size_t i = 0; i < game->workload->run_count; i++)
        draw_run(game, &game->workload->runs[i], pose);
    scene_end_frame(game->target);

    const struct scene_problem *problem = scene_problem(game->target);
    if (problem)
        command_fail("%s: %s", game->workload->recipe.name, problem->text);
    return !problem;
}

static void close_game(struct contender *contender)
{
    scene_close(((struct game *)contender)->target);
    free(contender);
}

struct contender *contender_on_target(struct scene_target *target, const struct workload *workload)
{
    if (!target) {
        command_fail("%s: no target could be made", workload->recipe.name);
        return NULL;
    }
    const struct recipe *recipe = &workload->recipe;
    struct game *game = bench_allocate(1, sizeof *game + (size_t)recipe->textures * sizeof(void *));
    *game = (struct game){{draw_frame, close_game, scene_pixels(target)}, workload, target, NULL};
    if (recipe->animates_palette)
        game->palette = scene_palette_create(target, SCENE_INDEX8, workload->palettes[0]);
    for (int i = 0; i < recipe->textures; i++) {
        struct scene_texture_desc desc = {
            recipe_texture_side(recipe, i),
            recipe_texture_side(recipe, i),
            workload->texel_format,
            .levels = {workload->texels + (size_t)i * workload->texture_bytes},
            .palette = game->palette,
            .keyed = recipe->submission == BY_SPRITE,
            .key = KEY_COLOR,
        };
        game->textures[i] = scene_texture_create(target, &desc);
    }
    return &game->contender;
}

struct scene_target_desc contender_target_desc(const struct workload *workload)
{
    return (struct scene_target_desc){workload->width, workload->height, .format = SCENE_RGB565};
}

struct contender *contender_open(enum contender_kind kind, const struct workload *workload)
{
    if (kind < FIRST_API)
        return baseline_open(kind, workload);
    struct scene_target_desc desc = contender_target_desc(workload);
    return contender_on_target(scene_open(kind - FIRST_API, &desc), workload);
}
