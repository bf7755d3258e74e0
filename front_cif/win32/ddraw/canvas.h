/* GDI draws only into memory of its own. A canvas is a device context over a copy of some of a
 * surface's pixels, and what is drawn there is found by comparison. */
#pragma once

#include <windows.h>

#include "front_cif/win32/ddraw/memory.h"

struct dd_surface;

struct dd_canvas {
    HDC dc; /* NULL while it is closed. */
    HBITMAP bitmap;
    pixel_format format;
    struct rect area;
    struct blit_image pixels, shadow; /* In the surface's coordinates. */
    void *allocation;
};

/* False if Windows gives no bitmap. */
bool dd_canvas_open(struct dd_canvas *canvas, pixel_format format, struct rect area);
void dd_canvas_close(struct dd_canvas *canvas);

/* Takes the surface's pixels and palette. This and the next ignore one of another format. */
void dd_canvas_fill(struct dd_canvas *canvas, const struct dd_surface *surface);

/* Writes the pixels that have changed since either call. False if there were none. */
bool dd_canvas_merge(struct dd_canvas *canvas, struct dd_memory *memory);
