/* Where a context draws. These expect the core lock, and log their failures for `caller`. */
#pragma once

#include "front_warp3d/context.h"

/* Makes a bitmap the target; on failure the old one stays. NULL `pixels` keep the last bitmap.
 * `owner` is the struct BitMap that they belong to, or NULL for a bare W3D_Bitmap. */
ULONG w3d_set_region(struct w3d_context *self, const W3D_Bitmap *pixels, struct BitMap *owner,
                     int yoffset, const W3D_Scissor *scissor, const char *caller);

/* For a change of W3D_DOUBLEHEIGHT. */
ULONG w3d_reshape_target(struct w3d_context *self, const char *caller);

/* Turns multisampling of the bitmap and its depth on or off, as the states ask. */
ULONG w3d_fit_samples(struct w3d_context *self);

/* At W3D_FlushFrame, or at a flip to another bitmap. */
void w3d_end_frame(struct w3d_context *self);

/* Goes back from a texture to the bitmap and its scissor. */
ULONG w3d_leave_texture(struct w3d_context *self, const char *caller);

/* Drops the drawing that the bitmap lacks, since the program may have freed it. */
void w3d_destroy_targets(struct w3d_context *self);

/* Gives the target the depth and stencil buffer that the context's fields ask for, or none. */
bool w3d_fit_depth(struct w3d_context *self);

/* The whole target. */
struct rect w3d_target_bounds(const struct w3d_context *self);

/* What the scissor leaves of it. */
struct rect w3d_clip(const struct w3d_context *self);
