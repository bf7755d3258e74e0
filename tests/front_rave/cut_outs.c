/* Images whose texels are solid or holes. The colour that a hole hides is never seen. */
#include "tests/front_rave/rig.h"

static void set_up(void)
{
    rig_set_up();
    set_color(kQATag_ColorBG_a, BLUE);
    set_int(kQATag_TextureFilter, kQATextureFilter_Mid);
    set_int(kQATagGL_TextureWrapU, kQAGL_Clamp);
}

static TQAColorTable *table;

static void tear_down(void)
{
    if (table)
        QAColorTableDelete(engine, table);
    table = NULL;
    rig_tear_down();
}

FIXTURE(set_up, tear_down)

/* A solid texel, then a hole that hides white. The solid one is red, or else black. */
static const struct {
    TQAImagePixelType type;
    uint32_t solid;
    union {
        uint8_t bytes[2];
        uint16_t shorts[2];
        uint32_t words[2];
    } texels;
} pairs[] = {
    {kQAPixel_ARGB16, RED, {.shorts = {0xFC00, 0x7FFF}}},
    {kQAPixel_ARGB32, RED, {.words = {RED, 0x00FFFFFF}}},
    {kQAPixel_ARGB16_4444, RED, {.shorts = {0xFF00, 0x0FFF}}},
    {kQAPixel_AI16_88, BLACK, {.shorts = {0xFF00, 0x00FF}}},
    {kQAPixel_CL8, RED, {.bytes = {1, 0}}},
    {kQAPixel_ACL16_88, RED, {.shorts = {0xFF01, 0x0002}}},
};

static void make_pair(size_t number)
{
    TQAImagePixelType type = pairs[number].type;
    TQATexture *texture = make_texture(type, 2, 1, &pairs[number].texels, kQATexture_None);
    if (type == kQAPixel_CL8 || type == kQAPixel_ACL16_88) {
        uint32_t colors[256] = {WHITE, RED, WHITE};
        expect_ok(QAColorTableNew(engine, kQAColorTable_CL8_RGB32, colors, true, &table));
        expect_ok(QATextureBindColorTable(engine, texture, table));
    }
}

/* The filter's share for the solid texel. */
static double solid_share(int x)
{
    return fmin(fmax(1.5 - (x + 0.5) / MIDDLE, 0), 1);
}

static void expect_edge(uint32_t behind, uint32_t solid)
{
    for (int x = 0; x < SIZE; x++)
        assert_rgb(screen[MIDDLE][x], mixed(behind, solid, solid_share(x)), 4);
}

TEST_EACH(a_filtered_edge_has_no_halo_in_any_blend_mode, COUNT_OF(pairs))
{
    make_pair((size_t)_i);
    set_int(kQATagGL_BlendSrc, 0x0302); /* GL_SRC_ALPHA */
    set_int(kQATagGL_BlendDst, 0x0303); /* GL_ONE_MINUS_SRC_ALPHA */
    for (unsigned long mode = 0; mode < 6; mode++) {
        set_int(kQATag_Blend, mode / 2);
        set_int(kQATag_ZSortedHint, mode % 2);
        texture_frame();
        expect_edge(BLUE, pairs[_i].solid);
    }
}

TEST(a_glow_adds_nothing_through_its_holes)
{
    make_pair(0);
    textured_frame(whole_quad(0.5F, CLEAR));
    expect_edge(BLUE, RED | BLUE);

    set_int(kQATag_Blend, kQABlend_OpenGL);
    set_int(kQATagGL_BlendSrc, 0x0302);
    set_int(kQATagGL_BlendDst, 1);
    texture_frame();
    expect_edge(BLUE, RED | BLUE);
}

TEST(fog_and_highlights_fade_with_the_edge)
{
    make_pair(0);
    set_int(kQATag_FogMode, kQAFogMode_Linear);
    set_color(kQATag_FogColor_a, GREEN);
    texture_frame();
    expect_edge(BLUE, GREEN);

    struct quad quad = whole_quad(0.5F, WHITE);
    for (int i = 0; i < 4; i++) {
        quad.corners[i].ks_r = quad.corners[i].ks_b = 0;
        quad.corners[i].ks_g = 1;
    }
    set_int(kQATag_FogMode, kQAFogMode_None);
    set_int(kQATag_TextureOp, kQATextureOp_Highlight);
    textured_frame(quad);
    expect_edge(BLUE, YELLOW);
}

TEST(a_decal_and_a_layer_have_no_halo)
{
    make_pair(0);
    set_int(kQATag_TextureOp, kQATextureOp_Decal);
    textured_frame(whole_quad(0.5F, GREEN));
    expect_edge(GREEN, RED);

    set_pointer(kQATag_MultiTexture, get_pointer(kQATag_Texture));
    solid_texture(BLACK);
    set_int(kQATag_MultiTextureEnable, 1);
    set_int(kQATag_MultiTextureOp, kQAMultiTexture_BlendAlpha);
    set_int(kQATag_MultiTextureFilter, kQATextureFilter_Mid);
    set_int(kQATag_MultiTextureWrapU, kQAGL_Clamp);
    texture_frame();
    expect_edge(BLACK, RED);
}

TEST(an_alpha_test_sees_the_filtered_alpha_and_keeps_the_solid_colour)
{
    make_pair(1);
    turn_blending_off();
    set_int(kQATag_AlphaTestFunc, kQAAlphaTest_GT);
    set_float(kQATag_AlphaTestRef, 0.25F);
    texture_frame();
    for (int x = 0; x < SIZE; x++)
        assert_rgb(screen[MIDDLE][x], solid_share(x) > 0.25 ? RED : BLUE, 6);
}

TEST(a_chroma_key_makes_more_holes)
{
    make_texture(kQAPixel_ARGB16, 4, 1, (const uint16_t[]){0xFC00, 0x83E0, 0x7FFF, 0xFC00}, 0);
    set_int(kQATag_ChromakeyEnable, 1);
    set_float(kQATag_Chromakey_g, 1);
    texture_frame();
    for (int x = 0; x < SIZE; x++) {
        double share = fmin(fmax(fabs((x + 0.5) / 8 - 2) - 0.5, 0), 1);
        assert_rgb(screen[MIDDLE][x], mixed(BLUE, RED, share), 4);
    }
}

TEST_EACH(a_level_that_the_engine_makes_leaves_the_hidden_colour_out, 2)
{
    const uint32_t words[] = {RED, 0x00FFFFFF, RED, RED};
    const uint16_t shorts[] = {0xFC00, 0x7FFF, 0xFC00, 0xFC00};
    const TQAImage levels[] = {{2, 2, 0, _i ? (void *)words : (void *)shorts}, {1, 1, 0, NULL}};
    make_texture_from(_i ? kQAPixel_ARGB32 : kQAPixel_ARGB16, levels, kQATexture_Mipmap);
    set_int(kQATagGL_TextureWrapU, kQAGL_Repeat);
    expect_color(textured_frame(repeated(whole_quad(0.5F, WHITE), 4 * SIZE)), RED);
}

TEST(a_scaled_bitmap_has_no_halo)
{
    TQABitmap *bitmap = make_bitmap(kQAPixel_ARGB16, 2, 1, &pairs[0].texels, kQABitmap_None);
    set_float(kQATag_BitmapScale_x, MIDDLE);
    set_float(kQATag_BitmapScale_y, SIZE);
    set_int(kQATag_BitmapFilter, kQAFilter_Mid);
    begin();
    draw_bitmap(0, 0, bitmap);
    finish();
    expect_edge(BLUE, RED);
}

TEST(where_alpha_plays_no_part_there_are_no_holes)
{
    make_pair(0);
    turn_blending_off();
    texture_frame();
    expect_edge(WHITE, RED);
}

TEST(a_premultiplied_image_of_alpha_0_is_a_glow_and_no_hole)
{
    solid_texture(0x00FF0000);
    expect_color(texture_frame(), RED | BLUE);
}

TEST(a_soft_edge_blends_with_what_is_drawn_behind_it_later)
{
    make_pair(0);
    begin();
    draw_textured(whole_quad(0.25F, WHITE));
    fill(0.75F, GREEN);
    finish();
    expect_edge(GREEN, RED);
}

TEST(new_texels_may_turn_a_solid_image_into_a_cut_out)
{
    TQATexture *texture = make_texture(kQAPixel_ARGB16, 2, 1, (uint16_t[]){0xFC00, 0xFC00}, 0);
    expect_color(texture_frame(), RED);
    TQAPixelBuffer buffer;
    expect_ok(QAAccessTexture(engine, texture, 0, 0, &buffer));
    ((uint16_t *)buffer.baseAddr)[1] = 0x7FFF;
    expect_ok(QAAccessTextureEnd(engine, texture, NULL));
    texture_frame();
    expect_edge(BLUE, RED);
}
