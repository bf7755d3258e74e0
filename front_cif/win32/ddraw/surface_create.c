/* From a program's description to a surface, with its back buffers or mipmap levels. */
#include "front_cif/win32/ddraw/formats.h"
#include "front_cif/win32/ddraw/screen.h"
#include "front_cif/win32/ddraw/surface.h"

enum { MOST_BACK_BUFFERS = 8 };

#define VIDEO_CAPS (DDSCAPS_VIDEOMEMORY | DDSCAPS_LOCALVIDMEM)
#define FRONT_CAPS (DDSCAPS_PRIMARYSURFACE | DDSCAPS_FRONTBUFFER | DDSCAPS_VISIBLE)

struct plan {
    DWORD caps;
    struct dd_layout layout;
    enum dd_home home;
    void *given_memory;
    DWORD followers;
};

/* ATI3DCIF reads texels as packed rows, whatever the surface's pitch. */
static struct dd_layout layout_for(DWORD caps, int width, int height, pixel_format format)
{
    if (!(caps & DDSCAPS_TEXTURE))
        return dd_drawable_layout(width, height, format);
    return (struct dd_layout){width, height, format, (ptrdiff_t)format_row_bytes(format, width)};
}

static pixel_format wanted_format(const DDSURFACEDESC2 *wanted, DWORD caps, pixel_format otherwise)
{
    bool is_described = wanted->dwFlags & DDSD_PIXELFORMAT;
    if (!(caps & DDSCAPS_ZBUFFER))
        return is_described ? dd_format_from_description(&wanted->ddpfPixelFormat) : otherwise;

    DDPIXELFORMAT depth = {.dwFlags = DDPF_ZBUFFER, .dwZBufferBitDepth = 16};
    if (wanted->dwFlags & DDSD_ZBUFFERBITDEPTH)
        depth.dwZBufferBitDepth = ((const DDSURFACEDESC *)wanted)->dwZBufferBitDepth;
    else if (is_described)
        depth.dwZBufferBitDepth = wanted->ddpfPixelFormat.dwZBufferBitDepth;
    return dd_format_from_description(&depth);
}

/* What the description leaves out stays as `plan->layout` has it. */
static HRESULT plan_layout(const DDSURFACEDESC2 *wanted, struct plan *plan)
{
    DWORD width = wanted->dwFlags & DDSD_WIDTH ? wanted->dwWidth : (DWORD)plan->layout.width;
    DWORD height = wanted->dwFlags & DDSD_HEIGHT ? wanted->dwHeight : (DWORD)plan->layout.height;
    if (width < 1 || width > SURFACE_MAX_SIZE || height < 1 || height > SURFACE_MAX_SIZE) {
        return dd_refuse(DDERR_INVALIDPARAMS, "a surface cannot be %lux%lu; a side is 1 to %d",
                         width, height, SURFACE_MAX_SIZE);
    }
    pixel_format format = wanted_format(wanted, plan->caps, plan->layout.format);
    if (!format) {
        return dd_refuse(DDERR_INVALIDPIXELFORMAT, "no surface has pixels of flags 0x%lx, %lu bits",
                         wanted->ddpfPixelFormat.dwFlags, wanted->ddpfPixelFormat.dwRGBBitCount);
    }
    plan->layout = layout_for(plan->caps, (int)width, (int)height, format);
    return DD_OK;
}

static HRESULT plan_given_memory(const DDSURFACEDESC2 *wanted, ptrdiff_t pitch, struct plan *plan)
{
    if (wanted->dwFlags & DDSD_PITCH)
        pitch = wanted->lPitch;
    if (!wanted->lpSurface || plan->followers || pitch > INT32_MAX / SURFACE_MAX_SIZE ||
        pitch < (ptrdiff_t)format_row_bytes(plan->layout.format, plan->layout.width)) {
        return dd_refuse(DDERR_INVALIDPARAMS,
                         "the program's memory at %p, with a pitch of %td, cannot be this surface",
                         wanted->lpSurface, pitch);
    }
    plan->layout.pitch = pitch;
    plan->home = HOME_PROGRAM;
    plan->given_memory = wanted->lpSurface;
    return DD_OK;
}

static HRESULT plan_chain(const DDSURFACEDESC2 *wanted, struct plan *plan)
{
    if (plan->caps & DDSCAPS_FLIP) {
        plan->followers = wanted->dwFlags & DDSD_BACKBUFFERCOUNT ? wanted->dwBackBufferCount : 0;
        if (plan->followers < 1 || plan->followers > MOST_BACK_BUFFERS) {
            return dd_refuse(DDERR_INVALIDCAPS,
                             "a flipping chain has 1 to %d back buffers, not %lu",
                             MOST_BACK_BUFFERS, plan->followers);
        }
        plan->caps = (plan->caps | DDSCAPS_FRONTBUFFER) & ~DDSCAPS_MIPMAP;
    } else if ((plan->caps & DDSCAPS_MIPMAP) && (plan->caps & DDSCAPS_COMPLEX)) {
        int width = plan->layout.width;
        int height = plan->layout.height;
        plan->followers = (DWORD)log2_int((uint32_t)min_int(width, height));
        if (wanted->dwFlags & DDSD_MIPMAPCOUNT)
            plan->followers = wanted->dwMipMapCount - 1;
        if (plan->followers > (DWORD)log2_int((uint32_t)max_int(width, height))) {
            return dd_refuse(DDERR_INVALIDPARAMS, "a %dx%d texture cannot have %lu levels", width,
                             height, wanted->dwMipMapCount);
        }
    }
    return DD_OK;
}

static HRESULT plan_primary(handle directdraw, struct plan *plan)
{
    if (screen_primary_of(directdraw))
        return dd_refuse(DDERR_PRIMARYSURFACEALREADYEXISTS, "there is a primary surface already");
    if (plan->caps & (DDSCAPS_TEXTURE | DDSCAPS_MIPMAP))
        return dd_refuse(DDERR_INVALIDCAPS, "the primary surface cannot be a texture");
    if ((plan->caps & DDSCAPS_FLIP) && !display_is_claimed())
        return dd_refuse(DDERR_NOEXCLUSIVEMODE, "only a full-screen program can flip the screen");
    if (is_in_dll_main())
        return dd_refuse(DDERR_GENERIC, "OpenGL cannot start for a primary surface within DllMain");
    if (!dd_memory_hold_device())
        return DDERR_NODIRECTDRAWHW;
    plan->caps |= DDSCAPS_VISIBLE;
    plan->layout = display_mode();
    plan->home = display_is_claimed() ? HOME_SCREEN : HOME_DESKTOP;
    return DD_OK;
}

static HRESULT make_plan(handle directdraw, const DDSURFACEDESC2 *wanted, struct plan *plan)
{
    /* DirectDraw takes the caps whether or not DDSD_CAPS says so. */
    *plan = (struct plan){.caps = wanted->ddsCaps.dwCaps, .layout.format = display_mode().format};
    plan->home = plan->caps & DDSCAPS_SYSTEMMEMORY ? HOME_SYSTEM : HOME_VIDEO;
    if (plan->caps & DDSCAPS_OVERLAY)
        return dd_lack(DDERR_NOOVERLAYHW, "an overlay");
    if ((plan->caps & DDSCAPS_SYSTEMMEMORY) && (plan->caps & DDSCAPS_VIDEOMEMORY))
        return dd_refuse(DDERR_INVALIDCAPS, "a surface cannot be in both system and video memory");

    bool is_primary = plan->caps & DDSCAPS_PRIMARYSURFACE;
    HRESULT result = is_primary ? plan_primary(directdraw, plan) : plan_layout(wanted, plan);
    if (result == DD_OK)
        result = plan_chain(wanted, plan);
    if (result == DD_OK && !is_primary && (wanted->dwFlags & DDSD_LPSURFACE))
        result = plan_given_memory(wanted, 0, plan);
    return result;
}

static struct dd_surface *surface_over(struct dd_memory *memory, DWORD caps, handle directdraw)
{
    struct dd_surface *surface = dd_create(&dd_surface_class, sizeof *surface, directdraw);
    if (!surface) {
        dd_memory_release(memory);
        return NULL;
    }
    bool in_system = memory->home == HOME_SYSTEM || memory->home == HOME_PROGRAM;
    surface->caps = caps | (in_system ? DDSCAPS_SYSTEMMEMORY : VIDEO_CAPS);
    surface->memory = memory;
    surface->directdraw = directdraw;
    return surface;
}

/* Games fill video memory to measure it, so running out of it is no fault. */
static HRESULT create_one(const struct plan *plan, handle directdraw, struct dd_surface **out)
{
    struct dd_memory *memory = dd_memory_create(plan->layout, plan->home, plan->given_memory);
    if (!memory && plan->home == HOME_VIDEO && !(plan->caps & DDSCAPS_VIDEOMEMORY))
        memory = dd_memory_create(plan->layout, HOME_SYSTEM, NULL);
    if (!memory) {
        log_warning("DirectDraw: no room for a %dx%d surface", plan->layout.width,
                    plan->layout.height);
        return plan->caps & DDSCAPS_SYSTEMMEMORY ? DDERR_OUTOFMEMORY : DDERR_OUTOFVIDEOMEMORY;
    }
    *out = surface_over(memory, plan->caps, directdraw);
    return *out ? DD_OK : DDERR_OUTOFMEMORY;
}

static HRESULT create_followers(struct plan plan, struct dd_surface *first)
{
    struct dd_surface *last = first;
    for (DWORD i = 0; i < plan.followers; i++) {
        if (plan.caps & DDSCAPS_FLIP) {
            plan.caps &= ~(FRONT_CAPS | DDSCAPS_BACKBUFFER);
            plan.caps |= i == 0 ? DDSCAPS_BACKBUFFER : 0;
        } else {
            plan.layout = layout_for(plan.caps, max_int(plan.layout.width / 2, 1),
                                     max_int(plan.layout.height / 2, 1), plan.layout.format);
        }
        struct dd_surface *follower;
        HRESULT result = create_one(&plan, first->directdraw, &follower);
        if (result != DD_OK)
            return result;
        follower->object.owner = first->object.id;
        follower->object.is_part = true;
        follower->previous = last->object.id;
        last->next = follower->object.id;
        last = follower;
    }
    return DD_OK;
}

HRESULT dd_surface_create(handle directdraw, const DDSURFACEDESC2 *wanted, struct dd_surface **out)
{
    struct plan plan;
    struct dd_surface *surface = NULL;
    HRESULT result = make_plan(directdraw, wanted, &plan);
    if (result == DD_OK)
        result = create_one(&plan, directdraw, &surface);
    if (result != DD_OK)
        return result;
    result = create_followers(plan, surface);
    if (result != DD_OK) {
        dd_destroy(surface);
        return result;
    }

    surface->has_key[KEY_SOURCE] = wanted->dwFlags & DDSD_CKSRCBLT;
    surface->keys[KEY_SOURCE] = wanted->ddckCKSrcBlt.dwColorSpaceLowValue;
    surface->has_key[KEY_TARGET] = wanted->dwFlags & DDSD_CKDESTBLT;
    surface->keys[KEY_TARGET] = wanted->ddckCKDestBlt.dwColorSpaceLowValue;
    if ((plan.caps & DDSCAPS_PRIMARYSURFACE) && !screen_add_primary(surface)) {
        dd_destroy(surface);
        return DDERR_OUTOFMEMORY;
    }
    *out = surface;
    return DD_OK;
}

HRESULT dd_surface_duplicate(const struct dd_surface *original, struct dd_surface **out)
{
    if (original->caps & (DDSCAPS_PRIMARYSURFACE | DDSCAPS_COMPLEX | DDSCAPS_FLIP))
        return dd_refuse(DDERR_CANTDUPLICATE, "the screen and chains cannot be duplicated");
    original->memory->users++;
    *out = surface_over(original->memory, original->caps, original->directdraw);
    return *out ? DD_OK : DDERR_OUTOFMEMORY;
}

HRESULT WINAPI dd_surface_set_description(surface_pointer *self, DDSURFACEDESC2 *wanted,
                                          DWORD flags)
{
    (void)flags;
    DD_ENTER(dd_surface, surface, self);
    if (!dd_description_is_sized(wanted, "SetSurfaceDesc"))
        return DDERR_INVALIDPARAMS;
    if (!(surface->caps & DDSCAPS_SYSTEMMEMORY) || (surface->caps & (FRONT_CAPS | DDSCAPS_FLIP)))
        return dd_refuse(DDERR_INVALIDSURFACETYPE, "SetSurfaceDesc needs plain system memory");
    if (surface->memory->locks)
        return dd_refuse(DDERR_SURFACEBUSY, "SetSurfaceDesc on a locked surface");
    DD_REQUIRE(wanted->dwFlags & DDSD_LPSURFACE, "SetSurfaceDesc");

    struct plan plan = {.caps = surface->caps, .layout = surface->memory->layout};
    HRESULT result = plan_layout(wanted, &plan);
    if (result == DD_OK)
        result = plan_given_memory(wanted, surface->memory->layout.pitch, &plan);
    if (result != DD_OK)
        return result;
    /* Its own memory would be freed while it is still in use. */
    if (surface->memory->home != HOME_PROGRAM && dd_memory_at(plan.given_memory) == surface->memory)
        return dd_refuse(DDERR_INVALIDPARAMS, "SetSurfaceDesc needs the program's own memory");

    struct dd_memory *memory = dd_memory_create(plan.layout, plan.home, plan.given_memory);
    if (!memory)
        return DDERR_OUTOFMEMORY;
    dd_memory_release(surface->memory);
    surface->memory = memory;
    return DD_OK;
}
