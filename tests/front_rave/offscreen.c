/* Offscreen contexts, and textures and bitmaps that are made from a context. */
#include "tests/front_rave/rig.h"

USE_RIG()

static void draw_top_half(TQADrawContext *source, uint32_t color)
{
    TQADrawContext *shown = context;
    context = source;
    set_color(kQATag_ColorBG_a, BLUE);
    gouraud_frame(quad_of(0, 0, 8, 4, 0.5F, color));
    context = shown;
}

/* 8x8: red above blue. The current context stays as it is. */
static TQADrawContext *open_source(bool in_memory)
{
    static uint32_t pixels[8][8];
    TQADrawContext *shown = context;
    TQADrawContext *source =
        in_memory
            ? open_context(memory_device(pixels, kQAPixel_RGB32, 8, 8, 32), rect_of(0, 0, 8, 8), 0)
            : open_offscreen(kQAPixel_RGB32, 8, kQAContext_None);
    context = shown;
    draw_top_half(source, RED);
    return source;
}

static TQATexture *bind_texture_of(const TQADrawContext *source, unsigned long flags)
{
    TQATexture *texture = NULL;
    expect_ok(QATextureNewFromDrawContext(source, flags, &texture));
    set_pointer(kQATag_Texture, texture);
    return texture;
}

TEST(an_offscreen_context_has_the_type_that_was_asked_for)
{
    open_offscreen(kQAPixel_RGB16_565, 8, kQAContext_DoubleBuffer);
    gouraud_frame(whole_quad(0.5F, GREEN));
    TQAPixelBuffer buffer;
    expect_ok(QAAccessDrawBuffer(context, &buffer));
    expect(buffer.pixelType == kQAPixel_RGB16_565 && buffer.width == 8 && buffer.height == 8);
    expect_equal(*pixel_in(&buffer, 3, 7), 0x07E007E0);
    expect_ok(QAAccessDrawBufferEnd(context, NULL));
}

TEST_EACH(a_texture_follows_its_context_and_earlier_draws_do_not, 4)
{
    TQADrawContext *source = open_source(_i & 1);
    TQATexture *texture = bind_texture_of(source, kQATexture_None);
    set_int(kQATag_ZSortedHint, _i & 2);
    begin();
    draw_textured(quad_of(0, 0, MIDDLE, SIZE, 0.5F, 0xFEFFFFFF));
    draw_top_half(source, GREEN);
    draw_textured(quad_of(MIDDLE, 0, SIZE, SIZE, 0.5F, 0xFEFFFFFF));
    finish();
    expect_quarters(RED, GREEN, BLUE, BLUE);
    QATextureDelete(engine, texture);
}

TEST(drawing_to_a_texture_stays_on_the_gpu)
{
    TQADrawContext *source = open_source(false);
    TQATexture *texture = bind_texture_of(source, kQATexture_FlipOrigin);
    uint64_t before = tp_counter_total(TP_COUNTER_READBACKS);
    draw_top_half(source, GREEN);
    texture_frame();
    expect_quarters(BLUE, BLUE, GREEN, GREEN);
    expect_equal(tp_counter_total(TP_COUNTER_READBACKS) - before, 1);
    QATextureDelete(engine, texture);
}

TEST(a_texture_outlives_its_context)
{
    TQADrawContext *source = open_source(false);
    TQATexture *texture = bind_texture_of(source, kQATexture_None);
    texture_frame();
    draw_top_half(source, GREEN);
    close_context(source);
    texture_frame();
    expect_quarters(GREEN, GREEN, BLUE, BLUE);

    TQAPixelBuffer buffer;
    expect_ok(QAAccessTexture(engine, texture, 0, 0, &buffer));
    assert_rgb(*pixel_in(&buffer, 0, 0), GREEN, 0);
    QATextureDelete(engine, texture);
}

TEST(a_context_has_one_image_at_a_time_and_outlives_it)
{
    TQADrawContext *source = open_source(false);
    TQATexture *texture = NULL;
    TQABitmap *bitmap = NULL;
    expect_refusal(QATextureNewFromDrawContext(source, kQATexture_Mipmap, &texture),
                   kQANotSupported, "mipmaps");
    texture = bind_texture_of(source, kQATexture_None);
    expect_refusal(QABitmapNewFromDrawContext(source, 0, &bitmap), kQAParamErr, "already");
    QATextureDelete(engine, texture);

    expect_ok(QABitmapNewFromDrawContext(source, kQABitmap_None, &bitmap));
    draw_top_half(source, GREEN);
    for (int round = 0; round < 2; round++) {
        begin();
        draw_bitmap(0, 0, bitmap);
        finish();
        expect_equal(count_pixels(GREEN), 8 * 4);
        expect_pixel(7, 4, BLUE);
        if (round == 0)
            close_context(source);
    }
    QABitmapDelete(engine, bitmap);
}

/* A game that makes a texture in every frame soon sees a deleted one's handle again. */
TEST(a_context_has_nothing_to_do_with_the_next_holder_of_its_textures_handle)
{
    for (int i = 0; i < 550; i++)
        solid_texture(RED); /* So that few other handles are free. */
    TQADrawContext *source = open_source(false);
    TQATexture *first = bind_texture_of(source, kQATexture_None), *later = first;
    do {
        QATextureDelete(engine, later);
        QATextureNew(engine, 0, kQAPixel_RGB32, &(TQAImage){1, 1, 4, screen}, &later);
    } while (later && later != first);
    QATextureDelete(engine, bind_texture_of(source, kQATexture_None));
    QATextureDelete(engine, later);
}

TEST(a_texture_and_its_context_share_their_pixels_both_ways)
{
    TQADrawContext *source = open_source(false);
    TQATexture *texture = bind_texture_of(source, kQATexture_None);
    texture_frame();
    TQAPixelBuffer buffer;
    expect_ok(QAAccessTexture(engine, texture, 0, 0, &buffer));
    *pixel_in(&buffer, 1, 1) = WHITE;
    expect_ok(QAAccessTextureEnd(engine, texture, NULL));
    expect_ok(QAAccessDrawBuffer(source, &buffer));
    expect_equal(*pixel_in(&buffer, 1, 1), WHITE);
    *pixel_in(&buffer, 7, 7) = YELLOW;
    expect_ok(QAAccessDrawBufferEnd(source, NULL));
    texture_frame();
    expect_quarters(WHITE, RED, BLUE, YELLOW);
    QATextureDelete(engine, texture);
}
