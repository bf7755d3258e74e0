/* Turns the context's state into the painter's, before a draw. */
#pragma once

#include "front_warp3d/context.h"

enum w3d_draw_flags { W3D_DRAWS_POLYGONS = 1, W3D_DRAWS_ARRAYS = 2 };

/* Most boards ignored a line's width and a point's size, so programs leave them unset. */
static inline float w3d_thickness(float given)
{
    const float widest = 1024;
    return given <= widest ? given : 1;
}

ULONG w3d_prepare_anew(struct w3d_context *self, W3D_Texture *texture, const uint8_t *st_pattern,
                       unsigned flags, const char *caller);

/* `texture` is unit 0's, and `flags` a set of w3d_draw_flags. Failures are logged for `caller`. */
static inline ULONG w3d_prepare(struct w3d_context *self, W3D_Texture *texture,
                                const uint8_t *st_pattern, unsigned flags, const char *caller)
{
    ULONG result = W3D_SUCCESS;
    if (UNLIKELY(texture != self->ready_texture || st_pattern != self->ready_pattern))
        result = w3d_prepare_anew(self, texture, st_pattern, flags, caller);
    /* Read at each draw, since a program may write the context's field itself. */
    if (w3d_is_on(self, W3D_CULLFACE)) {
        self->painter.cull =
            self->api.FrontFaceOrder == W3D_CW ? CULL_COUNTERCLOCKWISE : CULL_CLOCKWISE;
    }
    return result;
}
