/* The interfaces by which a host may have made its OpenGL context. */
#pragma once

#include "back_gl/gl.h"
#include "core/base/util.h"

struct host_gl {
    /* The calling thread's context, or NULL. The others may be used once it has given one. */
    void *(*current)(void);

    /* Makes a context of version 3.`minor` in the share group of the current one, or gives NULL.
     * Contexts that share must agree on `is_robust`, which is whether they are told of a reset. */
    void *(*create)(int minor, bool is_robust);
    void (*destroy)(void *context);

    /* For the context that was made last, or NULL for none. */
    bool (*make_current)(void *context);
    GLADapiproc (*find_function)(const char *name);

    /* Runs the function when the host closes that context's display. NULL where that is unseen. */
    void (*watch_display)(void (*before_closing)(void));
};

/* This platform's, ending with NULL. */
extern const struct host_gl *const host_gls[];

/* As GLX and WGL both number them. The profile is core unless one is named. */
#define HOST_GL_ATTRIBUTES(minor, is_robust)                                           \
    ((const int[]){0x2091 /* MAJOR_VERSION */, 3, 0x2092 /* MINOR_VERSION */, (minor), \
                   (is_robust) ? 0x8256 /* RESET_NOTIFICATION_STRATEGY */ : 0,         \
                   0x8252 /* LOSE_CONTEXT_ON_RESET */, 0})
