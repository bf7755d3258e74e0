#include "front_warp3d/prepare.h"

#include "core/log.h"
#include "front_warp3d/target.h"

/* --- The pipeline --- */

static struct ir_sampler build_sampler(const struct w3d_context *self, struct ir_sampler sampler)
{
    if (!w3d_is_on(self, W3D_CHROMATEST))
        sampler.key.mode = IR_KEY_OFF;
    if (!self->api.chunky)
        return sampler;
    /* The average of two pens is no colour between theirs. */
    return (struct ir_sampler){
        .mip = sampler.mip == IR_MIP_NONE ? IR_MIP_NONE : IR_MIP_NEAREST,
        .wrap_s = sampler.wrap_s == IR_WRAP_REPEAT ? IR_WRAP_REPEAT : IR_WRAP_EDGE,
        .wrap_t = sampler.wrap_t == IR_WRAP_REPEAT ? IR_WRAP_REPEAT : IR_WRAP_EDGE,
        .key = sampler.key.mode == IR_KEY_OFF ? sampler.key
                                              : ir_key_matching(W3D_PEN_IS_KEYED, W3D_PEN_IS_KEYED),
    };
}

static struct ir_depth_stencil build_tests(const struct w3d_context *self)
{
    bool stencil = w3d_is_on(self, W3D_STENCILBUFFER) && self->api.stbufferalloc;
    bool depth = w3d_is_on(self, W3D_ZBUFFER);
    struct ir_depth_stencil tests = stencil ? self->tests : (struct ir_depth_stencil){0};
    tests.depth_test = depth ? self->tests.depth_test : IR_ALWAYS;
    tests.depth_write = depth && w3d_is_on(self, W3D_ZBUFFERUPDATE);
    return tests;
}

static struct ir_output build_output(const struct w3d_context *self, ULONG states)
{
    return (struct ir_output){
        .merge = states & W3D_LOGICOP    ? IR_MERGE_LOGIC
                 : states & W3D_BLENDING ? IR_MERGE_BLEND
                                         : IR_MERGE_REPLACE,
        .logic = self->logic,
        .color = self->blend,
        .alpha = self->blend,
        .channel_mask = self->api.chunky ? IR_ALL_CHANNELS : self->color_mask,
        .bit_mask = self->api.chunky ? self->pen_mask : 0xFF,
    };
}

static void rebuild(struct w3d_context *self, bool stippled)
{
    const ULONG need_colors = W3D_GOURAUD | W3D_SPECULAR | W3D_FOGGING | W3D_BLENDING;
    ULONG states = self->api.state & ~(self->api.chunky ? need_colors : 0);
    struct painter *painter = &self->painter;
    struct ir_pipeline *pipeline = &painter->pipeline;
    *pipeline = (struct ir_pipeline){
        .shading = {.add_specular = (states & W3D_SPECULAR) != 0,
                    .alpha_test = states & W3D_ALPHATEST ? self->alpha_test : IR_ALWAYS,
                    .stipple = stippled,
                    .dither = (states & W3D_DITHERING) != 0},
        .constants.alpha_reference = clamp_float(self->alpha_reference, 0, 1),
        .tests = build_tests(self),
        .output = build_output(self, states),
    };
    unsigned sources = w3d_build_stages(self, pipeline);

    struct w3d_vertex_rules *rules = &self->rules;
    rules->gouraud = states & W3D_GOURAUD;
    rules->perspective = states & W3D_PERSPECTIVE;
    rules->specular = states & W3D_SPECULAR || sources >> IR_SPECULAR & 1;
    rules->flat_color =
        self->api.chunky ? color_from_rgba8(rgba8_make(self->pen, 0, 0, 255)) : self->color;
    rules->fog = states & W3D_FOGGING;
    if (rules->fog)
        rules->fog_ramp = w3d_build_fog(self, pipeline);
    rules->units = 0;
    for (int unit = 0; unit < IR_UNITS; unit++) {
        painter->textures[unit] = 0;
        if (sources >> (IR_TEXTURE0 + unit) & 1 && self->looks[unit].kind != W3D_KIND_NONE) {
            rules->units |= 1U << unit;
            pipeline->samplers[unit] = build_sampler(self, self->looks[unit].sampler);
        }
    }

    painter->clip = w3d_clip(self);
    painter->cull = CULL_NONE;
    painter_changed(painter);
    self->stale = false;
}

/* --- Textures --- */

static bool find_texture(struct w3d_context *self, int unit, W3D_Texture *given,
                         struct w3d_texture **found, const char *caller)
{
    /* Many programs leave texturing on and give no texture. */
    struct w3d_texture *texture = given ? w3d_find_texture(self, given, caller) : NULL;
    if (given && !texture)
        return false;
    if (texture && UNLIKELY(self->api.chunky && !texture->palette)) {
        log_once("%s: only a chunky texture draws on a W3D_FMT_CLUT target", caller);
        texture = NULL;
    }
    *found = texture;
    if (texture)
        w3d_store_bytes(self, &self->looks[unit], &texture->look, sizeof texture->look);
    else
        w3d_store(self, self->looks[unit].kind, W3D_KIND_NONE);
    return true;
}

static ULONG bind_texture(struct w3d_context *self, int unit, struct w3d_texture *texture,
                          const char *caller)
{
    if (UNLIKELY(!texture->api.resident || texture->api.dirty)) {
        if (!texture->api.resident && !w3d_is_on(self, W3D_AUTOTEXMANAGEMENT))
            return w3d_refuse(W3D_TEXNOTRESIDENT, caller, "the texture has not been uploaded");
        w3d_upload(self, texture);
    }
    enum w3d_palette_use use = self->api.chunky ? W3D_PALETTE_PENS : W3D_PALETTE_COLORS;
    if (texture->palette && texture->palette_use != use)
        w3d_load_palette(texture, use);

    self->painter.textures[unit] = texture->linked ? texture->linked : texture->id;
    self->rules.texel_size[unit][0] = 1.0F / (float)texture->api.texwidth;
    self->rules.texel_size[unit][1] = 1.0F / (float)texture->api.texheight;
    return W3D_SUCCESS;
}

ULONG w3d_prepare(struct w3d_context *self, W3D_Texture *const *textures, int count,
                  const uint8_t *stipple, const char *caller)
{
    w3d_needs_preparing(self);
    if (w3d_is_on(self, W3D_ZBUFFER) && !self->api.zbufferalloc)
        return w3d_refuse(W3D_NOZBUFFER, caller, "W3D_ZBUFFER is on, but there is no Z buffer");

    struct w3d_texture *found[IR_UNITS] = {0};
    int units = w3d_is_on(self, W3D_MULTITEXTURE) ? IR_UNITS : 1;
    int given = w3d_is_on(self, W3D_TEXMAPPING) ? count : 0;
    for (int unit = 0; unit < units; unit++) {
        if (!find_texture(self, unit, unit < given ? textures[unit] : NULL, &found[unit], caller))
            return W3D_ILLEGALINPUT;
    }
    if (stipple) {
        struct ir_stipple rows;
        load_be32_array(rows.rows, stipple, COUNT_OF(rows.rows));
        w3d_store_bytes(self, &self->painter.stipple, &rows, sizeof rows);
    }
    if (self->stale || self->painter.pipeline.shading.stipple != (stipple != NULL))
        rebuild(self, stipple);

    self->frame_has_drawing = true;
    for (int unit = 0; unit < units; unit++) {
        if (found[unit] && self->rules.units >> unit & 1) {
            ULONG result = bind_texture(self, unit, found[unit], caller);
            if (result != W3D_SUCCESS)
                return result;
        }
    }
    return W3D_SUCCESS;
}
