/* Transparency in the wrong order, which RAVE puts right. */
#include "tools/conform/cases/drawings.h"

#define HALF(color) ((color)&0x90FFFFFFU)

static struct box level(struct box box, float depth)
{
    return box_at_depth(box, depth, depth);
}

static struct box rising(struct box box, float top, float bottom)
{
    for (int i = 0; i < 4; i++)
        box.corners[i].z = i / 2 ? bottom : top;
    return box;
}

/* Distance 1 / z, with z turned round so that it cannot serve instead. */
static void draw(const struct stage *stage, struct box box)
{
    for (int i = 0; i < 4 && stage->state.depth_from_rhw; i++)
        box.corners[i].rhw = box.corners[i].z = 1 - box.corners[i].z;
    draw_box(stage, box);
}

static void draw_plain(const struct stage *stage, struct box box)
{
    scene_set_texture(stage->target, NULL);
    draw(stage, box);
    scene_set_texture(stage->target, stage->state.texture);
}

static void draw_near_to_far(struct stage *stage)
{
    for (int i = 0; i < 6; i++) {
        float at = 4 + 5 * (float)i;
        uint32_t color = i == 3 ? nth_color(i) : HALF(nth_color(i));
        draw(stage, level(box_at(at, at, 30, 30, color), 0.125F + 0.125F * (float)i));
    }
}

/* The water's middle is nearer than the far sprites, and farther than the near ones. */
static void draw_sprites_on_water(struct stage *stage)
{
    for (int row = 0; row < 4; row++) {
        float y = 6 + 14 * (float)row;
        float water = 0.875F - 0.75F * (y + 5) / CASE_SIZE;
        draw(stage, level(box_at(10, y, 16, 10, HALF(YELLOW)), water - 0.09375F));
        draw(stage, level(box_at(38, y, 16, 10, HALF(RED)), water + 0.09375F));
    }
    draw(stage, rising(box_at(0, 0, CASE_SIZE, CASE_SIZE, HALF(BLUE)), 0.875F, 0.125F));
}

static void draw_crossing(struct stage *stage)
{
    draw(stage, box_at_depth(box_at(4, 4, 48, 48, HALF(RED)), 0.125F, 0.875F));
    draw(stage, box_at_depth(box_at(12, 12, 48, 48, HALF(GREEN)), 0.875F, 0.125F));
    draw(stage, level(box_at(8, 20, 48, 24, HALF(BLUE)), 0.375F));
}

/* Each lies on the next at one end, and under the last at the other. */
static void draw_ring(struct stage *stage)
{
    draw(stage, box_at_depth(box_at(0, 8, 64, 16, HALF(RED)), 0.25F, 0.75F));
    draw(stage, rising(box_at(40, 0, 16, 64, HALF(GREEN)), 0.25F, 0.75F));
    draw(stage, box_at_depth(box_at(0, 40, 64, 16, HALF(BLUE)), 0.75F, 0.25F));
    draw(stage, rising(box_at(8, 0, 16, 64, HALF(YELLOW)), 0.75F, 0.25F));
}

static void draw_in_one_plane(struct stage *stage)
{
    static const float lefts[] = {24, 4, 16, 36};
    for (int i = 0; i < 4; i++) {
        struct box box = box_at(lefts[i], 4 + 8 * (float)i, 24, 32, HALF(nth_color(i)));
        draw(stage, box_at_depth(box, 0.25F + lefts[i] / 128, 0.25F + (lefts[i] + 24) / 128));
    }
}

static void draw_texture_first(struct stage *stage)
{
    draw(stage, level(box_at(8.0625F, 8.0625F, 48, 48, WHITE), 0.25F));
    draw_plain(stage, level(box_at(0, 12, CASE_SIZE, 20, HALF(YELLOW)), 0.5F));
    draw_plain(stage, level(box_at(0, 24, CASE_SIZE, 24, GREEN), 0.75F));
}

static void draw_status_bar(struct stage *stage)
{
    draw_near_to_far(stage);
    struct scene_state flat = stage->state;
    flat.depth_test = SCENE_NO_TEST;
    scene_set_state(stage->target, &flat);
    draw(stage, level(box_at(0, 24, CASE_SIZE, 16, HALF(WHITE)), 0.5F));
    draw(stage, level(box_at(8, 28, 48, 8, HALF(BLUE)), 1));
}

#define SORTED \
    .sorted = true, .depth_test = SCENE_LESS, .blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA}

const struct conform_case sorting_cases[] = {
    {"sort/near-to-far", "Panes from near to far, one of them opaque.", .draw = draw_near_to_far,
     .state = {SORTED}, .cannot = CIF | WARP3D},
    {"sort/water", "Small sprites above and below one large sloping pane.",
     .draw = draw_sprites_on_water, .state = {SORTED}, .cannot = CIF | WARP3D},
    {"sort/crossing", "Three panes pass through each other.", .draw = draw_crossing,
     .state = {SORTED}, .cannot = CIF | WARP3D},
    {"sort/crossing-by-w", "The same, with depth from 1/w.", .draw = draw_crossing,
     .state = {SORTED, .depth_from_rhw = true}, .cannot = CIF | WARP3D},
    {"sort/ring", "Four panes cover each other in a ring.", .draw = draw_ring, .state = {SORTED},
     .cannot = CIF | WARP3D},
    {"sort/one-plane", "Panes in one sloping plane keep their order.", .draw = draw_in_one_plane,
     .state = {SORTED}, .cannot = CIF | WARP3D},
    {"sort/glow", "A glow's clear rim hides nothing that comes after it.",
     .draw = draw_texture_first, .texture = {.pattern = ART_GLOW}, .state = {SORTED},
     .cannot = CIF | WARP3D},
    {"sort/cut-out", "A filtered cut-out hides what is behind it, and blends at its edge.",
     .draw = draw_texture_first, .texture = {.pattern = ART_HOLES, .format = SCENE_ARGB1555},
     .state = {SORTED, .filter = SCENE_BILINEAR}, .cannot = CIF | WARP3D,
     .differs = RAVE_HIDES_HOLES},
    {"sort/status-bar", "What has no depth test covers the scene, in the order given.",
     .draw = draw_status_bar, .state = {SORTED}, .cannot = CIF | WARP3D},
    {0},
};
