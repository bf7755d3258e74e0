/* The five vertex types as the IR's one. */
#pragma once

#include "core/ir_vertex.h"
#include "core/vec4.h"
#include "front_cif/context.h"

struct cif_vertex_reader {
    C3D_EVERTEX type;
    size_t size;
    bool is_plain; /* cif_read_vtcf() is all there is to do. */
    bool is_solid, is_affine, is_composite;
    struct color solid;
};

bool cif_vertex_has_texcoords(C3D_EVERTEX type);

/* For drawing with `unit_count` textures. */
struct cif_vertex_reader cif_vertex_reader(const struct cif_context *context, int unit_count);

void cif_read_vertex(const struct cif_vertex_reader *reader, const void *in, struct ir_vertex *out);

/* Reads four floats at a time. The fourth of a position or a coordinate goes unused. */
static inline void cif_read_vtcf(const void *in, struct ir_vertex *out)
{
    const float step = 1.0F / 255;
    const uint8_t *bytes = in;
    vec4 position;
    vec4 color;
    uint32_t w;
    memcpy(&position, bytes, sizeof position);
    memcpy(&color, bytes + offsetof(C3D_VTCF, r), sizeof color);
    memcpy(&w, bytes + offsetof(C3D_VTCF, w), sizeof w);

    vec4 *attributes = (vec4 *)out;
    attributes[IR_ATTRIBUTE_POSITION] = position * (vec4){1, 1, 1.0F / 65535, 0};
    attributes[IR_ATTRIBUTE_DIFFUSE] = color * (vec4){step, step, step, step};
    memcpy(&out->tex[0], bytes + offsetof(C3D_VTCF, s), sizeof out->tex[0]);

    /* Without its sign, w is zero, or infinite or NaN: the program has not set it. */
    if (UNLIKELY(w * 2 - 1 >= 0xFEFFFFFF))
        out->tex[0].q = 1;
}
