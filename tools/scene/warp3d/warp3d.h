/* What the two halves of the Warp3D driver share. */
#pragma once

#include <Warp3D/Warp3D.h>

#include "tools/scene/driver.h"

struct warp3d_target {
    struct scene_target target;
    W3D_Bitmap bitmap;
    W3D_Context *context;
    UBYTE area_pattern[128];
};

static inline struct warp3d_target *warp3d_of(struct scene_target *target)
{
    return (struct warp3d_target *)target;
}

static inline W3D_Color color_of(uint32_t argb)
{
    return (W3D_Color){scene_fraction_of(argb, SCENE_RED), scene_fraction_of(argb, SCENE_GREEN),
                       scene_fraction_of(argb, SCENE_BLUE), scene_fraction_of(argb, SCENE_ALPHA)};
}

/* Calls a function that takes the context and gives a result code. */
#define CALL(target, function, ...) \
    scene_check(target, #function, (LONG)function(warp3d_of(target)->context, __VA_ARGS__))

const char *scene_warp3d_lacks_state(const struct scene_state *state);
void scene_warp3d_apply_state(struct scene_target *target);

/* `previous` is NULL when nothing can be taken as set. */
void scene_warp3d_apply_texture(struct scene_target *target, const struct scene_texture *previous);
