/* The IR's texture arrays on the GPU. A command that names a missing one does nothing. */
#pragma once

#include "back_gl/gl.h"
#include "core/ir/ir_commands.h"

/* What a layer of `decoded` was made from. */
struct decoding {
    uint64_t revision;
    uint64_t colors; /* A hash of the palette's entries that it uses. */
    struct ir_key key;
};

enum {
    PALETTE_ENTRIES = 256,
    MOST_KEPT_INDICES = 128 * 128, /* Up to here, looking them up costs the CPU less than a pass. */
};

struct layer {
    uint64_t revision;           /* No two changes to any layers have the same. */
    unsigned translucent_levels; /* A bit for each that may have an alpha below 1. */
    union {
        bool may_use[PALETTE_ENTRIES];  /* In a layer of indices. */
        rgba8 entries[PALETTE_ENTRIES]; /* In one that could be their palette. */
    };

    /* These are decoded.c's. A chunk of 0 means that it has not been decoded. */
    struct decoding decoding;
    uint64_t palette_revision; /* The last that was found to give those colours. */
    uint64_t decoded_in_chunk, used_in_draw;
};

struct array {
    struct ir_array_define shape;
    GLuint texture;
    GLuint decoded[2]; /* RGBA arrays of the same size, or 0: without a key, and with one. */
    uint64_t decoded_used_in_frame[2];
    bool lacks_room_to_decode;
    struct layer *layers; /* NULL for captured surfaces, and if memory was short. */
    uint8_t *indices;     /* A copy of small layers of IR_TEXELS_INDEX, or NULL. */
};

static inline bool array_has_indices(const struct array *array)
{
    return array->shape.texels == IR_TEXELS_INDEX || array->shape.texels == IR_TEXELS_INDEX_ALPHA;
}

static inline bool array_keeps_entries(const struct array *array)
{
    return array->shape.texels == IR_TEXELS_RGBA && array->shape.height == 1 &&
           array->shape.width <= PALETTE_ENTRIES;
}

/* NULL for 0, or for one that could not be made. */
struct array *array_get(uint32_t number);

struct rect array_level_bounds(const struct ir_array_define *shape, int level);

/* In packed rows. The array must have `indices`. */
uint8_t *array_level_indices(const struct array *array, int layer, int level);

/* Makes it on first use. 0 if there is no room. */
GLuint array_decoded(struct array *array, bool keyed);

/* Makes a level of a layer the draw framebuffer. Attach 0 afterwards, or a deleted array would keep
 * its memory. */
void array_attach(GLuint texture, int level, int layer);

bool array_define(const struct ir_array_define *define);
void array_destroy(uint32_t number);
void array_write(const struct ir_array_write *write);
void array_capture(const struct ir_array_capture *capture);

/* Drops the decoded copies that have not been drawn with for a while. */
void arrays_trim(void);

void arrays_close(void);
