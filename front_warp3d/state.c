/* The states, and the setters that only keep a value for later draws. */
#include "core/base/os/lock.h"
#include "front_warp3d/target.h"

ULONG W3D_GetState(W3D_Context *context, ULONG state)
{
    const struct w3d_context *self = w3d_enter(context, __func__);
    return self && w3d_is_on(self, state) ? W3D_ENABLED : W3D_DISABLED;
}

static ULONG react(struct w3d_context *self, ULONG flipped, const char *caller)
{
    CORE_LOCK_SCOPE();
    if (flipped & W3D_INDIRECT)
        w3d_hand_over(self, W3D_AT_FLUSH);
    /* A program switches these round single shapes, and each change of samples copies the whole
     * target. So the samples stay until a whole frame has gone without them. */
    if (flipped & W3D_SMOOTHED_SHAPES)
        self->smooth_frames = 2;
    return flipped & W3D_DOUBLEHEIGHT ? w3d_reshape_target(self, caller) : w3d_fit_samples(self);
}

ULONG W3D_SetState(W3D_Context *context, ULONG state, ULONG action)
{
    struct w3d_context *self = w3d_enter(context, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    if (!w3d_is_between(action, W3D_ENABLE, W3D_DISABLE))
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "%u is no action", action);
    bool enable = action == W3D_ENABLE;
    ULONG already_so = enable ? context->state : self->disabled_states;
    if (state && !(state & ~already_so))
        return W3D_SUCCESS;
    if (!state || state & ~(enable ? context->EnableMask : context->DisableMask))
        return w3d_refuse(W3D_UNSUPPORTEDSTATE, __func__, "state 0x%X is not supported", state);

    ULONG flipped = state & (enable ? ~context->state : context->state);
    context->state ^= flipped;
    self->disabled_states = (self->disabled_states | state) & ~context->state;
    w3d_changed(self);
    if (flipped & W3D_EVENTFUL_STATES)
        return react(self, flipped, __func__);
    return W3D_SUCCESS;
}

/* Everything is always drawn at its best. */
ULONG W3D_Hint(W3D_Context *context, ULONG mode, ULONG quality)
{
    if (!w3d_enter(context, __func__))
        return W3D_ILLEGALINPUT;
    if (!w3d_is_between(mode, W3D_H_TEXMAPPING, W3D_H_POINTDRAW) ||
        !w3d_is_between(quality, W3D_H_FAST, W3D_H_NICE))
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "no hint %u with quality %u", mode, quality);
    return W3D_SUCCESS;
}

/* w3d_enter() for a call that takes one of the modes from 1 to `last`. */
static inline struct w3d_context *enter_with_mode(W3D_Context *context, ULONG mode, ULONG last,
                                                  const char *caller)
{
    if (!w3d_is_between(mode, 1, last)) {
        log_refusal(caller, "%u is not one of its modes", mode);
        return NULL;
    }
    return w3d_enter(context, caller);
}

/* --- Colours and faces --- */

ULONG W3D_SetCurrentColor(W3D_Context *context, W3D_Color *color)
{
    struct w3d_context *self = w3d_enter_with(context, color, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    /* A flat-shaded program sets one for each polygon, and nothing else depends on it. */
    self->color = w3d_color(color);
    if (!context->chunky)
        self->rules.flat_color = self->color;
    return W3D_SUCCESS;
}

ULONG W3D_SetCurrentPen(W3D_Context *context, ULONG pen)
{
    struct w3d_context *self = w3d_enter(context, __func__);
    return self ? w3d_store(self, self->pen, (uint8_t)pen) : (ULONG)W3D_ILLEGALINPUT;
}

void W3D_SetFrontFace(W3D_Context *context, ULONG direction)
{
    if (!w3d_enter(context, __func__))
        return;
    if (direction == W3D_CW || direction == W3D_CCW)
        context->FrontFaceOrder = direction;
    else
        log_refusal(__func__, "%u is neither W3D_CW nor W3D_CCW", direction);
}

/* --- Tests --- */

/* The alpha test's modes have the same numbers. */
static const uint8_t comparisons[] = {
    [W3D_Z_NEVER] = IR_NEVER,   [W3D_Z_LESS] = IR_LESS,       [W3D_Z_GEQUAL] = IR_GEQUAL,
    [W3D_Z_LEQUAL] = IR_LEQUAL, [W3D_Z_GREATER] = IR_GREATER, [W3D_Z_NOTEQUAL] = IR_NOTEQUAL,
    [W3D_Z_EQUAL] = IR_EQUAL,   [W3D_Z_ALWAYS] = IR_ALWAYS,
};

ULONG W3D_SetAlphaMode(W3D_Context *context, ULONG mode, W3D_Float *refval)
{
    if (!refval)
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "the reference is NULL");
    struct w3d_context *self = enter_with_mode(context, mode, W3D_A_ALWAYS, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    w3d_store(self, self->alpha_test, comparisons[mode]);
    return w3d_store(self, self->alpha_reference, *refval);
}

ULONG W3D_SetZCompareMode(W3D_Context *context, ULONG mode)
{
    struct w3d_context *self = enter_with_mode(context, mode, W3D_Z_ALWAYS, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    return w3d_store(self, self->tests.depth_test, comparisons[mode]);
}

ULONG W3D_SetStencilFunc(W3D_Context *context, ULONG func, ULONG refvalue, ULONG mask)
{
    static const uint8_t tests[] = {
        [W3D_ST_NEVER] = IR_NEVER,     [W3D_ST_ALWAYS] = IR_ALWAYS,     [W3D_ST_LESS] = IR_LESS,
        [W3D_ST_LEQUAL] = IR_LEQUAL,   [W3D_ST_EQUAL] = IR_EQUAL,       [W3D_ST_GEQUAL] = IR_GEQUAL,
        [W3D_ST_GREATER] = IR_GREATER, [W3D_ST_NOTEQUAL] = IR_NOTEQUAL,
    };
    struct w3d_context *self = enter_with_mode(context, func, W3D_ST_NOTEQUAL, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    w3d_store(self, self->tests.stencil_test, tests[func]);
    w3d_store(self, self->tests.stencil_reference, (uint8_t)(refvalue < 255 ? refvalue : 255));
    return w3d_store(self, self->tests.stencil_read_mask, (uint8_t)mask);
}

_Static_assert(W3D_ST_DECR_WRAP - W3D_ST_KEEP == IR_STENCIL_DECREMENT_WRAP,
               "the IR has the stencil operations in Warp3D's order");

ULONG W3D_SetStencilOp(W3D_Context *context, ULONG sfail, ULONG dpfail, ULONG dppass)
{
    ULONG ops[] = {sfail - W3D_ST_KEEP, dpfail - W3D_ST_KEEP, dppass - W3D_ST_KEEP};
    if ((ops[0] | ops[1] | ops[2]) > IR_STENCIL_DECREMENT_WRAP) {
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "%u, %u and %u are not all operations", sfail,
                          dpfail, dppass);
    }
    struct w3d_context *self = w3d_enter(context, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    w3d_store(self, self->tests.on_stencil_fail, (uint8_t)ops[0]);
    w3d_store(self, self->tests.on_depth_fail, (uint8_t)ops[1]);
    return w3d_store(self, self->tests.on_pass, (uint8_t)ops[2]);
}

ULONG W3D_SetWriteMask(W3D_Context *context, ULONG mask)
{
    struct w3d_context *self = w3d_enter(context, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    return w3d_store(self, self->tests.stencil_write_mask, (uint8_t)mask);
}

/* --- Blending, logic ops and masks --- */

/* No call sets the constant, so it is 0. */
static const uint8_t blend_factors[] = {
    [W3D_ZERO] = IR_BLEND_ZERO,
    [W3D_ONE] = IR_BLEND_ONE,
    [W3D_SRC_COLOR] = IR_BLEND_SRC_COLOR,
    [W3D_DST_COLOR] = IR_BLEND_DST_COLOR,
    [W3D_ONE_MINUS_SRC_COLOR] = IR_BLEND_INV_SRC_COLOR,
    [W3D_ONE_MINUS_DST_COLOR] = IR_BLEND_INV_DST_COLOR,
    [W3D_SRC_ALPHA] = IR_BLEND_SRC_ALPHA,
    [W3D_ONE_MINUS_SRC_ALPHA] = IR_BLEND_INV_SRC_ALPHA,
    [W3D_DST_ALPHA] = IR_BLEND_DST_ALPHA,
    [W3D_ONE_MINUS_DST_ALPHA] = IR_BLEND_INV_DST_ALPHA,
    [W3D_SRC_ALPHA_SATURATE] = IR_BLEND_SRC_ALPHA_SATURATE,
    [W3D_CONSTANT_COLOR] = IR_BLEND_ZERO,
    [W3D_ONE_MINUS_CONSTANT_COLOR] = IR_BLEND_ONE,
    [W3D_CONSTANT_ALPHA] = IR_BLEND_ZERO,
    [W3D_ONE_MINUS_CONSTANT_ALPHA] = IR_BLEND_ONE,
};

/* -1 for none. */
static inline int blend_factor(ULONG factor)
{
    /* AmigaOS 4's MiniGL passes OpenGL's numbers for the four constant factors. */
    enum { OPENGL_FIRST = 0x8001, OPENGL_LAST = 0x8004 };
    if (UNLIKELY(!w3d_is_between(factor, W3D_ZERO, W3D_ONE_MINUS_CONSTANT_ALPHA))) {
        if (!w3d_is_between(factor, OPENGL_FIRST, OPENGL_LAST))
            return -1;
        factor -= OPENGL_FIRST - W3D_CONSTANT_COLOR;
    }
    return blend_factors[factor];
}

ULONG W3D_SetBlendMode(W3D_Context *context, ULONG srcfunc, ULONG dstfunc)
{
    int source = blend_factor(srcfunc);
    int target = blend_factor(dstfunc);
    if (source < 0 || target < 0) {
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "%u and %u are not both blend factors",
                          srcfunc, dstfunc);
    }
    struct w3d_context *self = w3d_enter(context, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    return w3d_store(self, self->blend, {(uint8_t)source, (uint8_t)target});
}

ULONG W3D_SetLogicOp(W3D_Context *context, ULONG operation)
{
    struct w3d_context *self = enter_with_mode(context, operation, W3D_LO_SET, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    /* Counted from 0, an operation's number is its truth table. */
    return w3d_store(self, self->logic, (uint8_t)(operation - W3D_LO_CLEAR));
}

ULONG W3D_SetColorMask(W3D_Context *context, W3D_Bool red, W3D_Bool green, W3D_Bool blue,
                       W3D_Bool alpha)
{
    uint8_t channels =
        (red ? IR_RED : 0) | (green ? IR_GREEN : 0) | (blue ? IR_BLUE : 0) | (alpha ? IR_ALPHA : 0);
    struct w3d_context *self = w3d_enter(context, __func__);
    return self ? w3d_store(self, self->color_mask, channels) : (ULONG)W3D_ILLEGALINPUT;
}

ULONG W3D_SetPenMask(W3D_Context *context, ULONG pen)
{
    struct w3d_context *self = w3d_enter(context, __func__);
    return self ? w3d_store(self, self->pen_mask, (uint8_t)pen) : (ULONG)W3D_ILLEGALINPUT;
}

/* --- V5's parameters --- */

static ULONG set_fog_mode(struct w3d_context *self, ULONG mode, const char *caller)
{
    if (mode > W3D_FOG_W_EXP_2)
        return w3d_refuse(W3D_ILLEGALINPUT, caller, "%u is no fog mode", mode);
    w3d_store(self, self->fog.follows_z, mode < W3D_FOG_W_LINEAR);
    return w3d_store(self, self->fog.mode, W3D_FOG_LINEAR + mode % W3D_FOG_W_LINEAR);
}

static float *number_named(struct w3d_context *self, ULONG target)
{
    switch (target) {
    case W3D_POINT_SIZE:
        return &self->point_size;
    case W3D_LINE_WIDTH:
        return &self->line_width;
    case W3D_ZFOG_START:
        return &self->fog.z_start;
    case W3D_ZFOG_END:
        return &self->fog.z_end;
    case W3D_ZFOG_DENSITY:
        return &self->fog.z_density;
    case W3D_WFOG_START:
        return &self->api.fog.fog_start;
    case W3D_WFOG_END:
        return &self->api.fog.fog_end;
    case W3D_WFOG_DENSITY:
        return &self->api.fog.fog_density;
    default:
        return NULL;
    }
}

ULONG W3D_SetParameter(W3D_Context *context, ULONG target, void *pattern)
{
    struct w3d_context *self = w3d_enter_with(context, pattern, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    float *number = number_named(self, target);
    if (number)
        return w3d_store_bytes(self, number, pattern, sizeof *number);
    struct w3d_stipples *stipples = &self->stipples;
    switch (target) {
    case W3D_STIPPLE_LINE:
        return w3d_store_bytes(self, &stipples->line, pattern, sizeof stipples->line);
    case W3D_STIPPLE_LINE_FACTOR:
        return w3d_store_bytes(self, &stipples->line_factor, pattern, sizeof stipples->line_factor);
    case W3D_STIPPLE_POLYGON:
        return w3d_store_bytes(self, stipples->polygon, pattern, sizeof stipples->polygon);
    case W3D_FOG_MODE:
        return set_fog_mode(self, *(const ULONG *)pattern, __func__);
    case W3D_FOG_COLOR:
        return w3d_store_bytes(self, &context->fog.fog_color, pattern, sizeof(W3D_ColorRGB));
    default:
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "%u is no parameter", target);
    }
}
