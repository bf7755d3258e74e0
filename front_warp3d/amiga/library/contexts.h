/* A context as the library keeps it. One task at a time uses it, so it needs no lock. */
#pragma once

#include "front_warp3d/amiga/library/answers.h"
#include "front_warp3d/amiga/library/rtg.h"

struct context {
    W3D_Context public;
    UBYTE buffer[AMIGA_BUFFER_SIZE];
    struct context *next;
    struct BitMap *bitmap; /* NULL for a W3D_Bitmap, which needs no lock. */
    struct rtg_lock lock;
    bool is_linked; /* An older plug-in knows no link, so that nothing is ever remembered. */
    /* The last draw that was found among the answers. Any call to the host sets `kind` to 0. */
    struct last_draw {
        ULONG kind, state, result;
        const W3D_Texture *texture;
    } last_draw;
    struct answers answers;
    struct amiga_link link;
};

/* NULL for a wild pointer, which the host is left to refuse and log. */
struct context *find_context(const void *address);
