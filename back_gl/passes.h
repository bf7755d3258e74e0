/* Draws that move whole rectangles of pixels. */
#pragma once

#include "back_gl/image.h"
#include "core/ir/ir_state.h"

enum resample_filter {
    RESAMPLE_NEAREST = IR_NEAREST,
    RESAMPLE_LINEAR = IR_LINEAR,
    RESAMPLE_AREA, /* Linear, and when shrinking the mean of what each pixel covers. */
};

struct resample {
    const struct image *source; /* Single-sampled colour. */
    GLuint framebuffer;
    struct rect from, to;
    enum resample_filter filter;
    bool opaque, upside_down;
};

/* With the program and the framebuffer that are bound. */
void pass_cover(struct rect to);

void pass_resample(const struct resample *resample);

/* Gives a framebuffer the first sample of a depth image: as its depth, or as IR_TEXELS_DEPTH. */
void pass_pick_depth(GLuint framebuffer, struct rect to, const struct image *source,
                     struct rect from);

/* Lays `width` x `height` of the IR's words over `to`, wherever their mark is not 0. */
void pass_overlay(const struct image *target, struct rect to, int width, int height,
                  const uint32_t *pixels, const uint8_t *marks);

/* Ahead of its use, by its number in the list of shaders. */
void pass_compile(unsigned pass);

void passes_close(void);
