/* Points and lines. */
#include "tools/conform/cases/drawings.h"

/* At pixel centres, at whole coordinates and in between. */
static void draw_points(struct stage *stage)
{
    struct scene_vertex v[16];
    for (int i = 0; i < 16; i++) {
        int row = i / 4;
        v[i] = corner(9 + 15.25F * (float)(i % 4), 9 + 15.25F * (float)row, nth_color(i));
        v[i].u = ((float)i + 0.5F) / 16;
        v[i].v = 0.22F;
    }
    scene_draw(stage->target, SCENE_POINTS, v, COUNT_OF(v));
}

/* Outwards in all eight octants and along their borders. `variant` adds half a pixel. */
static void draw_star(struct stage *stage)
{
    static const int directions[][2] = {{3, 0}, {3, 1}, {3, 3}, {1, 3}};
    struct scene_vertex v[32];
    float centre = stage->of->variant ? 32.5F : 32;
    for (int i = 0; i < 16; i++) {
        int across = directions[i % 4][0];
        int down = directions[i % 4][1];
        for (int turn = 0; turn < i / 4; turn++) {
            int old = across;
            across = -down;
            down = old;
        }
        for (int end = 0; end < 2; end++) {
            int reach = end ? 9 : 2;
            v[2 * i + end] = corner(centre + (float)(across * reach),
                                    centre + (float)(down * reach), end ? nth_color(i) : WHITE);
            v[2 * i + end].u = end ? 0.99F : 0.01F;
            v[2 * i + end].v = ((float)i + 0.5F) / 16;
        }
    }
    scene_draw(stage->target, SCENE_LINES, v, COUNT_OF(v));
}

/* `variant` is the primitive. */
static void draw_path(struct stage *stage)
{
    static const float path[][2] = {{6, 6}, {57, 6}, {57, 31}, {32, 56}, {27, 21}, {6, 50}};
    struct scene_vertex v[COUNT_OF(path)];
    for (size_t i = 0; i < COUNT_OF(path); i++)
        v[i] = corner(path[i][0] + 0.5F, path[i][1] + 0.5F, nth_color((int)i) & 0xFFBFBFBF);
    scene_draw(stage->target, stage->of->variant, v, COUNT_OF(v));
}

static void draw_lines_through_panel(struct stage *stage)
{
    draw_box(stage, box_at_depth(box_at(16, 4, 32, 56, 0xFF606060), 0.5F, 0.5F));
    for (int i = 0; i < 6; i++) {
        float y = 9.5F + 9 * (float)i;
        struct scene_vertex v[] = {corner(2.5F, y, YELLOW), corner(61.5F, y, RED)};
        v[0].z = 0.1F + 0.05F * (float)i;
        v[1].z = 0.7F + 0.05F * (float)i;
        scene_draw(stage->target, SCENE_LINES, v, 2);
    }
}

const struct conform_case line_cases[] = {
    {"point/plain", "A point fills the pixel that holds it.", .draw = draw_points},
    {"point/odd-size", "Squares of 5 pixels, centred on a pixel.", .draw = draw_points,
     .state = {.thickness = 5}, .cannot = CIF},
    {"point/even-size", "Squares of 8 pixels, centred on the nearest pixel corner.",
     .draw = draw_points, .state = {.thickness = 8}, .cannot = CIF},
    {"point/textured", "A point has one texel.", .draw = draw_points,
     .texture = {.pattern = ART_CARD}, .state = {.combine = SCENE_REPLACE}},

    {"line/octants", "Shaded lines in every direction leave out their last pixel.",
     .draw = draw_star, .variant = 1},
    {"line/whole-coordinates", "A whole coordinate names the pixel of that number.",
     .draw = draw_star},
    {"line/wide", "Lines 3 pixels wide.", .draw = draw_star, .variant = 1,
     .state = {.thickness = 3}, .cannot = CIF},
    {"line/textured", "A texture along each line.", .draw = draw_star, .variant = 1,
     .texture = {.pattern = ART_CARD}, .state = {.combine = SCENE_REPLACE}},
    {"line/flat", "Each line takes its second vertex's colour.", .draw = draw_star, .variant = 1,
     .state = {.shading = SCENE_FLAT}, .cannot = RAVE | WARP3D},
    {"line/strip", "A strip hits each joint once.", .draw = draw_path, .variant = SCENE_LINE_STRIP,
     .state = {.blend = {SCENE_ONE, SCENE_ONE}}},
    {"line/loop", "A loop closes itself.", .draw = draw_path, .variant = SCENE_LINE_LOOP,
     .state = {.blend = {SCENE_ONE, SCENE_ONE}}, .cannot = CIF | RAVE},
    {"line/pattern", "A pattern starts again with each line, from its lowest bit.",
     .draw = draw_star, .variant = 1, .state = {.line_pattern = 0x3C4F}, .cannot = CIF},
    {"line/pattern-strip", "A stretched pattern runs on through a strip.", .draw = draw_path,
     .variant = SCENE_LINE_STRIP, .state = {.line_pattern = 0x3C4F, .line_pattern_repeat = 3},
     .cannot = CIF},
    {"line/depth", "Lines pass through a panel.", .draw = draw_lines_through_panel,
     .state = {.depth_test = SCENE_LESS}},
    {"line/scissor", "A scissor clips lines.", .draw = draw_star, .variant = 1,
     .state = {.scissor = {12, 16, 36, 40}}},
    {0},
};
