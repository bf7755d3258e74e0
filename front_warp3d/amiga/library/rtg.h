/* Bitmaps and screen modes of a graphics board, through Picasso96 or else CyberGraphX. */
#pragma once

#include "front_warp3d/amiga/library/library.h"

struct rtg_lock {
    struct BitMap *bitmap; /* NULL while nothing is locked. */
    ULONG handle;
    W3D_Bitmap pixels; /* Zeros after a failure. */
};

/* False for anything but a chunky bitmap, a wild pointer included. */
bool rtg_lock(struct rtg_lock *lock, struct BitMap *bitmap);

/* Does nothing unless a bitmap is locked. */
void rtg_unlock(struct rtg_lock *lock);

/* False for a mode that cannot be drawn on. */
bool rtg_describe_mode(ULONG id, struct amiga_mode *mode);
