/* Blending, logic ops and the colour mask. */
#include "tests/front_warp3d/stage.h"

FIXTURE(open_stage, close_stage)

static const double source[] = {0.2, 0.4, 0.8, 0.6};
static const double target[] = {0.6, 0.2, 0.4, 0.8};

#define SOURCE 0x993366CCU
#define TARGET 0xCC993366U

static double factor(ULONG name, int c)
{
    const double factors[] = {
        [W3D_ONE] = 1,
        [W3D_SRC_COLOR] = source[c],
        [W3D_DST_COLOR] = target[c],
        [W3D_ONE_MINUS_SRC_COLOR] = 1 - source[c],
        [W3D_ONE_MINUS_DST_COLOR] = 1 - target[c],
        [W3D_SRC_ALPHA] = source[3],
        [W3D_ONE_MINUS_SRC_ALPHA] = 1 - source[3],
        [W3D_DST_ALPHA] = target[3],
        [W3D_ONE_MINUS_DST_ALPHA] = 1 - target[3],
        [W3D_SRC_ALPHA_SATURATE] = c == 3 ? 1 : fmin(source[3], 1 - target[3]),
        [W3D_ONE_MINUS_CONSTANT_COLOR] = 1,
        [W3D_ONE_MINUS_CONSTANT_ALPHA] = 1,
    };
    return factors[name];
}

static void expect_blend(ULONG of_source, ULONG of_target)
{
    double sum[4];
    for (int c = 0; c < 4; c++)
        sum[c] = source[c] * factor(of_source, c) + target[c] * factor(of_target, c);
    clear(TARGET);
    fill(SOURCE);
    assert_argb(pixel(3, 3), argb_of(sum[0], sum[1], sum[2], sum[3]), 1);
}

TEST(blending_starts_as_source_alpha_and_needs_its_state)
{
    enable(W3D_BLENDING);
    expect_blend(W3D_SRC_ALPHA, W3D_ONE_MINUS_SRC_ALPHA);
    disable(W3D_BLENDING);
    ok(W3D_SetBlendMode(context, W3D_ONE, W3D_ONE));
    expect_blend(W3D_ONE, W3D_ZERO);
}

TEST(each_factor_works_on_either_side)
{
    enable(W3D_BLENDING);
    for (ULONG name = W3D_ZERO; name <= W3D_ONE_MINUS_CONSTANT_ALPHA; name++) {
        ok(W3D_SetBlendMode(context, name, W3D_SRC_ALPHA));
        expect_blend(name, W3D_SRC_ALPHA);
        ok(W3D_SetBlendMode(context, W3D_SRC_ALPHA, name));
        expect_blend(W3D_SRC_ALPHA, name);
    }
}

TEST(opengls_numbers_for_the_constant_factors_are_taken_and_no_others)
{
    enable(W3D_BLENDING);
    ok(W3D_SetBlendMode(context, 0x8001, 0x8004));
    refused(W3D_SetBlendMode(context, 0, W3D_ONE), W3D_ILLEGALINPUT);
    refused(W3D_SetBlendMode(context, W3D_ONE, 16), W3D_ILLEGALINPUT);
    refused(W3D_SetBlendMode(context, W3D_ONE, 0x8005), W3D_ILLEGALINPUT);
    expect_blend(W3D_CONSTANT_COLOR, W3D_ONE_MINUS_CONSTANT_ALPHA);
}

TEST(a_target_without_alpha_is_opaque)
{
    UBYTE rgb[3] = {10, 20, 30};
    ok(W3D_SetDrawRegionWBM(context, &(W3D_Bitmap){3, 1, 1, W3D_FMT_R8G8B8, rgb}, NULL));
    enable(W3D_BLENDING);
    ok(W3D_SetBlendMode(context, W3D_DST_ALPHA, W3D_ONE_MINUS_DST_ALPHA));
    fill(0x00112233);
    fill(0x00445566);
    W3D_WaitIdle(context);
    expect_equal(rgb[0] << 16 | rgb[1] << 8 | rgb[2], 0x445566);
}

TEST(each_logic_op_follows_its_formula_in_place_of_blending)
{
    const uint32_t s = SOURCE;
    const uint32_t d = 0x5A0FF0AA;
    const uint32_t expected[] = {0,     s & d,  s & ~d,   s,        ~s & d, d,
                                 s ^ d, s | d,  ~(s | d), ~(s ^ d), ~d,     s | ~d,
                                 ~s,    ~s | d, ~(s & d), ~0U};
    enable(W3D_LOGICOP | W3D_BLENDING);
    fill(s);
    assert_argb(pixel(3, 3), s, 0);
    for (ULONG op = W3D_LO_CLEAR; op <= W3D_LO_SET; op++) {
        ok(W3D_SetLogicOp(context, op));
        clear(d);
        fill(s);
        assert_argb(pixel(3, 3), expected[op - W3D_LO_CLEAR], 0);
    }
    refused(W3D_SetLogicOp(context, 17), W3D_ILLEGALINPUT);
    disable(W3D_LOGICOP);
    expect_blend(W3D_SRC_ALPHA, W3D_ONE_MINUS_SRC_ALPHA);
}

TEST(a_logic_op_works_on_the_bits_of_a_16_bit_target)
{
    UWORD word = 0x5A3C;
    ok(W3D_SetDrawRegionWBM(context, &(W3D_Bitmap){2, 1, 1, W3D_FMT_R5G6B5PC, &word}, NULL));
    enable(W3D_LOGICOP);
    ok(W3D_SetLogicOp(context, W3D_LO_XOR));
    fill(YELLOW);
    W3D_WaitIdle(context);
    expect_equal(word, 0x5A3C ^ 0xFFE0);
}

TEST(the_colour_mask_protects_each_channel_and_the_pen_mask_none)
{
    ok(W3D_SetPenMask(context, 0));
    for (int open = 0; open < 4; open++) {
        static const uint32_t bits[] = {0x00FF0000, 0x0000FF00, 0x000000FF, 0xFF000000};
        clear(TARGET);
        ok(W3D_SetColorMask(context, open == 0, open == 1, open == 2, open == 3));
        fill(SOURCE);
        assert_argb(pixel(3, 3), (SOURCE & bits[open]) | (TARGET & ~bits[open]), 0);
    }
}
