/* PNG files that are small on the disk and large once decoded, and the names that a pack gives
 * them. It needs only zlib, so that Windows programs can use it too. Colours are 0xAARRGGBB. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The documented hash of a texture. */
unsigned long long pack_hash(int width, int height, const uint32_t *texels);

/* A square whose left half has one colour, and whose right half another. `side` is a multiple of
 * 16. False if the file cannot be written. */
bool tiny_png_write(const char *path, int side, uint32_t left, uint32_t right);

/* One that claims a single pixel, and whose data inflates to `bytes`. */
bool tiny_png_write_bomb(const char *path, size_t bytes);
