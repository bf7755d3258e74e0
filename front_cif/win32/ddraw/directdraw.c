/* The DirectDraw object: it makes the others and takes the screen. */
#include "front_cif/win32/ddraw/directdraw.h"

#include "core/base/counters.h"
#include "front_cif/win32/cif_memory.h"
#include "front_cif/win32/ddraw/clipper.h"
#include "front_cif/win32/ddraw/formats.h"
#include "front_cif/win32/ddraw/modes.h"
#include "front_cif/win32/ddraw/screen.h"
#include "front_cif/win32/desktop/window.h"

static int live_count;

static int surface_version(const directdraw_pointer *self)
{
    return dd_version(self) == 4 ? 4 : 1;
}

static HRESULT WINAPI create_clipper(directdraw_pointer *self, DWORD flags,
                                     IDirectDrawClipper **out, IUnknown *outer)
{
    (void)flags;
    DD_ENTER(dd_directdraw, directdraw, self);
    return dd_clipper_create(directdraw->object.id, out, outer);
}

static HRESULT WINAPI create_palette(directdraw_pointer *self, DWORD caps, PALETTEENTRY *entries,
                                     IDirectDrawPalette **out, IUnknown *outer)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    DD_REQUIRE(out, "CreatePalette");
    *out = NULL;
    if (outer)
        return dd_refuse(CLASS_E_NOAGGREGATION, "a palette cannot be aggregated");
    return dd_palette_create(directdraw->object.id, caps, entries, out);
}

static surface_pointer *hand_out(struct dd_surface *surface, const directdraw_pointer *self)
{
    surface->directdraw_version = dd_version(self);
    if (surface_version(self) == 4)
        dd_link(&surface->held_directdraw, dd_get(surface->directdraw));
    return dd_hand_over(surface, surface_version(self));
}

static HRESULT WINAPI create_surface(directdraw_pointer *self, DDSURFACEDESC2 *wanted,
                                     surface_pointer **out, IUnknown *outer)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    DD_REQUIRE(out, "CreateSurface");
    *out = NULL;
    if (outer)
        return dd_refuse(CLASS_E_NOAGGREGATION, "a surface cannot be aggregated");
    if (!dd_description_is_sized(wanted, "CreateSurface"))
        return DDERR_INVALIDPARAMS;
    if (!directdraw->cooperates)
        return dd_refuse(DDERR_NOCOOPERATIVELEVELSET, "CreateSurface before SetCooperativeLevel");

    struct dd_surface *surface = NULL;
    HRESULT result = dd_surface_create(directdraw->object.id, wanted, &surface);
    if (result == DD_OK)
        *out = hand_out(surface, self);
    return result;
}

static HRESULT WINAPI duplicate_surface(directdraw_pointer *self, surface_pointer *original,
                                        surface_pointer **out)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    DD_REQUIRE(out, "DuplicateSurface");
    *out = NULL;
    struct dd_surface *surface = dd_find(original, &dd_surface_class);
    HRESULT result = surface ? dd_surface_duplicate(surface, &surface) : DDERR_INVALIDOBJECT;
    if (result == DD_OK)
        *out = hand_out(surface, self);
    return result;
}

static bool surface_matches(const struct dd_surface *surface, const DDSURFACEDESC2 *filter)
{
    DDSURFACEDESC2 own = {.dwSize = sizeof own};
    dd_surface_describe(surface, &own);
    DWORD caps = filter->dwFlags & DDSD_CAPS ? filter->ddsCaps.dwCaps : 0;
    return dd_description_matches(&own, filter) && (surface->caps & caps) == caps;
}

/* The callback gets descriptions alone. Without a size, those of the modes are tried. */
static void enumerate_possible(handle directdraw, const DDSURFACEDESC2 *filter, void *context,
                               LPDDENUMSURFACESCALLBACK2 callback)
{
    DDSURFACEDESC2 wanted = {0};
    memcpy(&wanted, filter, filter->dwSize);
    SIZE sizes[MOST_MODE_SIZES] = {{(LONG)wanted.dwWidth, (LONG)wanted.dwHeight}};
    bool has_size = (wanted.dwFlags & DDSD_WIDTH) && (wanted.dwFlags & DDSD_HEIGHT);
    int count = has_size ? 1 : dd_mode_sizes(sizes);
    wanted.dwFlags |= DDSD_WIDTH | DDSD_HEIGHT;
    bool goes_on = true;
    for (int i = 0; i < count && goes_on && dd_get(directdraw); i++) {
        wanted.dwWidth = (DWORD)sizes[i].cx;
        wanted.dwHeight = (DWORD)sizes[i].cy;
        struct dd_surface *surface;
        if (dd_surface_create(directdraw, &wanted, &surface) != DD_OK)
            continue;
        DDSURFACEDESC2 made = {.dwSize = filter->dwSize};
        dd_surface_describe(surface, &made);
        dd_destroy(surface);
        goes_on = callback(NULL, &made, context) != DDENUMRET_CANCEL;
    }
}

static HRESULT WINAPI enumerate_surfaces(directdraw_pointer *self, DWORD flags,
                                         DDSURFACEDESC2 *filter, void *context,
                                         LPDDENUMSURFACESCALLBACK2 callback)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    DD_REQUIRE_CALLBACK(callback, "EnumSurfaces");
    bool takes_all = flags & DDENUMSURFACES_ALL;
    bool wants_matches = !(flags & DDENUMSURFACES_NOMATCH);
    bool wants_possible = flags & DDENUMSURFACES_CANBECREATED;
    if (wants_possible ? takes_all || !(flags & DDENUMSURFACES_MATCH)
                       : !(flags & DDENUMSURFACES_DOESEXIST))
        return dd_refuse(DDERR_INVALIDPARAMS, "EnumSurfaces cannot take the flags 0x%lx", flags);
    if (!takes_all && !dd_description_is_sized(filter, "EnumSurfaces"))
        return DDERR_INVALIDPARAMS;

    handle id = directdraw->object.id; /* The callback may release it. */
    if (wants_possible) {
        enumerate_possible(id, filter, context, callback);
        return DD_OK;
    }
    handle cursor = 0;
    for (struct dd_surface *surface; (surface = dd_next(&dd_surface_class, &cursor));) {
        if (surface->directdraw == id &&
            (takes_all || surface_matches(surface, filter) == wants_matches) &&
            !dd_surface_enumerate(surface, surface_version(self), context, callback))
            break;
    }
    return DD_OK;
}

static HRESULT WINAPI get_gdi_surface(directdraw_pointer *self, surface_pointer **out)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    DD_REQUIRE(out, "GetGDISurface");
    struct dd_surface *primary = screen_primary_of(directdraw->object.id);
    *out = primary ? dd_share(primary, surface_version(self)) : NULL;
    return *out ? DD_OK : DDERR_NOTFOUND;
}

/* GDI draws into whichever buffer is in front, so nothing needs to flip. */
static HRESULT WINAPI flip_to_gdi_surface(directdraw_pointer *self)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    const struct dd_surface *primary = screen_primary_of(directdraw->object.id);
    return !primary ? DDERR_NOTFOUND : primary->caps & DDSCAPS_FLIP ? DD_OK : DDERR_NOTFLIPPABLE;
}

static HRESULT WINAPI get_surface_from_dc(directdraw_pointer *self, HDC dc, surface_pointer **out)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    DD_REQUIRE(out, "GetSurfaceFromDC");
    handle cursor = 0;
    struct dd_surface *surface;
    while ((surface = dd_next(&dd_surface_class, &cursor)) && (!dc || surface->canvas.dc != dc))
        ;
    *out = surface ? dd_share(surface, 1) : NULL;
    return *out ? DD_OK : DDERR_NOTFOUND;
}

static HRESULT WINAPI initialize(directdraw_pointer *self, GUID *driver)
{
    (void)driver;
    DD_ENTER(dd_directdraw, directdraw, self);
    if (directdraw->is_initialized)
        return DDERR_ALREADYINITIALIZED;
    directdraw->is_initialized = true;
    return DD_OK;
}

/* Memory needs no compacting, and nothing takes the screen away. */
static HRESULT WINAPI has_nothing_to_do(directdraw_pointer *self)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    return DD_OK;
}

/* --- The screen. Each method changes the claim under the lock, and the window after it. --- */

static HRESULT settled(HRESULT result)
{
    if (result == DD_OK)
        window_settle();
    return result;
}

static HRESULT cooperate(directdraw_pointer *self, HWND window, DWORD flags)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    bool exclusive = flags & DDSCL_EXCLUSIVE;
    /* A game for several monitors names a window for the focus, which serves for the picture too.
     */
    if ((flags & DDSCL_SETFOCUSWINDOW) && !(exclusive && (flags & DDSCL_CREATEDEVICEWINDOW))) {
        if (flags & ~(DDSCL_SETFOCUSWINDOW | DDSCL_NOWINDOWCHANGES))
            return dd_refuse(DDERR_INVALIDPARAMS, "SetCooperativeLevel: SETFOCUSWINDOW goes alone");
        if (directdraw->claim.is_exclusive)
            return dd_refuse(DDERR_HWNDALREADYSET, "SetCooperativeLevel: too late for the focus");
        directdraw->focus_window = window;
        return DD_OK;
    }
    if (!window && (flags & DDSCL_CREATEDEVICEWINDOW))
        window = directdraw->focus_window;
    if (!exclusive && !(flags & DDSCL_NORMAL))
        return dd_refuse(DDERR_INVALIDPARAMS, "SetCooperativeLevel needs NORMAL or EXCLUSIVE");
    if (exclusive && !IsWindow(window))
        return dd_refuse(DDERR_INVALIDPARAMS, "SetCooperativeLevel: EXCLUSIVE needs a window");

    directdraw->cooperates = true;
    /* Only the first version keeps its mode. */
    if (directdraw->claim.is_exclusive && !exclusive && dd_version(self) > 1)
        display_restore_mode(&directdraw->claim);
    display_cooperate(&directdraw->claim, window, exclusive);
    return DD_OK;
}

static HRESULT WINAPI set_cooperative_level(directdraw_pointer *self, HWND window, DWORD flags)
{
    HRESULT result = settled(cooperate(self, window, flags));
    if (result != DD_OK || !(flags & DDSCL_EXCLUSIVE))
        return result;
    /* The game may answer its activation with another level, and on Windows this one prevails. */
    SetForegroundWindow(window_in_use());
    return settled(cooperate(self, window, flags));
}

/* Any size will do, listed or not. */
static HRESULT change_mode(directdraw_pointer *self, DWORD width, DWORD height, DWORD bits)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    pixel_format format = dd_format_of_depth(bits);
    if (!format || width < 1 || width > SURFACE_MAX_SIZE || height < 1 || height > SURFACE_MAX_SIZE)
        return dd_refuse(DDERR_INVALIDMODE, "there is no mode %lux%lux%lu", width, height, bits);
    log_info("DirectDraw: the mode is %lux%lu, %s", width, height, format_info(format)->name);
    return display_set_mode(&directdraw->claim,
                            dd_drawable_layout((int)width, (int)height, format));
}

static HRESULT WINAPI set_display_mode_1(directdraw_pointer *self, DWORD width, DWORD height,
                                         DWORD bits)
{
    return settled(change_mode(self, width, height, bits));
}

static HRESULT WINAPI set_display_mode(directdraw_pointer *self, DWORD width, DWORD height,
                                       DWORD bits, DWORD hertz, DWORD flags)
{
    (void)hertz, (void)flags;
    return set_display_mode_1(self, width, height, bits);
}

static HRESULT restore_mode(directdraw_pointer *self)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    return display_restore_mode(&directdraw->claim);
}

static HRESULT WINAPI restore_display_mode(directdraw_pointer *self)
{
    return settled(restore_mode(self));
}

/* --- Its life --- */

HRESULT dd_directdraw_create(bool is_initialized, IDirectDraw **out)
{
    struct dd_directdraw *directdraw = dd_create(&dd_directdraw_class, sizeof *directdraw, 0);
    if (!directdraw)
        return DDERR_OUTOFMEMORY;
    directdraw->is_initialized = is_initialized;
    if (live_count++ == 0)
        cif_use_video_memory(&dd_cif_memory);
    screen_follow_display();
    *out = dd_interface(directdraw, 1);
    return DD_OK;
}

/* Its surfaces have gone before it. */
static void finish(void *object)
{
    display_give_up_mode(&((struct dd_directdraw *)object)->claim);
    if (--live_count > 0)
        return;
    cif_use_video_memory(NULL);
    dd_memory_let_device_go();
    log_info("DirectDraw: closed; read-backs so far: %llu", counter_total(TP_COUNTER_READBACKS));
}

/* clang-format off */
#define METHODS(mode_setter) { \
    DD_UNKNOWN_METHODS(IDirectDraw4Vtbl), \
    .Compact = has_nothing_to_do, \
    .CreateClipper = create_clipper, \
    .CreatePalette = create_palette, \
    .CreateSurface = create_surface, \
    .DuplicateSurface = duplicate_surface, \
    .EnumDisplayModes = dd_card_enumerate_modes, \
    .EnumSurfaces = enumerate_surfaces, \
    .FlipToGDISurface = flip_to_gdi_surface, \
    .GetCaps = dd_card_get_caps, \
    .GetDisplayMode = dd_card_get_mode, \
    .GetFourCCCodes = dd_card_get_codes, \
    .GetGDISurface = get_gdi_surface, \
    .GetMonitorFrequency = dd_card_get_frequency, \
    .GetScanLine = dd_card_get_scan_line, \
    .GetVerticalBlankStatus = dd_card_get_blank_status, \
    .Initialize = initialize, \
    .RestoreDisplayMode = restore_display_mode, \
    .SetCooperativeLevel = set_cooperative_level, \
    .SetDisplayMode = (__typeof__(&set_display_mode))(void (*)(void))(mode_setter), \
    .WaitForVerticalBlank = dd_card_wait_for_blank, \
    .GetAvailableVidMem = dd_card_get_memory, \
    .GetSurfaceFromDC = get_surface_from_dc, \
    .RestoreAllSurfaces = has_nothing_to_do, \
    .TestCooperativeLevel = has_nothing_to_do, \
    .GetDeviceIdentifier = dd_card_get_identifier, \
}
/* clang-format on */

static IDirectDraw4Vtbl first_methods = METHODS(set_display_mode_1);
static IDirectDraw4Vtbl later_methods = METHODS(set_display_mode);

const struct dd_class dd_directdraw_class = {
    "DirectDraw object",
    {
        {&IID_IDirectDraw, &first_methods},
        {&IID_IDirectDraw2, &later_methods},
        [3] = {&IID_IDirectDraw4, &later_methods},
    },
    finish,
};
