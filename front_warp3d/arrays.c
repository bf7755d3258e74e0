/* Drawing from the arrays, which are read from W3D_Context at each draw. */
#include "front_warp3d/arrays.h"

#include "core/lock.h"
#include "front_warp3d/prepare.h"

/* The elements of each array that a draw reads. */
struct selection {
    const struct w3d_context *context;
    const struct guest_memory *guest;
    uint32_t first, span;
    const uint32_t *offsets; /* From `first`; NULL for the whole span in order. */
    uint32_t count;
    const char *caller;
};

/* One number or group of numbers in each element, from the selection's first. */
struct column {
    const uint8_t *first; /* NULL, logged, when it is missing or leaves a guest's memory. */
    ptrdiff_t stride;
    const uint32_t *offsets;
    bool big_endian;
};

/* A higher number is rubbish, and following it could crash the host. */
enum { MOST_ELEMENTS = 1 << 24 };

/* --- Reading --- */

static inline struct column open_column(const struct selection *from, const char *name, void *array,
                                        int stride, int offset, uint32_t size)
{
    const struct guest_memory *guest = from->guest;
    uintptr_t address = (uintptr_t)array + (uintptr_t)offset + (uintptr_t)stride * from->first;
    struct column column = {(const uint8_t *)address, stride, from->offsets, guest};
    if (UNLIKELY(!array)) {
        w3d_complain(from->caller, "the state needs a %s array", name);
        column.first = NULL;
    } else if (guest) {
        column.first = guest_map_strided(guest, (uint32_t)address, from->span, stride, size);
        if (!column.first)
            w3d_complain(from->caller, "the %s array leaves the guest's memory", name);
    }
    return column;
}

static inline const uint8_t *element(struct column column, uint32_t i)
{
    return column.first + column.stride * (ptrdiff_t)(column.offsets ? column.offsets[i] : i);
}

static inline float float_at(struct column column, uint32_t i, size_t offset)
{
    float value;
    if (column.big_endian)
        return load_be_float(element(column, i) + offset);
    memcpy(&value, element(column, i) + offset, sizeof value);
    return value;
}

static inline float double_at(struct column column, uint32_t i, size_t offset)
{
    double value;
    if (column.big_endian)
        return (float)load_be_double(element(column, i) + offset);
    memcpy(&value, element(column, i) + offset, sizeof value);
    return (float)value;
}

static bool read_positions(const struct selection *from, struct ir_vertex *out)
{
    static const uint8_t sizes[] = {
        [W3D_VERTEX_F_F_F] = 12, [W3D_VERTEX_F_F_D] = 16, [W3D_VERTEX_D_D_D] = 24};
    const W3D_Context *api = &from->context->api;
    ULONG mode = api->VPMode;
    if (mode >= COUNT_OF(sizes)) {
        w3d_complain(from->caller, "%u is no layout of positions", mode);
        return false;
    }
    struct column xyz =
        open_column(from, "position", api->VertexPointer, api->VPStride, 0, sizes[mode]);
    for (uint32_t i = 0; xyz.first && i < from->count; i++) {
        if (mode == W3D_VERTEX_F_F_F)
            *(vec4 *)&out[i] =
                (vec4){float_at(xyz, i, 0), float_at(xyz, i, 4), float_at(xyz, i, 8), 1};
        else if (mode == W3D_VERTEX_F_F_D)
            *(vec4 *)&out[i] =
                (vec4){float_at(xyz, i, 0), float_at(xyz, i, 4), double_at(xyz, i, 8), 1};
        else
            *(vec4 *)&out[i] =
                (vec4){double_at(xyz, i, 0), double_at(xyz, i, 8), double_at(xyz, i, 16), 1};
        out[i].tex[0] = (struct ir_texcoord){0};
    }
    return xyz.first;
}

static inline vec4 color_at(struct column column, uint32_t i, struct w3d_color_layout layout,
                            bool bytes)
{
    typedef int32_t integers __attribute__((vector_size(16)));
    const uint8_t *at = layout.positions;
    bool has_alpha = layout.channels == 4;
    if (bytes) {
        const uint8_t *in = element(column, i);
        integers color = {in[at[0]], in[at[1]], in[at[2]], has_alpha ? in[at[3]] : 255};
        return __builtin_convertvector(color, vec4) / 255;
    }
    return (vec4){float_at(column, i, 4 * at[0]), float_at(column, i, 4 * at[1]),
                  float_at(column, i, 4 * at[2]), has_alpha ? float_at(column, i, 4 * at[3]) : 1};
}

/* Writes four floats at `field` in each vertex. */
static bool read_colors(const struct selection *from, void *array, int stride, ULONG mode,
                        struct ir_vertex *out, size_t field)
{
    const struct w3d_color_layout *layout = w3d_color_layout(mode);
    if (array && !layout) {
        w3d_complain(from->caller, "0x%X is no layout of colours", mode);
        return false;
    }
    bool bytes = mode & W3D_COLOR_UBYTE;
    uint32_t size = layout ? layout->channels * (bytes ? 1 : 4) : 0;
    struct column colors = open_column(from, "colour", array, stride, 0, size);
    if (!colors.first || !layout)
        return false;

    const struct w3d_color_layout at = *layout;
    for (uint32_t i = 0; i < from->count; i++)
        *(vec4 *)((uint8_t *)&out[i] + field) = color_at(colors, i, at, bytes);
    return true;
}

static inline struct column open_coordinate(const struct selection *from, int unit, int offset)
{
    const W3D_Context *api = &from->context->api;
    return open_column(from, "texture coordinate", api->TexCoordPointer[unit], api->TPStride[unit],
                       offset, sizeof(W3D_Float));
}

static bool read_coordinates(const struct selection *from, int unit, struct ir_vertex *out)
{
    const W3D_Context *api = &from->context->api;
    const struct w3d_vertex_rules *rules = &from->context->rules;
    struct column u = open_coordinate(from, unit, 0);
    struct column v = u.first ? open_coordinate(from, unit, api->TPVOffs[unit]) : u;
    /* The offset of w may be rubbish while nothing uses it. */
    bool perspective = rules->perspective;
    struct column w = v.first && perspective ? open_coordinate(from, unit, api->TPWOffs[unit]) : v;
    if (!w.first)
        return false;

    vec4 scale =
        api->TPFlags[unit] & W3D_TEXCOORD_NORMALIZED ? (vec4){1, 1} : rules->texel_size[unit];
    for (uint32_t i = 0; i < from->count; i++) {
        vec4 uv = {float_at(u, i, 0), float_at(v, i, 0)};
        w3d_set_texcoord(&out[i].tex[unit], uv * scale, float_at(w, i, 0), perspective);
    }
    return true;
}

static bool read_fog(const struct selection *from, struct ir_vertex *out)
{
    const struct w3d_context *self = from->context;
    const W3D_Context *api = &self->api;
    bool has_array = w3d_is_on(self, W3D_FOG_COORD);
    bool has_w = !has_array && !self->fog.follows_z && api->TexCoordPointer[0];
    bool doubles = has_array && api->FCPMode == W3D_FOGCOORD_DOUBLE;
    struct column values = {0};
    if (has_array)
        values =
            open_column(from, "fog", api->FogCoordPointer, (int)api->FCPStride, 0, doubles ? 8 : 4);
    else if (has_w)
        values = open_coordinate(from, 0, api->TPWOffs[0]);
    if ((has_array || has_w) && !values.first)
        return false;

    for (uint32_t i = 0; i < from->count; i++) {
        if (values.first)
            out[i].rhw = doubles ? double_at(values, i, 0) : float_at(values, i, 0);
        out[i].fog =
            w3d_vertex_fog(&self->rules.fog_ramp, has_array ? out[i].rhw : out[i].z, out[i].rhw);
    }
    return true;
}

static bool read_vertices(const struct selection *from, struct ir_vertex *out)
{
    const W3D_Context *api = &from->context->api;
    const struct w3d_vertex_rules *rules = &from->context->rules;
    if (!read_positions(from, out))
        return false;
    if (rules->gouraud && !read_colors(from, api->ColorPointer, api->CPStride, api->CPMode, out,
                                       offsetof(struct ir_vertex, diffuse)))
        return false;
    for (uint32_t i = 0; !rules->gouraud && i < from->count; i++)
        out[i].diffuse = rules->flat_color;
    for (unsigned units = rules->units; units; units &= units - 1) {
        if (!read_coordinates(from, __builtin_ctz(units), out))
            return false;
    }

    /* The secondary colour's alpha lands on the fog, which is therefore read last. */
    if (rules->specular && api->SecondaryColorPointer &&
        !read_colors(from, api->SecondaryColorPointer, api->SCPStride, api->SCPMode, out,
                     offsetof(struct ir_vertex, specular)))
        return false;
    for (uint32_t i = 0; rules->specular && !api->SecondaryColorPointer && i < from->count; i++)
        memset(&out[i].specular, 0, sizeof out[i].specular);
    return !rules->fog || read_fog(from, out);
}

/* The two common cases get a copy of the loops each, without the tests that they do not need. */
static __attribute__((flatten)) bool read_quickly(const struct selection *from,
                                                  struct ir_vertex *out)
{
    if (from->offsets)
        return read_vertices(from, out);
    struct selection in_order = *from;
    in_order.offsets = NULL;
    if (in_order.guest)
        return read_vertices(&in_order, out);
    in_order.guest = NULL;
    return read_vertices(&in_order, out);
}

/* --- Drawing --- */

static const struct {
    enum topology topology;
    ULONG least;
} primitives[] = {
    [W3D_PRIMITIVE_TRIANGLES] = {TOPOLOGY_TRIANGLES, 3},
    [W3D_PRIMITIVE_TRIFAN] = {TOPOLOGY_TRIANGLE_FAN, 3},
    [W3D_PRIMITIVE_TRISTRIP] = {TOPOLOGY_TRIANGLE_STRIP, 3},
    [W3D_PRIMITIVE_POINTS] = {TOPOLOGY_POINTS, 1},
    [W3D_PRIMITIVE_LINES] = {TOPOLOGY_LINES, 2},
    [W3D_PRIMITIVE_LINELOOP] = {TOPOLOGY_LINE_LOOP, 2},
    [W3D_PRIMITIVE_LINESTRIP] = {TOPOLOGY_LINE_STRIP, 2},
};

static ULONG prepare(struct w3d_context *self, ULONG primitive, ULONG count, const char *caller)
{
    if (!self)
        return W3D_ILLEGALINPUT;
    if (primitive >= COUNT_OF(primitives))
        return w3d_refuse(W3D_ILLEGALINPUT, caller, "%u is no primitive", primitive);
    if (count < primitives[primitive].least || count > PAINTER_MAX_VERTICES) {
        return w3d_refuse(W3D_ILLEGALINPUT, caller, "it takes %u to %d vertices, not %u",
                          primitives[primitive].least, PAINTER_MAX_VERTICES, count);
    }

    bool polygons = primitive <= W3D_PRIMITIVE_TRISTRIP;
    if (!polygons) {
        self->painter.point_size = self->point_size;
        self->painter.line_width = self->line_width;
        w3d_prepare_line_stipple(self, W3D_FALSE, 0, 0);
    }
    return w3d_prepare(self, self->api.CurrentTex[0], NULL,
                       W3D_DRAWS_ARRAYS | (polygons ? W3D_DRAWS_POLYGONS : 0), caller);
}

/* `indices` count from the selection's first element, or are NULL. */
static ULONG draw(struct w3d_context *self, ULONG primitive, const struct selection *from,
                  const uint32_t *indices, ULONG count)
{
    if ((uint64_t)from->first + from->span > MOST_ELEMENTS)
        return w3d_refuse(W3D_ILLEGALINPUT, from->caller, "an array ends at %d", MOST_ELEMENTS);
    struct ir_vertex *vertices = painter_vertices(from->count);
    if (!vertices)
        return W3D_NOMEMORY;
    if (!read_quickly(from, vertices))
        return W3D_ILLEGALINPUT;
    painter_draw_indexed(&self->painter, primitives[primitive].topology, vertices, indices, count);
    return W3D_SUCCESS;
}

ULONG W3D_DrawArray(W3D_Context *context, ULONG primitive, ULONG base, ULONG count)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter(context, __func__);
    ULONG result = prepare(self, primitive, count, __func__);
    if (result != W3D_SUCCESS)
        return result;
    return draw(self, primitive,
                &(struct selection){self, self->guest, base, count, NULL, count, __func__}, NULL,
                count);
}

static void widen_indices(const uint8_t *in, ULONG type, bool big_endian, uint32_t *out,
                          uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        if (type == W3D_INDEX_UBYTE) {
            out[i] = in[i];
        } else if (type == W3D_INDEX_UWORD) {
            uint16_t word;
            memcpy(&word, in + i * sizeof word, sizeof word);
            out[i] = big_endian ? __builtin_bswap16(word) : word;
        } else {
            memcpy(&out[i], in + i * sizeof *out, sizeof *out);
            out[i] = big_endian ? __builtin_bswap32(out[i]) : out[i];
        }
    }
}

/* Makes the indices count from the lowest, and selects what they span. */
static void select_span(struct selection *selection, uint32_t *indices, uint32_t count)
{
    uint32_t lowest = MOST_ELEMENTS;
    uint32_t highest = 0;
    for (uint32_t i = 0; i < count; i++) {
        lowest = indices[i] < lowest ? indices[i] : lowest;
        highest = indices[i] > highest ? indices[i] : highest;
    }
    for (uint32_t i = 0; i < count; i++)
        indices[i] -= lowest;
    selection->first = lowest;
    selection->span = (highest < MOST_ELEMENTS ? highest : MOST_ELEMENTS) - lowest + 1;
}

ULONG W3D_DrawElements(W3D_Context *context, ULONG primitive, ULONG type, ULONG count,
                       void *indices)
{
    CORE_LOCK_SCOPE();
    if (type > W3D_INDEX_ULONG)
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "%u is no type of index", type);
    struct w3d_context *self = w3d_enter_with(context, indices, __func__);
    ULONG result = prepare(self, primitive, count, __func__);
    if (result != W3D_SUCCESS)
        return result;
    const uint8_t *given = w3d_map(self, indices, (uint64_t)count << type);
    if (!given)
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "the indices leave the guest's memory");
    uint32_t *offsets = painter_indices(count);
    if (!offsets)
        return W3D_NOMEMORY;
    widen_indices(given, type, self->guest, offsets, count);

    /* A mesh converts each vertex once; a few indices into a large array convert only their own. */
    struct selection from = {self, self->guest, .caller = __func__};
    select_span(&from, offsets, count);
    bool dense = from.span <= count;
    from.offsets = dense ? NULL : offsets;
    from.count = dense ? from.span : count;
    return draw(self, primitive, &from, dense ? offsets : NULL, count);
}
