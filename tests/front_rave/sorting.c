/* Transparent triangles under kQATag_ZSortedHint. */
#include "tests/front_rave/rig.h"

static void set_up(void)
{
    rig_set_up();
    set_color(kQATag_ColorBG_a, BLACK);
    set_int(kQATag_Blend, kQABlend_Interpolate);
    set_int(kQATag_ZSortedHint, 1);
}

FIXTURE(set_up, rig_tear_down)

#define HALF(color) ((color)&0x80FFFFFFU)

static uint32_t under(uint32_t color, uint32_t pane)
{
    return mixed(color, pane, 128.0 / 255);
}

TEST(every_order_gives_the_same_picture)
{
    const int orders[][4] = {{0, 1, 2, 3}, {3, 2, 1, 0}, {1, 3, 0, 2}, {2, 0, 3, 1}};
    TQABitmap *bitmap = make_bitmap(kQAPixel_ARGB32, 1, 1, &(uint32_t){HALF(BLUE)}, kQABitmap_None);
    set_float(kQATag_BitmapScale_x, SIZE);
    set_float(kQATag_BitmapScale_y, SIZE);
    solid_texture(HALF(GREEN));
    for (size_t order = 0; order < COUNT_OF(orders); order++) {
        begin();
        for (int i = 0; i < 4; i++) {
            int what = orders[order][i];
            if (what == 0)
                fill(0.1F, HALF(RED));
            else if (what == 1)
                draw_textured(whole_quad(0.3F, WHITE));
            else if (what == 2)
                draw_bitmap(0, 0, bitmap);
            else
                fill(0.7F, YELLOW);
            expect_ok(QAFlush(context));
        }
        expect_color(finish(), under(under(under(YELLOW, BLUE), GREEN), RED));
    }
}

TEST(without_the_hint_triangles_are_drawn_as_they_come)
{
    set_int(kQATag_ZSortedHint, 0);
    begin();
    fill(0.25F, HALF(RED));
    fill(0.75F, HALF(GREEN));
    expect_color(finish(), under(BLACK, RED));
}

TEST(each_held_triangle_keeps_its_state_and_opaque_ones_still_hide_it)
{
    begin();
    set_int(kQATagGL_ScissorYMax, MIDDLE);
    set_int(kQATag_Blend, kQABlend_OpenGL);
    set_int(kQATagGL_BlendDst, 1);
    fill(0.25F, RED);
    set_int(kQATagGL_ScissorYMax, SIZE);
    set_int(kQATag_Blend, kQABlend_Interpolate);
    fill(0.75F, GREEN);
    draw_gouraud(quad_of(MIDDLE, 0, SIZE, SIZE, 0.1F, BLUE));
    finish();
    expect_quarters(YELLOW, BLUE, GREEN, BLUE);
}

TEST(distance_follows_perspective_z_and_a_reversed_test)
{
    set_int(kQATag_PerspectiveZ, kQAPerspectiveZ_On);
    begin();
    draw_gouraud(with_inverse_w(whole_quad(0.9F, HALF(RED)), 5));
    draw_gouraud(with_inverse_w(whole_quad(0.1F, HALF(GREEN)), 1));
    expect_color(finish(), under(under(BLACK, GREEN), RED));

    set_int(kQATag_PerspectiveZ, kQAPerspectiveZ_Off);
    set_int(kQATag_ZFunction, kQAZFunction_GT);
    set_float(kQATagGL_DepthBG, 0);
    begin();
    fill(0.9F, HALF(RED));
    fill(0.1F, HALF(GREEN));
    expect_color(finish(), under(under(BLACK, GREEN), RED));
}

TEST(equal_distances_keep_their_order_and_a_status_bar_covers_them)
{
    set_int(kQATag_ZFunction, kQAZFunction_LE);
    begin();
    fill(0.5F, HALF(RED));
    fill(0.5F, HALF(GREEN));
    set_int(kQATag_ZFunction, kQAZFunction_None);
    draw_gouraud(quad_of(0, 0, SIZE, 8, 0.9F, BLUE));
    expect_color(finish(), under(under(BLACK, RED), GREEN));
    expect_pixel(4, 4, BLUE);
}

TEST(shuffled_panes_come_out_from_back_to_front)
{
    enum { PANES = 1021 };
    open_screen(kQAContext_DeepZ);
    set_int(kQATag_ZSortedHint, 1);
    begin();
    for (int i = 0; i < PANES; i++) {
        int rank = i * 389 % PANES;
        float x = (float)(rank % SIZE);
        draw_gouraud(quad_of(x, 0, x + 1, 1, (float)rank / PANES,
                             0x80000000 | (uint32_t)(rank / SIZE % 2) << 15 | 0x10));
    }
    finish();
    /* Every second pane is green, so from the front they give 1/4 + 1/16 + ... = 1/3. */
    for (int x = 0; x < SIZE; x++)
        expect_pixel(x, 0, argb_of(0, 1.0 / 3, 0x20 / 255.0, 1));
}

TEST(sync_and_access_draw_what_is_held_and_abort_drops_it)
{
    begin();
    fill(0.5F, HALF(RED));
    expect_ok(QASync(context));
    expect_pixel(0, 0, under(BLACK, RED));

    fill(0.4F, HALF(GREEN));
    TQAPixelBuffer buffer;
    expect_ok(QAAccessDrawBuffer(context, &buffer));
    uint32_t both = under(under(BLACK, RED), GREEN);
    expect_color(*pixel_in(&buffer, 0, 0), both);
    expect_ok(QAAccessDrawBufferEnd(context, NULL));

    fill(0.3F, HALF(BLUE));
    expect_ok(QARenderAbort(context));
    expect_ok(QASync(context));
    expect_pixel(0, 0, both);
}

TEST(a_pane_that_multiplies_is_held_too)
{
    begin();
    set_int(kQATag_Blend, kQABlend_OpenGL);
    set_int(kQATagGL_BlendSrc, 0x0306); /* GL_DST_COLOR */
    fill(0.25F, GREEN);
    set_int(kQATag_Blend, kQABlend_Interpolate);
    fill(0.75F, YELLOW);
    expect_color(finish(), GREEN);
}

TEST(what_is_held_past_a_flush_reaches_a_window_whatever_draws_it)
{
    open_context(screen_device(), rect_of(4, 4, SIZE, SIZE), kQAContext_None);
    set_color(kQATag_ColorBG_a, BLACK);
    set_int(kQATag_Blend, kQABlend_Interpolate);
    set_int(kQATag_ZSortedHint, 1);
    begin();
    fill(0.5F, HALF(RED));
    expect_ok(QAFlush(context));
    expect_ok(QAClearZBuffer(context, NULL, NULL));
    expect_color(finish(), under(BLACK, RED));
}
