/* PNG files, for tests of screenshots and texture packs. Pixels are 0xAARRGGBB. */
#pragma once

#include <stdint.h>

struct picture {
    int width, height;
    uint32_t *pixels; /* The caller frees them. */
};

/* Either fails the test if the file cannot be read or written. */
struct picture picture_load(const char *path);
void picture_save(const char *path, struct picture picture);

static inline uint32_t picture_at(struct picture picture, int x, int y)
{
    return picture.pixels[y * picture.width + x];
}
