/* Blend factors, fog and the destination alpha test. */
#include "tests/front_cif/rig.h"

FIXTURE(rig_open, rig_close)

#define SOURCE 0x60C08020U
#define DESTINATION 0xD0306090U

/* The two enums differ only in whose colour values 2 and 3 name. */
static double factor(unsigned value, uint32_t named_color, int number)
{
    const double plain[] = {1, channel(named_color, number), channel(SOURCE, 3),
                            channel(DESTINATION, 3)};
    bool is_inverse = value == 0 || (value > 1 && value % 2);
    return is_inverse ? 1 - plain[value / 2] : plain[value / 2];
}

static uint32_t blended(C3D_EASRC source, C3D_EADST destination)
{
    double sum[3];
    for (int i = 0; i < 3; i++) {
        sum[i] = channel(SOURCE, i) * factor(source, DESTINATION, i) +
                 channel(DESTINATION, i) * factor(destination, SOURCE, i);
    }
    return argb_of(sum[2], sum[1], sum[0], channel(DESTINATION, 3));
}

TEST(every_pair_of_factors_follows_the_equation_and_keeps_the_targets_alpha)
{
    clear_pixels(DESTINATION);
    begin();
    for (int y = 0; y < C3D_EADST_NUM; y++) {
        for (int x = 0; x < C3D_EASRC_NUM; x++) {
            set_blend(x, y);
            draw((struct patch){x, y, x + 1, y + 1, .color = SOURCE});
        }
    }
    end();
    for (int y = 0; y < C3D_EADST_NUM; y++) {
        for (int x = 0; x < C3D_EASRC_NUM; x++)
            assert_argb(pixels[y][x], blended(x, y), 2);
    }
}

TEST(destination_alpha_is_one_bit_in_1555_and_1_in_565)
{
    set_blend(C3D_EASRC_DSTALPHA, C3D_EADST_INVDSTALPHA);
    set(C3D_ERS_SURF_DRAW_PF, C3D_EPF_RGB1555);
    pixels[0][0] = 0x801F001F;
    paint(WHOLE(RED));
    expect_equal(pixels[0][0], 0xFC00001F);
    set(C3D_ERS_SURF_DRAW_PF, C3D_EPF_RGB565);
    paint(WHOLE(GREEN));
    expect_equal(pixels[0][0], 0x07E007E0);
}

static void use_fog(uint32_t argb)
{
    set_color(C3D_ERS_FG_CLR, argb);
    set(C3D_ERS_FOG_EN, TRUE);
}

TEST(fog_follows_the_alpha_of_the_shading_mode)
{
    C3D_VTCF corners[4];
    patch_corners(WHOLE(RED), corners);
    corners[0].a = corners[2].a = 0;
    use_fog(0x2040FF);
    paint_strip(corners, 4);
    for (int x = 0; x < SIDE; x++)
        expect_pixel_near(x, 9, mixed(0x2040FF, RED, (x + 0.5) / SIDE));

    set(C3D_ERS_SHADE_MODE, C3D_ESH_FLAT);
    paint_strip(corners, 4);
    expect_pixel_near(20, 2, 0x2040FF);
    expect_pixel_near(12, 29, RED);

    set(C3D_ERS_SHADE_MODE, C3D_ESH_SOLID);
    set_color(C3D_ERS_SOLID_CLR, 0x4000FF00);
    paint_strip(corners, 4);
    expect_pixel_near(20, 2, mixed(0x2040FF, GREEN, 64 / 255.0));
}

TEST(fog_suspends_blending)
{
    set_blend(C3D_EASRC_ONE, C3D_EADST_ONE);
    use_fog(BLUE);
    use_map(plain_map(0x10FF0000));
    set(C3D_ERS_TMAP_TEXOP, C3D_ETEXOP_ALPHA);
    paint(COLUMN(0, 0xC0000000));
    expect_pixel_near(0, 0, mixed(BLUE, RED, 192 / 255.0));
    set(C3D_ERS_FOG_EN, FALSE);
    paint(COLUMN(1, 0xC0000000));
    expect_pixel_near(1, 0, RED | BACKGROUND);
}

static void use_alpha_test(C3D_EASEL select, C3D_EACMP function, uint32_t reference)
{
    set(C3D_ERS_ALPHA_DST_TEST_ENABLE, TRUE);
    set(C3D_ERS_ALPHA_DST_WRITE_SELECT, select);
    set(C3D_ERS_ALPHA_DST_TEST_FNC, function);
    set(C3D_ERS_ALPHA_DST_REFERENCE, reference);
}

static bool compares(C3D_EACMP function, uint32_t a, uint32_t b)
{
    const bool results[] = {false, (a < b), a <= b, a == b, a >= b, (a > b), a != b, true};
    return results[function];
}

TEST(the_selected_alpha_is_tested_and_stored)
{
    static const struct {
        C3D_EASEL select;
        uint32_t alpha;
    } sources[] = {
        {C3D_EASEL_ZERO, 0},           {C3D_EASEL_ONE, 0xFF},      {C3D_EASEL_SRCALPHA, 0x60},
        {C3D_EASEL_INVSRCALPHA, 0x9F}, {C3D_EASEL_DSTALPHA, 0xD0}, {C3D_EASEL_INVDSTALPHA, 0x2F},
    };
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        clear_pixels(DESTINATION);
        begin();
        use_alpha_test(sources[i].select, C3D_EACMP_EQUAL, sources[i].alpha);
        draw(COLUMN(0, SOURCE));
        set(C3D_ERS_ALPHA_DST_REFERENCE, sources[i].alpha ^ 1);
        draw(COLUMN(1, SOURCE));
        end();
        expect_equal(pixels[9][0], sources[i].alpha << 24 | (SOURCE & 0xFFFFFF));
        expect_equal(pixels[9][1], DESTINATION);
    }
}

TEST(each_alpha_comparison_has_the_reference_on_its_right)
{
    for (C3D_EACMP function = 0; function < C3D_EACMP_MAX; function++) {
        clear_pixels(BACKGROUND);
        use_alpha_test(C3D_EASEL_SRCALPHA, function, 100);
        begin();
        for (uint32_t x = 0; x < 3; x++)
            draw(COLUMN(x, (99 + x) << 24));
        end();
        for (uint32_t x = 0; x < 3; x++)
            expect_equal(pixels[9][x],
                         compares(function, 99 + x, 100) ? (99 + x) << 24 : BACKGROUND);
    }
}

TEST(on_1555_one_bit_of_alpha_is_compared)
{
    set(C3D_ERS_SURF_DRAW_PF, C3D_EPF_RGB1555);
    for (uint32_t i = 0; i < 2 * C3D_EACMP_MAX; i++) {
        pixels[0][0] = 0;
        use_alpha_test(C3D_EASEL_SRCALPHA, i / 2, i % 2);
        begin();
        draw(COLUMN(0, 0x7F0000FF));
        draw(COLUMN(1, 0x800000FF));
        end();
        expect_equal(pixels[0][0], (compares(i / 2, 0, i % 2) ? 0x001F : 0) |
                                       (compares(i / 2, 1, i % 2) ? 0x801F0000 : 0));
    }
}

TEST(a_stored_alpha_masks_later_drawing_in_the_same_block)
{
    begin();
    use_alpha_test(C3D_EASEL_ONE, C3D_EACMP_ALWAYS, 0);
    draw(SQUARE(8, RED));
    use_alpha_test(C3D_EASEL_DSTALPHA, C3D_EACMP_GREATER, 200);
    draw(WHOLE(GREEN));
    end();
    expect_area(0, 0, 8, 8, GREEN);
}

TEST(blending_sees_the_source_alpha_whatever_is_stored)
{
    clear_pixels(DESTINATION);
    set_blend(C3D_EASRC_SRCALPHA, C3D_EADST_INVSRCALPHA);
    use_alpha_test(C3D_EASEL_ONE, C3D_EACMP_ALWAYS, 0);
    paint(WHOLE(SOURCE));
    assert_argb(pixels[5][5], BLACK | mixed(DESTINATION, SOURCE, channel(SOURCE, 3)), 2);
}

TEST(a_texel_gives_the_tested_alpha_and_255_if_it_has_none)
{
    use_alpha_test(C3D_EASEL_SRCALPHA, C3D_EACMP_ALWAYS, 0);
    use_map(plain_map(0x44FF0000));
    paint(WHOLE(0x11000000));
    expect_equal(pixels[5][5], 0x44FF0000);
    use_map(map_of(C3D_ETF_RGB565, 1, 1, &(uint16_t){0x001F}));
    paint(WHOLE(0x11000000));
    expect_equal(pixels[5][5], BLUE);
}
