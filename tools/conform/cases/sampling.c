/* Where a texture is read: perspective, filters, mipmaps, wrapping and keys. */
#include "tools/conform/cases/drawings.h"

/* Magnified, then minified by factors that are no powers of two. */
static void draw_sizes(struct stage *stage)
{
    draw_box(stage, box_tiled(box_at(2, 2, 38, 38, WHITE), 0, 0.375F));
    draw_box(stage, box_at(41, 2, 21, 21, WHITE));
    draw_box(stage, box_at(44, 26, 14, 14, WHITE));
    draw_box(stage, box_tiled(box_at(2, 42, 19, 19, WHITE), 0, 2));
    draw_box(stage, box_tiled(box_at(23, 42, 19, 19, WHITE), 0, 3));
    draw_box(stage, box_tiled(box_at(43, 42, 19, 19, WHITE), 0, 40));
}

/* 1, 2, 4 ... texels to a pixel, moved off the texels' borders. */
static void draw_whole_levels(struct stage *stage)
{
    for (int i = 0; i < 6; i++) {
        int row = i / 3;
        float tiles = (float)(1 << i) / 2;
        struct box box = box_at(4 + 20 * (float)(i % 3), 12 + 22 * (float)row, 16, 16, WHITE);
        draw_box(stage, box_tiled(box, tiles / 64, tiles + tiles / 64));
    }
}

static void draw_turned(struct stage *stage)
{
    static const float at[][2] = {{20, 2}, {62, 20}, {2, 44}, {44, 62}};
    struct box box = box_at(0, 0, 1, 1, WHITE);
    for (int i = 0; i < 4; i++) {
        box.corners[i].x = at[i][0];
        box.corners[i].y = at[i][1];
    }
    draw_box(stage, box);
}

static void draw_wall(struct stage *stage)
{
    struct box box = box_at(2, 2, 60, 60, WHITE);
    for (int i = 1; i < 4; i += 2) {
        box.corners[i].rhw = 0.25F;
        box.corners[i].y = i / 2 ? 40 : 24;
    }
    for (int i = 0; i < 4; i++)
        box.corners[i].rhw *= (float)stage->of->variant;
    draw_box(stage, box);
}

static void draw_beyond_edges(struct stage *stage)
{
    draw_box(stage, box_tiled(box_panel(), -0.75F, 1.75F));
}

static void draw_far_tiles(struct stage *stage)
{
    draw_box(stage, box_tiled(box_panel(), -50.5F, -49));
}

/* The quarters of the texture side by side in another order, so that a seam would show. */
static void draw_atlas_tiles(struct stage *stage)
{
    for (int i = 0; i < 16; i++) {
        int row = i / 4;
        struct box box = box_at(16 * (float)(i % 4), 16 * (float)row, 16, 16, WHITE);
        uint32_t tile = art_hash(i);
        for (int n = 0; n < 4; n++) {
            box.corners[n].u = (box.corners[n].u + (float)(tile & 1)) / 2;
            box.corners[n].v = (box.corners[n].v + (float)(tile >> 1 & 1)) / 2;
        }
        draw_box(stage, box);
    }
}

/* A keyed pixel must leave the depth alone, so that the later, farther box shows through. */
static void draw_keyed_then_behind(struct stage *stage)
{
    draw_panel(stage);
    scene_set_texture(stage->target, NULL);
    draw_box(stage, box_at_depth(box_at(0, 12, CASE_SIZE, 44, WHITE), 0.75F, 0.75F));
}

#define CARD .texture = {.pattern = ART_CARD}
#define FINE_CARD .texture = {.pattern = ART_CARD, .width = 32, .height = 32}
#define MIPMAPS .texture = {.pattern = ART_CARD, .width = 32, .height = 32, .mipmapped = true}
#define CUT_OUT(name) .texture = {.pattern = ART_CUT_OUT, .format = SCENE_##name, .keyed = true}
#define WRAPPED(u, v) .texture = {.pattern = ART_CARD, .wrap_u = (u), .wrap_v = (v)}
#define FILTER(bits) .state = {.filter = (bits)}

const struct conform_case sampling_cases[] = {
    {"texture/upright", "An F, the right way round.", .draw = draw_panel, CARD},
    {"texture/turned", "A texture at an angle.", .draw = draw_turned, CARD},
    {"texture/wide", "64x4 texels.", .draw = draw_panel,
     .texture = {.pattern = ART_NOISE, .width = 64, .height = 4}},
    {"texture/tall", "2x32 texels.", .draw = draw_panel,
     .texture = {.pattern = ART_NOISE, .width = 2, .height = 32}},
    {"texture/one-texel", "1x1 texels, filtered.", .draw = draw_lit_panel,
     .texture = {.pattern = ART_NOISE, .width = 1, .height = 1}, FILTER(SCENE_BILINEAR)},
    {"texture/large", "1024 texels across.", .draw = draw_turned,
     .texture = {.pattern = ART_CARD, .width = 1024, .height = 64}},
    {"texture/atlas", "Tiles of one texture meet without seams.", .draw = draw_atlas_tiles, CARD},

    {"perspective/floor", "Texels follow 1/w, and colours stay linear on the screen.",
     .draw = draw_floor, CARD},
    {"perspective/wall", "A wall that recedes to the right.", .draw = draw_wall, .variant = 1,
     CARD},
    {"perspective/large-rhw", "Only the ratios of 1/w matter: here it reaches 90.",
     .draw = draw_wall, .variant = 90, CARD},
    {"perspective/off", "Without correction, the texture bends at the diagonal.", .draw = draw_wall,
     .variant = 1, CARD, .state = {.affine = true}, .cannot = RAVE},
    {"perspective/colors", "Without a texture too, colours ignore 1/w.", .draw = draw_floor},

    {"filter/nearest", "One texel, magnified and minified.", .draw = draw_sizes, FINE_CARD},
    {"filter/bilinear", "Four texels, magnified and minified.", .draw = draw_sizes, FINE_CARD,
     FILTER(SCENE_BILINEAR)},
    {"filter/linear-magnified", "Bilinear only when magnified.", .draw = draw_sizes, FINE_CARD,
     FILTER(SCENE_MAG_LINEAR)},
    {"filter/linear-minified", "Bilinear only when minified.", .draw = draw_sizes, FINE_CARD,
     FILTER(SCENE_MIN_LINEAR)},
    {"filter/turned", "Bilinear at an angle.", .draw = draw_turned, CARD, FILTER(SCENE_BILINEAR)},
    {"filter/palette", "Colours are filtered, and indices are not.", .draw = draw_sizes,
     .texture = {.pattern = ART_NOISE, .format = SCENE_INDEX8}, FILTER(SCENE_BILINEAR)},
    {"filter/vq", "A code book's texels are filtered across their blocks.", .draw = draw_panel,
     .texture = {.pattern = ART_NOISE, .format = SCENE_VQ}, FILTER(SCENE_BILINEAR),
     .cannot = WARP3D},
    {"filter/yuv", "Video is converted, then filtered.", .draw = draw_panel,
     .texture = {.pattern = ART_NOISE, .format = SCENE_YUYV}, FILTER(SCENE_BILINEAR),
     .cannot = WARP3D},

    {"mipmap/whole-levels", "Strides of 1, 2, 4 ... texels each show one tinted level.",
     .draw = draw_whole_levels, MIPMAPS, FILTER(SCENE_TRILINEAR)},
    {"mipmap/nearest", "One texel of the nearest level.", .draw = draw_sizes, MIPMAPS,
     FILTER(SCENE_MIP_NEAREST), .differs = CIF_TAKES_SMALLER_LEVEL},
    {"mipmap/bilinear", "Four texels of the nearest level.", .draw = draw_sizes, MIPMAPS,
     FILTER(SCENE_BILINEAR_MIPMAP), .differs = CIF_TAKES_SMALLER_LEVEL},
    {"mipmap/linear", "One texel from each of two levels.", .draw = draw_sizes, MIPMAPS,
     FILTER(SCENE_MIP_LINEAR)},
    {"mipmap/linear-magnified", "One texel from each of two levels, and bilinear when magnified.",
     .draw = draw_sizes, MIPMAPS, FILTER(SCENE_MIP_LINEAR | SCENE_MAG_LINEAR)},
    {"mipmap/trilinear", "Four texels from each of two levels.", .draw = draw_sizes, MIPMAPS,
     FILTER(SCENE_TRILINEAR)},
    {"mipmap/floor", "Levels change with distance.", .draw = draw_floor, MIPMAPS,
     FILTER(SCENE_TRILINEAR)},
    {"mipmap/unused", "A filter without mipmaps reads the first level.", .draw = draw_sizes,
     MIPMAPS, FILTER(SCENE_BILINEAR), .differs = CIF_ALWAYS_MIPMAPS | CIF_TAKES_SMALLER_LEVEL},
    {"mipmap/missing", "A mipmap filter on a texture with one level reads that level.",
     .draw = draw_sizes, FINE_CARD, FILTER(SCENE_TRILINEAR)},
    {"mipmap/oblong", "The levels of 64x8 texels go on to 1x1.", .draw = draw_sizes,
     .texture = {.pattern = ART_CARD, .width = 64, .height = 8, .mipmapped = true},
     FILTER(SCENE_TRILINEAR)},
    {"mipmap/palette", "Every level goes through the palette.", .draw = draw_sizes,
     .texture = {ART_CARD, SCENE_INDEX8, 32, 32, .mipmapped = true}, FILTER(SCENE_TRILINEAR)},
    {"mipmap/16-bit", "Levels of 565 texels.", .draw = draw_sizes,
     .texture = {ART_CARD, SCENE_RGB565, 32, 32, .mipmapped = true}, FILTER(SCENE_TRILINEAR)},

    {"wrap/repeat", "Coordinates below 0 and above 1 repeat.", .draw = draw_beyond_edges, CARD},
    {"wrap/repeat-bilinear", "The filter reaches round the edge.", .draw = draw_beyond_edges, CARD,
     FILTER(SCENE_BILINEAR)},
    {"wrap/far", "Fifty tiles from the origin.", .draw = draw_far_tiles, CARD},
    {"wrap/clamp", "The edge texels go on for ever, with no border in the filter.",
     .draw = draw_beyond_edges, WRAPPED(SCENE_CLAMP, SCENE_CLAMP), FILTER(SCENE_BILINEAR)},
    {"wrap/clamp-u", "Clamped across and repeated down.", .draw = draw_beyond_edges,
     WRAPPED(SCENE_CLAMP, SCENE_REPEAT)},
    {"wrap/clamp-v", "Repeated across and clamped down.", .draw = draw_beyond_edges,
     WRAPPED(SCENE_REPEAT, SCENE_CLAMP)},
    {"wrap/palette", "A filtered, paletted texture, repeated across and clamped down.",
     .draw = draw_beyond_edges, .texture = {ART_CARD, SCENE_INDEX8, .wrap_v = SCENE_CLAMP},
     FILTER(SCENE_BILINEAR)},
    {"wrap/border", "A border colour, filtered in at the edge.", .draw = draw_beyond_edges,
     WRAPPED(SCENE_BORDER, SCENE_BORDER), FILTER(SCENE_BILINEAR), .cannot = CIF},
    {"wrap/border-palette", "A border beside a paletted texture.", .draw = draw_beyond_edges,
     .texture = {ART_CARD, SCENE_INDEX8, .wrap_u = SCENE_BORDER}, FILTER(SCENE_BILINEAR),
     .cannot = CIF},

    {"key/argb8888", "Texels of the key's colour are not drawn.", .draw = draw_panel,
     CUT_OUT(ARGB8888)},
    {"key/rgb565", "The key is found among 565 texels.", .draw = draw_panel, CUT_OUT(RGB565)},
    {"key/argb1555", "The key is found among 1555 texels.", .draw = draw_panel, CUT_OUT(ARGB1555)},
    {"key/argb4444", "The key is found among 4444 texels.", .draw = draw_panel, CUT_OUT(ARGB4444)},
    {"key/palette", "A paletted texture is keyed by colour.", .draw = draw_panel, CUT_OUT(INDEX8)},
    {"key/off", "Without a key, magenta is drawn like any colour.", .draw = draw_panel,
     .texture = {.pattern = ART_CUT_OUT}},
    {"key/bilinear", "The key's colour does not bleed into the edge.", .draw = draw_turned,
     CUT_OUT(RGB565), FILTER(SCENE_BILINEAR)},
    {"key/trilinear", "The key's colour does not bleed between levels.", .draw = draw_sizes,
     .texture = {ART_CUT_OUT, SCENE_RGB565, 32, 32, .mipmapped = true, .keyed = true},
     FILTER(SCENE_TRILINEAR)},
    {"key/lit", "The key is tested before lighting, and vertex alpha drops nothing.",
     .draw = draw_lit_panel, CUT_OUT(ARGB1555)},
    {"key/blended", "A keyed texture blends by its vertices' alpha.", .draw = draw_over_backdrop,
     CUT_OUT(ARGB1555), .state = {.blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA}}},
    {"key/depth", "Keyed texels write no depth.", .draw = draw_keyed_then_behind, CUT_OUT(RGB565),
     .state = {.depth_test = SCENE_LESS}},
    {0},
};
