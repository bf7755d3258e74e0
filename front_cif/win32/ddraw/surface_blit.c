/* Blt and BltFast: their arguments and clipping. */
#include "core/show/present.h"
#include "front_cif/win32/ddraw/clipper.h"
#include "front_cif/win32/ddraw/formats.h"
#include "front_cif/win32/ddraw/screen.h"
#include "front_cif/win32/ddraw/surface.h"
#include "front_cif/win32/ddraw/transfer.h"
#include "front_cif/win32/desktop/children.h"

#define FILL_FLAGS (DDBLT_COLORFILL | DDBLT_DEPTHFILL)
#define EFFECTS_FLAGS \
    (FILL_FLAGS | DDBLT_ROP | DDBLT_DDFX | DDBLT_KEYSRCOVERRIDE | DDBLT_KEYDESTOVERRIDE)

struct request {
    struct dd_surface *target;
    struct dd_surface *source; /* NULL for a fill. */
    uint32_t fill;
    struct blit blit;
    bool is_frame;
};

static struct rect area_or_all(const RECT *area, const struct dd_surface *surface)
{
    const struct dd_layout *layout = &surface->memory->layout;
    return area ? rect_from_windows(area) : (struct rect){0, 0, layout->width, layout->height};
}

static HRESULT refuse_area(const char *which, struct rect area)
{
    return dd_refuse(DDERR_INVALIDRECT,
                     "a blit's %s (%d, %d)-(%d, %d) is empty or leaves its surface", which,
                     area.left, area.top, area.right, area.bottom);
}

static HRESULT check_source(const struct request *request)
{
    const struct dd_memory *source = request->source->memory;
    const struct dd_memory *target = request->target->memory;
    const struct blit *blit = &request->blit;
    if (rect_is_empty(blit->from) || !rect_contains(source->pixels.bounds, blit->from))
        return refuse_area("source", blit->from);
    if (source->locks)
        return dd_refuse(DDERR_SURFACEBUSY, "a blit's source is locked");

    enum format_kind kind = format_info(source->layout.format)->kind;
    bool can_convert = (kind == KIND_DIRECT || kind == KIND_YUV) &&
                       format_info(target->layout.format)->kind == KIND_DIRECT &&
                       !blit->source_key.mask;
    if (transfer_converts(target, source) && !can_convert)
        return dd_lack(DDERR_UNSUPPORTED,
                       "a blit between formats with a key, a palette or a YUV target");
    return DD_OK;
}

static bool run_within(struct request *request, struct rect clip)
{
    struct dd_memory *target = request->target->memory;
    request->blit.clip = clip;
    if (request->source)
        return transfer_copy(target, request->source->memory, request->blit);
    transfer_fill(target, rect_intersect(request->blit.to, clip), request->fill);
    return true;
}

/* Windows clips what is shown, so a window's clipper need only keep the blit within the image. But
 * a child of a full screen is a part of the picture, and the blit must stay within that part. */
static bool run_clipped(struct request *request, const struct dd_clipper *clipper)
{
    const struct dd_memory *target = request->target->memory;
    if (!clipper)
        return run_within(request, target->pixels.bounds);
    if (clipper->window) {
        bool is_part = (request->target->caps & DDSCAPS_PRIMARYSURFACE) &&
                       IsChild(display_window(), clipper->window);
        return run_within(request,
                          is_part ? believed_client_area(clipper->window) : target->imaged);
    }
    bool done = true;
    for (DWORD i = 0; i < clipper->count && done; i++)
        done = run_within(request, rect_from_windows((const RECT *)clipper->list.data + i));
    return done;
}

static HRESULT run(struct request *request, const struct dd_clipper *clipper)
{
    if (request->source)
        screen_prepare(request->source);
    screen_prepare(request->target);
    struct dd_memory *target = request->target->memory;
    struct rect to = request->blit.to;
    if (rect_is_empty(to) || (!clipper && !rect_contains(target->pixels.bounds, to)))
        return refuse_area("target", to);
    if (clipper && !clipper->window && !clipper->has_list)
        return dd_refuse(DDERR_NOCLIPLIST, "a blit's clipper has no window and no list");
    if (target->locks)
        return dd_refuse(DDERR_SURFACEBUSY, "a blit's target is locked");
    HRESULT result = request->source ? check_source(request) : DD_OK;
    if (result != DD_OK)
        return result;

    bool done = run_clipped(request, clipper);
    dd_pixels_written(target);

    /* A copy onto most of the screen is how a program without a flipping chain ends its frame. */
    request->is_frame =
        request->source && (request->target->caps & DDSCAPS_PRIMARYSURFACE) &&
        2 * rect_area(rect_intersect(to, target->imaged)) > rect_area(target->imaged);
    if (request->is_frame)
        screen_show_frame(request->target);
    return done ? DD_OK : DDERR_OUTOFMEMORY;
}

static struct blit_key key_of(const struct dd_surface *surface, DWORD value)
{
    return (struct blit_key){value, dd_format_key_mask(surface->memory->layout.format)};
}

static HRESULT take_keys(struct request *request, DWORD flags, const DDBLTFX *effects)
{
    const struct dd_surface *source = request->source;
    const struct dd_surface *target = request->target;
    if (((flags & DDBLT_KEYSRC) && !source->has_key[KEY_SOURCE]) ||
        ((flags & DDBLT_KEYDEST) && !target->has_key[KEY_TARGET]))
        return dd_refuse(DDERR_INVALIDPARAMS, "Blt asks for a colour key that is not set");

    if (flags & DDBLT_KEYSRCOVERRIDE)
        request->blit.source_key = key_of(source, effects->ddckSrcColorkey.dwColorSpaceLowValue);
    else if (flags & DDBLT_KEYSRC)
        request->blit.source_key = key_of(source, source->keys[KEY_SOURCE]);
    if (flags & DDBLT_KEYDESTOVERRIDE)
        request->blit.target_key = key_of(target, effects->ddckDestColorkey.dwColorSpaceLowValue);
    else if (flags & DDBLT_KEYDEST)
        request->blit.target_key = key_of(target, target->keys[KEY_TARGET]);
    return DD_OK;
}

static HRESULT take_copy(struct request *request, surface_pointer *source, const RECT *from,
                         DWORD flags, const DDBLTFX *effects)
{
    DD_REQUIRE(source, "a blit that is no fill");
    request->source = dd_find(source, &dd_surface_class);
    if (!request->source)
        return DDERR_INVALIDOBJECT;
    request->blit.from = area_or_all(from, request->source);

    DWORD turns = flags & DDBLT_DDFX ? effects->dwDDFX : 0;
    if (turns & (DDBLTFX_ROTATE90 | DDBLTFX_ROTATE270))
        return dd_lack(DDERR_NOROTATIONHW, "a blit that turns by a quarter");
    bool half_turn = turns & DDBLTFX_ROTATE180;
    request->blit.mirror_x = half_turn != (bool)(turns & DDBLTFX_MIRRORLEFTRIGHT);
    request->blit.mirror_y = half_turn != (bool)(turns & DDBLTFX_MIRRORUPDOWN);
    return take_keys(request, flags, effects);
}

/* The flags for alpha and Z are ignored, as Windows has always done. The effects' dwSize goes
 * unchecked: games leave it unset, and it has only ever had one. */
static HRESULT blt(struct request *request, surface_pointer *self, const RECT *to,
                   surface_pointer *source, const RECT *from, DWORD flags, const DDBLTFX *effects)
{
    static const DDBLTFX no_effects;
    DD_ENTER(dd_surface, target, self);
    if (flags & DDBLT_ROTATIONANGLE)
        return dd_lack(DDERR_NOROTATIONHW, "a blit at an angle");
    if (!effects && (flags & EFFECTS_FLAGS))
        return dd_refuse(DDERR_INVALIDPARAMS, "Blt's flags 0x%lx need a DDBLTFX", flags);
    effects = effects ? effects : &no_effects;
    request->target = target;
    request->blit.to = area_or_all(to, target);

    DWORD operation = flags & DDBLT_ROP ? effects->dwROP : SRCCOPY;
    HRESULT result = DD_OK;
    if (flags & FILL_FLAGS) {
        request->fill = effects->dwFillColor;
    } else if (operation == BLACKNESS || operation == WHITENESS) {
        request->fill = operation == WHITENESS ? UINT32_MAX : 0;
    } else if (operation == SRCCOPY) {
        result = take_copy(request, source, from, flags, effects);
    } else {
        result = dd_lack(DDERR_NORASTEROPHW,
                         "a raster operation other than SRCCOPY, BLACKNESS and WHITENESS");
    }
    return result == DD_OK ? run(request, dd_get(target->clipper)) : result;
}

HRESULT WINAPI dd_surface_blt(surface_pointer *self, RECT *to, surface_pointer *source, RECT *from,
                              DWORD flags, DDBLTFX *effects)
{
    struct request request = {0};
    HRESULT result = blt(&request, self, to, source, from, flags, effects);
    if (request.is_frame)
        present_pace();
    return result;
}

static HRESULT blt_fast(struct request *request, surface_pointer *self, POINT at,
                        surface_pointer *source, const RECT *from, DWORD flags)
{
    DD_ENTER(dd_surface, target, self);
    if (dd_get(target->clipper))
        return dd_refuse(DDERR_BLTFASTCANTCLIP, "BltFast onto a surface that has a clipper");
    request->target = target;
    HRESULT result = take_copy(request, source, from, 0, NULL);
    if (result != DD_OK)
        return result;

    /* Unlike Blt, it does without a key that is not set. */
    struct blit *blit = &request->blit;
    if ((flags & DDBLTFAST_SRCCOLORKEY) && request->source->has_key[KEY_SOURCE])
        blit->source_key = key_of(request->source, request->source->keys[KEY_SOURCE]);
    if ((flags & DDBLTFAST_DESTCOLORKEY) && target->has_key[KEY_TARGET])
        blit->target_key = key_of(target, target->keys[KEY_TARGET]);
    blit->to = rect_from_size(at.x, at.y, rect_width(blit->from), rect_height(blit->from));
    return run(request, NULL);
}

HRESULT WINAPI dd_surface_blt_fast(surface_pointer *self, DWORD x, DWORD y, surface_pointer *source,
                                   RECT *from, DWORD flags)
{
    struct request request = {0};
    HRESULT result = blt_fast(&request, self, (POINT){(LONG)x, (LONG)y}, source, from, flags);
    if (request.is_frame)
        present_pace();
    return result;
}
