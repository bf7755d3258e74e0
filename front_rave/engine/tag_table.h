/* The tables of tags, for the methods that set and get them. */
#pragma once

#include "front_rave/engine/context.h"

enum tag_trait { KNOWN = 1, PER_LAYER = 2, READ_ONLY = 4 };

enum tag_values { ANY_VALUE, UP_TO_HIGHEST, GL_FILTER, GL_WRAP, GL_FACTOR, MAGIC, FETCH4 };

struct tag {
    uint8_t traits;
    uint8_t alias; /* The tag of RAVE's own that this is another name for, or 0. */
    uint8_t values, highest;
};

extern const struct tag rave_int_tags[RAVE_SLOTS], rave_float_tags[RAVE_SLOTS],
    rave_pointer_tags[RAVE_SLOTS];

bool rave_tag_accepts(const struct tag *tag, uint32_t value);

/* Where two tags speak of one thing, the one that was set last holds. */
void rave_update_related_tags(uint64_t *slots, unsigned changed);

static inline uint32_t bits_of(float value)
{
    uint32_t bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}
