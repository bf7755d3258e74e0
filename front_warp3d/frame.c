/* The moments at which the bitmap passes between the program and the GPU. Calls run in the order
 * they are made, which is all that indirect mode's queue promises. */
#include "core/base/os/lock.h"
#include "core/device.h"
#include "front_warp3d/target.h"

static ULONG flush(struct w3d_context *self, enum w3d_moment moment)
{
    CORE_LOCK_SCOPE();
    if (!self)
        return W3D_ILLEGALINPUT;
    return w3d_hand_over(self, moment) ? W3D_SUCCESS : W3D_NOGFXMEM;
}

ULONG W3D_LockHardware(W3D_Context *context)
{
    ULONG result = flush(w3d_enter(context, __func__), W3D_AT_UNLOCK);
    if (result == W3D_SUCCESS)
        context->HWlocked = W3D_TRUE;
    return result;
}

void W3D_UnLockHardware(W3D_Context *context)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter(context, __func__);
    if (!self)
        return;
    w3d_hand_over(self, W3D_AT_UNLOCK);
    context->HWlocked = W3D_FALSE;
    device_pass_time();
}

ULONG W3D_Flush(W3D_Context *context)
{
    return flush(w3d_enter(context, __func__), W3D_AT_FLUSH);
}

void W3D_WaitIdle(W3D_Context *context)
{
    flush(w3d_enter(context, __func__), W3D_AT_FRAME);
}

/* A program that is told "idle" goes on to read the bitmap. */
ULONG W3D_CheckIdle(W3D_Context *context)
{
    return flush(w3d_enter(context, __func__), W3D_AT_FRAME);
}

void w3d_end_frame(struct w3d_context *self)
{
    device_end_frame(self->painter.color);
    self->frame_has_drawing = false;
    if (self->smooth_frames)
        self->smooth_frames--;
}

void W3D_FlushFrame(W3D_Context *context)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter(context, __func__);
    if (self) {
        w3d_hand_over(self, W3D_AT_FRAME);
        w3d_end_frame(self);
        w3d_fit_samples(self);
    }
}

ULONG W3D_GetDriverState(W3D_Context *context)
{
    return w3d_enter(context, __func__) ? W3D_SUCCESS : W3D_ILLEGALINPUT;
}
