/* The one device that every API shares. It runs while anything holds it. */
#pragma once

#include "core/ir/backend.h"
#include "core/surface/surface.h"

struct device_info {
    struct backend_info backend;
    int scale, samples; /* The settings at the start, within what the driver can do. */
};

/* False, with the cause and the cure logged, when nothing can draw. */
bool device_acquire(void);

/* The last release destroys every surface. Textures outlive the device. */
void device_release(void);

/* Whether the device runs or could; for an API that is asked before it has a context. */
bool device_is_available(void);

/* Of the running device, or of the last that ran. */
const struct device_info *device_info(void);

/* For the `scale` setting's "fit". */
void device_set_scale(int scale);

/* Whether the caller is the render thread, as when a driver calls back. It needs no lock. */
bool device_is_own_thread(void);

/* Starts what has been recorded, without waiting. */
void device_flush(void);

/* Waits for what has been recorded. False if memory has run out since the last wait. */
bool device_finish(void);

bool device_is_idle(void);

/* Marks the end of a frame that was drawn into `surface`, for the counters and for traces. */
void device_end_frame(surface_id surface);
