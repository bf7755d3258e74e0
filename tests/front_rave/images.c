/* The life of textures and bitmaps: flags, ownership, colour tables and access. */
#include "tests/front_rave/rig.h"

USE_RIG()

TEST(a_texture_can_be_made_before_any_context_and_outlive_them_all)
{
    rig_stop();
    uint32_t texel = GREEN;
    TQATexture *texture = NULL;
    expect_ok(QATextureNew(engine, 0, kQAPixel_RGB32, &(TQAImage){1, 1, 4, &texel}, &texture));
    texel = RED;
    for (int round = 0; round < 2; round++) {
        open_screen(kQAContext_None);
        set_pointer(kQATag_Texture, texture);
        expect_color(texture_frame(), GREEN);
        close_context(context);
    }
    QATextureDelete(engine, texture);
}

TEST(five_hundred_textures_from_one_buffer_keep_their_own_images)
{
    begin();
    for (uint32_t i = 0; i < 500; i++) {
        solid_texture(BLACK | i * 0x030507);
        float x = (float)(i & 31);
        float y = (float)(i >> 5);
        draw_textured(quad_of(x, y, x + 1, y + 1, 0.5F, WHITE));
    }
    finish();
    for (uint32_t i = 0; i < 500; i++)
        expect_pixel(i & 31, i >> 5, BLACK | i * 0x030507);
}

TEST(rows_may_be_padded_or_run_backwards_and_sides_may_be_any_length)
{
    uint32_t rows[2][5] = {{RED, WHITE, GREEN}, {BLUE, WHITE, YELLOW}};
    make_texture_from(kQAPixel_RGB32, &(TQAImage){3, 2, sizeof rows[0], rows}, kQATexture_None);
    texture_frame();
    expect_quarters(RED, GREEN, BLUE, YELLOW);
    make_texture_from(kQAPixel_RGB32, &(TQAImage){3, 2, -(long)sizeof rows[0], rows[1]}, 0);
    texture_frame();
    expect_quarters(BLUE, YELLOW, RED, GREEN);
}

TEST(flags_that_advise_on_storage_change_no_pixel)
{
    /* A priority that an old program shifted in an int arrives with its sign spread. */
    const unsigned long flags[] = {
        kQATexture_Lock,           kQATexture_NoCompression,   kQATexture_HighCompression,
        kQATexture_NonRelocatable, QACalculatePriorityBits(7), (unsigned long)(long)INT32_MIN};
    const uint32_t fine = 0xFF123457;
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        make_texture(kQAPixel_RGB32, 1, 1, &fine, flags[i]);
        begin();
        draw_bitmap(0, 0, make_bitmap(kQAPixel_RGB32, 1, 1, &fine, i ? flags[i] : kQABitmap_Lock));
        draw_textured(quad_of(1, 0, 2, 1, 0.5F, WHITE));
        finish();
        expect(screen[0][0] == fine && screen[0][1] == fine);
    }
}

TEST(without_a_copy_the_pixels_are_read_each_frame_until_detached)
{
    uint32_t texel = RED;
    TQATexture *texture = make_texture(kQAPixel_RGB32, 1, 1, &texel, kQATexture_NoCopy);
    TQABitmap *bitmap = make_bitmap(kQAPixel_RGB32, 1, 1, &texel, kQABitmap_NoCopy);
    const uint32_t shown[] = {RED, GREEN, BLUE, BLUE};
    for (int frame = 0; frame < 4; frame++) {
        texel = four_colors[frame];
        if (frame == 2) {
            expect_ok(QATextureDetach(engine, texture));
            expect_ok(QABitmapDetach(engine, bitmap));
        }
        begin();
        draw_bitmap(0, 0, bitmap);
        draw_textured(whole_quad(0.75F, WHITE));
        expect_color(finish(), shown[frame]);
        expect_pixel(0, 0, shown[frame]);
    }
}

TEST(a_setting_rereads_a_texture_at_its_first_use)
{
    tp_set_option("rave_reread_textures", "on");
    uint32_t texel = RED;
    make_texture(kQAPixel_RGB32, 1, 1, &texel, kQATexture_None);
    texel = GREEN;
    expect_color(texture_frame(), GREEN);
    texel = BLUE;
    expect_color(texture_frame(), GREEN);
}

static void recolor(TQATexture *texture, long level, uint32_t color)
{
    TQAPixelBuffer buffer;
    expect_ok(QAAccessTexture(engine, texture, level, kQANoCopyNeeded, &buffer));
    for (long i = 0; i < buffer.width * buffer.height; i++)
        *pixel_in(&buffer, i % buffer.width, i / buffer.width) = color;
    expect_ok(QAAccessTextureEnd(engine, texture, NULL));
}

TEST_EACH(queued_draws_keep_the_texels_that_they_were_given, 2)
{
    uint32_t texel = RED;
    TQATexture *texture = NULL;
    expect_ok(QATextureNew(engine, 0, kQAPixel_ARGB32, &(TQAImage){1, 1, 4, &texel}, &texture));
    set_pointer(kQATag_Texture, texture);
    set_int(kQATag_ZSortedHint, (unsigned long)_i);
    begin();
    draw_textured(quad_of(0, 0, 8, 8, 0.5F, WHITE));
    recolor(texture, 0, GREEN);
    draw_textured(quad_of(24, 0, SIZE, 8, 0.5F, WHITE));
    QATextureDelete(engine, texture);
    draw_textured(quad_of(0, 24, 8, SIZE, 0.5F, WHITE));
    assert_logged("has been deleted");
    solid_texture(BLUE);
    draw_textured(quad_of(24, 24, SIZE, SIZE, 0.5F, WHITE));
    finish();
    expect_quarters(RED, GREEN, WHITE, BLUE);
}

TEST(access_lends_the_texels_and_takes_back_the_dirty_rectangle)
{
    TQATexture *texture =
        make_texture(kQAPixel_RGB32, 2, 2, four_colors, kQATexture_NonRelocatable);
    texture_frame();
    TQAPixelBuffer buffer;
    expect_ok(QAAccessTexture(engine, texture, 0, 0, &buffer));
    expect(buffer.width == 2 && buffer.height == 2 && buffer.pixelType == kQAPixel_RGB32);
    expect_equal(*pixel_in(&buffer, 0, 1), BLUE);
    *pixel_in(&buffer, 1, 0) = WHITE;
    TQARect dirty = rect_of(1, -5, 99, 1);
    expect_ok(QAAccessTextureEnd(engine, texture, &dirty));
    texture_frame();
    expect_quarters(RED, WHITE, BLUE, YELLOW);
    expect_equal(tp_counter_last_frame(TP_COUNTER_TEXTURE_BYTES), 4);

    TQAPixelBuffer again;
    expect_ok(QAAccessTexture(engine, texture, 0, 0, &again));
    expect(again.baseAddr == buffer.baseAddr);
    expect_ok(QAAccessTextureEnd(engine, texture, NULL));
    expect_refusal(QAAccessTextureEnd(engine, texture, NULL), kQAParamErr, "no access");
    expect_refusal(QAAccessTexture(engine, texture, 1, 0, &buffer), kQAParamErr, "no level 1");
}

TEST(access_reaches_one_level)
{
    recolor(make_level_texture(), 1, WHITE);
    expect_color(texture_frame(), WHITE);
    expect_color(textured_frame(repeated(whole_quad(0.5F, WHITE), 2)), level_colors[2]);
}

TEST(access_without_a_copy_changes_the_pixels_where_they_lie)
{
    uint32_t texel = RED;
    TQATexture *texture = make_texture(kQAPixel_RGB32, 1, 1, &texel, kQATexture_NoCopy);
    begin();
    draw_textured(quad_of(0, 0, 8, 8, 0.5F, WHITE));
    recolor(texture, 0, GREEN);
    draw_textured(whole_quad(0.75F, WHITE));
    finish();
    expect_quarters(RED, GREEN, GREEN, GREEN);
    expect_equal(texel, GREEN);
}

TEST(a_dirty_rectangle_may_split_a_byte)
{
    const uint8_t bits[] = {0xF0, 0x00};
    TQABitmap *bitmap = make_bitmap(kQAPixel_Alpha1, 12, 1, bits, kQABitmap_None);
    TQAPixelBuffer buffer;
    expect_ok(QAAccessBitmap(engine, bitmap, kQANoCopyNeeded, &buffer));
    ((uint8_t *)buffer.baseAddr)[0] |= 0x01;
    ((uint8_t *)buffer.baseAddr)[1] |= 0x80;
    TQARect dirty = rect_of(7, 0, 9, 1);
    expect_ok(QAAccessBitmapEnd(engine, bitmap, &dirty));
    begin();
    draw_bitmap(0, 0, bitmap);
    finish();
    for (int x = 0; x < 12; x++)
        expect_pixel(x, 0, x < 4 || x == 7 || x == 8 ? WHITE : CLEAR);
}

static TQAColorTable *make_table(uint32_t first, uint32_t second, long has_clear_entry)
{
    uint32_t entries[256] = {first, second};
    TQAColorTable *table = NULL;
    expect_ok(QAColorTableNew(engine, kQAColorTable_CL8_RGB32, entries, has_clear_entry, &table));
    return table;
}

TEST(rebinding_sends_only_the_table_and_spares_earlier_draws)
{
    static const uint8_t indices[64 * 64];
    TQAColorTable *tables[] = {make_table(RED, 0, 0), make_table(GREEN, 0, 0)};
    TQATexture *texture = make_texture(kQAPixel_CL8, 64, 64, indices, kQATexture_None);
    expect_ok(QATextureBindColorTable(engine, texture, tables[0]));
    texture_frame();

    begin();
    draw_textured(quad_of(0, 0, 8, 8, 0.5F, WHITE));
    expect_ok(QATextureBindColorTable(engine, texture, tables[1]));
    draw_textured(whole_quad(0.75F, WHITE));
    finish();
    expect_quarters(RED, GREEN, GREEN, GREEN);
    expect_equal(tp_counter_last_frame(TP_COUNTER_TEXTURE_BYTES), 256 * 4);
    QAColorTableDelete(engine, tables[0]);
    QAColorTableDelete(engine, tables[1]);
}

TEST(a_transparent_index_hides_nothing_and_colours_are_filtered_after_the_look_up)
{
    const uint8_t indices[] = {0, 1};
    TQAColorTable *clear = make_table(RED, GREEN, 1);
    TQAColorTable *solid = make_table(RED, GREEN, 0);
    TQATexture *texture = make_texture(kQAPixel_CL8, 2, 1, indices, kQATexture_None);
    expect_ok(QATextureBindColorTable(engine, texture, clear));
    begin();
    draw_textured(whole_quad(0.25F, WHITE));
    draw_gouraud(quad_of(0, 0, SIZE, MIDDLE, 0.75F, BLUE));
    finish();
    expect_quarters(BLUE, GREEN, CLEAR, GREEN);

    expect_ok(QATextureBindColorTable(engine, texture, solid));
    set_int(kQATag_TextureFilter, kQATextureFilter_Mid);
    expect_color(texture_frame(), mixed(RED, GREEN, 8.5 / 16));
    QAColorTableDelete(engine, clear);
    QAColorTableDelete(engine, solid);
}

TEST(a_table_must_suit_its_image)
{
    TQAColorTable *table = make_table(RED, GREEN, 0);
    TQATexture *small = make_texture(kQAPixel_CL4, 2, 1, screen, kQATexture_None);
    expect_refusal(QATextureBindColorTable(engine, small, table), kQAParamErr, "does not suit");
    expect_refusal(QATextureBindColorTable(engine, solid_texture(RED), table), kQAParamErr,
                   "does not suit");
    QAColorTableDelete(engine, table);
    expect_refusal(QATextureBindColorTable(engine, small, table), kQAParamErr,
                   "not a colour table");
}

TEST(free_memory_falls_and_rises_with_the_images)
{
    long before = gestalt(kQAGestalt_TextureMemory);
    expect_equal(before, gestalt(kQATIGestalt_BoardMemory));
    TQABitmap *bitmap = NULL;
    expect_ok(QABitmapNew(engine, 0, kQAPixel_RGB16, &(TQAImage){8, 4, 16, screen}, &bitmap));
    expect_equal(gestalt(kQAGestalt_TextureMemory), before - 64);
    expect_equal(gestalt(kQAGestalt_FastTextureMemory), before - 64);
    QABitmapDelete(engine, bitmap);
    expect_equal(gestalt(kQAGestalt_TextureMemory), before);
}
