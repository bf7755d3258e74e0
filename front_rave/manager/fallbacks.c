/* Stand-ins for the draw methods that an engine omits. Arrays and meshes become single primitives,
 * each through the method in force at that moment; everything else is refused. */
#include "front_rave/arrays.h"
#include "front_rave/manager/manager.h"

static TQAError refuse(const TQADrawContext *context)
{
    CORE_LOCK_SCOPE();
    if (rave_managed(context))
        return REFUSE(kQANotSupported, "RAVE", "a draw method was called that the engine lacks");
    return REFUSE(kQAParamErr, "RAVE", "a method of a deleted draw context was called");
}

static struct rave_managed_context *managed(const TQADrawContext *context)
{
    CORE_LOCK_SCOPE();
    struct rave_managed_context *found = rave_managed(context);
    if (!found)
        refuse(context);
    return found;
}

static void draw_gouraud(const TQADrawContext *context, unsigned long count, TQAVertexMode mode,
                         const TQAVGouraud *vertices, const unsigned long *flags)
{
    if (!managed(context) || !rave_check_vertices("QADrawVGouraud", vertices, count, mode))
        return;
    if (mode == kQAVertexMode_Point) {
        for (size_t i = 0; i < count; i++)
            QADrawPoint(context, &vertices[i]);
    } else if (mode < kQAVertexMode_Tri) {
        for (size_t i = 1; i < count; i += mode == kQAVertexMode_Line ? 2 : 1)
            QADrawLine(context, &vertices[i - 1], &vertices[i]);
    }
    for (size_t i = 0; i < rave_triangle_count(mode, count); i++) {
        QADrawTriGouraud(context, &vertices[rave_corner(mode, i, 0)],
                         &vertices[rave_corner(mode, i, 1)], &vertices[rave_corner(mode, i, 2)],
                         flags ? flags[i] : kQATriFlags_None);
    }
}

/* No single method draws a textured point or line, so those modes draw nothing. */
static void draw_textured(const TQADrawContext *context, unsigned long count, TQAVertexMode mode,
                          const TQAVTexture *vertices, const unsigned long *flags)
{
    if (!managed(context) || !rave_check_vertices("QADrawVTexture", vertices, count, mode))
        return;
    for (size_t i = 0; i < rave_triangle_count(mode, count); i++) {
        QADrawTriTexture(context, &vertices[rave_corner(mode, i, 0)],
                         &vertices[rave_corner(mode, i, 1)], &vertices[rave_corner(mode, i, 2)],
                         flags ? flags[i] : kQATriFlags_None);
    }
}

static void submit_gouraud(const TQADrawContext *context, unsigned long count,
                           const TQAVGouraud *vertices)
{
    struct rave_managed_context *own = managed(context);
    if (!own)
        return;
    own->gouraud = vertices;
    own->gouraud_count = rave_submitted_count("QASubmitVerticesGouraud", vertices, count);
}

static void submit_textured(const TQADrawContext *context, unsigned long count,
                            const TQAVTexture *vertices)
{
    struct rave_managed_context *own = managed(context);
    if (!own)
        return;
    own->textured = vertices;
    own->textured_count = rave_submitted_count("QASubmitVerticesTexture", vertices, count);
}

static void draw_mesh(const TQADrawContext *context, unsigned long count,
                      const TQAIndexedTriangle *triangles, bool textured)
{
    const char *caller = textured ? "QADrawTriMeshTexture" : "QADrawTriMeshGouraud";
    const struct rave_managed_context *own = managed(context);
    if (!own || !rave_check_array(caller, triangles, count, RAVE_MAX_TRIANGLES))
        return;

    size_t vertex_count = textured ? own->textured_count : own->gouraud_count;
    const TQAVTexture *t = own->textured;
    const TQAVGouraud *g = own->gouraud;
    size_t dropped = 0;
    for (size_t i = 0; i < count; i++) {
        const unsigned long *at = triangles[i].vertices;
        unsigned long flags = triangles[i].triangleFlags;
        if (!rave_indices_fit(&triangles[i], vertex_count))
            dropped++;
        else if (textured)
            QADrawTriTexture(context, &t[at[0]], &t[at[1]], &t[at[2]], flags);
        else
            QADrawTriGouraud(context, &g[at[0]], &g[at[1]], &g[at[2]], flags);
    }
    rave_report_dropped(caller, dropped, vertex_count);
}

static void draw_gouraud_mesh(const TQADrawContext *context, unsigned long count,
                              const TQAIndexedTriangle *triangles)
{
    draw_mesh(context, count, triangles, false);
}

static void draw_textured_mesh(const TQADrawContext *context, unsigned long count,
                               const TQAIndexedTriangle *triangles)
{
    draw_mesh(context, count, triangles, true);
}

/* A refusal for each signature. */
#pragma GCC diagnostic ignored "-Wunused-parameter"
// clang-format off
// NOLINTBEGIN(misc-unused-parameters)
#define CONTEXT const TQADrawContext *context
#define IGNORES(name, ...) static void name(__VA_ARGS__) { refuse(context); }
#define FAILS(name, ...) static TQAError name(__VA_ARGS__) { return refuse(context); }
#define GIVES_ZERO(type, name, ...) static type name(__VA_ARGS__) { refuse(context); return 0; }

IGNORES(no_set_float, TQADrawContext *context, TQATagFloat tag, float value)
IGNORES(no_set_int, TQADrawContext *context, TQATagInt tag, unsigned long value)
IGNORES(no_set_pointer, TQADrawContext *context, TQATagPtr tag, const void *value)
GIVES_ZERO(float, no_get_float, CONTEXT, TQATagFloat tag)
GIVES_ZERO(unsigned long, no_get_int, CONTEXT, TQATagInt tag)
GIVES_ZERO(void *, no_get_pointer, CONTEXT, TQATagPtr tag)
GIVES_ZERO(TQABoolean, no_busy, CONTEXT)
IGNORES(no_point, CONTEXT, const TQAVGouraud *a)
IGNORES(no_line, CONTEXT, const TQAVGouraud *a, const TQAVGouraud *b)
IGNORES(no_gouraud, CONTEXT, const TQAVGouraud *a, const TQAVGouraud *b, const TQAVGouraud *c,
        unsigned long flags)
IGNORES(no_textured, CONTEXT, const TQAVTexture *a, const TQAVTexture *b, const TQAVTexture *c,
        unsigned long flags)
IGNORES(no_bitmap, CONTEXT, const TQAVGouraud *corner, TQABitmap *bitmap)
IGNORES(no_start, CONTEXT, const TQARect *rect, const TQADrawContext *initial)
IGNORES(no_layer_params, CONTEXT, unsigned long count, const TQAVMultiTexture *params)
FAILS(no_action, CONTEXT)
FAILS(no_action_on_area, CONTEXT, const TQARect *rect)
FAILS(no_clear, CONTEXT, const TQARect *rect, const TQADrawContext *initial)
FAILS(no_set_notice, CONTEXT, TQAMethodSelector selector, TQANoticeMethod method, void *refcon)
FAILS(no_get_notice, CONTEXT, TQAMethodSelector selector, TQANoticeMethod *method, void **refcon)
FAILS(no_color_access, CONTEXT, TQAPixelBuffer *buffer)
FAILS(no_depth_access, CONTEXT, TQAZBuffer *buffer)
FAILS(no_new_texture, CONTEXT, unsigned long flags, TQATexture **texture)
FAILS(no_new_bitmap, CONTEXT, unsigned long flags, TQABitmap **bitmap)
// NOLINTEND(misc-unused-parameters)
// clang-format on

const TQADrawContext rave_fallbacks = {
    .version = kQAVersion_1_6,
    .setFloat = no_set_float,
    .setInt = no_set_int,
    .setPtr = no_set_pointer,
    .getFloat = no_get_float,
    .getInt = no_get_int,
    .getPtr = no_get_pointer,
    .drawPoint = no_point,
    .drawLine = no_line,
    .drawTriGouraud = no_gouraud,
    .drawTriTexture = no_textured,
    .drawVGouraud = draw_gouraud,
    .drawVTexture = draw_textured,
    .drawBitmap = no_bitmap,
    .renderStart = no_start,
    .renderEnd = no_action_on_area,
    .renderAbort = no_action,
    .flush = no_action,
    .sync = no_action,
    .submitVerticesGouraud = submit_gouraud,
    .submitVerticesTexture = submit_textured,
    .drawTriMeshGouraud = draw_gouraud_mesh,
    .drawTriMeshTexture = draw_textured_mesh,
    .setNoticeMethod = no_set_notice,
    .getNoticeMethod = no_get_notice,
    .submitMultiTextureParams = no_layer_params,
    .accessDrawBuffer = no_color_access,
    .accessDrawBufferEnd = no_action_on_area,
    .accessZBuffer = no_depth_access,
    .accessZBufferEnd = no_action_on_area,
    .clearDrawBuffer = no_clear,
    .clearZBuffer = no_clear,
    .textureFromContext = no_new_texture,
    .bitmapFromContext = no_new_bitmap,
    .busy = no_busy,
    .swapBuffers = no_action_on_area,
};
