/* Repeatable noise for the demo's art. */
#pragma once

#include "tools/demo/vector.h"

/* From 0 to 1. */
static inline float random_at(int x, int y)
{
    uint32_t bits = (uint32_t)x * 374761393U + (uint32_t)y * 668265263U;
    bits = (bits ^ bits >> 13) * 1274126177U;
    return (float)((bits ^ bits >> 16) & 0xFFFF) / 0xFFFF;
}

/* Smooth, and repeating every `period`, a power of two. */
static inline float noise_at(float x, float y, int period)
{
    int left = (int)(x + 4096) - 4096;
    int top = (int)(y + 4096) - 4096;
    float across = ramp(0, 1, x - (float)left);
    float down = ramp(0, 1, y - (float)top);
    float rows[2];
    for (int i = 0; i < 2; i++) {
        int row = (top + i) & (period - 1);
        rows[i] = random_at(left & (period - 1), row) * (1 - across) +
                  random_at((left + 1) & (period - 1), row) * across;
    }
    return rows[0] * (1 - down) + rows[1] * down;
}

static inline float fractal_at(float x, float y, int period, int octaves)
{
    float sum = 0;
    for (int i = 0; i < octaves; i++)
        sum += noise_at(x * (float)(1 << i), y * (float)(1 << i), period << i) / (float)(2 << i);
    return sum;
}
