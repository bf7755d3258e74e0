/* Points, directions and colours in three floats. */
#pragma once

#include <math.h>

#include "core/base/color.h"

struct vector {
    float x, y, z; /* y is up. For a colour: red, green and blue. */
};

static inline struct vector add(struct vector a, struct vector b)
{
    return (struct vector){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline struct vector times(struct vector a, float factor)
{
    return (struct vector){a.x * factor, a.y * factor, a.z * factor};
}

static inline struct vector tinted(struct vector a, struct vector b)
{
    return (struct vector){a.x * b.x, a.y * b.y, a.z * b.z};
}

static inline struct vector mix(struct vector a, struct vector b, float toward_b)
{
    return add(times(a, 1 - toward_b), times(b, toward_b));
}

static inline float dot(struct vector a, struct vector b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline struct vector unit(struct vector a)
{
    return times(a, 1 / sqrtf(dot(a, a)));
}

/* 0 at `from`, 1 at `to`, and smooth between. */
static inline float ramp(float from, float to, float value)
{
    float t = clamp_float((value - from) / (to - from), 0, 1);
    return t * t * (3 - 2 * t);
}

static inline uint32_t opaque_argb(struct vector color)
{
    return 0xFF000000 | unit_to_byte(color.x) << 16 | unit_to_byte(color.y) << 8 |
           unit_to_byte(color.z);
}
