/* The list of live contexts. */
#include "front_warp3d/context.h"

#include "core/base/os/lock.h"

static struct pointer_set contexts;
static struct w3d_context no_context;
struct w3d_context *_Atomic w3d_recent_context = &no_context;

struct w3d_context *w3d_find_context(const W3D_Context *context, const char *caller)
{
    CORE_LOCK_SCOPE();
    if (!context || !pointer_set_has(&contexts, context)) {
        if (caller)
            log_refusal(caller, "%p is not a live context", (const void *)context);
        return NULL;
    }
    w3d_recent_context = (struct w3d_context *)context;
    return (struct w3d_context *)context;
}

bool w3d_list_context(struct w3d_context *self)
{
    return pointer_set_add(&contexts, self);
}

void w3d_unlist_context(struct w3d_context *self)
{
    w3d_recent_context = &no_context;
    pointer_set_remove(&contexts, self);
}
