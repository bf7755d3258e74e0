/* Where and how a texture is sampled. */
#include "tests/front_rave/rig.h"

USE_RIG()

static TQATexture *make_four(unsigned long flags)
{
    return make_texture(kQAPixel_RGB32, 2, 2, four_colors, flags);
}

TEST(v_0_is_the_last_row_unless_the_origin_is_flipped)
{
    make_four(kQATexture_None);
    texture_frame();
    expect_quarters(RED, GREEN, BLUE, YELLOW);
    make_four(kQATexture_FlipOrigin);
    texture_frame();
    expect_quarters(BLUE, YELLOW, RED, GREEN);
}

TEST(coordinates_are_divided_at_each_pixel)
{
    /* With invW from 1 to 3, u is 1/2 a quarter of the way across. */
    struct quad quad = whole_quad(0.5F, WHITE);
    for (int i = 1; i < 4; i += 2) {
        quad.corners[i].invW = quad.corners[i].uOverW = 3;
        quad.corners[i].vOverW *= 3;
    }
    make_four(kQATexture_None);
    textured_frame(quad);
    expect_pixel(SIZE / 4 - 1, 1, RED);
    expect_pixel(SIZE / 4, 1, GREEN);
}

TEST(each_axis_repeats_or_clamps)
{
    struct quad twice = repeated(whole_quad(0.5F, WHITE), 2);
    make_four(kQATexture_None);
    textured_frame(twice);
    expect_pixel(20, 12, BLUE);
    set_int(kQATagGL_TextureWrapU, kQAGL_Clamp);
    textured_frame(twice);
    expect_pixel(20, 12, YELLOW);
    set_int(kQATagGL_TextureWrapV, kQAGL_Clamp);
    textured_frame(twice);
    expect_pixel(20, 12, GREEN);

    set_color(kQATagGL_TextureBorder_a, 0xFF336699);
    textured_frame(twice);
    expect_pixel(20, 12, 0xFF336699);
    expect_pixel(4, 20, RED);
    set_int(kQATagGL_TextureWrapU, 0x812F);
    set_int(kQATagGL_TextureWrapV, 0x2901);
    textured_frame(twice);
    expect_pixel(20, 12, YELLOW);
}

TEST(shrink_keeps_the_far_edge_from_bleeding_in)
{
    make_texture(kQAPixel_RGB32, 2, 1, four_colors, kQATexture_None);
    set_int(kQATag_TextureFilter, kQATextureFilter_Mid);
    texture_frame();
    expect_pixel(0, 0, mixed(RED, GREEN, 7.5 / 16));
    set_int(kQATag_TextureOp, kQATextureOp_Shrink);
    texture_frame();
    expect_pixel(0, 0, RED);
}

TEST(the_filter_that_was_set_last_holds)
{
    const uint32_t between = mixed(RED, GREEN, 8.5 / 16);
    make_texture(kQAPixel_RGB32, 2, 1, four_colors, kQATexture_None);
    expect_color(texture_frame(), GREEN);
    set_int(kQATag_TextureFilter, kQATextureFilter_Best);
    expect_color(texture_frame(), between);
    set_int(kQATagGL_TextureMagFilter, kQAGL_Nearest);
    expect_color(texture_frame(), GREEN);
    set_int(kQATag_TextureFilter, kQATextureFilter_Best);
    expect_color(texture_frame(), between);
    set_int(kQATag_TextureFilter, kQATextureFilter_Fast);
    set_int(kQATagGL_TextureMagFilter, 0x2601);
    expect_color(texture_frame(), between);
}

/* The level texture, shrunk so that its level of detail is this. */
static uint32_t at_level(float level)
{
    return textured_frame(repeated(whole_quad(0.5F, WHITE), exp2f(level - 1)));
}

TEST(fast_and_mid_pick_the_nearest_level_and_best_mixes_two)
{
    make_level_texture();
    for (unsigned long filter = kQATextureFilter_Fast; filter <= kQATextureFilter_Mid; filter++) {
        set_int(kQATag_TextureFilter, filter);
        for (int level = 0; level < 7; level++)
            expect_color(at_level((float)level + 0.2F), level_colors[level]);
    }
    set_int(kQATag_TextureFilter, kQATextureFilter_Best);
    assert_argb(at_level(2.5F), mixed(level_colors[2], level_colors[3], 0.5), 24);
}

TEST(opengl_minification_filters_choose_the_mipmapping)
{
    make_level_texture();
    set_int(kQATagGL_TextureMinFilter, 0x2600);
    expect_color(at_level(2.2F), level_colors[0]);
    set_int(kQATagGL_TextureMinFilter, 0x2701);
    expect_color(at_level(2.2F), level_colors[2]);
    set_int(kQATagGL_TextureMinFilter, 0x2702);
    assert_argb(at_level(2.5F), mixed(level_colors[2], level_colors[3], 0.5), 24);
}

TEST(a_greater_bias_delays_the_next_level)
{
    make_level_texture();
    set_float(kQATag_MipmapBias, 1);
    expect_color(at_level(2.75F), level_colors[2]);
    set_float(kQATag_MipmapBias, 0);
    expect_color(at_level(2.25F), level_colors[3]);
    set_float(kQATag_MipmapBias, 0.5F);
    set_float(kATILodBias, 2);
    expect_color(at_level(2), level_colors[4]);
}

TEST(a_texture_with_one_level_draws_under_a_mipmap_filter)
{
    const uint32_t texels[] = {GREEN, GREEN, GREEN, GREEN};
    make_texture(kQAPixel_RGB32, 2, 2, texels, kQATexture_None);
    set_int(kQATag_TextureFilter, kQATextureFilter_Best);
    expect_color(at_level(9), GREEN);
}

TEST(a_level_that_does_not_suit_is_made_from_the_one_above)
{
    uint32_t white = WHITE;
    const TQAImage last_levels[] = {{1, 1, 4, NULL}, {5, 5, 20, &white}, {1, 1, 1, &white}};
    for (size_t i = 0; i < COUNT_OF(last_levels); i++) {
        const TQAImage images[] = {{2, 2, 8, (void *)four_colors}, last_levels[i]};
        make_texture_from(kQAPixel_RGB32, images, kQATexture_Mipmap);
        expect_color(at_level(9), argb_of(0.5, 0.5, 0.25, 1));
    }
}

static void set_key(uint32_t color)
{
    set_float(kQATag_Chromakey_r, (float)(color >> 16 & 0xFF) / 255);
    set_float(kQATag_Chromakey_g, (float)(color >> 8 & 0xFF) / 255);
    set_float(kQATag_Chromakey_b, (float)(color & 0xFF) / 255);
    set_int(kQATag_ChromakeyEnable, 1);
}

TEST(the_key_is_tested_before_filtering)
{
    const uint32_t texels[] = {0xFF00FF, 0x00FF00, 0xFF00FF, 0x00FF00};
    make_texture(kQAPixel_RGB32, 2, 2, texels, kQATexture_None);
    set_int(kQATag_TextureFilter, kQATextureFilter_Mid);
    set_key(0xFF00FF);
    texture_frame();
    expect_equal(count_pixels(GREEN), SIZE * MIDDLE);
    expect_equal(count_pixels(CLEAR), SIZE * MIDDLE);
    set_int(kQATag_ChromakeyEnable, 0);
    texture_frame();
    expect_equal(count_pixels(CLEAR), 0);
}

TEST(the_key_matches_at_the_precision_of_each_image)
{
    const uint16_t narrow[] = {0x4104, 0x4105};
    const uint32_t wide[] = {0x804020, 0x804021};
    set_key(0x804020);
    begin();
    make_texture(kQAPixel_RGB16, 2, 1, narrow, kQATexture_None);
    draw_textured(quad_of(0, 0, SIZE, 8, 0.5F, WHITE));
    make_texture(kQAPixel_RGB32, 2, 1, wide, kQATexture_None);
    draw_textured(quad_of(0, 8, SIZE, SIZE, 0.25F, WHITE));
    set_int(kQATag_ZFunction, kQAZFunction_None);
    draw_bitmap(0, 20, make_bitmap(kQAPixel_RGB32, 2, 1, wide, kQABitmap_None));
    finish();
    expect_quarters(CLEAR, 0xFF844229, CLEAR, 0xFF804021);
    expect_pixel(0, 20, CLEAR);
    expect_pixel(1, 20, 0xFF804021);
}

TEST_EACH(tiles_of_an_atlas_have_no_seams, 2)
{
    if (_i)
        rig_restart_with("scale", "3");
    make_texture(kQAPixel_RGB32, 4, 1, four_colors, kQATexture_None);
    begin();
    for (int tile = 0; tile < 4; tile++) {
        struct quad quad = quad_of((float)tile * 8, 0, (float)tile * 8 + 8, SIZE, 0.5F, WHITE);
        for (int i = 0; i < 4; i++)
            quad.corners[i].uOverW = (quad.corners[i].uOverW + 1) / 4;
        draw_textured(quad);
    }
    finish();
    expect_equal(count_pixels(GREEN), SIZE * SIZE);
}
