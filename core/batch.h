/* The recorder's open batch: triangles under one state that will become one draw.
 *
 * The draw command is written only when the batch ends. Whatever is pushed while it is open
 * therefore runs before it, which lets uploads pass without ending it. */
#pragma once

#include "core/ir_commands.h"
#include "core/vec4.h"

struct surface;

struct batch {
    uint8_t *start, *cursor, *limit; /* In the open chunk's vertices. */
    vec4 low, high;                  /* The positions' bounds. */
    vec4 origin;                     /* Added to each position. */
    size_t triangle_bytes;
    float slots[IR_UNITS];
    uint8_t extras[IR_ATTRIBUTE_COUNT]; /* The attributes beyond IR_ATTRIBUTES_ALWAYS. */
    int extra_count;
    bool checks_depth, reads_target;

    /* Grows when the batch ends for good. A texture that carries it may be in use by the batch. */
    uint64_t serial;
    /* Grows whenever a painter must bind again. */
    uint64_t binding;

    struct ir_state state;
    struct surface *color, *depth;
};

extern struct batch batch;

/* For a device that has just started. */
void batch_reset(void);

/* Continues the open batch if the state is its own, and otherwise starts another. */
void batch_set_state(const struct ir_state *state, struct surface *color, struct surface *depth);

void batch_set_stipple(const struct ir_stipple *stipple);

/* Writes the draw for the triangles so far; more may follow under the same state. */
void batch_emit(void);

/* Ends the batch, as anything else that touches a surface must do first. */
void batch_close(void);

/* Drops the open batch's triangles if they go to this surface. */
void batch_forget_surface(const struct surface *surface);

/* Ends the batch and hands the chunk to the render thread. */
void batch_submit(void);

/* Hands the chunk over and goes on under the same state in the next. */
void batch_next_chunk(void);

/* Makes every painter bind again. */
static inline void batch_unbind(void)
{
    batch.binding++;
}

static inline vec4 *batch_copy_vertex(vec4 *out, const vec4 *in, const vec4 *shade)
{
    out[IR_ATTRIBUTE_POSITION] = in[IR_ATTRIBUTE_POSITION] + batch.origin;
    out[IR_ATTRIBUTE_DIFFUSE] = shade[IR_ATTRIBUTE_DIFFUSE];
    out[IR_ATTRIBUTE_TEX0] = in[IR_ATTRIBUTE_TEX0];
    out[IR_ATTRIBUTE_TEX0][3] = batch.slots[0];
    out += 3;
    for (int i = 0; UNLIKELY(i < batch.extra_count); i++, out++) {
        int attribute = batch.extras[i];
        if (attribute < IR_ATTRIBUTE_SPECULAR) {
            *out = in[attribute];
            (*out)[3] = batch.slots[attribute - IR_ATTRIBUTE_TEX0];
        } else {
            *out = shade[attribute];
        }
    }
    return out;
}

/* Adds a triangle, unless its position is NaN or infinite. `flat`, if not NULL, gives the colours
 * and fog for all three corners. */
static inline void batch_add_triangle(const struct ir_vertex *a, const struct ir_vertex *b,
                                      const struct ir_vertex *c, const struct ir_vertex *flat)
{
    const vec4 *corners[] = {(const vec4 *)a, (const vec4 *)b, (const vec4 *)c};
    vec4 p = *corners[0];
    vec4 q = *corners[1];
    vec4 r = *corners[2];
    vec4 squares = p * p + q * q + r * r;
    float size = squares[0] + squares[1] + (batch.checks_depth ? squares[2] : 0);
    if (UNLIKELY(!(size <= FLT_MAX)))
        return;

    vec4 low = vec4_min(vec4_min(p, q), r) + batch.origin;
    vec4 high = vec4_max(vec4_max(p, q), r) + batch.origin;
    if (UNLIKELY(batch.reads_target) && low[0] < batch.high[0] && high[0] > batch.low[0] &&
        low[1] < batch.high[1] && high[1] > batch.low[1])
        batch_emit();
    if (UNLIKELY((size_t)(batch.limit - batch.cursor) < batch.triangle_bytes))
        batch_next_chunk();
    batch.low = vec4_min(low, batch.low);
    batch.high = vec4_max(high, batch.high);

    vec4 *out = (vec4 *)batch.cursor;
    for (int i = 0; i < 3; i++)
        out = batch_copy_vertex(out, corners[i], flat ? (const vec4 *)flat : corners[i]);
    batch.cursor = (uint8_t *)out;
}
