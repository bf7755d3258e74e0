#include "front_cif/win32/ddraw/palette.h"

#include "core/pixels/pixels.h"
#include "front_cif/win32/ddraw/screen.h"

/* Unless the program claims all 256, Windows keeps black and white for itself. */
static void store(struct dd_palette *palette, DWORD first, DWORD count, const PALETTEENTRY *entries)
{
    memcpy(palette->entries + first, entries, count * sizeof *entries);
    if (palette->count == DD_PALETTE_ENTRIES && !(palette->caps & DDPCAPS_ALLOW256)) {
        palette->entries[0] = (PALETTEENTRY){0};
        palette->entries[DD_PALETTE_ENTRIES - 1] = (PALETTEENTRY){255, 255, 255, 0};
    }
}

HRESULT dd_palette_create(handle owner, DWORD caps, const PALETTEENTRY *entries,
                          IDirectDrawPalette **out)
{
    DD_REQUIRE(entries, "CreatePalette");
    if (caps & DDPCAPS_8BITENTRIES)
        return dd_lack(DDERR_UNSUPPORTED, "a palette of indices into another");
    DWORD count = caps & DDPCAPS_8BIT   ? DD_PALETTE_ENTRIES
                  : caps & DDPCAPS_4BIT ? 16
                  : caps & DDPCAPS_2BIT ? 4
                  : caps & DDPCAPS_1BIT ? 2
                                        : 0;
    if (!count)
        return dd_refuse(DDERR_INVALIDPARAMS, "CreatePalette's flags 0x%lx name no size", caps);

    struct dd_palette *palette = dd_create(&dd_palette_class, sizeof *palette, owner);
    if (!palette)
        return DDERR_OUTOFMEMORY;
    palette->caps = caps;
    palette->count = count;
    store(palette, 0, count, entries);
    *out = dd_interface(palette, 1);
    return DD_OK;
}

void dd_palette_colors(const struct dd_palette *palette, uint32_t colors[DD_PALETTE_ENTRIES])
{
    for (int i = 0; i < DD_PALETTE_ENTRIES; i++) {
        rgba8 color;
        if (palette)
            memcpy(&color, &palette->entries[i], sizeof color);
        else
            pixels_unpack(FORMAT_RGB332, &(uint8_t){(uint8_t)i}, &color, 1);
        /* Exchanging red and blue is its own inverse. */
        colors[i] = rgba8_from_argb(color) & 0xFFFFFF;
    }
}

static HRESULT check_span(const struct dd_palette *palette, DWORD first, DWORD count,
                          const PALETTEENTRY *entries)
{
    DD_REQUIRE(entries, "a palette");
    if (first > palette->count || count > palette->count - first) {
        return dd_refuse(DDERR_INVALIDPARAMS, "a palette of %lu entries has no %lu from %lu",
                         palette->count, count, first);
    }
    return DD_OK;
}

static HRESULT WINAPI get_entries(IDirectDrawPalette *self, DWORD flags, DWORD first, DWORD count,
                                  PALETTEENTRY *entries)
{
    (void)flags;
    DD_ENTER(dd_palette, palette, self);
    HRESULT result = check_span(palette, first, count, entries);
    if (result == DD_OK)
        memcpy(entries, palette->entries + first, count * sizeof *entries);
    return result;
}

static HRESULT WINAPI set_entries(IDirectDrawPalette *self, DWORD flags, DWORD first, DWORD count,
                                  PALETTEENTRY *entries)
{
    (void)flags;
    DD_ENTER(dd_palette, palette, self);
    HRESULT result = check_span(palette, first, count, entries);
    if (result == DD_OK)
        store(palette, first, count, entries);
    return result;
}

static HRESULT WINAPI get_caps(IDirectDrawPalette *self, DWORD *caps)
{
    DD_ENTER(dd_palette, palette, self);
    DD_REQUIRE(caps, "GetCaps");
    const struct dd_surface *primary = screen_primary_of(palette->object.owner);
    bool is_shown = primary && primary->palette == palette->object.id;
    *caps = palette->caps | (is_shown ? DDPCAPS_PRIMARYSURFACE : 0);
    return DD_OK;
}

static HRESULT WINAPI initialize(IDirectDrawPalette *self, IDirectDraw *directdraw, DWORD flags,
                                 PALETTEENTRY *entries)
{
    (void)self, (void)directdraw, (void)flags, (void)entries;
    return DDERR_ALREADYINITIALIZED;
}

static IDirectDrawPaletteVtbl methods = {
    DD_UNKNOWN_METHODS(IDirectDrawPaletteVtbl),
    .GetCaps = get_caps,
    .GetEntries = get_entries,
    .Initialize = initialize,
    .SetEntries = set_entries,
};

const struct dd_class dd_palette_class = {"palette", {{&IID_IDirectDrawPalette, &methods}}, NULL};
