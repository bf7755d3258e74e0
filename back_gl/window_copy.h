/* For a context that cannot draw into a window: an image stands in for the window's back buffer,
 * and its pixels are read back for the window system. */
#pragma once

#include "back_gl/gl.h"

struct window_layout {
    GLenum format, type;
    int bytes; /* Of a pixel. */
};

struct window_pixels {
    const uint8_t *rows; /* From the top. They last until the next call. */
    size_t pitch;        /* A multiple of 4. */
    int width, height;
};

/* Makes framebuffer 0 mean that image. False if there is no room for it. */
bool window_copy_enter(int width, int height);

/* What has been drawn since. False if memory is short. */
bool window_copy_read(struct window_layout layout, struct window_pixels *pixels);

void window_copy_close(void);
