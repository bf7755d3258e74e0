#include "front_cif/win32/ddraw/gamma.h"

#include "core/show/look.h"
#include "front_cif/win32/ddraw/screen.h"

static DDGAMMARAMP ramp;
static bool has_ramp;
static handle setter;

static void get_ramp(DDGAMMARAMP *out)
{
    *out = ramp;
    for (int i = 0; i < 256 && !has_ramp; i++)
        out->red[i] = out->green[i] = out->blue[i] = (WORD)(i * 0x101);
}

/* NULL removes it. */
static void set_ramp(const DDGAMMARAMP *given, handle surface)
{
    has_ramp = given != NULL;
    setter = surface;
    if (given)
        ramp = *given;
    look_set_ramp(given ? (const uint16_t *)&ramp : NULL);
    screen_repaint();
}

void dd_gamma_forget(handle primary)
{
    if (primary == setter)
        set_ramp(NULL, 0);
}

static HRESULT WINAPI get_gamma_ramp(IDirectDrawGammaControl *self, DWORD flags, DDGAMMARAMP *out)
{
    (void)flags;
    DD_ENTER(dd_surface, surface, self);
    DD_REQUIRE(out, "GetGammaRamp");
    get_ramp(out);
    return DD_OK;
}

static HRESULT WINAPI set_gamma_ramp(IDirectDrawGammaControl *self, DWORD flags, DDGAMMARAMP *given)
{
    (void)flags;
    DD_ENTER(dd_surface, surface, self);
    DD_REQUIRE(given, "SetGammaRamp");
    if (!(surface->caps & DDSCAPS_PRIMARYSURFACE))
        return dd_refuse(DDERR_INVALIDSURFACETYPE, "SetGammaRamp needs the primary surface");
    set_ramp(given, surface->object.id);
    return DD_OK;
}

IDirectDrawGammaControlVtbl dd_gamma_methods = {
    DD_UNKNOWN_METHODS(IDirectDrawGammaControlVtbl),
    .GetGammaRamp = get_gamma_ramp,
    .SetGammaRamp = set_gamma_ramp,
};

static BOOL WINAPI get_device_gamma_ramp(HDC dc, void *out)
{
    if (!dc || !out || is_core_out_of_reach())
        return FALSE;
    CORE_LOCK_SCOPE();
    get_ramp(out);
    return TRUE;
}

static BOOL WINAPI set_device_gamma_ramp(HDC dc, void *given)
{
    if (!dc || !given || is_core_out_of_reach())
        return FALSE;
    CORE_LOCK_SCOPE();
    set_ramp(given, 0);
    return TRUE;
}

const struct redirection gamma_redirections[] = {
    REDIRECT("gdi32", GetDeviceGammaRamp, get_device_gamma_ramp),
    REDIRECT("gdi32", SetDeviceGammaRamp, set_device_gamma_ramp),
    {0},
};
