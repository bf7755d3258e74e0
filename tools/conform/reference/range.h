/* Interval arithmetic on colour channels, which run from 0 to 1. */
#pragma once

#include <math.h>

#include "tools/scene/format.h"
#include "tools/scene/state.h"

struct range {
    double low, high;
};

struct rgba {
    struct range of[SCENE_CHANNELS];
};

/* The outcome of a test on ranges. The lesser of two is their conjunction. */
enum verdict { NO, MAYBE, YES };

/* One step of an 8-bit channel. */
#define STEP (1.0 / 255)

/* Unlike fmin() and fmax(), these compile to one instruction. A NaN in `a` gives `b`. */
static inline double lesser(double a, double b)
{
    return a < b ? a : b;
}

static inline double greater(double a, double b)
{
    return a > b ? a : b;
}

static inline struct range exactly(double value)
{
    return (struct range){value, value};
}

static inline struct range either(struct range a, struct range b)
{
    return (struct range){lesser(a.low, b.low), greater(a.high, b.high)};
}

static inline struct rgba either_color(struct rgba a, struct rgba b)
{
    for (int c = 0; c < SCENE_CHANNELS; c++)
        a.of[c] = either(a.of[c], b.of[c]);
    return a;
}

static inline struct rgba color_of(uint32_t argb)
{
    struct rgba color;
    for (int c = 0; c < SCENE_CHANNELS; c++)
        color.of[c] = exactly(scene_byte_of(argb, c) * STEP);
    return color;
}

static inline struct range widened(struct range a, double margin)
{
    return (struct range){a.low - margin, a.high + margin};
}

static inline struct range limited(struct range a, struct range limits)
{
    return (struct range){lesser(greater(a.low, limits.low), limits.high),
                          lesser(greater(a.high, limits.low), limits.high)};
}

static inline struct range clamped(struct range a)
{
    return limited(a, (struct range){0, 1});
}

static inline struct range plus(struct range a, struct range b)
{
    return (struct range){a.low + b.low, a.high + b.high};
}

static inline struct range minus(struct range a, struct range b)
{
    return (struct range){a.low - b.high, a.high - b.low};
}

static inline struct range one_minus(struct range a)
{
    return minus(exactly(1), a);
}

static inline struct range times(struct range a, struct range b)
{
    return either(either(exactly(a.low * b.low), exactly(a.low * b.high)),
                  either(exactly(a.high * b.low), exactly(a.high * b.high)));
}

/* a (1 - t) + b t, for t from 0 to 1. */
static inline struct range mixed(struct range a, struct range b, struct range t)
{
    struct range least = {a.low + t.low * (b.low - a.low), a.high + t.low * (b.high - a.high)};
    struct range most = {a.low + t.high * (b.low - a.low), a.high + t.high * (b.high - a.high)};
    return either(least, most);
}

/* In whole steps of 1 / `levels`: a driver may take either neighbour of a value that lies between
 * two. The margin absorbs single-precision error in a value that lies on one. */
static inline struct range in_levels(struct range a, double levels)
{
    const double margin = 1e-3;
    return (struct range){floor(a.low * levels + margin), ceil(a.high * levels - margin)};
}

static inline struct range to_8_bits(struct range a)
{
    return times(in_levels(a, 255), exactly(STEP));
}

/* Whether `a` passes a test against `b`. */
static inline enum verdict compared(enum scene_compare test, struct range a, struct range b)
{
    enum { LESS = 1, EQUAL = 2, GREATER = 4, ANY = 7 };
    static const unsigned passing[] = {
        [SCENE_NO_TEST] = ANY,     [SCENE_NEVER] = 0,
        [SCENE_LESS] = LESS,       [SCENE_LEQUAL] = LESS | EQUAL,
        [SCENE_EQUAL] = EQUAL,     [SCENE_GEQUAL] = GREATER | EQUAL,
        [SCENE_GREATER] = GREATER, [SCENE_NOTEQUAL] = LESS | GREATER,
        [SCENE_ALWAYS] = ANY,
    };
    unsigned possible = (a.low < b.high ? LESS : 0) | (a.high > b.low ? GREATER : 0) |
                        (a.low <= b.high && a.high >= b.low ? EQUAL : 0);
    unsigned passed = possible & passing[test];
    return passed == possible ? YES : passed ? MAYBE : NO;
}

static inline enum verdict both(enum verdict a, enum verdict b)
{
    return a < b ? a : b;
}
