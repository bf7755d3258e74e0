/* Surfaces: the program's memory, the GPU's image and a shadow of what the program last saw, kept
 * in step both ways. They exist only while the device is held.
 *
 * A front-end marks two moments. Where its API lets the program look, it calls surface_publish().
 * Where the program may have written, it calls surface_touch(). Both cost in proportion to what is
 * drawn, not to the surface. A function given a stale id does nothing. */
#pragma once

#include "core/base/handle.h"
#include "core/stream/surface_desc.h"

typedef handle surface_id;

/* False for an impossible size, pitch or format; the front-end says so in its own terms. */
bool surface_desc_is_valid(const struct surface_desc *desc);

/* 0 for an invalid description, or, logged, when memory runs out. The memory counts as touched. */
surface_id surface_create(const struct surface_desc *desc);

/* Unpublished drawing is lost, and the program's memory is not accessed. */
void surface_destroy(surface_id id);

/* With core's own memory and pitch filled in. NULL for a stale id. */
const struct surface_desc *surface_describe(surface_id id);

/* For memory that the program has moved, contents and all. */
void surface_move(surface_id id, void *memory, ptrdiff_t pitch);

/* Keeps the pixels. False, logged, when memory runs out; the surface then stays as it was. */
bool surface_set_antialiased(surface_id id, bool antialiased);

/* The program may have written to the memory. Pixels that differ from the shadow are laid over the
 * GPU's image before anything is next drawn on them, copied from them or shown. */
void surface_touch(surface_id id);

/* Touches the surface and uploads at once. True if the program had written anything. */
bool surface_take_writes(surface_id id);

/* The program has replaced pixels without looking at them, so they win over unpublished drawing
 * even where they equal the shadow. `written` has a byte for each pixel of the area, not 0 for
 * those pixels; NULL means all. The area is inside the surface, and starts and ends on blocks. */
void surface_overwrite(surface_id id, struct rect area, const uint8_t *written);

/* The same for an area whose pixels now all equal its first, at the cost of a clear. */
void surface_overwrite_filled(surface_id id, struct rect area);

/* Brings the memory up to date with what was drawn. Only pixels that drawing changed are written.
 * False, logged, when memory has run out since the last wait. */
bool surface_publish(surface_id id);

/* The same, when all of `original`, of the same format, has just been copied to `area`. If that was
 * at its own size and nothing else is unpublished, one read-back brings both up to date. */
bool surface_publish_with_original(surface_id id, struct rect area, surface_id original);

/* The same for two, such as colour and depth, with one wait for the GPU. */
bool surface_publish_pair(surface_id first, surface_id second);

/* The same for a program that can look only at this area. */
bool surface_publish_area(surface_id id, struct rect area);

/* For a target that other windows overlap: surface_publish() writes only those pixels of `area`
 * whose byte of the mask is not 0. The mask is not copied, and NULL removes it. */
void surface_set_mask(surface_id id, struct rect area, const uint8_t *mask, ptrdiff_t pitch);

/* Whether surface_publish() has anything to do. */
bool surface_is_ahead(surface_id id);

/* A rectangle round all that surface_publish() would write. */
struct rect surface_unpublished(surface_id id);

/* Forgets drawing that is not yet published: the GPU's image goes back to what the memory holds. */
void surface_revert(surface_id id);

/* Fills an area of a colour surface. `channels` is a set of enum ir_channels. A surface of indices
 * takes its index from red. */
void surface_clear_color(surface_id id, struct rect area, rgba8 color, unsigned channels);

void surface_clear_depth(surface_id id, struct rect area, double depth);
void surface_clear_stencil(surface_id id, struct rect area, uint8_t value, uint8_t write_mask);

/* Copies on the GPU, at its resolution, and may change the format. Colour may stretch. Depth comes
 * from each pixel's first sample. False if the surfaces do not suit each other or an area leaves
 * its surface. */
bool surface_copy(surface_id target, struct rect to, surface_id source, struct rect from,
                  enum ir_filter filter);

/* The colour surface over this memory that was drawn into last; for NULL, over any memory. */
surface_id surface_find(const void *memory);

/* A colour surface as it would be shown: `scale` times its size, the program's pixels included.
 * The pixels last until core's next call. NULL on failure. */
const rgba8 *surface_picture(surface_id id, int *width, int *height);
