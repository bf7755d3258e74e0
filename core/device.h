/* The one device that every API shares. It runs while anything holds it. */
#pragma once

#include "core/stream/wait.h"
#include "core/surface/surface.h"

/* False, with the cause and the cure logged, when nothing can draw. */
bool device_acquire(void);

/* The last release destroys every surface. Textures outlive the device. */
void device_release(void);

bool device_is_running(void);

/* Whether the device runs or could; for an API that is asked before it has a context. */
bool device_is_available(void);

/* For a host that opens no window: the device then looks for a GPU, and not for a display. */
void device_expect_no_window(void);

/* For the DLLs, the plug-in and the server: `shader_cache = auto` then means on. A library promises
 * to write no file unasked. */
void device_allow_cache(void);

/* What the settings ask of a back-end. */
struct backend_options device_options(void);

/* For the `scale` setting's "fit". A scale for which memory ran out is not tried again. */
void device_set_scale(int scale);

/* Whether the caller is the render thread, as when a driver calls back. It needs no lock. */
bool device_is_own_thread(void);

/* Marks the end of a frame that was drawn into `surface`, for the counters and for traces. */
void device_end_frame(surface_id surface);

/* Caches age by frames. An API whose programs need never end one calls this between their draws. */
void device_pass_time(void);
