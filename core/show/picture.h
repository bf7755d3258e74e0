/* A surface as a host sees it. */
#pragma once

#include <triptych/picture.h>

#include "core/surface/surface.h"

/* False for a stale id, and for depth and indices. */
bool picture_describe(surface_id id, struct tp_picture *picture);

/* Touches the surface, and puts back what its mask hides from drawing, such as a window in front.
 */
void picture_prepare(surface_id id);

/* Has the back-end copy it for the host's context. This waits for the render thread, and not for
 * the GPU. */
void picture_share(surface_id id);

/* Calls `change`, which alters the context that the back-end wants, while the render thread is
 * idle. A running back-end then moves there, and gets the surfaces again from their shadows. */
void picture_change_context(void (*change)(void));
