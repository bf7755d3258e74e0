/* Scenes through ATI3DCIF. */
#include <stdlib.h>

#include "tools/scene/cif/cif.h"

union cif_vertex {
    C3D_VTCF plain;
    C3D_TLVERTEX rich;
};

/* ATI3DCIF is started once for the whole process. */
static int open_targets;

static const C3D_EPIXFMT pixel_formats[SCENE_FORMAT_COUNT] = {
    [SCENE_ARGB8888] = C3D_EPF_RGB8888, [SCENE_RGB565] = C3D_EPF_RGB565,
    [SCENE_XRGB1555] = C3D_EPF_RGB1555, [SCENE_ARGB1555] = C3D_EPF_RGB1555,
    [SCENE_RGB332] = C3D_EPF_RGB332,
};

static const struct {
    C3D_ETEXFMT format;
    C3D_ECI_TMAP_TYPE palette;
} texel_formats[SCENE_FORMAT_COUNT] = {
    [SCENE_ARGB8888] = {.format = C3D_ETF_RGB8888},
    [SCENE_RGB565] = {.format = C3D_ETF_RGB565},
    [SCENE_ARGB1555] = {.format = C3D_ETF_RGB1555},
    [SCENE_ARGB4444] = {.format = C3D_ETF_RGB4444},
    [SCENE_RGB332] = {.format = C3D_ETF_RGB332},
    [SCENE_L8] = {.format = C3D_ETF_Y8},
    [SCENE_YUYV] = {.format = C3D_ETF_YUV422},
    [SCENE_INDEX8] = {C3D_ETF_CI8, C3D_ECI_TMAP_8BIT},
    [SCENE_INDEX4_LOW] = {C3D_ETF_CI4, C3D_ECI_TMAP_4BIT_LOW},
    [SCENE_INDEX4_HIGH] = {C3D_ETF_CI4, C3D_ECI_TMAP_4BIT_HI},
    [SCENE_VQ] = {C3D_ETF_VQ, C3D_ECI_TMAP_VQ},
};

/* --- What it lacks --- */

static const char *lacks_target(const struct scene_target_desc *desc)
{
    if (desc->stencil)
        return "no stencil buffer";
    return pixel_formats[desc->format] ? NULL : "no such target format";
}

static const char *lacks_texture(const struct scene_texture_desc *desc)
{
    if (desc->wrap_u == SCENE_BORDER || desc->wrap_v == SCENE_BORDER)
        return "no border colour";
    return texel_formats[desc->format].format ? NULL : "no such texel format";
}

static const char *lacks_primitive(enum scene_primitive primitive)
{
    if (primitive == SCENE_TRIANGLE_FAN)
        return "no fans";
    return primitive == SCENE_LINE_LOOP ? "no line loops" : NULL;
}

/* --- Drawing --- */

static C3D_UINT8 byte_of(float value)
{
    return (C3D_UINT8)(value > 0 ? (value < 1 ? value * 255 + 0.5F : 255) : 0);
}

static size_t vertex_size(const struct scene_state *state)
{
    return needs_rich_vertices(state) ? sizeof(C3D_TLVERTEX) : sizeof(C3D_VTCF);
}

static inline void convert(const struct scene_state *state, const struct scene_vertex *v, void *out)
{
    float alpha = state->fog.mode ? scene_fog_factor(&state->fog, v->rhw) : v->a;
    if (!needs_rich_vertices(state)) {
        *(C3D_VTCF *)out =
            (C3D_VTCF){v->x,   v->y,       v->z * 65535, v->u * v->rhw, v->v * v->rhw,
                       v->rhw, v->r * 255, v->g * 255,   v->b * 255,    alpha * 255};
        return;
    }
    C3D_TLVERTEX rich = {.sx = v->x, .sy = v->y, .sz = v->z, .rhw = v->rhw, .tu = v->u, .tv = v->v};
    SET_CIF_COLOR(rich, byte_of(v->r), byte_of(v->g), byte_of(v->b), byte_of(alpha));
    rich.spec_r = byte_of(v->specular[0]);
    rich.spec_g = byte_of(v->specular[1]);
    rich.spec_b = byte_of(v->specular[2]);
    rich.composite.rhw = v->rhw;
    rich.composite.tu = v->u2;
    rich.composite.tv = v->v2;
    *(C3D_TLVERTEX *)out = rich;
}

/* Gives a pointer to each vertex. The vertices themselves lie packed from the first pointer on. */
static void **convert_all(struct scene_target *target, const struct scene_vertex *vertices,
                          size_t count)
{
    size_t size = vertex_size(&target->state);
    void **list = scene_scratch(target, count * (sizeof *list + size));
    for (size_t i = 0; list && i < count; i++) {
        list[i] = (uint8_t *)(list + count) + i * size;
        convert(&target->state, &vertices[i], list[i]);
    }
    return list;
}

static void use_primitive(struct scene_target *target, C3D_EPRIM primitive)
{
    if (cif_of(target)->primitive != primitive)
        set(target, C3D_ERS_PRIM_TYPE, primitive);
    cif_of(target)->primitive = primitive;
}

static void draw_triangle(struct scene_target *target, const struct scene_vertex *a,
                          const struct scene_vertex *b, const struct scene_vertex *c)
{
    union cif_vertex corners[3];
    convert(&target->state, a, &corners[0]);
    convert(&target->state, b, &corners[1]);
    convert(&target->state, c, &corners[2]);
    use_primitive(target, C3D_EPRIM_TRI);
    scene_check(target, "ATI3DCIF_RenderPrimList",
                ATI3DCIF_RenderPrimList((void *[]){&corners[0], &corners[1], &corners[2]}, 3));
}

static void draw(struct scene_target *target, enum scene_primitive primitive,
                 const struct scene_vertex *vertices, size_t count)
{
    static const struct {
        C3D_EPRIM type;
        bool strip;
    } primitives[SCENE_PRIMITIVE_COUNT] = {
        [SCENE_TRIANGLES] = {C3D_EPRIM_TRI, false},  [SCENE_TRIANGLE_STRIP] = {C3D_EPRIM_TRI, true},
        [SCENE_POINTS] = {C3D_EPRIM_POINT, false},   [SCENE_LINES] = {C3D_EPRIM_LINE, false},
        [SCENE_LINE_STRIP] = {C3D_EPRIM_LINE, true}, [SCENE_QUADS] = {C3D_EPRIM_QUAD, false},
        [SCENE_QUAD_STRIP] = {C3D_EPRIM_QUAD, true}, [SCENE_RECTANGLES] = {C3D_EPRIM_RECT, false},
    };
    void **list = convert_all(target, vertices, count);
    if (!list)
        return;
    use_primitive(target, primitives[primitive].type);
    if (primitives[primitive].strip)
        scene_check(target, "ATI3DCIF_RenderPrimStrip",
                    ATI3DCIF_RenderPrimStrip(list + count, count));
    else
        scene_check(target, "ATI3DCIF_RenderPrimList", ATI3DCIF_RenderPrimList(list, count));
}

static void draw_mesh(struct scene_target *target, const struct scene_vertex *vertices,
                      size_t vertex_count, const uint32_t *indices, size_t index_count)
{
    void **list = convert_all(target, vertices, vertex_count);
    use_primitive(target, C3D_EPRIM_TRI);
    if (list)
        scene_check(target, "ATI3DCIF_RenderPrimMesh",
                    ATI3DCIF_RenderPrimMesh(list, (C3D_PUINT32)indices, index_count));
}

/* --- Targets and frames --- */

static void open_target(struct scene_target *target)
{
    struct cif_target *cif = cif_of(target);
    if (open_targets == 0 && !scene_check(target, "ATI3DCIF_Init", ATI3DCIF_Init()))
        return;
    open_targets++;
    cif->started = true;
    cif->primitive = C3D_EPRIM_TRI;

    size_t pitch = target->pixels.pitch / scene_format_info(target->desc.format)->block_bytes;
    cif->depth = scene_allocate(target, pitch * target->desc.height * sizeof *cif->depth);
    cif->context = ATI3DCIF_ContextCreate();
    if (!cif->context) {
        scene_fail(target, "ATI3DCIF_ContextCreate", 0);
        return;
    }
    set_value(target, C3D_ERS_SURF_DRAW_PTR, &target->pixels.address);
    set(target, C3D_ERS_SURF_DRAW_PITCH, pitch);
    set(target, C3D_ERS_SURF_DRAW_PF, pixel_formats[target->desc.format]);
    set_value(target, C3D_ERS_SURF_Z_PTR, &cif->depth);
    set(target, C3D_ERS_SURF_Z_PITCH, pitch);
    set_rect(target, C3D_ERS_SURF_VPORT, scene_clip_of(target, &target->state));
}

static void close_target(struct scene_target *target)
{
    struct cif_target *cif = cif_of(target);
    if (cif->context)
        ATI3DCIF_ContextDestroy(cif->context);
    if (cif->started && --open_targets == 0)
        ATI3DCIF_Term();
    free(cif->depth);
}

static void begin_block(struct scene_target *target)
{
    scene_check(target, "ATI3DCIF_RenderBegin", ATI3DCIF_RenderBegin(cif_of(target)->context));
}

static void end_block(struct scene_target *target)
{
    scene_check(target, "ATI3DCIF_RenderEnd", ATI3DCIF_RenderEnd());
}

/* There is no call for it, so draw a rectangle. Only the alpha test stores alpha. */
static void clear(struct scene_target *target, enum scene_buffers buffers, uint32_t color)
{
    target->state = (struct scene_state){
        .shading = SCENE_SOLID,
        .solid_color = color,
        .alpha_test = buffers & SCENE_COLOR ? SCENE_ALWAYS : SCENE_NO_TEST,
        .depth_test = buffers & SCENE_DEPTH ? SCENE_ALWAYS : SCENE_NO_TEST,
        .blend = {SCENE_ZERO, buffers & SCENE_COLOR ? SCENE_ZERO : SCENE_ONE},
    };
    scene_cif_apply_state(target);
    struct scene_vertex corners[4];
    for (int i = 0; i < 4; i++)
        corners[i] = (struct scene_vertex){.x = i % 2 ? (float)target->desc.width : 0,
                                           .y = i / 2 ? (float)target->desc.height : 0,
                                           .z = 1};
    draw(target, SCENE_TRIANGLE_STRIP, corners, 4);
    target->state = (struct scene_state){0};
    scene_cif_apply_state(target);
}

static void begin_frame(struct scene_target *target, enum scene_buffers buffers, uint32_t color)
{
    begin_block(target);
    clear(target, buffers, color);
}

static struct scene_pixels lock(struct scene_target *target)
{
    end_block(target);
    return target->pixels;
}

/* --- Textures --- */

static void convert_entries(const struct scene_palette *palette, int first, int count,
                            C3D_PALETTENTRY *entries)
{
    for (int i = 0; i < count; i++) {
        entries[i].u32All = color_of(palette->colors[first + i]).u32All;
        entries[i].flags = C3D_LOAD_PALETTE_ENTRY;
    }
}

static void create_palette(struct scene_palette *palette)
{
    union {
        C3D_PALETTENTRY entries[256];
        C3D_UINT16 code_book[1024];
    } data;
    int count = scene_format_info(palette->format)->palette_entries;
    if (palette->format == SCENE_VQ) {
        for (int i = 0; i < count; i++)
            scene_store_pixel(SCENE_RGB565, &data.code_book[i], palette->colors[i]);
    } else {
        convert_entries(palette, 0, count, data.entries);
    }
    scene_check(palette->target, "ATI3DCIF_TexturePaletteCreate",
                ATI3DCIF_TexturePaletteCreate(texel_formats[palette->format].palette, &data,
                                              &palette->handle));
}

static void update_palette(struct scene_palette *palette, int first, int count)
{
    C3D_PALETTENTRY entries[256];
    convert_entries(palette, first, count, entries);
    scene_check(palette->target, "ATI3DCIF_TexturePaletteAnimate",
                ATI3DCIF_TexturePaletteAnimate(palette->handle, first, count, entries));
}

static void destroy_palette(struct scene_palette *palette)
{
    if (palette->handle)
        ATI3DCIF_TexturePaletteDestroy(palette->handle);
}

static void create_texture(struct scene_texture *texture)
{
    const struct scene_texture_desc *desc = &texture->desc;
    C3D_TMAP map = {
        .u32Size = sizeof map,
        .bMipMap = texture->level_count > 1,
        .u32MaxMapXSizeLg2 = __builtin_ctz(desc->width),
        .u32MaxMapYSizeLg2 = __builtin_ctz(desc->height),
        .eTexFormat = texel_formats[desc->format].format,
        .clrTexChromaKey = color_of(desc->key),
        .htxpalTexPalette = desc->palette ? desc->palette->handle : NULL,
        .bClampS = desc->wrap_u == SCENE_CLAMP,
        .bClampT = desc->wrap_v == SCENE_CLAMP,
    };
    for (int level = 0; level < texture->level_count; level++)
        map.apvLevels[level] = (void *)desc->levels[level];
    scene_check(texture->target, "ATI3DCIF_TextureReg",
                ATI3DCIF_TextureReg(&map, &texture->handle));
}

/* Texels are live memory that is read when a block begins. LoadObject changes them inside one. */
static void update_texture(struct scene_texture *texture, struct scene_rect area,
                           const void *texels)
{
    const struct scene_texture_desc *desc = &texture->desc;
    if (!texture->target->in_frame) {
        scene_store_texels(texture, area, texels);
        return;
    }
    size_t pitch = scene_row_bytes(desc->format, desc->width);
    size_t size = scene_row_bytes(desc->format, area.width);
    int runs = size == pitch ? 1 : area.height;
    size *= area.height / runs;
    uint8_t *first = texture->texels + area.y * pitch + scene_row_bytes(desc->format, area.x);
    for (int i = 0; i < runs; i++)
        scene_check(texture->target, "ATI3DCIF_LoadObject",
                    ATI3DCIF_LoadObject((uint8_t *)texels + i * size, first + i * pitch, size));
}

static void destroy_texture(struct scene_texture *texture)
{
    if (texture->handle)
        ATI3DCIF_TextureUnreg(texture->handle);
}

const struct scene_driver scene_cif_driver = {
    .target_size = sizeof(struct cif_target),
    .lacks_target = lacks_target,
    .lacks_texture = lacks_texture,
    .lacks_state = scene_cif_lacks_state,
    .lacks_primitive = lacks_primitive,
    .open = open_target,
    .close = close_target,
    .begin_frame = begin_frame,
    .end_frame = end_block,
    .clear = clear,
    .lock = lock,
    .unlock = begin_block,
    .create_palette = create_palette,
    .update_palette = update_palette,
    .destroy_palette = destroy_palette,
    .create_texture = create_texture,
    .update_texture = update_texture,
    .destroy_texture = destroy_texture,
    .apply_state = scene_cif_apply_state,
    .apply_texture = scene_cif_apply_texture,
    .draw_triangle = draw_triangle,
    .draw = draw,
    .draw_mesh = draw_mesh,
};
