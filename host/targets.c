#include "host/targets.h"

#include "core/base/log.h"
#include "core/show/picture.h"

size_t host_find_targets(const char *caller, const void *const *targets, size_t count,
                         surface_id surfaces[TP_MAX_TARGETS])
{
    if (count > TP_MAX_TARGETS)
        return REFUSE(0, caller, "a picture holds at most %d targets", TP_MAX_TARGETS);
    size_t found = count ? count : 1;
    for (size_t i = 0; i < found; i++) {
        const void *memory = targets && count ? targets[i] : NULL;
        surfaces[i] = surface_find(memory);
        if (!surfaces[i])
            return REFUSE(0, caller, "no context has drawn into the target at %p", memory);
        picture_prepare(surfaces[i]);
    }
    return found;
}
