/* The memory that a surface lies over. */
#pragma once

#include "core/pixels/format.h"

enum { SURFACE_MAX_SIZE = 8192 };

struct surface_desc {
    int width, height;
    pixel_format format; /* Direct colour, FORMAT_INDEX8, YUV or depth. */
    void *memory;        /* The program's first row, or NULL for zeroed memory of core's own. */
    ptrdiff_t pitch;     /* Bytes from one row to the next; may be negative. */
    bool antialiased;    /* Multisampled even without the setting. Colour and depth must agree. */
};
