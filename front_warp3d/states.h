/* Groups of Warp3D's states. */
#pragma once

#include <Warp3D/Warp3D.h>

/* Everything but W3D_TEXMAPPING3D, for which no call makes a texture. */
#define W3D_USABLE_STATES (~(1U | W3D_TEXMAPPING3D))

/* With either, there is one environment for all textures. */
#define W3D_SHARED_ENVIRONMENT (W3D_GLOBALTEXENV | W3D_MULTITEXTURE)

#define W3D_SMOOTHED_SHAPES (W3D_ANTI_POINT | W3D_ANTI_LINE | W3D_ANTI_POLYGON)

/* Switching one of these does more than shape later draws. */
#define W3D_EVENTFUL_STATES \
    (W3D_INDIRECT | W3D_DOUBLEHEIGHT | W3D_ANTI_FULLSCREEN | W3D_SMOOTHED_SHAPES)

/* No other state decides the result of a setter, or of a draw whose texture is uploaded. The
 * Amiga's library relies on that when it remembers results. */
#define W3D_DECIDING_STATES (W3D_TEXMAPPING | W3D_ZBUFFER | W3D_SHARED_ENVIRONMENT)
