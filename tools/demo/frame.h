/* One frame of the demo, worked out once and then drawn through each API. */
#pragma once

#include "tools/demo/art.h"

enum { FRAME_MOST_PASSES = 12, FRAME_MOST_VERTICES = 1 << 17 };

/* A list of triangles under one state. */
struct pass {
    struct scene_state state; /* Its texture is `art`. */
    enum art art;
    bool clears_depth;
    size_t first, count;
};

struct frame {
    struct pass passes[FRAME_MOST_PASSES];
    int pass_count;
    struct scene_vertex vertices[FRAME_MOST_VERTICES];
    size_t vertex_count;
};

/* The result depends on the arguments alone, and lasts until the next call. */
const struct frame *frame_compose(int number, struct scene_rect screen);
