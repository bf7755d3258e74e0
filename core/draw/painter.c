/* Primitive assembly: every topology becomes triangles in the open batch. */
#include "core/draw/painter.h"

#include "core/draw/bind.h"
#include "core/draw/shapes.h"

static struct buffer scratch_vertices, scratch_indices;

void painter_init(struct painter *painter)
{
    *painter = (struct painter){
        .pipeline.output = {.channel_mask = IR_ALL_CHANNELS, .bit_mask = 0xFF},
        .clip = RECT_EVERYTHING,
        .point_size = 1,
        .line_width = 1,
        .line_pattern = 0xFFFF,
        .line_pattern_repeat = 1,
    };
}

struct ir_vertex *painter_vertices(size_t count)
{
    if (count > PAINTER_MAX_VERTICES)
        return NULL;
    return buffer_reserve(&scratch_vertices, count * sizeof(struct ir_vertex));
}

uint32_t *painter_indices(size_t count)
{
    if (count > PAINTER_MAX_INDICES)
        return NULL;
    return buffer_reserve(&scratch_indices, count * sizeof(uint32_t));
}

void painter_free_scratch(void)
{
    buffer_free(&scratch_vertices);
    buffer_free(&scratch_indices);
}

static inline bool is_culled(enum cull cull, const struct ir_vertex *a, const struct ir_vertex *b,
                             const struct ir_vertex *c)
{
    if (cull == CULL_NONE)
        return false;
    /* With y downwards, a positive area is clockwise. */
    float area = (b->x - a->x) * (c->y - a->y) - (c->x - a->x) * (b->y - a->y);
    return cull == CULL_CLOCKWISE ? area > 0 : area < 0;
}

__attribute__((always_inline)) static inline void
add_triangle(const struct painter *painter, const struct ir_vertex *a, const struct ir_vertex *b,
             const struct ir_vertex *c, const struct ir_vertex *flat)
{
    if (is_culled(painter->cull, a, b, c))
        return;
    if (painter->flat)
        batch_add_triangle(a, b, c, flat);
    else if (!batch_try_gouraud_triangle(a, b, c, BATCH_NO_EXTRA) &&
             !batch_try_gouraud_triangle(a, b, c, BATCH_SPECULAR) &&
             !batch_try_gouraud_triangle(a, b, c, BATCH_SECOND_TEXTURE))
        batch_add_triangle(a, b, c, NULL);
}

/* Apart, so that the bound case needs no stack frame. */
__attribute__((noinline)) static void bind_and_draw(struct painter *painter,
                                                    const struct ir_vertex vertices[3])
{
    if (bind_painter(painter))
        add_triangle(painter, &vertices[0], &vertices[1], &vertices[2], &vertices[2]);
}

void painter_draw_triangle(struct painter *painter, const struct ir_vertex vertices[3])
{
    if (UNLIKELY(!painter_is_bound(painter)))
        bind_and_draw(painter, vertices);
    else
        add_triangle(painter, &vertices[0], &vertices[1], &vertices[2], &vertices[2]);
}

struct mesh {
    const struct ir_vertex *vertices;
    const uint32_t *indices; /* NULL for the vertices in order. */
    size_t count;
};

static const struct ir_vertex *at(const struct mesh *mesh, size_t position)
{
    return &mesh->vertices[mesh->indices ? mesh->indices[position] : position];
}

static void assemble_lines(const struct painter *painter, enum topology topology,
                           const struct mesh *mesh)
{
    bool separate = topology == TOPOLOGY_LINES;
    size_t count = mesh->count + (topology == TOPOLOGY_LINE_LOOP && mesh->count > 1);
    float phase = 0;
    for (size_t i = 1; i < count; i += separate ? 2 : 1)
        phase =
            shape_line(painter, at(mesh, i - 1), at(mesh, i % mesh->count), separate ? 0 : phase);
}

static void assemble_triangles(const struct painter *painter, enum topology topology,
                               const struct mesh *mesh)
{
    if (topology == TOPOLOGY_TRIANGLES) {
        for (size_t i = 2; i < mesh->count; i += 3)
            add_triangle(painter, at(mesh, i - 2), at(mesh, i - 1), at(mesh, i), at(mesh, i));
        return;
    }
    for (size_t i = 2; i < mesh->count; i++) {
        /* Every second triangle of a strip is reversed, to keep the winding. */
        size_t odd = topology == TOPOLOGY_TRIANGLE_STRIP ? i % 2 : 0;
        const struct ir_vertex *first =
            at(mesh, topology == TOPOLOGY_TRIANGLE_FAN ? 0 : i - 2 + odd);
        add_triangle(painter, first, at(mesh, i - 1 - odd), at(mesh, i), at(mesh, i));
    }
}

static void assemble_fours(const struct painter *painter, enum topology topology,
                           const struct mesh *mesh)
{
    bool strip = topology == TOPOLOGY_QUAD_STRIP || topology == TOPOLOGY_RECTANGLE_STRIP;
    for (size_t i = 0; i + 3 < mesh->count; i += strip ? 2 : 4) {
        const struct ir_vertex *v[] = {at(mesh, i), at(mesh, i + 1), at(mesh, i + 2),
                                       at(mesh, i + 3)};
        if (topology == TOPOLOGY_RECTANGLES || topology == TOPOLOGY_RECTANGLE_STRIP) {
            shape_rectangle(painter, v[0], v[strip ? 2 : 1], v[3]);
        } else {
            const struct ir_vertex *third = v[strip ? 3 : 2];
            const struct ir_vertex *last = v[strip ? 2 : 3];
            add_triangle(painter, v[0], v[1], last, last);
            add_triangle(painter, v[1], third, last, last);
        }
    }
}

void painter_draw_indexed(struct painter *painter, enum topology topology,
                          const struct ir_vertex *vertices, const uint32_t *indices, size_t count)
{
    if (!bind_painter(painter))
        return;
    struct mesh mesh = {vertices, indices, count};
    if (topology == TOPOLOGY_POINTS) {
        for (size_t i = 0; i < count; i++)
            shape_point(painter, at(&mesh, i));
    } else if (topology <= TOPOLOGY_LINE_LOOP) {
        assemble_lines(painter, topology, &mesh);
    } else if (topology <= TOPOLOGY_TRIANGLE_FAN) {
        assemble_triangles(painter, topology, &mesh);
    } else {
        assemble_fours(painter, topology, &mesh);
    }
}

void painter_draw(struct painter *painter, enum topology topology, const struct ir_vertex *vertices,
                  size_t count)
{
    painter_draw_indexed(painter, topology, vertices, NULL, count);
}
