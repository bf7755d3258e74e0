/* Warp3D's target and texel formats as core's. */
#pragma once

#include <Warp3D/Warp3D.h>

#include "core/pixels/format.h"

#define W3D_ALL_TARGET_FORMATS 0x7FFFU

/* FORMAT_NONE unless it is one W3D_FMT_ bit. */
pixel_format w3d_target_format(ULONG format);

/* The bits of a pixel, as a screen mode counts them: 8, 15, 16, 24 or 32. */
int w3d_target_depth(ULONG format);

/* Which channels a texture brings to its environment. */
enum w3d_texel_kind {
    W3D_KIND_NONE,
    W3D_KIND_COLOR,
    W3D_KIND_COLOR_ALPHA,
    W3D_KIND_ALPHA,
    W3D_KIND_INTENSITY,
};

struct w3d_texel_format {
    ULONG name;
    pixel_format format;
    enum w3d_texel_kind kind;
    bool is_word; /* In the program's byte order. */
    bool is_drawable;
};

/* NULL for an unknown one. */
const struct w3d_texel_format *w3d_texel_format(ULONG format);
