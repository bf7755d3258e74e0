/* Textures, bitmaps and colour tables, whose words are in each machine's own order. */
#include "tests/front_rave/mac/guest/tour.h"

static union {
    uint8_t bytes[128];
    uint16_t halves[64];
    uint32_t words[32];
} texels;

/* The same words on both machines. Types that are named by their bytes have words of one byte. */
static void fill_texels(int word_size)
{
    static const uint32_t one = 1;
    int is_little_endian = *(const uint8_t *)&one;
    for (int at = 0; at < 120; at++) {
        int place = is_little_endian ? at % word_size : word_size - 1 - at % word_size;
        texels.bytes[at] = (uint8_t)((at / word_size + 3) * 0x9E3779B9U >> 8 * place);
    }
}

static TQAColorTable *new_table(TQAColorTableType type)
{
    uint32_t colors[256];
    for (uint32_t i = 0; i < 256; i++)
        colors[i] = i * 0x0B1F35 & WHITE;
    TQAColorTable *table = NULL;
    SUCCEED(QAColorTableNew(tour_own_engine, type, colors, 0, &table));
    return table;
}

static void draw_pixel_type(TQAImagePixelType type, int word_size)
{
    fill_texels(word_size);
    const TQAImage image = {4, 4, 24, &texels};
    TQATexture *texture = NULL;
    TQABitmap *bitmap = NULL;
    SUCCEED(QABitmapNew(tour_own_engine, 0, type, &image, &bitmap));
    if (type != kQAPixel_Alpha1)
        SUCCEED(QATextureNew(tour_own_engine, 0, type, &image, &texture));
    TQAColorTable *table = NULL;
    if (type == kQAPixel_CL4 || type == kQAPixel_CL8 || type == kQAPixel_ACL16_88) {
        table = new_table(type == kQAPixel_CL4 ? kQAColorTable_CL4_RGB32 : kQAColorTable_CL8_RGB32);
        SUCCEED(QATextureBindColorTable(tour_own_engine, texture, table));
        SUCCEED(QABitmapBindColorTable(tour_own_engine, bitmap, table));
    }
    SUCCEED(QABitmapDetach(tour_own_engine, bitmap));

    QARenderStart(canvas, NULL, NULL);
    const TQAVGouraud corner = gouraud(6, 6, GREEN);
    if (texture) {
        SUCCEED(QATextureDetach(tour_own_engine, texture));
        draw_texture(texture);
        QATextureDelete(tour_own_engine, texture);
    }
    QADrawBitmap(canvas, &corner, bitmap);
    say("pixel type", type);
    canvas_end("image");
    QABitmapDelete(tour_own_engine, bitmap);
    if (table)
        QAColorTableDelete(tour_own_engine, table);
}

static void draw_mipmaps(void)
{
    static uint16_t levels[7][64 * 64];
    TQAImage images[7];
    for (int level = 0; level < 7; level++) {
        for (int i = 0; i < 64 * 64 >> 2 * level; i++)
            levels[level][i] = level == 2 ? 0x03E0 : 0x7C00;
        images[level] = (TQAImage){64 >> level, 64 >> level, 128 >> level, levels[level]};
    }
    TQATexture *texture = NULL;
    SUCCEED(QATextureNew(tour_own_engine, kQATexture_Mipmap, kQAPixel_RGB16, images, &texture));
    QASetInt(canvas, kQATag_TextureFilter, kQATextureFilter_Mid);
    QARenderStart(canvas, NULL, NULL);
    draw_texture(texture);
    canvas_end("mipmap");
    EXPECT(canvas_at(8, 8), GREEN);
    QASetInt(canvas, kQATag_TextureFilter, kQATextureFilter_Fast);
    QATextureDelete(tour_own_engine, texture);
}

static void paint_first_texel(const TQAPixelBuffer *buffer)
{
    EXPECT(buffer->pixelType, kQAPixel_RGB16);
    EXPECT(buffer->width << 8 | buffer->height, 0x0201);
    uint16_t *row = buffer->baseAddr;
    EXPECT(row[1], 0x001F);
    row[0] = 0x03E0;
}

static void change_images(void)
{
    uint16_t red_blue[] = {0x7C00, 0x001F};
    const TQAImage image = {2, 1, 4, red_blue};
    const TQAVGouraud corner = gouraud(0, 0, WHITE);
    TQATexture *texture = NULL;
    TQABitmap *bitmap = NULL;
    TQAPixelBuffer buffer;
    SUCCEED(QATextureNew(tour_own_engine, kQATexture_NoCompression, 1, &image, &texture));
    SUCCEED(QABitmapNew(tour_own_engine, kQABitmap_NoCompression, 1, &image, &bitmap));
    SUCCEED(QAAccessTexture(tour_own_engine, texture, 0, 0, &buffer));
    paint_first_texel(&buffer);
    SUCCEED(QAAccessTextureEnd(tour_own_engine, texture, &(TQARect){0, 1, 0, 1}));
    SUCCEED(QAAccessBitmap(tour_own_engine, bitmap, 0, &buffer));
    paint_first_texel(&buffer);
    SUCCEED(QAAccessBitmapEnd(tour_own_engine, bitmap, NULL));

    QARenderStart(canvas, NULL, NULL);
    draw_texture(texture);
    QADrawBitmap(canvas, &corner, bitmap);
    canvas_end("accessed");
    EXPECT(canvas_at(0, 0) == GREEN && canvas_at(1, 0) == BLUE, 1);
    EXPECT(canvas_at(4, 8) == GREEN && canvas_at(12, 8) == BLUE, 1);
    QABitmapDelete(tour_own_engine, bitmap);
    QATextureDelete(tour_own_engine, texture);
}

static void use_ati_textures(void)
{
    static const TQAVQCodeBook book = {.blocks[255] = {0xF800, 0x07E0, 0x001F, 0xFFFF}};
    const RaveExtFuncs *ati = QAGetPtr(canvas, (TQATagPtr)kATIRaveExtFuncs);
    uint8_t first = 0, last = 255;
    TQATexture *texture = NULL;
    SUCCEED(QATextureNew(tour_own_engine, 0, kQAPixel_CL8, &(TQAImage){1, 1, 1, &first}, &texture));
    SUCCEED(ati->textureUpdate(0, kQAPixel_CL8, &(TQAImage){1, 1, 1, &last}, texture));
    SUCCEED(ati->bindCodeBook(texture, &book));
    QARenderStart(canvas, NULL, NULL);
    draw_texture(texture);
    canvas_end("code book");
    EXPECT(canvas_at(4, 4), RED);
    EXPECT(canvas_at(4, 12), BLUE);
    QATextureDelete(tour_own_engine, texture);
}

void tour_images(void)
{
    static const uint8_t word_sizes[] = {1, 2, 2, 4, 4, 1, 1, 2, 3, 1, 2, 2, 1, 2, 1, 1, 1, 1};
    canvas_open(kQAPixel_RGB32, kQAContext_NoZBuffer);
    for (size_t type = 0; type < sizeof word_sizes; type++)
        draw_pixel_type(type, word_sizes[type]);
    draw_pixel_type((TQAImagePixelType)kQATIPixel_ARGB4444, 2);
    draw_mipmaps();
    change_images();
    use_ati_textures();
    canvas_close();
}
