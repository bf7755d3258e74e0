/* RAVE's pixel types, ATI's and the Radeon's: what each is in core, and what it is good for. */
#pragma once

#include "front_rave/guest.h"

enum rave_pixel_trait {
    PIXEL_IN_CONTEXT = 1,
    PIXEL_IN_TEXTURE = 2,
    PIXEL_IN_BITMAP = 4,
    PIXEL_KEPT_AS_IS = 8, /* On the GPU it is neither widened nor cut. */
    PIXEL_COMPARES = 16,  /* A depth format that is sampled against a reference. */
};

/* Whether the type has every one of a set of traits. */
bool rave_pixel_type_has(TQAImagePixelType type, unsigned traits);

/* Words are in the order of the guest that is calling, or else the host's. */
static inline pixel_format rave_in_byte_order(pixel_format format, const struct rave_guest *guest)
{
    return guest ? format | FORMAT_BIG_ENDIAN : format;
}
