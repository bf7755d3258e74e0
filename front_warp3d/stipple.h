/* Which pattern a primitive is drawn with. Programs that never stipple leave the fields
 * for it unset, Cow3D among them, so a field counts only if it could be meant. */
#pragma once

#include <Warp3D/Warp3D.h>

#include "core/base/util.h"

struct w3d_context;

enum { W3D_PATTERN_BYTES = 128 };

/* The choices of the `warp3d_stipple` setting. */
enum { W3D_STIPPLE_AUTO, W3D_STIPPLE_ON, W3D_STIPPLE_OFF };

struct w3d_stipples {
    /* V5's, from W3D_SetParameter. */
    uint8_t polygon[W3D_PATTERN_BYTES];
    uint16_t line;
    ULONG line_factor;

    const uint8_t *probed; /* The last st_pattern that was probed, which takes system calls. */
    bool is_readable;
    uint8_t judged[W3D_PATTERN_BYTES]; /* The last bits that were judged, and the verdict. */
    bool is_pattern;

    bool has_warned;
};

void w3d_init_stipples(struct w3d_stipples *stipples);

/* From a triangle's st_pattern, or NULL for the arrays. NULL means solid. */
const uint8_t *w3d_polygon_stipple(struct w3d_context *self, const uint8_t *field);

/* All ones, which is OpenGL's default. The shader for stippling would only cost time. */
bool w3d_is_solid(const uint8_t *pattern);

/* Sets the painter's from a line's three fields, or from zeros for the arrays. */
void w3d_prepare_line_stipple(struct w3d_context *self, W3D_Bool enable, uint16_t pattern,
                              int factor);
