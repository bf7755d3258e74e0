/* Fog. Its colour, and the distances and density that go with w, are in W3D_Context. */
#pragma once

#include <Warp3D/Warp3D.h>

#include "core/base/vec4.h"
#include "core/ir/ir_state.h"

struct w3d_context;

struct w3d_fog {
    ULONG mode;     /* W3D_FogMethodEnum */
    bool follows_z; /* V5 */
    float z_start, z_end, z_density;
    bool is_given; /* The draw's fog array holds the factors themselves. */
};

/* Gives a vertex's `fog` from its w or z, for the modes that do not work from w at each pixel. */
struct w3d_fog_ramp {
    bool from_z;
    float scale, bias, low, high;
};

static inline float w3d_vertex_fog(const struct w3d_fog_ramp *ramp, float z, float w)
{
    return clamp_float((ramp->from_z ? z : w) * ramp->scale + ramp->bias, ramp->low, ramp->high);
}

/* The same for several vertices at once. */
static inline vec4 w3d_vertices_fog(const struct w3d_fog_ramp *ramp, vec4 distances)
{
    return vec4_min(vec4_max(distances * ramp->scale + ramp->bias, ramp->low - (vec4){0}),
                    ramp->high - (vec4){0});
}

/* Fills in the pipeline's fog. */
struct w3d_fog_ramp w3d_build_fog(const struct w3d_context *self, struct ir_pipeline *pipeline);
