/* From a texel and a vertex to a pixel: texture ops, fog, the alpha test and blending. */
#include "tests/front_rave/rig.h"

USE_RIG()

/* Every colour of the quad differs, so that a formula with a wrong operand fails. */
static const double texel[] = {0.8, 0.4, 0.2, 0.6};
static const double own[] = {0.2, 0.6, 1.0, 0.8};
static const double kd[] = {0.5, 2.0, 0.25};
static const double ks[] = {0.1, 0.3, 0.4};

static struct quad lit_quad(void)
{
    solid_texture(argb_of(texel[0], texel[1], texel[2], texel[3]));
    struct quad quad = whole_quad(0.5F, argb_of(own[0], own[1], own[2], own[3]));
    for (int i = 0; i < 4; i++) {
        TQAVTexture *v = &quad.corners[i];
        v->kd_r = (float)kd[0];
        v->kd_g = (float)kd[1];
        v->kd_b = (float)kd[2];
        v->ks_r = (float)ks[0];
        v->ks_g = (float)ks[1];
        v->ks_b = (float)ks[2];
    }
    return quad;
}

TEST(decal_modulate_and_highlight_combine_in_that_order)
{
    struct quad quad = lit_quad();
    turn_blending_off();
    for (unsigned long op = 0; op < 8; op++) {
        double c[3];
        for (int i = 0; i < 3; i++) {
            c[i] = op & kQATextureOp_Decal ? own[i] + (texel[i] - own[i]) * texel[3] : texel[i];
            c[i] = op & kQATextureOp_Modulate ? fmin(c[i] * kd[i], 1) : c[i];
            c[i] += op & kQATextureOp_Highlight ? ks[i] : 0;
        }
        set_int(kQATag_TextureOp, op);
        double alpha = op & kQATextureOp_Decal ? own[3] : own[3] * texel[3];
        expect_color(textured_frame(quad), argb_of(c[0], c[1], c[2], alpha));
    }
}

TEST(the_blend_op_moves_kd_towards_the_environment_colour)
{
    struct quad quad = lit_quad();
    turn_blending_off();
    set_int(kQATag_TextureOp, kQATextureOp_Blend);
    set_color(kQATagGL_TextureEnvColor_a, argb_of(1, 0.2, 0.6, 0));
    expect_color(textured_frame(quad),
                 argb_of(0.5 * 0.2 + 0.8, 0.6 + 0.2 * 0.4, 0.25 * 0.8 + 0.6 * 0.2, 0.48));
}

TEST(ati_can_double_a_modulation)
{
    struct quad quad = lit_quad();
    turn_blending_off();
    set_int(kQATag_TextureOp, kQATextureOp_Modulate);
    set_int(kATIModulate2x, 1);
    expect_color(textured_frame(quad), argb_of(0.8, 1, 0.1, 0.48));
}

TEST(without_a_texture_a_draw_is_white)
{
    expect_color(texture_frame(), WHITE);
}

TEST(depth_fog_follows_inverse_w_and_not_z)
{
    const double depth = 4;
    const double kept[] = {
        [kQAFogMode_None] = 1,
        [kQAFogMode_Linear] = (11 - depth) / (11 - 1),
        [kQAFogMode_Exponential] = exp(-0.3 * depth),
        [kQAFogMode_ExponentialSquared] = exp(-0.3 * depth * 0.3 * depth),
    };
    struct quad quad = with_inverse_w(whole_quad(0.01F, RED), (float)(1 / depth));
    solid_texture(GREEN);
    set_color(kQATag_FogColor_a, 0x000000FF);
    set_float(kQATag_FogStart, 1);
    set_float(kQATag_FogEnd, 11);
    set_float(kQATag_FogDensity, 0.3F);
    set_float(kQATag_FogMaxDepth, 2); /* It only informs. */
    for (size_t mode = 0; mode < COUNT_OF(kept); mode += mode ? 1 : 2) {
        set_int(kQATag_FogMode, mode);
        expect_color(gouraud_frame(quad), mixed(BLUE, RED, kept[mode]));
        expect_color(textured_frame(quad), mixed(BLUE, GREEN, kept[mode]));
    }
}

/* Bugdom's numbers. */
TEST(exponential_fog_that_would_hide_its_whole_range_is_linear)
{
    set_color(kQATag_FogColor_a, BLUE);
    set_float(kQATag_FogStart, 0.8F);
    set_float(kQATag_FogDensity, 2500);
    for (unsigned long mode = kQAFogMode_Exponential; mode <= kQAFogMode_ExponentialSquared;
         mode++) {
        set_int(kQATag_FogMode, mode);
        expect_color(gouraud_frame(with_inverse_w(whole_quad(0.5F, RED), 1 / 0.05F)), RED);
        expect_color(gouraud_frame(with_inverse_w(whole_quad(0.5F, RED), 1 / 0.85F)),
                     mixed(RED, BLUE, 0.25));
    }
}

TEST(a_setting_shows_plain_sprites_of_alpha_0)
{
    make_texture(kQAPixel_ARGB16, 2, 1, (const uint16_t[]){0xFC00, 0x7FFF}, kQATexture_None);
    set_color(kQATag_ColorBG_a, GREEN);
    set_int(kQATag_Blend, kQABlend_Interpolate);
    textured_frame(whole_quad(0.5F, CLEAR));
    expect_quarters(GREEN, GREEN, GREEN, GREEN);

    expect(tp_set_option("rave_zero_alpha", "opaque"));
    for (unsigned long sorts = 0; sorts < 2; sorts++) {
        set_int(kQATag_ZSortedHint, sorts);
        textured_frame(whole_quad(0.5F, CLEAR));
        expect_quarters(RED, GREEN, RED, GREEN);
    }
    textured_frame(whole_quad(0.5F, 0x40FFFFFF));
    expect_pixel(4, 4, mixed(GREEN, RED, 0.25));
    expect_color(gouraud_frame(whole_quad(0.5F, CLEAR)), GREEN);
    set_int(kQATag_TextureOp, kQATextureOp_Modulate);
    textured_frame(whole_quad(0.5F, 0x00FFFFFF));
    expect_pixel(4, 4, GREEN);
}

TEST(linear_fog_is_clamped_and_comes_before_blending)
{
    set_color(kQATag_FogColor_a, BLUE);
    set_color(kQATag_ColorBG_a, GREEN);
    set_int(kQATag_FogMode, kQAFogMode_Linear);
    set_int(kQATag_Blend, kQABlend_Interpolate);
    set_float(kQATag_FogStart, 0.5F);
    struct quad quad = whole_quad(0.5F, 0x80FF0000);
    expect_color(gouraud_frame(with_inverse_w(quad, 10)), mixed(GREEN, RED, 0.5));
    expect_color(gouraud_frame(with_inverse_w(quad, 0.1F)), mixed(GREEN, BLUE, 0.5));
}

TEST(alpha_fog_takes_the_vertex_alpha_and_leaves_the_texel_alpha)
{
    set_color(kQATag_FogColor_a, BLUE);
    set_color(kQATag_ColorBG_a, GREEN);
    set_int(kQATag_FogMode, kQAFogMode_Alpha);
    set_int(kQATag_Blend, kQABlend_Interpolate);
    uint32_t fogged = mixed(BLUE, RED, 0.2);
    expect_color(gouraud_frame(whole_quad(0.5F, 0x33FF0000)), fogged);
    solid_texture(0x99FF0000);
    expect_color(textured_frame(whole_quad(0.5F, 0x33FFFFFF)), mixed(GREEN, fogged, 0.6));
}

/* A bit each for alpha below, at and above 0.6. */
static unsigned alphas_that_pass(void)
{
    const uint32_t colors[] = {0x66FF0000, 0x99FF0000, 0xCCFF0000};
    begin();
    for (int i = 0; i < 3; i++)
        draw_gouraud(quad_of((float)i, 0, (float)i + 1, 1, 0.5F, colors[i]));
    finish();
    return (screen[0][0] != CLEAR) | (screen[0][1] != CLEAR) << 1 | (screen[0][2] != CLEAR) << 2;
}

TEST(each_alpha_test_compares_with_the_reference)
{
    const unsigned passes[] = {7, 1, 2, 3, 4, 5, 6, 7};
    set_float(kQATag_AlphaTestRef, 0.6F);
    for (size_t function = kQAAlphaTest_None; function <= kQAAlphaTest_True; function++) {
        set_int(kQATag_AlphaTestFunc, function);
        expect_equal(alphas_that_pass(), passes[function]);
    }
}

TEST(the_alpha_test_of_ati_holds_while_it_is_enabled)
{
    set_int(kATIAlphaTestFunc, kQAAlphaTest_GT);
    set_int(kATIAlphaTestRef, 0x99);
    expect_equal(alphas_that_pass(), 7);
    set_int(kATIAlphaTestEnable, 1);
    expect_equal(alphas_that_pass(), 4);
    set_float(kATIAlphaTestRef, 0.4F);
    expect_equal(alphas_that_pass(), 6);
    expect_near(get_float(kATIAlphaTestRef), 0.4, 1e-6);
}

static const double source[] = {0.4, 0.2, 0.1, 0.4};
static const double target[] = {0.2, 0.4, 0.8, 0.8};

static uint32_t blended_frame(void)
{
    set_color(kQATag_ColorBG_a, argb_of(target[0], target[1], target[2], target[3]));
    return gouraud_frame(whole_quad(0.5F, argb_of(source[0], source[1], source[2], source[3])));
}

TEST(premultiplied_and_interpolated_blends_share_their_alpha)
{
    double alpha = 1 - 0.6 * 0.2;
    expect_color(blended_frame(), argb_of(0.4 + 0.12, 0.2 + 0.24, 0.1 + 0.48, alpha));
    set_int(kQATag_Blend, kQABlend_Interpolate);
    expect_color(blended_frame(), argb_of(0.16 + 0.12, 0.08 + 0.24, 0.04 + 0.48, alpha));
}

static double gl_factor(unsigned long number, int i)
{
    const double factors[] = {
        source[i],     1 - source[i], source[3],
        1 - source[3], target[3],     1 - target[3],
        target[i],     1 - target[i], i == 3 ? 1 : fmin(source[3], 1 - target[3])};
    return number < 0x300 ? (double)number : factors[number - 0x300];
}

TEST(opengl_blending_takes_opengl_factors)
{
    const unsigned long numbers[] = {0,     1,     0x300, 0x301, 0x302, 0x303,
                                     0x304, 0x305, 0x306, 0x307, 0x308};
    set_int(kQATag_Blend, kQABlend_OpenGL);
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        unsigned long src = numbers[i];
        unsigned long dst = numbers[(i + 3) % (COUNT_OF(numbers) - 1)];
        set_int(kQATagGL_BlendSrc, src);
        set_int(kQATagGL_BlendDst, dst);
        double c[4];
        for (int k = 0; k < 4; k++)
            c[k] = source[k] * gl_factor(src, k) + target[k] * gl_factor(dst, k);
        expect_color(blended_frame(), argb_of(c[0], c[1], c[2], c[3]));
    }
}

TEST(one_bit_alpha_cuts_holes_that_hide_nothing)
{
    const uint16_t texels[] = {0xFC00, 0x7FFF};
    make_texture(kQAPixel_ARGB16, 2, 1, texels, kQATexture_None);
    begin();
    draw_textured(whole_quad(0.25F, WHITE));
    draw_gouraud(quad_of(0, 0, SIZE, MIDDLE, 0.75F, BLUE));
    finish();
    expect_quarters(RED, BLUE, RED, CLEAR);
}

TEST(one_bit_alpha_still_adds_under_a_vertex_alpha_of_0)
{
    make_texture(kQAPixel_ARGB16, 2, 1, (const uint16_t[]){0xFC00, 0x0000}, kQATexture_None);
    set_color(kQATag_ColorBG_a, GREEN);
    struct quad glow = whole_quad(0.5F, CLEAR);
    for (int sorts = 0; sorts < 2; sorts++) {
        set_int(kQATag_ZSortedHint, (unsigned long)sorts);
        begin();
        QADrawVTexture(context, 4, kQAVertexMode_Strip, glow.corners, NULL);
        finish();
        expect_quarters(YELLOW, GREEN, YELLOW, GREEN);

        begin();
        QADrawTriTexture(context, &glow.corners[0], &glow.corners[1], &glow.corners[2], 0);
        finish();
        expect_pixel(4, 4, YELLOW);
    }
}

TEST(the_channel_mask_holds_for_draws_and_clears)
{
    const uint32_t bits[] = {0x00FF0000, 0x0000FF00, 0x000000FF, 0xFF000000};
    const int ati_tags[] = {kATIRedEnable, kATIGreenEnable, kATIBlueEnable, kATIAlphaEnable};
    for (int i = 0; i < 4; i++) {
        paint_screen(0x40404040);
        set_int(kQATag_ChannelMask, 1UL << i);
        expect_equal(get_int(ati_tags[i]), 1);
        gouraud_frame(quad_of(0, 0, 8, 8, 0.5F, WHITE));
        expect_pixel(4, 4, 0x40404040 | bits[i]);
        expect_pixel(20, 20, 0x40404040 & ~bits[i]);

        paint_screen(CLEAR);
        set_int(kQATag_ChannelMask, 0xF);
        set_int(ati_tags[i], 0);
        expect_color(gouraud_frame(whole_quad(0.5F, WHITE)), ~bits[i]);
    }
}

TEST(with_no_draw_buffer_only_depth_is_written)
{
    begin();
    set_int(kQATagGL_DrawBuffer, kQAGL_DrawBuffer_None);
    fill(0.25F, RED);
    set_int(kQATagGL_DrawBuffer, kQAGL_DrawBuffer_Front);
    fill(0.75F, GREEN);
    expect_color(finish(), CLEAR);
}

/* The mean red of a 16-bit context's first 4x4 pixels, in steps. */
static double mean_red(unsigned long flags, bool ati_dithers)
{
    static uint16_t pixels[4][4];
    open_context(memory_device(pixels, kQAPixel_RGB16, 4, 4, 8), rect_of(0, 0, 4, 4), flags);
    if (!ati_dithers)
        set_int(kATIDitherMode, kQATIDitherDisable);
    gouraud_frame(whole_quad(0.5F, argb_of(10.5 / 31, 0, 0, 1)));
    close_context(context);
    double sum = 0;
    for (int i = 0; i < 16; i++)
        sum += pixels[i / 4][i % 4] >> 10 & 31;
    return sum / 16;
}

TEST(dithering_needs_the_setting_and_the_program)
{
    expect_equal(mean_red(kQAContext_None, true), 10);
    tp_set_option("dither", "on");
    expect_near(mean_red(kQAContext_None, true), 10.5, 0.1);
    expect_near(mean_red(kQAContext_DoubleBuffer, true), 10.5, 0.1);
    expect_equal(mean_red(kQAContext_NoDither, true), 10);
    expect_equal(mean_red(kQAContext_None, false), 10);
}
