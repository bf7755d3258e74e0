/* 8-bit targets, on which pens and chunky textures draw as indices. */
#include "tests/front_warp3d/stage.h"

static UBYTE pens[2][4];
static UBYTE texels[4] = {10, 200, 30, 255};
static ULONG palette[256] = {[10] = RED, [200] = GREEN, [30] = 0x000000FF, [255] = WHITE};

static void use_pens(void)
{
    ok(W3D_SetDrawRegionWBM(context, &(W3D_Bitmap){4, 4, 2, W3D_FMT_CLUT, pens}, NULL));
}

static void open_pens(void)
{
    open_stage();
    memset(pens, 7, sizeof pens);
    use_pens();
}

FIXTURE(open_pens, close_stage)

static uint32_t first_row(void)
{
    W3D_WaitIdle(context);
    return (uint32_t)pens[0][0] << 24 | pens[0][1] << 16 | pens[0][2] << 8 | pens[0][3];
}

static void draw_texels(W3D_Texture *texture)
{
    draw_quad(mapped(quad_of(0, 0, 4, 2, 0xFF808080), 0.4F, 0, 4.4F, 1), texture);
}

TEST(the_current_pen_draws_whatever_would_mix_colours)
{
    expect(context->chunky && context->depth == 8);
    clear(0x12345621);
    enable(W3D_BLENDING | W3D_FOGGING | W3D_SPECULAR);
    ok(W3D_SetColorMask(context, FALSE, FALSE, FALSE, FALSE));
    ok(W3D_SetCurrentPen(context, 0xC3));
    ok(W3D_SetCurrentColor(context, &(W3D_Color){1, 0, 0, 1}));
    draw_quad(quad_of(1, 0, 2, 1, 0x80FFFFFF), NULL);
    ok(W3D_SetCurrentPen(context, 0x01));
    ok(W3D_DrawPoint(context, &(W3D_Point){vertex(3, 0, RED), NULL, 1}));
    expect_equal(first_row(), 0x21C32101);
}

TEST(a_chunky_texture_draws_its_indices_unfiltered_and_unlit)
{
    W3D_Texture *texture = texture_from(W3D_CHUNKY, 4, 1, texels, palette);
    ok(W3D_SetFilter(context, texture, W3D_LINEAR, W3D_LINEAR));
    ok(W3D_SetTexEnv(context, texture, W3D_MODULATE, NULL));
    draw_texels(texture);
    expect_equal(first_row(), 0x0AC81EFF);

    ok(W3D_SetDrawRegionWBM(context, &bitmap, NULL));
    ok(W3D_SetFilter(context, texture, W3D_NEAREST, W3D_NEAREST));
    show(texture, WHITE);
    expect_row(0, "RRRRGGGG");
}

TEST(anti_aliasing_does_not_mix_pens)
{
    enable(W3D_ANTI_FULLSCREEN | W3D_ANTI_LINE | W3D_ANTI_POLYGON);
    ok(W3D_SetCurrentPen(context, 0xF0));
    draw_quad(quad_of(0.4F, 0, 2.4F, 2, WHITE), NULL);
    expect_equal(first_row(), 0xF0F00707);
}

TEST(a_forced_filter_does_not_mix_pens)
{
    restage_with("filter", "bilinear");
    use_pens();
    draw_texels(texture_from(W3D_CHUNKY, 4, 1, texels, palette));
    expect_equal(first_row(), 0x0AC81EFF);
}

TEST(the_alpha_and_chroma_tests_see_the_palettes_colours)
{
    W3D_Texture *texture = texture_from(W3D_CHUNKY, 4, 1, texels, palette);
    enable(W3D_ALPHATEST | W3D_CHROMATEST);
    ok(W3D_SetAlphaMode(context, W3D_A_GREATER, &(W3D_Float){0.5F}));
    ok(W3D_SetChromaTestBounds(context, texture, GREEN, GREEN, W3D_CHROMATEST_EXCLUSIVE));
    draw_texels(texture);
    expect_equal(first_row(), 0x0A0707FF);
    clear(0);
    ok(W3D_SetChromaTestBounds(context, texture, GREEN, GREEN, W3D_CHROMATEST_INCLUSIVE));
    draw_texels(texture);
    expect_equal(first_row(), 0x00C80000);
}

TEST(the_tests_follow_a_change_of_palette)
{
    ULONG colors[256] = {[10] = RED, [200] = GREEN, [30] = RED, [255] = GREEN};
    W3D_Texture *texture = texture_from(W3D_CHUNKY, 4, 1, texels, colors);
    enable(W3D_CHROMATEST);
    ok(W3D_SetChromaTestBounds(context, texture, GREEN, GREEN, W3D_CHROMATEST_EXCLUSIVE));
    draw_texels(texture);
    colors[10] = GREEN;
    colors[200] = RED;
    ok(W3D_UpdateTexImage(context, texture, NULL, 0, colors));
    draw_texels(texture);
    expect_equal(first_row(), 0x0AC81E07);
}

TEST(the_pen_mask_and_logic_ops_work_on_bits)
{
    clear(0xA5);
    ok(W3D_SetCurrentPen(context, 0x3C));
    ok(W3D_SetPenMask(context, 0x0F));
    draw_quad(quad_of(0, 0, 2, 2, WHITE), NULL);
    enable(W3D_LOGICOP);
    ok(W3D_SetLogicOp(context, W3D_LO_XOR));
    draw_quad(quad_of(1, 0, 3, 2, WHITE), NULL);
    ok(W3D_SetPenMask(context, 0xFF));
    draw_quad(quad_of(3, 0, 4, 2, WHITE), NULL);
    expect_equal(first_row(), 0xACA0A999);
}

TEST(depth_hides_pens)
{
    ok(W3D_AllocZBuffer(context));
    enable(W3D_ZBUFFER);
    ok(W3D_SetCurrentPen(context, 1));
    draw_quad(at_depth(quad_of(1, 0, 3, 2, WHITE), 0.25), NULL);
    ok(W3D_SetCurrentPen(context, 2));
    fill(WHITE);
    expect_equal(first_row(), 0x02010102);
}

TEST(a_true_colour_texture_gives_way_to_the_pen)
{
    ok(W3D_SetCurrentPen(context, 9));
    draw_texels(solid_texture(RED));
    assert_logged("chunky");
    expect_equal(first_row(), 0x09090909);
}
