/* How texels meet the shade and each other: lighting modes, texel ops and compositing. */
#include "tests/front_cif/rig.h"

FIXTURE(rig_open, rig_close)

#define FIRST 0x40E08020U
#define SECOND 0xC02060A0U
#define SHADE 0x8080C0FFU

static uint32_t lit(C3D_ETLIGHT light, uint32_t texel)
{
    const uint32_t results[] = {texel, modulated(texel, SHADE),
                                mixed(SHADE, texel, channel(FIRST, 3))};
    return results[light];
}

static uint32_t painted(void)
{
    clear_pixels(BACKGROUND);
    paint(SQUARE(4, SHADE));
    return pixels[1][1];
}

static C3D_HTX use_composite(C3D_TMAP second)
{
    C3D_HTX texture = register_map(second);
    use_map(plain_map(FIRST));
    set_pointer(C3D_ERS_COMPOSITE_SELECT, texture);
    set(C3D_ERS_COMPOSITE_EN, TRUE);
    return texture;
}

TEST(the_source_alpha_is_the_texels_or_the_shades_and_never_their_product)
{
    use_map(plain_map(FIRST | 0x01000000));
    set_blend(C3D_EASRC_SRCALPHA, C3D_EADST_INVSRCALPHA);
    for (C3D_ETLIGHT light = 0; light < C3D_ETL_NUM; light++) {
        for (C3D_ETEXOP op = 0; op < C3D_ETEXOP_NUM; op++) {
            set(C3D_ERS_TMAP_LIGHT, light);
            set(C3D_ERS_TMAP_TEXOP, op);
            double alpha = channel(op == C3D_ETEXOP_ALPHA ? FIRST : SHADE, 3);
            assert_rgb(painted(), mixed(BACKGROUND, lit(light, FIRST), alpha), 2);
        }
    }
}

TEST(a_keyed_1555_texture_follows_the_vertex_alpha_only_when_blending)
{
    use_map(map_of(C3D_ETF_RGB1555, 2, 1, (uint16_t[]){0x8000, 0x7C00}));
    set(C3D_ERS_TMAP_TEXOP, C3D_ETEXOP_CHROMAKEY);
    paint(WHOLE(0x00FFFFFF));
    expect_area(16, 0, 32, 32, RED);
    expect_pixel(0, 0, BACKGROUND);

    clear_pixels(BLUE);
    set_blend(C3D_EASRC_SRCALPHA, C3D_EADST_INVSRCALPHA);
    paint(WHOLE(0x80FFFFFF));
    expect_pixel_near(20, 0, mixed(BLUE, RED, 0.5));
    expect_pixel(0, 0, BLUE);
}

TEST(each_composite_function_follows_its_equation_under_each_light)
{
    use_composite(plain_map(SECOND));
    for (C3D_ETLIGHT light = 0; light < C3D_ETL_NUM; light++) {
        set(C3D_ERS_TMAP_LIGHT, light);
        set(C3D_ERS_COMPOSITE_FNC, C3D_ETEXCOMPFCN_BLEND);
        assert_rgb(painted(), lit(light, mixed(FIRST, SECOND, 0.5)), 2);
        set(C3D_ERS_COMPOSITE_FNC, C3D_ETEXCOMPFCN_MOD);
        assert_rgb(painted(), lit(light, modulated(FIRST, SECOND)), 2);
        set(C3D_ERS_COMPOSITE_FNC, C3D_ETEXCOMPFCN_ADD_SPEC);
        assert_rgb(painted(), modulated(FIRST, SHADE) + SECOND, 2);
    }
}

TEST(the_blend_factor_counts_sixteenths)
{
    use_composite(plain_map(SECOND));
    for (uint32_t factor = 0; factor < 16; factor++) {
        set(C3D_ERS_COMPOSITE_FACTOR, factor);
        assert_rgb(painted(), mixed(FIRST, SECOND, factor / 16.0), 1);
    }
}

TEST(the_factor_is_the_second_alpha_by_the_state_or_by_the_textures_default)
{
    const uint32_t by_factor = mixed(FIRST, SECOND, 0.5);
    const uint32_t by_alpha = mixed(FIRST, SECOND, channel(SECOND, 3));
    set(C3D_ERS_COMPOSITE_FACTOR_ALPHA, TRUE);
    C3D_HTX plain = use_composite(plain_map(SECOND));
    assert_rgb(painted(), by_alpha, 2);
    set(C3D_ERS_COMPOSITE_FACTOR_ALPHA, FALSE);
    assert_rgb(painted(), by_factor, 2);

    C3D_TMAP map = plain_map(SECOND);
    map.bAlphaBlend = TRUE;
    C3D_HTX flagged = use_composite(map);
    assert_rgb(painted(), by_alpha, 2);
    set(C3D_ERS_COMPOSITE_FACTOR_ALPHA, FALSE);
    assert_rgb(painted(), by_factor, 2);
    set_pointer(C3D_ERS_COMPOSITE_SELECT, flagged);
    assert_rgb(painted(), by_alpha, 2);
    set_pointer(C3D_ERS_COMPOSITE_SELECT, plain);
    assert_rgb(painted(), by_factor, 2);
}

TEST(the_two_textures_may_differ_in_size_and_format_and_only_the_first_is_keyed)
{
    uint8_t light_map[] = {0, 0x40, 0x80, 0xFF};
    use_composite(map_of(C3D_ETF_Y8, 4, 1, light_map));
    use_map(map_of(C3D_ETF_RGB565, 1, 2, (uint16_t[]){0xFFE0, 0}));
    set(C3D_ERS_COMPOSITE_FNC, C3D_ETEXCOMPFCN_MOD);
    set(C3D_ERS_TMAP_TEXOP, C3D_ETEXOP_CHROMAKEY);
    paint((struct patch){0, 0, 4, 2, .color = WHITE});
    for (int x = 0; x < 4; x++) {
        expect_pixel_near(x, 0, light_map[x] * 0x010100U);
        expect_pixel(x, 1, BACKGROUND);
    }
}

TEST(compositing_needs_texturing_and_a_second_texture)
{
    use_map(plain_map(FIRST));
    set(C3D_ERS_COMPOSITE_EN, TRUE);
    assert_rgb(painted(), FIRST, 0);
    assert_logged("not selected");
    use_composite(plain_map(SECOND));
    set(C3D_ERS_TMAP_EN, FALSE);
    assert_rgb(painted(), SHADE, 0);
}
