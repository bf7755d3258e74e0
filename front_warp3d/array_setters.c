/* The arrays' setters. They only fill in W3D_Context, as MiniGL does without them. */
#include "front_warp3d/arrays.h"
#include "front_warp3d/context.h"

static ULONG refuse_layout(ULONG mode, const char *caller)
{
    return w3d_refuse(W3D_ILLEGALINPUT, caller, "0x%X is no layout for this array", mode);
}

static ULONG refuse_unit(ULONG unit, const char *caller)
{
    return w3d_refuse(W3D_ILLEGALINPUT, caller, "there is no texture unit %u", unit);
}

ULONG W3D_VertexPointer(W3D_Context *context, void *pointer, int stride, ULONG mode, ULONG flags)
{
    if (!w3d_enter(context, __func__))
        return W3D_ILLEGALINPUT;
    if (pointer && mode > W3D_VERTEX_D_D_D)
        return refuse_layout(mode, __func__);
    context->VertexPointer = pointer;
    context->VPStride = stride;
    context->VPMode = mode;
    context->VPFlags = flags;
    return W3D_SUCCESS;
}

ULONG W3D_TexCoordPointer(W3D_Context *context, void *pointer, int stride, int unit, int off_v,
                          int off_w, ULONG flags)
{
    if (!w3d_enter(context, __func__))
        return W3D_ILLEGALINPUT;
    if ((ULONG)unit >= (pointer ? IR_UNITS : W3D_MAX_TMU))
        return refuse_unit((ULONG)unit, __func__);
    context->TexCoordPointer[unit] = pointer;
    context->TPStride[unit] = stride;
    context->TPVOffs[unit] = off_v;
    context->TPWOffs[unit] = off_w;
    context->TPFlags[unit] = (int)flags;
    return W3D_SUCCESS;
}

ULONG W3D_ColorPointer(W3D_Context *context, void *pointer, int stride, ULONG format, ULONG mode,
                       ULONG flags)
{
    if (!w3d_enter(context, __func__))
        return W3D_ILLEGALINPUT;
    if (pointer && !w3d_color_layout(format | mode))
        return refuse_layout(format | mode, __func__);
    context->ColorPointer = pointer;
    context->CPStride = stride;
    context->CPMode = format | mode;
    context->CPFlags = flags;
    return W3D_SUCCESS;
}

ULONG W3D_SecondaryColorPointer(W3D_Context *context, void *pointer, int stride, ULONG format,
                                ULONG mode, ULONG flags)
{
    if (!w3d_enter(context, __func__))
        return W3D_ILLEGALINPUT;
    if (pointer && !w3d_color_layout(format | mode))
        return refuse_layout(format | mode, __func__);
    context->SecondaryColorPointer = pointer;
    context->SCPStride = stride;
    context->SCPMode = format | mode;
    context->SCPFlags = flags;
    return W3D_SUCCESS;
}

ULONG W3D_FogCoordPointer(W3D_Context *context, void *pointer, int stride, ULONG mode, ULONG flags)
{
    if (!w3d_enter(context, __func__))
        return W3D_ILLEGALINPUT;
    if (pointer && mode > W3D_FOGCOORD_DOUBLE)
        return refuse_layout(mode, __func__);
    context->FogCoordPointer = pointer;
    context->FCPStride = (ULONG)stride;
    context->FCPMode = mode;
    context->FCPFlags = flags;
    return W3D_SUCCESS;
}

/* Takes the next `size` bytes of a record, or gives NULL for a part that it lacks. The address may
 * be a guest's, so it is only a number here. */
static void *take_part(uintptr_t *next, bool present, size_t size)
{
    uintptr_t part = *next;
    if (!part || !present)
        return NULL;
    *next += size;
    return (void *)part;
}

ULONG W3D_InterleavedArray(W3D_Context *context, void *pointer, int stride, ULONG format,
                           ULONG flags)
{
    const ULONG colors = W3D_VFORMAT_COLOR | W3D_VFORMAT_PACK_COLOR;
    const ULONG secondaries = W3D_VFORMAT_SCOLOR | W3D_VFORMAT_PACK_SCOLOR;
    const ULONG known = ((W3D_VFORMAT_TCOORD_0 << IR_UNITS) - 1) | W3D_VFORMAT_FOG_FACTOR;
    const struct w3d_context *self = w3d_enter(context, __func__);
    if (!self)
        return W3D_ILLEGALINPUT;
    if (format & ~known || (format & colors) == colors || (format & secondaries) == secondaries)
        return refuse_layout(format, __func__);

    const size_t number = sizeof(W3D_Float);
    const ULONG packed_order = self->guest ? W3D_CMODE_RGBA : W3D_CMODE_ABGR;
    uintptr_t next = (uintptr_t)pointer;
    W3D_VertexPointer(context, take_part(&next, true, 3 * number), stride, W3D_VERTEX_F_F_F, 0);
    W3D_FogCoordPointer(context, take_part(&next, format & W3D_VFORMAT_FOG, number), stride,
                        W3D_FOGCOORD_FLOAT, format & W3D_VFORMAT_FOG_FACTOR);
    bool packed = format & W3D_VFORMAT_PACK_COLOR;
    W3D_ColorPointer(context, take_part(&next, format & colors, packed ? 4 : 4 * number), stride,
                     packed ? W3D_COLOR_UBYTE : W3D_COLOR_FLOAT,
                     packed ? packed_order : W3D_CMODE_RGBA, 0);
    packed = format & W3D_VFORMAT_PACK_SCOLOR;
    W3D_SecondaryColorPointer(
        context, take_part(&next, format & secondaries, packed ? 4 : 4 * number), stride,
        packed ? W3D_COLOR_UBYTE : W3D_COLOR_FLOAT, packed ? packed_order : W3D_CMODE_RGBA, 0);
    for (int unit = 0; unit < IR_UNITS; unit++) {
        void *part = take_part(&next, format & W3D_VFORMAT_TCOORD_0 << unit, 3 * number);
        W3D_TexCoordPointer(context, part, stride, unit, (int)number, 2 * (int)number, flags);
    }
    return W3D_SUCCESS;
}

ULONG W3D_BindTexture(W3D_Context *context, ULONG tmu, W3D_Texture *texture)
{
    if (!w3d_enter(context, __func__))
        return W3D_ILLEGALINPUT;
    if (tmu >= W3D_MAX_TMU)
        return refuse_unit(tmu, __func__);
    context->CurrentTex[tmu] = texture;
    return W3D_SUCCESS;
}
