#include "front_warp3d/fog.h"

#include "front_warp3d/context.h"

ULONG W3D_SetFogParams(W3D_Context *context, W3D_Fog *fogparams, ULONG fogmode)
{
    if (!w3d_is_between(fogmode, W3D_FOG_LINEAR, W3D_FOG_INTERPOLATED))
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "%u is no fog mode", fogmode);
    struct w3d_context *self = w3d_enter_with(context, fogparams, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    w3d_store(self, self->fog.mode, fogmode);
    w3d_store(self, self->fog.follows_z, false);
    return w3d_store_bytes(self, &context->fog, fogparams, sizeof *fogparams);
}

/* f = (w - end) / (start - end) */
static struct w3d_fog_ramp ramp_over_w(const W3D_Fog *fog, bool clamped_at_vertices)
{
    const float shortest = 1e-6F;
    float length = fog->fog_start - fog->fog_end;
    float scale = 1 / (length == 0 ? shortest : length);
    return (struct w3d_fog_ramp){false, scale, -fog->fog_end * scale,
                                 clamped_at_vertices ? 0 : -FLT_MAX,
                                 clamped_at_vertices ? 1 : FLT_MAX};
}

struct w3d_fog_ramp w3d_build_fog(const struct w3d_context *self, struct ir_pipeline *pipeline)
{
    static const uint8_t modes[] = {
        [W3D_FOG_LINEAR] = IR_FOG_LINEAR,
        [W3D_FOG_EXP] = IR_FOG_EXP,
        [W3D_FOG_EXP_2] = IR_FOG_EXP2,
        [W3D_FOG_INTERPOLATED] = IR_FOG_FACTOR,
    };
    const struct w3d_fog *fog = &self->fog;
    const W3D_Fog *by_w = &self->api.fog;
    struct ir_shading *shading = &pipeline->shading;
    struct ir_constants *constants = &pipeline->constants;
    const struct w3d_fog_ramp unchanged = {true, 1, 0, -FLT_MAX, FLT_MAX};

    constants->fog_color =
        (struct color){by_w->fog_color.r, by_w->fog_color.g, by_w->fog_color.b, 1};
    bool is_given = fog->is_given && w3d_is_on(self, W3D_FOG_COORD);
    shading->fog_mode = is_given ? IR_FOG_FACTOR : modes[fog->mode];
    shading->fog_distance = IR_DISTANCE_FROM_FOG;
    if (is_given || fog->follows_z) {
        constants->fog_start = fog->z_start;
        constants->fog_end = fog->z_end;
        constants->fog_density = fog->z_density;
        return unchanged;
    }

    /* A w of 0 is infinitely far, and no ramp over distance can end there. */
    bool has_distances = by_w->fog_start > 0 && by_w->fog_end > 0;
    if (fog->mode == W3D_FOG_INTERPOLATED || (fog->mode == W3D_FOG_LINEAR && !has_distances)) {
        shading->fog_mode = IR_FOG_FACTOR;
        return ramp_over_w(by_w, fog->mode == W3D_FOG_INTERPOLATED);
    }
    shading->fog_distance = IR_DISTANCE_FROM_RHW;
    constants->fog_start = has_distances ? 1 / by_w->fog_start : 0;
    constants->fog_end = has_distances ? 1 / by_w->fog_end : 0;
    constants->fog_density = by_w->fog_density;
    return unchanged;
}
