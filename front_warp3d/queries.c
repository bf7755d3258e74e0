/* The driver, and what it says that it can do. */
#include "core/base/os/lock.h"
#include "core/device.h"
#include "core/settings/settings.h"
#include "front_warp3d/context.h"

static W3D_Driver the_driver = {W3D_CHIP_UNKNOWN, W3D_ALL_TARGET_FORMATS, "Triptych", W3D_FALSE};

static bool is_available(void)
{
    CORE_LOCK_SCOPE();
    return device_is_available();
}

/* It draws into any memory, which on the Amiga only the CPU drivers did. */
ULONG W3D_CheckDriver(void)
{
    return is_available() ? W3D_DRIVER_3DHW | W3D_DRIVER_CPU : W3D_DRIVER_UNAVAILABLE;
}

W3D_Driver **W3D_GetDrivers(void)
{
    static W3D_Driver *drivers[] = {&the_driver, NULL};
    return is_available() ? drivers : drivers + 1;
}

ULONG W3D_GetDestFmt(void)
{
    return is_available() ? W3D_ALL_TARGET_FORMATS : 0;
}

/* --- Features --- */

enum target_kind { ON_COLORS, ON_PENS, ON_NOTHING };

enum { YES = W3D_FULLY_SUPPORTED, PARTLY = W3D_PARTIALLY_SUPPORTED, NO = W3D_NOT_SUPPORTED };

/* On a target of colours, and on one of pens. What has no row is not supported. */
static const uint8_t features[][2] = {
    [W3D_Q_DRAW_POINT] = {YES, YES},
    [W3D_Q_DRAW_LINE] = {YES, YES},
    [W3D_Q_DRAW_TRIANGLE] = {YES, YES},
    [W3D_Q_DRAW_POINT_X] = {YES, YES},
    [W3D_Q_DRAW_LINE_X] = {YES, YES},
    [W3D_Q_DRAW_LINE_ST] = {YES, YES},
    [W3D_Q_DRAW_POLY_ST] = {YES, YES},
    [W3D_Q_DRAW_POINT_FX] = {YES, PARTLY},
    [W3D_Q_DRAW_LINE_FX] = {YES, PARTLY},
    [W3D_Q_TEXMAPPING] = {YES, PARTLY},
    [W3D_Q_MIPMAPPING] = {YES, YES},
    [W3D_Q_BILINEARFILTER] = {YES, NO},
    [W3D_Q_MMFILTER] = {YES, NO},
    [W3D_Q_LINEAR_REPEAT] = {YES, YES},
    [W3D_Q_LINEAR_CLAMP] = {YES, YES},
    [W3D_Q_PERSPECTIVE] = {YES, YES},
    [W3D_Q_PERSP_REPEAT] = {YES, YES},
    [W3D_Q_PERSP_CLAMP] = {YES, YES},
    [W3D_Q_ENV_REPLACE] = {YES, YES},
    [W3D_Q_ENV_DECAL] = {YES, NO},
    [W3D_Q_ENV_MODULATE] = {YES, NO},
    [W3D_Q_ENV_BLEND] = {YES, NO},
    [W3D_Q_WRAP_ASYM] = {YES, YES},
    [W3D_Q_SPECULAR] = {YES, NO},
    [W3D_Q_BLEND_DECAL_FOG] = {YES, NO},
    [W3D_Q_CHROMATEST] = {YES, YES},
    [W3D_Q_ANISOTROPICFILTER] = {YES, NO},
    [W3D_Q_FLATSHADING] = {YES, YES},
    [W3D_Q_GOURAUDSHADING] = {YES, NO},
    [W3D_Q_ZBUFFER] = {YES, YES},
    [W3D_Q_ZBUFFERUPDATE] = {YES, YES},
    [W3D_Q_ZCOMPAREMODES] = {YES, YES},
    [W3D_Q_ALPHATEST] = {YES, YES},
    [W3D_Q_ALPHATESTMODES] = {YES, YES},
    [W3D_Q_BLENDING] = {YES, NO},
    [W3D_Q_SRCFACTORS] = {YES, NO},
    [W3D_Q_DESTFACTORS] = {YES, NO},
    [W3D_Q_ONE_ONE] = {YES, NO},
    [W3D_Q_FOGGING] = {YES, NO},
    [W3D_Q_LINEAR] = {YES, NO},
    [W3D_Q_EXPONENTIAL] = {YES, NO},
    [W3D_Q_S_EXPONENTIAL] = {YES, NO},
    [W3D_Q_INTERPOLATED] = {YES, NO},
    [W3D_Q_ANTIALIASING] = {PARTLY, NO},
    [W3D_Q_ANTI_POINT] = {PARTLY, NO},
    [W3D_Q_ANTI_LINE] = {PARTLY, NO},
    [W3D_Q_ANTI_POLYGON] = {PARTLY, NO},
    [W3D_Q_ANTI_FULLSCREEN] = {YES, NO},
    [W3D_Q_DITHERING] = {YES, NO},
    [W3D_Q_PALETTECONV] = {YES, NO},
    [W3D_Q_SCISSOR] = {YES, YES},
    [W3D_Q_RECTTEXTURES] = {YES, YES},
    [W3D_Q_LOGICOP] = {YES, YES},
    [W3D_Q_MASKING] = {YES, YES},
    [W3D_Q_STENCILBUFFER] = {YES, YES},
    [W3D_Q_STENCIL_MASK] = {YES, YES},
    [W3D_Q_STENCIL_FUNC] = {YES, YES},
    [W3D_Q_STENCIL_SFAIL] = {YES, YES},
    [W3D_Q_STENCIL_DPFAIL] = {YES, YES},
    [W3D_Q_STENCIL_DPPASS] = {YES, YES},
    [W3D_Q_STENCIL_WRMASK] = {YES, YES},
    [W3D_Q_DRAW_POINT_TEX] = {YES, PARTLY},
    [W3D_Q_DRAW_LINE_TEX] = {YES, PARTLY},
    [W3D_Q_CULLFACE] = {YES, YES},
    [W3D_Q_ENV_COMBINE] = {YES, NO},
    [W3D_Q_ENV_ADD] = {YES, NO},
    [W3D_Q_ENV_SUB] = {YES, NO},
    [W3D_Q_ENV_CROSSBAR] = {YES, NO},
    [W3D_Q_STIPPLE_LINE] = {YES, YES},
    [W3D_Q_STIPPLE_POLYGON] = {YES, YES},
    [W3D_Q_LINEAR_CLAMP_COLOR] = {YES, NO},
    [W3D_Q_PERSP_CLAMP_COLOR] = {YES, NO},
};

static bool can_multisample(void)
{
    CORE_LOCK_SCOPE();
    if (!device_acquire())
        return false;
    bool can = device_info()->backend.max_samples > 1;
    device_release();
    return can;
}

static ULONG answer(ULONG query, enum target_kind target)
{
    switch (query) {
    case W3D_Q_MAXTEXWIDTH:
    case W3D_Q_MAXTEXHEIGHT:
    case W3D_Q_MAXTEXWIDTH_P:
    case W3D_Q_MAXTEXHEIGHT_P:
        return TEXTURE_MAX_SIZE;
    case W3D_Q_NUM_TMU:
        return target == ON_PENS ? 1 : IR_UNITS;
    case W3D_Q_NUM_BLEND:
        return target == ON_PENS ? 1 : IR_STAGES;
    case W3D_Q_MAXANISOTROPY:
        return target == ON_PENS ? 1 : 16;
    case W3D_Q_DEPTH_FORMATS:
        return W3D_ZUINT24_SUINT8_BIT;
    case W3D_Q_DEPTH_FORMAT:
        return W3D_ZUINT24_SUINT8;
    default:
        break;
    }
    if (target == ON_NOTHING || query >= COUNT_OF(features) || !features[query][target])
        return NO;
    if (w3d_is_between(query, W3D_Q_ANTIALIASING, W3D_Q_ANTI_FULLSCREEN) && !can_multisample())
        return NO;
    if ((query == W3D_Q_DRAW_POLY_ST || query == W3D_Q_STIPPLE_POLYGON) && !w3d_reads_patterns())
        return NO;
    if (query == W3D_Q_DITHERING && target == ON_COLORS && !setting(SETTING_DITHER))
        return PARTLY;
    return features[query][target];
}

/* StormMesa passes a NULL driver and a format of 0, which mean any. */
static enum target_kind kind_of(ULONG destfmt)
{
    if (!is_available() || (destfmt && !(destfmt & W3D_ALL_TARGET_FORMATS)))
        return ON_NOTHING;
    return destfmt == W3D_FMT_CLUT ? ON_PENS : ON_COLORS;
}

static enum target_kind kind_for_context(W3D_Context *context, ULONG destfmt, const char *caller)
{
    if (context && !w3d_enter(context, caller))
        return ON_NOTHING;
    return kind_of(context && context->chunky && !destfmt ? W3D_FMT_CLUT : destfmt);
}

static enum target_kind kind_for_driver(const W3D_Driver *driver, ULONG destfmt, const char *caller)
{
    if (!driver || driver == &the_driver)
        return kind_of(destfmt);
    log_refusal(caller, "%p is not a driver", (const void *)driver);
    return ON_NOTHING;
}

uint32_t w3d_circumstances(const W3D_Context *context)
{
    const bool facts[] = {context->chunky, context->zbufferalloc, w3d_reads_patterns(),
                          setting(SETTING_DITHER)};
    uint32_t summary = (uint32_t)(context->width * (SURFACE_MAX_SIZE + 1) + context->height);
    for (size_t i = 0; i < COUNT_OF(facts); i++)
        summary = summary << 1 | facts[i];
    return summary;
}

ULONG W3D_Query(W3D_Context *context, ULONG query, ULONG destfmt)
{
    return answer(query, kind_for_context(context, destfmt, __func__));
}

ULONG W3D_QueryDriver(W3D_Driver *driver, ULONG query, ULONG destfmt)
{
    return answer(query, kind_for_driver(driver, destfmt, __func__));
}

/* --- Texel formats --- */

static ULONG format_support(ULONG format, enum target_kind target)
{
    bool chunky = format == W3D_CHUNKY;
    if (!w3d_texel_format(format) || target == ON_NOTHING || (target == ON_PENS && !chunky))
        return W3D_TEXFMT_UNSUPPORTED;
    return W3D_TEXFMT_SUPPORTED | W3D_TEXFMT_FAST | W3D_TEXFMT_ARGBFAST |
           (chunky ? W3D_TEXFMT_CLUTFAST : 0);
}

ULONG W3D_GetTexFmtInfo(W3D_Context *context, ULONG format, ULONG destfmt)
{
    return format_support(format, kind_for_context(context, destfmt, __func__));
}

ULONG W3D_GetDriverTexFmtInfo(W3D_Driver *driver, ULONG format, ULONG destfmt)
{
    return format_support(format, kind_for_driver(driver, destfmt, __func__));
}
