/* The recorder's open batch: triangles under one state that will become one draw.
 *
 * The draw command is written only when the batch ends. Whatever is pushed while it is open
 * therefore runs before it, which lets uploads pass without ending it. */
#pragma once

#include "core/base/vec4.h"
#include "core/ir/ir_commands.h"

struct surface;

/* The streams that have a fast path: what they hold beyond IR_ATTRIBUTES_ALWAYS. */
enum batch_extra { BATCH_NO_EXTRA, BATCH_SPECULAR, BATCH_SECOND_TEXTURE, BATCH_EXTRA_COUNT };

struct batch {
    uint8_t *start, *cursor, *limit; /* In the open chunk's vertices. */
    /* Before these, a triangle of that stream fits and needs no special care. */
    uint8_t *gouraud_limits[BATCH_EXTRA_COUNT];
    vec4 low, high; /* The positions' bounds. */
    vec4 origin;    /* Added to each position. */
    size_t triangle_bytes;
    float slots[IR_UNITS];
    uint8_t extras[IR_ATTRIBUTE_COUNT]; /* The attributes beyond IR_ATTRIBUTES_ALWAYS. */
    int extra_count;
    unsigned used_coordinates; /* A bit for each element of a position that must be finite. */
    bool reads_target;

    /* Grows when the batch ends for good. A texture that carries it may be in use by the batch. */
    uint64_t serial;
    /* Grows whenever a painter must bind again. */
    uint64_t binding;

    struct ir_state state;
    struct surface *color, *depth;
    uint32_t orphan; /* The image of a target that has been destroyed, or 0. */

    /* What the back-end holds. */
    bool state_is_sent;
    struct ir_stipple sent_stipple;
};

extern struct batch batch;

/* For a back-end that has just started. */
void batch_reset(void);

/* Continues the open batch if the state is its own, and otherwise starts another. */
void batch_set_state(const struct ir_state *state, struct surface *color, struct surface *depth);

void batch_set_stipple(const struct ir_stipple *stipple);

/* Writes the draw for the triangles so far; more may follow under the same state. */
void batch_emit(void);

/* Ends the batch, as anything else that touches a surface must do first. */
void batch_close(void);

/* Destroys a surface's image, and reads none of the program's memory. The open batch's triangles
 * still reach its other target. */
void batch_forget_surface(struct surface *surface);

/* For an image that the open batch does not use. */
void batch_destroy_image(uint32_t number);

/* Ends the batch and hands the chunk to the render thread. */
void batch_submit(void);

/* Hands the chunk over and goes on under the same state in the next. */
void batch_next_chunk(void);

/* Makes every painter bind again. */
static inline void batch_unbind(void)
{
    batch.binding++;
}

/* Adds a triangle, unless its position is NaN or infinite. `flat`, if not NULL, gives the colours
 * and fog for all three corners. */
void batch_add_triangle(const struct ir_vertex *a, const struct ir_vertex *b,
                        const struct ir_vertex *c, const struct ir_vertex *flat);

static inline bool batch_accepts(vec4 p, vec4 q, vec4 r)
{
    const vec4 finite = {FLT_MAX, FLT_MAX, FLT_MAX, FLT_MAX};
    return !(vec4_exceeds(p * p + q * q + r * r, finite) & batch.used_coordinates);
}

/* Writes the attributes that every vertex has. */
static inline void batch_put_vertex(vec4 *out, vec4 position, const struct ir_vertex *vertex,
                                    const struct ir_vertex *shade, float slot)
{
    out[IR_ATTRIBUTE_POSITION] = position;
    out[IR_ATTRIBUTE_DIFFUSE] = ((const vec4 *)shade)[IR_ATTRIBUTE_DIFFUSE];
    out[IR_ATTRIBUTE_TEX0] = ((const vec4 *)vertex)[IR_ATTRIBUTE_TEX0];
    ((struct ir_texcoord *)&out[IR_ATTRIBUTE_TEX0])->slot = slot;
}

static inline void batch_put_extra(vec4 *out, const struct ir_vertex *vertex,
                                   enum batch_extra extra, float slot)
{
    if (extra == BATCH_SPECULAR) {
        *out = ((const vec4 *)vertex)[IR_ATTRIBUTE_SPECULAR];
    } else if (extra == BATCH_SECOND_TEXTURE) {
        *out = ((const vec4 *)vertex)[IR_ATTRIBUTE_TEX0 + 1];
        ((struct ir_texcoord *)out)->slot = slot;
    }
}

/* The fast path, for the usual Gouraud-shaded triangles. False if the triangle needs
 * batch_add_triangle(). */
__attribute__((always_inline)) static inline bool
batch_try_gouraud_triangle(const struct ir_vertex *a, const struct ir_vertex *b,
                           const struct ir_vertex *c, enum batch_extra extra)
{
    if (batch.cursor >= batch.gouraud_limits[extra])
        return false;
    vec4 p = *(const vec4 *)a + batch.origin;
    vec4 q = *(const vec4 *)b + batch.origin;
    vec4 r = *(const vec4 *)c + batch.origin;
    if (UNLIKELY(!batch_accepts(p, q, r)))
        return false;

    const int stride = 3 + (extra != BATCH_NO_EXTRA);
    vec4 *out = (vec4 *)batch.cursor;
    float slot = batch.slots[0];
    batch.cursor = (uint8_t *)(out + 3 * stride);
    batch_put_vertex(out, p, a, a, slot);
    batch_put_vertex(out + stride, q, b, b, slot);
    batch_put_vertex(out + 2 * stride, r, c, c, slot);
    slot = batch.slots[1];
    batch_put_extra(out + 3, a, extra, slot);
    batch_put_extra(out + 7, b, extra, slot);
    batch_put_extra(out + 11, c, extra, slot);
    batch.low = vec4_min(vec4_min(vec4_min(p, q), r), batch.low);
    batch.high = vec4_max(vec4_max(vec4_max(p, q), r), batch.high);
    return true;
}
