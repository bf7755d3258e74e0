#include "front_warp3d/stipple.h"

#include "core/base/guest_memory.h"
#include "core/base/log.h"
#include "core/base/os/memory.h"
#include "core/settings/settings.h"
#include "front_warp3d/context.h"

enum { LARGEST_FACTOR = 256, MOST_BYTE_VALUES = 12 };

void w3d_init_stipples(struct w3d_stipples *stipples)
{
    *stipples = (struct w3d_stipples){.line = 0xFFFF, .line_factor = 1};
    memset(stipples->polygon, 0xFF, sizeof stipples->polygon);
}

/* A halftone or a hatch repeats within 16 rows, which code and data do not. */
static bool repeats(const uint8_t *bits)
{
    return memcmp(bits, bits + W3D_PATTERN_BYTES / 2, W3D_PATTERN_BYTES / 2) == 0;
}

static int count_byte_values(const uint8_t *bits)
{
    int count = 0;
    for (size_t i = 0; i < W3D_PATTERN_BYTES; i++)
        count += !memchr(bits, bits[i], i);
    return count;
}

static bool holds_an_address(const struct guest_memory *guest, const uint8_t *bits)
{
    size_t size = guest ? sizeof(uint32_t) : sizeof(uintptr_t);
    for (size_t at = 0; at < W3D_PATTERN_BYTES; at += size) {
        uintptr_t word = 0;
        memcpy(&word, bits + at, size);
        if (guest ? guest_map(guest, load_be32(bits + at), 1) != NULL : memory_is_readable(word))
            return true;
    }
    return false;
}

/* An unset field points at zeros, small numbers, addresses or code. */
static bool looks_like_pattern(const struct guest_memory *guest, const uint8_t *bits)
{
    uint32_t columns = 0;
    for (size_t at = 0; at < W3D_PATTERN_BYTES; at += sizeof columns)
        columns |= load_be32(bits + at);
    if (repeats(bits))
        return columns != 0;
    return columns > UINT16_MAX && count_byte_values(bits) <= MOST_BYTE_VALUES &&
           !holds_an_address(guest, bits);
}

static bool is_meant(struct w3d_context *self, const uint8_t *field)
{
    struct w3d_stipples *stipples = &self->stipples;
    /* A bridge passes only what its guest can read. */
    if (field != stipples->probed) {
        uintptr_t first = (uintptr_t)field;
        stipples->probed = field;
        stipples->is_readable = self->guest || (memory_is_readable(first) &&
                                                memory_is_readable(first + W3D_PATTERN_BYTES - 1));
    }
    if (!stipples->is_readable)
        return false;
    if (setting(SETTING_WARP3D_STIPPLE) == W3D_STIPPLE_ON || w3d_is_on(self, W3D_POLYGON_STIPPLE))
        return true;
    if (memcmp(field, stipples->judged, W3D_PATTERN_BYTES) != 0) {
        memcpy(stipples->judged, field, W3D_PATTERN_BYTES);
        stipples->is_pattern = looks_like_pattern(self->guest, stipples->judged);
    }
    return stipples->is_pattern;
}

bool w3d_reads_patterns(void)
{
    return setting(SETTING_WARP3D_STIPPLE) != W3D_STIPPLE_OFF;
}

void w3d_reuse_patterns(W3D_Context *context)
{
    w3d_forget_patterns((struct w3d_context *)context);
}

const uint8_t *w3d_polygon_stipple(struct w3d_context *self, const uint8_t *field)
{
    struct w3d_stipples *stipples = &self->stipples;
    if (field && !(self->disabled_states & W3D_POLYGON_STIPPLE) && w3d_reads_patterns()) {
        if (is_meant(self, field))
            return field;
        if (!stipples->has_warned) {
            log_warning("a triangle's st_pattern is ignored, since it seems to be unset; "
                        "warp3d_stipple = on would use it");
        }
        stipples->has_warned = true;
    }
    return w3d_is_on(self, W3D_POLYGON_STIPPLE) ? stipples->polygon : NULL;
}

bool w3d_is_solid(const uint8_t *pattern)
{
    return pattern[0] == 0xFF && memcmp(pattern, pattern + 1, W3D_PATTERN_BYTES - 1) == 0;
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
