/* Maps in the Rage Pro's tiled order. */
#include "tests/front_cif/rig.h"

FIXTURE(rig_open, rig_close)

enum { WIDEST = 128 };

static _Alignas(8) uint32_t canvas[WIDEST][WIDEST];

/* Where a program puts a texel of a map whose sides are 8 or more. */
static size_t tiled_offset(unsigned s, unsigned t, unsigned width, unsigned height, size_t size)
{
    /* The index bit of each of the lowest three bits of s and of t. */
    static const unsigned places[][2][3] = {
        [1] = {{0, 1, 3}, {2, 4, 5}}, [2] = {{0, 1, 4}, {2, 3, 5}}, [4] = {{0, 2, 4}, {1, 3, 5}}};
    unsigned side = width < height ? width : height;
    size_t index = (size_t)(s / side + t / side) * side * side;
    for (unsigned bit = 0; 1U << bit < side; bit++) {
        index |= (s >> bit & 1) << (bit < 3 ? places[size][0][bit] : 2 * bit);
        index |= (t >> bit & 1) << (bit < 3 ? places[size][1][bit] : 2 * bit + 1);
    }
    size_t offset = index * size;
    bool swaps = width >= (size == 1 ? 128U : 64U) && height >= (size == 4 ? 32U : 64U);
    return swaps && (offset & 0x1000) ? offset ^ 0x800 : offset;
}

static void paint_map(C3D_TMAP map, float width, float height)
{
    C3D_HTX texture = use_map(map);
    paint((struct patch){0, 0, width, height, .color = WHITE});
    expect_ok(ATI3DCIF_TextureUnreg(texture));
}

/* A block is the side of the texels that one stored unit stands for. */
static void expect_tiled_to_match(C3D_TMAP map, unsigned width, unsigned height, size_t size,
                                  unsigned block)
{
    static uint8_t rows[WIDEST * WIDEST * 4];
    static uint8_t tiled[sizeof rows];
    static uint32_t expected[WIDEST][WIDEST];
    unsigned across = width / block;
    unsigned down = height / block;
    for (uint32_t i = 0; i < across * down * size; i++) {
        uint32_t texel = i / size;
        rows[i] = (i + 3) * (i + 11) * 2654435761U >> 24;
        tiled[tiled_offset(texel % across, texel / across, across, down, size) + i % size] =
            rows[i];
    }
    map.u32MaxMapXSizeLg2 = __builtin_ctz(width);
    map.u32MaxMapYSizeLg2 = __builtin_ctz(height);
    map.apvLevels[0] = rows;
    map.eTexTiling = width > height ? C3D_ETEXTILE_OFF : C3D_ETEXTILE_DEFAULT;
    memset(canvas, 0, sizeof canvas);
    paint_map(map, width, height);
    memcpy(expected, canvas, sizeof expected);

    map.apvLevels[0] = tiled;
    map.eTexTiling = C3D_ETEXTILE_ON;
    memset(canvas, 0, sizeof canvas);
    paint_map(map, width, height);
    expect(memcmp(expected, canvas, sizeof expected) == 0);
    expect(canvas[0][0] != canvas[height - 1][width - 1]);
}

TEST(a_tiled_map_draws_as_its_rows_do)
{
    static const unsigned sizes[][2] = {{16, 16},  {64, 16}, {16, 64},  {64, 32},
                                        {32, 128}, {64, 64}, {128, 64}, {64, 128}};
    uint16_t book[1024];
    for (unsigned i = 0; i < COUNT_OF(book); i++)
        book[i] = i * 40503;
    C3D_TMAP vq = map_of(C3D_ETF_VQ, 1, 1, NULL);
    vq.htxpalTexPalette = create_palette(C3D_ECI_TMAP_VQ, book);
    set_pointer(C3D_ERS_SURF_DRAW_PTR, canvas);
    set(C3D_ERS_SURF_DRAW_PITCH, WIDEST);
    set_rect(C3D_ERS_SURF_VPORT, 0, 0, WIDEST - 1, WIDEST - 1);

    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        unsigned width = sizes[i][0];
        unsigned height = sizes[i][1];
        expect_tiled_to_match(map_of(C3D_ETF_RGB332, 1, 1, NULL), width, height, 1, 1);
        expect_tiled_to_match(map_of(C3D_ETF_RGB565, 1, 1, NULL), width, height, 2, 1);
        expect_tiled_to_match(map_of(C3D_ETF_RGB8888, 1, 1, NULL), width, height, 4, 1);
    }
    expect_tiled_to_match(vq, 64, 32, 1, 2);
    expect_tiled_to_match(map_of(C3D_ETF_YUV422, 1, 1, NULL), 32, 16, 2, 1);
}

TEST(small_tiled_levels_are_live_and_stay_inside_their_memory)
{
    C3D_TMAP map = map_of(C3D_ETF_Y8, 16, 4, NULL);
    map.bMipMap = TRUE;
    map.eTexTiling = C3D_ETEXTILE_ON;
    const size_t sizes[] = {64, 16, 4, 2, 1};
    for (size_t i = 0; i < COUNT_OF(sizes); i++)
        map.apvLevels[i] = calloc(1, sizes[i]);
    memset(map.apvLevels[0], 0xFF, sizes[0]);
    use_map(map);
    paint((struct patch){0, 0, 8, 2, .color = WHITE});
    expect_area(0, 0, 8, 2, BLACK);

    /* Level 1 is four squares of 2x2, and this is the bottom left of the second. */
    ((uint8_t *)map.apvLevels[1])[4 + 2] = 0xFF;
    paint((struct patch){0, 0, 8, 2, .color = WHITE});
    expect_area(2, 1, 3, 2, WHITE);
    for (size_t i = 0; i < COUNT_OF(sizes); i++)
        free(map.apvLevels[i]);
}
