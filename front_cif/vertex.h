/* The five vertex types as the IR's one. */
#pragma once

#include "core/ir/ir_vertex.h"
#include "front_cif/context.h"

struct cif_vertex_reader;

/* Three at a time, since many games make a call for each triangle. */
typedef void cif_read_three(const struct cif_vertex_reader *reader, const void *a, const void *b,
                            const void *c, struct ir_vertex out[3]);

/* What is done to a vertex besides converting it. */
enum cif_vertex_work { CIF_SOLID = 1, CIF_AFFINE = 2, CIF_COMPOSITE = 4, CIF_SPECULAR = 8 };

struct cif_vertex_reader {
    cif_read_three *read;
    C3D_EVERTEX type;
    size_t size;
    unsigned work; /* enum cif_vertex_work */
    struct color solid;
};

static inline bool cif_vertex_has_texcoords(uintptr_t type)
{
    return type != C3D_EV_VF && type != C3D_EV_VCF;
}

/* For drawing with `unit_count` textures. */
void cif_vertex_reader_set(struct cif_vertex_reader *reader, const struct cif_context *context,
                           int unit_count);
