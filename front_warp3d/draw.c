/* Points, lines and triangles that come as W3D_Vertex structures. */
#include "core/base/os/lock.h"
#include "front_warp3d/prepare.h"

static inline void convert(const struct w3d_vertex_rules *restrict rules,
                           const W3D_Vertex *restrict in, struct ir_vertex *restrict out)
{
    *(vec4 *)out = w3d_position(w3d_load_pair(&in->x), (float)in->z, in->w);
    out->diffuse = rules->gouraud ? w3d_color(&in->color) : rules->flat_color;
    w3d_set_texcoord(&out->tex[0], w3d_load_pair(&in->u) * rules->texel_size[0], in->w,
                     rules->largest_w);
}

/* The specular colour is copied with the `l` after it, which the fog replaces. */
static inline void convert_extras(const W3D_Vertex *in, float fog, struct ir_vertex *out)
{
    memcpy((vec4 *)out + IR_ATTRIBUTE_SPECULAR, (const uint8_t *)in + offsetof(W3D_Vertex, spec),
           sizeof(vec4));
    out->fog = fog;
}

/* --- One triangle --- */

static inline __attribute__((always_inline)) ULONG
draw_triangle(struct w3d_context *self, const W3D_TriangleV *triangle, const char *caller)
{
    ULONG result =
        w3d_prepare(self, triangle->tex, triangle->st_pattern, W3D_DRAWS_POLYGONS, caller);
    if (result != W3D_SUCCESS)
        return result;
    struct ir_vertex corners[3];
    convert(&self->rules, triangle->v1, &corners[0]);
    convert(&self->rules, triangle->v2, &corners[1]);
    convert(&self->rules, triangle->v3, &corners[2]);
    if (self->rules.has_extras) {
        const struct w3d_fog_ramp *ramp = &self->rules.fog_ramp;
        vec4 fog = w3d_vertices_fog(
            ramp, ramp->from_z ? (vec4){corners[0].z, corners[1].z, corners[2].z}
                               : (vec4){corners[0].rhw, corners[1].rhw, corners[2].rhw});
        convert_extras(triangle->v1, fog[0], &corners[0]);
        convert_extras(triangle->v2, fog[1], &corners[1]);
        convert_extras(triangle->v3, fog[2], &corners[2]);
    }
    painter_draw_triangle(&self->painter, corners);
    return W3D_SUCCESS;
}

ULONG W3D_DrawTriangle(W3D_Context *context, W3D_Triangle *triangle)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter_with(context, triangle, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    W3D_TriangleV pointers = {&triangle->v1, &triangle->v2, &triangle->v3, triangle->tex,
                              triangle->st_pattern};
    return draw_triangle(self, &pointers, __func__);
}

ULONG W3D_DrawTriangleV(W3D_Context *context, W3D_TriangleV *triangle)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter_with(context, triangle, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    if (!triangle->v1 || !triangle->v2 || !triangle->v3)
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "a vertex is NULL");
    return draw_triangle(self, triangle, __func__);
}

/* --- Runs of vertices --- */

/* The vertices lie side by side, or else behind a list of pointers. */
struct run {
    const W3D_Vertex *vertices;
    W3D_Vertex *const *pointers;
    int count;
};

static ULONG draw_run(struct w3d_context *self, enum topology topology, struct run run,
                      const char *caller)
{
    /* MiniGL sends what is left of a polygon that it has clipped away. */
    if (run.count == 0)
        return W3D_SUCCESS;
    int least = topology == TOPOLOGY_POINTS ? 1 : topology < TOPOLOGY_TRIANGLES ? 2 : 3;
    if (run.count < least || run.count > PAINTER_MAX_VERTICES) {
        return w3d_refuse(W3D_ILLEGALINPUT, caller, "it takes %d to %d vertices, not %d", least,
                          PAINTER_MAX_VERTICES, run.count);
    }
    struct ir_vertex *converted = painter_vertices((size_t)run.count);
    if (!converted)
        return W3D_NOMEMORY;
    for (int i = 0; i < run.count; i++) {
        const W3D_Vertex *vertex = run.vertices   ? &run.vertices[i]
                                   : run.pointers ? run.pointers[i]
                                                  : NULL;
        if (!vertex)
            return w3d_refuse(W3D_ILLEGALINPUT, caller, "a vertex is NULL");
        convert(&self->rules, vertex, &converted[i]);
        if (self->rules.has_extras) {
            convert_extras(vertex, w3d_vertex_fog(&self->rules.fog_ramp, converted[i].z, vertex->w),
                           &converted[i]);
        }
    }
    painter_draw(&self->painter, topology, converted, (size_t)run.count);
    return W3D_SUCCESS;
}

static ULONG draw_triangles(W3D_Context *context, const W3D_Triangles *triangles,
                            enum topology topology, const char *caller)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter_with(context, triangles, caller);
    if (!self)
        return W3D_ILLEGALINPUT;
    W3D_Vertex *v = triangles->v;
    if (triangles->vertexcount == 3 && v) {
        W3D_TriangleV only = {&v[0], &v[1], &v[2], triangles->tex, triangles->st_pattern};
        return draw_triangle(self, &only, caller);
    }
    ULONG result =
        w3d_prepare(self, triangles->tex, triangles->st_pattern, W3D_DRAWS_POLYGONS, caller);
    struct run run = {v, NULL, triangles->vertexcount};
    return result == W3D_SUCCESS ? draw_run(self, topology, run, caller) : result;
}

ULONG W3D_DrawTriFan(W3D_Context *context, W3D_Triangles *triangles)
{
    return draw_triangles(context, triangles, TOPOLOGY_TRIANGLE_FAN, __func__);
}

ULONG W3D_DrawTriStrip(W3D_Context *context, W3D_Triangles *triangles)
{
    return draw_triangles(context, triangles, TOPOLOGY_TRIANGLE_STRIP, __func__);
}

static ULONG draw_pointed_triangles(W3D_Context *context, const W3D_TrianglesV *triangles,
                                    enum topology topology, const char *caller)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter_with(context, triangles, caller);
    if (!self)
        return W3D_ILLEGALINPUT;
    ULONG result =
        w3d_prepare(self, triangles->tex, triangles->st_pattern, W3D_DRAWS_POLYGONS, caller);
    struct run run = {NULL, triangles->v, triangles->vertexcount};
    return result == W3D_SUCCESS ? draw_run(self, topology, run, caller) : result;
}

ULONG W3D_DrawTriFanV(W3D_Context *context, W3D_TrianglesV *triangles)
{
    return draw_pointed_triangles(context, triangles, TOPOLOGY_TRIANGLE_FAN, __func__);
}

ULONG W3D_DrawTriStripV(W3D_Context *context, W3D_TrianglesV *triangles)
{
    return draw_pointed_triangles(context, triangles, TOPOLOGY_TRIANGLE_STRIP, __func__);
}

/* --- Lines and points --- */

static ULONG draw_lines(W3D_Context *context, const W3D_Lines *lines, enum topology topology,
                        const char *caller)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter_with(context, lines, caller);
    if (!self)
        return W3D_ILLEGALINPUT;
    ULONG result = w3d_prepare(self, lines->tex, NULL, 0, caller);
    if (result != W3D_SUCCESS)
        return result;
    self->painter.line_width = w3d_thickness(lines->linewidth);
    w3d_prepare_line_stipple(self, lines->st_enable, lines->st_pattern, lines->st_factor);
    return draw_run(self, topology, (struct run){lines->v, NULL, lines->vertexcount}, caller);
}

ULONG W3D_DrawLineStrip(W3D_Context *context, W3D_Lines *lines)
{
    return draw_lines(context, lines, TOPOLOGY_LINE_STRIP, __func__);
}

ULONG W3D_DrawLineLoop(W3D_Context *context, W3D_Lines *lines)
{
    return draw_lines(context, lines, TOPOLOGY_LINE_LOOP, __func__);
}

ULONG W3D_DrawLine(W3D_Context *context, W3D_Line *line)
{
    if (!w3d_enter_with(context, line, __func__))
        return W3D_ILLEGALINPUT;
    W3D_Vertex ends[] = {line->v1, line->v2};
    W3D_Lines lines = {
        2, ends, line->tex, line->linewidth, line->st_enable, line->st_pattern, line->st_factor};
    return draw_lines(context, &lines, TOPOLOGY_LINES, __func__);
}

ULONG W3D_DrawPoint(W3D_Context *context, W3D_Point *point)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter_with(context, point, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    ULONG result = w3d_prepare(self, point->tex, NULL, 0, __func__);
    if (result != W3D_SUCCESS)
        return result;
    self->painter.point_size = w3d_thickness(point->pointsize);
    self->painter.round_points = context->state & W3D_ANTI_POINT;
    return draw_run(self, TOPOLOGY_POINTS, (struct run){&point->v1, NULL, 1}, __func__);
}
