/* Scenes made from a seed. */
#include <stdio.h>

#include "tools/conform/cases/drawings.h"

enum { GROUPS = 3, PRIMITIVES = 3 };

struct dice {
    uint32_t seed, throws;
};

static uint32_t any_bits(struct dice *dice)
{
    return art_hash(art_hash(dice->seed) + dice->throws++);
}

static uint32_t below(struct dice *dice, uint32_t limit)
{
    return any_bits(dice) % limit;
}

static float between(struct dice *dice, float low, float high)
{
    return low + (high - low) * (float)below(dice, 4096) / 4096;
}

static bool can_express(const struct stage *stage, const struct scene_state *state)
{
    for (int api = 0; api < SCENE_API_COUNT; api++) {
        if (stage->apis >> api & 1 && scene_lacks_state(api, state))
            return false;
    }
    return true;
}

static struct scene_texture *random_texture(const struct stage *stage, struct dice *dice,
                                            bool layer)
{
    static const enum scene_format formats[] = {SCENE_ARGB8888, SCENE_RGB565, SCENE_ARGB1555,
                                                SCENE_ARGB4444, SCENE_INDEX8};
    struct art art = {.pattern = ART_CARD + below(dice, ART_NOISE)};
    art.format = formats[below(dice, COUNT_OF(formats))];
    art.width = 2 << below(dice, 6);
    art.height = 2 << below(dice, 6);
    art.mipmapped = below(dice, 2) && !layer;
    art.wrap_u = below(dice, 2);
    art.wrap_v = below(dice, 2);
    art.keyed = art.pattern == ART_CUT_OUT && !layer;
    return art_create(stage->target, &art, NULL);
}

/* --- Features. Each throws the dice equally often whatever the API, so the pictures are alike. */

static void add_filter(struct scene_state *state, struct dice *dice)
{
    state->filter = below(dice, SCENE_TRILINEAR + 1);
}

static void add_combiner(struct scene_state *state, struct dice *dice)
{
    state->combine = below(dice, SCENE_SUBTRACT + 1);
    state->tint_color = any_bits(dice);
}

static void add_layer_op(struct scene_state *state, struct dice *dice)
{
    state->layer.op = below(dice, SCENE_LAYER_DOT3 + 1);
    state->layer.filter = below(dice, SCENE_BILINEAR + 1);
    state->layer.sixteenths = (int)below(dice, 16);
}

static void add_shading(struct scene_state *state, struct dice *dice)
{
    state->shading = below(dice, SCENE_SOLID + 1);
    state->solid_color = any_bits(dice);
    state->affine = below(dice, 2);
}

static void add_specular(struct scene_state *state, struct dice *dice)
{
    state->specular = below(dice, 4);
}

/* ATI3DCIF's fog needs the vertex's alpha for itself, and needs it smooth. */
static void add_fog_or_alpha_test(struct scene_state *state, struct dice *dice)
{
    if (below(dice, 2)) {
        state->alpha_test = SCENE_NEVER + below(dice, 8);
        state->alpha_reference = (uint8_t)below(dice, 256);
        return;
    }
    state->shading = SCENE_SMOOTH;
    state->fog.mode = SCENE_FOG_VERTEX + below(dice, 4);
    state->fog.color = any_bits(dice);
    state->fog.start = between(dice, 1, 2);
    state->fog.end = between(dice, 3, 6);
    state->fog.density = between(dice, 0.1F, 0.6F);
}

static void add_depth_test(struct scene_state *state, struct dice *dice)
{
    state->depth_test = below(dice, 2) ? SCENE_LESS : SCENE_NEVER + below(dice, 8);
    state->depth_read_only = below(dice, 4) == 0;
}

static void add_blending(struct scene_state *state, struct dice *dice)
{
    state->blend.src = below(dice, SCENE_SRC_ALPHA_SATURATE + 1);
    state->blend.dst = below(dice, SCENE_INV_DST_ALPHA + 1);
}

static void add_scissor(struct scene_state *state, struct dice *dice)
{
    state->scissor.x = (int)below(dice, 24);
    state->scissor.y = (int)below(dice, 24);
    state->scissor.width = 20 + (int)below(dice, 21);
    state->scissor.height = 20 + (int)below(dice, 21);
}

static void add_culling(struct scene_state *state, struct dice *dice)
{
    state->cull = below(dice, SCENE_CULL_COUNTERCLOCKWISE + 1);
}

static void add_mask(struct scene_state *state, struct dice *dice)
{
    state->protected_channels = below(dice, 16);
}

static struct scene_state random_state(const struct stage *stage, struct dice *dice)
{
    static const struct {
        void (*add)(struct scene_state *state, struct dice *dice);
        uint32_t one_in;
    } features[] = {
        {add_filter, 1},   {add_combiner, 2},          {add_layer_op, 1},   {add_shading, 5},
        {add_specular, 4}, {add_fog_or_alpha_test, 2}, {add_depth_test, 2}, {add_blending, 3},
        {add_scissor, 5},  {add_culling, 8},           {add_mask, 8},
    };
    struct scene_state state = {0};
    if (below(dice, 4))
        state.texture = random_texture(stage, dice, false);
    if (below(dice, 4) == 0 && state.texture)
        state.layer.texture = random_texture(stage, dice, true);
    for (size_t i = 0; i < COUNT_OF(features); i++) {
        struct scene_state more = state;
        if (below(dice, features[i].one_in) == 0)
            features[i].add(&more, dice);
        if (can_express(stage, &more))
            state = more;
    }
    return state;
}

/* On a grid, with colours of 8 bits: what all three APIs and OpenGL carry exactly. */
static struct scene_vertex random_vertex(struct dice *dice, float tiles)
{
    float x = (float)below(dice, 4 * CASE_SIZE + 1) / 4;
    float y = (float)below(dice, 4 * CASE_SIZE + 1) / 4;
    struct scene_vertex vertex = corner(x, y, any_bits(dice) | 0x404040);
    vertex.z = between(dice, 0, 1);
    vertex.rhw = between(dice, 0.2F, 1);
    vertex.u = between(dice, -tiles, tiles);
    vertex.v = between(dice, -tiles, tiles);
    vertex.u2 = between(dice, -1, 1);
    vertex.v2 = between(dice, -1, 1);
    for (int c = 0; c < 3; c++)
        vertex.specular[c] = (float)below(dice, 128) / 255;
    return vertex;
}

static void draw_random_triangles(const struct stage *stage, struct dice *dice)
{
    static const uint32_t indices[] = {3, 1, 0, 2, 3, 1};
    struct scene_vertex v[4];
    float tiles = between(dice, 0.25F, 2);
    for (int i = 0; i < 4; i++)
        v[i] = random_vertex(dice, tiles);
    switch (below(dice, 4)) {
    case 0:
        scene_draw_triangle(stage->target, &v[0], &v[1], &v[2]);
        break;
    case 1:
        scene_draw_mesh(stage->target, v, 4, indices, COUNT_OF(indices));
        break;
    case 2:
        scene_draw(stage->target, SCENE_TRIANGLES, v, 3);
        break;
    default:
        scene_draw(stage->target, SCENE_TRIANGLE_STRIP, v, 4);
    }
}

static void draw_random(struct stage *stage)
{
    struct dice dice = {.seed = stage->of->variant};
    for (int group = 0; group < GROUPS; group++) {
        struct scene_state state = random_state(stage, &dice);
        scene_set_state(stage->target, &state);
        for (int i = 0; i < PRIMITIVES; i++)
            draw_random_triangles(stage, &dice);
    }
}

struct conform_case random_case(uint32_t seed, char name[RANDOM_NAME_SIZE])
{
    snprintf(name, RANDOM_NAME_SIZE, "random/%u", seed);
    return (struct conform_case){
        .name = name,
        .about = "Random triangles under as much of three random states as each API can express.",
        .draw = draw_random,
        .variant = seed,
        .target = {.format = seed % 4 ? SCENE_ARGB8888 : SCENE_RGB565},
        .differs = rules_of(SCENE_CIF) | rules_of(SCENE_RAVE) | rules_of(SCENE_WARP3D),
        .adapts = true,
    };
}
