/* Which pixels triangles cover, and each way of handing them over. */
#include <math.h>

#include "tools/conform/cases/drawings.h"

/* Under it, a pixel that is hit twice or never stands out. */
#define ADDITIVE .state = {.blend = {SCENE_ONE, SCENE_ONE}}
#define DIM 0xFF506040U

static void triangle(const struct stage *stage, const float at[6], uint32_t color)
{
    struct scene_vertex v[] = {corner(at[0], at[1], color), corner(at[2], at[3], color),
                               corner(at[4], at[5], color)};
    scene_draw_triangle(stage->target, &v[0], &v[1], &v[2]);
}

/* A box at each quarter-pixel offset. */
static void draw_offset_boxes(struct stage *stage)
{
    for (int row = 0; row < 4; row++) {
        for (int column = 0; column < 4; column++)
            draw_box(stage, box_at(3 + 15.25F * (float)column, 3 + 15.25F * (float)row, 11, 11,
                                   nth_color(row + column)));
    }
}

/* Every edge runs through pixel centres, in each direction and winding. */
static void draw_centred_edges(struct stage *stage)
{
    for (int i = 0; i < 4; i++) {
        float across = i % 2 ? 26 : -26;
        float down = i / 2 ? 26 : -26;
        float x = i % 2 ? 34.5F : 29.5F;
        float y = i / 2 ? 34.5F : 29.5F;
        triangle(stage, (float[]){x, y, x + across, y, x, y + down}, nth_color(i));
    }
}

static void draw_shared_edges(struct stage *stage)
{
    static const float rim[][2] = {{4.5F, 4.5F},   {32.5F, 4.5F},  {60.5F, 4.5F}, {60.5F, 32.5F},
                                   {60.5F, 60.5F}, {32.5F, 60.5F}, {4.5F, 60.5F}, {4.5F, 46.5F},
                                   {4.5F, 32.5F},  {4.5F, 4.5F}};
    for (size_t i = 0; i + 1 < COUNT_OF(rim); i++)
        triangle(stage, (float[]){32.5F, 32.5F, rim[i][0], rim[i][1], rim[i + 1][0], rim[i + 1][1]},
                 DIM);
}

static void draw_slivers(struct stage *stage)
{
    for (int i = 0; i < 8; i++) {
        float y = 4 + 6 * (float)i;
        triangle(stage, (float[]){2, y, 62, y + 9, 62, y + 9.25F + (float)i / 4}, nth_color(i));
    }
}

static void draw_specks(struct stage *stage)
{
    for (int row = 0; row < 16; row++) {
        for (int column = 0; column < 16; column++) {
            float x = 2 + 3.75F * (float)column;
            float y = 2 + 3.75F * (float)row;
            triangle(stage, (float[]){x, y, x + 1, y, x, y + 1}, WHITE);
        }
    }
}

/* The edges pass a sixteenth of a pixel beyond the centres. */
static void draw_fine_positions(struct stage *stage)
{
    for (int i = 0; i < 4; i++)
        draw_box(stage, box_at(4.5625F + 14 * (float)i, 8.5625F, 10.5F, 44.5F, nth_color(i)));
}

/* Between two good triangles comes a bad one, by `variant`. */
static void draw_around_bad_triangle(struct stage *stage)
{
    static const float bad[][6] = {
        {8.5F, 8.5F, 32.5F, 32.5F, 56.5F, 56.5F},
        {8, 8, NAN, 8, 32, 56},
        {8, 8, 56, 8, 32, INFINITY},
    };
    triangle(stage, (float[]){4, 4, 28, 4, 4, 60}, GREEN);
    triangle(stage, bad[stage->of->variant], RED);
    triangle(stage, (float[]){60, 4, 60, 60, 36, 60}, BLUE);
}

static void draw_unused_rubbish(struct stage *stage)
{
    static const float rubbish[] = {0, -5, NAN, INFINITY};
    struct box box = box_lit(box_at(4, 4, 56, 56, WHITE));
    for (int i = 0; i < 4; i++) {
        struct scene_vertex *v = &box.corners[i];
        v->rhw = v->u = v->v2 = v->specular[0] = rubbish[i];
        v->z = v->v = v->u2 = rubbish[3 - i];
    }
    draw_box(stage, box);
}

static void draw_off_every_side(struct stage *stage)
{
    triangle(stage, (float[]){-30, 10, 20, -20, 24, 30}, RED);
    triangle(stage, (float[]){40, 20, 100, -9, 90, 50}, GREEN);
    triangle(stage, (float[]){-8, 70, 30, 36, 75, 90}, BLUE);
    triangle(stage, (float[]){70, 70, 90, 70, 70, 90}, WHITE);
}

static void draw_huge(struct stage *stage)
{
    struct scene_vertex v[] = {corner(-2000, -1990, RED), corner(2000, 2010, BLUE),
                               corner(2000, -2000, GREEN)};
    v[0].y += 0.5F;
    v[1].y += 0.5F;
    scene_draw(stage->target, SCENE_TRIANGLES, v, 3);
}

/* Two rows that zig-zag; `variant` is the primitive. */
static void draw_zigzag(struct stage *stage)
{
    struct scene_vertex v[13];
    for (int i = 0; i < 13; i++)
        v[i] = corner(3 + 4.75F * (float)i, i % 2 ? 58 - (float)i : 6 + (float)i, nth_color(i));
    scene_draw(stage->target, stage->of->variant, v, stage->of->variant ? 12 : 11);
}

static void draw_fan(struct stage *stage)
{
    struct scene_vertex v[14] = {corner(32.5F, 30.5F, 0xFFA0A0A0)};
    for (int i = 0; i < 13; i++) {
        float angle = (float)(i % 12 * M_PI / 6);
        v[i + 1] = corner(32.5F + roundf(28 * cosf(angle)), 31.5F + roundf(28 * sinf(angle)),
                          nth_color(i % 12) & 0xFFBFBFBF);
    }
    scene_draw(stage->target, SCENE_TRIANGLE_FAN, v, COUNT_OF(v));
}

static void draw_grid_mesh(struct stage *stage)
{
    enum { SIDE = 6 };
    struct scene_vertex vertices[SIDE * SIDE];
    uint32_t indices[(SIDE - 1) * (SIDE - 1) * 6];
    uint32_t *next = indices;
    for (uint32_t i = 0; i < SIDE * SIDE; i++) {
        uint32_t column = i % SIDE;
        uint32_t row = i / SIDE;
        float x = 3 + 11 * (float)column + (float)(art_hash(i) % 8) / 2;
        float y = 3 + 11 * (float)row + (float)(art_hash(~i) % 8) / 2;
        vertices[i] = corner(x, y, stage->of->variant ? stage->of->variant : nth_color((int)i));
        vertices[i].u = vertices[i].v2 = x / CASE_SIZE;
        vertices[i].v = vertices[i].u2 = y / CASE_SIZE;
        const uint32_t cell[] = {i, i + 1, i + SIDE, i + SIDE + 1, i + SIDE, i + 1};
        for (int n = 0; n < 6 && column < SIDE - 1 && row < SIDE - 1; n++)
            *next++ = cell[n];
    }
    scene_draw_mesh(stage->target, vertices, COUNT_OF(vertices), indices, COUNT_OF(indices));
}

/* Only two corners of each are where a rectangle's would be; `variant` is the primitive. */
static void draw_four_corners(struct stage *stage)
{
    struct scene_vertex v[] = {corner(4, 4, 0xFF806040),   corner(28, 6, 0xFFE06040),
                               corner(30, 58, BLUE),       corner(14, 60, 0xFFE0C080),
                               corner(36, 10, 0xFF4080C0), corner(60, 4, 0xFF40F0C0),
                               corner(61, 40, RED),        corner(52, 50, 0xFF80F060)};
    scene_draw(stage->target, stage->of->variant, v, COUNT_OF(v));
}

static void draw_both_windings(struct stage *stage)
{
    triangle(stage, (float[]){4, 4, 30, 4, 4, 28}, GREEN);
    triangle(stage, (float[]){60, 4, 34, 4, 60, 28}, RED);
    struct box box = box_lit(box_at(4, 34, 26, 26, WHITE));
    draw_box(stage, box);
    for (int i = 0; i < 4; i++)
        box.corners[i].x = CASE_SIZE - box.corners[i].x;
    draw_box(stage, box);
}

static const uint32_t diagonals[32] = {
    0xF0F0F0F1, 0x78787879, 0x3C3C3C3D, 0x1E1E1E1F, 0x0F0F0F0F, 0x87878787, 0xC3C3C3C3, 0xE1E1E1E1,
    0xFFFF0000, 0xFFFF0000, 0xFFFF0000, 0x80000000, 0x80000000, 0xAAAAAAAA, 0x55555555, 0xFFFFFFFF,
    0xFF00FF00, 0xFF00FF00, 0xFF00FF00, 0xFF00FF00, 0x0000000F, 0x000000FF, 0x00000FFF, 0x0000FFFF,
};

const struct conform_case triangle_cases[] = {
    {"fill/boxes", "Boxes at each quarter-pixel offset keep their top and left edges.",
     .draw = draw_offset_boxes},
    {"fill/centres", "Edges in every direction through pixel centres.", .draw = draw_centred_edges},
    {"fill/shared-edges", "Triangles that share edges and a corner hit each pixel once.",
     .draw = draw_shared_edges, ADDITIVE},
    {"fill/shared-mesh", "An irregular mesh hits each pixel once.", .draw = draw_grid_mesh,
     .variant = DIM, ADDITIVE},
    {"fill/slivers", "Triangles thinner than a pixel.", .draw = draw_slivers},
    {"fill/specks", "A triangle smaller than a pixel draws only if it holds a centre.",
     .draw = draw_specks},
    {"fill/sixteenths", "Positions finer than a quarter of a pixel.", .draw = draw_fine_positions},
    {"fill/no-area", "A triangle with no area draws nothing.", .draw = draw_around_bad_triangle},
    {"fill/nan", "A triangle with a NaN position is dropped, and its neighbours draw.",
     .draw = draw_around_bad_triangle, .variant = 1},
    {"fill/infinite", "A triangle with an infinite position is dropped, and its neighbours draw.",
     .draw = draw_around_bad_triangle, .variant = 2},
    {"fill/unused-fields", "Rubbish in z, w and texture coordinates that the state does not use.",
     .draw = draw_unused_rubbish},
    {"fill/pattern", "A 32x32 pattern, tiled over the target.", .draw = draw_lit_panel,
     .state = {.area_pattern = diagonals}, .cannot = CIF},

    {"primitive/list", "A list of triangles; two spare vertices are ignored.", .draw = draw_zigzag,
     .variant = SCENE_TRIANGLES},
    {"primitive/strip", "A strip of triangles.", .draw = draw_zigzag,
     .variant = SCENE_TRIANGLE_STRIP, ADDITIVE},
    {"primitive/fan", "A closed fan.", .draw = draw_fan, ADDITIVE, .cannot = CIF},
    {"primitive/mesh", "An indexed mesh.", .draw = draw_grid_mesh},
    {"primitive/textured-mesh", "An indexed mesh with a texture.", .draw = draw_grid_mesh,
     .variant = WHITE, .texture = {.pattern = ART_CARD}},
    {"primitive/layered-mesh", "An indexed mesh with two textures.", .draw = draw_grid_mesh,
     .variant = WHITE, .texture = {.pattern = ART_CARD}, .layer = {.pattern = ART_GLOW}},
    {"primitive/quads", "Quads, split along the diagonal from vertex 1 to 3.",
     .draw = draw_four_corners, .variant = SCENE_QUADS, .cannot = RAVE | WARP3D},
    {"primitive/quad-strip", "A strip of quads.", .draw = draw_zigzag, .variant = SCENE_QUAD_STRIP,
     .cannot = RAVE | WARP3D},
    {"primitive/rectangles", "Upright rectangles from the first vertex to the last.",
     .draw = draw_four_corners, .variant = SCENE_RECTANGLES, .cannot = RAVE | WARP3D},

    {"flat/list", "Each triangle takes its last vertex's colour.", .draw = draw_zigzag,
     .variant = SCENE_TRIANGLES, .state = {.shading = SCENE_FLAT}, .cannot = RAVE | WARP3D},
    {"flat/strip", "Each triangle of a strip takes the newest vertex's colour.",
     .draw = draw_zigzag, .variant = SCENE_TRIANGLE_STRIP, .state = {.shading = SCENE_FLAT},
     .cannot = RAVE | WARP3D},
    {"flat/quads", "Each quad takes its last vertex's colour.", .draw = draw_four_corners,
     .variant = SCENE_QUADS, .state = {.shading = SCENE_FLAT}, .cannot = RAVE | WARP3D},
    {"flat/quad-strip", "Each quad of a strip takes its third vertex's colour.",
     .draw = draw_zigzag, .variant = SCENE_QUAD_STRIP, .state = {.shading = SCENE_FLAT},
     .cannot = RAVE | WARP3D},

    {"cull/none", "Both windings draw.", .draw = draw_both_windings},
    {"cull/clockwise", "Clockwise triangles and strips are dropped.", .draw = draw_both_windings,
     .state = {.cull = SCENE_CULL_CLOCKWISE}, .cannot = CIF | RAVE},
    {"cull/counterclockwise", "Counterclockwise triangles and strips are dropped.",
     .draw = draw_both_windings, .state = {.cull = SCENE_CULL_COUNTERCLOCKWISE},
     .cannot = CIF | RAVE},

    {"clip/sides", "Triangles that leave the target on every side.", .draw = draw_off_every_side},
    {"clip/huge", "A triangle 4,000 pixels across.", .draw = draw_huge},
    {"clip/odd-size", "A 61x37 target, whose row padding stays untouched.",
     .draw = draw_off_every_side, .target = {.width = 61, .height = 37}},
    {"clip/one-pixel-target", "A target of one pixel.", .draw = draw_huge,
     .target = {.width = 1, .height = 1}},
    {"clip/scissor", "A scissor clips and does not move the picture.", .draw = draw_lit_panel,
     .state = {.scissor = {11, 20, 37, 25}}},
    {"clip/scissor-corner", "A scissor that reaches the last row and column.",
     .draw = draw_off_every_side, .state = {.scissor = {30, 17, 34, 47}}},
    {"clip/scissor-pixel", "A scissor of one pixel.", .draw = draw_lit_panel,
     .state = {.scissor = {20, 41, 1, 1}}},
    {0},
};
