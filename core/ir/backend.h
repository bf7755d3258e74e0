/* What executes the IR. Every call comes from the render thread. */
#pragma once

#include "core/ir/ir_commands.h"

struct backend_info {
    char description[256];
    int max_size; /* Of a side of a texture or a scaled surface. */
    int max_samples;
};

struct backend {
    /* On failure it logs the cause and the cure, and holds nothing. */
    bool (*open)(struct backend_info *info);
    void (*execute)(const struct ir_chunk *chunk, struct ir_reply *reply);
    void (*close)(void);
};

/* The one that draws; the build supplies it. */
extern const struct backend backend_drawing;

/* Draws nothing and leaves the program's memory alone, for tests and timing. */
extern const struct backend backend_null;
