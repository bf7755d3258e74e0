/* What the bridge of a big-endian guest needs beyond RAVE's own calls. */
#pragma once

#include <ATIRave.h>
#include <RAVESystem.h>

#include "core/pixels/format.h"

enum { RAVE_ENGINE_METHODS = kQAAccessBitmapEnd + 1, RAVE_DRAW_METHODS = kQSwapBuffers + 1 };

struct rave_guest {
    /* Memory that the guest can address; NULL when there is none left. */
    void *(*alloc)(const struct rave_guest *guest, size_t size);
    void (*free)(const struct rave_guest *guest, void *memory);
};

/* Set under the core lock around a guest's calls, at least those that make something; else NULL.
 *
 * What is made meanwhile is the guest's, which must outlive it. Its pixels, depths, table entries
 * and code books are big-endian. A buffer that it lends starts in its device's memory or in a block
 * from `alloc`, which is asked for at first need. Its rectangle may hang off its device. */
extern const struct rave_guest *rave_guest;

/* Little-endian. FORMAT_NONE for an unknown type. */
pixel_format rave_pixel_format(TQAImagePixelType type);

/* How many images a texture is read from: 1 to TEXTURE_MAX_LEVELS. Each is read by its own size,
 * and a rowBytes of 0 means packed rows. */
int rave_image_count(unsigned long flags, const TQAImage *first);

/* 0 for an unknown type. */
int rave_color_table_entries(TQAColorTableType type);

extern const RaveExtFuncs rave_ati_functions;

/* A byte for each pixel of the context's front rectangle; 0 keeps that pixel of the device from
 * being written. The caller keeps it alive, and NULL lifts it. */
void rave_context_set_mask(TQADrawContext *methods, const uint8_t *mask, ptrdiff_t pitch);

/* The part of the context's device that frames have reached since the last call. */
struct rect rave_context_take_shown(TQADrawContext *methods);

/* The bits that are kept under a tag's own number, whatever its type. */
uint32_t rave_context_tag(TQADrawContext *methods, int layer, unsigned tag);

/* --- These three need the core lock. --- */

const TQAEngine *rave_own_engine(void);

/* The engine whose method is running, from its registration on; else NULL. */
const TQAEngine *rave_current_engine(void);

/* For an engine whose program has gone. Delete its contexts first. */
void rave_engine_unregister(const TQAEngine *engine);
