/* Waiting for the render thread, and learning whether it ran out of memory. */
#pragma once

#include "core/ir/backend.h"

struct device_info {
    struct backend_info backend;
    int scale, samples; /* The settings at the start, within what the driver can do. */
    int failed_scale;   /* The last that some surface had no memory for. */
    unsigned failures;
    unsigned restarts_seen, failures_seen; /* By the surfaces, and by the textures. */
    bool has_frames;                       /* The program has ended one. */
    int64_t stand_in_frame_at;             /* When the caches last aged, if it has not. */
    bool has_unreported_failure;
};

/* Of the running device, or of the last that ran. It is zeroed at each start. */
struct device_info *device_info(void);

/* Starts what has been recorded, without waiting. */
void stream_flush(void);

/* Waits for what has been recorded. False if memory has run out since the last call. */
bool stream_finish(void);

/* A pair for learning the fate of some commands alone. The first goes before them: it waits, and
 * keeps an earlier failure for stream_finish() to report. The second goes after them. */
void stream_drain(void);
bool stream_confirm(void);

bool stream_is_idle(void);

/* It changes when the back-end has lost all of its objects, as after a reset of the GPU. */
unsigned stream_restarts(void);

/* It changes then too, and when a wait has found that memory ran out. */
unsigned stream_failures(void);
