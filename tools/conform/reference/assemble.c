/* From a list of vertices to triangles, lines and points. */
#include <string.h>

#include "tools/conform/reference/stages.h"

static struct point point_of(const struct reference *reference, const struct scene_vertex *vertex)
{
    const struct scene_state *state = &reference->target.state;
    double q = state->affine ? 1 : vertex->rhw;
    struct point point = {{
        [AT_X] = vertex->x,
        [AT_Y] = vertex->y,
        [AT_Z] = vertex->z,
        [AT_RHW] = vertex->rhw,
        [AT_COLOR + SCENE_RED] = vertex->r,
        [AT_COLOR + SCENE_GREEN] = vertex->g,
        [AT_COLOR + SCENE_BLUE] = vertex->b,
        [AT_COLOR + SCENE_ALPHA] = vertex->a,
        [AT_FOG] = state->fog.mode ? fog_formula(&state->fog, vertex->rhw) : 1,
        [AT_Q] = q,
        [AT_S] = vertex->u * q,
        [AT_T] = vertex->v * q,
        [AT_S2] = vertex->u2 * q,
        [AT_T2] = vertex->v2 * q,
    }};
    for (int c = 0; c < 3; c++)
        point.at[AT_SPECULAR + c] = vertex->specular[c];
    for (int c = 0; c < SCENE_CHANNELS && state->shading == SCENE_SOLID; c++)
        point.at[AT_COLOR + c] = scene_byte_of(state->solid_color, c) * STEP;
    return point;
}

/* Gathers a primitive's corners. Under flat shading they take the colours of vertex `flat`. */
static void gather(const struct reference *reference, const struct scene_vertex *vertices,
                   const size_t *indices, int count, size_t flat, struct point *corners)
{
    struct point colors = point_of(reference, &vertices[flat]);
    for (int i = 0; i < count; i++) {
        corners[i] = point_of(reference, &vertices[indices[i]]);
        if (reference->target.state.shading == SCENE_FLAT)
            memcpy(&corners[i].at[AT_COLOR], &colors.at[AT_COLOR],
                   (AT_Q - AT_COLOR) * sizeof(double));
    }
}

static void triangle(struct reference *reference, const struct scene_vertex *vertices, size_t a,
                     size_t b, size_t c, size_t flat)
{
    struct point corners[3];
    gather(reference, vertices, (size_t[]){a, b, c}, 3, flat, corners);
    raster_triangle(reference, corners);
}

static void line(struct reference *reference, const struct scene_vertex *vertices, size_t from,
                 size_t to, int *phase)
{
    struct point ends[2];
    gather(reference, vertices, (size_t[]){from, to}, 2, to, ends);
    raster_line(reference, ends, phase);
}

/* Vertices 0 and 3 give the extent, and vertex 1 only the change along the top. */
static void rectangle(struct reference *reference, const struct scene_vertex *vertices)
{
    struct point given[3];
    gather(reference, vertices, (size_t[]){0, 1, 3}, 3, 3, given);
    if (given[2].at[AT_Y] - given[0].at[AT_Y] < 1)
        return;
    given[1].at[AT_X] = given[2].at[AT_X];
    given[1].at[AT_Y] = given[0].at[AT_Y];
    raster_triangle(reference, given);
    for (int i = 0; i < AT_COUNT; i++)
        given[1].at[i] = given[0].at[i] + given[2].at[i] - given[1].at[i];
    raster_triangle(reference, given);
}

/* Draws whatever vertex `i` completes. */
static void complete(struct reference *reference, enum scene_primitive primitive,
                     const struct scene_vertex *v, size_t i, int *phase)
{
    if (primitive == SCENE_POINTS) {
        struct point point = point_of(reference, &v[i]);
        raster_point(reference, &point);
    } else if (primitive == SCENE_LINES && i % 2 == 1) {
        line(reference, v, i - 1, i, &(int){0});
    } else if ((primitive == SCENE_LINE_STRIP || primitive == SCENE_LINE_LOOP) && i >= 1) {
        line(reference, v, i - 1, i, phase);
    } else if (primitive == SCENE_TRIANGLES && i % 3 == 2) {
        triangle(reference, v, i - 2, i - 1, i, i);
    } else if (primitive == SCENE_TRIANGLE_STRIP && i >= 2) {
        /* Every second one is turned round, so that all wind alike. */
        triangle(reference, v, i - 2 + i % 2, i - 1 - i % 2, i, i);
    } else if (primitive == SCENE_TRIANGLE_FAN && i >= 2) {
        triangle(reference, v, 0, i - 1, i, i);
    } else if (primitive == SCENE_QUADS && i % 4 == 3) {
        triangle(reference, v, i - 3, i - 2, i, i);
        triangle(reference, v, i - 2, i - 1, i, i);
    } else if (primitive == SCENE_QUAD_STRIP && i >= 3 && i % 2 == 1) {
        triangle(reference, v, i - 3, i - 2, i - 1, i - 1);
        triangle(reference, v, i - 2, i, i - 1, i - 1);
    } else if (primitive == SCENE_RECTANGLES && i % 4 == 3) {
        rectangle(reference, &v[i - 3]);
    }
}

void assemble(struct reference *reference, enum scene_primitive primitive,
              const struct scene_vertex *vertices, size_t count)
{
    int phase = 0;
    for (size_t i = 0; i < count; i++)
        complete(reference, primitive, vertices, i, &phase);
    if (primitive == SCENE_LINE_LOOP && count >= 2)
        line(reference, vertices, count - 1, 0, &phase);
}
