/* What draws a workload into memory: a baseline, or Triptych through one of its APIs. */
#pragma once

#include "tools/bench/workload.h"

enum contender_kind {
    FLOOR,
    FLOOR_Z, /* It reads depth back too, as ATI3DCIF must. */
    DIRECT,
    FIRST_API,
    CONTENDER_COUNT = FIRST_API + SCENE_API_COUNT,
};

struct contender {
    /* When it returns, `pixels` holds the picture. False, with the cause printed, on a failure. */
    bool (*draw_frame)(struct contender *contender, int pose);
    void (*close)(struct contender *contender);
    struct scene_pixels pixels;
};

const char *contender_name(enum contender_kind kind);

/* The workload must outlive it. NULL, with the cause printed, on a failure. */
struct contender *contender_open(enum contender_kind kind, const struct workload *workload);

/* Draws through any scene target, and closes it in the end. */
struct contender *contender_on_target(struct scene_target *target, const struct workload *workload);

struct scene_target_desc contender_target_desc(const struct workload *workload);
