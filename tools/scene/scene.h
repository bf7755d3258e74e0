/* Drawing that is described once and goes through any of the three APIs' public calls.
 *
 *     struct scene_target_desc desc = {.width = 320, .height = 240};
 *     struct scene_target *target = scene_open(SCENE_RAVE, &desc);
 *     scene_begin_cleared_frame(target, 0xFF203040);
 *     scene_set_state(target, &(struct scene_state){.depth_test = SCENE_LESS});
 *     scene_draw(target, SCENE_TRIANGLES, vertices, 3);
 *     scene_end_frame(target);
 *     ... scene_pixels(target) holds the picture, unless scene_problem(target) ...
 *     scene_close(target);
 *
 * Use it from one thread. Any number of targets may be open, but since ATI3DCIF has one rendering
 * block, only one of its targets may be inside a frame. Colours are 0xAARRGGBB. */
#pragma once

#include "tools/scene/format.h"
#include "tools/scene/state.h"

enum scene_api { SCENE_CIF, SCENE_RAVE, SCENE_WARP3D, SCENE_API_COUNT };

/* "ATI3DCIF", "RAVE" or "Warp3D". */
const char *scene_api_name(enum scene_api api);

/* --- Targets --- */

/* A context, with its pixels and a depth buffer. */
struct scene_target;

struct scene_target_desc {
    int width, height;
    enum scene_format format;
    bool stencil; /* Warp3D only. */
};

struct scene_pixels {
    void *address; /* The top left. The host API names the target by it. */
    size_t pitch;  /* In bytes: a multiple of 8 pixels. */
};

static inline uint8_t *scene_pixel_at(struct scene_pixels pixels, enum scene_format format, int x,
                                      int y)
{
    return (uint8_t *)pixels.address + y * pixels.pitch + scene_row_bytes(format, x);
}

/* The pixels start as zeros. NULL if the API lacks the format or fails, as its log line says. */
struct scene_target *scene_open(enum scene_api api, const struct scene_target_desc *desc);

/* Destroys its textures and palettes too. NULL is allowed. */
void scene_close(struct scene_target *target);

/* The program may read and write them outside a frame. */
struct scene_pixels scene_pixels(const struct scene_target *target);

/* A call that fails leaves its mark here and need not be checked: from then on the target draws
 * nothing. NULL if all is well. */
struct scene_problem {
    bool inexpressible; /* The API has no way to say it, as opposed to having returned an error. */
    char text[96];
};

const struct scene_problem *scene_problem(const struct scene_target *target);

/* --- Frames --- */

enum scene_buffers { SCENE_COLOR = 1, SCENE_DEPTH = 2, SCENE_STENCIL = 4, SCENE_ALL_BUFFERS = 7 };

/* Both start with the default state. The first keeps the colours, the second sets them. Both set
 * depth to 1 and stencil to 0. */
void scene_begin_frame(struct scene_target *target);
void scene_begin_cleared_frame(struct scene_target *target, uint32_t color);

/* Waits until the pixels hold the picture. */
void scene_end_frame(struct scene_target *target);

/* Clears whole buffers inside a frame, whatever the state. */
void scene_clear(struct scene_target *target, enum scene_buffers buffers, uint32_t color);

/* Between these two, inside a frame, the program reads and writes pixels itself, and makes no other
 * call on the target. */
struct scene_pixels scene_lock(struct scene_target *target);
void scene_unlock(struct scene_target *target);

/* --- Textures and palettes: each serves the target that made it, inside a frame or outside --- */

struct scene_palette;

/* For textures of `format`, which sets the number of entries: 16, 256, or 1024 for a code book,
 * whose colours are cut to 565. Alpha is ignored. NULL on a problem. */
struct scene_palette *scene_palette_create(struct scene_target *target, enum scene_format format,
                                           const uint32_t *colors);

/* Replaces `count` entries from `first`. Earlier draws keep the old ones. Not for code books. */
void scene_palette_update(struct scene_palette *palette, int first, int count,
                          const uint32_t *colors);

/* After its textures. NULL is allowed. */
void scene_palette_destroy(struct scene_palette *palette);

enum scene_wrap { SCENE_REPEAT, SCENE_CLAMP, SCENE_BORDER /* Not ATI3DCIF. */ };

enum { SCENE_MAX_LEVELS = 11 };

struct scene_texture_desc {
    int width, height; /* Powers of two, up to 1024. */
    enum scene_format format;
    /* Packed rows from v = 0 on, which are copied. Give the first level, or all down to 1x1. */
    const void *levels[SCENE_MAX_LEVELS];
    struct scene_palette *palette;
    enum scene_wrap wrap_u, wrap_v;
    uint32_t border_color;
    bool keyed; /* Texels of the colour `key` are not drawn. */
    uint32_t key;
};

/* NULL on a problem. */
struct scene_texture *scene_texture_create(struct scene_target *target,
                                           const struct scene_texture_desc *desc);

/* Replaces an area of the first level from packed rows, in a format of one texel to a block.
 * Earlier draws keep the old texels. */
void scene_texture_update(struct scene_texture *texture, struct scene_rect area,
                          const void *texels);

/* If the state uses it, the state becomes the default. NULL is allowed. */
void scene_texture_destroy(struct scene_texture *texture);

/* --- Drawing, inside a frame --- */

struct scene_vertex {
    float x, y;        /* Pixels, y downwards, with centres at +0.5. */
    float z;           /* 0 is nearest, 1 farthest. */
    float rhw;         /* 1 / distance. Textures and fog need it above 0. */
    float r, g, b, a;  /* 0 to 1 */
    float u, v;        /* 1 is the texture's whole size. */
    float u2, v2;      /* For the layer. */
    float specular[3]; /* 0 to 1 */
};

enum scene_primitive {
    SCENE_TRIANGLES,
    SCENE_TRIANGLE_STRIP,
    SCENE_TRIANGLE_FAN, /* Not ATI3DCIF. */
    SCENE_POINTS,
    SCENE_LINES,
    SCENE_LINE_STRIP,
    SCENE_LINE_LOOP,  /* Warp3D only. */
    SCENE_QUADS,      /* Round the edge, split along 1-3. This and the rest: ATI3DCIF only. */
    SCENE_QUAD_STRIP, /* In a triangle strip's order. */
    SCENE_RECTANGLES, /* Top left, top right, unused, bottom right. */
    SCENE_PRIMITIVE_COUNT,
};

/* Makes all of the API's state calls each time, changed or not, as games do. */
void scene_set_state(struct scene_target *target, const struct scene_state *state);

/* Changes the state's texture alone, with as few calls as the API needs. */
void scene_set_texture(struct scene_target *target, struct scene_texture *texture);

/* The API's call for one triangle. */
void scene_draw_triangle(struct scene_target *target, const struct scene_vertex *a,
                         const struct scene_vertex *b, const struct scene_vertex *c);

/* The API's call for a list, a strip or a fan. */
void scene_draw(struct scene_target *target, enum scene_primitive primitive,
                const struct scene_vertex *vertices, size_t count);

/* The API's call for an indexed mesh, with three indices to a triangle. */
void scene_draw_mesh(struct scene_target *target, const struct scene_vertex *vertices,
                     size_t vertex_count, const uint32_t *indices, size_t index_count);

/* --- What an API can express. Each gives NULL if it can, or else what it lacks. --- */

const char *scene_lacks_target(enum scene_api api, const struct scene_target_desc *desc);
const char *scene_lacks_state(enum scene_api api, const struct scene_state *state);
const char *scene_lacks_primitive(enum scene_api api, enum scene_primitive primitive);
