/* Fields are moved four floats at a time. The fourth of a position or a coordinate goes unused. */
#include "front_cif/vertex.h"

#include "core/base/vec4.h"

#define INLINE static inline __attribute__((always_inline))

typedef int32_t ivec4 __attribute__((vector_size(16)));

static const struct {
    size_t size;
    size_t texcoords_at, color_at; /* 0 if the type has none. */
} layouts[C3D_EV_NUM] = {
    [C3D_EV_VF] = {sizeof(C3D_VF), 0, 0},
    [C3D_EV_VCF] = {sizeof(C3D_VCF), 0, offsetof(C3D_VCF, r)},
    [C3D_EV_VTF] = {sizeof(C3D_VTF), offsetof(C3D_VTF, s), 0},
    [C3D_EV_VTCF] = {sizeof(C3D_VTCF), offsetof(C3D_VTCF, s), offsetof(C3D_VTCF, r)},
    [C3D_EV_TLVERTEX] = {sizeof(C3D_TLVERTEX), offsetof(C3D_TLVERTEX, tu),
                         offsetof(C3D_TLVERTEX, color)},
};

INLINE vec4 four_at(const uint8_t *in, size_t offset)
{
    vec4 four;
    memcpy(&four, in + offset, sizeof four);
    return four;
}

INLINE uint32_t word_at(const uint8_t *in, size_t offset)
{
    uint32_t word;
    memcpy(&word, in + offset, sizeof word);
    return word;
}

/* Neither zero, infinite nor NaN, whatever its sign. */
INLINE bool is_set(uint32_t w)
{
    return w * 2 - 1 < 0xFEFFFFFF;
}

/* Each byte is scaled where it stands in the word. Alpha's top bit is the word's sign, so it is
 * flipped for the conversion and added back. */
INLINE vec4 from_argb(uint32_t argb)
{
    int32_t word = (int32_t)argb;
    ivec4 bytes = (ivec4){word, word, word, word} & (ivec4){0xFF0000, 0xFF00, 0xFF, ~0xFFFFFF};
    vec4 color = __builtin_convertvector(bytes ^ (ivec4){0, 0, 0, INT32_MIN}, vec4);
    return (color + (vec4){0, 0, 0, 0x1p31F}) *
           (vec4){0x1p-16F / 255, 0x1p-8F / 255, 1.0F / 255, 0x1p-24F / 255};
}

INLINE vec4 from_rgb(uint32_t rgb)
{
    int32_t word = (int32_t)rgb;
    ivec4 bytes = (ivec4){word, word, word, word} & (ivec4){0xFF0000, 0xFF00, 0xFF, 0};
    return __builtin_convertvector(bytes, vec4) *
           (vec4){0x1p-16F / 255, 0x1p-8F / 255, 1.0F / 255, 0x1p-24F / 255};
}

INLINE void read_vtcf(const uint8_t *in, vec4 *out, unsigned work)
{
    const float step = 1.0F / 255;
    out[IR_ATTRIBUTE_POSITION] = four_at(in, 0) * (vec4){1, 1, 1.0F / 65535, 0};
    out[IR_ATTRIBUTE_DIFFUSE] = four_at(in, offsetof(C3D_VTCF, r)) * (vec4){step, step, step, step};

    /* Tomb Raider multiplies s and t by w even when it asks for no correction. */
    vec4 coord = four_at(in, offsetof(C3D_VTCF, s));
    if (UNLIKELY(!is_set(word_at(in, offsetof(C3D_VTCF, w)))))
        coord[2] = 1;
    else if (work & CIF_AFFINE)
        coord /= (vec4){coord[2], coord[2], coord[2], coord[2]};
    out[IR_ATTRIBUTE_TEX0] = coord;
    if (work & CIF_COMPOSITE)
        out[IR_ATTRIBUTE_TEX0 + 1] = coord;
}

/* VF, VCF and VTF are a VTCF with parts left out. */
INLINE void read_shorter(C3D_EVERTEX type, const uint8_t *in, vec4 *out, unsigned work)
{
    uint8_t whole[sizeof(C3D_VTCF)] = {0};
    memcpy(whole, in, sizeof(C3D_VF));
    if (layouts[type].texcoords_at)
        memcpy(whole + offsetof(C3D_VTCF, s), in + layouts[type].texcoords_at, 3 * sizeof(float));
    if (layouts[type].color_at)
        memcpy(whole + offsetof(C3D_VTCF, r), in + layouts[type].color_at, 4 * sizeof(float));
    read_vtcf(whole, out, work);
}

/* `plain` starts with u and v. */
INLINE vec4 homogeneous(vec4 plain, const uint8_t *in, size_t rhw_at, unsigned work)
{
    float q = 1;
    if (!(work & CIF_AFFINE) && is_set(word_at(in, rhw_at)))
        memcpy(&q, in + rhw_at, sizeof q);
    return (vec4){plain[0], plain[1], 1, 1} * (vec4){q, q, q, q};
}

/* The guide calls the composite fields reserved, so a program may leave them zero. */
INLINE vec4 composite_coord(const uint8_t *in, vec4 first, unsigned work)
{
    const size_t rhw_at = offsetof(C3D_TLVERTEX, composite);
    vec4 last = four_at(in, offsetof(C3D_TLVERTEX, tv));
    if (last[1] == 0 && last[2] == 0 && last[3] == 0)
        return first;
    return homogeneous((vec4){last[2], last[3]}, in,
                       is_set(word_at(in, rhw_at)) ? rhw_at : offsetof(C3D_TLVERTEX, rhw), work);
}

INLINE void read_tlvertex(const uint8_t *in, vec4 *out, unsigned work)
{
    /* No source gives the scale of sz. The type is Direct3D's, whose scale is 0 to 1. */
    vec4 position = four_at(in, 0);
    if (position[2] >= 2)
        position *= (vec4){1, 1, 1.0F / 65535, 0};
    out[IR_ATTRIBUTE_POSITION] = position;
    out[IR_ATTRIBUTE_DIFFUSE] = from_argb(word_at(in, offsetof(C3D_TLVERTEX, color)));
    out[IR_ATTRIBUTE_TEX0] =
        homogeneous(four_at(in, offsetof(C3D_TLVERTEX, tu)), in, offsetof(C3D_TLVERTEX, rhw), work);
    if (work & CIF_SPECULAR)
        out[IR_ATTRIBUTE_SPECULAR] = from_rgb(word_at(in, offsetof(C3D_TLVERTEX, specular)));
    if (work & CIF_COMPOSITE)
        out[IR_ATTRIBUTE_TEX0 + 1] = composite_coord(in, out[IR_ATTRIBUTE_TEX0], work);
}

INLINE void read_one(const struct cif_vertex_reader *reader, C3D_EVERTEX type, unsigned work,
                     const void *in, struct ir_vertex *out)
{
    if (type == C3D_EV_VTCF)
        read_vtcf(in, (vec4 *)out, work);
    else if (type == C3D_EV_TLVERTEX)
        read_tlvertex(in, (vec4 *)out, work);
    else
        read_shorter(type, in, (vec4 *)out, work);
    if (work & CIF_SOLID)
        out->diffuse = reader->solid;
}

/* The common cases are compiled with their choices known. */
#define DEFINE_READER(name, type, work)                                                    \
    static void name(const struct cif_vertex_reader *reader, const void *a, const void *b, \
                     const void *c, struct ir_vertex out[3])                               \
    {                                                                                      \
        read_one(reader, type, work, a, &out[0]);                                          \
        read_one(reader, type, work, b, &out[1]);                                          \
        read_one(reader, type, work, c, &out[2]);                                          \
    }

DEFINE_READER(read_plain, C3D_EV_VTCF, 0)
DEFINE_READER(read_solid, C3D_EV_VTCF, CIF_SOLID)
DEFINE_READER(read_affine, C3D_EV_VTCF, CIF_AFFINE)
DEFINE_READER(read_composite, C3D_EV_VTCF, CIF_COMPOSITE)
DEFINE_READER(read_plain_tl, C3D_EV_TLVERTEX, 0)
DEFINE_READER(read_specular_tl, C3D_EV_TLVERTEX, CIF_SPECULAR)
DEFINE_READER(read_composite_tl, C3D_EV_TLVERTEX, CIF_COMPOSITE)
DEFINE_READER(read_vf, C3D_EV_VF, CIF_SOLID)
DEFINE_READER(read_vcf, C3D_EV_VCF, 0)
DEFINE_READER(read_vtf, C3D_EV_VTF, CIF_SOLID)
DEFINE_READER(read_anything, reader->type, reader->work)

static cif_read_three *quickest(C3D_EVERTEX type, unsigned work)
{
    static cif_read_three *const readers[C3D_EV_NUM][2 * CIF_SPECULAR] = {
        [C3D_EV_VF] = {[CIF_SOLID] = read_vf},
        [C3D_EV_VCF] = {read_vcf},
        [C3D_EV_VTF] = {[CIF_SOLID] = read_vtf},
        [C3D_EV_VTCF] = {read_plain, [CIF_SOLID] = read_solid, [CIF_AFFINE] = read_affine,
                         [CIF_COMPOSITE] = read_composite},
        [C3D_EV_TLVERTEX] =
            {read_plain_tl, [CIF_COMPOSITE] = read_composite_tl, [CIF_SPECULAR] = read_specular_tl},
    };
    return readers[type][work] ? readers[type][work] : read_anything;
}

void cif_vertex_reader_set(struct cif_vertex_reader *reader, const struct cif_context *context,
                           int unit_count)
{
    const uintptr_t *states = context->states;
    C3D_EVERTEX type = (C3D_EVERTEX)states[C3D_ERS_VERTEX_TYPE];
    unsigned work = unit_count > 1 ? CIF_COMPOSITE : 0;
    if (states[C3D_ERS_SHADE_MODE] == C3D_ESH_SOLID || !layouts[type].color_at) {
        work |= CIF_SOLID;
        reader->solid = color_from_rgba8((rgba8)states[C3D_ERS_SOLID_CLR]);
    }
    if (unit_count && states[C3D_ERS_TMAP_PERSP_COR] == C3D_ETPC_NONE)
        work |= CIF_AFFINE;
    if (states[C3D_ERS_SPECULAR_EN] && type == C3D_EV_TLVERTEX)
        work |= CIF_SPECULAR;
    reader->read = quickest(type, work);
    reader->type = type;
    reader->size = layouts[type].size;
    reader->work = work;
}
