/* Which tags exist, and the rules for setting and getting them. The Mac's engine compiles this too,
 * so that it can answer without the host; it must therefore need neither core nor a C library. */
#pragma once

#include <ATIRave.h>
#include <stddef.h>
#include <triptych/radeon.h>

enum { RAVE_LAYERS = 3 };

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

enum tag_trait { KNOWN = 1, PER_LAYER = 2, READ_ONLY = 4 };

enum tag_values { ANY_VALUE, UP_TO_HIGHEST, GL_FILTER, GL_WRAP, GL_FACTOR, MAGIC, FETCH4 };

struct tag {
    uint8_t traits;
    uint8_t alias; /* The tag of RAVE's own that this is another name for, or 0. */
    uint8_t values, highest;
};

extern const struct tag rave_int_tags[RAVE_SLOTS], rave_float_tags[RAVE_SLOTS],
    rave_pointer_tags[RAVE_SLOTS];

/* Where two tags speak of one thing, the one that was set last holds. */
void rave_update_related_tags(uint64_t *slots, unsigned changed);

static inline uint32_t bits_of(float value)
{
    uint32_t bits;
    __builtin_memcpy(&bits, &value, sizeof bits);
    return bits;
}

/* Where a tag of some type is kept. */
struct tag_place {
    const struct tag *tag;
    uint64_t *layer;
    unsigned slot;
};

static inline struct tag_place rave_tag_place(struct rave_tags *tags, const struct tag *table,
                                              unsigned tag)
{
    unsigned slot = RAVE_SLOT(tag);
    const struct tag *row = &table[slot];
    uint32_t layer = row->traits & PER_LAYER ? rave_int(tags, kQATag_MultiTextureCurrent) : 0;
    return (struct tag_place){row, tags->slots[layer], row->alias ? row->alias : slot};
}

static inline bool rave_tag_is_writable(struct tag_place place)
{
    return (place.tag->traits & (KNOWN | READ_ONLY)) == KNOWN;
}

/* 0 for a tag that the table lacks. */
static inline uint64_t rave_tag_read(struct rave_tags *tags, const struct tag *table, unsigned tag)
{
    struct tag_place place = rave_tag_place(tags, table, tag);
    return place.tag->traits & KNOWN ? place.layer[place.slot] : 0;
}

enum tag_outcome { TAG_IGNORED, TAG_STORED, TAG_REFUSED };

enum tag_outcome rave_tag_write_int(struct rave_tags *tags, unsigned tag, uint32_t value);
enum tag_outcome rave_tag_write_float(struct rave_tags *tags, unsigned tag, float value);
float rave_tag_read_float(struct rave_tags *tags, unsigned tag);
