/* The two forms of a colour: four floats, and four bytes in a word. */
#pragma once

#include "core/base/util.h"

struct color {
    float r, g, b, a;
};

/* Bytes r, g, b, a in memory. */
typedef uint32_t rgba8;

static inline rgba8 rgba8_make(uint32_t r, uint32_t g, uint32_t b, uint32_t a)
{
    return r | g << 8 | b << 16 | a << 24;
}

/* From 0xAARRGGBB. */
static inline rgba8 rgba8_from_argb(uint32_t argb)
{
    return (argb & 0xFF00FF00) | (argb >> 16 & 0xFF) | (argb & 0xFF) << 16;
}

/* Channel 0 is red and 3 is alpha. */
static inline int rgba8_channel(rgba8 color, int channel)
{
    return (int)(color >> (8 * channel) & 0xFF);
}

static inline uint32_t unit_to_byte(float value)
{
    return (uint32_t)(clamp_float(value, 0, 1) * 510 + 1) / 2;
}

static inline rgba8 rgba8_from_color(struct color c)
{
    return rgba8_make(unit_to_byte(c.r), unit_to_byte(c.g), unit_to_byte(c.b), unit_to_byte(c.a));
}

static inline struct color color_from_rgba8(rgba8 c)
{
    const float step = 1.0F / 255;
    return (struct color){rgba8_channel(c, 0) * step, rgba8_channel(c, 1) * step,
                          rgba8_channel(c, 2) * step, rgba8_channel(c, 3) * step};
}
