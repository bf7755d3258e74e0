#include <triptych/window.h>

#include "core/base/log.h"
#include "core/base/os/lock.h"
#include "core/show/screenshot.h"
#include "host/targets.h"

bool tp_screenshot(const char *path, const void *const *targets, size_t count)
{
    CORE_LOCK_SCOPE();
    if (!path)
        return REFUSE(false, __func__, "the path is NULL");
    surface_id surfaces[TP_MAX_TARGETS];
    count = host_find_targets(__func__, targets, count, surfaces);
    return count > 0 && screenshot_save(path, surfaces, count);
}
