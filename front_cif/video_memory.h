/* What stands behind the addresses that a program gives to ATI3DCIF: its own memory, or
 * DirectDraw's surfaces. Everything here is called with the core lock held. */
#pragma once

#include <ati3dcif.h>

#include "core/surface/surface.h"

/* The pixel at an address. A program may draw into a part of a surface. */
struct cif_place {
    surface_id surface;
    int x, y;
};

struct cif_video_memory {
    /* Fills in the two base addresses and the two sizes. */
    void (*describe)(C3D_3DCIFINFO *info);

    /* The visible screen, which is the target until the program names another. It is asked for
     * each block, so the defaults follow the display mode. Its memory may be NULL, and its format
     * is one that can be drawn in, never indices. */
    struct surface_desc (*screen)(void);

    /* Whether a program may name these bytes as a target, a Z buffer or texels. */
    bool (*holds)(const void *address, size_t size);

    /* Whether texels can be read from bytes that it does not hold. */
    bool (*is_readable)(const void *address, size_t size);

    /* A block is about to draw into colour or FORMAT_DEPTH16 memory, so the surface must know of
     * the program's writes. `wanted` has the program's address, pitch and format, and the size
     * that its clip reaches; the surface may be smaller. Colour and depth must line up, so when
     * their places differ they are entered again `at_corner`: x and y must then be 0. A refusal is
     * logged by the callee. */
    C3D_EC (*enter)(const struct surface_desc *wanted, bool at_corner, struct cif_place *place);

    /* The block has ended or turned to other memory. */
    void (*leave)(surface_id surface);

    /* RenderEnd, after its surfaces are left. `color` is the last target, or 0. */
    void (*end_block)(surface_id color);

    /* Texels are about to be read, so drawing into them must reach memory. False if they are
     * gone, and the texture then keeps its last ones. */
    bool (*prepare_read)(const void *address, size_t size);

    /* LoadObject, for a destination that `holds` has accepted. */
    void (*write)(void *destination, const void *source, size_t size);
};

/* The default. Targets are read back at the end of each block, and the screen is its own. */
extern const struct cif_video_memory cif_program_memory;

/* Whether all the drawing that it has read back since the last call arrived. */
C3D_EC cif_take_read_back_result(void);

/* No context is left, or one was destroyed inside its block: no surface is entered any more, and
 * the program may already have freed its memory. */
void cif_forget_program_memory(void);

/* At any time, before Init too. NULL restores the default. */
void cif_use_video_memory(const struct cif_video_memory *memory);

/* These bytes were written or are gone. Inside a block, textures over them are read again before
 * their next use. */
void cif_texels_changed(const void *address, size_t size);

/* Comes before surfaces are flipped, replaced or destroyed, or the mode changes. An open block
 * leaves its surfaces now, and enters them again at its next draw. */
void cif_leave_surfaces(void);

static inline bool cif_bytes_overlap(const void *a, size_t a_size, const void *b, size_t b_size)
{
    return (uintptr_t)a - (uintptr_t)b < b_size || (uintptr_t)b - (uintptr_t)a < a_size;
}
