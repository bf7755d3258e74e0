/* Drawing bitmaps. */
#include "tests/front_rave/rig.h"

USE_RIG()

static void bitmap_frame(float x, float y, TQABitmap *bitmap)
{
    begin();
    draw_bitmap(x, y, bitmap);
    finish();
}

TEST(the_first_row_is_at_the_top_unless_the_origin_is_flipped)
{
    bitmap_frame(3, 5, make_bitmap(kQAPixel_RGB32, 2, 2, four_colors, kQABitmap_None));
    expect_equal(count_pixels(CLEAR), SIZE * SIZE - 4);
    for (int i = 0; i < 4; i++)
        expect_pixel(3 + i % 2, 5 + i / 2, four_colors[i]);
    bitmap_frame(3, 5, make_bitmap(kQAPixel_RGB32, 2, 2, four_colors, kQABitmap_FlipOrigin));
    expect_pixel(3, 5, BLUE);
    expect_pixel(4, 6, GREEN);
}

TEST(a_bitmap_may_hang_off_the_context)
{
    bitmap_frame(-1, -1, make_bitmap(kQAPixel_RGB32, 2, 2, four_colors, kQABitmap_None));
    expect_pixel(0, 0, YELLOW);
    expect_equal(count_pixels(CLEAR), SIZE * SIZE - 1);
}

TEST(a_bitmap_scales_by_each_axis_with_its_own_filter)
{
    TQABitmap *bitmap = make_bitmap(kQAPixel_RGB32, 2, 2, four_colors, kQABitmap_None);
    set_float(kQATag_BitmapScale_x, 8);
    set_float(kQATag_BitmapScale_y, 3);
    set_int(kQATag_TextureFilter, kQATextureFilter_Best);
    bitmap_frame(0, 0, bitmap);
    expect_equal(count_pixels(RED), 8 * 3);
    expect_pixel(15, 5, YELLOW);

    for (unsigned long filter = kQAFilter_Mid; filter <= kQAFilter_Best; filter++) {
        set_int(kQATag_BitmapFilter, filter);
        bitmap_frame(0, 0, bitmap);
        expect_pixel(0, 0, RED);
        expect_pixel(7, 0, mixed(RED, GREEN, 3.5 / 8));
    }
}

TEST(one_bit_draws_in_the_vertex_colour_and_zero_not_at_all)
{
    const uint8_t rows[] = {0x80, 0x80, 0x40, 0x00};
    TQABitmap *bitmap = make_bitmap(kQAPixel_Alpha1, 9, 2, rows, kQABitmap_None);
    TQAVGouraud corner = vertex(0, 0, 0.25F, 0x80FF0000);
    set_int(kQATag_Blend, kQABlend_Interpolate);
    begin();
    QADrawBitmap(context, &corner, bitmap);
    fill(0.75F, BLUE);
    finish();
    expect_equal(count_pixels(BLUE), SIZE * SIZE - 3);
    expect_pixel(0, 0, mixed(BLUE, RED, 0.5));
    expect_pixel(8, 0, mixed(BLUE, RED, 0.5));
    expect_pixel(1, 1, mixed(BLUE, RED, 0.5));
}

TEST(a_colour_bitmap_blends_by_its_own_alpha_and_ignores_the_vertex_and_fog)
{
    const uint32_t pixel = 0x40FF0000;
    TQAVGouraud corner = {0, 0, 0.5F, 0, NAN, 0, 0, 0};
    set_color(kQATag_ColorBG_a, GREEN);
    set_int(kQATag_Blend, kQABlend_Interpolate);
    set_int(kQATag_FogMode, kQAFogMode_Linear);
    begin();
    QADrawBitmap(context, &corner, make_bitmap(kQAPixel_ARGB32, 1, 1, &pixel, kQABitmap_None));
    finish();
    expect_pixel(0, 0, mixed(GREEN, RED, 0.25));
}

TEST_EACH(a_bitmap_is_tested_at_the_depth_of_its_vertex, 2)
{
    TQABitmap *bitmap = make_bitmap(kQAPixel_RGB32, 1, 1, &four_colors[1], kQABitmap_None);
    const TQAVGouraud corners[] = {{.z = 0.25F, .invW = 0.5F}, {.x = 1, .z = 0.75F, .invW = 2}};
    set_int(kQATag_PerspectiveZ, (unsigned long)_i);
    begin();
    fill(0.5F, RED);
    QADrawBitmap(context, &corners[0], bitmap);
    QADrawBitmap(context, &corners[1], bitmap);
    finish();
    expect_pixel(_i, 0, GREEN);
    expect_pixel(1 - _i, 0, RED);
}
