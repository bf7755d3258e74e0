#include "core/draw/sorter.h"

#include <math.h>

/* How far back a painter's state is looked for before it is copied again. */
enum { RECENT_PAINTERS = 32 };

struct held_triangle {
    struct ir_vertex vertices[3];
    texture_id textures[IR_UNITS];
    uint32_t painter;
    uint32_t state; /* Likely to differ if two cannot share a draw. */
};

/* --- Holding --- */

/* Textures are kept with each triangle, so that changing one costs no copy of a painter. */
static bool paints_alike(const struct painter *a, const struct painter *b)
{
    return memcmp((const uint8_t *)a, (const uint8_t *)b, offsetof(struct painter, textures)) ==
               0 &&
           a->cull == b->cull;
}

/* Gives its number, or false when memory runs out. */
static bool hold_painter(struct sorter *sorter, const struct painter *painter, uint32_t *number)
{
    struct painter *held = sorter->painters.data;
    size_t count = sorter->painter_count;
    for (size_t back = 1; back <= count && back <= RECENT_PAINTERS; back++) {
        *number = (uint32_t)(count - back);
        if (paints_alike(&held[*number], painter))
            return true;
    }
    held = buffer_reserve(&sorter->painters, (count + 1) * sizeof *held);
    if (!held)
        return false;
    held[count] = *painter;
    *number = (uint32_t)sorter->painter_count++;

    uint8_t test = painter->pipeline.tests.depth_test;
    sorter->is_reversed |= test == IR_GREATER || test == IR_GEQUAL;
    sorter->measures_rhw |= painter->pipeline.shading.depth_from_rhw;
    return true;
}

static uint32_t bit_of(const struct sorter *sorter, texture_id texture)
{
    return handle_index(texture) % (8 * sizeof sorter->texture_bits);
}

/* Textures of one shape share an array, and so a draw. */
static void note_textures(struct sorter *sorter, struct held_triangle *triangle)
{
    uint32_t traits[1 + IR_UNITS] = {triangle->painter};
    for (int unit = 0; unit < IR_UNITS; unit++) {
        const struct texture_desc *desc = texture_describe(triangle->textures[unit]);
        if (!desc)
            continue;
        uint32_t bit = bit_of(sorter, triangle->textures[unit]);
        sorter->texture_bits[bit / 64] |= UINT64_C(1) << bit % 64;
        traits[1 + unit] = (uint32_t)(desc->width << 18 | desc->height << 5 | desc->mipmapped) |
                           (uint32_t)format_texels(desc->format) << 1;
    }
    triangle->state = hash_bytes(traits, sizeof traits);
}

void sorter_add(struct sorter *sorter, struct painter *painter, const struct ir_vertex vertices[3])
{
    if (sorter->triangle_count == SORTER_MAX_TRIANGLES)
        sorter_flush(sorter);

    size_t at = sorter->triangle_count;
    struct held_triangle *held = buffer_reserve(&sorter->triangles, (at + 1) * sizeof *held);
    const struct painter *painters = sorter->painters.data;
    bool repeats = held && at && paints_alike(&painters[held[at - 1].painter], painter);
    uint32_t number = repeats ? held[at - 1].painter : 0;
    if (!held || (!repeats && !hold_painter(sorter, painter, &number))) {
        painter_draw_triangle(painter, vertices);
        return;
    }
    memcpy(held[at].vertices, vertices, sizeof held->vertices);
    memcpy(held[at].textures, painter->textures, sizeof held->textures);
    held[at].painter = number;
    if (repeats && memcmp(held[at - 1].textures, painter->textures, sizeof held->textures) == 0)
        held[at].state = held[at - 1].state;
    else
        note_textures(sorter, &held[at]);
    sorter->triangle_count++;
}

bool sorter_uses_texture(const struct sorter *sorter, texture_id texture)
{
    uint32_t bit = bit_of(sorter, texture);
    if (!(sorter->texture_bits[bit / 64] >> bit % 64 & 1))
        return false;
    const struct held_triangle *held = sorter->triangles.data;
    for (size_t i = 0; i < sorter->triangle_count; i++) {
        for (int unit = 0; unit < IR_UNITS; unit++) {
            if (held[i].textures[unit] == texture)
                return true;
        }
    }
    return false;
}

void sorter_discard(struct sorter *sorter)
{
    sorter->painter_count = sorter->triangle_count = 0;
    sorter->measures_rhw = sorter->is_reversed = false;
    memset(sorter->texture_bits, 0, sizeof sorter->texture_bits);
}

void sorter_free(struct sorter *sorter)
{
    buffer_free(&sorter->painters);
    buffer_free(&sorter->triangles);
    order_free(&sorter->order);
    sorter_discard(sorter);
}

/* --- Drawing --- */

/* A measure that is linear on the screen. Where z must stand in for rhw, that holds only for what
 * is level, as a bitmap is. */
static float distance_of(const struct sorter *sorter, const struct painter *painter,
                         const struct ir_vertex *vertex)
{
    float distance = clamp_float(vertex->z, -1e6F, 1e6F);
    if (painter->pipeline.shading.depth_from_rhw)
        distance = -clamp_float(vertex->rhw, 0, 1e18F);
    else if (sorter->measures_rhw)
        distance = 1 - 1 / clamp_float(vertex->z, 1e-18F, 1);
    return sorter->is_reversed ? -distance : distance;
}

static bool only_adds(const struct ir_output *output)
{
    uint8_t source = output->color.src;
    return output->color.dst == IR_BLEND_ONE &&
           (source == IR_BLEND_ONE || source == IR_BLEND_SRC_ALPHA);
}

static void add_facet(struct sorter *sorter, uint32_t number)
{
    const struct held_triangle *triangle = (struct held_triangle *)sorter->triangles.data + number;
    const struct painter *painter = (struct painter *)sorter->painters.data + triangle->painter;
    struct facet_corner corners[3];
    float depths[3];
    for (int i = 0; i < 3; i++) {
        const struct ir_vertex *vertex = &triangle->vertices[i];
        if (!isfinite(vertex->x * vertex->x + vertex->y * vertex->y))
            return;
        corners[i] = (struct facet_corner){vertex->x, vertex->y};
        depths[i] = distance_of(sorter, painter, vertex);
    }
    struct facet *facet = order_facet(&sorter->order, sorter->order.count);
    if (facet_init(facet, corners, depths, painter->clip)) {
        facet->triangle = number;
        facet->only_adds = only_adds(&painter->pipeline.output);
        sorter->order.count++;
    }
}

/* Every field of a vertex is linear on the screen. */
static void interpolate(struct ir_vertex *out, const struct ir_vertex v[3], struct facet_corner at)
{
    double x[3];
    double y[3];
    for (int i = 0; i < 3; i++) {
        x[i] = (double)v[i].x - at.x;
        y[i] = (double)v[i].y - at.y;
    }
    double shares[] = {x[1] * y[2] - x[2] * y[1], x[2] * y[0] - x[0] * y[2],
                       x[0] * y[1] - x[1] * y[0]};
    double area = shares[0] + shares[1] + shares[2];
    float second = (float)(shares[1] / area);
    float third = (float)(shares[2] / area);
    const vec4 *a = (const vec4 *)&v[0];
    const vec4 *b = (const vec4 *)&v[1];
    const vec4 *c = (const vec4 *)&v[2];
    for (int i = 0; i < IR_ATTRIBUTE_COUNT; i++)
        ((vec4 *)out)[i] = a[i] + second * (b[i] - a[i]) + third * (c[i] - a[i]);
    out->x = at.x;
    out->y = at.y;
}

/* `part` is NULL for the whole. */
static void draw(const struct sorter *sorter, uint32_t number, const struct facet *part)
{
    const struct held_triangle *triangle = (struct held_triangle *)sorter->triangles.data + number;
    struct painter *painter = (struct painter *)sorter->painters.data + triangle->painter;
    memcpy(painter->textures, triangle->textures, sizeof painter->textures);
    if (!part) {
        painter_draw_triangle(painter, triangle->vertices);
        return;
    }
    struct ir_vertex corners[FACET_MAX_CORNERS];
    for (int i = 0; i < part->corner_count; i++)
        interpolate(&corners[i], triangle->vertices, part->corners[i]);
    painter_draw(painter, TOPOLOGY_TRIANGLE_FAN, corners, part->corner_count);
}

static void draw_in_order(struct sorter *sorter)
{
    struct order *order = &sorter->order;
    for (uint32_t i = 0; i < sorter->triangle_count; i++)
        add_facet(sorter, i);
    struct turn *turns = order_by_depth(order);

    const struct held_triangle *held = sorter->triangles.data;
    for (size_t i = 0; i < order->count; i++)
        turns[i].key = held[order_facet(order, turns[i].facet)->triangle].state;
    order_regroup(order, turns);
    for (size_t i = 0; i < order->count; i++) {
        const struct facet *facet = order_facet(order, turns[i].facet);
        draw(sorter, facet->triangle, facet->is_cut ? facet : NULL);
    }
}

void sorter_flush(struct sorter *sorter)
{
    if (sorter->triangle_count == 0)
        return;
    struct painter *painters = sorter->painters.data;
    for (size_t i = 0; i < sorter->painter_count; i++) {
        painters[i].pipeline.tests.depth_write = false;
        painter_changed(&painters[i]);
    }
    if (order_begin(&sorter->order, sorter->triangle_count)) {
        draw_in_order(sorter);
    } else {
        for (uint32_t i = 0; i < sorter->triangle_count; i++)
            draw(sorter, i, NULL);
    }
    sorter_discard(sorter);
}
