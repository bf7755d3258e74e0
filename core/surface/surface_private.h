/* Surfaces as the rest of core sees them. */
#pragma once

#include "core/stream/shadow.h"
#include "core/surface/surface.h"

/* NULL for a stale id. */
struct surface *surface_get(surface_id id);

/* The live surface after `previous`, which may have been destroyed since. 0 starts and ends. */
surface_id surface_next(surface_id previous);

/* A spare surface counts as a cache. */
void surface_set_spare(surface_id id, bool is_spare);

/* If the back-end has restarted, makes every image again from its shadow. */
void surfaces_recover(void);

/* A replay has no memory to fall back on, so a trace needs the pixels that nothing drew on, too. */
void surface_upload_for_trace(struct surface *surface);

void surfaces_destroy_all(void);

/* Gives every surface the device's present scale, and keeps its pixels. False, logged, when memory
 * runs out; some then keep their old scale. */
bool surfaces_rescale(void);
