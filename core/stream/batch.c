#include "core/stream/batch.h"

#include <math.h>
#include <string.h>

#include "core/base/counters.h"
#include "core/stream/queue.h"
#include "core/stream/shadow.h"

struct batch batch = {.serial = 1, .binding = 1};

static void empty_batch(void)
{
    batch.start = batch.cursor;
    batch.low = (vec4){FLT_MAX, FLT_MAX, FLT_MAX, FLT_MAX};
    batch.high = -batch.low;
}

static void set_gouraud_limits(void)
{
    static const unsigned extras[BATCH_EXTRA_COUNT] = {
        [BATCH_SPECULAR] = 1U << IR_ATTRIBUTE_SPECULAR,
        [BATCH_SECOND_TEXTURE] = 1U << (IR_ATTRIBUTE_TEX0 + 1),
    };
    uint8_t *never = queue_vertices();
    for (int extra = 0; extra < BATCH_EXTRA_COUNT; extra++) {
        bool suits =
            !batch.reads_target && batch.state.attributes == (IR_ATTRIBUTES_ALWAYS | extras[extra]);
        batch.gouraud_limits[extra] = suits ? batch.limit - batch.triangle_bytes : never;
    }
}

/* After a wait the driver is idle, and a small chunk lets it begin while the rest is recorded. */
static void enter_chunk(void)
{
    enum { SMALL_VERTEX_BYTES = 128 << 10 };
    batch.cursor = queue_vertices();
    batch.limit = batch.cursor + (queue_was_waited_for() ? SMALL_VERTEX_BYTES : QUEUE_VERTEX_BYTES);
    set_gouraud_limits();
    empty_batch();
}

void batch_reset(void)
{
    batch = (struct batch){.serial = batch.serial + 1, .binding = batch.binding + 1};
    enter_chunk();
}

static int to_pixel(float whole_number)
{
    return (int)clamp_float(whole_number, 0, RECT_LIMIT);
}

static struct rect pixels_between(vec4 low, vec4 high)
{
    struct rect covered = {to_pixel(floorf(low[0])), to_pixel(floorf(low[1])),
                           to_pixel(ceilf(high[0])), to_pixel(ceilf(high[1]))};
    return rect_intersect(covered, batch.state.clip);
}

static struct rect bounds(void)
{
    return pixels_between(batch.low, batch.high);
}

/* A few triangles may lie far apart, with much between them that need not be read back. */
static void will_draw_on(struct surface *surface, struct rect area, size_t triangles)
{
    enum { FEW = 128 };
    if (triangles > FEW || rect_area(area) <= REGION_PART_COST ||
        region_covers(&surface->damage, area)) {
        shadow_will_change(surface, area);
        return;
    }
    shadow_upload_changes(surface, area);
    size_t stride = batch.triangle_bytes / 3;
    for (const uint8_t *at = batch.start; at < batch.cursor; at += batch.triangle_bytes) {
        vec4 p = *(const vec4 *)at;
        vec4 q = *(const vec4 *)(at + stride);
        vec4 r = *(const vec4 *)(at + 2 * stride);
        shadow_will_change(
            surface, pixels_between(vec4_min(vec4_min(p, q), r), vec4_max(vec4_max(p, q), r)));
    }
}

static void push_draw(struct rect area)
{
    const struct ir_depth_stencil *tests = &batch.state.pipeline.tests;
    size_t triangles = (size_t)(batch.cursor - batch.start) / batch.triangle_bytes;
    if (batch.color)
        will_draw_on(batch.color, area, triangles);
    if (batch.depth && (tests->depth_write || ir_writes_stencil(tests)))
        will_draw_on(batch.depth, area, triangles);
    else if (batch.depth)
        shadow_upload_changes(batch.depth, area);

    if (!batch.state_is_sent)
        batch.state_is_sent = queue_push(IR_SET_STATE, &batch.state, sizeof batch.state);

    struct ir_draw draw = {(uint32_t)(batch.start - queue_vertices()), 3 * (uint32_t)triangles,
                           area};
    if (batch.state_is_sent && queue_push(IR_DRAW, &draw, sizeof draw)) {
        queue_use_vertices((size_t)(batch.cursor - queue_vertices()));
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

void batch_destroy_image(uint32_t number)
{
    queue_push(IR_SURFACE_DESTROY, &(struct ir_object){number}, sizeof(struct ir_object));
}

void batch_close(void)
{
    batch_emit();
    if (UNLIKELY(batch.orphan)) {
        batch_destroy_image(batch.orphan);
        batch.orphan = 0;
        batch.state = (struct ir_state){0};
        batch.color = batch.depth = NULL;
    }
    batch.serial++;
    batch_unbind();
}

/* Ending the batch would read its other target's memory, which the program may have freed along
 * with this one's. So the batch stays open, and keeps the image until it ends. */
void batch_forget_surface(struct surface *surface)
{
    batch_unbind();
    if (surface != batch.color && surface != batch.depth) {
        batch_destroy_image(surface->number);
        return;
    }
    *(surface == batch.color ? &batch.color : &batch.depth) = NULL;
    if (!batch.color && !batch.depth) {
        batch.cursor = batch.start;
        empty_batch();
        batch_close(); /* An earlier orphan goes here. */
    } else if (surface->own_memory && batch.cursor != batch.start) {
        shadow_upload_changes(surface, bounds());
    }
    batch.orphan = surface->number;
    if (batch.cursor == batch.start)
        batch_close();
}

void batch_next_chunk(void)
{
    batch_emit();
    queue_submit();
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
    batch.state_is_sent = false;
    batch.color = color;
    batch.depth = depth;
    bool uses_z = ir_uses_depth(&state->pipeline.tests) && !state->pipeline.shading.depth_from_rhw;
    batch.used_coordinates = uses_z ? 0x7 : 0x3;
    batch.reads_target = ir_reads_target(&state->pipeline);
    batch.triangle_bytes = 3 * ir_vertex_stride(state->attributes);
    batch.extra_count = 0;
    for (int attribute = 0; attribute < IR_ATTRIBUTE_COUNT; attribute++) {
        if ((state->attributes & ~(unsigned)IR_ATTRIBUTES_ALWAYS) >> attribute & 1)
            batch.extras[batch.extra_count++] = (uint8_t)attribute;
    }
    set_gouraud_limits();
}

void batch_set_stipple(const struct ir_stipple *stipple)
{
    if (memcmp(stipple, &batch.sent_stipple, sizeof *stipple) == 0)
        return;
    batch_emit();
    if (queue_push(IR_SET_STIPPLE, stipple, sizeof *stipple))
        batch.sent_stipple = *stipple;
}

static vec4 *put_extras(vec4 *out, const struct ir_vertex *vertex, const struct ir_vertex *shade)
{
    for (int i = 0; i < batch.extra_count; i++, out++) {
        int attribute = batch.extras[i];
        if (attribute < IR_ATTRIBUTE_SPECULAR) {
            *out = ((const vec4 *)vertex)[attribute];
            ((struct ir_texcoord *)out)->slot = batch.slots[attribute - IR_ATTRIBUTE_TEX0];
        } else {
            *out = ((const vec4 *)shade)[attribute];
        }
    }
    return out;
}

void batch_add_triangle(const struct ir_vertex *a, const struct ir_vertex *b,
                        const struct ir_vertex *c, const struct ir_vertex *flat)
{
    const struct ir_vertex *corners[] = {a, b, c};
    const vec4 at[] = {*(const vec4 *)a + batch.origin, *(const vec4 *)b + batch.origin,
                       *(const vec4 *)c + batch.origin};
    if (!batch_accepts(at[0], at[1], at[2]))
        return;

    vec4 low = vec4_min(vec4_min(at[0], at[1]), at[2]);
    vec4 high = vec4_max(vec4_max(at[0], at[1]), at[2]);
    if (batch.reads_target && low[0] < batch.high[0] && high[0] > batch.low[0] &&
        low[1] < batch.high[1] && high[1] > batch.low[1])
        batch_emit();
    if ((size_t)(batch.limit - batch.cursor) < batch.triangle_bytes)
        batch_next_chunk();
    batch.low = vec4_min(low, batch.low);
    batch.high = vec4_max(high, batch.high);

    vec4 *out = (vec4 *)batch.cursor;
#pragma GCC unroll 3
    for (int i = 0; i < 3; i++) {
        const struct ir_vertex *shade = flat ? flat : corners[i];
        batch_put_vertex(out, at[i], corners[i], shade, batch.slots[0]);
        out = put_extras(out + 3, corners[i], shade);
    }
    batch.cursor = (uint8_t *)out;
}
