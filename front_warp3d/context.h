/* The context, and what every entry point shares.
 *
 * One thread at a time uses a context, so a call that only stores state takes no lock. It marks the
 * context stale, and the next draw turns the state into the painter's. */
#pragma once

#include <stdatomic.h>

#include "core/base/log.h"
#include "core/base/pointer_set.h"
#include "core/draw/painter.h"
#include "core/surface/surface_cache.h"
#include "front_warp3d/combiners.h"
#include "front_warp3d/fog.h"
#include "front_warp3d/guest.h"
#include "front_warp3d/states.h"
#include "front_warp3d/stipple.h"
#include "front_warp3d/texture.h"
#include "front_warp3d/vertices.h"

struct w3d_context {
    W3D_Context api;
    W3D_Queue empty_queue;
    const struct guest_memory *guest; /* NULL for a program of the host's. */
    struct pointer_set textures;
    const void *recent_texture; /* The last that was looked up, or else its own address. */

    W3D_Bitmap bitmap;
    int bitmap_yoffset;
    struct w3d_texture *texture_target; /* NULL while the bitmap is the target. */
    struct surface_cache pages;
    surface_id bitmap_depth, texture_depth;
    struct w3d_readback readback;
    bool frame_has_drawing;
    int smooth_frames; /* Still to be multisampled after W3D_SMOOTHED_SHAPES were disabled. */

    /* The program's choices that W3D_Context has no field for. */
    ULONG disabled_states; /* A state that is neither here nor enabled was never mentioned. */
    struct color color;
    uint8_t pen, pen_mask, color_mask, logic, alpha_test;
    float alpha_reference;
    struct ir_blend blend;
    struct ir_depth_stencil tests;
    struct w3d_fog fog;
    struct w3d_stage stages[W3D_MAX_TMU];
    float point_size, line_width;
    struct w3d_stipples stipples;

    /* What the last draw made of them. */
    bool stale;
    struct w3d_texture_state units[IR_UNITS];
    struct w3d_vertex_rules rules;
    struct painter painter;

    /* A primitive with this texture and this st_pattern needs no preparing. */
    const void *ready_texture, *ready_pattern;
};

/* The context that was last looked up, or else a dummy that no program knows. Never NULL. */
extern struct w3d_context *_Atomic w3d_recent_context;

/* Only a listed context is live. False when memory runs out. */
bool w3d_list_context(struct w3d_context *self);
void w3d_unlist_context(struct w3d_context *self);

/* NULL unless it is live, which is logged unless `caller` is NULL. */
__attribute__((cold)) struct w3d_context *w3d_find_context(const W3D_Context *context,
                                                           const char *caller);

static inline struct w3d_context *w3d_enter(W3D_Context *context, const char *caller)
{
    struct w3d_context *recent = atomic_load_explicit(&w3d_recent_context, memory_order_relaxed);
    if (UNLIKELY((void *)context != recent))
        return w3d_find_context(context, caller);
    if (!recent)
        __builtin_unreachable();
    return recent;
}

/* Warp3D's error codes are negative, and its results unsigned. */
#define w3d_refuse(result, ...) REFUSE((ULONG)(result), __VA_ARGS__)

/* w3d_enter() for a call whose data pointer must not be NULL. */
static inline struct w3d_context *w3d_enter_with(W3D_Context *context, const void *data,
                                                 const char *caller)
{
    if (UNLIKELY(!data)) {
        log_refusal(caller, "a pointer is NULL");
        return NULL;
    }
    return w3d_enter(context, caller);
}

static inline bool w3d_is_on(const struct w3d_context *self, ULONG state)
{
    return self->api.state & state;
}

/* The next draw looks at its texture again. No program can pass this value for one. */
static inline void w3d_needs_preparing(struct w3d_context *self)
{
    self->ready_texture = &w3d_recent_context;
}

/* The memory behind an st_pattern may have changed, or changed hands. */
static inline void w3d_forget_patterns(struct w3d_context *self)
{
    self->stipples.probed = NULL;
    w3d_needs_preparing(self);
}

/* The next draw rebuilds the painter's state too. */
static inline void w3d_changed(struct w3d_context *self)
{
    self->stale = true;
    w3d_needs_preparing(self);
}

/* As bytes, so that a NaN equals itself. */
static inline bool w3d_differ(const void *a, const void *b, size_t size)
{
    return memcmp(a, b, size) != 0;
}

static inline ULONG w3d_store_bytes(struct w3d_context *self, void *field, const void *value,
                                    size_t size)
{
    if (UNLIKELY(w3d_differ(field, value, size))) {
        memcpy(field, value, size);
        w3d_changed(self);
    }
    return W3D_SUCCESS;
}

/* Sets a part of the state, which has no padding, and gives W3D_SUCCESS. */
#define w3d_store(self, field, ...) \
    w3d_store_bytes(self, &(field), (__typeof__(field)[]){__VA_ARGS__}, sizeof(field))

static inline struct color w3d_color(const W3D_Color *color)
{
    return (struct color){color->r, color->g, color->b, color->a};
}

static inline bool w3d_is_between(ULONG value, ULONG first, ULONG last)
{
    return value >= first && value <= last;
}

/* The host's address of a program's bulk data. NULL if a guest has no such memory. */
static inline void *w3d_map(const struct w3d_context *self, void *pointer, uint64_t size)
{
    return self->guest ? guest_map(self->guest, as_address(pointer), size) : pointer;
}

/* NULL, logged, unless it is a live texture of this context. */
static inline struct w3d_texture *w3d_find_texture(struct w3d_context *self, W3D_Texture *texture,
                                                   const char *caller)
{
    if (!self)
        return NULL;
    if (texture != self->recent_texture) {
        if (UNLIKELY(!pointer_set_has(&self->textures, texture))) {
            log_refusal(caller, "%p is not a live texture of this context", (void *)texture);
            return NULL;
        }
        self->recent_texture = texture;
    }
    if (!texture)
        __builtin_unreachable();
    return (struct w3d_texture *)texture;
}
