/* What the two halves of the RAVE driver share. */
#pragma once

#include <RAVE.h>

#include "tools/scene/driver.h"

struct rave_target {
    struct scene_target target;
    TQAEngine *engine;
    TQADrawContext *context;
    bool patterned; /* The area pattern's tags are not all ones. */
};

static inline struct rave_target *rave_of(struct scene_target *target)
{
    return (struct rave_target *)target;
}

/* Each colour's tags run a, r, g, b. */
static inline void set_color(TQADrawContext *context, TQATagFloat alpha_tag, uint32_t argb)
{
    for (int c = 0; c < SCENE_CHANNELS; c++)
        QASetFloat(context, alpha_tag + (c + 1) % SCENE_CHANNELS, scene_fraction_of(argb, c));
}

const char *scene_rave_lacks_state(const struct scene_state *state);
void scene_rave_apply_state(struct scene_target *target);

/* `previous` is NULL when nothing can be taken as set. */
void scene_rave_apply_texture(struct scene_target *target, const struct scene_texture *previous);
