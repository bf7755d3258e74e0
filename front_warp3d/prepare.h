/* Turns the context's state into the painter's, before a draw. */
#pragma once

#include "front_warp3d/context.h"

/* `textures` has those of the first `count` units, and `stipple` is a polygon pattern or NULL.
 * Failures are logged for `caller`. */
ULONG w3d_prepare(struct w3d_context *self, W3D_Texture *const *textures, int count,
                  const uint8_t *stipple, const char *caller);

/* Read at each draw, since a program may write the context's field itself. */
static inline void w3d_prepare_culling(struct w3d_context *self)
{
    if (w3d_is_on(self, W3D_CULLFACE))
        self->painter.cull =
            self->api.FrontFaceOrder == W3D_CW ? CULL_COUNTERCLOCKWISE : CULL_CLOCKWISE;
}
