/* The layouts of the vertex arrays. */
#pragma once

#include <Warp3D/Warp3D.h>

#include "core/base/util.h"

struct w3d_color_layout {
    uint8_t channels;
    uint8_t positions[4]; /* Of red, green, blue and alpha. */
};

/* V5's packed colour, the number 0xRRGGBBAA, as a little-endian host stores it. */
#define W3D_CMODE_ABGR 0x20U

static const struct w3d_color_layout w3d_color_layouts[W3D_CMODE_ABGR + 1] = {
    [W3D_CMODE_RGB] = {3, {0, 1, 2}},     [W3D_CMODE_BGR] = {3, {2, 1, 0}},
    [W3D_CMODE_RGBA] = {4, {0, 1, 2, 3}}, [W3D_CMODE_ARGB] = {4, {1, 2, 3, 0}},
    [W3D_CMODE_BGRA] = {4, {2, 1, 0, 3}}, [W3D_CMODE_ABGR] = {4, {3, 2, 1, 0}},
};

/* From a colour array's type and order bits. NULL unless there is one of each. */
static inline const struct w3d_color_layout *w3d_color_layout(ULONG mode)
{
    ULONG order = mode ^ (mode & W3D_COLOR_UBYTE ? W3D_COLOR_UBYTE : W3D_COLOR_FLOAT);
    bool is_known = order < COUNT_OF(w3d_color_layouts) && w3d_color_layouts[order].channels;
    return is_known ? &w3d_color_layouts[order] : NULL;
}
