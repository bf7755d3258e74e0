/* Where the program sees a surface's pixels: Lock and GetDC. Only here is a frame read back. */
#include "front_cif/video_memory.h"
#include "front_cif/win32/ddraw/screen.h"
#include "front_cif/win32/ddraw/surface.h"

void dd_pixels_written(const struct dd_memory *memory)
{
    surface_touch(memory->image);
    cif_texels_changed(memory->pixels.origin, dd_memory_size(memory));
    screen_note_change(memory);
}

HRESULT WINAPI dd_surface_lock(surface_pointer *self, RECT *area, DDSURFACEDESC2 *out, DWORD flags,
                               HANDLE event)
{
    (void)flags, (void)event;
    DD_ENTER(dd_surface, surface, self);
    if (!dd_description_is_sized(out, "Lock"))
        return DDERR_INVALIDPARAMS;
    out->lpSurface = NULL;
    screen_prepare(surface);
    struct dd_memory *memory = surface->memory;
    struct rect part = area ? rect_from_windows(area) : (struct rect){0};
    if (part.right < part.left || part.bottom < part.top ||
        !rect_contains(memory->pixels.bounds, part)) {
        return dd_refuse(DDERR_INVALIDPARAMS, "Lock: (%d, %d)-(%d, %d) is not within the surface",
                         part.left, part.top, part.right, part.bottom);
    }
    /* Several parts may be locked at once. */
    if (memory->locks && (!area || memory->is_wholly_locked))
        return dd_refuse(DDERR_SURFACEBUSY, "Lock on a surface that is locked already");
    if (!dd_memory_publish(memory))
        return DDERR_OUTOFMEMORY;
    surface->locks++;
    memory->locks++;
    memory->is_wholly_locked = !area;
    dd_surface_describe(surface, out);
    out->lpSurface = blit_address(&memory->pixels, part.left, part.top);
    return DD_OK;
}

/* The argument is a rectangle or an address, by version, and games pass anything. */
HRESULT WINAPI dd_surface_unlock(surface_pointer *self, RECT *area)
{
    (void)area;
    DD_ENTER(dd_surface, surface, self);
    if (!surface->locks)
        return dd_refuse(DDERR_NOTLOCKED, "Unlock on a surface that is not locked");
    surface->locks--;
    surface->memory->locks--;
    dd_pixels_written(surface->memory);
    return DD_OK;
}

void dd_surface_drop_locks(struct dd_surface *surface)
{
    surface->memory->locks -= surface->locks + (surface->canvas.dc != NULL);
    dd_canvas_close(&surface->canvas);
}

/* A surface that is locked can have one too. */
HRESULT WINAPI dd_surface_get_dc(surface_pointer *self, HDC *out)
{
    DD_ENTER(dd_surface, surface, self);
    DD_REQUIRE(out, "GetDC");
    if (surface->canvas.dc)
        return dd_refuse(DDERR_DCALREADYCREATED, "GetDC before ReleaseDC");
    enum format_kind kind = format_info(surface->memory->layout.format)->kind;
    if (kind != KIND_DIRECT && kind != KIND_INDEX)
        return dd_refuse(DDERR_CANTCREATEDC, "GetDC: GDI cannot draw depth or YUV");
    screen_prepare(surface);
    struct dd_memory *memory = surface->memory;
    if (!dd_memory_publish(memory))
        return DDERR_OUTOFMEMORY;
    if (!dd_canvas_open(&surface->canvas, memory->layout.format,
                        (struct rect){0, 0, memory->layout.width, memory->layout.height}))
        return dd_refuse(DDERR_CANTCREATEDC, "GetDC: Windows gave no bitmap");
    dd_canvas_fill(&surface->canvas, surface);
    memory->is_wholly_locked |= !memory->locks;
    memory->locks++;
    *out = surface->canvas.dc;
    return DD_OK;
}

HRESULT WINAPI dd_surface_release_dc(surface_pointer *self, HDC dc)
{
    DD_ENTER(dd_surface, surface, self);
    if (!dc || dc != surface->canvas.dc)
        return dd_refuse(DDERR_NODC, "ReleaseDC without a GetDC");
    GdiFlush();
    dd_canvas_merge(&surface->canvas, surface->memory);
    dd_canvas_close(&surface->canvas);
    surface->memory->locks--;
    return DD_OK;
}
