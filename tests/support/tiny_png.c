#include "tests/support/tiny_png.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static unsigned long long hash_word(unsigned long long hash, uint32_t word)
{
    for (int i = 0; i < 4; i++)
        hash = (hash ^ (word >> (8 * i) & 0xFF)) * 1099511628211U;
    return hash;
}

unsigned long long pack_hash(int width, int height, const uint32_t *texels)
{
    unsigned long long hash = hash_word(hash_word(14695981039346656037U, width), height);
    for (const uint32_t *at = texels; at < texels + width * height; at++)
        hash = hash_word(hash, (*at & 0xFF00FF00) | (*at >> 16 & 0xFF) | (*at & 0xFF) << 16);
    return hash;
}

static void put_word(FILE *file, uint32_t word)
{
    word = __builtin_bswap32(word);
    fwrite(&word, sizeof word, 1, file);
}

static void put_chunk(FILE *file, const char *kind, const void *body, size_t size)
{
    put_word(file, (uint32_t)size);
    fwrite(kind, 1, 4, file);
    fwrite(body, 1, size, file);
    put_word(file, (uint32_t)crc32(crc32(0, (const Bytef *)kind, 4), body, (uInt)size));
}

/* With a palette of two colours, and a bit for each pixel. */
static bool write_png(const char *path, uint32_t side, uint32_t first, uint32_t second,
                      const uint8_t *rows, size_t size)
{
    uLongf packed_size = compressBound((uLong)size);
    uint8_t *packed = malloc(packed_size);
    FILE *file = packed && compress2(packed, &packed_size, rows, (uLong)size, 1) == Z_OK
                     ? fopen(path, "wb")
                     : NULL;
    if (file) {
        const uint8_t header[13] = {0, 0,         side >> 8,   side & 0xFF, 0,
                                    0, side >> 8, side & 0xFF, 1,           3};
        const uint8_t palette[] = {first >> 16,  first >> 8,  first,
                                   second >> 16, second >> 8, second};
        fputs("\x89PNG\r\n\x1A\n", file);
        put_chunk(file, "IHDR", header, sizeof header);
        put_chunk(file, "PLTE", palette, sizeof palette);
        put_chunk(file, "tRNS", (const uint8_t[]){first >> 24, second >> 24}, 2);
        put_chunk(file, "IDAT", packed, packed_size);
        put_chunk(file, "IEND", "", 0);
    }
    free(packed);
    return file && fclose(file) == 0;
}

bool tiny_png_write(const char *path, int side, uint32_t left, uint32_t right)
{
    size_t half = (size_t)side / 16;
    size_t pitch = 1 + 2 * half;
    uint8_t *rows = calloc((size_t)side, pitch);
    for (size_t y = 0; rows && y < (size_t)side; y++)
        memset(rows + y * pitch + 1 + half, 0xFF, half);
    bool written = rows && write_png(path, side, left, right, rows, pitch * (size_t)side);
    free(rows);
    return written;
}

bool tiny_png_write_bomb(const char *path, size_t bytes)
{
    uint8_t *zeros = calloc(bytes, 1);
    bool written = zeros && write_png(path, 1, UINT32_MAX, UINT32_MAX, zeros, bytes);
    free(zeros);
    return written;
}
