/* Drawing from the arrays, which are read from W3D_Context at each draw. */
#include "front_warp3d/arrays.h"

#include "core/base/os/lock.h"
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
    struct column column = {(const uint8_t *)address, stride, guest};
    if (UNLIKELY(!array)) {
        log_refusal(from->caller, "the state needs a %s array", name);
        column.first = NULL;
    } else if (guest) {
        column.first = guest_map_strided(guest, (uint32_t)address, from->span, stride, size);
        if (!column.first)
            log_refusal(from->caller, "the %s array leaves the guest's memory", name);
    }
    return column;
}

static inline uint32_t offset_of(const struct selection *from, uint32_t i)
{
    return from->offsets ? from->offsets[i] : i;
}

static inline const uint8_t *element(struct column column, uint32_t i)
{
    return column.first + column.stride * (ptrdiff_t)i;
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

struct positions {
    struct column xyz;
    ULONG mode;
};

static inline bool open_positions(const struct selection *from, struct positions *positions)
{
    static const uint8_t sizes[] = {
        [W3D_VERTEX_F_F_F] = 12, [W3D_VERTEX_F_F_D] = 16, [W3D_VERTEX_D_D_D] = 24};
    const W3D_Context *api = &from->context->api;
    ULONG mode = api->VPMode;
    if (mode >= COUNT_OF(sizes)) {
        log_refusal(from->caller, "%u is no layout of positions", mode);
        return false;
    }
    *positions = (struct positions){
        open_column(from, "position", api->VertexPointer, api->VPStride, 0, sizes[mode]), mode};
    return positions->xyz.first;
}

static inline vec4 position_at(const struct positions *positions, uint32_t i)
{
    struct column xyz = positions->xyz;
    if (positions->mode == W3D_VERTEX_D_D_D)
        return (vec4){double_at(xyz, i, 0), double_at(xyz, i, 8), double_at(xyz, i, 16), 1};
    vec4 xy = xyz.big_endian ? (vec4){float_at(xyz, i, 0), float_at(xyz, i, 4)}
                             : w3d_load_pair(element(xyz, i));
    float z = positions->mode == W3D_VERTEX_F_F_F ? float_at(xyz, i, 8) : double_at(xyz, i, 8);
    return w3d_position(xy, z, 1);
}

struct colors {
    struct column column;
    ULONG mode;
};

static const ULONG as_w3d_color = W3D_COLOR_FLOAT | W3D_CMODE_RGBA;

static inline bool open_colors(const struct selection *from, void *array, int stride, ULONG mode,
                               struct colors *colors)
{
    const struct w3d_color_layout *layout = w3d_color_layout(mode);
    if (array && !layout) {
        log_refusal(from->caller, "0x%X is no layout of colours", mode);
        return false;
    }
    uint32_t size = layout ? layout->channels * (mode & W3D_COLOR_UBYTE ? 1 : 4) : 0;
    *colors = (struct colors){open_column(from, "colour", array, stride, 0, size), mode};
    return colors->column.first;
}

static inline vec4 color_at(const struct colors *colors, uint32_t i)
{
    typedef int32_t integers __attribute__((vector_size(16)));
    struct column column = colors->column;
    const uint8_t *in = element(column, i);
    if (colors->mode == as_w3d_color && !column.big_endian) {
        vec4 color;
        memcpy(&color, in, sizeof color);
        return color;
    }
    const struct w3d_color_layout *layout = &w3d_color_layouts[(uint8_t)colors->mode];
    const uint8_t *at = layout->positions;
    bool has_alpha = layout->channels == 4;
    if (colors->mode & W3D_COLOR_UBYTE) {
        integers color = {in[at[0]], in[at[1]], in[at[2]], has_alpha ? in[at[3]] : 255};
        return __builtin_convertvector(color, vec4) / 255;
    }
    return (vec4){float_at(column, i, 4 * at[0]), float_at(column, i, 4 * at[1]),
                  float_at(column, i, 4 * at[2]), has_alpha ? float_at(column, i, 4 * at[3]) : 1};
}

struct coordinates {
    struct column u, v, w;
    vec4 scale;
    float largest_w;
};

static inline struct column open_coordinate(const struct selection *from, int unit, int offset)
{
    const W3D_Context *api = &from->context->api;
    /* StormMesa cuts a negative offset to 16 bits. */
    if (UNLIKELY(offset > INT16_MAX) && offset <= UINT16_MAX &&
        UINT16_MAX - offset < api->TPStride[unit])
        offset = (int16_t)offset;
    return open_column(from, "texture coordinate", api->TexCoordPointer[unit], api->TPStride[unit],
                       offset, sizeof(W3D_Float));
}

static inline bool open_coordinates(const struct selection *from, int unit,
                                    struct coordinates *coordinates)
{
    const W3D_Context *api = &from->context->api;
    const struct w3d_vertex_rules *rules = &from->context->rules;
    struct column u = open_coordinate(from, unit, 0);
    if (!u.first)
        return false;
    struct column v = open_coordinate(from, unit, api->TPVOffs[unit]);
    if (!v.first)
        return false;
    /* The offset of w may be rubbish while nothing uses it. */
    bool perspective = w3d_is_on(from->context, W3D_PERSPECTIVE);
    struct column w = open_coordinate(from, unit, perspective ? api->TPWOffs[unit] : 0);
    bool normalized = api->TPFlags[unit] & W3D_TEXCOORD_NORMALIZED;
    *coordinates = (struct coordinates){
        u, v, w, normalized ? (vec4){1, 1} : rules->texel_size[unit], rules->largest_w};
    return w.first;
}

static inline void read_texcoord(const struct coordinates *from, uint32_t i,
                                 struct ir_texcoord *out)
{
    vec4 uv = {float_at(from->u, i, 0), float_at(from->v, i, 0)};
    w3d_set_texcoord(out, uv * from->scale, float_at(from->w, i, 0), from->largest_w);
}

/* --- What every vertex has, in one pass --- */

struct basics {
    struct positions positions;
    struct colors colors;           /* Without Gouraud shading, the current colour over and over. */
    struct coordinates coordinates; /* Unit 0's; without a texture, zeros. */
};

static inline bool open_basics(const struct selection *from, struct basics *basics)
{
    static const W3D_Float zero;
    const W3D_Context *api = &from->context->api;
    const struct w3d_vertex_rules *rules = &from->context->rules;
    if (!open_positions(from, &basics->positions))
        return false;
    if (!rules->gouraud)
        basics->colors = (struct colors){{.first = (const void *)&rules->flat_color}, as_w3d_color};
    else if (!open_colors(from, api->ColorPointer, api->CPStride, api->CPMode, &basics->colors))
        return false;
    if (rules->units & 1)
        return open_coordinates(from, 0, &basics->coordinates);
    struct column zeros = {(const void *)&zero, 0, from->guest};
    basics->coordinates = (struct coordinates){zeros, zeros, zeros, .largest_w = 0};
    return true;
}

static inline void read_basics(const struct basics *from, uint32_t i, struct ir_vertex *out)
{
    *(vec4 *)out = position_at(&from->positions, i);
    *(vec4 *)&out->diffuse = color_at(&from->colors, i);
    read_texcoord(&from->coordinates, i, &out->tex[0]);
}

/* --- What only some states use, in a pass for each --- */

static bool read_unit(const struct selection *from, int unit, struct ir_vertex *out)
{
    struct coordinates coordinates;
    if (!open_coordinates(from, unit, &coordinates))
        return false;
    for (uint32_t i = 0; i < from->count; i++)
        read_texcoord(&coordinates, offset_of(from, i), &out[i].tex[unit]);
    return true;
}

/* The secondary colour's alpha lands on the fog, which must therefore be read later. */
static bool read_specular(const struct selection *from, struct ir_vertex *out)
{
    const W3D_Context *api = &from->context->api;
    void *array = api->SecondaryColorPointer;
    struct colors colors = {0};
    if (array && !open_colors(from, array, api->SCPStride, api->SCPMode, &colors))
        return false;
    for (uint32_t i = 0; i < from->count; i++) {
        ((vec4 *)&out[i])[IR_ATTRIBUTE_SPECULAR] =
            array ? color_at(&colors, offset_of(from, i)) : (vec4){0};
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
        uint32_t at = offset_of(from, i);
        if (values.first)
            out[i].rhw = doubles ? double_at(values, at, 0) : float_at(values, at, 0);
        out[i].fog =
            w3d_vertex_fog(&self->rules.fog_ramp, has_array ? out[i].rhw : out[i].z, out[i].rhw);
    }
    return true;
}

static inline bool needs_more_than_basics(const struct w3d_vertex_rules *rules)
{
    return rules->units > 1 || rules->specular || rules->fog;
}

static bool read_vertices(const struct selection *from, struct ir_vertex *out)
{
    const struct w3d_vertex_rules *rules = &from->context->rules;
    struct basics basics;
    if (!open_basics(from, &basics))
        return false;
    for (uint32_t i = 0; i < from->count; i++)
        read_basics(&basics, offset_of(from, i), &out[i]);
    for (unsigned units = rules->units & ~1U; units; units &= units - 1) {
        if (!read_unit(from, __builtin_ctz(units), out))
            return false;
    }
    return (!rules->specular || read_specular(from, out)) && (!rules->fog || read_fog(from, out));
}

/* The common cases get a copy of the loops each, without the tests that they do not need. The
 * assignments change nothing; they tell the compiler what it may leave out. */
static __attribute__((flatten, noinline)) bool read_quickly(struct selection from,
                                                            struct ir_vertex *out)
{
    if (from.guest)
        return read_vertices(&from, out);
    from.guest = NULL;
    if (from.offsets)
        return read_vertices(&from, out);
    from.offsets = NULL;
    return read_vertices(&from, out);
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

static inline ULONG prepare(struct w3d_context *self, ULONG primitive, ULONG count,
                            const char *caller)
{
    if (!self)
        return W3D_ILLEGALINPUT;
    if (primitive >= COUNT_OF(primitives))
        return w3d_refuse(W3D_ILLEGALINPUT, caller, "%u is no primitive", primitive);
    if ((count < primitives[primitive].least && count != 0) || count > PAINTER_MAX_VERTICES) {
        return w3d_refuse(W3D_ILLEGALINPUT, caller, "it takes %u to %d vertices, not %u",
                          primitives[primitive].least, PAINTER_MAX_VERTICES, count);
    }

    bool polygons = primitive <= W3D_PRIMITIVE_TRISTRIP;
    if (!polygons) {
        self->painter.point_size = w3d_thickness(self->point_size);
        self->painter.round_points = self->api.state & W3D_ANTI_POINT;
        self->painter.line_width = w3d_thickness(self->line_width);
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
    if (!read_quickly(*from, vertices))
        return W3D_ILLEGALINPUT;
    painter_draw_indexed(&self->painter, primitives[primitive].topology, vertices, indices, count);
    return W3D_SUCCESS;
}

/* Whether a call can take draw_triangle()'s short path. */
static inline bool is_plain_triangle(const struct w3d_context *self, ULONG primitive, ULONG count)
{
    return count == 3 && primitive <= W3D_PRIMITIVE_TRISTRIP && !self->guest &&
           !needs_more_than_basics(&self->rules);
}

static inline __attribute__((always_inline)) ULONG
draw_triangle(struct w3d_context *self, uint32_t a, uint32_t b, uint32_t c, const char *caller)
{
    if ((a | b | c) >= MOST_ELEMENTS)
        return w3d_refuse(W3D_ILLEGALINPUT, caller, "an array ends at %d", MOST_ELEMENTS);
    struct basics basics;
    if (!open_basics(&(struct selection){self, .caller = caller}, &basics))
        return W3D_ILLEGALINPUT;
    struct ir_vertex corners[3];
    read_basics(&basics, a, &corners[0]);
    read_basics(&basics, b, &corners[1]);
    read_basics(&basics, c, &corners[2]);
    painter_draw_triangle(&self->painter, corners);
    return W3D_SUCCESS;
}

__attribute__((flatten)) ULONG W3D_DrawArray(W3D_Context *context, ULONG primitive, ULONG base,
                                             ULONG count)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter(context, __func__);
    ULONG result = prepare(self, primitive, count, __func__);
    if (result != W3D_SUCCESS || count == 0)
        return result;
    if (is_plain_triangle(self, primitive, count))
        return draw_triangle(self, base, base + 1, base + 2, __func__);
    return draw(self, primitive,
                &(struct selection){self, self->guest, base, count, NULL, count, __func__}, NULL,
                count);
}

static inline uint32_t index_at(const uint8_t *in, ULONG type, bool big_endian, uint32_t i)
{
    if (type == W3D_INDEX_UBYTE)
        return in[i];
    if (type == W3D_INDEX_UWORD) {
        uint16_t word;
        memcpy(&word, in + i * sizeof word, sizeof word);
        return big_endian ? __builtin_bswap16(word) : word;
    }
    uint32_t index;
    memcpy(&index, in + i * sizeof index, sizeof index);
    return big_endian ? __builtin_bswap32(index) : index;
}

/* Widens the indices and makes them count from the lowest, and selects what they span. */
static inline void select_span(struct selection *selection, const uint8_t *given, ULONG type,
                               uint32_t *offsets, uint32_t count)
{
    uint32_t lowest = MOST_ELEMENTS;
    uint32_t highest = 0;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t index = offsets[i] = index_at(given, type, selection->guest, i);
        lowest = index < lowest ? index : lowest;
        highest = index > highest ? index : highest;
    }
    for (uint32_t i = 0; lowest && i < count; i++)
        offsets[i] -= lowest;
    selection->first = lowest;
    selection->span = (highest < MOST_ELEMENTS ? highest : MOST_ELEMENTS) - lowest + 1;
}

static __attribute__((noinline)) ULONG draw_elements(struct w3d_context *self, ULONG primitive,
                                                     ULONG type, ULONG count, void *indices,
                                                     const char *caller)
{
    const uint8_t *given = w3d_map(self, indices, (uint64_t)count << type);
    if (!given)
        return w3d_refuse(W3D_ILLEGALINPUT, caller, "the indices leave the guest's memory");
    uint32_t *offsets = painter_indices(count);
    if (!offsets)
        return W3D_NOMEMORY;

    /* A mesh converts each vertex once; a few indices into a large array convert only their own. */
    struct selection from = {self, self->guest, .caller = caller};
    select_span(&from, given, type, offsets, count);
    bool dense = from.span <= count;
    from.offsets = dense ? NULL : offsets;
    from.count = dense ? from.span : count;
    return draw(self, primitive, &from, dense ? offsets : NULL, count);
}

__attribute__((flatten)) ULONG W3D_DrawElements(W3D_Context *context, ULONG primitive, ULONG type,
                                                ULONG count, void *indices)
{
    CORE_LOCK_SCOPE();
    if (type > W3D_INDEX_ULONG)
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "%u is no type of index", type);
    struct w3d_context *self = w3d_enter_with(context, indices, __func__);
    ULONG result = prepare(self, primitive, count, __func__);
    if (result != W3D_SUCCESS || count == 0)
        return result;
    if (!is_plain_triangle(self, primitive, count))
        return draw_elements(self, primitive, type, count, indices, __func__);
    return draw_triangle(self, index_at(indices, type, false, 0), index_at(indices, type, false, 1),
                         index_at(indices, type, false, 2), __func__);
}
