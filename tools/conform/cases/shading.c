/* A fragment's colour: shading, combiners, specular and fog. */
#include "tools/conform/cases/drawings.h"

static void draw_primaries(struct stage *stage)
{
    struct scene_vertex v[] = {corner(32, 2, 0xFFFF0000), corner(62, 60, 0xFF00FF00),
                               corner(2, 54, 0xFF0000FF)};
    scene_draw_triangle(stage->target, &v[0], &v[1], &v[2]);
}

static void draw_every_byte(struct stage *stage)
{
    for (uint32_t i = 0; i < 256; i++) {
        uint32_t row = i / 16;
        uint32_t color = 0xFF000000 | i << 16 | (255 - i) << 8 | (i * 16 + row) % 256;
        draw_box(stage, box_at(4 * (float)(i % 16), 4 * (float)row, 4, 4, color));
    }
}

/* One call for each triangle, as most games made them. */
static void draw_lit_triangles(struct stage *stage)
{
    struct box box = box_lit(box_panel());
    for (int i = 0; i < 2; i++)
        scene_draw_triangle(stage->target, &box.corners[i], &box.corners[i + 1],
                            &box.corners[i + 2]);
}

static void draw_white_over_backdrop(struct stage *stage)
{
    draw_backdrop(stage);
    draw_panel(stage);
}

static void draw_floor_over_backdrop(struct stage *stage)
{
    draw_backdrop(stage);
    draw_floor(stage);
}

/* Each strip stands at one distance, where vertices and pixels must agree. z runs the other way. */
static void draw_distances(struct stage *stage)
{
    for (int i = 0; i < 10; i++) {
        struct box strip = box_lit(box_at(2 + 6 * (float)i, 4, 6, 56, WHITE));
        for (int n = 0; n < 4; n++) {
            strip.corners[n].rhw = 1 / (float)(i + 1);
            strip.corners[n].z = 1 - (float)i / 10;
        }
        draw_box(stage, strip);
    }
}

#define OVER .blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA}
#define CARD .texture = {.pattern = ART_CARD, .format = SCENE_RGB565}
#define FADING .texture = {.pattern = ART_FADING}
#define LAYERED CARD, .layer = {.pattern = ART_GLOW}
#define FOG(kind, from, to) .fog = {SCENE_FOG_##kind, 0xFFC0D0E0, from, to, 0.25F}

const struct conform_case shading_cases[] = {
    {"shade/gouraud", "Colours are linear between the corners.", .draw = draw_primaries},
    {"shade/every-byte", "Every 8-bit value arrives exactly.", .draw = draw_every_byte},
    {"shade/solid", "One colour from the state, whatever the vertices say.", .draw = draw_primaries,
     .state = {.shading = SCENE_SOLID, .solid_color = YELLOW}, .cannot = RAVE},
    {"shade/solid-textured", "A solid colour lights a texture, and its alpha blends.",
     .draw = draw_over_backdrop, CARD,
     .state = {.shading = SCENE_SOLID, .solid_color = 0xA0F0C830, OVER}, .cannot = RAVE},
    {"shade/specular", "A highlight is added to the colour.", .draw = draw_lit_panel,
     .state = {.specular = true}, .cannot = RAVE},
    {"shade/specular-textured", "A highlight is added after the texture.", .draw = draw_lit_panel,
     CARD, .state = {.specular = true}},
    {"shade/specular-replace", "A highlight is added to an unlit texture.",
     .draw = draw_lit_triangles, CARD, .state = {.combine = SCENE_REPLACE, .specular = true}},

    {"combine/modulate", "Texel times vertex colour.", .draw = draw_lit_triangles, CARD},
    {"combine/replace", "The texel alone.", .draw = draw_lit_panel, CARD,
     .state = {.combine = SCENE_REPLACE}},
    {"combine/decal", "The texel over the vertex colour, by its alpha.", .draw = draw_lit_panel,
     FADING, .state = {.combine = SCENE_DECAL}},
    {"combine/tint", "From the vertex colour to a constant, by the texel.", .draw = draw_lit_panel,
     CARD, .state = {.combine = SCENE_TINT, .tint_color = 0xFF902000}, .cannot = CIF},
    {"combine/tint-intensity", "An intensity texture takes alpha to the constant's too.",
     .draw = draw_over_backdrop, .texture = {.pattern = ART_NOISE, .format = SCENE_I8},
     .state = {.combine = SCENE_TINT, .tint_color = 0x60902000, OVER}, .cannot = CIF | RAVE},
    {"combine/replace-alpha-only", "An alpha texture leaves the vertex colour.",
     .draw = draw_over_backdrop, .texture = {.pattern = ART_FADING, .format = SCENE_A8},
     .state = {.combine = SCENE_REPLACE, OVER}, .cannot = CIF | RAVE,
     .differs = WARP3D_REPLACES_ALPHA},
    {"combine/add", "Vertex colour plus texel.", .draw = draw_lit_panel, CARD,
     .state = {.combine = SCENE_ADD}, .cannot = CIF | RAVE},
    {"combine/subtract", "Vertex colour less texel.", .draw = draw_lit_panel, CARD,
     .state = {.combine = SCENE_SUBTRACT}, .cannot = CIF | RAVE},
    {"combine/texel-alpha", "Under opaque vertices, the texel's alpha blends.",
     .draw = draw_white_over_backdrop, FADING, .state = {OVER}},
    {"combine/vertex-alpha", "With an opaque texture, the vertices' alpha blends.",
     .draw = draw_over_backdrop, CARD, .state = {.combine = SCENE_REPLACE, OVER}},
    {"combine/both-alphas", "The two alphas are multiplied.", .draw = draw_over_backdrop, FADING,
     .state = {OVER}, .differs = CIF_ONE_ALPHA},
    {"combine/both-alphas-unlit", "The two alphas are multiplied when the texture is not lit.",
     .draw = draw_over_backdrop, FADING, .state = {.combine = SCENE_REPLACE, OVER},
     .differs = CIF_ONE_ALPHA | WARP3D_REPLACES_ALPHA},
    {"combine/decal-alpha", "A decal blends by its vertices' alpha alone.",
     .draw = draw_over_backdrop, FADING, .state = {.combine = SCENE_DECAL, OVER}},

    {"layer/modulate", "A light map with its own coordinates.", .draw = draw_lit_triangles,
     LAYERED},
    {"layer/add", "A second texture is added to the lit first.", .draw = draw_lit_panel, LAYERED,
     .state = {.layer = {.op = SCENE_LAYER_ADD}}},
    {"layer/mix", "Five sixteenths of the second texture.", .draw = draw_panel, LAYERED,
     .state = {.layer = {.op = SCENE_LAYER_MIX, .sixteenths = 5}}},
    {"layer/mix-by-alpha", "The second texture over the first, by its alpha.", .draw = draw_panel,
     LAYERED, .state = {.layer = {.op = SCENE_LAYER_MIX_BY_ALPHA}}},
    {"layer/mix-lit", "Only the first texture is lit.", .draw = draw_lit_panel, LAYERED,
     .state = {.layer = {.op = SCENE_LAYER_MIX, .sixteenths = 11}},
     .differs = CIF_LIGHTS_AFTER_MIXING},
    {"layer/filter", "Each texture has its own filter, and both follow 1/w.", .draw = draw_floor,
     LAYERED, .state = {.layer = {.filter = SCENE_BILINEAR}}},
    {"layer/specular", "A highlight is added after both textures.", .draw = draw_lit_panel, LAYERED,
     .state = {.specular = true}},
    {"layer/alpha", "The second texture leaves alpha alone.", .draw = draw_white_over_backdrop,
     LAYERED, .state = {OVER}, .differs = RAVE_LAYER_MULTIPLIES_ALPHA},
    {"layer/subtract", "The second texture is taken away.", .draw = draw_panel, LAYERED,
     .state = {.layer = {.op = SCENE_LAYER_SUBTRACT}}, .cannot = CIF | RAVE},
    {"layer/add-signed", "The second texture less a half is added.", .draw = draw_panel, LAYERED,
     .state = {.layer = {.op = SCENE_LAYER_ADD_SIGNED}}, .cannot = CIF | RAVE},
    {"layer/modulate-2x", "The product is doubled.", .draw = draw_panel, LAYERED,
     .state = {.layer = {.op = SCENE_LAYER_MODULATE_2X}}, .cannot = CIF | RAVE},
    {"layer/dot3", "The two colours' dot product, as vectors.", .draw = draw_panel, LAYERED,
     .state = {.layer = {.op = SCENE_LAYER_DOT3}}, .cannot = CIF | RAVE},

    {"fog/vertex", "A factor at each vertex, linear on the screen.", .draw = draw_floor,
     .state = {FOG(VERTEX, 1, 10)}},
    {"fog/vertex-textured", "Fog comes after the texture and the highlight.", .draw = draw_floor,
     CARD, .state = {.specular = true, FOG(VERTEX, 1, 10)}},
    {"fog/vertex-steps", "Vertex fog is absent before its start, and whole past its end.",
     .draw = draw_distances, .state = {FOG(VERTEX, 2, 8)}},
    {"fog/linear-steps", "Linear fog at distances 1 to 10, while z runs the other way.",
     .draw = draw_distances, .state = {FOG(LINEAR, 2, 8)}},
    {"fog/exp-steps", "Exponential fog at distances 1 to 10.", .draw = draw_distances,
     .state = {FOG(EXP, 0, 0)}},
    {"fog/exp2-steps", "Squared exponential fog at distances 1 to 10.", .draw = draw_distances,
     .state = {FOG(EXP2, 0, 0)}},
    {"fog/linear", "Linear fog at each pixel.", .draw = draw_floor, CARD,
     .state = {FOG(LINEAR, 1.25F, 5)}, .differs = CIF_FOG_AT_VERTICES},
    {"fog/exp", "Exponential fog at each pixel.", .draw = draw_floor, CARD,
     .state = {FOG(EXP, 0, 0)}, .differs = CIF_FOG_AT_VERTICES},
    {"fog/exp2", "Squared exponential fog at each pixel.", .draw = draw_floor, CARD,
     .state = {FOG(EXP2, 0, 0)}, .differs = CIF_FOG_AT_VERTICES},
    {"fog/keyed", "Keyed texels are not fogged into view.", .draw = draw_floor,
     .texture = {ART_CUT_OUT, SCENE_RGB565, .keyed = true}, .state = {FOG(VERTEX, 1, 10)}},
    {"fog/blended", "Fog leaves alpha alone, and blending follows it.",
     .draw = draw_floor_over_backdrop, .state = {FOG(LINEAR, 1.25F, 5), OVER},
     .differs = CIF_FOG_TAKES_BLENDER | CIF_FOG_AT_VERTICES},
    {"fog/vertex-blended", "Vertex fog leaves alpha alone, and blending follows it.",
     .draw = draw_floor_over_backdrop, FADING, .state = {FOG(VERTEX, 1, 10), OVER},
     .differs = CIF_FOG_TAKES_BLENDER | RAVE_FOG_TAKES_ALPHA},
    {0},
};
