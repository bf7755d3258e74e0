/* The calls of a native program. */
#include <stdlib.h>

#include "tests/bench/count.h"
#include "tools/scene/scene.h"

static struct scene_target *target;
static struct scene_state state = {.filter = SCENE_BILINEAR, .depth_test = SCENE_LESS};

static void draw_triangle(void)
{
    static const struct scene_vertex corners[3] = {
        {10, 10, 0.5F, 1, 1, 0.5F, 0.5F, 1, .u = 0, .v = 0},
        {20, 10, 0.5F, 0.9F, 0.5F, 1, 0.5F, 1, .u = 1, .v = 0},
        {10, 20, 0.5F, 0.8F, 0.5F, 0.5F, 1, 1, .u = 0, .v = 1},
    };
    scene_draw_triangle(target, &corners[0], &corners[1], &corners[2]);
}

static void repeat_state(void)
{
    scene_set_state(target, &state);
}

static bool count_api(enum scene_api api)
{
    static const uint16_t texels[64 * 64];
    target = scene_open(api, &(struct scene_target_desc){640, 480, .format = SCENE_RGB565});
    if (!target)
        return false;
    state.texture = scene_texture_create(
        target, &(struct scene_texture_desc){64, 64, SCENE_RGB565, .levels = {texels}});

    scene_begin_cleared_frame(target, 0);
    repeat_state();
    count("triangle", scene_api_name(api), draw_triangle);
    count("state", scene_api_name(api), repeat_state);
    scene_end_frame(target);
    bool sound = !scene_problem(target);
    scene_close(target);
    return sound;
}

int main(void)
{
    for (int api = 0; api < SCENE_API_COUNT; api++) {
        if (!count_api(api))
            return EXIT_FAILURE;
    }
    return triangles_were_drawn(SCENE_API_COUNT) ? EXIT_SUCCESS : EXIT_FAILURE;
}
