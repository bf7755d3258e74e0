/* What a bridge for big-endian guests needs beside the public functions.
 *
 * The bridge unpacks and checks the guest's structures. Only data whose extent the API's rules
 * decide stays where it is: for a context made here, each such pointer is a guest's address, cast,
 * which the front-end checks and reads as big-endian. Those pointers are
 *
 *   - images and palettes, and the entries of W3D_ATO_MIPMAPPTRS, whose list is the host's;
 *   - the arrays, through their setters or the context's fields, and W3D_DrawElements' indices.
 *
 * So texsource, palette and the supplied mipmaps hold guest addresses. The generated ones are NULL.
 * A triangle's st_pattern is the host's address of 128 readable bytes, or NULL. */
#pragma once

#include <Warp3D/Warp3D.h>

#include "core/base/guest_memory.h"
#include "front_warp3d/readback.h"
#include "front_warp3d/states.h"

/* What the front-end takes an Amiga bitmap to be. It is copied, and `dest` is the host's. */
struct BitMap {
    W3D_Bitmap pixels;
};

/* W3D_CreateContext for a guest. `memory` outlives the context. */
W3D_Context *w3d_create_guest_context(ULONG *error, const struct TagItem *tags,
                                      const struct guest_memory *memory);

/* The target bitmap now lies here, contents and all. Drawing that it still lacks follows it. */
void w3d_bitmap_moved(W3D_Context *context, void *dest, int bprow);

/* Whether the bitmap lacks some of what was drawn. */
bool w3d_is_ahead(W3D_Context *context);

/* Forgets that drawing, for a live context whose bitmap must not be written again. */
void w3d_drop_drawing(W3D_Context *context);

/* Whether the settings let such a call write to the bitmap. */
bool w3d_reads_back_at(enum w3d_moment moment);

/* The part of a live context's bitmap that has been written since this was last called. */
struct rect w3d_take_written(W3D_Context *context);

/* All that decides a live context's answers to queries, setters and draws, but for their arguments,
 * the texture and W3D_DECIDING_STATES. */
uint32_t w3d_circumstances(const W3D_Context *context);

/* Whether any st_pattern counts. */
bool w3d_reads_patterns(void);

/* The patterns that this live context is given next may lie where earlier ones did. */
void w3d_reuse_patterns(W3D_Context *context);

/* Asked straight after W3D_Flush: whether the next one could be left out. W3D_FLUSH_NEVER holds
 * only for as long as w3d_is_watching_writes(). */
enum w3d_flush_need { W3D_FLUSH_ALWAYS, W3D_FLUSH_AFTER_DRAWING, W3D_FLUSH_NEVER };
enum w3d_flush_need w3d_need_for_flush(W3D_Context *context);
bool w3d_is_watching_writes(const W3D_Context *context);

/* Neither pointer is read unless it is live, and nothing is logged. */
bool w3d_texture_is_live(W3D_Context *context, const W3D_Texture *texture);

/* A level that the front-end generates for a live texture, in the source format; NULL for any
 * other level. It changes with each update of the texture. */
const void *w3d_generated_level(const W3D_Texture *texture, int level, size_t *size);

struct w3d_mode {
    ULONG id, width, height, depth;
    ULONG format; /* One W3D_FMT_ bit. */
};

/* W3D_BestModeID and W3D_RequestMode among the guest's own screen modes. */
ULONG w3d_best_mode(const struct w3d_mode *modes, size_t count, const struct TagItem *tags);
ULONG w3d_request_mode(const struct w3d_mode *modes, size_t count, const struct TagItem *tags);

/* Whether a requester would list the mode, for tags that w3d_request_mode() has accepted. None does
 * once the settings have chosen. */
bool w3d_offers_mode(const struct w3d_mode *mode, const struct TagItem *tags);
