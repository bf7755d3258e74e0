/* The textures of the conformance scenes. */
#pragma once

#include "tools/scene/scene.h"

enum art_pattern {
    ART_NONE,
    ART_CARD,    /* An F on four coloured fields, with each mipmap tinted. */
    ART_FADING,  /* The same, with alpha rising from left to right. */
    ART_CUT_OUT, /* The same, opaque, with the F and a corner in the colour ART_KEY. */
    ART_HOLES,   /* The same, where that colour has alpha 0. */
    ART_GLOW,    /* A round light that fades in colour and alpha. */
    ART_NOISE,   /* Every bit varies, and the first level of 256 bytes has every byte. */
};

#define ART_KEY 0xFFFF00FFU

/* Only ART_NOISE serves formats other than direct colour and SCENE_INDEX8. */
struct art {
    enum art_pattern pattern;
    enum scene_format format;
    int width, height; /* 0 means 16. */
    bool mipmapped;
    enum scene_wrap wrap_u, wrap_v;
    bool keyed;
};

/* NULL for ART_NONE or on a problem. `palette`, which may be NULL, receives the texture's. */
struct scene_texture *art_create(struct scene_target *target, const struct art *art,
                                 struct scene_palette **palette);

/* Scrambles a number, the same way on every platform. */
uint32_t art_hash(uint32_t value);
