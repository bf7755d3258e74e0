/* Vertices. Those of one primitive travel in its message, and arrays go through the stage. */
#include "front_rave/mac/engine/context.h"
#include "front_rave/mac/engine/objects.h"

/* The stage holds this many vertices of any kind, and as many triangles after them. */
enum { MOST_ITEMS = 1 << 20, STAGED_TRIANGLES = WIRE_STAGE + MOST_ITEMS * sizeof(TQAVTexture) };

_Static_assert(STAGED_TRIANGLES + MOST_ITEMS * sizeof(TQAIndexedTriangle) <= WIRE_HEAP, "it fits");

static inline struct context *begin(const TQADrawContext *methods, const void *a, const void *b,
                                    const void *c)
{
    if (__builtin_expect(a && b && c, 1))
        return context_for_drawing(methods);
    link_complain("a vertex is NULL, so nothing is drawn");
    return NULL;
}

static void draw_point(const TQADrawContext *methods, const TQAVGouraud *v)
{
    const struct context *context = begin(methods, v, v, v);
    if (context)
        POST(drawPoint, context->remote, (uintptr_t)v);
}

static void draw_line(const TQADrawContext *methods, const TQAVGouraud *a, const TQAVGouraud *b)
{
    const struct context *context = begin(methods, a, b, b);
    if (context)
        POST(drawLine, context->remote, (uintptr_t)a, (uintptr_t)b);
}

static void draw_gouraud(const TQADrawContext *methods, const TQAVGouraud *a, const TQAVGouraud *b,
                         const TQAVGouraud *c, unsigned long flags)
{
    const struct context *context = begin(methods, a, b, c);
    if (context)
        POST(drawTriGouraud, context->remote, (uintptr_t)a, (uintptr_t)b, (uintptr_t)c, flags);
}

static void draw_textured(const TQADrawContext *methods, const TQAVTexture *a, const TQAVTexture *b,
                          const TQAVTexture *c, unsigned long flags)
{
    const struct context *context = begin(methods, a, b, c);
    if (context)
        POST(drawTriTexture, context->remote, (uintptr_t)a, (uintptr_t)b, (uintptr_t)c, flags);
}

static void draw_bitmap(const TQADrawContext *methods, const TQAVGouraud *v, TQABitmap *bitmap)
{
    const struct context *context = begin(methods, v, v, v);
    if (context)
        POST(drawBitmap, context->remote, (uintptr_t)v, object_on_host(bitmap));
}

/* --- Arrays --- */

/* Gives the address, or 0 for an array that the host will refuse unread. */
static uint32_t stage(uint32_t address, const void *items, uint32_t count, uint32_t item_size)
{
    if (!items || count > MOST_ITEMS)
        return 0;
    link_write(address, items, count * item_size);
    return address;
}

static void draw_gouraud_array(const TQADrawContext *methods, unsigned long count,
                               TQAVertexMode mode, const TQAVGouraud *v, const unsigned long *flags)
{
    (void)flags;
    const struct context *context = context_for_drawing(methods);
    if (context)
        POST(drawVGouraud, context->remote, count, mode, stage(WIRE_STAGE, v, count, sizeof *v));
}

static void draw_textured_array(const TQADrawContext *methods, unsigned long count,
                                TQAVertexMode mode, const TQAVTexture *v,
                                const unsigned long *flags)
{
    (void)flags;
    const struct context *context = context_for_drawing(methods);
    if (context)
        POST(drawVTexture, context->remote, count, mode, stage(WIRE_STAGE, v, count, sizeof *v));
}

static void submit_layer_params(const TQADrawContext *methods, unsigned long count,
                                const TQAVMultiTexture *params)
{
    const struct context *context = context_of(methods);
    if (context->remote)
        POST(submitMultiTextureParams, context->remote, count,
             stage(WIRE_STAGE, params, count, sizeof *params));
}

/* --- Meshes. The program may change its vertices after submitting them, so each draw sends those
 * that it uses. --- */

static uint32_t submit(struct mesh *mesh, const void *vertices, uint32_t count)
{
    *mesh = (struct mesh){vertices, vertices && count <= MOST_ITEMS ? count : 0};
    return vertices ? WIRE_STAGE : 0;
}

static void submit_gouraud(const TQADrawContext *methods, unsigned long count, const TQAVGouraud *v)
{
    struct context *context = context_of(methods);
    if (context->remote)
        POST(submitVerticesGouraud, context->remote, count,
             submit(&context->gouraud_mesh, v, count));
}

static void submit_textured(const TQADrawContext *methods, unsigned long count,
                            const TQAVTexture *v)
{
    struct context *context = context_of(methods);
    if (context->remote)
        POST(submitVerticesTexture, context->remote, count,
             submit(&context->textured_mesh, v, count));
}

static void stage_vertices(const struct mesh *mesh, uint32_t first, uint32_t count, uint32_t size)
{
    link_write(WIRE_STAGE + first * size, mesh->vertices + first * size, count * size);
}

static uint32_t stage_mesh(const struct mesh *mesh, uint32_t vertex_size,
                           const TQAIndexedTriangle *triangles, uint32_t count)
{
    if (!count || !stage(STAGED_TRIANGLES, triangles, count, sizeof *triangles))
        return 0;
    uint32_t lowest = UINT32_MAX, highest = 0;
    for (const TQAIndexedTriangle *triangle = triangles; triangle < triangles + count; triangle++) {
        for (int corner = 0; corner < 3; corner++) {
            uint32_t index = triangle->vertices[corner];
            lowest = smaller(lowest, index);
            highest = index > highest ? index : highest;
        }
    }
    if (highest < mesh->count && highest - lowest < 3 * count) {
        stage_vertices(mesh, lowest, highest - lowest + 1, vertex_size);
        return STAGED_TRIANGLES;
    }
    for (const TQAIndexedTriangle *triangle = triangles; triangle < triangles + count; triangle++) {
        for (int corner = 0; corner < 3; corner++) {
            if (triangle->vertices[corner] < mesh->count)
                stage_vertices(mesh, triangle->vertices[corner], 1, vertex_size);
        }
    }
    return STAGED_TRIANGLES;
}

static void draw_gouraud_mesh(const TQADrawContext *methods, unsigned long count,
                              const TQAIndexedTriangle *triangles)
{
    const struct context *context = context_for_drawing(methods);
    if (context)
        POST(drawTriMeshGouraud, context->remote, count,
             stage_mesh(&context->gouraud_mesh, sizeof(TQAVGouraud), triangles, count));
}

static void draw_textured_mesh(const TQADrawContext *methods, unsigned long count,
                               const TQAIndexedTriangle *triangles)
{
    const struct context *context = context_for_drawing(methods);
    if (context)
        POST(drawTriMeshTexture, context->remote, count,
             stage_mesh(&context->textured_mesh, sizeof(TQAVTexture), triangles, count));
}

void install_draw_methods(TQADrawContext *methods)
{
    INSTALL(kQADrawPoint, drawPoint, draw_point);
    INSTALL(kQADrawLine, drawLine, draw_line);
    INSTALL(kQADrawTriGouraud, drawTriGouraud, draw_gouraud);
    INSTALL(kQADrawTriTexture, drawTriTexture, draw_textured);
    INSTALL(kQADrawVGouraud, drawVGouraud, draw_gouraud_array);
    INSTALL(kQADrawVTexture, drawVTexture, draw_textured_array);
    INSTALL(kQADrawBitmap, drawBitmap, draw_bitmap);
    INSTALL(kQASubmitVerticesGouraud, submitVerticesGouraud, submit_gouraud);
    INSTALL(kQASubmitVerticesTexture, submitVerticesTexture, submit_textured);
    INSTALL(kQADrawTriMeshGouraud, drawTriMeshGouraud, draw_gouraud_mesh);
    INSTALL(kQADrawTriMeshTexture, drawTriMeshTexture, draw_textured_mesh);
    INSTALL(kQSubmitMultiTextureParams, submitMultiTextureParams, submit_layer_params);
}
