/* What is held back to be sorted, and when it is drawn. */
#include "tests/front_rave/rig.h"

static void set_up(void)
{
    rig_set_up();
    set_color(kQATag_ColorBG_a, BLACK);
    set_int(kQATag_Blend, kQABlend_Interpolate);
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
        }
        expect_color(finish(), under(under(under(YELLOW, BLUE), GREEN), RED));
    }
}

TEST(the_tags_and_the_setting_say_whether_to_sort)
{
    const struct {
        const char *setting;
        int tag;
        bool value, sorts;
    } rows[] = {
        {"program", kQATag_ZSortedHint, 0, false}, {"program", kATITriCache, 1, true},
        {"program", kATITriCache, 0, false},       {"on", kQATag_ZSortedHint, 0, true},
        {"program", kQATag_ZSortedHint, 1, true},  {"off", kQATag_ZSortedHint, 1, false},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        expect(tp_set_option("rave_sort", rows[i].setting));
        set_int(rows[i].tag, rows[i].value);
        begin();
        fill(0.25F, HALF(RED));
        fill(0.75F, GREEN);
        expect_color(finish(), under(rows[i].sorts ? GREEN : BLACK, RED));
    }
    expect_equal(gestalt(kQAGestalt_OptionalFeatures) & kQAOptional_ZSorted, 0);
    expect_equal(gestalt(kQAGestalt_FastFeatures) & kQAFast_ZSorted, 0);
}

/* As WaterRace's glows stand before its signs. */
TEST_EACH(a_clear_quad_hides_nothing_even_after_a_flush, 2)
{
    solid_texture(CLEAR);
    begin();
    draw_textured(whole_quad(0.25F, WHITE));
    if (_i)
        expect_ok(QAFlush(context));
    fill(0.75F, GREEN);
    expect_color(finish(), GREEN);
}

TEST(solid_texels_write_z_and_the_others_do_not)
{
    make_texture(kQAPixel_ARGB32, 2, 1, (const uint32_t[]){RED, HALF(RED)}, kQATexture_None);
    begin();
    draw_textured(whole_quad(0.25F, WHITE));
    expect_ok(QAFlush(context));
    draw_gouraud(quad_of(0, 0, SIZE, MIDDLE, 0.75F, HALF(GREEN)));
    finish();
    expect_quarters(RED, under(under(BLACK, RED), GREEN), RED, under(BLACK, RED));
}

TEST(solid_texels_obey_the_alpha_test_and_the_z_mask)
{
    make_texture(kQAPixel_ARGB32, 2, 1, (const uint32_t[]){RED, HALF(RED)}, kQATexture_None);
    set_int(kQATag_AlphaTestFunc, kQAAlphaTest_LT);
    set_float(kQATag_AlphaTestRef, 0.75F);
    texture_frame();
    expect_quarters(BLACK, under(BLACK, RED), BLACK, under(BLACK, RED));

    set_int(kQATag_AlphaTestFunc, kQAAlphaTest_None);
    set_int(kQATag_ZBufferMask, kQAZBufferMask_Enable);
    begin();
    set_int(kQATag_ZBufferMask, kQAZBufferMask_Disable);
    draw_textured(whole_quad(0.25F, WHITE));
    expect_ok(QAFlush(context));
    fill(0.75F, GREEN);
    finish();
    expect_equal(count_pixels(GREEN), SIZE * SIZE);
}

TEST(a_layer_that_multiplies_alpha_makes_a_triangle_transparent)
{
    set_pointer(kQATag_MultiTexture, solid_texture(HALF(WHITE)));
    solid_texture(RED);
    set_int(kQATag_MultiTextureEnable, 1);
    set_int(kQATag_MultiTextureOp, kQAMultiTexture_Modulate);
    begin();
    draw_textured(whole_quad(0.25F, WHITE));
    fill(0.75F, GREEN);
    expect_color(finish(), under(GREEN, RED));
}

static struct quad on_slope(struct quad quad, float above)
{
    for (int i = 0; i < 4; i++)
        quad.corners[i].z = 0.9F - 0.8F * quad.corners[i].y / SIZE - above;
    return quad;
}

TEST(a_wake_lies_on_the_water_though_its_mean_depth_is_farther)
{
    begin();
    draw_gouraud(on_slope(quad_of(0, 0, MIDDLE, 8, 0, CLEAR), 0.01F));
    draw_gouraud(on_slope(quad_of(MIDDLE, 0, SIZE, 8, 0, HALF(RED)), 0.01F));
    draw_gouraud(on_slope(whole_quad(0, HALF(BLUE)), 0));
    finish();
    uint32_t water = under(BLACK, BLUE);
    expect_quarters(water, under(water, RED), water, water);
}

TEST(wakes_in_one_plane_do_not_cut_each_other)
{
    begin();
    draw_gouraud(on_slope(quad_of(0, 2, SIZE, 20, 0, HALF(RED)), 0));
    draw_gouraud(on_slope(quad_of(0, 0, SIZE, 30, 0, HALF(GREEN)), 0));
    finish();
    expect_equal(count_pixels(screen[MIDDLE][MIDDLE]), 18 * SIZE);
    expect_pixel(MIDDLE, MIDDLE, under(under(BLACK, RED), GREEN));
}

TEST(a_flush_draws_what_is_held)
{
    begin();
    fill(0.25F, HALF(RED));
    expect_ok(QAFlush(context));
    expect_pixel(0, 0, under(BLACK, RED));
    fill(0.75F, HALF(GREEN));
    expect_color(finish(), under(under(BLACK, RED), GREEN));
}

TEST(an_icon_covers_a_panel_at_the_same_depth)
{
    set_int(kQATag_ZFunction, kQAZFunction_LE);
    begin();
    fill(0, HALF(RED));
    draw_gouraud(quad_of(0, 0, MIDDLE, SIZE, 0, GREEN));
    draw_gouraud(quad_of(0, 0, SIZE, MIDDLE, 0, HALF(BLUE)));
    finish();
    uint32_t panel = under(BLACK, RED);
    expect_quarters(under(GREEN, BLUE), under(panel, BLUE), GREEN, panel);
}

TEST(an_opaque_icon_that_writes_no_z_covers_what_is_held_behind_it)
{
    begin();
    fill(0.5F, HALF(RED));
    set_int(kQATag_ZBufferMask, kQAZBufferMask_Disable);
    draw_gouraud(quad_of(0, 0, MIDDLE, SIZE, 0.25F, GREEN));
    draw_gouraud(quad_of(MIDDLE, 0, SIZE, MIDDLE, 0.75F, BLUE));
    finish();
    expect_quarters(GREEN, under(BLUE, RED), GREEN, under(BLACK, RED));
}

/* Nanosaur turns it off for single objects. */
TEST(what_is_held_goes_on_waiting_while_sorting_is_off)
{
    set_int(kQATag_ZFunction, kQAZFunction_LE);
    begin();
    fill(0.25F, HALF(RED));
    set_int(kATITriCache, 0);
    fill(0.5F, HALF(GREEN));
    expect_color(finish(), under(under(BLACK, GREEN), RED));
}

TEST(without_a_z_test_the_order_is_the_programs)
{
    set_int(kQATag_ZFunction, kQAZFunction_None);
    begin();
    fill(0.25F, HALF(RED));
    fill(0.75F, HALF(GREEN));
    expect_color(finish(), under(under(BLACK, RED), GREEN));
}

/* Before RAVE 1.6 that was the way to clear Z in mid-frame. */
TEST(a_clear_quad_that_always_passes_still_writes_z)
{
    begin();
    fill(0.25F, RED);
    set_int(kQATag_ZFunction, kQAZFunction_True);
    fill(1, CLEAR);
    set_int(kQATag_ZFunction, kQAZFunction_LT);
    fill(0.75F, GREEN);
    expect_color(finish(), GREEN);
}

TEST_EACH(a_quad_that_writes_no_color_hides_what_is_behind_it, 2)
{
    set_color(kQATag_ColorBG_a, BLUE);
    begin();
    if (_i) {
        set_int(kQATag_Blend, kQABlend_OpenGL);
        set_int(kQATagGL_BlendSrc, 0);
        set_int(kQATagGL_BlendDst, 1);
    } else {
        set_int(kQATag_ChannelMask, 0);
    }
    fill(0.25F, 0x80FF0000);
    set_int(kQATag_Blend, kQABlend_Interpolate);
    set_int(kQATag_ChannelMask, 0xF);
    fill(0.5F, GREEN);
    expect_color(finish(), BLUE);
}

TEST(sprites_side_by_side_share_draws_whatever_their_depths)
{
    begin();
    for (int i = 0; i < SIZE * SIZE; i++) {
        int row = i / SIZE;
        float x = (float)(i % SIZE);
        set_int(kQATag_Blend, i % 2 ? kQABlend_Interpolate : kQABlend_PreMultiply);
        draw_gouraud(quad_of(x, (float)row, x + 1, (float)row + 1, (float)i / 2048, HALF(RED)));
    }
    finish();
    expect_equal(count_pixels(RED), SIZE * SIZE / 2);
    expect(tp_counter_last_frame(TP_COUNTER_DRAWS) <= 8);
}

TEST(a_triangle_that_is_nowhere_spoils_no_other)
{
    const float wrong[] = {NAN, INFINITY, -3e38F};
    for (size_t i = 0; i < 2 * COUNT_OF(wrong); i++) {
        struct quad bad = quad_of(0, 0, 4, 4, 0.5F, CLEAR);
        *(i % 2 ? &bad.corners[1].z : &bad.corners[1].x) = wrong[i / 2];
        begin();
        fill(0.25F, HALF(RED));
        draw_gouraud(bad);
        fill(0.75F, HALF(GREEN));
        expect_color(finish(), under(under(BLACK, GREEN), RED));
    }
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

TEST(what_is_held_reaches_a_window_whatever_draws_it)
{
    open_context(screen_device(), rect_of(4, 4, SIZE, SIZE), kQAContext_None);
    set_color(kQATag_ColorBG_a, BLACK);
    set_int(kQATag_Blend, kQABlend_Interpolate);
    begin();
    fill(0.5F, HALF(RED));
    expect_ok(QAClearZBuffer(context, NULL, NULL));
    expect_color(finish(), under(BLACK, RED));
}
