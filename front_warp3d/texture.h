/* Texture objects. */
#pragma once

#include "core/base/vec4.h"
#include "core/texture/texture.h"
#include "front_warp3d/combiners.h"
#include "front_warp3d/formats.h"

/* All that the pipeline takes from a texture. Textures that agree in it share a batch. */
struct w3d_texture_state {
    struct ir_sampler sampler;
    struct w3d_environment environment;
    enum w3d_texel_kind kind;
};

struct w3d_texture {
    W3D_Texture api;
    const struct w3d_texel_format *format;
    texture_id id;
    vec4 texel_size; /* Across and down, where the whole texture is 1. */
    int level_count;
    uint32_t supplied_levels;

    struct w3d_texture_state state;

    /* What `state` was made from, so that setting the same again costs little. */
    ULONG min_filter, mag_filter;
    ULONG chroma_lower, chroma_upper, chroma_mode;
    struct color border;
    uint8_t max_anisotropy;

    /* Once it has been a target: the surface, and a texture that shows it from the GPU. */
    surface_id surface;
    texture_id linked;

    /* For a chunky one: the program's palette, and what stands in for it on a target of pens. */
    texture_id palette, pens;
    bool pens_are_current;
};

/* An entry of `pens` has its pen in red, and in green whether the chroma test drops its colour. */
#define W3D_PEN_IS_KEYED rgba8_make(0, 255, 0, 0)

/* texture.c: their life and residency. */
void w3d_init_texture_lists(struct w3d_context *self);
void w3d_free_textures(struct w3d_context *self);
void w3d_upload(struct w3d_context *self, struct w3d_texture *texture);

/* images.c: their texels. Failures are logged for `caller`. */
ULONG w3d_load_images(const struct w3d_context *self, struct w3d_texture *texture,
                      const char *caller);

/* A chunky texture's `pens`, brought up to date. */
texture_id w3d_pen_palette(struct w3d_texture *texture);

/* 0 when memory runs out. */
surface_id w3d_texture_surface(struct w3d_context *self, struct w3d_texture *texture);
void w3d_finish_drawing_into(struct w3d_texture *texture);
