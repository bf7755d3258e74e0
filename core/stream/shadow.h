/* A surface's shadow is a copy of the program's memory as it was when it last agreed with the GPU.
 * Comparing with it tells what the program has written, and what drawing has changed.
 *
 * Nothing here ends a batch or waits, so the batch itself can call it. */
#pragma once

#include "core/base/region.h"
#include "core/stream/surface_desc.h"

struct surface {
    struct surface_desc desc;
    uint32_t number; /* Its name in the IR. */
    int scale, samples;
    void *own_memory;
    uint8_t *shadow; /* In the memory's format, with packed rows. */
    size_t shadow_pitch;
    const uint8_t *mask;
    ptrdiff_t mask_pitch;
    struct rect mask_area;
    struct rect extent;     /* The part whose memory the program still has. */
    bool is_ours;           /* It is no program's target. */
    struct rect compared;   /* With the shadow, since the last touch. */
    struct region damage;   /* Drawn since the last publishing. */
    struct rect peeked;     /* The last part to be published alone, since the last drawing. */
    int peek_count;         /* How many have been. */
    uint64_t revision;      /* When the GPU's image last changed, on a clock that all share. */
    uint64_t drawn_at;      /* The same, leaving out the program's own writes. */
    uint64_t counted_bytes; /* What the budget has for it. */
    struct {
        bool is_spare, came_back, is_of_another_mode;
        uint64_t used_in_frame;
    } spare; /* For surface_cache.c. */
};

static inline struct rect surface_bounds(const struct surface *surface)
{
    return (struct rect){0, 0, surface->desc.width, surface->desc.height};
}

static inline bool surface_is_depth(const struct surface *surface)
{
    return format_info(surface->desc.format)->kind == KIND_DEPTH;
}

static inline bool surface_is_depth16(const struct surface *surface)
{
    return (surface->desc.format & ~(pixel_format)FORMAT_BIG_ENDIAN) == FORMAT_DEPTH16;
}

/* Sends the program's writes within an area to the GPU. */
void shadow_upload_changes(struct surface *surface, struct rect area);

/* Sends all of the area's pixels, or those that differ from the shadow or have a byte in `also`. */
void shadow_upload(struct surface *surface, struct rect area, bool all, const uint8_t *also);

/* Sends the whole shadow, for an image that has lost its pixels. It reads no other memory. */
void shadow_restore(struct surface *surface);

/* Sends an area whose pixels all equal its first. */
void shadow_upload_fill(struct surface *surface, struct rect area);

/* Comes before a command that changes some pixels of the area. */
void shadow_will_change(struct surface *surface, struct rect area);

/* Comes before a command that replaces all of the area, whose old pixels need no upload. */
void shadow_will_replace(struct surface *surface, struct rect area);

/* Takes an area as the back-end's reply has it, and writes to the memory the pixels that drawing
 * changed. */
void shadow_merge(const struct surface *surface, struct rect area, const uint8_t *pixels);
