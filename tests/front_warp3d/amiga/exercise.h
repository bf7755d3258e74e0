/* One program that calls every drawing and state vector, compiled for the 68k and for the host. The
 * two must note the same results and draw the same pixels. */
#pragma once

#include <Warp3D/Warp3D.h>

enum { EXERCISE_WIDTH = 640, EXERCISE_HEIGHT = 480, EXERCISE_TILE = 64, EXERCISE_TILES = 25 };
enum { EXERCISE_TILES_ACROSS = 8, EXERCISE_MARGIN = 32 };
#define EXERCISE_BACKGROUND 0xFF203060U

struct stage {
    struct BitMap *buffers[2];
    void (*show)(int buffer);
    /* Called with the bitmap locked, after the buffer's last frame. */
    void (*keep)(int buffer, const void *pixels, ULONG size);
};

struct transcript {
    ULONG count;
    struct note {
        ULONG line;
        ULONG value;
        ULONG must_be_zero;
    } notes[1024];
};

/* Draws a frame into buffer 1 and another into buffer 0, which it leaves on show. */
void exercise(const struct stage *stage, struct transcript *notes);
