#include "core/draw/sorter.h"

struct held_triangle {
    struct ir_vertex vertices[3];
    texture_id textures[IR_UNITS];
    uint32_t painter;
};

/* A triangle's turn: the lowest key is drawn first. */
struct turn {
    uint32_t key, triangle;
};

static uint32_t key_of(const struct ir_pipeline *pipeline, const struct ir_vertex v[3])
{
    float depth = pipeline->shading.depth_from_rhw ? 3 / (3 + v[0].rhw + v[1].rhw + v[2].rhw)
                                                   : (v[0].z + v[1].z + v[2].z) / 3;
    depth = clamp_float(depth, 0, 1);

    /* The bits of floats that are not negative lie in the order of their values. */
    uint32_t bits;
    memcpy(&bits, &depth, sizeof bits);
    uint8_t test = pipeline->tests.depth_test;
    return test == IR_GREATER || test == IR_GEQUAL ? bits : ~bits;
}

/* Textures are kept with each triangle, so that changing one costs no copy of a painter. */
static bool paints_alike(const struct painter *a, const struct painter *b)
{
    return memcmp((const uint8_t *)a, (const uint8_t *)b, offsetof(struct painter, textures)) ==
               0 &&
           a->cull == b->cull && a->flat == b->flat;
}

static bool hold_painter(struct sorter *sorter, const struct painter *painter)
{
    size_t count = sorter->painter_count;
    struct painter *held = sorter->painters.data;
    if (count && paints_alike(&held[count - 1], painter))
        return true;
    held = buffer_reserve(&sorter->painters, (count + 1) * sizeof *held);
    if (!held)
        return false;
    held[count] = *painter;
    painter_changed(&held[count]);
    sorter->painter_count++;
    return true;
}

void sorter_add(struct sorter *sorter, struct painter *painter, const struct ir_vertex vertices[3])
{
    if (sorter->triangle_count == SORTER_MAX_TRIANGLES)
        sorter_flush(sorter);

    /* The order has twice the room, for the sort to work in. */
    size_t at = sorter->triangle_count;
    struct held_triangle *held = buffer_reserve(&sorter->triangles, (at + 1) * sizeof *held);
    struct turn *order = buffer_reserve(&sorter->order, 2 * (at + 1) * sizeof *order);
    if (!held || !order || !hold_painter(sorter, painter)) {
        painter_draw_triangle(painter, vertices);
        return;
    }
    memcpy(held[at].vertices, vertices, sizeof held->vertices);
    memcpy(held[at].textures, painter->textures, sizeof held->textures);
    held[at].painter = (uint32_t)sorter->painter_count - 1;
    order[at] = (struct turn){key_of(&painter->pipeline, vertices), (uint32_t)at};
    sorter->triangle_count++;
}

/* One pass of a radix sort, which is stable and, unlike qsort, allocates nothing. */
static void sort_by_byte(const struct turn *from, struct turn *to, size_t count, int shift)
{
    uint32_t starts[256 + 1] = {0};
    for (size_t i = 0; i < count; i++)
        starts[(from[i].key >> shift & 0xFF) + 1]++;
    for (int value = 1; value < 256; value++)
        starts[value] += starts[value - 1];
    for (size_t i = 0; i < count; i++)
        to[starts[from[i].key >> shift & 0xFF]++] = from[i];
}

void sorter_flush(struct sorter *sorter)
{
    size_t count = sorter->triangle_count;
    if (count == 0)
        return;
    struct turn *order = sorter->order.data;
    for (int shift = 0; shift < 32; shift += 16) {
        sort_by_byte(order, order + count, count, shift);
        sort_by_byte(order + count, order, count, shift + 8);
    }

    const struct held_triangle *held = sorter->triangles.data;
    struct painter *painters = sorter->painters.data;
    for (size_t i = 0; i < count; i++) {
        const struct held_triangle *triangle = &held[order[i].triangle];
        struct painter *painter = &painters[triangle->painter];
        memcpy(painter->textures, triangle->textures, sizeof painter->textures);
        painter_draw_triangle(painter, triangle->vertices);
    }
    sorter_discard(sorter);
}

bool sorter_uses_texture(const struct sorter *sorter, texture_id texture)
{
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
}

void sorter_free(struct sorter *sorter)
{
    buffer_free(&sorter->painters);
    buffer_free(&sorter->triangles);
    buffer_free(&sorter->order);
    sorter_discard(sorter);
}
