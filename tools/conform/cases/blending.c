/* How a fragment meets the target: blending, logic ops and masks. */
#include "tools/conform/cases/drawings.h"

/* The right half then shows the alpha that was stored, as grey. */
static void show_alpha(const struct stage *stage)
{
    scene_set_state(stage->target, &(struct scene_state){.blend = {SCENE_DST_ALPHA, SCENE_ZERO}});
    draw_box(stage, box_at(32, 0, 32, CASE_SIZE, WHITE));
}

static void draw_and_show_alpha(struct stage *stage)
{
    draw_over_backdrop(stage);
    show_alpha(stage);
}

/* One batch of boxes that overlap, each with its own alpha, and by turns nearer and farther. */
static void draw_pile_and_show_alpha(struct stage *stage)
{
    draw_backdrop(stage);
    for (int i = 0; i < 6; i++) {
        uint32_t color = (0x30U + 0x20U * (uint32_t)i) << 24 | (nth_color(i) & 0xFFFFFF);
        float depth = 0.5F + (i % 2 ? 0.05F : -0.05F) * (float)i;
        struct box box = box_at(4 + 3 * (float)i, 4 + 7 * (float)i, 40, 20, color);
        draw_box(stage, box_at_depth(box, depth, depth));
    }
    show_alpha(stage);
}

static void draw_in_order(struct stage *stage)
{
    for (int i = 0; i < 6; i++) {
        struct box box =
            box_at(4 + 5 * (float)i, 4 + 5 * (float)i, 30, 30, nth_color(i) & 0x90FFFFFF);
        float depth = 0.1F + 0.15F * (float)i;
        draw_box(stage, box_at_depth(box, depth, depth));
    }
}

/* Logic ops magnify any error in a colour, so these are exact. */
static void draw_bands_over_stripes(struct stage *stage)
{
    scene_set_state(stage->target, &(struct scene_state){0});
    for (int i = 0; i < 4; i++)
        draw_box(stage, box_at(4 + 14 * (float)i, 0, 14, CASE_SIZE, nth_color(i)));
    scene_set_state(stage->target, &stage->state);
    for (int i = 0; i < 4; i++)
        draw_box(stage, box_at(0, 4 + 14 * (float)i, CASE_SIZE, 14, nth_color(i + 3)));
}

#define BLEND(label, src, dst, formula)                                          \
    {                                                                            \
        "blend/" label, formula, .draw = draw_over_backdrop,                     \
                                 .state = {.blend = {SCENE_##src, SCENE_##dst}}, \
    }

#define INVERSE_ALPHA(dst) .tests_inverse_alpha = true, .blend = {SCENE_SRC_ALPHA, SCENE_##dst}
#define ONLY_CIF .cannot = RAVE | WARP3D, .differs = CIF_STORES_TESTED_ALPHA

#define LOGIC(label, table, formula)                                                             \
    {                                                                                            \
        "logic/" label, formula, .draw = draw_bands_over_stripes,                                \
                                 .state = {.logic = SCENE_LOGIC + (table)}, .cannot = CIF | RAVE \
    }

#define MASK(label, channels, about)                                                     \
    {                                                                                    \
        "mask/" label, about, .draw = draw_and_show_alpha,                               \
                              .state = {.protected_channels = (channels)}, .cannot = CIF \
    }

/* A logic op's truth table is its formula on these two. */
enum { S = SCENE_IF_BOTH | SCENE_IF_SOURCE_ONLY, D = SCENE_IF_BOTH | SCENE_IF_TARGET_ONLY };
#define NOT(bits) (~(bits)&15)

const struct conform_case blending_cases[] = {
    {"blend/off", "Without blending, alpha means nothing.", .draw = draw_over_backdrop},
    BLEND("over", SRC_ALPHA, INV_SRC_ALPHA, "S Sa + D (1 - Sa)"),
    BLEND("premultiplied", ONE, INV_SRC_ALPHA, "S + D (1 - Sa)"),
    BLEND("under", INV_SRC_ALPHA, SRC_ALPHA, "S (1 - Sa) + D Sa"),
    BLEND("add", ONE, ONE, "S + D, which stops at 1"),
    BLEND("glow", SRC_ALPHA, ONE, "S Sa + D"),
    BLEND("multiply", OTHER_COLOR, ZERO, "S D, by the source's factor"),
    BLEND("light-map", ZERO, OTHER_COLOR, "D S, by the destination's factor"),
    BLEND("multiply-2x", OTHER_COLOR, OTHER_COLOR, "2 S D"),
    BLEND("screen", INV_OTHER_COLOR, ONE, "S (1 - D) + D"),
    BLEND("shadow", ZERO, INV_OTHER_COLOR, "D (1 - S)"),
    BLEND("target-alpha", DST_ALPHA, INV_DST_ALPHA, "S Da + D (1 - Da)"),
    BLEND("inverse-target-alpha", INV_DST_ALPHA, DST_ALPHA, "S (1 - Da) + D Da"),
    {"blend/saturate", "S min(Sa, 1 - Da) + D", .draw = draw_over_backdrop,
     .state = {.blend = {SCENE_SRC_ALPHA_SATURATE, SCENE_ONE}}, .cannot = CIF},
    {"blend/no-target-alpha", "On a target without alpha, Da is 1.", .draw = draw_over_backdrop,
     .target = {.format = SCENE_RGB565},
     .state = {.blend = {SCENE_DST_ALPHA, SCENE_INV_DST_ALPHA}}},
    {"blend/16-bit", "S Sa + D (1 - Sa) on a 15-bit target.", .draw = draw_lit_panel,
     .target = {.format = SCENE_XRGB1555},
     .state = {.blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA}}},
    {"blend/order", "Boxes blend in the order given, though it is from near to far.",
     .draw = draw_in_order, .state = {.blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA}}},
    {"blend/stored-alpha", "The source's alpha is stored; the right half shows it.",
     .draw = draw_and_show_alpha, .differs = CIF_STORES_TESTED_ALPHA},
    {"blend/stored-alpha-blended", "Alpha is blended by the colours' factors.",
     .draw = draw_and_show_alpha, .state = {.blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA}},
     .differs = CIF_STORES_TESTED_ALPHA | RAVE_ALPHA_ACCUMULATES},
    {"blend/stored-alpha-tested", "Alpha is blended and stored under an alpha test.",
     .draw = draw_and_show_alpha,
     .state = {.alpha_test = SCENE_ALWAYS, .blend = {SCENE_ONE, SCENE_INV_SRC_ALPHA}},
     .differs = CIF_STORES_TESTED_ALPHA},
    {"blend/inverse-alpha", "Sa blends the colours, while 1 - Sa is stored.",
     .draw = draw_pile_and_show_alpha,
     .state = {.alpha_test = SCENE_ALWAYS, INVERSE_ALPHA(INV_SRC_ALPHA)}, ONLY_CIF},
    {"blend/inverse-alpha-depth", "The same, where each box may hide the next.",
     .draw = draw_pile_and_show_alpha,
     .state = {.alpha_test = SCENE_ALWAYS, .depth_test = SCENE_LESS, INVERSE_ALPHA(INV_SRC_ALPHA)},
     ONLY_CIF},
    {"blend/inverse-alpha-target", "S Sa + D Da, where Da is the 1 - Sa of the box before.",
     .draw = draw_pile_and_show_alpha,
     .state = {.alpha_test = SCENE_ALWAYS, INVERSE_ALPHA(DST_ALPHA)}, ONLY_CIF},
    {"blend/inverse-alpha-16-bit", "Sa blends and 1 - Sa is tested, on a target without alpha.",
     .draw = draw_over_backdrop, .target = {.format = SCENE_RGB565},
     .state = {.alpha_test = SCENE_GREATER, .alpha_reference = 0x50, INVERSE_ALPHA(INV_SRC_ALPHA)},
     .cannot = RAVE | WARP3D},

    LOGIC("clear", 0, "0"),
    LOGIC("and", S &D, "S and D"),
    LOGIC("and-reverse", S &NOT(D), "S and not D"),
    LOGIC("copy", S, "S"),
    LOGIC("and-inverted", NOT(S) & D, "D and not S"),
    LOGIC("noop", D, "D"),
    LOGIC("xor", S ^ D, "S xor D"),
    LOGIC("or", S | D, "S or D"),
    LOGIC("nor", NOT(S | D), "not (S or D)"),
    LOGIC("equiv", NOT(S ^ D), "not (S xor D)"),
    LOGIC("invert", NOT(D), "not D"),
    LOGIC("or-reverse", S | NOT(D), "S or not D"),
    LOGIC("copy-inverted", NOT(S), "not S"),
    LOGIC("or-inverted", NOT(S) | D, "D or not S"),
    LOGIC("nand", NOT(S &D), "not (S and D)"),
    LOGIC("set", NOT(0), "All ones"),
    {"logic/blended", "A logic op takes the place of blending.", .draw = draw_bands_over_stripes,
     .state = {.blend = {SCENE_ONE, SCENE_ONE}, .logic = SCENE_LOGIC + (S ^ D)},
     .cannot = CIF | RAVE},

    MASK("red", 1 << SCENE_RED, "Red is protected."),
    MASK("green", 1 << SCENE_GREEN, "Green is protected."),
    MASK("blue", 1 << SCENE_BLUE, "Blue is protected."),
    MASK("alpha", 1 << SCENE_ALPHA, "Alpha is protected; the right half shows it."),
    {0},
};
