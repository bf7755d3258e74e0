/* Each texel format, its chroma key and its alpha. */
#include <triptych/radeon.h>

#include "tests/front_cif/rig.h"

FIXTURE(rig_open, rig_close)

/* Fields are alpha, red, green and blue, from the top bit down. */
static const struct direct_format {
    C3D_ETEXFMT format;
    size_t size;
    int bits[4];
} direct_formats[] = {
    {C3D_ETF_RGB1555, 2, {1, 5, 5, 5}}, {C3D_ETF_RGB565, 2, {0, 5, 6, 5}},
    {C3D_ETF_RGB8888, 4, {8, 8, 8, 8}}, {C3D_ETF_RGB332, 1, {0, 3, 3, 2}},
    {C3D_ETF_RGB4444, 2, {4, 4, 4, 4}},
};

enum { WIDTH = 16, HEIGHT = 8, COUNT = WIDTH * HEIGHT };

static uint8_t noise[COUNT * 4];

static void make_noise(void)
{
    for (uint32_t i = 0; i < sizeof noise; i++)
        noise[i] = (i + 1) * (i + 7) * 2654435761U >> 24;
}

static uint32_t texel_at(const struct direct_format *format, int index)
{
    uint32_t word = 0;
    memcpy(&word, noise + index * format->size, format->size);
    return word;
}

static uint32_t decoded(const struct direct_format *format, int index)
{
    uint32_t word = texel_at(format, index);
    double values[4];
    for (int i = 3; i >= 0; i--) {
        uint32_t most = (1U << format->bits[i]) - 1;
        values[i] = most ? (double)(word & most) / most : 1;
        word >>= format->bits[i];
    }
    return argb_of(values[1], values[2], values[3], values[0]);
}

static void paint_texel_for_pixel(void)
{
    clear_pixels(BACKGROUND);
    paint((struct patch){0, 0, WIDTH, HEIGHT, .color = 0});
}

static uint32_t drawn(int index)
{
    return pixels[index / WIDTH][index % WIDTH];
}

TEST(direct_texels_widen_to_their_colours_and_their_alpha_blends)
{
    make_noise();
    for (size_t f = 0; f < COUNT_OF(direct_formats); f++) {
        const struct direct_format *format = &direct_formats[f];
        use_map(map_of(format->format, WIDTH, HEIGHT, noise));
        set_blend(C3D_EASRC_ONE, C3D_EADST_ZERO);
        set(C3D_ERS_TMAP_TEXOP, C3D_ETEXOP_NONE);
        paint_texel_for_pixel();
        for (int i = 0; i < COUNT; i++)
            assert_rgb(drawn(i), decoded(format, i), 0);

        set_blend(C3D_EASRC_SRCALPHA, C3D_EADST_INVSRCALPHA);
        set(C3D_ERS_TMAP_TEXOP, C3D_ETEXOP_ALPHA);
        paint_texel_for_pixel();
        for (int i = 0; i < COUNT; i++) {
            uint32_t texel = decoded(format, i);
            assert_rgb(drawn(i), mixed(BACKGROUND, texel, channel(texel, 3)), 2);
        }
    }
}

TEST(the_alpha_mask_is_the_lowest_bit_of_alpha)
{
    make_noise();
    set(C3D_ERS_TMAP_TEXOP, C3D_ETEXOP_ALPHA_MASK);
    for (size_t f = 0; f < COUNT_OF(direct_formats); f++) {
        const struct direct_format *format = &direct_formats[f];
        int color_bits = format->bits[1] + format->bits[2] + format->bits[3];
        use_map(map_of(format->format, WIDTH, HEIGHT, noise));
        paint_texel_for_pixel();
        for (int i = 0; i < COUNT; i++) {
            bool shows = !format->bits[0] || (texel_at(format, i) >> color_bits & 1);
            assert_rgb(drawn(i), shows ? decoded(format, i) : BACKGROUND, 0);
        }
    }
}

TEST(the_key_is_compared_in_the_bits_that_the_format_has)
{
    make_noise();
    set(C3D_ERS_TMAP_TEXOP, C3D_ETEXOP_CHROMAKEY);
    for (size_t f = 0; f < COUNT_OF(direct_formats); f++) {
        const struct direct_format *format = &direct_formats[f];
        uint32_t key = decoded(format, 5);
        uint32_t ignored = 0xFF000000;
        for (int i = 1; i < 4; i++)
            ignored |= 0xFFU >> format->bits[i] << (24 - 8 * i);

        /* The next texel differs from the key by the least that it can. */
        memcpy(noise + 6 * format->size, noise + 5 * format->size, format->size);
        noise[6 * format->size] ^= 1;
        C3D_TMAP map = map_of(format->format, WIDTH, HEIGHT, noise);
        map.clrTexChromaKey = cif_color(key ^ ignored);
        use_map(map);
        paint_texel_for_pixel();
        for (int i = 0; i < COUNT; i++) {
            bool matches = ((decoded(format, i) ^ key) & 0xFFFFFF) == 0;
            assert_rgb(drawn(i), matches ? BACKGROUND : decoded(format, i), 0);
        }
    }
}

TEST(y8_is_grey_and_keyed_by_red)
{
    make_noise();
    C3D_TMAP map = map_of(C3D_ETF_Y8, WIDTH, HEIGHT, noise);
    map.clrTexChromaKey.r = noise[5];
    use_map(map);
    for (C3D_ETEXOP op = C3D_ETEXOP_NONE; op <= C3D_ETEXOP_CHROMAKEY; op++) {
        set(C3D_ERS_TMAP_TEXOP, op);
        paint_texel_for_pixel();
        for (int i = 0; i < COUNT; i++)
            assert_rgb(drawn(i), op && noise[i] == noise[5] ? BACKGROUND : noise[i] * 0x010101U, 0);
    }
}

TEST(yuv_pairs_share_their_chroma)
{
    make_noise();
    use_map(map_of(C3D_ETF_YUV422, WIDTH, HEIGHT, noise));
    paint_texel_for_pixel();
    for (int i = 0; i < COUNT; i++) {
        const uint8_t *pair = &noise[i / 2 * 4];
        double y = (noise[2 * i] - 16) / 219.0;
        double b = y + (pair[1] - 128) / 112.0 * 0.886;
        double r = y + (pair[3] - 128) / 112.0 * 0.701;
        assert_rgb(drawn(i), argb_of(r, (y - 0.299 * r - 0.114 * b) / 0.587, b, 1), 2);
    }
}

static uint32_t palette_color(unsigned index)
{
    return (index + 1) * 2654435761U >> 8;
}

TEST(indices_show_their_entries_and_are_keyed_by_colour)
{
    static const struct {
        C3D_ETEXFMT format;
        C3D_ECI_TMAP_TYPE kind;
        unsigned shift, mask;
    } kinds[] = {
        {C3D_ETF_CI4, C3D_ECI_TMAP_4BIT_HI, 4, 15},
        {C3D_ETF_CI4, C3D_ECI_TMAP_4BIT_LOW, 0, 15},
        {C3D_ETF_CI8, C3D_ECI_TMAP_8BIT, 0, 255},
    };
    make_noise();
    for (size_t k = 0; k < COUNT_OF(kinds); k++) {
        C3D_PALETTENTRY *entries = calloc(kinds[k].mask + 1, sizeof *entries);
        for (unsigned i = 0; i <= kinds[k].mask; i++)
            entries[i] = entry(palette_color(i));
        uint32_t key = palette_color(noise[5] >> kinds[k].shift & kinds[k].mask);
        C3D_TMAP map = map_of(kinds[k].format, WIDTH, HEIGHT, noise);
        map.htxpalTexPalette = create_palette(kinds[k].kind, entries);
        map.clrTexChromaKey = cif_color(key);
        free(entries);

        use_map(map);
        for (C3D_ETEXOP op = C3D_ETEXOP_NONE; op <= C3D_ETEXOP_CHROMAKEY; op++) {
            set(C3D_ERS_TMAP_TEXOP, op);
            paint_texel_for_pixel();
            for (int i = 0; i < COUNT; i++) {
                uint32_t color = palette_color(noise[i] >> kinds[k].shift & kinds[k].mask);
                assert_rgb(drawn(i), op && color == key ? BACKGROUND : color, 0);
            }
        }
    }
}

TEST(a_vq_code_is_a_block_of_four_texels_up_to_the_last_entry)
{
    uint16_t book[256][4];
    for (unsigned i = 0; i < 1024; i++)
        book[i / 4][i % 4] = palette_color(i);
    make_noise();
    noise[3] = 255;
    C3D_TMAP map = map_of(C3D_ETF_VQ, WIDTH, HEIGHT, noise);
    map.htxpalTexPalette = create_palette(C3D_ECI_TMAP_VQ, book);
    map.clrTexChromaKey = cif_color(from_565(book[255][2]) ^ 0x070307);
    use_map(map);
    for (C3D_ETEXOP op = C3D_ETEXOP_NONE; op <= C3D_ETEXOP_CHROMAKEY; op++) {
        set(C3D_ERS_TMAP_TEXOP, op);
        paint_texel_for_pixel();
        for (int i = 0; i < COUNT; i++) {
            int x = i % WIDTH;
            int y = i / WIDTH;
            uint16_t texel = book[noise[y / 2 * (WIDTH / 2) + x / 2]][y % 2 * 2 + x % 2];
            assert_rgb(drawn(i), op && texel == book[255][2] ? BACKGROUND : from_565(texel), 0);
        }
    }
}

TEST(ati1n_is_red_and_ati2n_is_green_then_red)
{
    /* Two ends, then three bits a texel: the first texel takes the second end. */
    uint8_t blocks[] = {200, 60, 1, 0, 0, 0, 0, 0, 90, 10, 1, 0, 0, 0, 0, 0};
    use_map(map_of(TP_FOURCC_ATI1N, 4, 4, blocks));
    paint(SQUARE(4, WHITE));
    expect_pixel(0, 0, 60 << 16);
    expect_pixel(1, 0, 200 << 16);
    use_map(map_of(TP_FOURCC_ATI2N, 4, 4, blocks));
    paint(SQUARE(4, WHITE));
    expect_pixel(0, 0, 10 << 16 | 60 << 8);
    expect_pixel(3, 3, 90 << 16 | 200 << 8);
}
