/* What turns the scene layer's calls into one API's. */
#pragma once

#include "tools/scene/scene.h"

struct scene_palette {
    struct scene_target *target;
    struct scene_palette *next;
    enum scene_format format;
    void *handle; /* The driver's. */
    uint32_t colors[];
};

struct scene_texture {
    struct scene_target *target;
    struct scene_texture *next;
    struct scene_texture_desc desc; /* Its levels point into `texels`. */
    int level_count;
    void *handle; /* The driver's. */
    size_t size;
    _Alignas(8) uint8_t texels[];
};

/* The first member of each driver's own structure. */
struct scene_target {
    const struct scene_driver *driver;
    struct scene_target_desc desc;
    struct scene_pixels pixels;
    struct scene_state state;
    bool in_frame;
    bool failed;
    struct scene_problem problem;
    struct scene_texture *textures;
    struct scene_palette *palettes;
    void *scratch;
    size_t scratch_size;
};

/* A driver is asked only for what it does not lack, and reports errors through scene_check(). The
 * calls that destroy follow every call that creates, whether it succeeded or not. Those with
 * nothing to do may be NULL: `lacks_*`, `open`, `apply_*`, `create_*`, `destroy_*` and
 * `update_palette`. */
struct scene_driver {
    size_t target_size;

    const char *(*lacks_target)(const struct scene_target_desc *desc);
    const char *(*lacks_texture)(const struct scene_texture_desc *desc);
    const char *(*lacks_state)(const struct scene_state *state);
    const char *(*lacks_primitive)(enum scene_primitive primitive);

    void (*open)(struct scene_target *target);
    void (*close)(struct scene_target *target);

    /* The first and `clear` find the default state. A frame always clears depth and stencil. */
    void (*begin_frame)(struct scene_target *target, enum scene_buffers buffers, uint32_t color);
    void (*end_frame)(struct scene_target *target);
    void (*clear)(struct scene_target *target, enum scene_buffers buffers, uint32_t color);
    struct scene_pixels (*lock)(struct scene_target *target);
    void (*unlock)(struct scene_target *target);

    void (*create_palette)(struct scene_palette *palette);
    void (*update_palette)(struct scene_palette *palette, int first, int count);
    void (*destroy_palette)(struct scene_palette *palette);
    void (*create_texture)(struct scene_texture *texture);
    void (*update_texture)(struct scene_texture *texture, struct scene_rect area,
                           const void *texels);
    void (*destroy_texture)(struct scene_texture *texture);

    /* Both read the target's state. The second serves a change from one texture to another. */
    void (*apply_state)(struct scene_target *target);
    void (*apply_texture)(struct scene_target *target, const struct scene_texture *previous);

    void (*draw_triangle)(struct scene_target *target, const struct scene_vertex *a,
                          const struct scene_vertex *b, const struct scene_vertex *c);
    void (*draw)(struct scene_target *target, enum scene_primitive primitive,
                 const struct scene_vertex *vertices, size_t count);
    void (*draw_mesh)(struct scene_target *target, const struct scene_vertex *vertices,
                      size_t vertex_count, const uint32_t *indices, size_t index_count);
};

extern const struct scene_driver scene_cif_driver, scene_rave_driver, scene_warp3d_driver;

/* Calls a function that a driver may leave out. */
#define SCENE_CALL(function, ...) ((function) ? (function)(__VA_ARGS__) : (void)0)
#define SCENE_ASK(function, argument) ((function) ? (function)(argument) : NULL)

/* scene_open() for any driver. */
struct scene_target *scene_open_driver(const struct scene_driver *driver,
                                       const struct scene_target_desc *desc);

/* Records the target's first problem. */
void scene_fail(struct scene_target *target, const char *call, long code);

/* 0 is success in all three APIs. */
static inline bool scene_check(struct scene_target *target, const char *call, long code)
{
    if (code)
        scene_fail(target, call, code);
    return !code;
}

/* True, and recorded, if `lack` is not NULL. */
bool scene_refuse(struct scene_target *target, const char *lack);

/* Zeroed memory, or NULL with the problem recorded. */
void *scene_allocate(struct scene_target *target, size_t size);

/* Room that the next call reuses, or NULL with the problem recorded. */
void *scene_scratch(struct scene_target *target, size_t size);

static inline int scene_level_size(int size, int level)
{
    return size >> level ? size >> level : 1;
}

/* Copies packed rows into an area of an image. */
void scene_copy_area(enum scene_format format, struct scene_pixels image, struct scene_rect area,
                     const void *texels);

/* The same into the texture's own copy of its first level. */
void scene_store_texels(struct scene_texture *texture, struct scene_rect area, const void *texels);

/* The state's scissor, or the whole target. */
struct scene_rect scene_clip_of(const struct scene_target *target, const struct scene_state *state);

/* For an API that takes a fog factor at each vertex. */
float scene_fog_factor(const struct scene_fog *fog, float rhw);
