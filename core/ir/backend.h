/* What executes the IR. Every call comes from the render thread. */
#pragma once

#include <stdatomic.h>

#include "core/base/os/path.h"
#include "core/ir/ir_commands.h"

enum { BACKEND_DESCRIPTION_SIZE = 256 };

/* Zeros are the defaults. */
struct backend_options {
    char gpu[BACKEND_DESCRIPTION_SIZE]; /* Part of the wanted driver's name. */
    char shader_list[PATH_SIZE];        /* The file in which to remember shaders. */
    bool windowless;                    /* No window is expected, so no display need be sought. */
    bool falls_back;                    /* Do without whatever has a fall-back. */
};

struct backend_info {
    char description[BACKEND_DESCRIPTION_SIZE];
    int max_size; /* Of a side of a texture or a scaled surface. */
    int max_samples;
    /* It grows when the back-end has lost its surfaces and arrays, and has started again without
     * them. NULL for one that never does. */
    const atomic_uint *restarts;
    /* The driver can repeat earlier drawing after its handlers of exit() have run. */
    bool outlives_exit_handlers;
};

struct backend {
    /* On failure it logs the cause and the cure, and holds nothing. */
    bool (*open)(const struct backend_options *options, struct backend_info *info);
    void (*execute)(const struct ir_chunk *chunk, struct ir_reply *reply);
    void (*close)(void);
};

/* The one that draws; the build supplies it. */
extern const struct backend backend_drawing;

/* Draws nothing and leaves the program's memory alone, for tests and timing. */
extern const struct backend backend_null;
