/* What Warp3D.library and the host's bridge say to each other. The 68k, its assembler and the host
 * all compile this file.
 *
 * A call carries the vector's own registers and an operation in d6. uaenative.library keeps d0 and
 * a0 for itself, so those two travel in d5 and a5. */
#pragma once

/* Raise it with any change after which a released library would no longer work; a new operation at
 * the end is none. A test builds a library with another. */
#ifndef AMIGA_PROTOCOL
#define AMIGA_PROTOCOL 1
#endif

#define OPERATION_AT(offset) (-(offset) / 6)

#ifndef __ASSEMBLER__

#include <stdint.h>

/* Each gives a W3D_ result unless it says otherwise. */
enum amiga_operation {
    /* d1 is AMIGA_PROTOCOL. Forgets everything; nothing else works before it. This one operation
     * never changes, so that any two releases can tell that they differ. */
    OP_RESET = 0,

/* The vectors, some with more registers than a program passes:
 *   CreateContext, AllocTexObj   a3 is the memory for the new object, or 0 if there was none
 *   CreateContext, SetDrawRegion a4 is a W3D_Bitmap that describes the program's struct BitMap
 *   RequestMode, BestModeID      a3 is an array of struct amiga_mode and d3 its length */
#define VECTOR(offset, name, ...) OP_##name = OPERATION_AT(offset),
#include "front_warp3d/amiga/vectors.def"
#undef VECTOR

    OP_ADD_MEMORY,      /* a1 and d1 are the start and size of RAM or of a graphics board. */
    OP_DESCRIBE_DRIVER, /* Fills the W3D_Driver at a1 and the name after it. */
    OP_FIND_BITMAP,     /* Gives the struct BitMap in CreateContext's tags at a1, or 0. */
    OP_MOVE_BITMAP,     /* The bitmap of context a0 is now as the W3D_Bitmap at a4 says. */
    OP_IS_AHEAD,        /* Gives 1 if context a0 has drawn what its bitmap does not hold yet. */
    OP_MIPMAP_BYTES,    /* Gives the size of the generated levels of texture a1. */
    OP_PLACE_MIPMAPS,   /* a3 is that much memory for texture a1. */
    OP_TAKE_FREED,      /* Gives one texture that has been freed, or 0. */
    /* a1 is d1 bytes of names, each ending in a NUL: the program's, then the open libraries'. */
    OP_NAME_PROGRAM,
    OP_LINK, /* a1 is the struct amiga_link of context a0. */
    /* Takes what RequestMode does. Clears the format of each mode that a requester should not list,
     * and gives the number of those that it should. */
    OP_OFFER_MODES,
    OP_DROP_DRAWING, /* The bitmap of context a0 is gone, so what it lacks is forgotten. */
    OP_COUNT,

    /* Added to an operation on context a0: its queue runs before, and its link is filled after. */
    OP_LINKED = 0x100,
};

enum {
    AMIGA_CONTEXT_SIZE = 712,
    /* Follows the context. Programs read through `zbuffer`, which points here. */
    AMIGA_BUFFER_SIZE = 64,
    AMIGA_TEXTURE_SIZE = 146,
    AMIGA_PATTERN_SIZE = 128,
    AMIGA_DRIVER_SIZE = 14,
    AMIGA_DRIVER_NAME_SIZE = 50, /* Follows the driver. */
    AMIGA_MAX_MODES = 512,
    AMIGA_NAMES_SIZE = 2048,
    AMIGA_QUEUE_SIZE = 65536,
};

struct amiga_mode {
    uint32_t id, width, height, depth;
    uint32_t format; /* One W3D_FMT_ bit. */
};

/* When the host needs to hear of W3D_Flush. */
enum { AMIGA_FLUSH_ALWAYS, AMIGA_FLUSH_AFTER_DRAWING, AMIGA_FLUSH_NEVER };

/* Memory that the two halves share for one context. The library queues a call whose result it has
 * been given before, so it needs none of Warp3D's rules. The host says when that is safe. */
struct amiga_link {
    /* From the host. */
    uint32_t circumstances;   /* When this changes, no earlier result holds. */
    uint32_t may_repeat;      /* The last call would give the same result again. */
    uint32_t eventful_states; /* Switching one of these cannot wait. */
    uint32_t deciding_states; /* No other state changes a result. */
    uint32_t reads_patterns;  /* Or else st_pattern need not be copied. */
    uint32_t flush_writes;    /* W3D_Flush may write to the bitmap. */
    uint32_t flush_need;
    struct amiga_area {
        uint32_t address, row_size, rows, pitch;
    } written; /* By the last call, to the bitmap. */

    /* From the library. The host empties the queue. */
    uint32_t used;
    uint8_t queue[AMIGA_QUEUE_SIZE];
};

/* A call in the queue. Copies of what its registers point at follow it, and count in its size. */
struct amiga_entry {
    uint32_t size, operation;
    uint32_t front_face; /* The context's field at the time, which programs write themselves. */
    uint32_t d0, d1, d2, d3, a1, a2;
};

#endif
