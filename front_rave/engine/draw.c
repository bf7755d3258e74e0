/* The methods that draw. */
#include "front_rave/arrays.h"
#include "front_rave/engine/image.h"
#include "front_rave/engine/vertices.h"

_Static_assert((int)RAVE_MAX_VERTICES <= PAINTER_MAX_VERTICES, "an array fits core's scratch");

static inline struct rave_brush *brush_for(struct rave_context *context, enum rave_brush_kind kind)
{
    unsigned needed = (unsigned)BRUSH_READY << kind;
    if (UNLIKELY((context->ready & needed) != needed ||
                 context->images_revision != rave_images_revision))
        rave_prepare_brush(context, kind, NULL);
    return &context->brushes[kind];
}

static void report_null_vertex(const char *caller)
{
    log_warning("%s: a vertex is NULL", caller);
}

/* --- Handing triangles to the painter or the sorter --- */

static inline void emit(struct rave_context *context, struct rave_brush *brush,
                        const struct ir_vertex corners[3])
{
    if (UNLIKELY(rave_needs_care(context, brush, rave_least_alpha(corners))))
        rave_draw_with_care(context, brush, corners);
    else
        painter_draw_triangle(&brush->painter, corners);
}

static float least_alpha_of(const struct ir_vertex *vertices, size_t count)
{
    float least = 1;
    for (size_t i = 0; i < count; i++)
        least = vertices[i].diffuse.a < least ? vertices[i].diffuse.a : least;
    return least;
}

static void emit_array(struct rave_context *context, struct rave_brush *brush, TQAVertexMode mode,
                       const struct ir_vertex *vertices, size_t count)
{
    static const enum topology topologies[] = {
        [kQAVertexMode_Point] = TOPOLOGY_POINTS,
        [kQAVertexMode_Line] = TOPOLOGY_LINES,
        [kQAVertexMode_Polyline] = TOPOLOGY_LINE_STRIP,
        [kQAVertexMode_Tri] = TOPOLOGY_TRIANGLES,
        [kQAVertexMode_Strip] = TOPOLOGY_TRIANGLE_STRIP,
        [kQAVertexMode_Fan] = TOPOLOGY_TRIANGLE_FAN,
    };
    if (mode < kQAVertexMode_Tri ||
        !rave_needs_care(context, brush, least_alpha_of(vertices, count))) {
        rave_draw_held_if_covered(context, brush);
        painter_draw(&brush->painter, topologies[mode], vertices, count);
        return;
    }
    for (size_t i = 0; i < rave_triangle_count(mode, count); i++) {
        const struct ir_vertex corners[] = {vertices[rave_corner(mode, i, 0)],
                                            vertices[rave_corner(mode, i, 1)],
                                            vertices[rave_corner(mode, i, 2)]};
        rave_draw_with_care(context, brush, corners);
    }
}

/* --- Single primitives --- */

static void draw_point(const TQADrawContext *methods, const TQAVGouraud *vertex)
{
    CONTEXT_SCOPE();
    if (!vertex) {
        report_null_vertex("QADrawPoint");
        return;
    }
    struct ir_vertex point;
    rave_convert_gouraud(&point, vertex);
    emit_array(context, brush_for(context, BRUSH_GOURAUD_LINES), kQAVertexMode_Point, &point, 1);
}

static void draw_line(const TQADrawContext *methods, const TQAVGouraud *from, const TQAVGouraud *to)
{
    CONTEXT_SCOPE();
    if (!from || !to) {
        report_null_vertex("QADrawLine");
        return;
    }
    struct ir_vertex ends[2];
    rave_convert_gouraud(&ends[0], from);
    rave_convert_gouraud(&ends[1], to);
    emit_array(context, brush_for(context, BRUSH_GOURAUD_LINES), kQAVertexMode_Line, ends, 2);
}

static inline void emit_gouraud(struct rave_context *context, struct rave_brush *brush,
                                const TQAVGouraud *a, const TQAVGouraud *b, const TQAVGouraud *c)
{
    struct ir_vertex corners[3];
    rave_convert_gouraud(&corners[0], a);
    rave_convert_gouraud(&corners[1], b);
    rave_convert_gouraud(&corners[2], c);
    emit(context, brush, corners);
}

static void draw_gouraud(const TQADrawContext *methods, const TQAVGouraud *a, const TQAVGouraud *b,
                         const TQAVGouraud *c, unsigned long flags)
{
    CONTEXT_SCOPE();
    (void)flags;
    if (a && b && c)
        emit_gouraud(context, brush_for(context, BRUSH_GOURAUD), a, b, c);
    else
        report_null_vertex("QADrawTriGouraud");
}

__attribute__((always_inline)) static inline void
emit_textured(struct rave_context *context, struct rave_brush *brush, const TQAVTexture *a,
              const TQAVTexture *b, const TQAVTexture *c, const unsigned long indices[3])
{
    struct ir_vertex corners[3];
    rave_convert_base(&corners[0], a, brush);
    rave_convert_base(&corners[1], b, brush);
    rave_convert_base(&corners[2], c, brush);
    if (brush->reads_highlight) {
        rave_convert_highlight(&corners[0], a);
        rave_convert_highlight(&corners[1], b);
        rave_convert_highlight(&corners[2], c);
    }
    if (brush->reads_tint) {
        rave_convert_tint(&corners[0], a);
        rave_convert_tint(&corners[1], b);
        rave_convert_tint(&corners[2], c);
    }
    for (int unit = 1; unit <= brush->layer_count; unit++) {
        struct rave_layer_params layer = context->layers[unit - 1];
        rave_convert_layer(&corners[0], a, brush, unit, layer, indices[0]);
        rave_convert_layer(&corners[1], b, brush, unit, layer, indices[1]);
        rave_convert_layer(&corners[2], c, brush, unit, layer, indices[2]);
    }
    emit(context, brush, corners);
}

static void draw_textured(const TQADrawContext *methods, const TQAVTexture *a, const TQAVTexture *b,
                          const TQAVTexture *c, unsigned long flags)
{
    static const unsigned long in_order[] = {0, 1, 2};
    CONTEXT_SCOPE();
    (void)flags;
    if (a && b && c)
        emit_textured(context, brush_for(context, BRUSH_TEXTURED), a, b, c, in_order);
    else
        report_null_vertex("QADrawTriTexture");
}

/* --- Arrays --- */

static struct ir_vertex *room_for(struct rave_context *context, const char *caller,
                                  const void *vertices, unsigned long count, TQAVertexMode mode)
{
    if (!rave_check_vertices(caller, vertices, count, mode))
        return NULL;
    struct ir_vertex *room = painter_vertices(count);
    if (!room)
        context->frame_error = kQAOutOfMemory;
    return room;
}

static void draw_gouraud_array(const TQADrawContext *methods, unsigned long count,
                               TQAVertexMode mode, const TQAVGouraud *vertices,
                               const unsigned long *flags)
{
    CONTEXT_SCOPE();
    (void)flags;
    struct ir_vertex *converted = room_for(context, "QADrawVGouraud", vertices, count, mode);
    if (!converted)
        return;
    struct rave_brush *brush =
        brush_for(context, mode < kQAVertexMode_Tri ? BRUSH_GOURAUD_LINES : BRUSH_GOURAUD);
    for (size_t i = 0; i < count; i++)
        rave_convert_gouraud(&converted[i], &vertices[i]);
    emit_array(context, brush, mode, converted, count);
}

static void draw_textured_array(const TQADrawContext *methods, unsigned long count,
                                TQAVertexMode mode, const TQAVTexture *vertices,
                                const unsigned long *flags)
{
    CONTEXT_SCOPE();
    (void)flags;
    struct ir_vertex *converted = room_for(context, "QADrawVTexture", vertices, count, mode);
    if (!converted)
        return;
    struct rave_brush *brush =
        brush_for(context, mode < kQAVertexMode_Tri ? BRUSH_TEXTURED_LINES : BRUSH_TEXTURED);
    for (size_t i = 0; i < count; i++) {
        rave_convert_base(&converted[i], &vertices[i], brush);
        if (brush->reads_highlight)
            rave_convert_highlight(&converted[i], &vertices[i]);
        if (brush->reads_tint)
            rave_convert_tint(&converted[i], &vertices[i]);
        for (int unit = 1; unit <= brush->layer_count; unit++)
            rave_convert_layer(&converted[i], &vertices[i], brush, unit, context->layers[unit - 1],
                               i);
    }
    emit_array(context, brush, mode, converted, count);
}

static void submit_layer_params(const TQADrawContext *methods, unsigned long count,
                                const TQAVMultiTexture *params)
{
    CONTEXT_SCOPE();
    struct rave_layer_params *layer =
        &context->layers[rave_int(&context->tags, kQATag_MultiTextureCurrent)];
    layer->count = rave_submitted_count("QASubmitMultiTextureParams", params, count);
    if (layer->count == 0)
        return;
    if (buffer_reserve(&layer->copy, count * sizeof *params)) {
        memcpy(layer->copy.data, params, count * sizeof *params);
    } else {
        layer->count = 0;
        context->frame_error = kQAOutOfMemory;
    }
}

/* --- Meshes. Only the vertices that a triangle names are read, since a program may draw a large
 * array a few triangles at a time. --- */

static void submit_gouraud(const TQADrawContext *methods, unsigned long count,
                           const TQAVGouraud *vertices)
{
    CONTEXT_SCOPE();
    context->gouraud = vertices;
    context->gouraud_count = rave_submitted_count("QASubmitVerticesGouraud", vertices, count);
}

static void submit_textured(const TQADrawContext *methods, unsigned long count,
                            const TQAVTexture *vertices)
{
    CONTEXT_SCOPE();
    context->textured = vertices;
    context->textured_count = rave_submitted_count("QASubmitVerticesTexture", vertices, count);
}

static void draw_mesh(const TQADrawContext *methods, unsigned long count,
                      const TQAIndexedTriangle *triangles, bool textured)
{
    CONTEXT_SCOPE();
    const char *caller = textured ? "QADrawTriMeshTexture" : "QADrawTriMeshGouraud";
    if (!rave_check_array(caller, triangles, count, RAVE_MAX_TRIANGLES))
        return;

    struct rave_brush *brush = brush_for(context, textured ? BRUSH_TEXTURED : BRUSH_GOURAUD);
    size_t vertex_count = textured ? context->textured_count : context->gouraud_count;
    const TQAVTexture *t = context->textured;
    const TQAVGouraud *g = context->gouraud;
    size_t dropped = 0;
    for (size_t i = 0; i < count; i++) {
        const unsigned long *at = triangles[i].vertices;
        if (!rave_indices_fit(&triangles[i], vertex_count))
            dropped++;
        else if (textured)
            emit_textured(context, brush, &t[at[0]], &t[at[1]], &t[at[2]], at);
        else
            emit_gouraud(context, brush, &g[at[0]], &g[at[1]], &g[at[2]]);
    }
    rave_report_dropped(caller, dropped, vertex_count);
}

static void draw_gouraud_mesh(const TQADrawContext *methods, unsigned long count,
                              const TQAIndexedTriangle *triangles)
{
    draw_mesh(methods, count, triangles, false);
}

static void draw_textured_mesh(const TQADrawContext *methods, unsigned long count,
                               const TQAIndexedTriangle *triangles)
{
    draw_mesh(methods, count, triangles, true);
}

/* --- Bitmaps --- */

static void draw_bitmap(const TQADrawContext *methods, const TQAVGouraud *corner, TQABitmap *bitmap)
{
    CONTEXT_SCOPE();
    if (!corner) {
        report_null_vertex("QADrawBitmap");
        return;
    }
    struct rave_image *image = rave_image_of(context->guest, bitmap, RAVE_BITMAP);
    if (!image) {
        log_warning("QADrawBitmap: %p is not a bitmap", (void *)bitmap);
        return;
    }
    rave_prepare_brush(context, BRUSH_BITMAP, image);

    const struct rave_tags *tags = &context->tags;
    struct ir_vertex first = {
        .x = corner->x, .y = corner->y, .z = corner->z, .diffuse = {1, 1, 1, 1}};
    if (image->type == kQAPixel_Alpha1)
        first.diffuse = (struct color){corner->r, corner->g, corner->b, corner->a};
    if (rave_int(tags, kQATag_PerspectiveZ) && rhw_is_usable(corner->invW))
        first.z = 1 / (1 + corner->invW);

    float width = (float)image->desc.width * rave_float(tags, kQATag_BitmapScale_x);
    float height = (float)image->desc.height * rave_float(tags, kQATag_BitmapScale_y);
    struct ir_vertex quad[4];
    for (int i = 0; i < 4; i++) {
        float across = (float)(i & 1);
        float down = (float)(i >> 1);
        quad[i] = first;
        quad[i].x += across * width;
        quad[i].y += down * height;
        quad[i].tex[0] = ir_texcoord_from_uv(across, image->bottom_up ? 1 - down : down, 1);
    }
    emit_array(context, &context->brushes[BRUSH_BITMAP], kQAVertexMode_Strip, quad, COUNT_OF(quad));
}

void rave_install_draw_methods(TQADrawContext *methods)
{
    RAVE_INSTALL(kQADrawPoint, drawPoint, draw_point);
    RAVE_INSTALL(kQADrawLine, drawLine, draw_line);
    RAVE_INSTALL(kQADrawTriGouraud, drawTriGouraud, draw_gouraud);
    RAVE_INSTALL(kQADrawTriTexture, drawTriTexture, draw_textured);
    RAVE_INSTALL(kQADrawVGouraud, drawVGouraud, draw_gouraud_array);
    RAVE_INSTALL(kQADrawVTexture, drawVTexture, draw_textured_array);
    RAVE_INSTALL(kQSubmitMultiTextureParams, submitMultiTextureParams, submit_layer_params);
    RAVE_INSTALL(kQASubmitVerticesGouraud, submitVerticesGouraud, submit_gouraud);
    RAVE_INSTALL(kQASubmitVerticesTexture, submitVerticesTexture, submit_textured);
    RAVE_INSTALL(kQADrawTriMeshGouraud, drawTriMeshGouraud, draw_gouraud_mesh);
    RAVE_INSTALL(kQADrawTriMeshTexture, drawTriMeshTexture, draw_textured_mesh);
    RAVE_INSTALL(kQADrawBitmap, drawBitmap, draw_bitmap);
}
