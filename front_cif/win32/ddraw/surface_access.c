/* Where the program sees a surface's pixels: Lock and GetDC. Only here is a frame read back. */
#include "front_cif/video_memory.h"
#include "front_cif/win32/ddraw/formats.h"
#include "front_cif/win32/ddraw/palette.h"
#include "front_cif/win32/ddraw/screen.h"
#include "front_cif/win32/ddraw/surface.h"

void dd_pixels_written(const struct dd_memory *memory)
{
    surface_touch(memory->image);
    cif_texels_changed(memory->pixels.origin, dd_memory_size(memory));
    screen_note_change(memory);
}

/* Several parts may be locked at once. */
static HRESULT begin_access(struct dd_memory *memory, bool whole, const char *method)
{
    if (memory->locks && (whole || memory->is_wholly_locked))
        return dd_refuse(DDERR_SURFACEBUSY, "%s on a surface that is locked already", method);
    if (!dd_memory_publish(memory))
        return DDERR_OUTOFMEMORY;
    memory->locks++;
    memory->is_wholly_locked = whole;
    return DD_OK;
}

HRESULT WINAPI dd_surface_lock(surface_pointer *self, RECT *area, DDSURFACEDESC2 *out, DWORD flags,
                               HANDLE event)
{
    (void)flags, (void)event;
    DD_ENTER(dd_surface, surface, self);
    if (!dd_description_is_sized(out, "Lock"))
        return DDERR_INVALIDPARAMS;
    struct dd_memory *memory = surface->memory;
    screen_follow_window(memory);
    struct rect part = area ? rect_from_windows(area) : (struct rect){0};
    if (part.right < part.left || part.bottom < part.top ||
        !rect_contains(memory->pixels.bounds, part)) {
        return dd_refuse(DDERR_INVALIDPARAMS, "Lock: (%d, %d)-(%d, %d) is not within the surface",
                         part.left, part.top, part.right, part.bottom);
    }
    HRESULT result = begin_access(memory, !area, "Lock");
    if (result != DD_OK)
        return result;
    dd_surface_describe(surface, out);
    out->lpSurface = blit_address(&memory->pixels, part.left, part.top);
    return DD_OK;
}

/* The argument is a rectangle or an address, by version, and games pass anything. */
HRESULT WINAPI dd_surface_unlock(surface_pointer *self, RECT *area)
{
    (void)area;
    DD_ENTER(dd_surface, surface, self);
    if (!surface->memory->locks || surface->dc)
        return dd_refuse(DDERR_NOTLOCKED, "Unlock on a surface that is not locked");
    surface->memory->locks--;
    dd_pixels_written(surface->memory);
    return DD_OK;
}

/* GDI draws only into memory of its own, so a device context holds a copy. */
static bool create_bitmap(struct dd_surface *surface)
{
    const struct dd_layout *layout = &surface->memory->layout;
    DDPIXELFORMAT format = dd_format_describe(layout->format);
    struct {
        BITMAPINFOHEADER header;
        uint32_t colors[DD_PALETTE_ENTRIES];
    } info = {
        {.biSize = sizeof info.header,
         .biWidth = layout->width,
         .biHeight = -layout->height,
         .biPlanes = 1,
         .biBitCount = (WORD)format.dwRGBBitCount,
         .biCompression = format.dwRGBBitCount % 16 ? BI_RGB : BI_BITFIELDS},
        {format.dwRBitMask, format.dwGBitMask, format.dwBBitMask},
    };
    if (format.dwRGBBitCount == 8)
        dd_palette_colors(screen_palette_for(surface), info.colors);
    void *pixels = NULL;
    surface->bitmap = CreateDIBSection(NULL, (BITMAPINFO *)&info, DIB_RGB_COLORS, &pixels, NULL, 0);
    surface->bitmap_pixels = pixels;
    surface->dc = surface->bitmap ? CreateCompatibleDC(NULL) : NULL;
    return surface->dc && SelectObject(surface->dc, surface->bitmap);
}

static void exchange_with_bitmap(const struct dd_surface *surface, bool to_bitmap)
{
    const struct dd_memory *memory = surface->memory;
    struct rect all = {0, 0, memory->layout.width, memory->layout.height};
    int size = memory->pixels.pixel_bytes;
    struct blit_image bitmap = {surface->bitmap_pixels, (all.right * size + 3) / 4 * 4, all, size};
    struct blit copy = {to_bitmap ? bitmap : memory->pixels, to_bitmap ? memory->pixels : bitmap,
                        .to = all, .from = all, .clip = all};
    blit_copy(&copy, NULL, NULL);
}

void dd_surface_drop_dc(struct dd_surface *surface)
{
    if (surface->dc) {
        DeleteDC(surface->dc);
        surface->memory->locks--;
    }
    if (surface->bitmap)
        DeleteObject(surface->bitmap);
    surface->dc = NULL;
    surface->bitmap = NULL;
}

HRESULT WINAPI dd_surface_get_dc(surface_pointer *self, HDC *out)
{
    DD_ENTER(dd_surface, surface, self);
    DD_REQUIRE(out, "GetDC");
    if (surface->dc)
        return dd_refuse(DDERR_DCALREADYCREATED, "GetDC before ReleaseDC");
    enum format_kind kind = format_info(surface->memory->layout.format)->kind;
    if (kind != KIND_DIRECT && kind != KIND_INDEX)
        return dd_refuse(DDERR_CANTCREATEDC, "GetDC: GDI cannot draw depth or YUV");
    screen_follow_window(surface->memory);
    HRESULT result = begin_access(surface->memory, true, "GetDC");
    if (result != DD_OK)
        return result;
    if (!create_bitmap(surface)) {
        surface->memory->locks -= !surface->dc;
        dd_surface_drop_dc(surface);
        return dd_refuse(DDERR_CANTCREATEDC, "GetDC: Windows gave no bitmap");
    }
    exchange_with_bitmap(surface, true);
    *out = surface->dc;
    return DD_OK;
}

HRESULT WINAPI dd_surface_release_dc(surface_pointer *self, HDC dc)
{
    DD_ENTER(dd_surface, surface, self);
    if (!surface->dc || dc != surface->dc)
        return dd_refuse(DDERR_NODC, "ReleaseDC without a GetDC");
    GdiFlush();
    exchange_with_bitmap(surface, false);
    dd_surface_drop_dc(surface);
    dd_pixels_written(surface->memory);
    return DD_OK;
}
