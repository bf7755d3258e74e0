/* The most that a trace may ask for. docs/traces.md lists these, with the limits of a record. */
#pragma once

#include <stdint.h>

enum {
    TRACE_MAX_SIDE = 8192,
    TRACE_MAX_LEVELS = 14,
    TRACE_MAX_SCALE = 8,
    TRACE_MAX_SAMPLES = 16,
    TRACE_MAX_SHADERS = 4096,
    TRACE_MAX_PICTURE_PIXELS = 1 << 27,
};

/* Of the surfaces and textures that live at one time, at the quality of the replay. */
#define TRACE_MAX_IMAGE_BYTES (UINT64_C(4) << 30)

/* A few bytes can ask for hours of filling, so the pixels touched must be paid for in file size. */
#define TRACE_FREE_PIXELS (UINT64_C(1) << 32)
#define TRACE_PIXELS_PER_BYTE (UINT64_C(1) << 19)
