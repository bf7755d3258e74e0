/* A surface's properties, and its table of methods. */
#include "front_cif/win32/ddraw/surface.h"

#include "front_cif/win32/ddraw/clipper.h"
#include "front_cif/win32/ddraw/formats.h"
#include "front_cif/win32/ddraw/gamma.h"
#include "front_cif/win32/ddraw/palette.h"
#include "front_cif/win32/ddraw/screen.h"

bool dd_description_is_sized(const DDSURFACEDESC2 *description, const char *method)
{
    if (!description)
        return dd_refuse(false, "%s needs a surface description", method);
    if (description->dwSize == sizeof(DDSURFACEDESC) || description->dwSize == sizeof *description)
        return true;
    return dd_refuse(false, "%s: a surface description's dwSize is %lu, not %zu or %zu", method,
                     description->dwSize, sizeof(DDSURFACEDESC), sizeof *description);
}

bool dd_description_matches(const DDSURFACEDESC2 *description, const DDSURFACEDESC2 *filter)
{
    return (!(filter->dwFlags & DDSD_WIDTH) || filter->dwWidth == description->dwWidth) &&
           (!(filter->dwFlags & DDSD_HEIGHT) || filter->dwHeight == description->dwHeight) &&
           (!(filter->dwFlags & DDSD_PIXELFORMAT) ||
            filter->ddpfPixelFormat.dwRGBBitCount == description->ddpfPixelFormat.dwRGBBitCount);
}

void dd_describe_layout(struct dd_layout layout, DDSURFACEDESC2 *out)
{
    DDSURFACEDESC2 full = {
        .dwSize = out->dwSize,
        .dwFlags = DDSD_WIDTH | DDSD_HEIGHT | DDSD_PITCH | DDSD_PIXELFORMAT,
        .dwWidth = (DWORD)layout.width,
        .dwHeight = (DWORD)layout.height,
        .lPitch = layout.pitch,
        .ddpfPixelFormat = dd_format_describe(layout.format),
    };
    memcpy(out, &full, full.dwSize);
}

void dd_surface_describe(const struct dd_surface *surface, DDSURFACEDESC2 *out)
{
    dd_describe_layout(surface->memory->layout, out);
    out->dwFlags |= DDSD_CAPS;
    out->ddsCaps.dwCaps = surface->caps;
    if (surface->caps & DDSCAPS_MIPMAP) {
        out->dwFlags |= DDSD_MIPMAPCOUNT;
        out->dwMipMapCount = 1 + dd_surface_count_following(surface);
    } else if (surface->next && !surface->previous) {
        out->dwFlags |= DDSD_BACKBUFFERCOUNT;
        out->dwBackBufferCount = dd_surface_count_following(surface);
    } else if ((surface->caps & DDSCAPS_ZBUFFER) && out->dwSize == sizeof(DDSURFACEDESC)) {
        out->dwFlags |= DDSD_ZBUFFERBITDEPTH;
        ((DDSURFACEDESC *)out)->dwZBufferBitDepth = out->ddpfPixelFormat.dwZBufferBitDepth;
    }
    if (surface->has_key[KEY_SOURCE]) {
        out->dwFlags |= DDSD_CKSRCBLT;
        out->ddckCKSrcBlt = (DDCOLORKEY){surface->keys[KEY_SOURCE], surface->keys[KEY_SOURCE]};
    }
    if (surface->has_key[KEY_TARGET]) {
        out->dwFlags |= DDSD_CKDESTBLT;
        out->ddckCKDestBlt = (DDCOLORKEY){surface->keys[KEY_TARGET], surface->keys[KEY_TARGET]};
    }
}

bool dd_surface_enumerate(struct dd_surface *surface, int version, void *context,
                          LPDDENUMSURFACESCALLBACK2 callback)
{
    DDSURFACEDESC2 description = {0};
    description.dwSize = version == 4 ? sizeof description : sizeof(DDSURFACEDESC);
    dd_surface_describe(surface, &description);
    return callback(dd_share(surface, version), &description, context) != DDENUMRET_CANCEL;
}

static HRESULT WINAPI get_description(surface_pointer *self, DDSURFACEDESC2 *out)
{
    DD_ENTER(dd_surface, surface, self);
    if (!dd_description_is_sized(out, "GetSurfaceDesc"))
        return DDERR_INVALIDPARAMS;
    dd_surface_describe(surface, out);
    return DD_OK;
}

static HRESULT WINAPI get_caps(surface_pointer *self, DDSCAPS2 *caps)
{
    DD_ENTER(dd_surface, surface, self);
    DD_REQUIRE(caps, "GetCaps");
    memset(caps, 0, dd_version(self) == 4 ? sizeof *caps : sizeof(DDSCAPS));
    caps->dwCaps = surface->caps;
    return DD_OK;
}

/* Games leave its dwSize unset, and it has only ever had one. */
static HRESULT WINAPI get_pixel_format(surface_pointer *self, DDPIXELFORMAT *format)
{
    DD_ENTER(dd_surface, surface, self);
    DD_REQUIRE(format, "GetPixelFormat");
    *format = dd_format_describe(surface->memory->layout.format);
    return DD_OK;
}

static HRESULT WINAPI set_color_key(surface_pointer *self, DWORD flags, DDCOLORKEY *key)
{
    DD_ENTER(dd_surface, surface, self);
    if (!(flags & (DDCKEY_SRCBLT | DDCKEY_DESTBLT)))
        return dd_refuse(DDERR_NOCOLORKEYHW, "SetColorKey: there are keys only for blits");
    if (key && (flags & DDCKEY_COLORSPACE) &&
        key->dwColorSpaceLowValue != key->dwColorSpaceHighValue)
        return dd_refuse(DDERR_NOCOLORKEYHW, "SetColorKey: a key is one colour, not a range");
    enum dd_key which = flags & DDCKEY_SRCBLT ? KEY_SOURCE : KEY_TARGET;
    surface->has_key[which] = key != NULL;
    surface->keys[which] = key ? key->dwColorSpaceLowValue : 0;
    return DD_OK;
}

static HRESULT WINAPI get_color_key(surface_pointer *self, DWORD flags, DDCOLORKEY *key)
{
    DD_ENTER(dd_surface, surface, self);
    DD_REQUIRE(key, "GetColorKey");
    enum dd_key which = flags & DDCKEY_SRCBLT ? KEY_SOURCE : KEY_TARGET;
    if (!(flags & (DDCKEY_SRCBLT | DDCKEY_DESTBLT)) || !surface->has_key[which])
        return DDERR_NOCOLORKEY;
    *key = (DDCOLORKEY){surface->keys[which], surface->keys[which]};
    return DD_OK;
}

/* `pointer` may be NULL. */
static HRESULT link_to(handle *link, const void *pointer, const struct dd_class *class)
{
    void *object = pointer ? dd_find(pointer, class) : NULL;
    if (pointer && !object)
        return DDERR_INVALIDOBJECT;
    dd_link(link, object);
    return DD_OK;
}

static void *share_linked(handle link, int version)
{
    return dd_get(link) ? dd_share(dd_get(link), version) : NULL;
}

static HRESULT WINAPI set_palette(surface_pointer *self, IDirectDrawPalette *palette)
{
    DD_ENTER(dd_surface, surface, self);
    if (palette && surface->memory->pixels.pixel_bytes != 1)
        return dd_refuse(DDERR_INVALIDPIXELFORMAT, "SetPalette on a surface that has not 8 bits");
    return link_to(&surface->palette, palette, &dd_palette_class);
}

static HRESULT WINAPI get_palette(surface_pointer *self, IDirectDrawPalette **palette)
{
    DD_ENTER(dd_surface, surface, self);
    DD_REQUIRE(palette, "GetPalette");
    *palette = share_linked(surface->palette, 1);
    return *palette ? DD_OK : DDERR_NOPALETTEATTACHED;
}

static HRESULT WINAPI set_clipper(surface_pointer *self, IDirectDrawClipper *clipper)
{
    DD_ENTER(dd_surface, surface, self);
    HRESULT result = link_to(&surface->clipper, clipper, &dd_clipper_class);
    if (surface->caps & DDSCAPS_PRIMARYSURFACE)
        screen_follow_display();
    return result;
}

static HRESULT WINAPI get_clipper(surface_pointer *self, IDirectDrawClipper **clipper)
{
    DD_ENTER(dd_surface, surface, self);
    DD_REQUIRE(clipper, "GetClipper");
    *clipper = share_linked(surface->clipper, 1);
    return *clipper ? DD_OK : DDERR_NOCLIPPERATTACHED;
}

static HRESULT WINAPI get_directdraw(surface_pointer *self, void **directdraw)
{
    DD_ENTER(dd_surface, surface, self);
    DD_REQUIRE(directdraw, "GetDDInterface");
    const struct dd_surface *first =
        surface->object.is_part ? dd_get(surface->object.owner) : surface;
    *directdraw = share_linked(surface->directdraw, max_int(first->directdraw_version, 1));
    return DD_OK;
}

bool dd_surface_is_lost(const struct dd_surface *surface)
{
    if (!(surface->caps & DDSCAPS_PRIMARYSURFACE))
        return false;
    struct dd_layout mode = display_mode();
    const struct dd_layout *own = &surface->memory->layout;
    return own->width != mode.width || own->height != mode.height || own->format != mode.format;
}

static HRESULT WINAPI is_lost(surface_pointer *self)
{
    DD_ENTER(dd_surface, surface, self);
    return dd_surface_is_lost(surface) ? DDERR_SURFACELOST : DD_OK;
}

static HRESULT WINAPI restore(surface_pointer *self)
{
    DD_ENTER(dd_surface, surface, self);
    return dd_surface_is_lost(surface) ? DDERR_WRONGMODE : DD_OK;
}

/* Blits and flips are over when their calls return, and memory is never paged out from under us. */
static HRESULT WINAPI is_always_ready(surface_pointer *self, DWORD flags)
{
    (void)flags;
    DD_ENTER(dd_surface, surface, self);
    return DD_OK;
}

static HRESULT WINAPI initialize(surface_pointer *self, IDirectDraw *directdraw,
                                 DDSURFACEDESC2 *description)
{
    (void)self, (void)directdraw, (void)description;
    return DDERR_ALREADYINITIALIZED;
}

/* A method must take its own number of arguments off the stack, even to ignore them. */
#define LACKED(name, ...)                                               \
    static HRESULT WINAPI lacks_##name(__VA_ARGS__)                     \
    {                                                                   \
        return dd_lack(DDERR_UNSUPPORTED, "the surface method " #name); \
    }

/* NOLINTBEGIN(misc-unused-parameters) */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"
LACKED(AddOverlayDirtyRect, surface_pointer *self, RECT *area)
LACKED(BltBatch, surface_pointer *self, DDBLTBATCH *blits, DWORD count, DWORD flags)
LACKED(EnumOverlayZOrders, surface_pointer *self, DWORD flags, void *context,
       LPDDENUMSURFACESCALLBACK2 callback)
LACKED(GetOverlayPosition, surface_pointer *self, LONG *x, LONG *y)
LACKED(SetOverlayPosition, surface_pointer *self, LONG x, LONG y)
LACKED(UpdateOverlay, surface_pointer *self, RECT *from, surface_pointer *target, RECT *to,
       DWORD flags, DDOVERLAYFX *effects)
LACKED(UpdateOverlayDisplay, surface_pointer *self, DWORD flags)
LACKED(UpdateOverlayZOrder, surface_pointer *self, DWORD flags, surface_pointer *other)
LACKED(SetPrivateData, surface_pointer *self, REFGUID tag, void *data, DWORD size, DWORD flags)
LACKED(GetPrivateData, surface_pointer *self, REFGUID tag, void *data, DWORD *size)
LACKED(FreePrivateData, surface_pointer *self, REFGUID tag)
LACKED(GetUniquenessValue, surface_pointer *self, DWORD *value)
LACKED(ChangeUniquenessValue, surface_pointer *self)
#pragma GCC diagnostic pop
/* NOLINTEND(misc-unused-parameters) */

static void finish(void *object)
{
    struct dd_surface *surface = object;
    struct dd_surface *next = dd_get(surface->next);
    if (next)
        next->previous = 0;
    dd_link(&surface->next, NULL);
    dd_link(&surface->depth, NULL);
    dd_link(&surface->palette, NULL);
    dd_link(&surface->clipper, NULL);
    dd_surface_drop_locks(surface);
    if (surface->caps & DDSCAPS_PRIMARYSURFACE)
        screen_remove_primary(surface);
    dd_memory_release(surface->memory);
    dd_link(&surface->held_directdraw, NULL);
}

static IDirectDrawSurface4Vtbl methods = {
    DD_UNKNOWN_METHODS(IDirectDrawSurface4Vtbl),
    .AddAttachedSurface = dd_surface_attach,
    .AddOverlayDirtyRect = lacks_AddOverlayDirtyRect,
    .Blt = dd_surface_blt,
    .BltBatch = lacks_BltBatch,
    .BltFast = dd_surface_blt_fast,
    .DeleteAttachedSurface = dd_surface_detach,
    .EnumAttachedSurfaces = dd_surface_enumerate_attached,
    .EnumOverlayZOrders = lacks_EnumOverlayZOrders,
    .Flip = dd_surface_flip,
    .GetAttachedSurface = dd_surface_get_attached,
    .GetBltStatus = is_always_ready,
    .GetCaps = get_caps,
    .GetClipper = get_clipper,
    .GetColorKey = get_color_key,
    .GetDC = dd_surface_get_dc,
    .GetFlipStatus = is_always_ready,
    .GetOverlayPosition = lacks_GetOverlayPosition,
    .GetPalette = get_palette,
    .GetPixelFormat = get_pixel_format,
    .GetSurfaceDesc = get_description,
    .Initialize = initialize,
    .IsLost = is_lost,
    .Lock = dd_surface_lock,
    .ReleaseDC = dd_surface_release_dc,
    .Restore = restore,
    .SetClipper = set_clipper,
    .SetColorKey = set_color_key,
    .SetOverlayPosition = lacks_SetOverlayPosition,
    .SetPalette = set_palette,
    .Unlock = dd_surface_unlock,
    .UpdateOverlay = lacks_UpdateOverlay,
    .UpdateOverlayDisplay = lacks_UpdateOverlayDisplay,
    .UpdateOverlayZOrder = lacks_UpdateOverlayZOrder,
    .GetDDInterface = get_directdraw,
    .PageLock = is_always_ready,
    .PageUnlock = is_always_ready,
    .SetSurfaceDesc = dd_surface_set_description,
    .SetPrivateData = lacks_SetPrivateData,
    .GetPrivateData = lacks_GetPrivateData,
    .FreePrivateData = lacks_FreePrivateData,
    .GetUniquenessValue = lacks_GetUniquenessValue,
    .ChangeUniquenessValue = lacks_ChangeUniquenessValue,
};

const struct dd_class dd_surface_class = {
    "surface",
    {
        {&IID_IDirectDrawSurface, &methods},
        {&IID_IDirectDrawSurface2, &methods},
        {&IID_IDirectDrawSurface3, &methods},
        {&IID_IDirectDrawSurface4, &methods},
        {&IID_IDirectDrawGammaControl, &dd_gamma_methods},
    },
    finish,
};
