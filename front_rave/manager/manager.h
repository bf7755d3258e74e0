/* The manager: it lists engines and passes calls on to them. Ours is one among any others. */
#pragma once

#include <RAVESystem.h>

#include "core/base/log.h"
#include "core/base/os/lock.h"
#include "front_rave/guest.h"

struct TQAEngine {
    TQAEngineMethod methods[RAVE_ENGINE_METHODS];
    uint32_t provided; /* A bit for each method. */
    long refcon;
    bool disabled;
    const TQAEngine *successor; /* A later revision, which is listed in its place. */
    TQAEngine *next;
};

void rave_make_current(const TQAEngine *engine);

static inline void rave_restore_engine(const TQAEngine *const *outer)
{
    rave_make_current(*outer);
}

/* Begins a function that calls an engine, which may itself have been called by another. */
#define ENGINE_SCOPE()                                                                          \
    CORE_LOCK_SCOPE();                                                                          \
    const TQAEngine *const outer_engine __attribute__((cleanup(rave_restore_engine), unused)) = \
        rave_current_engine()

bool rave_engine_is_registered(const TQAEngine *engine);

static inline bool rave_engine_provides(const TQAEngine *engine, TQAEngineMethodTag tag)
{
    return engine->provided >> tag & 1;
}

/* Makes an engine current. Gives an error, logged, unless it is registered and has the method. */
TQAError rave_engine_enter(const TQAEngine *engine, TQAEngineMethodTag tag, const char *caller);

struct rave_managed_context {
    TQADrawContext methods;
    const TQAEngine *engine;

    /* What was submitted to the fall-backs for meshes. */
    const TQAVGouraud *gouraud;
    const TQAVTexture *textured;
    size_t gouraud_count, textured_count;

    struct rave_managed_context *next_deleted;
};

/* NULL unless the context is live. */
struct rave_managed_context *rave_managed(const TQADrawContext *context);

/* The methods of a context whose engine has installed none, and of a deleted one. */
extern const TQADrawContext rave_fallbacks;
