/* What the two halves of the ATI3DCIF driver share. */
#pragma once

#include <ati3dcif.h>

#include "tools/scene/driver.h"

struct cif_target {
    struct scene_target target;
    bool started;
    C3D_HRC context;
    uint16_t *depth;
    C3D_EPRIM primitive;
};

static inline struct cif_target *cif_of(struct scene_target *target)
{
    return (struct cif_target *)target;
}

static inline void set_value(struct scene_target *target, C3D_ERSID state, void *value)
{
    scene_check(target, "ATI3DCIF_ContextSetState",
                ATI3DCIF_ContextSetState(cif_of(target)->context, state, value));
}

static inline void set(struct scene_target *target, C3D_ERSID state, C3D_UINT32 value)
{
    set_value(target, state, &value);
}

static inline C3D_COLOR color_of(uint32_t argb)
{
    C3D_COLOR color;
    SET_CIF_COLOR(color, scene_byte_of(argb, SCENE_RED), scene_byte_of(argb, SCENE_GREEN),
                  scene_byte_of(argb, SCENE_BLUE), scene_byte_of(argb, SCENE_ALPHA));
    return color;
}

static inline void set_rect(struct scene_target *target, C3D_ERSID state, struct scene_rect rect)
{
    set_value(target, state,
              &(C3D_RECT){rect.y, rect.x, rect.y + rect.height - 1, rect.x + rect.width - 1});
}

/* Only C3D_TLVERTEX has a specular colour and second texture coordinates. */
static inline bool needs_rich_vertices(const struct scene_state *state)
{
    return state->specular || state->layer.texture;
}

const char *scene_cif_lacks_state(const struct scene_state *state);
void scene_cif_apply_state(struct scene_target *target);

/* `previous` is NULL when nothing can be taken as set. */
void scene_cif_apply_texture(struct scene_target *target, const struct scene_texture *previous);
