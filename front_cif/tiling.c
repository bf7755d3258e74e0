/* A map is cut into squares of its shorter side, stored one after another. Inside a square, the
 * bits of a texel's index come in turn from its column, s, and its row, t. */
#include "front_cif/tiling.h"

enum { LONGEST_SIDE = 1024, BANK_BIT = 11 };

static const struct layout {
    const char *bits;            /* The lowest first. */
    int swap_width, swap_height; /* From this size, every second 4 KiB has its halves swapped. */
} layouts[] = {
    [1] = {"sststtststststststst", 128, 64},
    [2] = {"ssttstststststststst", 64, 64},
    [4] = {"stststststststststst", 64, 32},
};

/* What a column or a row adds to a texel's index. */
static uint32_t index_part(const char *bits, char axis, int position, int side)
{
    uint32_t part = (uint32_t)(position / side * side * side);
    int next_bit[2] = {1, 1};
    for (uint32_t index_bit = 1; *bits; bits++) {
        int *bit = &next_bit[*bits == 't'];
        if (*bit >= side)
            continue;
        if (*bits == axis && (position & *bit))
            part |= index_bit;
        *bit <<= 1;
        index_bit <<= 1;
    }
    return part;
}

void cif_untile(const uint8_t *tiled, uint8_t *rows, int width, int height, size_t texel_bytes)
{
    const struct layout *layout = &layouts[texel_bytes];
    int side = min_int(width, height);
    size_t swap = width >= layout->swap_width && height >= layout->swap_height ? 1 << BANK_BIT : 0;

    uint32_t columns[LONGEST_SIDE];
    for (int s = 0; s < width; s++)
        columns[s] = index_part(layout->bits, 's', s, side);
    for (int t = 0; t < height; t++) {
        uint32_t row = index_part(layout->bits, 't', t, side);
        for (int s = 0; s < width; s++) {
            size_t offset = (columns[s] + row) * texel_bytes;
            offset ^= offset >> 1 & swap;
            for (size_t i = 0; i < texel_bytes; i++)
                *rows++ = tiled[offset + i];
        }
    }
}
