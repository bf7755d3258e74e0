/* The alpha, depth and stencil tests. */
#include "tools/conform/cases/drawings.h"

/* Values just below, at and just above the reference, between the two extremes. */
static const uint8_t probes[] = {0, 0x7F, 0x80, 0x81, 0xFF};

static struct box probe_box(int i, uint32_t color)
{
    return box_at(3 + 12 * (float)i, 4, 10, 56, color);
}

static void draw_alphas(struct stage *stage)
{
    for (int i = 0; i < 5; i++)
        draw_box(stage, probe_box(i, (uint32_t)probes[i] << 24 | (nth_color(i) & 0xFFFFFF)));
}

static void draw_cut_out_then_behind(struct stage *stage)
{
    draw_panel(stage);
    scene_set_state(stage->target, &(struct scene_state){.depth_test = SCENE_LESS});
    draw_box(stage, box_at_depth(box_at(0, 20, CASE_SIZE, 24, WHITE), 0.75F, 0.75F));
}

/* The depths nearest the band's are two 16-bit steps from it. */
static void draw_depths(struct stage *stage)
{
    static const float depths[] = {0, 0.5F - 2.0F / 65535, 0.5F, 0.5F + 2.0F / 65535, 1};
    scene_set_state(stage->target, &(struct scene_state){.depth_test = SCENE_ALWAYS});
    draw_box(stage, box_at(0, 16, CASE_SIZE, 32, 0xFF707070));
    scene_set_state(stage->target, &stage->state);
    for (int i = 0; i < 5; i++)
        draw_box(stage, box_at_depth(probe_box(i, nth_color(i)), depths[i], depths[i]));
}

/* By z the red box is nearer on the left, and by 1/w on the right. */
static void draw_crossing(struct stage *stage)
{
    struct box red = box_at_depth(box_at(4, 6, 56, 40, RED), 0.1F, 0.8F);
    struct box blue = box_at_depth(box_at(4, 18, 56, 40, BLUE), 0.6F, 0.3F);
    for (int i = 0; i < 4; i++) {
        red.corners[i].rhw = i % 2 ? 4 : 0.25F;
        blue.corners[i].rhw = i / 2 ? 2 : 0.5F;
    }
    draw_box(stage, red);
    draw_box(stage, blue);
}

/* A near box under the case's state, then a far one under a plain test. */
static void draw_near_then_far(struct stage *stage)
{
    draw_box(stage, box_at_depth(box_at(4, 4, 40, 40, RED), 0.25F, 0.25F));
    scene_set_state(stage->target, &(struct scene_state){.depth_test = SCENE_LESS});
    draw_box(stage, box_at_depth(box_at(20, 20, 40, 40, BLUE), 0.75F, 0.75F));
}

static void draw_two_passes(struct stage *stage)
{
    struct box box = box_at_depth(box_lit(box_panel()), 0.2F, 0.9F);
    scene_set_state(stage->target, &(struct scene_state){.depth_test = SCENE_LESS});
    draw_box(stage, box_at(0, 24, CASE_SIZE, 16, YELLOW));
    draw_box(stage, box);
    scene_set_state(stage->target, &stage->state);
    draw_box(stage, box);
}

static void draw_depth_out_of_range(struct stage *stage)
{
    draw_box(stage, box_at(0, 24, CASE_SIZE, 16, YELLOW));
    draw_box(stage, box_at_depth(box_at(4, 4, 56, 56, BLUE), -0.5F, 1.5F));
}

/* Each slope meets the three bands at other places, which clamping its corners would move. */
static void draw_slopes_out_of_range(struct stage *stage)
{
    static const float slopes[][2] = {{-2, 1}, {0.1F, 0.9F}, {0, 3}, {-1, 2}, {1.5F, 2}, {-2, -1}};
    for (int i = 0; i < 6; i++) {
        float top = 2 + 10 * (float)i;
        for (int band = 0; band < 3; band++) {
            float depth = 0.2F + 0.3F * (float)band;
            struct box box = box_at(0, top + 3 * (float)band, CASE_SIZE, 3, YELLOW);
            draw_box(stage, box_at_depth(box, depth, depth));
        }
        struct box slope = box_at(4, top, 56, 9, i % 2 ? RED : BLUE);
        draw_box(stage, box_at_depth(slope, slopes[i][0], slopes[i][1]));
    }
}

/* Stores each probe's value under its box, and 0x55 between the boxes. */
static void fill_stencil(const struct stage *stage)
{
    struct scene_state state = {.stencil = {SCENE_ALWAYS, 0x55, .on_pass = SCENE_SET_REFERENCE}};
    scene_set_state(stage->target, &state);
    draw_box(stage, box_at(0, 0, CASE_SIZE, CASE_SIZE, CASE_BACKGROUND));
    for (int i = 0; i < 5; i++) {
        state.stencil.reference = probes[i];
        scene_set_state(stage->target, &state);
        draw_box(stage, probe_box(i, 0xFF505050));
    }
    scene_set_state(stage->target, &stage->state);
}

static void draw_through_stencil(struct stage *stage)
{
    fill_stencil(stage);
    draw_box(stage, box_at(0, 16, CASE_SIZE, 32, GREEN));
}

/* Then shows the stencil buffer, by adding a colour for each bit that is set. */
static void draw_stencil_result(struct stage *stage)
{
    static const uint32_t bit_colors[] = {0x400000, 0x004000, 0x000040, 0x800000,
                                          0x008000, 0x000080, 0x202000, 0x102030};
    fill_stencil(stage);
    scene_set_state(stage->target, &(struct scene_state){.depth_test = SCENE_ALWAYS});
    draw_box(stage, box_at_depth(box_at(0, 36, CASE_SIZE, 28, WHITE), 0.25F, 0.25F));
    scene_set_state(stage->target, &stage->state);
    draw_box(stage, box_at(0, 20, CASE_SIZE, 32, WHITE));

    scene_clear(stage->target, SCENE_COLOR, 0xFF000000);
    for (int bit = 0; bit < 8; bit++) {
        struct scene_stencil is_set = {SCENE_EQUAL, 0xFF, .ignored_bits = ~(1 << bit)};
        scene_set_state(stage->target,
                        &(struct scene_state){.stencil = is_set, .blend = {SCENE_ONE, SCENE_ONE}});
        draw_box(stage, box_at(0, 0, CASE_SIZE, CASE_SIZE, bit_colors[bit]));
    }
}

#define EACH_COMPARISON(ROW)                                                              \
    ROW("less", LESS), ROW("lequal", LEQUAL), ROW("equal", EQUAL), ROW("gequal", GEQUAL), \
        ROW("greater", GREATER), ROW("notequal", NOTEQUAL), ROW("always", ALWAYS),        \
        ROW("never", NEVER)

#define ALPHA_TEST(label, test)                                                                  \
    {                                                                                            \
        "alpha/" label, "Alphas of 0, 127, 128, 129 and 255 against 128.",                       \
            .draw = draw_alphas, .state = {.alpha_test = SCENE_##test, .alpha_reference = 0x80}, \
            .cannot = SCENE_##test == SCENE_NEVER ? RAVE : 0                                     \
    }

#define DEPTH_TEST(label, test)                                                          \
    {                                                                                    \
        "depth/" label,                                                                  \
            "Boxes from nearest to farthest, against a band at the middle one's depth.", \
            .draw = draw_depths, .state = {.depth_test = SCENE_##test},                  \
    }

#define STENCILED .target = {.stencil = true}, .cannot = CIF | RAVE

#define STENCIL_TEST(label, test)                                                        \
    {                                                                                    \
        "stencil/" label, "A reference of 128 against stored 0, 127, 128, 129 and 255.", \
            .draw = draw_through_stencil, STENCILED,                                     \
            .state = {.stencil = {SCENE_##test, .reference = 0x80}},                     \
    }

#define STENCIL_OP(label, op, about)                                           \
    {                                                                          \
        "stencil/" label, about,                                               \
            .draw = draw_stencil_result, STENCILED,                            \
            .state = {.stencil = {SCENE_ALWAYS, 0x36, .on_pass = SCENE_##op}}, \
    }

const struct conform_case test_cases[] = {
    EACH_COMPARISON(ALPHA_TEST),
    {"alpha/gradient", "Interpolated alpha is tested at each pixel.", .draw = draw_lit_panel,
     .state = {.alpha_test = SCENE_GREATER, .alpha_reference = 0x90}},
    {"alpha/texture", "Filtered texel alpha is tested.", .draw = draw_panel,
     .texture = {.pattern = ART_GLOW},
     .state = {.filter = SCENE_BILINEAR, .alpha_test = SCENE_GEQUAL, .alpha_reference = 0x70}},
    {"alpha/opaque-texture", "Under an opaque texture, the vertices' alpha is tested.",
     .draw = draw_lit_panel, .texture = {.pattern = ART_CARD, .format = SCENE_RGB565},
     .state = {.alpha_test = SCENE_GREATER, .alpha_reference = 0x90},
     .differs = CIF_TESTS_TEXEL_ALPHA},
    {"alpha/depth", "A fragment that fails writes no depth.", .draw = draw_cut_out_then_behind,
     .texture = {.pattern = ART_FADING},
     .state = {.alpha_test = SCENE_GREATER, .alpha_reference = 0x80, .depth_test = SCENE_LESS}},
    {"alpha/untested", "Without a test, texels that blend to nothing still write depth.",
     .draw = draw_cut_out_then_behind, .texture = {.pattern = ART_FADING, .format = SCENE_ARGB1555},
     .state = {.depth_test = SCENE_LESS, .blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA}},
     .differs = RAVE_HIDES_HOLES},

    EACH_COMPARISON(DEPTH_TEST),
    {"depth/crossing", "z is linear on the screen, whatever 1/w does.", .draw = draw_crossing,
     .state = {.depth_test = SCENE_LESS}},
    {"depth/from-rhw", "1/w decides in place of z.", .draw = draw_crossing,
     .state = {.depth_test = SCENE_LESS, .depth_from_rhw = true}, .cannot = CIF | WARP3D},
    {"depth/written", "A near box hides a later, farther one.", .draw = draw_near_then_far,
     .state = {.depth_test = SCENE_LESS}},
    {"depth/read-only", "A near box that only tests depth hides nothing.",
     .draw = draw_near_then_far, .state = {.depth_test = SCENE_LESS, .depth_read_only = true}},
    {"depth/off", "With the test off, no depth is written.", .draw = draw_near_then_far},
    {"depth/invisible", "A box that changes no colour still writes depth.",
     .draw = draw_near_then_far,
     .state = {.depth_test = SCENE_LESS, .blend = {SCENE_ZERO, SCENE_ONE}}},
    {"depth/second-pass", "The same slope drawn again with a texture has equal depth.",
     .draw = draw_two_passes, .texture = {.pattern = ART_CARD},
     .state = {.depth_test = SCENE_EQUAL}},
    {"depth/clamped", "z below 0 and above 1 is clamped, not clipped.",
     .draw = draw_depth_out_of_range, .state = {.depth_test = SCENE_LEQUAL}},
    {"depth/clamped-slopes", "z is clamped at each pixel, not at the corners.",
     .draw = draw_slopes_out_of_range, .state = {.depth_test = SCENE_LEQUAL}},
    {"depth/clamped-off", "With the test off, z below 0 and above 1 still draws.",
     .draw = draw_depth_out_of_range},

    EACH_COMPARISON(STENCIL_TEST),
    {"stencil/read-mask", "Ignored bits count on neither side.", .draw = draw_through_stencil,
     STENCILED, .state = {.stencil = {SCENE_EQUAL, 0x0E, .ignored_bits = 0x0F}}},
    STENCIL_OP("keep", KEEP, "The stencil buffer stays; each of its bits is shown as a colour."),
    STENCIL_OP("zero", SET_ZERO, "A band of stencil becomes 0."),
    STENCIL_OP("replace", SET_REFERENCE, "A band of stencil becomes the reference."),
    STENCIL_OP("increment", INCREMENT, "A band of stencil rises by 1, and stops at 255."),
    STENCIL_OP("decrement", DECREMENT, "A band of stencil falls by 1, and stops at 0."),
    STENCIL_OP("invert", INVERT, "A band of stencil is inverted."),
    STENCIL_OP("increment-wrap", INCREMENT_WRAP, "A band of stencil rises by 1, from 255 to 0."),
    STENCIL_OP("decrement-wrap", DECREMENT_WRAP, "A band of stencil falls by 1, from 0 to 255."),
    {"stencil/write-mask", "Protected bits stay.", .draw = draw_stencil_result, STENCILED,
     .state = {.stencil = {SCENE_ALWAYS, .protected_bits = 0xC3, .on_pass = SCENE_INVERT}}},
    {"stencil/outcomes", "Failing it, failing depth and passing both each have their operation.",
     .draw = draw_stencil_result, STENCILED,
     .state = {.stencil = {SCENE_GREATER, 0x80, 0, 0, SCENE_INVERT, SCENE_SET_REFERENCE,
                           SCENE_INCREMENT},
               .depth_test = SCENE_LESS}},
    {0},
};
