#include "front_warp3d/prepare.h"

#include "core/base/log.h"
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
    rules->largest_w = states & W3D_PERSPECTIVE ? FLT_MAX : 0;
    rules->specular = states & W3D_SPECULAR || sources >> IR_SPECULAR & 1;
    rules->flat_color =
        self->api.chunky ? color_from_rgba8(rgba8_make(self->pen, 0, 0, 255)) : self->color;
    rules->fog = states & W3D_FOGGING;
    if (rules->fog)
        rules->fog_ramp = w3d_build_fog(self, pipeline);
    rules->has_extras = rules->specular || pipeline->shading.fog_distance == IR_DISTANCE_FROM_FOG;
    rules->units = 0;
    for (int unit = 0; unit < IR_UNITS; unit++) {
        painter->textures[unit] = 0;
        if (sources >> (IR_TEXTURE0 + unit) & 1 && self->units[unit].kind != W3D_KIND_NONE) {
            rules->units |= 1U << unit;
            pipeline->samplers[unit] = build_sampler(self, self->units[unit].sampler);
        }
    }

    painter->clip = w3d_clip(self);
    painter->cull = CULL_NONE;
    painter_changed(painter);
    self->stale = false;
}

/* --- Textures --- */

/* Gives the unit its state. `found` stays NULL for no texture, which many programs give with
 * texturing left on. */
static inline bool find_texture(struct w3d_context *self, int unit, W3D_Texture *given,
                                struct w3d_texture **found, const char *caller)
{
    if (given && w3d_is_on(self, W3D_TEXMAPPING)) {
        struct w3d_texture *texture = w3d_find_texture(self, given, caller);
        if (!texture)
            return false;
        if (!self->api.chunky || texture->palette) {
            *found = texture;
            w3d_store_bytes(self, &self->units[unit], &texture->state, sizeof texture->state);
            return true;
        }
        log_once("%s: only a chunky texture draws on a W3D_FMT_CLUT target", caller);
    }
    w3d_store(self, self->units[unit].kind, W3D_KIND_NONE);
    return true;
}

static inline ULONG bind_texture(struct w3d_context *self, int unit, struct w3d_texture *texture,
                                 const char *caller)
{
    if (!texture || !(self->rules.units >> unit & 1))
        return W3D_SUCCESS;
    if (UNLIKELY(!texture->api.resident || texture->api.dirty)) {
        if (!texture->api.resident && !w3d_is_on(self, W3D_AUTOTEXMANAGEMENT))
            return w3d_refuse(W3D_TEXNOTRESIDENT, caller, "the texture has not been uploaded");
        w3d_upload(self, texture);
    }
    if (texture->palette) {
        texture_set_palette(texture->id,
                            self->api.chunky ? w3d_pen_palette(texture) : texture->palette);
    }

    self->painter.textures[unit] = texture->linked ? texture->linked : texture->id;
    self->rules.texel_size[unit] = texture->texel_size;
    return W3D_SUCCESS;
}

/* --- Draws --- */

static inline ULONG prepare_units(struct w3d_context *self, W3D_Texture *const *given, int count,
                                  bool stippled, const char *caller)
{
    struct w3d_texture *found[IR_UNITS] = {0};
    for (int unit = 0; unit < count; unit++) {
        if (!find_texture(self, unit, given[unit], &found[unit], caller))
            return W3D_ILLEGALINPUT;
    }
    if (self->stale || self->painter.pipeline.shading.stipple != stippled)
        rebuild(self, stippled);
    ULONG result = W3D_SUCCESS;
    for (int unit = 0; unit < count && result == W3D_SUCCESS; unit++)
        result = bind_texture(self, unit, found[unit], caller);
    return result;
}

/* With a stipple or some of V5's states, a draw depends on more than its texture. */
static __attribute__((noinline)) ULONG prepare_in_full(struct w3d_context *self,
                                                       W3D_Texture *texture, const uint8_t *stipple,
                                                       bool from_arrays, const char *caller)
{
    if (stipple && w3d_is_solid(stipple))
        stipple = NULL;
    if (stipple) {
        struct ir_stipple rows;
        load_be32_array(rows.rows, stipple, COUNT_OF(rows.rows));
        w3d_store_bytes(self, &self->painter.stipple, &rows, sizeof rows);
    }
    w3d_store(self, self->fog.is_given, from_arrays && self->api.FCPFlags & W3D_VFORMAT_FOG_FACTOR);
    W3D_Texture *const alone[IR_UNITS] = {texture};
    return prepare_units(self, from_arrays ? self->api.CurrentTex : alone,
                         w3d_is_on(self, W3D_MULTITEXTURE) ? IR_UNITS : 1, stipple, caller);
}

ULONG w3d_prepare_anew(struct w3d_context *self, W3D_Texture *texture, const uint8_t *st_pattern,
                       unsigned flags, const char *caller)
{
    w3d_needs_preparing(self);
    if (w3d_is_on(self, W3D_ZBUFFER) && !self->api.zbufferalloc)
        return w3d_refuse(W3D_NOZBUFFER, caller, "W3D_ZBUFFER is on, but there is no Z buffer");
    self->frame_has_drawing = true;

    bool uses_v5 = w3d_is_on(self, W3D_MULTITEXTURE | W3D_FOG_COORD | W3D_POLYGON_STIPPLE);
    if (UNLIKELY(st_pattern || uses_v5)) {
        const uint8_t *stipple =
            flags & W3D_DRAWS_POLYGONS ? w3d_polygon_stipple(self, st_pattern) : NULL;
        if (stipple || uses_v5)
            return prepare_in_full(self, texture, stipple, flags & W3D_DRAWS_ARRAYS, caller);
    }
    ULONG result = prepare_units(self, &texture, 1, false, caller);
    if (result == W3D_SUCCESS) {
        self->ready_texture = texture;
        self->ready_pattern = st_pattern;
    }
    return result;
}
