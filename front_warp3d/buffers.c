/* The depth and stencil buffers, which share a surface, and the clears. */
#include "core/base/os/lock.h"
#include "front_warp3d/target.h"

/* A pixel of the shared surface is a word: depth above, stencil in the low byte. */
enum { DEPTH_SHIFT = 8, FARTHEST = 0xFFFFFF, STENCIL_BITS = 0xFF };

enum buffer_kind { DEPTH, STENCIL };

/* --- Allocation --- */

/* StormMesa moves to a larger bitmap and keeps its buffers, so they grow with their contents. */
static surface_id grown(surface_id old, const struct surface_desc *target)
{
    const struct surface_desc *had = surface_describe(old);
    struct rect kept = had ? (struct rect){0, 0, had->width, had->height} : (struct rect){0};
    struct rect wanted = rect_union(kept, (struct rect){0, 0, target->width, target->height});
    if (had && rect_contains(kept, wanted) && surface_set_antialiased(old, target->antialiased))
        return old;

    surface_id made = surface_create(&(struct surface_desc){
        wanted.right, wanted.bottom, FORMAT_DEPTH24_STENCIL8, .antialiased = target->antialiased});
    surface_clear_depth(made, wanted, 1);
    surface_copy(made, kept, old, kept, IR_NEAREST);
    surface_destroy(old);
    return made;
}

bool w3d_fit_depth(struct w3d_context *self)
{
    W3D_Context *api = &self->api;
    surface_id *depth = self->texture_target ? &self->texture_depth : &self->bitmap_depth;
    const struct surface_desc *target = surface_describe(self->painter.color);
    bool wanted = api->zbufferalloc || api->stbufferalloc;
    if (wanted && target) {
        *depth = grown(*depth, target);
    } else {
        surface_destroy(self->bitmap_depth);
        surface_destroy(self->texture_depth);
    }

    const struct surface_desc *buffer = surface_describe(*depth);
    if (!buffer)
        api->zbufferalloc = api->stbufferalloc = W3D_FALSE;
    api->zbuffer = buffer && api->zbufferalloc ? buffer->memory : NULL;
    api->stencilbuffer = buffer && api->stbufferalloc ? buffer->memory : NULL;
    self->painter.depth = buffer ? *depth : 0;
    w3d_changed(self);
    return buffer || !wanted;
}

static W3D_Bool *allocation_flag(struct w3d_context *self, enum buffer_kind kind)
{
    return kind == DEPTH ? &self->api.zbufferalloc : &self->api.stbufferalloc;
}

static ULONG check_allocated(struct w3d_context *self, enum buffer_kind kind, const char *caller)
{
    if (!self)
        return W3D_ILLEGALINPUT;
    if (*allocation_flag(self, kind))
        return W3D_SUCCESS;
    return kind == DEPTH ? w3d_refuse(W3D_NOZBUFFER, caller, "there is no Z buffer")
                         : w3d_refuse(W3D_NOSTENCILBUFFER, caller, "there is no stencil buffer");
}

static ULONG allocate(W3D_Context *context, enum buffer_kind kind, const char *caller)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter(context, caller);
    if (!self)
        return W3D_ILLEGALINPUT;
    *allocation_flag(self, kind) = W3D_TRUE;
    return w3d_fit_depth(self) ? W3D_SUCCESS : W3D_NOGFXMEM;
}

/* The surface outlives one buffer while the other exists, and the next must start as new. */
static void reset(surface_id shared, enum buffer_kind kind)
{
    if (kind == DEPTH)
        surface_clear_depth(shared, RECT_EVERYTHING, 1);
    else
        surface_clear_stencil(shared, RECT_EVERYTHING, 0, STENCIL_BITS);
}

static ULONG release(W3D_Context *context, enum buffer_kind kind, const char *caller)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter(context, caller);
    ULONG result = check_allocated(self, kind, caller);
    if (result == W3D_SUCCESS) {
        *allocation_flag(self, kind) = W3D_FALSE;
        w3d_fit_depth(self);
        reset(self->bitmap_depth, kind);
        reset(self->texture_depth, kind);
    }
    return result;
}

ULONG W3D_AllocZBuffer(W3D_Context *context)
{
    return allocate(context, DEPTH, __func__);
}

ULONG W3D_FreeZBuffer(W3D_Context *context)
{
    return release(context, DEPTH, __func__);
}

ULONG W3D_AllocStencilBuffer(W3D_Context *context)
{
    return allocate(context, STENCIL, __func__);
}

ULONG W3D_FreeStencilBuffer(W3D_Context *context)
{
    return release(context, STENCIL, __func__);
}

/* --- Clears --- */

/* Passes over a buffer that is not allocated. */
static ULONG clear(struct w3d_context *self, const rgba8 *color, const W3D_Double *depth,
                   const ULONG *stencil)
{
    CORE_LOCK_SCOPE();
    if (!self)
        return W3D_ILLEGALINPUT;
    /* Some programs mark a new frame in no other way. */
    self->readback.count = 0;
    struct rect area = w3d_clip(self);
    if (color)
        surface_clear_color(self->painter.color, area, *color, IR_ALL_CHANNELS);
    if (depth && self->api.zbufferalloc)
        surface_clear_depth(self->painter.depth, area, *depth);
    if (stencil && self->api.stbufferalloc)
        surface_clear_stencil(self->painter.depth, area, (uint8_t)*stencil, STENCIL_BITS);
    return W3D_SUCCESS;
}

ULONG W3D_ClearDrawRegion(W3D_Context *context, ULONG color)
{
    struct w3d_context *self = w3d_enter(context, __func__);
    uint8_t pen = (uint8_t)color;
    rgba8 pixel =
        self && self->api.chunky ? rgba8_make(pen, pen, pen, 255) : rgba8_from_argb(color);
    return clear(self, &pixel, NULL, NULL);
}

ULONG W3D_ClearZBuffer(W3D_Context *context, W3D_Double *clearvalue)
{
    const W3D_Double nearest = 0;
    struct w3d_context *self = w3d_enter(context, __func__);
    ULONG result = check_allocated(self, DEPTH, __func__);
    return result == W3D_SUCCESS ? clear(self, NULL, clearvalue ? clearvalue : &nearest, NULL)
                                 : result;
}

ULONG W3D_ClearStencilBuffer(W3D_Context *context, ULONG *clearval)
{
    struct w3d_context *self = w3d_enter_with(context, clearval, __func__);
    ULONG result = check_allocated(self, STENCIL, __func__);
    return result == W3D_SUCCESS ? clear(self, NULL, NULL, clearval) : result;
}

ULONG W3D_ClearBuffers(W3D_Context *context, W3D_Color *color, W3D_Double *depth, ULONG *stencil)
{
    rgba8 pixel = color ? rgba8_from_color(w3d_color(color)) : 0;
    return clear(w3d_enter(context, __func__), color ? &pixel : NULL, depth, stencil);
}

/* --- Pixels, spans and rectangles --- */

/* An area of a buffer, and the program's values for it in packed rows. */
struct transfer {
    enum buffer_kind kind;
    ULONG x, y, width, height;
    void *values;
    size_t value_size;
    const UBYTE *mask;
    bool writes;
};

static uint32_t with_value(uint32_t pixel, const struct transfer *transfer, const uint8_t *value)
{
    /* A stencil value's low byte comes first, whatever its size. */
    if (transfer->kind == STENCIL)
        return (pixel & ~(uint32_t)STENCIL_BITS) | *value;
    W3D_Double depth;
    memcpy(&depth, value, sizeof depth);
    depth = depth > 0 ? (depth < 1 ? depth : 1) : 0;
    return (uint32_t)(depth * 2 * FARTHEST + 1) / 2 << DEPTH_SHIFT | (pixel & STENCIL_BITS);
}

static void take_value(uint32_t pixel, const struct transfer *transfer, uint8_t *value)
{
    W3D_Double depth = (W3D_Double)(pixel >> DEPTH_SHIFT) / FARTHEST;
    ULONG stencil = pixel & STENCIL_BITS;
    if (transfer->kind == DEPTH)
        memcpy(value, &depth, sizeof depth);
    else
        memcpy(value, &stencil, sizeof stencil);
}

static ULONG run(W3D_Context *context, struct transfer transfer, const char *caller)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = w3d_enter_with(context, transfer.values, caller);
    ULONG result = check_allocated(self, transfer.kind, caller);
    if (result != W3D_SUCCESS)
        return result;
    struct rect area = rect_from_edges(transfer.x, transfer.y, (int64_t)transfer.x + transfer.width,
                                       (int64_t)transfer.y + transfer.height);
    if (!rect_contains(w3d_target_bounds(self), area)) {
        return w3d_refuse(W3D_ILLEGALINPUT, caller, "%ux%u pixels at %u, %u leave the target",
                          transfer.width, transfer.height, transfer.x, transfer.y);
    }

    if (!surface_publish_area(self->painter.depth, area))
        return W3D_NOGFXMEM;
    const struct surface_desc *buffer = surface_describe(self->painter.depth);
    uint8_t *value = transfer.values;
    for (int y = area.top; y < area.bottom; y++) {
        uint32_t *row = (uint32_t *)((uint8_t *)buffer->memory + y * buffer->pitch);
        for (int x = area.left; x < area.right; x++, value += transfer.value_size) {
            if (!transfer.writes)
                take_value(row[x], &transfer, value);
            else if (!transfer.mask || transfer.mask[x - area.left])
                row[x] = with_value(row[x], &transfer, value);
        }
    }
    if (transfer.writes)
        surface_touch(self->painter.depth);
    return W3D_SUCCESS;
}

static struct transfer reading(enum buffer_kind kind, ULONG x, ULONG y, ULONG count, void *values)
{
    size_t size = kind == DEPTH ? sizeof(W3D_Double) : sizeof(ULONG);
    return (struct transfer){kind, x, y, count, 1, values, size, NULL, false};
}

static struct transfer writing(enum buffer_kind kind, ULONG x, ULONG y, ULONG count, void *values,
                               const UBYTE *mask)
{
    struct transfer span = reading(kind, x, y, count, values);
    span.mask = mask;
    span.writes = true;
    return span;
}

ULONG W3D_ReadZPixel(W3D_Context *context, ULONG x, ULONG y, W3D_Double *z)
{
    return run(context, reading(DEPTH, x, y, 1, z), __func__);
}

ULONG W3D_ReadZSpan(W3D_Context *context, ULONG x, ULONG y, ULONG n, W3D_Double *z)
{
    return run(context, reading(DEPTH, x, y, n, z), __func__);
}

void W3D_WriteZPixel(W3D_Context *context, ULONG x, ULONG y, W3D_Double *z)
{
    run(context, writing(DEPTH, x, y, 1, z, NULL), __func__);
}

void W3D_WriteZSpan(W3D_Context *context, ULONG x, ULONG y, ULONG n, W3D_Double *z, UBYTE *mask)
{
    run(context, writing(DEPTH, x, y, n, z, mask), __func__);
}

ULONG W3D_ReadStencilPixel(W3D_Context *context, ULONG x, ULONG y, ULONG *st)
{
    return run(context, reading(STENCIL, x, y, 1, st), __func__);
}

ULONG W3D_ReadStencilSpan(W3D_Context *context, ULONG x, ULONG y, ULONG n, ULONG *st)
{
    return run(context, reading(STENCIL, x, y, n, st), __func__);
}

ULONG W3D_WriteStencilPixel(W3D_Context *context, ULONG x, ULONG y, ULONG st)
{
    return run(context, writing(STENCIL, x, y, 1, &st, NULL), __func__);
}

ULONG W3D_WriteStencilSpan(W3D_Context *context, ULONG x, ULONG y, ULONG n, ULONG *st, UBYTE *mask)
{
    return run(context, writing(STENCIL, x, y, n, st, mask), __func__);
}

ULONG W3D_FillStencilBuffer(W3D_Context *context, ULONG x, ULONG y, ULONG width, ULONG height,
                            ULONG depth, void *data)
{
    if (depth != 8 && depth != 16 && depth != 32)
        return w3d_refuse(W3D_ILLEGALINPUT, __func__, "a depth of %u is not 8, 16 or 32", depth);
    return run(context,
               (struct transfer){STENCIL, x, y, width, height, data, depth / 8, NULL, true},
               __func__);
}
