#include "core/batch.h"

#include <math.h>
#include <string.h>

#include "core/counters.h"
#include "core/queue.h"
#include "core/surface_private.h"

struct batch batch = {.serial = 1, .binding = 1};

/* What the back-end holds. */
static bool state_is_sent;
static struct ir_stipple sent_stipple;

static void empty_batch(void)
{
    batch.start = batch.cursor;
    batch.low = (vec4){FLT_MAX, FLT_MAX, FLT_MAX, FLT_MAX};
    batch.high = -batch.low;
}

static void enter_chunk(void)
{
    batch.cursor = queue_vertices();
    batch.limit = batch.cursor + QUEUE_VERTEX_BYTES;
    empty_batch();
}

void batch_reset(void)
{
    batch = (struct batch){.serial = batch.serial + 1, .binding = batch.binding + 1};
    state_is_sent = false;
    sent_stipple = (struct ir_stipple){0};
    enter_chunk();
}

static int to_pixel(float whole_number)
{
    return (int)clamp_float(whole_number, 0, RECT_LIMIT);
}

static struct rect bounds(void)
{
    struct rect covered = {to_pixel(floorf(batch.low[0])), to_pixel(floorf(batch.low[1])),
                           to_pixel(ceilf(batch.high[0])), to_pixel(ceilf(batch.high[1]))};
    return rect_intersect(covered, batch.state.clip);
}

static void push_draw(struct rect area)
{
    const struct ir_depth_stencil *tests = &batch.state.pipeline.tests;
    if (batch.color)
        surface_will_change(batch.color, area);
    if (batch.depth && (tests->depth_write || ir_writes_stencil(tests)))
        surface_will_change(batch.depth, area);
    else if (batch.depth)
        surface_gather(batch.depth, area);

    if (!state_is_sent)
        state_is_sent = queue_push(IR_SET_STATE, &batch.state, sizeof batch.state);

    size_t triangles = (size_t)(batch.cursor - batch.start) / batch.triangle_bytes;
    struct ir_draw draw = {(uint32_t)(batch.start - queue_vertices()), 3 * (uint32_t)triangles,
                           area};
    if (state_is_sent && queue_push(IR_DRAW, &draw, sizeof draw)) {
        counter_add(TP_COUNTER_DRAWS, 1);
        counter_add(TP_COUNTER_TRIANGLES, triangles);
    }
}

void batch_emit(void)
{
    if (batch.cursor == batch.start)
        return;
    struct rect area = bounds();
    if (rect_is_empty(area))
        batch.cursor = batch.start;
    else
        push_draw(area);
    empty_batch();
}

void batch_close(void)
{
    batch_emit();
    batch.serial++;
    batch_unbind();
}

void batch_forget_surface(const struct surface *surface)
{
    if (surface == batch.color || surface == batch.depth) {
        batch.cursor = batch.start;
        empty_batch();
        batch.state = (struct ir_state){0};
        batch.color = batch.depth = NULL;
    }
    batch_close();
}

void batch_next_chunk(void)
{
    batch_emit();
    queue_submit((size_t)(batch.cursor - queue_vertices()));
    enter_chunk();
}

void batch_submit(void)
{
    batch_close();
    batch_next_chunk();
}

void batch_set_state(const struct ir_state *state, struct surface *color, struct surface *depth)
{
    /* As bytes, so that a NaN equals itself. */
    if (memcmp((const uint8_t *)state, (const uint8_t *)&batch.state, sizeof *state) == 0)
        return;

    batch_close();
    batch.state = *state;
    state_is_sent = false;
    batch.color = color;
    batch.depth = depth;
    batch.checks_depth =
        ir_uses_depth(&state->pipeline.tests) && !state->pipeline.shading.depth_from_rhw;
    batch.reads_target = ir_reads_target(&state->pipeline);
    batch.triangle_bytes = 3 * ir_vertex_stride(state->attributes);
    batch.extra_count = 0;
    for (int attribute = 0; attribute < IR_ATTRIBUTE_COUNT; attribute++) {
        if ((state->attributes & ~(unsigned)IR_ATTRIBUTES_ALWAYS) >> attribute & 1)
            batch.extras[batch.extra_count++] = (uint8_t)attribute;
    }
}

void batch_set_stipple(const struct ir_stipple *stipple)
{
    if (memcmp(stipple, &sent_stipple, sizeof *stipple) == 0)
        return;
    batch_emit();
    if (queue_push(IR_SET_STIPPLE, stipple, sizeof *stipple))
        sent_stipple = *stipple;
}
