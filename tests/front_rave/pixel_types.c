/* Every pixel type, as a texture, as a bitmap and as a context. */
#include "tests/front_rave/rig.h"

USE_RIG()

/* Two pixels each. The YUV pair is Y 81 and 145 with U 90 and V 240, by BT.601. */
#define YUV_COLORS 0xFFFE0000, 0xFFFF4A4A

static const struct {
    int type;
    uint8_t bytes[8];
    uint32_t colors[2];
} samples[] = {
    {kQAPixel_RGB16, {0x04, 0x41, 0xE0, 0x83}, {0xFF844221, GREEN}},
    {kQAPixel_ARGB16, {0x04, 0xC1, 0xE0, 0x03}, {0xFF844221, 0x0000FF00}},
    {kQAPixel_RGB32, {0x10, 0x20, 0x30, 0x00, 0x40, 0x50, 0x60, 0x77}, {0xFF302010, 0xFF605040}},
    {kQAPixel_ARGB32, {0x10, 0x20, 0x30, 0x80, 0x40, 0x50, 0x60, 0x77}, {0x80302010, 0x77605040}},
    {kQAPixel_CL4, {0x2F}, {0xFF02FD04, 0xFF0FF01E}},
    {kQAPixel_CL8, {0x07, 0xFF}, {0xFF07F80E, 0xFFFF00FE}},
    {kQAPixel_RGB16_565, {0x04, 0x82, 0xE0, 0x07}, {0xFF844121, GREEN}},
    {kQAPixel_RGB24, {0x10, 0x20, 0x30, 0x40, 0x50, 0x60}, {0xFF302010, 0xFF605040}},
    {kQAPixel_RGB8_332, {0x89, 0x1C}, {0xFF924955, GREEN}},
    {kQAPixel_ARGB16_4444, {0x34, 0x12, 0xF0, 0xF0}, {0x11223344, GREEN}},
    {kQAPixel_ACL16_88, {0x07, 0x80, 0xFF, 0x33}, {0x8007F80E, 0x33FF00FE}},
    {kQAPixel_I8, {0x40, 0xC0}, {0xFF404040, 0xFFC0C0C0}},
    {kQAPixel_AI16_88, {0x40, 0x80, 0xC0, 0x33}, {0x80404040, 0x33C0C0C0}},
    {kQAPixel_YUVS, {81, 90, 145, 240}, {YUV_COLORS}},
    {kQAPixel_YUVU, {81, 90 + 128, 145, 240 - 128}, {YUV_COLORS}},
    {kQAPixel_YVYU422, {81, 240, 145, 90}, {YUV_COLORS}},
    {kQAPixel_UYVY422, {90, 81, 240, 145}, {YUV_COLORS}},
    {kQATIPixel_RGB4444, {0x34, 0x12, 0xF0, 0x00}, {0xFF223344, GREEN}},
    {kQATIPixel_ARGB4444, {0x34, 0x12, 0xF0, 0xF0}, {0x11223344, GREEN}},
    {kQATIPixel_YUV422, {81, 90, 145, 240}, {YUV_COLORS}},
    {kQATIPixel_ARGB8, {0x89, 0x1C}, {0xFF924955, GREEN}},
};

/* Entry i is (i, 255 - i, 2 i). NULL for a type without indices. */
static TQAColorTable *table_for(TQAImagePixelType type)
{
    uint32_t entries[256];
    for (uint32_t i = 0; i < 256; i++)
        entries[i] = i << 16 | (255 - i) << 8 | (2 * i & 0xFF);
    TQAColorTable *table = NULL;
    if (type == kQAPixel_CL4)
        expect_ok(QAColorTableNew(engine, kQAColorTable_CL4_RGB32, entries, 0, &table));
    else if (type == kQAPixel_CL8 || type == kQAPixel_ACL16_88)
        expect_ok(QAColorTableNew(engine, kQAColorTable_CL8_RGB32, entries, 0, &table));
    return table;
}

TEST_EACH(a_texture_and_a_bitmap_show_their_pixels, COUNT_OF(samples))
{
    TQAImagePixelType type = (TQAImagePixelType)samples[_i].type;
    const uint32_t *colors = samples[_i].colors;
    TQATexture *texture = make_texture(type, 2, 1, samples[_i].bytes, kQATexture_None);
    TQABitmap *bitmap = make_bitmap(type, 2, 1, samples[_i].bytes, kQABitmap_None);
    TQAColorTable *table = table_for(type);
    if (table) {
        expect_ok(QATextureBindColorTable(engine, texture, table));
        expect_ok(QABitmapBindColorTable(engine, bitmap, table));
        QAColorTableDelete(engine, table);
    }

    turn_blending_off();
    begin();
    draw_bitmap(10, 0, bitmap);
    draw_textured(whole_quad(0.75F, WHITE));
    finish();
    expect_quarters(colors[0], colors[1], colors[0], colors[1]);
    expect_pixel(10, 0, colors[0]);
    expect_pixel(11, 0, colors[1]);
}

static const struct {
    TQAImagePixelType type;
    size_t size;
    uint32_t word, used_bits;
} targets[] = {
    {kQAPixel_RGB16, 2, 0x7E08, 0x7FFF},     {kQAPixel_ARGB16, 2, 0xFE08, 0xFFFF},
    {kQAPixel_RGB32, 4, 0xFF8442, 0xFFFFFF}, {kQAPixel_ARGB32, 4, 0xCCFF8442, 0xFFFFFFFF},
    {kQAPixel_RGB16_565, 2, 0xFC28, 0xFFFF}, {kQAPixel_RGB24, 3, 0xFF8442, 0xFFFFFF},
    {kQAPixel_RGB8_332, 1, 0xF1, 0xFF},      {kQAPixel_ARGB16_4444, 2, 0xCF84, 0xFFFF},
};

TEST_EACH(a_context_writes_its_type_and_spares_the_padding, 2 * COUNT_OF(targets))
{
    static uint8_t rows[2][12];
    int row = _i / 2;
    size_t size = targets[row].size;
    memset(rows, 0xA5, sizeof rows);
    open_context(memory_device(rows, targets[row].type, 2, 2, sizeof rows[0]), rect_of(0, 0, 2, 2),
                 _i % 2 ? kQAContext_DoubleBuffer : kQAContext_None);
    turn_blending_off();
    gouraud_frame(whole_quad(0.5F, 0xCCFF8442));

    uint32_t word = 0;
    memcpy(&word, &rows[1][size], size);
    expect_equal(word & targets[row].used_bits, targets[row].word);
    for (size_t at = 2 * size; at < sizeof rows[0]; at++)
        expect_equal(rows[0][at], 0xA5);
}

TEST(the_gestalts_list_just_the_types_that_are_accepted)
{
    long in_contexts = 0;
    for (size_t i = 0; i < COUNT_OF(targets); i++)
        in_contexts |= 1L << targets[i].type;
    long in_bitmaps = (1L << 18) - 1;
    expect_equal(gestalt(kQAGestalt_DrawContextPixelTypesAllowed), in_contexts);
    expect_equal(gestalt(kQAGestalt_DrawContextPixelTypesPreferred), in_contexts);
    expect_equal(gestalt(kQAGestalt_BitmapPixelTypesAllowed), in_bitmaps);
    expect_equal(gestalt(kQAGestalt_TexturePixelTypesAllowed),
                 in_bitmaps & ~(1L << kQAPixel_Alpha1));

    for (TQAImagePixelType type = kQAPixel_Alpha1; type <= kQAPixel_UYVY422 + 1; type++) {
        TQADevice device = memory_device(screen, type, 2, 2, 8);
        expect_equal(QAEngineCheckDevice(engine, &device),
                     in_contexts >> type & 1 ? kQANoErr : kQANotSupported);
    }
    TQATexture *texture = NULL;
    TQAImage image = {8, 1, 8, screen};
    expect_refusal(QATextureNew(engine, 0, kQAPixel_Alpha1, &image, &texture), kQANotSupported,
                   "pixel type 0");
}

TEST_EACH(a_preferred_type_reaches_the_gpu_at_its_own_size, 2)
{
    const int bits[] = {1, 16, 16, 32, 32, 4, 8, 16, 24, 8, 16, 16, 8, 16, 16, 16, 16, 16};
    long preferred =
        gestalt(_i ? kQAGestalt_BitmapPixelTypesPreferred : kQAGestalt_TexturePixelTypesPreferred);
    for (TQAImagePixelType type = kQAPixel_RGB16; type <= kQAPixel_UYVY422; type++) {
        make_texture(type, 8, 8, screen, kQATexture_None);
        texture_frame();
        bool unwidened =
            tp_counter_last_frame(TP_COUNTER_TEXTURE_BYTES) == 8U * (unsigned)bits[type];
        expect_equal(preferred >> type & 1, unwidened);
    }
}
