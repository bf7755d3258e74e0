/* Filters, mipmaps, wrapping, perspective and the chroma test. */
#include "tests/front_warp3d/stage.h"

FIXTURE(open_stage, close_stage)

static W3D_Texture *mipmapped(ULONG format, int side, void *image, ULONG mask, void **levels)
{
    static ULONG palette[256] = {RED, GREEN};
    ULONG error = 1;
    W3D_Texture *texture =
        W3D_AllocTexObjTags(context, &error, W3D_ATO_IMAGE, image, W3D_ATO_FORMAT, format,
                            W3D_ATO_WIDTH, side, W3D_ATO_HEIGHT, side, W3D_ATO_MIPMAP, mask,
                            W3D_ATO_MIPMAPPTRS, levels, W3D_ATO_PALETTE, palette, TAG_DONE);
    ok(error);
    ok(W3D_SetFilter(context, texture, W3D_NEAREST_MIP_NEAREST, W3D_NEAREST));
    return texture;
}

/* The colour at texel position (u, 0.5), seen at 2^level texels to a pixel. */
static uint32_t sample(W3D_Texture *texture, float level, float u)
{
    float step = exp2f(level);
    draw_quad(mapped(quad_of(0, 0, 2, 2, WHITE), u - step / 2, 0.5F - step / 2, u + 1.5F * step,
                     0.5F + 1.5F * step),
              texture);
    return pixel(0, 0);
}

TEST(a_new_texture_is_bilinear_repeating_and_modulated)
{
    W3D_Texture *texture =
        W3D_AllocTexObjTags(context, NULL, W3D_ATO_IMAGE, (UBYTE[]){0, 255}, W3D_ATO_FORMAT, W3D_L8,
                            W3D_ATO_WIDTH, 2, W3D_ATO_HEIGHT, 1, TAG_DONE);
    show(texture, YELLOW);
    assert_argb(pixel(5, 0), argb_of(1.5 / 8, 1.5 / 8, 0, 1), 1);
    assert_argb(pixel(0, 0), argb_of(3.5 / 8, 3.5 / 8, 0, 1), 1);
}

TEST(each_filter_mixes_texels_and_levels_as_its_name_says)
{
    /* Columns of 0 and of full red at level 0, green at level 1 and blue at level 2. */
    uint32_t reds[64];
    uint32_t greens[16];
    for (int i = 0; i < 64; i++)
        reds[i] = i % 2 ? RED : BLACK;
    for (int i = 0; i < 16; i++)
        greens[i] = i % 2 ? GREEN : BLACK;
    void *levels[] = {image_of(16, greens), solid_image(4, BLUE), solid_image(1, WHITE), NULL};
    W3D_Texture *texture = mipmapped(W3D_A8R8G8B8, 8, image_of(64, reds), 0, levels);

    /* At u = 3.25, bilinear takes 3/4 of the red column and 7/8 of the green one. */
    static const double expected[][3] = {
        [W3D_NEAREST] = {1, 0, 0},
        [W3D_LINEAR] = {0.75, 0, 0},
        [W3D_NEAREST_MIP_NEAREST] = {0, 1, 0},
        [W3D_NEAREST_MIP_LINEAR] = {0, 0.75, 0.25},
        [W3D_LINEAR_MIP_NEAREST] = {0, 0.875, 0},
        [W3D_LINEAR_MIP_LINEAR] = {0, 0.875 * 0.75, 0.25},
    };
    for (ULONG filter = W3D_NEAREST; filter <= W3D_LINEAR_MIP_LINEAR; filter++) {
        const double *rgb = expected[filter];
        bool between_levels = rgb[2] > 0;
        ok(W3D_SetFilter(context, texture, filter, W3D_NEAREST));
        /* Drivers may approximate the logarithm that gives the level. */
        assert_rgb(sample(texture, 1.25F, 3.25F), argb_of(rgb[0], rgb[1], rgb[2], 1),
                   between_levels ? 14 : 2);
    }
    assert_rgb(sample(texture, -2, 3.25F), RED, 0);
    ok(W3D_SetFilter(context, texture, W3D_NEAREST, W3D_LINEAR));
    assert_rgb(sample(texture, -2, 3.25F), argb_of(0.75, 0, 0, 1), 2);
}

TEST(anisotropic_filters_keep_the_detail_across_a_slant)
{
    UBYTE stripes[16][16];
    for (int i = 0; i < 256; i++)
        stripes[i / 16][i % 16] = i % 16 / 2 % 2 ? 255 : 0;
    W3D_Texture *texture = mipmapped(W3D_L8, 16, stripes, ~0U, NULL);
    struct quad slanted = mapped(whole_quad(WHITE), 0, 0, SIZE, 8 * SIZE);
    for (ULONG filter = W3D_ANISOTROPIC_NEAREST; filter <= W3D_ANISOTROPIC_NEAREST_MIP_LINEAR;
         filter++) {
        ok(W3D_SetFilter(context, texture, filter, W3D_NEAREST));
        draw_quad(slanted, texture);
        expect_row(4, "..WW..WW");
    }
    ok(W3D_SetMaxAnisotropy(context, texture, W3D_ANISOTROPY_1_TO_1));
    draw_quad(slanted, texture);
    assert_rgb(pixel(2, 4), 0x808080, 1);
    refused(W3D_SetMaxAnisotropy(context, texture, 0), W3D_ILLEGALINPUT);
}

TEST(a_mipmap_filter_on_one_level_warns_and_draws_from_it)
{
    W3D_Texture *texture = texture_of(2, 2, (uint32_t[]){RED, RED, RED, RED});
    for (int repeat = 0; repeat < 2; repeat++)
        expect_equal(W3D_SetFilter(context, texture, W3D_LINEAR_MIP_LINEAR, W3D_LINEAR),
                     W3D_WARNING);
    assert_argb(sample(texture, 3, 0), RED, 0);
}

TEST(supplied_and_generated_levels_mix_as_the_mask_says)
{
    void *levels[] = {solid_image(16, GREEN), solid_image(1, BLUE), NULL};
    W3D_Texture *texture = mipmapped(W3D_A8R8G8B8, 16, solid_image(256, RED), 0x5, levels);
    expect(texture->mipmap && texture->mipmapmask == 0x5);
    expect(texture->mipmaps[1] == levels[0] && texture->mipmaps[3] == levels[1]);
    static const uint32_t expected[] = {RED, RED, GREEN, GREEN, BLUE};
    for (int level = 0; level < 5; level++)
        assert_argb(sample(texture, (float)level, 1), expected[level], 0);

    ok(W3D_UpdateTexImage(context, texture, solid_image(64, YELLOW), 1, NULL));
    ok(W3D_UpdateTexSubImage(context, texture, solid_image(16, WHITE), 2, NULL,
                             &(W3D_Scissor){0, 0, 4, 4}, 0));
    ok(W3D_UpdateTexImage(context, texture, NULL, 3, NULL));
    refused(W3D_UpdateTexImage(context, texture, levels[0], 5, NULL), W3D_ILLEGALINPUT);
    assert_argb(sample(texture, 1, 1), YELLOW, 0);
    assert_argb(sample(texture, 3, 1), WHITE, 0);
}

TEST(levels_that_a_short_or_missing_list_lacks_are_generated)
{
    void *base = solid_image(16, RED);
    void *levels[] = {solid_image(4, GREEN), NULL};
    assert_argb(sample(mipmapped(W3D_A8R8G8B8, 4, base, 0, levels), 2, 1), GREEN, 0);
    assert_argb(sample(mipmapped(W3D_A8R8G8B8, 4, base, 0, NULL), 2, 1), RED, 0);
}

TEST(generated_levels_are_averaged_or_for_chunky_picked_and_follow_updates)
{
    UBYTE greys[] = {0, 100, 100, 200};
    W3D_Texture *texture = mipmapped(W3D_L8, 2, greys, ~0U, NULL);
    expect_equal(*(UBYTE *)texture->mipmaps[0], 100);
    ok(W3D_UpdateTexSubImage(context, texture, &(UBYTE){200}, 0, NULL, &(W3D_Scissor){0, 0, 1, 1},
                             0));
    expect_equal(*(UBYTE *)texture->mipmaps[0], 150);
    assert_rgb(sample(texture, 1, 1), 0x969696, 0);

    uint32_t picked = sample(mipmapped(W3D_CHUNKY, 2, (UBYTE[]){0, 1, 1, 0}, ~0U, NULL), 1, 1);
    expect(picked == RED || picked == GREEN);
}

TEST(u_and_v_wrap_each_in_their_own_way_with_and_without_perspective)
{
    static const char *const rows[] = {
        [W3D_REPEAT] = "RGRGRG", [W3D_CLAMP] = "RRRGGG", [W3D_CLAMP_COLOR] = "YYRGYY"};
    static const uint32_t below[] = {
        [W3D_REPEAT] = RED, [W3D_CLAMP] = BLUE, [W3D_CLAMP_COLOR] = YELLOW};
    W3D_Texture *texture = texture_of(2, 2, (uint32_t[]){RED, GREEN, BLUE, WHITE});
    ok(W3D_SetWrapMode(context, texture, W3D_REPEAT, W3D_REPEAT, &(W3D_Color){1, 1, 0, 1}));
    for (ULONG i = 0; i < 18; i++) {
        ULONG across = W3D_REPEAT + i % 3;
        ULONG down = W3D_REPEAT + i / 3 % 3;
        ok(W3D_SetState(context, W3D_PERSPECTIVE, i < 9 ? W3D_DISABLE : W3D_ENABLE));
        ok(W3D_SetWrapMode(context, texture, across, down, NULL));
        draw_quad(mapped(quad_of(0, 0, 6, 3, WHITE), -2, 0, 4, 3), texture);
        expect_row(0, rows[across]);
        assert_argb(pixel(2, 2), below[down], 0);
    }
}

TEST(perspective_divides_by_w_and_is_otherwise_affine)
{
    UBYTE ramp[256];
    for (int i = 0; i < 256; i++)
        ramp[i] = (UBYTE)i;
    W3D_Texture *texture = texture_from(W3D_L8, 256, 1, ramp, NULL);
    struct quad quad = mapped(whole_quad(WHITE), 0, 0, 256, 1);
    quad.v[1].w = quad.v[3].w = 0.25F;
    double t = 10.5 / SIZE;
    draw_quad(quad, texture);
    expect_near(pixel(10, 3) & 255, 256 * t, 1);
    enable(W3D_PERSPECTIVE);
    draw_quad(quad, texture);
    expect_near(pixel(10, 3) & 255, 256 * t * 0.25 / (1 - t + t * 0.25), 1);

    for (W3D_Vertex *corner = quad.v; corner < quad.v + 4; corner++)
        corner->w = 0;
    draw_quad(quad, texture);
    expect_near(pixel(10, 3) & 255, 256 * t, 1);
}

TEST(the_tiles_of_an_atlas_meet_without_seams_at_any_scale)
{
    static const char *const scales[] = {"1", "3", "4"};
    for (size_t i = 0; i < COUNT_OF(scales); i++) {
        restage_with("scale", scales[i]);
        W3D_Texture *atlas = texture_of(4, 1, (uint32_t[]){RED, BLUE, GREEN, WHITE});
        draw_quad(mapped(quad_of(0, 0, 3, 3, WHITE), 2, 0, 3, 1), atlas);
        draw_quad(mapped(quad_of(3, 0, 6, 3, WHITE), 0, 0, 1, 1), atlas);
        expect_row(1, "GGGRRR.");
    }
}

TEST(an_impossible_mode_is_refused)
{
    W3D_Texture *texture = solid_texture(RED);
    refused(W3D_SetFilter(context, texture, 0, W3D_LINEAR), W3D_ILLEGALINPUT);
    refused(W3D_SetFilter(context, texture, 11, W3D_LINEAR), W3D_ILLEGALINPUT);
    refused(W3D_SetFilter(context, texture, W3D_LINEAR, W3D_LINEAR_MIP_LINEAR), W3D_ILLEGALINPUT);
    refused(W3D_SetWrapMode(context, texture, 0, W3D_CLAMP, NULL), W3D_ILLEGALINPUT);
    refused(W3D_SetWrapMode(context, texture, W3D_CLAMP, 4, NULL), W3D_ILLEGALINPUT);
    refused(W3D_SetTexEnv(context, texture, 8, NULL), W3D_ILLEGALINPUT);
    refused(W3D_SetChromaTestBounds(context, texture, 0, 0, 4), W3D_ILLEGALINPUT);
}

/* --- The chroma test --- */

TEST(the_chroma_test_needs_its_state_and_includes_its_bounds)
{
    W3D_Texture *texture = texture_of(4, 1, (uint32_t[]){BLACK, 0xFF010101, 0xFF0100FF, WHITE});
    static const struct {
        ULONG action, mode;
        const char *row;
    } cases[] = {
        {W3D_ENABLE, W3D_CHROMATEST_INCLUSIVE, "G.GW"},
        {W3D_ENABLE, W3D_CHROMATEST_EXCLUSIVE, ".GBG"},
        {W3D_ENABLE, W3D_CHROMATEST_NONE, "..BW"},
        {W3D_DISABLE, W3D_CHROMATEST_INCLUSIVE, "..BW"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        clear(GREEN);
        ok(W3D_SetState(context, W3D_CHROMATEST, cases[i].action));
        ok(W3D_SetChromaTestBounds(context, texture, 0x00010101, 0xFFFFFFFF, cases[i].mode));
        draw_quad(mapped(quad_of(0, 0, 4, 1, WHITE), 0, 0, 4, 1), texture);
        expect_row(0, cases[i].row);
    }
}

TEST(a_keyed_colour_never_bleeds_through_the_filter)
{
    static ULONG palette[256] = {RED, GREEN};
    W3D_Texture *textures[] = {texture_of(2, 2, (uint32_t[]){RED, GREEN, RED, GREEN}),
                               texture_from(W3D_CHUNKY, 2, 2, (UBYTE[]){0, 1, 0, 1}, palette)};
    enable(W3D_CHROMATEST);
    for (size_t i = 0; i < COUNT_OF(textures); i++) {
        ok(W3D_SetFilter(context, textures[i], W3D_LINEAR, W3D_LINEAR));
        ok(W3D_SetChromaTestBounds(context, textures[i], 0xFF0000, 0xFF0000,
                                   W3D_CHROMATEST_EXCLUSIVE));
        clear(BLACK);
        show(textures[i], WHITE);
        expect_row(5, "........GGGGGGGG");
    }
}
