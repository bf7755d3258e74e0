/* The scenes that are timed, as plain data that an API or a baseline then draws. */
#pragma once

#include "core/base/util.h"
#include "tools/scene/scene.h"

/* Frames take turns between two poses, so that no frame is like the one before. */
enum { POSES = 2, ANIMATED_ENTRIES = 32, KEY_COLOR = 0xFF00FF };

#define BACKGROUND 0xFF204060

enum submission {
    BY_TRIANGLE, /* A grid over the view, with another texture every 2 to 20 triangles. */
    BY_MESH,     /* The same grid, in indexed patches of 100 triangles. */
    BY_SPRITE,   /* Keyed squares with no depth test, each a strip. */
};

struct recipe {
    const char *name;
    enum submission submission;
    int textures, texture_side;
    bool is_mixed; /* Textures have four sizes, of which that is the largest, and runs three looks.
                    */
    bool animates_palette;
    int update_side; /* Of the square of the first texture that each frame replaces. */
    bool has_status_bar;
    int triangles_per_lock; /* 0 for one lock in all. */
    int layers;             /* Copies of the grid, each nearer than the last. 0 means 1. */
};

static inline int recipe_texture_side(const struct recipe *recipe, int texture)
{
    return recipe->texture_side >> (recipe->is_mixed ? texture % 4 : 0);
}

static inline bool recipe_only_draws(const struct recipe *recipe)
{
    return !recipe->animates_palette && !recipe->update_side && !recipe->has_status_bar &&
           !recipe->triangles_per_lock;
}

enum look {
    TEXTURED,
    GLOWING, /* Textured, added to the picture, and leaving the depths alone. */
    UNTEXTURED,
};

/* Triangles with one texture. */
struct run {
    int texture;
    enum look look;
    size_t first_vertex, vertex_count;
    size_t first_index, index_count; /* Indices count from the run's first vertex. */
    bool ends_lock;
};

/* The target is RGB565. Textures are that too, or indices. */
struct workload {
    struct recipe recipe;
    int width, height;
    int drawn_height; /* The grid ends in teeth over the status bar's top rows. */

    enum scene_format texel_format;
    size_t texture_bytes;
    uint8_t *texels; /* Every texture's, as at pose 0. */
    uint32_t palettes[POSES][256];
    uint16_t *updates[POSES];
    struct scene_rect bar;
    uint16_t *bars[POSES];

    struct scene_vertex *vertices[POSES];
    uint32_t *indices; /* None for BY_TRIANGLE. */
    struct run *runs;
    size_t vertex_count, index_count, run_count;
};

/* 640x480 with 5,000 triangles; or, if `small`, a fifth of each side with triangles of that size.
 */
struct workload *workload_create(struct recipe recipe, bool small);
void workload_destroy(struct workload *workload);

/* As the program's own code would. */
void workload_write_bar(const struct workload *workload, int pose, struct scene_pixels pixels);

/* Zeroed memory. A benchmark cannot go on without it, so a failure ends the process. */
void *bench_allocate(size_t count, size_t size);
