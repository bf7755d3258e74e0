/* Memory that the engine lends to a program, which a guest must find in its own address space. */
#pragma once

#include "core/surface/surface.h"
#include "front_rave/guest.h"

void *rave_alloc_lendable(const struct rave_guest *guest, size_t size);
void rave_free_lendable(const struct rave_guest *guest, void *memory);

struct rave_image;

/* A surface whose pixels a program may ask for. Once lent, they never move. */
struct rave_buffer {
    surface_id surface;
    TQAImagePixelType type;
    const struct rave_guest *guest; /* Set if the surface is in core's memory and a guest's. */
    void *guest_copy;
    struct rave_image *image; /* The texture or bitmap that shows it, if any. */
};

/* Brings the memory up to date and describes it. Touch the surface when the program has done. */
TQAError rave_buffer_lend(struct rave_buffer *buffer, TQAPixelBuffer *pixels);

void rave_buffer_destroy(struct rave_buffer *buffer);

/* A program's rectangle, cut to an image of this size. NULL is all of it. */
static inline struct rect rave_area(const TQARect *rect, int width, int height)
{
    struct rect all = {0, 0, width, height};
    if (!rect)
        return all;
    return rect_intersect(all, rect_from_edges(rect->left, rect->top, rect->right, rect->bottom));
}
