/* Contexts: the values of the 37 states. */
#pragma once

#include <ati3dcif.h>
#include <stdatomic.h>

#include "core/base/handle.h"
#include "core/base/rect.h"

enum { CIF_MAX_CONTEXTS = 256 };

/* What the block must work out again before it next draws. */
enum cif_change {
    CIF_CHANGED_TARGET = 1,
    CIF_CHANGED_TEXTURES = 2,
    CIF_CHANGED_PIPELINE = 4,
    CIF_CHANGED_VERTICES = 8,
    CIF_CHANGED_ALL = 15,
};

/* A state's value as the program last gave it. The same bytes again can change nothing. */
struct cif_argument {
    atomic_size_t size; /* It is read without the lock. */
    uint8_t bytes[sizeof(C3D_RECT)];
};

struct cif_context {
    handle id;
    unsigned changes; /* enum cif_change */

    /* A target's address, pitch or format of 0 is the screen's. */
    uintptr_t states[C3D_ERS_NUM];
    bool has_clip; /* Otherwise it is the screen. */
    struct rect clip;
    int origin_x, origin_y;
    bool factor_from_alpha; /* The state, or the composite texture's own default. */

    struct cif_argument arguments[C3D_ERS_NUM];
};

/* They never move, so that setting a state to its own value needs no lock. */
extern struct cif_context cif_contexts[CIF_MAX_CONTEXTS];
extern int cif_context_count;

static inline struct cif_context *cif_context_slot(uintptr_t id)
{
    return &cif_contexts[handle_index((handle)id) % CIF_MAX_CONTEXTS];
}

/* The next call that sets this state must be looked at, whatever its value. */
static inline void cif_forget_argument(struct cif_context *context, C3D_ERSID state)
{
    atomic_store_explicit(&context->arguments[state].size, 0, memory_order_relaxed);
}

/* NULL, logged in the name of `caller`, unless the handle is live. */
struct cif_context *cif_context_find(C3D_HRC context, const char *caller);

/* A texture, a palette or texels have changed under whichever contexts have selected them. */
void cif_contexts_review_textures(void);

/* A zeroed context, while there are fewer than CIF_MAX_CONTEXTS. NULL when memory runs out. */
struct cif_context *cif_context_add(void);
void cif_context_remove(struct cif_context *context);
