/* The surface as the rest of core sees it. */
#pragma once

#include "core/surface/surface.h"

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
    bool is_ours;         /* It is no program's target. */
    struct rect gathered; /* Compared with the shadow since the last touch. */
    struct rect damage;   /* Drawn since the last publishing. */
    uint64_t revision;    /* When the GPU's image last changed, on a clock that all share. */
    uint64_t drawn_at;    /* The same, leaving out the program's own writes. */
};

struct surface *surface_get(surface_id id);

static inline struct rect surface_bounds(const struct surface *surface)
{
    return (struct rect){0, 0, surface->desc.width, surface->desc.height};
}

static inline bool surface_is_depth(const struct surface *surface)
{
    return format_info(surface->desc.format)->kind == KIND_DEPTH;
}

/* Sends the program's writes within an area to the GPU. */
void surface_gather(struct surface *surface, struct rect area);

/* A replay has no memory to fall back on, so a trace needs the pixels that nothing drew on, too. */
void surface_gather_for_trace(struct surface *surface);

/* Comes before a command that changes some pixels of the area. */
void surface_will_change(struct surface *surface, struct rect area);

/* Comes before a command that replaces all of the area, whose old pixels need no upload. */
void surface_will_replace(struct surface *surface, struct rect area);

void surfaces_destroy_all(void);

/* Gives every surface the device's present scale, and keeps its pixels. False, logged, when memory
 * runs out; some then keep their old scale. */
bool surfaces_rescale(void);
