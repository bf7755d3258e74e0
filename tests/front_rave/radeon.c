/* The capabilities of <triptych/radeon.h>. */
#include "tests/front_rave/rig.h"

USE_RIG()

static const uint32_t plain_formats[] = {TP_FOURCC_INTZ, TP_FOURCC_DF16, TP_FOURCC_DF24};
static const uint32_t comparing_formats[] = {TP_FORMAT_D16, TP_FORMAT_D24X8, TP_FORMAT_D24S8};

static uint32_t grey(double level)
{
    return argb_of(level, level, level, 1);
}

static TQATexture *make_depth_texture(uint32_t format, long side)
{
    expect(tp_radeon_supports(format, TP_RADEON_DEPTH_STENCIL));
    return make_texture((TQAImagePixelType)format, side, side, NULL, kQATexture_None);
}

/* 2x2, with depths 0.2 and 0.4 above 0.6 and 1, drawn with no colour buffer at all. */
static TQATexture *draw_depths(uint32_t format)
{
    TQADrawContext *shown = context;
    TQATexture *texture = make_depth_texture(format, 2);
    TQADevice nothing = memory_device(NULL, (TQAImagePixelType)TP_FOURCC_NULL, 2, 2, 0);
    expect_ok(QAEngineCheckDevice(engine, &nothing));
    open_context(nothing, rect_of(0, 0, 2, 2), kQAContext_NoZBuffer);
    set_int(kQATag_ZFunction, kQAZFunction_LT);
    set_pointer(TP_RAVE_TAG_DEPTH_TEXTURE, texture);
    begin();
    draw_gouraud(quad_of(0, 0, 1, 1, 0.2F, RED));
    draw_gouraud(quad_of(0, 0, 2, 1, 0.4F, RED));
    draw_gouraud(quad_of(0, 0, 1, 2, 0.6F, RED));
    finish();
    close_context(context);
    context = shown;
    return texture;
}

TEST_EACH(a_depth_buffer_is_a_texture_too, COUNT_OF(plain_formats))
{
    make_depth_texture(plain_formats[_i], 2);
    expect_color(texture_frame(), WHITE);
    draw_depths(plain_formats[_i]);
    texture_frame();
    expect_quarters(grey(0.2), grey(0.4), grey(0.6), grey(1));
}

TEST(a_null_target_has_depth_and_no_colours)
{
    open_context(memory_device(NULL, (TQAImagePixelType)TP_FOURCC_NULL, 0, 0, 0),
                 rect_of(0, 0, 8, 8), kQAContext_DoubleBuffer);
    uint64_t readbacks = tp_counter_total(TP_COUNTER_READBACKS);
    gouraud_frame(whole_quad(0.25F, RED));
    expect_equal(tp_counter_total(TP_COUNTER_READBACKS), readbacks);

    TQAZBuffer depths;
    expect_ok(QAAccessZBuffer(context, &depths));
    expect_near(*(uint16_t *)depths.zbuffer, 0x4000, 1);
    TQAPixelBuffer colors;
    TQATexture *texture = NULL;
    expect_refusal(QAAccessDrawBuffer(context, &colors), kQANotSupported, "no colours");
    expect_refusal(QATextureNewFromDrawContext(context, 0, &texture), kQANotSupported,
                   "no colours");
}

TEST(intz_can_be_sampled_while_it_is_tested)
{
    TQATexture *texture = make_depth_texture(TP_FOURCC_INTZ, SIZE);
    set_pointer(TP_RAVE_TAG_DEPTH_TEXTURE, texture);
    begin();
    draw_gouraud(quad_of(0, 0, MIDDLE, SIZE, 0.6F, RED));
    draw_gouraud(quad_of(0, 0, SIZE, MIDDLE, 0.2F, GREEN));
    set_int(kQATag_ZBufferMask, kQAZBufferMask_Disable);
    draw_textured(whole_quad(0.4F, WHITE));
    finish();
    expect_quarters(GREEN, GREEN, grey(0.6), WHITE);

    set_pointer(TP_RAVE_TAG_DEPTH_TEXTURE, NULL);
    textured_frame(whole_quad(0.9F, WHITE));
    expect_quarters(grey(0.2), grey(0.2), grey(0.6), WHITE);
}

static void set_stencil(unsigned long function, unsigned long reference, int tag, unsigned long op)
{
    set_int(TP_RAVE_TAG_STENCIL_FUNCTION, function);
    set_int(TP_RAVE_TAG_STENCIL_REFERENCE, reference);
    for (int each = TP_RAVE_TAG_STENCIL_FAIL; each <= TP_RAVE_TAG_STENCIL_PASS; each++)
        set_int(each, each == tag ? op : TP_STENCIL_KEEP);
}

TEST_EACH(intz_and_d24s8_keep_a_stencil, 2)
{
    const unsigned long results[] = {
        [TP_STENCIL_KEEP] = 5,      [TP_STENCIL_ZERO] = 0,      [TP_STENCIL_REPLACE] = 9,
        [TP_STENCIL_INCREMENT] = 6, [TP_STENCIL_DECREMENT] = 4, [TP_STENCIL_INVERT] = 250,
    };
    set_pointer(TP_RAVE_TAG_DEPTH_TEXTURE,
                make_depth_texture(_i ? TP_FORMAT_D24S8 : TP_FOURCC_INTZ, SIZE));
    for (size_t op = 0; op < COUNT_OF(results); op++) {
        int event = TP_RAVE_TAG_STENCIL_FAIL + (int)(op + (size_t)_i) % 3;
        begin();
        set_stencil(kQAZFunction_EQ, 0, TP_RAVE_TAG_STENCIL_PASS, TP_STENCIL_KEEP);
        fill(0.9F, BLUE);
        set_stencil(kQAZFunction_True, 5, TP_RAVE_TAG_STENCIL_PASS, TP_STENCIL_REPLACE);
        fill(0.5F, CLEAR);
        set_stencil(event == TP_RAVE_TAG_STENCIL_FAIL ? kQAZFunction_LT : kQAZFunction_GT, 9, event,
                    op);
        fill(event == TP_RAVE_TAG_STENCIL_DEPTH_FAIL ? 0.6F : 0.4F, CLEAR);

        set_stencil(kQAZFunction_NE, results[op], 0, 0);
        fill(0.2F, RED);
        set_stencil(kQAZFunction_EQ, results[op], 0, 0);
        draw_gouraud(quad_of(0, 0, MIDDLE, SIZE, 0.1F, GREEN));
        finish();
        expect_quarters(GREEN, BLUE, GREEN, BLUE);
    }
}

static struct quad against(float reference)
{
    struct quad quad = with_inverse_w(whole_quad(0.5F, WHITE), 4);
    for (int i = 0; i < 4; i++)
        quad.corners[i].r = reference * 4;
    return quad;
}

TEST_EACH(percentage_closer_filtering_compares_then_filters, COUNT_OF(comparing_formats))
{
    TQATexture *texture = draw_depths(comparing_formats[_i]);
    textured_frame(against(0.5F));
    expect_quarters(BLACK, BLACK, WHITE, WHITE);

    /* Only the first texel is nearer than the reference. */
    set_int(kQATag_TextureFilter, kQATextureFilter_Mid);
    textured_frame(against(0.3F));
    expect_pixel(11, 11, grey(1 - (12.5 / 16) * (12.5 / 16)));

    solid_texture(RED);
    set_int(kQATag_MultiTextureEnable, 1);
    set_int(kQATag_MultiTextureOp, kQAMultiTexture_Modulate);
    set_pointer(kQATag_MultiTexture, texture);
    textured_frame(against(0.3F));
    expect_quarters(BLACK, RED, RED, RED);
}

TEST_EACH(resz_copies_one_sample_of_the_z_buffer, 2)
{
    const uint32_t formats[] = {TP_FOURCC_INTZ, TP_FOURCC_DF16, TP_FOURCC_DF24};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        make_depth_texture(formats[i], SIZE);
        set_int(kQATag_Antialias, _i ? kQAAntiAlias_Best : kQAAntiAlias_Off);
        for (int round = 1; round <= 2; round++) {
            double depth = 0.2 * round;
            gouraud_frame(quad_of(0, 0, 8.5F, SIZE, (float)depth, RED));
            set_int(TP_RAVE_TAG_MAGIC, TP_RESZ_CODE);
            texture_frame();
            expect_pixel(7, 0, grey(depth));
            expect_pixel(9, 0, WHITE);
            expect(argb_is_near(screen[0][8], grey(depth), 2) || screen[0][8] == WHITE);
        }
    }
    make_depth_texture(TP_FOURCC_INTZ, 4);
    set_int(TP_RAVE_TAG_MAGIC, TP_RESZ_CODE);
    assert_logged("RESZ");
}

TEST(fetch_4_gives_four_texels_in_atis_order)
{
    const uint8_t levels[] = {0x10, 0x20, 0x30, 0x40};
    make_texture(kQAPixel_I8, 2, 2, levels, kQATexture_None);
    turn_blending_off();
    set_int(TP_RAVE_TAG_FETCH4, TP_FETCH4_ENABLE);
    texture_frame();
    expect_pixel(12, 12, 0x10203040);
    draw_depths(TP_FOURCC_DF24);
    texture_frame();
    expect_pixel(12, 12, argb_of(0.4, 0.6, 1, 0.2));

    set_int(kQATag_TextureFilter, kQATextureFilter_Mid);
    texture_frame();
    expect_equal(screen[12][12] >> 24, 0xFF);
    set_int(kQATag_TextureFilter, kQATextureFilter_Fast);
    set_int(TP_RAVE_TAG_FETCH4, TP_FETCH4_DISABLE);
    texture_frame();
    expect_pixel(12, 12, grey(0.2));

    set_pointer(kQATag_MultiTexture, get_pointer(kQATag_Texture));
    set_pointer(kQATag_Texture, NULL);
    set_int(kQATag_MultiTextureEnable, 1);
    set_int(kQATag_MultiTextureOp, kQAMultiTexture_Modulate);
    set_int(TP_RAVE_TAG_FETCH4 + 1, TP_FETCH4_ENABLE);
    texture_frame();
    expect_pixel(12, 12, argb_of(0.4, 0.6, 1, 0.2));
}

TEST(alpha_becomes_coverage_between_a2m1_and_a2m0)
{
    bool offered = tp_radeon_supports(TP_ALPHA_TO_COVERAGE_ENABLE, TP_RADEON_RENDER_TARGET);
    turn_blending_off();
    set_color(kQATag_ColorBG_a, BLUE);
    set_int(kQATag_Antialias, kQAAntiAlias_Best);
    set_int(TP_RAVE_TAG_MAGIC, TP_ALPHA_TO_COVERAGE_ENABLE);
    gouraud_frame(whole_quad(0.5F, 0x80FF0000));
    double red = 0;
    for (int at = 0; at < SIZE * SIZE; at++)
        red += (screen[at / SIZE][at % SIZE] >> 16 & 0xFF) / 255.0;
    expect_near(red / (SIZE * SIZE), offered ? 0.5 : 1, offered ? 0.26 : 0);

    set_int(TP_RAVE_TAG_MAGIC, TP_ALPHA_TO_COVERAGE_DISABLE);
    assert_rgb(gouraud_frame(whole_quad(0.5F, 0x80FF0000)), RED, 0);
}

TEST(the_compressed_formats_decode_with_ati2n_swapped)
{
    /* Two end points, then three bits for each texel: 0, 1, 2 and 7 in the first row. */
    const uint8_t blocks[] = {210, 70, 0x88, 0x0E, 0, 0, 0, 0, 40, 140, 0x88, 0x0E, 0, 0, 0, 0};
    const uint32_t eight_steps[] = {210, 70, (6 * 210 + 70) / 7, (210 + 6 * 70) / 7};
    const uint32_t six_steps[] = {40, 140, (4 * 40 + 140) / 5, 255};
    make_texture((TQAImagePixelType)TP_FOURCC_ATI1N, 4, 4, blocks, kQATexture_None);
    texture_frame();
    for (int i = 0; i < 4; i++)
        expect_pixel(8 * i + 4, 4, BLACK | eight_steps[i] << 16);
    make_texture((TQAImagePixelType)TP_FOURCC_ATI2N, 4, 4, blocks, kQATexture_None);
    texture_frame();
    for (int i = 0; i < 4; i++)
        expect_pixel(8 * i + 4, 4, BLACK | six_steps[i] << 16 | eight_steps[i] << 8);
}

TEST(a_depth_texture_that_goes_leaves_the_context_its_own_z_buffer)
{
    TQATexture *texture = NULL;
    expect_ok(QATextureNew(engine, 0, (TQAImagePixelType)TP_FOURCC_DF16,
                           &(TQAImage){SIZE, SIZE, 0, NULL}, &texture));
    set_pointer(TP_RAVE_TAG_DEPTH_TEXTURE, texture);
    begin();
    fill(0.25F, RED);
    QATextureDelete(engine, texture);
    draw_gouraud(quad_of(8, 8, SIZE, SIZE, 0.5F, GREEN));
    draw_gouraud(quad_of(8, 8, SIZE, SIZE, 0.75F, BLUE));
    assert_logged("not a depth texture");
    expect_color(finish(), GREEN);
    expect_pixel(4, 4, RED);
}

TEST_EACH(a_depth_texture_keeps_what_a_deleted_context_drew, 2)
{
    TQADrawContext *shown = context;
    TQATexture *texture = make_depth_texture(TP_FOURCC_DF16, 2);
    open_offscreen(kQAPixel_RGB32, 2, kQAContext_None);
    set_pointer(TP_RAVE_TAG_DEPTH_TEXTURE, texture);
    begin();
    fill(0.4F, RED);
    if (_i)
        expect_ok(QARenderEnd(context, NULL));
    close_context(context);
    context = shown;
    expect_color(texture_frame(), grey(0.4));
}

TEST(a_depth_texture_that_is_sampled_while_written_shows_each_earlier_call)
{
    set_pointer(TP_RAVE_TAG_DEPTH_TEXTURE, make_depth_texture(TP_FOURCC_DF16, SIZE));
    begin();
    draw_textured(whole_quad(0.6F, WHITE));
    draw_textured(whole_quad(0.2F, WHITE));
    finish();
    expect_pixel(SIZE - 4, SIZE - 8, grey(0.6));
    expect_pixel(4, 8, grey(0.6));
}
