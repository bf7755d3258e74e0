#pragma once

#include "core/base/rect.h"

/* Given where each monitor lies on the desktop, the index of the one that the `monitor` setting
 * names. -1 leaves the choice to the caller. */
int monitor_choose(const struct rect *areas, int count);
