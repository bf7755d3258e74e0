#include <triptych/radeon.h>

#include "core/base/os/lock.h"
#include "core/device.h"

bool tp_radeon_supports(uint32_t format, enum tp_radeon_use use)
{
    CORE_LOCK_SCOPE();
    switch (format) {
    case TP_FOURCC_INTZ:
    case TP_FOURCC_DF16:
    case TP_FOURCC_DF24:
    case TP_FORMAT_D16:
    case TP_FORMAT_D24X8:
    case TP_FORMAT_D24S8:
        return (use == TP_RADEON_TEXTURE || use == TP_RADEON_DEPTH_STENCIL) &&
               device_is_available();
    case TP_FOURCC_ATI1N:
    case TP_FOURCC_ATI2N:
        return use == TP_RADEON_TEXTURE && device_is_available();
    case TP_FOURCC_NULL:
    case TP_FOURCC_RESZ:
        return use == TP_RADEON_RENDER_TARGET && device_is_available();
    case TP_ALPHA_TO_COVERAGE_ENABLE:
        return use == TP_RADEON_RENDER_TARGET && device_is_available() &&
               device_info()->backend.max_samples > 1;
    default:
        return false;
    }
}
