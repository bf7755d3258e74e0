/* From the addresses by which a host names targets to core's surfaces. */
#pragma once

#include <triptych/window.h>

#include "core/surface/surface.h"

/* Gives the number of surfaces, each touched so that the program's own pixels show. An unknown
 * target is logged in the name of `caller`, and gives 0. */
size_t host_find_targets(const char *caller, const void *const *targets, size_t count,
                         surface_id surfaces[TP_MAX_TARGETS]);
