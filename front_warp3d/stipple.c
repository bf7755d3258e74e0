#include "front_warp3d/stipple.h"

#include "core/base/log.h"
#include "front_warp3d/context.h"
#include "front_warp3d/rubbish.h"

enum { LARGEST_FACTOR = 256 };

void w3d_init_stipples(struct w3d_stipples *stipples)
{
    *stipples = (struct w3d_stipples){.line = 0xFFFF, .line_factor = 1};
    memset(stipples->polygon, 0xFF, sizeof stipples->polygon);
}

static bool is_pattern(struct w3d_stipples *stipples, const uint8_t *pointer)
{
    if (pointer != stipples->judged) {
        stipples->judged = pointer;
        stipples->is_pattern = !w3d_is_rubbish(pointer, W3D_PATTERN_BYTES);
    }
    return stipples->is_pattern;
}

const uint8_t *w3d_polygon_stipple(struct w3d_context *self, const uint8_t *field)
{
    struct w3d_stipples *stipples = &self->stipples;
    if (field && !(self->disabled_states & W3D_POLYGON_STIPPLE)) {
        /* A guest's bridge has judged its own. */
        if (self->guest || is_pattern(stipples, field))
            return field;
        if (!stipples->has_warned)
            log_warning("a triangle's st_pattern is ignored: it points at no pattern");
        stipples->has_warned = true;
    }
    return w3d_is_on(self, W3D_POLYGON_STIPPLE) ? stipples->polygon : NULL;
}

void w3d_prepare_line_stipple(struct w3d_context *self, W3D_Bool enable, uint16_t pattern,
                              int factor)
{
    bool meant = (enable == W3D_TRUE || enable == -1) && factor >= 0 && factor <= LARGEST_FACTOR &&
                 !(self->disabled_states & W3D_LINE_STIPPLE);
    if (!meant) {
        pattern = w3d_is_on(self, W3D_LINE_STIPPLE) ? self->stipples.line : 0xFFFF;
        factor = clamp_int(self->stipples.line_factor, 1, LARGEST_FACTOR);
    }
    self->painter.line_pattern = pattern;
    self->painter.line_pattern_repeat = factor;
}
