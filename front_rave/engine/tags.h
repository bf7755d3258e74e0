/* A context's state, as the program sets it and reads it back. */
#pragma once

#include <ATIRave.h>
#include <triptych/radeon.h>

#include "core/ir/ir_state.h"

enum { RAVE_LAYERS = IR_UNITS - 1 };

/* The three runs of tag numbers, side by side. */
enum { SLOTS_OF_ATI = 160, SLOTS_OF_RADEON = 208, SLOT_OF_NO_TAG = 224, RAVE_SLOTS };

#define RAVE_SLOT(tag)                                                              \
    ((unsigned)(tag) < SLOTS_OF_ATI ? (unsigned)(tag)                               \
     : (unsigned)(tag)-kATITriCache < SLOTS_OF_RADEON - SLOTS_OF_ATI                \
         ? (unsigned)(tag)-kATITriCache + SLOTS_OF_ATI                              \
     : (unsigned)(tag)-TP_RAVE_TAG_DEPTH_TEXTURE < SLOT_OF_NO_TAG - SLOTS_OF_RADEON \
         ? (unsigned)(tag)-TP_RAVE_TAG_DEPTH_TEXTURE + SLOTS_OF_RADEON              \
         : SLOT_OF_NO_TAG)

/* Marks an integer that a tag set since has overruled. It still reads back, and setting it again
 * counts as a change. */
#define RAVE_OVERRULED (UINT64_C(1) << 32)

/* A slot holds an integer, a float's bits or a pointer. Layer 0 shares its row with all that is
 * not a layer's. */
struct rave_tags {
    uint64_t slots[RAVE_LAYERS][RAVE_SLOTS];
};

/* Give these a tag that has a slot of its own, not another name for one. */
static inline uint64_t rave_slot(const struct rave_tags *tags, int layer, unsigned tag)
{
    return tags->slots[layer][RAVE_SLOT(tag)];
}

static inline uint32_t rave_int(const struct rave_tags *tags, unsigned tag)
{
    return (uint32_t)rave_slot(tags, 0, tag);
}

static inline float rave_layer_float(const struct rave_tags *tags, int layer, unsigned tag)
{
    uint32_t bits = (uint32_t)rave_slot(tags, layer, tag);
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static inline float rave_float(const struct rave_tags *tags, unsigned tag)
{
    return rave_layer_float(tags, 0, tag);
}

/* From four tags that run a, r, g, b. */
static inline struct color rave_color(const struct rave_tags *tags, int layer, unsigned alpha_tag)
{
    return (struct color){clamp_float(rave_layer_float(tags, layer, alpha_tag + 1), 0, 1),
                          clamp_float(rave_layer_float(tags, layer, alpha_tag + 2), 0, 1),
                          clamp_float(rave_layer_float(tags, layer, alpha_tag + 3), 0, 1),
                          clamp_float(rave_layer_float(tags, layer, alpha_tag), 0, 1)};
}

static inline const void *rave_pointer(const struct rave_tags *tags, int layer, unsigned tag)
{
    return (const void *)(uintptr_t)rave_slot(tags, layer, tag);
}

/* OpenGL's numbers, which the GL tags take. */
enum {
    OPENGL_SRC_COLOR = 0x0300,
    OPENGL_SRC_ALPHA_SATURATE = 0x0308,
    OPENGL_NEAREST = 0x2600,
    OPENGL_LINEAR = 0x2601,
    OPENGL_NEAREST_MIPMAP_NEAREST = 0x2700,
    OPENGL_NEAREST_MIPMAP_LINEAR = 0x2702,
    OPENGL_LINEAR_MIPMAP_LINEAR = 0x2703,
    OPENGL_CLAMP = 0x2900,
    OPENGL_REPEAT = 0x2901,
    OPENGL_CLAMP_TO_BORDER = 0x812D,
    OPENGL_CLAMP_TO_EDGE = 0x812F,
};

struct rave_context;

void rave_tags_reset(struct rave_context *context, unsigned long flags);
