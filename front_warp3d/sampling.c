/* How a texture is sampled and applied: its filters, wrapping, chroma test and environment. */
#include "front_warp3d/context.h"

static const struct {
    uint8_t min, mip;
    bool anisotropic;
} filters[] = {
    [W3D_NEAREST] = {IR_NEAREST, IR_MIP_NONE, false},
    [W3D_LINEAR] = {IR_LINEAR, IR_MIP_NONE, false},
    [W3D_NEAREST_MIP_NEAREST] = {IR_NEAREST, IR_MIP_NEAREST, false},
    [W3D_NEAREST_MIP_LINEAR] = {IR_NEAREST, IR_MIP_LINEAR, false},
    [W3D_LINEAR_MIP_NEAREST] = {IR_LINEAR, IR_MIP_NEAREST, false},
    [W3D_LINEAR_MIP_LINEAR] = {IR_LINEAR, IR_MIP_LINEAR, false},
    [W3D_ANISOTROPIC_NEAREST] = {IR_NEAREST, IR_MIP_NONE, true},
    [W3D_ANISOTROPIC_LINEAR] = {IR_LINEAR, IR_MIP_NONE, true},
    [W3D_ANISOTROPIC_NEAREST_MIP_NEAREST] = {IR_NEAREST, IR_MIP_NEAREST, true},
    [W3D_ANISOTROPIC_NEAREST_MIP_LINEAR] = {IR_NEAREST, IR_MIP_LINEAR, true},
};

static ULONG apply_filters(struct w3d_context *self, struct w3d_texture *texture)
{
    struct ir_sampler *sampler = &texture->state.sampler;
    sampler->min = filters[texture->min_filter].min;
    sampler->mag = filters[texture->mag_filter].min;
    sampler->mip = texture->api.mipmap ? filters[texture->min_filter].mip : IR_MIP_NONE;
    sampler->anisotropy = filters[texture->min_filter].anisotropic ? texture->max_anisotropy : 0;
    w3d_needs_preparing(self);
    return sampler->mip == filters[texture->min_filter].mip ? W3D_SUCCESS : W3D_WARNING;
}

ULONG W3D_SetFilter(W3D_Context *context, W3D_Texture *texture, ULONG min, ULONG mag)
{
    struct w3d_context *self = w3d_enter(context, __func__);
    struct w3d_texture *found = w3d_find_texture(self, texture, __func__);
    if (!found)
        return W3D_ILLEGALINPUT;
    if (min == found->min_filter && mag == found->mag_filter)
        return found->state.sampler.mip == filters[min].mip ? W3D_SUCCESS : W3D_WARNING;
    if (!w3d_is_between(min, W3D_NEAREST, W3D_ANISOTROPIC_NEAREST_MIP_LINEAR) ||
        !w3d_is_between(mag, W3D_NEAREST, W3D_LINEAR))
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "no filters %u and %u", min, mag);
    found->min_filter = min;
    found->mag_filter = mag;
    return apply_filters(self, found);
}

ULONG W3D_SetMaxAnisotropy(W3D_Context *context, W3D_Texture *texture, ULONG max)
{
    struct w3d_context *self = w3d_enter(context, __func__);
    struct w3d_texture *found = w3d_find_texture(self, texture, __func__);
    if (!found)
        return W3D_ILLEGALINPUT;
    if (!w3d_is_between(max, W3D_ANISOTROPY_1_TO_1, W3D_ANISOTROPY_16_TO_1))
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "%u is no W3D_ANISOTROPY_ value", max);
    found->max_anisotropy = (uint8_t)(1U << (max - W3D_ANISOTROPY_1_TO_1));
    apply_filters(self, found);
    return W3D_SUCCESS;
}

_Static_assert(W3D_CLAMP_COLOR - W3D_REPEAT == IR_WRAP_BORDER,
               "the IR has the wrap modes in Warp3D's order");

ULONG W3D_SetWrapMode(W3D_Context *context, W3D_Texture *texture, ULONG mode_s, ULONG mode_t,
                      W3D_Color *bordercolor)
{
    struct w3d_context *self = w3d_enter(context, __func__);
    struct w3d_texture *found = w3d_find_texture(self, texture, __func__);
    if (!found)
        return W3D_ILLEGALINPUT;
    if (!w3d_is_between(mode_s, W3D_REPEAT, W3D_CLAMP_COLOR) ||
        !w3d_is_between(mode_t, W3D_REPEAT, W3D_CLAMP_COLOR))
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "no wrap modes %u and %u", mode_s, mode_t);
    struct ir_sampler *sampler = &found->state.sampler;
    if (bordercolor && UNLIKELY(w3d_differ(bordercolor, &found->border, sizeof found->border))) {
        found->border = w3d_color(bordercolor);
        w3d_store(self, sampler->border, rgba8_from_color(found->border));
    }
    w3d_store(self, sampler->wrap_s, (uint8_t)(mode_s - W3D_REPEAT));
    return w3d_store(self, sampler->wrap_t, (uint8_t)(mode_t - W3D_REPEAT));
}

ULONG W3D_SetChromaTestBounds(W3D_Context *context, W3D_Texture *texture, ULONG rgba_lower,
                              ULONG rgba_upper, ULONG mode)
{
    static const uint32_t modes[] = {
        [W3D_CHROMATEST_NONE] = IR_KEY_OFF,
        [W3D_CHROMATEST_INCLUSIVE] = IR_KEY_DROP_OUTSIDE,
        [W3D_CHROMATEST_EXCLUSIVE] = IR_KEY_DROP_INSIDE,
    };
    struct w3d_context *self = w3d_enter(context, __func__);
    struct w3d_texture *found = w3d_find_texture(self, texture, __func__);
    if (!found)
        return W3D_ILLEGALINPUT;
    if (mode == found->chroma_mode && rgba_lower == found->chroma_lower &&
        rgba_upper == found->chroma_upper)
        return W3D_SUCCESS;
    if (!w3d_is_between(mode, W3D_CHROMATEST_NONE, W3D_CHROMATEST_EXCLUSIVE))
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "%u is no chroma test", mode);
    found->chroma_lower = rgba_lower;
    found->chroma_upper = rgba_upper;
    found->chroma_mode = mode;
    found->pens_are_current = false;
    const rgba8 colors = rgba8_make(255, 255, 255, 0);
    return w3d_store(self, found->state.sampler.key,
                     {modes[mode], colors, rgba8_from_argb(rgba_lower) & colors,
                      rgba8_from_argb(rgba_upper) & colors});
}

static inline ULONG set_environment(struct w3d_context *self, ULONG *mode_field, void *color_field,
                                    ULONG mode, const W3D_Color *color)
{
    if (color)
        w3d_store_bytes(self, color_field, color, sizeof *color);
    return w3d_store(self, *mode_field, mode);
}

ULONG W3D_SetTexEnv(W3D_Context *context, W3D_Texture *texture, ULONG envparam, W3D_Color *envcolor)
{
    struct w3d_context *self = w3d_enter(context, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    if (!w3d_is_between(envparam, W3D_REPLACE, W3D_OFF))
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "%u is no environment", envparam);

    /* StormMesa passes NULL for the global one. */
    if (!texture || w3d_is_on(self, W3D_SHARED_ENVIRONMENT))
        return set_environment(self, &context->globaltexenvmode, context->globaltexenvcolor,
                               envparam, envcolor);
    struct w3d_texture *found = w3d_find_texture(self, texture, __func__);
    if (!found)
        return W3D_ILLEGALINPUT;
    struct w3d_environment *own = &found->state.environment;
    return set_environment(self, &own->mode, &own->color, envparam, envcolor);
}
