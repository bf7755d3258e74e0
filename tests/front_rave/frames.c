/* When a frame reaches the device, and what it starts from. */
#include "tests/front_rave/rig.h"

USE_RIG()

/* The whole device and a window in it, each with one buffer and with two. */
enum { ARRANGEMENTS = 4 };

static int open_arranged(int arrangement)
{
    int inset = arrangement & 2 ? 4 : 0;
    open_context(screen_device(), rect_of(inset, inset, SIZE - inset, SIZE - inset),
                 arrangement & 1 ? kQAContext_DoubleBuffer : kQAContext_None);
    return inset;
}

TEST_EACH(a_context_draws_from_its_corner_and_nowhere_outside, ARRANGEMENTS)
{
    paint_screen(0x12345678);
    int inset = open_arranged(_i);
    int side = SIZE - 2 * inset;
    set_color(kQATag_ColorBG_a, BLUE);
    gouraud_frame(quad_of(-9, -9, 2, 99, 0.5F, RED));
    expect_equal(count_pixels(RED), 2 * side);
    expect_equal(count_pixels(BLUE), (side - 2) * side);
    expect_pixel(inset + 1, inset, RED);
}

TEST_EACH(flush_shows_progress_only_with_one_buffer, ARRANGEMENTS)
{
    open_arranged(_i);
    begin();
    fill(0.5F, RED);
    expect_ok(QAFlush(context));
    expect_pixel(MIDDLE, MIDDLE, _i & 1 ? CLEAR : RED);
    fill(0.25F, GREEN);
    expect_ok(QASync(context));
    expect_pixel(MIDDLE, MIDDLE, _i & 1 ? CLEAR : GREEN);
    expect(!QABusy(context));
    expect_color(finish(), GREEN);
}

TEST_EACH(an_aborted_frame_is_never_shown, ARRANGEMENTS)
{
    open_arranged(_i);
    gouraud_frame(whole_quad(0.5F, RED));
    begin();
    fill(0.5F, GREEN);
    expect_ok(QARenderAbort(context));
    expect_ok(QASync(context));
    expect_pixel(MIDDLE, MIDDLE, RED);
    expect_color(gouraud_frame(whole_quad(0.5F, BLUE)), BLUE);
}

TEST_EACH(a_frame_mends_what_was_written_over_the_last, ARRANGEMENTS)
{
    open_arranged(_i);
    gouraud_frame(whole_quad(0.5F, RED));
    paint_screen(GREEN);
    expect_ok(QASync(context));
    expect_pixel(MIDDLE, MIDDLE, GREEN);
    expect_color(gouraud_frame(whole_quad(0.5F, RED)), RED);
}

static void draw_around_own_pixels(int arrangement)
{
    int inset = open_arranged(arrangement);
    begin();
    draw_gouraud(quad_of(0, 0, 8, 8, 0.5F, RED));
    TQAPixelBuffer buffer;
    expect_ok(QAAccessDrawBuffer(context, &buffer));
    expect(buffer.width == SIZE - 2 * inset && buffer.pixelType == kQAPixel_ARGB32);
    expect_equal(*pixel_in(&buffer, 1, 1), RED);
    *pixel_in(&buffer, 2, 2) = *pixel_in(&buffer, 12, 2) = *pixel_in(&buffer, 20, 2) = GREEN;
    expect_ok(QAAccessDrawBufferEnd(context, NULL));
    draw_gouraud(quad_of(18, 0, 22, 8, 0.5F, 0x00000080));
    finish();
    expect_pixel(inset + 1, inset + 1, RED);
    expect_pixel(inset + 2, inset + 2, GREEN);
    expect_pixel(inset + 12, inset + 2, GREEN);
    expect_pixel(inset + 20, inset + 2, 0xFF00FF80);
}

TEST_EACH(drawing_and_the_programs_own_pixels_mix, ARRANGEMENTS)
{
    draw_around_own_pixels(_i);
}

TEST(they_mix_at_scale_4_too)
{
    rig_restart_with("scale", "4");
    for (int arrangement = 0; arrangement < ARRANGEMENTS; arrangement++)
        draw_around_own_pixels(arrangement);
}

TEST_EACH(pixels_that_nothing_drew_keep_their_bits, 2)
{
    static uint16_t pixels[4][4];
    memset(pixels, 0xA5, sizeof pixels);
    open_context(memory_device(pixels, kQAPixel_RGB16, 4, 4, 8), rect_of(0, 0, 4, 4),
                 _i ? kQAContext_DoubleBuffer : kQAContext_None);
    set_int(kATINoDefaultClear, 1);
    gouraud_frame(quad_of(0, 0, 1, 1, 0.5F, BLUE));
    expect_equal(pixels[0][0] & 0x7FFF, 0x001F);
    expect_equal(pixels[2][2], 0xA5A5);
}

TEST(dont_swap_waits_for_swap_buffers)
{
    open_screen(kQAContext_DoubleBuffer);
    set_int(kQATag_DontSwap, 1);
    expect_color(gouraud_frame(whole_quad(0.5F, RED)), CLEAR);
    TQARect left = rect_of(0, 0, MIDDLE, SIZE);
    expect_ok(QASwapBuffers(context, &left));
    expect_quarters(RED, CLEAR, RED, CLEAR);
    expect_ok(QASwapBuffers(context, NULL));
    expect_equal(count_pixels(RED), SIZE * SIZE);
}

TEST(drawing_to_the_front_shows_without_a_swap)
{
    open_screen(kQAContext_DoubleBuffer);
    set_int(kQATagGL_DrawBuffer, kQAGL_DrawBuffer_Front);
    begin();
    fill(0.5F, RED);
    expect_ok(QAFlush(context));
    expect_pixel(0, 0, RED);
}

TEST(busy_ends_by_itself)
{
    open_offscreen(kQAPixel_RGB32, SIZE, kQAContext_None);
    begin();
    fill(0.5F, RED);
    while (QABusy(context))
        continue;
    expect(!get_int(kATIChipBusy));
}

TEST(the_rectangles_of_start_and_end_bound_the_clear_and_the_swap)
{
    TQARect top = rect_of(0, 0, SIZE, MIDDLE);
    TQARect left = rect_of(0, 0, MIDDLE, SIZE);
    open_screen(kQAContext_DoubleBuffer);
    gouraud_frame(whole_quad(0.5F, RED));
    set_color(kQATag_ColorBG_a, BLUE);
    QARenderStart(context, &top, NULL);
    expect_ok(QARenderEnd(context, &left));
    expect_quarters(BLUE, RED, RED, RED);
}

TEST(clearing_colour_obeys_its_rectangle_and_the_mask)
{
    TQARect left = rect_of(-5, -5, MIDDLE, 999);
    begin();
    fill(0.5F, RED);
    set_color(kQATag_ColorBG_a, 0xFF00FFFF);
    set_int(kQATag_ChannelMask, kQAChannelMask_g);
    expect_ok(QAClearDrawBuffer(context, &left, NULL));
    finish();
    expect_quarters(YELLOW, RED, YELLOW, RED);
}

/* Near red on the left, and blue background on the right. */
static TQADrawContext *draw_cache(void)
{
    TQADrawContext *shown = context;
    TQADrawContext *cache = open_screen(kQAContext_Cache);
    set_color(kQATag_ColorBG_a, BLUE);
    gouraud_frame(quad_of(0, 0, MIDDLE, SIZE, 0.25F, RED));
    expect_equal(count_pixels(CLEAR), SIZE * SIZE);
    context = shown;
    return cache;
}

TEST_EACH(a_cache_context_gives_a_frame_its_colour_and_depth, 2)
{
    open_screen(_i ? kQAContext_DoubleBuffer | kQAContext_DeepZ : kQAContext_None);
    TQADrawContext *cache = draw_cache();
    QARenderStart(context, NULL, cache);
    draw_gouraud(quad_of(0, 0, SIZE, MIDDLE, 0.5F, GREEN));
    finish();
    expect_quarters(RED, GREEN, RED, BLUE);
}

TEST(each_clear_can_load_from_a_context)
{
    TQADrawContext *cache = draw_cache();
    TQARect top = rect_of(0, 0, SIZE, MIDDLE);
    begin();
    expect_ok(QAClearDrawBuffer(context, &top, cache));
    finish();
    expect_quarters(RED, BLUE, CLEAR, CLEAR);
    begin();
    expect_ok(QAClearZBuffer(context, &top, cache));
    fill(0.5F, GREEN);
    finish();
    expect_quarters(CLEAR, GREEN, GREEN, GREEN);
}

TEST_EACH(compositing_lays_the_frame_over_the_device, 2)
{
    const uint32_t under[] = {
        [kQABufferComposite_None] = 0x66330000,
        [kQABufferComposite_PreMultiply] = argb_of(0.2, 0, 0.6, 1),
        [kQABufferComposite_Interpolate] = argb_of(0.08, 0, 0.6, 1),
    };
    open_screen(_i ? kQAContext_DoubleBuffer : kQAContext_None);
    for (size_t mode = 0; mode < COUNT_OF(under); mode++) {
        paint_screen(BLUE);
        set_int(kQATag_BufferComposite, mode);
        begin();
        draw_gouraud(quad_of(0, 0, MIDDLE, MIDDLE, 0.25F, GREEN));
        draw_gouraud(quad_of(0, 0, SIZE, MIDDLE, 0.5F, 0x66330000));
        finish();
        expect_quarters(GREEN, under[mode], mode ? BLUE : CLEAR, mode ? BLUE : CLEAR);
    }
}

static void open_scaled(long side, TQARect front)
{
    TQADevice device = screen_device();
    const TQARect rects[] = {rect_of(0, 0, side, side), front};
    expect_ok(QADrawContextNew(&device, rects, NULL, engine,
                               kQAContext_DoubleBuffer | kQAContext_Scale, &context));
}

TEST(a_scaled_context_stretches_its_back_buffer_by_its_filter)
{
    open_scaled(4, rect_of(8, 4, 24, 12));
    set_color(kQATag_ColorBG_a, BLUE);
    gouraud_frame(quad_of(0, 0, 2, 4, 0.5F, RED));
    expect_equal(count_pixels(RED), 8 * 8);
    expect_equal(count_pixels(BLUE), 8 * 8);
    expect_pixel(15, 4, RED);

    set_int(kQATag_DrawContextFilter, kQAFilter_Mid);
    gouraud_frame(quad_of(0, 0, 2, 4, 0.5F, RED));
    expect_pixel(15, 4, mixed(RED, BLUE, 1.5 / 4));
    QADrawContextDelete(context);
}

TEST(a_scaled_context_can_smooth_by_shrinking)
{
    open_scaled(2 * SIZE, rect_of(0, 0, SIZE, SIZE));
    set_int(kQATag_DrawContextFilter, kQAFilter_Best);
    set_color(kQATag_ColorBG_a, BLUE);
    gouraud_frame(quad_of(0, 0, 9, 2 * SIZE, 0.5F, RED));
    expect_pixel(3, 9, RED);
    expect_pixel(4, 9, mixed(RED, BLUE, 0.5));
    QADrawContextDelete(context);
}

TEST(buffers_never_move)
{
    open_screen(kQAContext_DoubleBuffer | kQAContext_NonRelocatable | kQAContext_EngineSpecific4);
    TQAPixelBuffer colors[2];
    TQAZBuffer depths[2];
    for (int i = 0; i < 2; i++) {
        set_int(kQATag_Antialias, i ? kQAAntiAlias_Best : kQAAntiAlias_Off);
        gouraud_frame(whole_quad(0.5F, RED));
        expect_ok(QAAccessDrawBuffer(context, &colors[i]));
        expect_ok(QAAccessDrawBufferEnd(context, NULL));
        expect_ok(QAAccessZBuffer(context, &depths[i]));
        expect_ok(QAAccessZBufferEnd(context, NULL));
    }
    expect(colors[0].baseAddr == colors[1].baseAddr && depths[0].zbuffer == depths[1].zbuffer);
}

TEST(two_contexts_share_a_device_and_nothing_else)
{
    TQADrawContext *left = open_context(screen_device(), rect_of(0, 0, MIDDLE, SIZE), 0);
    begin();
    set_int(kQATag_ChannelMask, kQAChannelMask_r | kQAChannelMask_a);
    fill(0.25F, WHITE);
    open_context(screen_device(), rect_of(MIDDLE, 0, SIZE, SIZE), kQAContext_DoubleBuffer);
    gouraud_frame(whole_quad(0.5F, GREEN));
    context = left;
    finish();
    expect_quarters(RED, GREEN, RED, GREEN);
}
