/* Makes a painter's state the open batch's. */
#pragma once

#include "core/draw/paint.h"
#include "core/stream/batch.h"

struct bound_textures {
    texture_id ids[IR_UNITS];
    unsigned units;      /* A bit for each that the state samples. */
    bool shape_samplers; /* Another texture of the same arrays may need another state. */
};

extern struct bound_textures bound_textures;

bool bind_state(struct painter *painter);
bool bind_textures(struct painter *painter);

static inline bool painter_is_bound(const struct painter *painter)
{
    return painter->binding == batch.binding &&
           memcmp(painter->textures, bound_textures.ids, sizeof bound_textures.ids) == 0;
}

/* False when the painter has nowhere to draw. */
static inline bool bind_painter(struct painter *painter)
{
    if (painter->binding != batch.binding)
        return bind_state(painter);
    return painter_is_bound(painter) || bind_textures(painter);
}
