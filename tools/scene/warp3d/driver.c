/* Scenes through Warp3D. */
#include <stddef.h>
#include <string.h>

#include "tools/scene/warp3d/warp3d.h"

/* Warp3D names 24- and 32-bit formats by their bytes, and we by a little-endian word. */
static const ULONG target_formats[SCENE_FORMAT_COUNT] = {
    [SCENE_ARGB8888] = W3D_FMT_B8G8R8A8,  [SCENE_ABGR8888] = W3D_FMT_R8G8B8A8,
    [SCENE_BGRA8888] = W3D_FMT_A8R8G8B8,  [SCENE_RGBA8888] = W3D_FMT_A8B8G8R8,
    [SCENE_RGB888] = W3D_FMT_B8G8R8,      [SCENE_BGR888] = W3D_FMT_R8G8B8,
    [SCENE_RGB565] = W3D_FMT_R5G6B5PC,    [SCENE_BGR565] = W3D_FMT_B5G6R5PC,
    [SCENE_XRGB1555] = W3D_FMT_R5G5B5PC,  [SCENE_XBGR1555] = W3D_FMT_B5G5R5PC,
    [SCENE_RGB565_BE] = W3D_FMT_R5G6B5,   [SCENE_BGR565_BE] = W3D_FMT_B5G6R5,
    [SCENE_XRGB1555_BE] = W3D_FMT_R5G5B5, [SCENE_XBGR1555_BE] = W3D_FMT_B5G5R5,
};

/* ARGB8888 has its bytes reversed on the way, so that one format serves all three APIs. */
static const ULONG texel_formats[SCENE_FORMAT_COUNT] = {
    [SCENE_ARGB8888] = W3D_A8R8G8B8,
    [SCENE_BGRA8888] = W3D_A8R8G8B8,
    [SCENE_ABGR8888] = W3D_R8G8B8A8,
    [SCENE_BGR888] = W3D_R8G8B8,
    [SCENE_RGB565] = W3D_R5G6B5,
    [SCENE_ARGB1555] = W3D_A1R5G5B5,
    [SCENE_ARGB4444] = W3D_A4R4G4B4,
    [SCENE_INDEX8] = W3D_CHUNKY,
    [SCENE_A8] = W3D_A8,
    [SCENE_L8] = W3D_L8,
    [SCENE_I8] = W3D_I8,
    [SCENE_AL88] = W3D_L8A8,
    [SCENE_DXT1] = W3D_COMPRESSED_R5G6B5,
    [SCENE_DXT3] = W3D_A4_COMPRESSED_R5G6B5,
    [SCENE_DXT5] = W3D_COMPRESSED_A8R5G6B5,
};

/* --- What it lacks --- */

static const char *lacks_target(const struct scene_target_desc *desc)
{
    return target_formats[desc->format] ? NULL : "no such target format";
}

static const char *lacks_texture(const struct scene_texture_desc *desc)
{
    return texel_formats[desc->format] ? NULL : "no such texel format";
}

static const char *lacks_primitive(enum scene_primitive primitive)
{
    return primitive >= SCENE_QUADS ? "no quads or rectangles" : NULL;
}

/* --- Drawing --- */

static W3D_Texture *handle_of(const struct scene_texture *texture)
{
    return texture ? texture->handle : NULL;
}

static UBYTE *area_pattern_of(struct scene_target *target)
{
    return target->state.area_pattern ? warp3d_of(target)->area_pattern : NULL;
}

/* Its u and v count texels. The fields are set in place, as a game sets them: copying a structure
 * that has just been written stalls the CPU, and the benchmarks would count that against Warp3D. */
static inline void convert(const struct scene_texture *texture, const struct scene_vertex *v,
                           W3D_Vertex *out)
{
    out->x = v->x;
    out->y = v->y;
    out->z = v->z;
    out->w = v->rhw;
    out->u = texture ? v->u * (float)texture->desc.width : 0;
    out->v = texture ? v->v * (float)texture->desc.height : 0;
    out->color = (W3D_Color){v->r, v->g, v->b, v->a};
    out->spec = (W3D_ColorRGB){v->specular[0], v->specular[1], v->specular[2]};
    out->tex3d = out->l = 0;
}

static void point_at_coordinates(struct scene_target *target, int unit, const float *u,
                                 const float *rhw, const struct scene_texture *texture)
{
    CALL(target, W3D_TexCoordPointer, (void *)u, sizeof(struct scene_vertex), unit, sizeof(float),
         (int)((const char *)rhw - (const char *)u), W3D_TEXCOORD_NORMALIZED);
    CALL(target, W3D_BindTexture, unit, handle_of(texture));
}

/* Arrays are flexible enough to read the scene's own vertices. */
static void point_at(struct scene_target *target, const struct scene_vertex *v)
{
    CALL(target, W3D_VertexPointer, (void *)&v->x, sizeof *v, W3D_VERTEX_F_F_F, 0);
    CALL(target, W3D_ColorPointer, (void *)&v->r, sizeof *v, W3D_COLOR_FLOAT, W3D_CMODE_RGBA, 0);
    CALL(target, W3D_SecondaryColorPointer, (void *)v->specular, sizeof *v, W3D_COLOR_FLOAT,
         W3D_CMODE_RGB, 0);
    point_at_coordinates(target, 0, &v->u, &v->rhw, target->state.texture);
    point_at_coordinates(target, 1, &v->u2, &v->rhw, target->state.layer.texture);
}

static void draw_array(struct scene_target *target, enum scene_primitive primitive,
                       const struct scene_vertex *vertices, size_t count)
{
    static const ULONG primitives[SCENE_PRIMITIVE_COUNT] = {
        [SCENE_TRIANGLES] = W3D_PRIMITIVE_TRIANGLES,
        [SCENE_TRIANGLE_STRIP] = W3D_PRIMITIVE_TRISTRIP,
        [SCENE_TRIANGLE_FAN] = W3D_PRIMITIVE_TRIFAN,
        [SCENE_POINTS] = W3D_PRIMITIVE_POINTS,
        [SCENE_LINES] = W3D_PRIMITIVE_LINES,
        [SCENE_LINE_STRIP] = W3D_PRIMITIVE_LINESTRIP,
        [SCENE_LINE_LOOP] = W3D_PRIMITIVE_LINELOOP,
    };
    point_at(target, vertices);
    CALL(target, W3D_DrawArray, primitives[primitive], 0, count);
}

static void draw_structures(struct scene_target *target, enum scene_primitive primitive,
                            W3D_Vertex *v, int count)
{
    const struct scene_state *state = &target->state;
    W3D_Texture *texture = handle_of(state->texture);
    W3D_Float width = (W3D_Float)scene_thickness(state);
    W3D_Bool dashed = state->line_pattern != 0;
    int repeat = scene_pattern_repeat(state);
    W3D_Triangles triangles = {count, v, texture, area_pattern_of(target)};
    W3D_Lines lines = {count, v, texture, width, dashed, state->line_pattern, repeat};

    if (primitive == SCENE_TRIANGLE_STRIP)
        CALL(target, W3D_DrawTriStrip, &triangles);
    if (primitive == SCENE_TRIANGLE_FAN)
        CALL(target, W3D_DrawTriFan, &triangles);
    if (primitive == SCENE_LINE_STRIP)
        CALL(target, W3D_DrawLineStrip, &lines);
    if (primitive == SCENE_LINE_LOOP)
        CALL(target, W3D_DrawLineLoop, &lines);
    for (int i = 0; primitive == SCENE_POINTS && i < count; i++)
        CALL(target, W3D_DrawPoint, &(W3D_Point){v[i], texture, width});
    for (int i = 0; primitive == SCENE_LINES && i + 1 < count; i += 2)
        CALL(target, W3D_DrawLine,
             &(W3D_Line){v[i], v[i + 1], texture, width, dashed, state->line_pattern, repeat});
}

/* Only arrays have a list of triangles, or a second texture's coordinates. */
static void draw(struct scene_target *target, enum scene_primitive primitive,
                 const struct scene_vertex *vertices, size_t count)
{
    if (primitive == SCENE_TRIANGLES || target->state.layer.texture) {
        draw_array(target, primitive, vertices, count);
        return;
    }
    W3D_Vertex *converted = scene_scratch(target, count * sizeof *converted);
    if (!converted)
        return;
    for (size_t i = 0; i < count; i++)
        convert(target->state.texture, &vertices[i], &converted[i]);
    draw_structures(target, primitive, converted, (int)count);
}

static void draw_triangle(struct scene_target *target, const struct scene_vertex *a,
                          const struct scene_vertex *b, const struct scene_vertex *c)
{
    const struct scene_texture *texture = target->state.texture;
    if (target->state.layer.texture) {
        draw_array(target, SCENE_TRIANGLES, (struct scene_vertex[]){*a, *b, *c}, 3);
        return;
    }
    W3D_Triangle triangle;
    convert(texture, a, &triangle.v1);
    convert(texture, b, &triangle.v2);
    convert(texture, c, &triangle.v3);
    triangle.tex = handle_of(texture);
    triangle.st_pattern = area_pattern_of(target);
    CALL(target, W3D_DrawTriangle, &triangle);
}

static void draw_mesh(struct scene_target *target, const struct scene_vertex *vertices,
                      size_t vertex_count, const uint32_t *indices, size_t index_count)
{
    (void)vertex_count;
    point_at(target, vertices);
    CALL(target, W3D_DrawElements, W3D_PRIMITIVE_TRIANGLES, W3D_INDEX_ULONG, index_count,
         (void *)indices);
}

/* --- Targets and frames --- */

static void open_target(struct scene_target *target)
{
    struct warp3d_target *warp3d = warp3d_of(target);
    const struct scene_target_desc *desc = &target->desc;
    warp3d->bitmap = (W3D_Bitmap){(int)target->pixels.pitch, desc->width, desc->height,
                                  target_formats[desc->format], target->pixels.address};
    struct TagItem tags[] = {
        {W3D_CC_BITMAP, (IPTR)&warp3d->bitmap},
        {W3D_CC_W3DBM, TRUE},
        {W3D_CC_DRIVERTYPE, W3D_DRIVER_BEST},
        {TAG_DONE, 0},
    };
    ULONG error = W3D_SUCCESS;
    warp3d->context = W3D_CreateContext(&error, tags);
    if (!scene_check(target, "W3D_CreateContext", (LONG)error))
        return;
    scene_check(target, "W3D_AllocZBuffer", (LONG)W3D_AllocZBuffer(warp3d->context));
    if (desc->stencil)
        scene_check(target, "W3D_AllocStencilBuffer",
                    (LONG)W3D_AllocStencilBuffer(warp3d->context));
}

static void close_target(struct scene_target *target)
{
    if (warp3d_of(target)->context)
        W3D_DestroyContext(warp3d_of(target)->context);
}

static void clear(struct scene_target *target, enum scene_buffers buffers, uint32_t color)
{
    if (buffers & SCENE_COLOR)
        CALL(target, W3D_ClearDrawRegion, color);
    if (buffers & SCENE_DEPTH)
        CALL(target, W3D_ClearZBuffer, &(W3D_Double){1});
    if (buffers & SCENE_STENCIL && target->desc.stencil)
        CALL(target, W3D_ClearStencilBuffer, &(ULONG){0});
}

/* The hardware's lock is the opposite of the program's. */
static void unlock(struct scene_target *target)
{
    scene_check(target, "W3D_LockHardware", (LONG)W3D_LockHardware(warp3d_of(target)->context));
}

static struct scene_pixels lock(struct scene_target *target)
{
    W3D_UnLockHardware(warp3d_of(target)->context);
    return target->pixels;
}

static void begin_frame(struct scene_target *target, enum scene_buffers buffers, uint32_t color)
{
    unlock(target);
    scene_warp3d_apply_state(target);
    clear(target, buffers, color);
}

static void end_frame(struct scene_target *target)
{
    lock(target);
    W3D_FlushFrame(warp3d_of(target)->context);
}

/* --- Textures --- */

/* Each texture has its own palette. */
static void update_palette(struct scene_palette *palette, int first, int count)
{
    (void)first, (void)count;
    for (struct scene_texture *texture = palette->target->textures; texture;
         texture = texture->next) {
        if (texture->desc.palette == palette)
            CALL(palette->target, W3D_UpdateTexImage, texture->handle, NULL, 0, palette->colors);
    }
}

static void reverse_words(void *out, const void *in, size_t size)
{
    for (size_t i = 0; i < size; i += sizeof(uint32_t)) {
        uint32_t word;
        memcpy(&word, (const uint8_t *)in + i, sizeof word);
        word = __builtin_bswap32(word);
        memcpy((uint8_t *)out + i, &word, sizeof word);
    }
}

static void create_texture(struct scene_texture *texture)
{
    static const ULONG wraps[] = {W3D_REPEAT, W3D_CLAMP, W3D_CLAMP_COLOR};
    struct scene_target *target = texture->target;
    const struct scene_texture_desc *desc = &texture->desc;
    if (desc->format == SCENE_ARGB8888)
        reverse_words(texture->texels, texture->texels, texture->size);
    const void *smaller[SCENE_MAX_LEVELS] = {NULL};
    for (int level = 1; level < texture->level_count; level++)
        smaller[level - 1] = desc->levels[level];
    bool mipmapped = texture->level_count > 1;
    struct TagItem tags[] = {
        {W3D_ATO_IMAGE, (IPTR)texture->texels},
        {W3D_ATO_FORMAT, texel_formats[desc->format]},
        {W3D_ATO_WIDTH, desc->width},
        {W3D_ATO_HEIGHT, desc->height},
        {W3D_ATO_PALETTE, desc->palette ? (IPTR)desc->palette->colors : 0},
        {mipmapped ? W3D_ATO_MIPMAP : TAG_IGNORE, 0},
        {mipmapped ? W3D_ATO_MIPMAPPTRS : TAG_IGNORE, (IPTR)smaller},
        {TAG_DONE, 0},
    };
    ULONG error = W3D_SUCCESS;
    texture->handle = W3D_AllocTexObj(warp3d_of(target)->context, &error, tags);
    if (!scene_check(target, "W3D_AllocTexObj", (LONG)error))
        return;
    W3D_Color border = color_of(desc->border_color);
    CALL(target, W3D_SetWrapMode, texture->handle, wraps[desc->wrap_u], wraps[desc->wrap_v],
         &border);
    if (desc->keyed)
        CALL(target, W3D_SetChromaTestBounds, texture->handle, desc->key, desc->key,
             W3D_CHROMATEST_EXCLUSIVE);
}

static void update_texture(struct scene_texture *texture, struct scene_rect area,
                           const void *texels)
{
    void *image = (void *)texels;
    if (texture->desc.format == SCENE_ARGB8888) {
        size_t size = scene_image_bytes(SCENE_ARGB8888, area.width, area.height);
        image = scene_scratch(texture->target, size);
        if (!image)
            return;
        reverse_words(image, texels, size);
    }
    CALL(texture->target, W3D_UpdateTexSubImage, texture->handle, image, 0, NULL,
         &(W3D_Scissor){area.x, area.y, area.width, area.height}, 0);
}

static void destroy_texture(struct scene_texture *texture)
{
    if (texture->handle)
        W3D_FreeTexObj(warp3d_of(texture->target)->context, texture->handle);
}

const struct scene_driver scene_warp3d_driver = {
    .target_size = sizeof(struct warp3d_target),
    .lacks_target = lacks_target,
    .lacks_texture = lacks_texture,
    .lacks_state = scene_warp3d_lacks_state,
    .lacks_primitive = lacks_primitive,
    .open = open_target,
    .close = close_target,
    .begin_frame = begin_frame,
    .end_frame = end_frame,
    .clear = clear,
    .lock = lock,
    .unlock = unlock,
    .update_palette = update_palette,
    .create_texture = create_texture,
    .update_texture = update_texture,
    .destroy_texture = destroy_texture,
    .apply_state = scene_warp3d_apply_state,
    .apply_texture = scene_warp3d_apply_texture,
    .draw_triangle = draw_triangle,
    .draw = draw,
    .draw_mesh = draw_mesh,
};
