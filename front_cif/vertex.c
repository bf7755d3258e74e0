#include "front_cif/vertex.h"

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

bool cif_vertex_has_texcoords(C3D_EVERTEX type)
{
    return layouts[type].texcoords_at != 0;
}

struct cif_vertex_reader cif_vertex_reader(const struct cif_context *context, int unit_count)
{
    const uintptr_t *states = context->states;
    C3D_EVERTEX type = (C3D_EVERTEX)states[C3D_ERS_VERTEX_TYPE];
    struct cif_vertex_reader reader = {
        .type = type,
        .size = layouts[type].size,
        .is_solid = states[C3D_ERS_SHADE_MODE] == C3D_ESH_SOLID || !layouts[type].color_at,
        .is_affine = unit_count > 0 && states[C3D_ERS_TMAP_PERSP_COR] == C3D_ETPC_NONE,
        .is_composite = unit_count > 1,
        .solid = color_from_rgba8((rgba8)states[C3D_ERS_SOLID_CLR]),
    };
    reader.is_plain =
        type == C3D_EV_VTCF && !reader.is_solid && !reader.is_affine && !reader.is_composite;
    return reader;
}

/* VF, VCF and VTF are a VTCF with parts left out. */
static void read_shorter(C3D_EVERTEX type, const uint8_t *in, struct ir_vertex *out)
{
    float whole[sizeof(C3D_VTCF) / sizeof(float)] = {0};
    memcpy(whole, in, sizeof(C3D_VF));
    if (layouts[type].texcoords_at)
        memcpy(&whole[3], in + layouts[type].texcoords_at, 3 * sizeof(float));
    if (layouts[type].color_at)
        memcpy(&whole[6], in + layouts[type].color_at, 4 * sizeof(float));
    cif_read_vtcf(whole, out);
}

static void read_tlvertex(const struct cif_vertex_reader *reader, const void *in,
                          struct ir_vertex *out)
{
    C3D_TLVERTEX vertex;
    memcpy(&vertex, in, sizeof vertex);
    struct color specular = color_from_rgba8(rgba8_from_argb(vertex.specular));

    /* No source gives the scale of sz. The type is Direct3D's, whose scale is 0 to 1. */
    float z = vertex.sz < 2 ? vertex.sz : vertex.sz / 65535;
    *(vec4 *)out = (vec4){vertex.sx, vertex.sy, z, 0};
    out->diffuse = color_from_rgba8(rgba8_from_argb(vertex.color));
    ((vec4 *)out)[IR_ATTRIBUTE_SPECULAR] = (vec4){specular.r, specular.g, specular.b, 0};
    out->tex[0] = ir_texcoord_from_uv(vertex.tu, vertex.tv, reader->is_affine ? 1 : vertex.rhw);
    if (!reader->is_composite)
        return;

    /* The guide calls these three reserved, so a program may leave them zero. */
    float rhw = rhw_is_usable(vertex.composite.rhw) ? vertex.composite.rhw : vertex.rhw;
    bool is_set = vertex.composite.rhw != 0 || vertex.composite.tu != 0 || vertex.composite.tv != 0;
    out->tex[1] = is_set ? ir_texcoord_from_uv(vertex.composite.tu, vertex.composite.tv,
                                               reader->is_affine ? 1 : rhw)
                         : out->tex[0];
}

static void read_floats(const struct cif_vertex_reader *reader, const void *in,
                        struct ir_vertex *out)
{
    if (reader->type == C3D_EV_VTCF)
        cif_read_vtcf(in, out);
    else
        read_shorter(reader->type, in, out);

    /* Tomb Raider multiplies s and t by w even when it asks for no correction. */
    struct ir_texcoord *coord = &out->tex[0];
    if (reader->is_affine)
        *coord = (struct ir_texcoord){coord->s / coord->q, coord->t / coord->q, 1, 0};
    if (reader->is_composite)
        out->tex[1] = *coord;
}

void cif_read_vertex(const struct cif_vertex_reader *reader, const void *in, struct ir_vertex *out)
{
    if (reader->type == C3D_EV_TLVERTEX)
        read_tlvertex(reader, in, out);
    else
        read_floats(reader, in, out);
    if (reader->is_solid)
        out->diffuse = reader->solid;
}
