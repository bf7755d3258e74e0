/* Scenes through RAVE. */
#include "tools/scene/rave/rave.h"

#include <ATIRave.h>

/* 0 is kQAPixel_Alpha1, which is neither a target nor a texture. */
static const TQAImagePixelType pixel_types[SCENE_FORMAT_COUNT] = {
    [SCENE_ARGB8888] = kQAPixel_ARGB32,
    [SCENE_XRGB8888] = kQAPixel_RGB32,
    [SCENE_RGB565] = kQAPixel_RGB16_565,
    [SCENE_XRGB1555] = kQAPixel_RGB16,
    [SCENE_ARGB1555] = kQAPixel_ARGB16,
    [SCENE_ARGB4444] = kQAPixel_ARGB16_4444,
    [SCENE_RGB332] = kQAPixel_RGB8_332,
    [SCENE_RGB888] = kQAPixel_RGB24,
    [SCENE_L8] = kQAPixel_I8,
    [SCENE_AL88] = kQAPixel_AI16_88,
    [SCENE_INDEX8] = kQAPixel_CL8,
    [SCENE_INDEX4] = kQAPixel_CL4,
    [SCENE_ALPHA_INDEX88] = kQAPixel_ACL16_88,
    [SCENE_YUYV] = kQAPixel_YUVS,
    [SCENE_YUYV_SIGNED] = kQAPixel_YUVU,
    [SCENE_YVYU] = kQAPixel_YVYU422,
    [SCENE_UYVY] = kQAPixel_UYVY422,
    [SCENE_VQ] = kQAPixel_CL8,
};

/* --- What it lacks --- */

static const char *lacks_target(const struct scene_target_desc *desc)
{
    const uint32_t *masks = scene_format_info(desc->format)->masks;
    bool has_colors = masks[SCENE_RED] != masks[SCENE_GREEN];
    if (desc->stencil)
        return "no stencil buffer";
    return pixel_types[desc->format] && has_colors ? NULL : "no such target format";
}

static const char *lacks_texture(const struct scene_texture_desc *desc)
{
    return pixel_types[desc->format] ? NULL : "no such texel format";
}

static const char *lacks_primitive(enum scene_primitive primitive)
{
    if (primitive == SCENE_LINE_LOOP)
        return "no line loops";
    return primitive >= SCENE_QUADS ? "no quads or rectangles" : NULL;
}

/* --- Drawing --- */

static inline float alpha_of(const struct scene_state *state, const struct scene_vertex *v)
{
    return state->fog.mode == SCENE_FOG_VERTEX ? scene_fog_factor(&state->fog, v->rhw) : v->a;
}

static inline TQAVGouraud gouraud(const struct scene_state *state, const struct scene_vertex *v)
{
    return (TQAVGouraud){v->x, v->y, v->z, v->rhw, v->r, v->g, v->b, alpha_of(state, v)};
}

/* RAVE's v = 0 is a texture's last row. */
static inline TQAVTexture textured(const struct scene_state *state, const struct scene_vertex *v)
{
    return (TQAVTexture){
        v->x,           v->y,
        v->z,           v->rhw,
        v->r,           v->g,
        v->b,           alpha_of(state, v),
        v->u * v->rhw,  (1 - v->v) * v->rhw,
        v->r,           v->g,
        v->b,           v->specular[0],
        v->specular[1], v->specular[2],
    };
}

/* Converts vertices into the scratch room, submits the layer's part of them, and leaves `extra`
 * bytes free before them. Gives the start of that room. */
static uint8_t *convert_all(struct scene_target *target, const struct scene_vertex *vertices,
                            size_t count, size_t extra)
{
    const struct scene_state *state = &target->state;
    uint8_t *room =
        scene_scratch(target, extra + count * (sizeof(TQAVTexture) + sizeof(TQAVMultiTexture)));
    if (!room)
        return NULL;
    void *converted = room + extra;
    for (size_t i = 0; i < count; i++) {
        if (state->texture)
            ((TQAVTexture *)converted)[i] = textured(state, &vertices[i]);
        else
            ((TQAVGouraud *)converted)[i] = gouraud(state, &vertices[i]);
    }
    if (state->texture && state->layer.texture) {
        TQAVMultiTexture *layer = (void *)((TQAVTexture *)converted + count);
        for (const struct scene_vertex *v = vertices; v < vertices + count; v++)
            layer[v - vertices] = (TQAVMultiTexture){v->rhw, v->u2 * v->rhw, (1 - v->v2) * v->rhw};
        QASubmitMultiTextureParams(rave_of(target)->context, count, layer);
    }
    return room;
}

static void draw(struct scene_target *target, enum scene_primitive primitive,
                 const struct scene_vertex *vertices, size_t count)
{
    static const TQAVertexMode modes[SCENE_PRIMITIVE_COUNT] = {
        [SCENE_TRIANGLES] = kQAVertexMode_Tri,    [SCENE_TRIANGLE_STRIP] = kQAVertexMode_Strip,
        [SCENE_TRIANGLE_FAN] = kQAVertexMode_Fan, [SCENE_POINTS] = kQAVertexMode_Point,
        [SCENE_LINES] = kQAVertexMode_Line,       [SCENE_LINE_STRIP] = kQAVertexMode_Polyline,
    };
    TQADrawContext *context = rave_of(target)->context;
    void *converted = convert_all(target, vertices, count, 0);
    if (converted && target->state.texture)
        QADrawVTexture(context, count, modes[primitive], converted, NULL);
    else if (converted)
        QADrawVGouraud(context, count, modes[primitive], converted, NULL);
}

static void draw_triangle(struct scene_target *target, const struct scene_vertex *a,
                          const struct scene_vertex *b, const struct scene_vertex *c)
{
    TQADrawContext *context = rave_of(target)->context;
    const struct scene_state *state = &target->state;
    if (!state->texture) {
        TQAVGouraud v[] = {gouraud(state, a), gouraud(state, b), gouraud(state, c)};
        QADrawTriGouraud(context, &v[0], &v[1], &v[2], kQATriFlags_None);
    } else if (!state->layer.texture) {
        TQAVTexture v[] = {textured(state, a), textured(state, b), textured(state, c)};
        QADrawTriTexture(context, &v[0], &v[1], &v[2], kQATriFlags_None);
    } else {
        const TQAVTexture *v =
            (void *)convert_all(target, (struct scene_vertex[]){*a, *b, *c}, 3, 0);
        if (v)
            QADrawTriTexture(context, &v[0], &v[1], &v[2], kQATriFlags_None);
    }
}

static void draw_mesh(struct scene_target *target, const struct scene_vertex *vertices,
                      size_t vertex_count, const uint32_t *indices, size_t index_count)
{
    TQADrawContext *context = rave_of(target)->context;
    size_t count = index_count / 3;
    TQAIndexedTriangle *triangles =
        (void *)convert_all(target, vertices, vertex_count, count * sizeof *triangles);
    if (!triangles)
        return;
    for (size_t i = 0; i < count; i++, indices += 3)
        triangles[i] = (TQAIndexedTriangle){kQATriFlags_None, {indices[0], indices[1], indices[2]}};
    const void *converted = triangles + count;
    if (target->state.texture) {
        QASubmitVerticesTexture(context, vertex_count, converted);
        QADrawTriMeshTexture(context, count, triangles);
    } else {
        QASubmitVerticesGouraud(context, vertex_count, converted);
        QADrawTriMeshGouraud(context, count, triangles);
    }
}

/* --- Targets and frames --- */

static void open_target(struct scene_target *target)
{
    struct rave_target *rave = rave_of(target);
    const struct scene_target_desc *desc = &target->desc;
    TQADevice device = {
        .deviceType = kQADeviceMemory,
        .device.memoryDevice = {(long)target->pixels.pitch, pixel_types[desc->format], desc->width,
                                desc->height, target->pixels.address},
    };
    TQARect rect = {0, desc->width, 0, desc->height};
    rave->engine = QADeviceGetFirstEngine(&device);
    if (rave->engine)
        scene_check(
            target, "QADrawContextNew",
            QADrawContextNew(&device, &rect, NULL, rave->engine, kQAContext_None, &rave->context));
    else
        scene_fail(target, "QADeviceGetFirstEngine", 0);
}

static void close_target(struct scene_target *target)
{
    if (rave_of(target)->context)
        QADrawContextDelete(rave_of(target)->context);
}

/* Installing this in place of the colour clear is how a program keeps its pixels. */
static void keep_pixels(const TQADrawContext *context, const TQADevice *buffer,
                        const TQARect *dirty, void *user)
{
    (void)context, (void)buffer, (void)dirty, (void)user;
}

static void begin_frame(struct scene_target *target, enum scene_buffers buffers, uint32_t color)
{
    TQADrawContext *context = rave_of(target)->context;
    TQANoticeMethod notice = {.bufferNoticeMethod = buffers & SCENE_COLOR ? NULL : keep_pixels};
    scene_check(target, "QASetNoticeMethod",
                QASetNoticeMethod(context, kQAMethod_ImageBufferInitialize, notice, NULL));
    scene_rave_apply_state(target);
    set_color(context, kQATag_ColorBG_a, color);
    QARenderStart(context, NULL, NULL);
}

static void end_frame(struct scene_target *target)
{
    scene_check(target, "QARenderEnd", QARenderEnd(rave_of(target)->context, NULL));
    scene_check(target, "QASync", QASync(rave_of(target)->context));
}

static void clear(struct scene_target *target, enum scene_buffers buffers, uint32_t color)
{
    TQADrawContext *context = rave_of(target)->context;
    set_color(context, kQATag_ColorBG_a, color);
    if (buffers & SCENE_COLOR)
        scene_check(target, "QAClearDrawBuffer", QAClearDrawBuffer(context, NULL, NULL));
    if (buffers & SCENE_DEPTH)
        scene_check(target, "QAClearZBuffer", QAClearZBuffer(context, NULL, NULL));
}

static struct scene_pixels lock(struct scene_target *target)
{
    TQAPixelBuffer buffer;
    if (!scene_check(target, "QAAccessDrawBuffer",
                     QAAccessDrawBuffer(rave_of(target)->context, &buffer)))
        return target->pixels;
    return (struct scene_pixels){buffer.baseAddr, buffer.rowBytes};
}

static void unlock(struct scene_target *target)
{
    scene_check(target, "QAAccessDrawBufferEnd",
                QAAccessDrawBufferEnd(rave_of(target)->context, NULL));
}

/* --- Textures --- */

static void create_palette(struct scene_palette *palette)
{
    if (palette->format == SCENE_VQ)
        return;
    TQAColorTableType type =
        palette->format == SCENE_INDEX4 ? kQAColorTable_CL4_RGB32 : kQAColorTable_CL8_RGB32;
    TQAColorTable *table = NULL;
    scene_check(
        palette->target, "QAColorTableNew",
        QAColorTableNew(rave_of(palette->target)->engine, type, palette->colors, 0, &table));
    palette->handle = table;
}

/* ATI's extension makes an indexed texture twice as wide and high. */
static void bind_code_book(struct scene_texture *texture)
{
    TQAVQCodeBook book;
    for (int i = 0; i < 1024; i++)
        scene_store_pixel(SCENE_RGB565, &book.blocks[i / 4][i % 4],
                          texture->desc.palette->colors[i]);
    const RaveExtFuncs *ati =
        QAGetPtr(rave_of(texture->target)->context, (TQATagPtr)kATIRaveExtFuncs);
    scene_check(texture->target, "bindCodeBook",
                ati ? ati->bindCodeBook(texture->handle, &book) : kQANotSupported);
}

static void bind_palette(struct scene_texture *texture)
{
    scene_check(texture->target, "QATextureBindColorTable",
                QATextureBindColorTable(rave_of(texture->target)->engine, texture->handle,
                                        texture->desc.palette->handle));
}

/* A colour table cannot change, so its textures get a new one. */
static void update_palette(struct scene_palette *palette, int first, int count)
{
    (void)first, (void)count;
    TQAColorTable *old = palette->handle;
    create_palette(palette);
    for (struct scene_texture *texture = palette->target->textures; texture;
         texture = texture->next) {
        if (texture->desc.palette == palette)
            bind_palette(texture);
    }
    QAColorTableDelete(rave_of(palette->target)->engine, old);
}

static void destroy_palette(struct scene_palette *palette)
{
    if (palette->handle)
        QAColorTableDelete(rave_of(palette->target)->engine, palette->handle);
}

static void create_texture(struct scene_texture *texture)
{
    const struct scene_texture_desc *desc = &texture->desc;
    bool coded = desc->format == SCENE_VQ;
    TQAImage images[SCENE_MAX_LEVELS];
    for (int level = 0; level < texture->level_count; level++) {
        int width = scene_level_size(desc->width, level + coded);
        images[level] = (TQAImage){width, scene_level_size(desc->height, level + coded),
                                   coded ? width : (long)scene_row_bytes(desc->format, width),
                                   (void *)desc->levels[level]};
    }
    unsigned long flags =
        kQATexture_NoCompression | (texture->level_count > 1 ? kQATexture_Mipmap : 0);
    TQATexture *handle = NULL;
    scene_check(texture->target, "QATextureNew",
                QATextureNew(rave_of(texture->target)->engine, flags, pixel_types[desc->format],
                             images, &handle));
    texture->handle = handle;
    if (handle && coded)
        bind_code_book(texture);
    else if (handle && desc->palette)
        bind_palette(texture);
}

static void update_texture(struct scene_texture *texture, struct scene_rect area,
                           const void *texels)
{
    const TQAEngine *engine = rave_of(texture->target)->engine;
    TQAPixelBuffer buffer;
    if (!scene_check(texture->target, "QAAccessTexture",
                     QAAccessTexture(engine, texture->handle, 0, kQANoCopyNeeded, &buffer)))
        return;
    scene_copy_area(texture->desc.format, (struct scene_pixels){buffer.baseAddr, buffer.rowBytes},
                    area, texels);
    TQARect dirty = {area.x, area.x + area.width, area.y, area.y + area.height};
    scene_check(texture->target, "QAAccessTextureEnd",
                QAAccessTextureEnd(engine, texture->handle, &dirty));
}

static void destroy_texture(struct scene_texture *texture)
{
    if (texture->handle)
        QATextureDelete(rave_of(texture->target)->engine, texture->handle);
}

const struct scene_driver scene_rave_driver = {
    .target_size = sizeof(struct rave_target),
    .lacks_target = lacks_target,
    .lacks_texture = lacks_texture,
    .lacks_state = scene_rave_lacks_state,
    .lacks_primitive = lacks_primitive,
    .open = open_target,
    .close = close_target,
    .begin_frame = begin_frame,
    .end_frame = end_frame,
    .clear = clear,
    .lock = lock,
    .unlock = unlock,
    .create_palette = create_palette,
    .update_palette = update_palette,
    .destroy_palette = destroy_palette,
    .create_texture = create_texture,
    .update_texture = update_texture,
    .destroy_texture = destroy_texture,
    .apply_state = scene_rave_apply_state,
    .apply_texture = scene_rave_apply_texture,
    .draw_triangle = draw_triangle,
    .draw = draw,
    .draw_mesh = draw_mesh,
};
