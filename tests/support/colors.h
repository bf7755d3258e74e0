/* Comparing pixels, as 0xAARRGGBB. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* From `from` to `to`, in every channel, as `share` runs from 0 to 1. */
uint32_t mixed(uint32_t from, uint32_t to, double share);

/* Rounds four channels that run from 0 to 1, clamping each. */
uint32_t argb_of(double red, double green, double blue, double alpha);

/* Whether no channel differs by more than `tolerance` steps. */
bool argb_is_near(uint32_t a, uint32_t b, int tolerance);

#define assert_argb(actual, expected, tolerance) \
    assert_argb_at(actual, expected, tolerance, #actual, __FILE__, __LINE__)

/* The same, leaving out alpha. */
#define assert_rgb(actual, expected, tolerance) \
    assert_argb_at((actual)&0xFFFFFF, (expected)&0xFFFFFF, tolerance, #actual, __FILE__, __LINE__)

void assert_argb_at(uint32_t actual, uint32_t expected, int tolerance, const char *what,
                    const char *file, int line);
