/* DirectDraw's fills and copies, on memory. Portable, so that they can be fuzzed anywhere. */
#pragma once

#include "core/base/rect.h"

struct blit_image {
    uint8_t *origin; /* Of pixel (0, 0), which need not be within the bounds. */
    ptrdiff_t pitch; /* Positive. */
    struct rect bounds;
    int pixel_bytes; /* 1 to 4. */
};

/* A pixel matches when it equals `value` under the mask. A mask of 0 is no key. */
struct blit_key {
    uint32_t value, mask;
};

struct blit {
    struct blit_image target, source;
    struct rect to, from; /* Of different sizes to stretch. */
    struct rect clip;     /* Limits what is written, without changing how the source maps. */
    bool mirror_x, mirror_y;
    struct blit_key source_key; /* Matching source pixels are left out. */
    struct blit_key target_key; /* Only matching target pixels are replaced. */
};

static inline uint8_t *blit_address(const struct blit_image *image, int x, int y)
{
    return image->origin + y * image->pitch + (ptrdiff_t)x * image->pixel_bytes;
}

/* What lies outside the image is left out. */
void blit_fill(const struct blit_image *image, struct rect area, uint32_t pixel);

/* The part of the target that a copy covers. Empty if `from` leaves the source, or if the two
 * images' pixels differ in size. */
struct rect blit_area(const struct blit *blit);

/* The bytes of scratch memory that a copy needs: none, unless source and target overlap. */
size_t blit_scratch_size(const struct blit *blit);

/* `marks`, unless NULL, gets a byte for each pixel of blit_area(): 1 if it was written, else 0. */
void blit_copy(const struct blit *blit, uint8_t *scratch, uint8_t *marks);
