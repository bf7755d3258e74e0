/* What the card that we stand in for can do: its caps, memory, modes and beam. */
#include "core/base/os/clock.h"
#include "core/settings/settings.h"
#include "front_cif/win32/ddraw/directdraw.h"
#include "front_cif/win32/ddraw/formats.h"
#include "front_cif/win32/ddraw/modes.h"
#include "front_cif/win32/ddraw/surface.h"

#define BLIT_CAPS \
    (DDCAPS_BLT | DDCAPS_BLTSTRETCH | DDCAPS_BLTCOLORFILL | DDCAPS_BLTDEPTHFILL | DDCAPS_COLORKEY)
#define KEY_CAPS (DDCKEYCAPS_SRCBLT | DDCKEYCAPS_DESTBLT)
#define EFFECT_CAPS                                                                 \
    (DDFXCAPS_BLTMIRRORLEFTRIGHT | DDFXCAPS_BLTMIRRORUPDOWN | DDFXCAPS_BLTSHRINKX | \
     DDFXCAPS_BLTSHRINKY | DDFXCAPS_BLTSTRETCHX | DDFXCAPS_BLTSTRETCHY)
#define SURFACE_CAPS                                                                       \
    (DDSCAPS_3DDEVICE | DDSCAPS_BACKBUFFER | DDSCAPS_COMPLEX | DDSCAPS_FLIP |              \
     DDSCAPS_FRONTBUFFER | DDSCAPS_LOCALVIDMEM | DDSCAPS_MIPMAP | DDSCAPS_OFFSCREENPLAIN | \
     DDSCAPS_PALETTE | DDSCAPS_PRIMARYSURFACE | DDSCAPS_SYSTEMMEMORY | DDSCAPS_TEXTURE |   \
     DDSCAPS_VIDEOMEMORY | DDSCAPS_VISIBLE | DDSCAPS_ZBUFFER)

enum { ATI_VENDOR = 0x1002, RAGE_PRO_DEVICE = 0x4742, DIRECTX_1_CAPS_SIZE = 172 };

static const DWORD yuv_codes[] = {CODE_YUY2, CODE_UYVY};

/* Each version of DirectX only added to the structure. */
static bool caps_are_sized(const DDCAPS *caps)
{
    DWORD size = caps ? caps->dwSize : sizeof *caps;
    if (size == DIRECTX_1_CAPS_SIZE || size == sizeof(DDCAPS_DX3) || size == sizeof(DDCAPS_DX5) ||
        size == sizeof *caps)
        return true;
    return dd_refuse(false, "GetCaps: no version's dwSize is %lu", size);
}

static void fill_caps(DDCAPS *out, DWORD more_caps)
{
    DDCAPS caps = {
        .dwSize = out->dwSize,
        .dwCaps = BLIT_CAPS | DDCAPS_BLTFOURCC | DDCAPS_CANBLTSYSMEM | DDCAPS_CANCLIP |
                  DDCAPS_CANCLIPSTRETCHED | DDCAPS_PALETTE | DDCAPS_READSCANLINE | more_caps,
        .dwCaps2 = DDCAPS2_CERTIFIED | DDCAPS2_WIDESURFACES | DDCAPS2_CANRENDERWINDOWED |
                   DDCAPS2_PRIMARYGAMMA,
        .dwCKeyCaps = KEY_CAPS,
        .dwFXCaps = EFFECT_CAPS,
        .dwPalCaps = DDPCAPS_8BIT | DDPCAPS_ALLOW256 | DDPCAPS_PRIMARYSURFACE,
        .dwZBufferBitDepths = DDBD_16,
        .dwNumFourCCCodes = COUNT_OF(yuv_codes),
        .dwVidMemTotal = dd_video_memory_total(),
        .dwVidMemFree = dd_video_memory_free(),
        .ddsOldCaps.dwCaps = SURFACE_CAPS,
        .ddsCaps.dwCaps = SURFACE_CAPS,
    };
    caps.dwSVBCaps = caps.dwVSBCaps = caps.dwSSBCaps = BLIT_CAPS;
    caps.dwSVBCKeyCaps = caps.dwVSBCKeyCaps = caps.dwSSBCKeyCaps = KEY_CAPS;
    caps.dwSVBFXCaps = caps.dwVSBFXCaps = caps.dwSSBFXCaps = EFFECT_CAPS;
    static const DWORD operations[] = {SRCCOPY, BLACKNESS, WHITENESS};
    for (size_t i = 0; i < COUNT_OF(operations); i++) {
        DWORD number = operations[i] >> 16;
        caps.dwRops[number / 32] |= 1UL << number % 32;
    }
    memcpy(out, &caps, caps.dwSize);
}

HRESULT WINAPI dd_card_get_caps(directdraw_pointer *self, DDCAPS *card, DDCAPS *emulation)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    DD_REQUIRE(card || emulation, "GetCaps");
    if (!caps_are_sized(card) || !caps_are_sized(emulation))
        return DDERR_INVALIDPARAMS;
    if (card)
        fill_caps(card, DDCAPS_3D);
    if (emulation)
        fill_caps(emulation, 0);
    return DD_OK;
}

HRESULT WINAPI dd_card_get_memory(directdraw_pointer *self, DDSCAPS2 *caps, DWORD *total,
                                  DWORD *unused)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    DD_REQUIRE(total || unused, "GetAvailableVidMem");
    bool is_local = !caps || !(caps->dwCaps & DDSCAPS_NONLOCALVIDMEM);
    if (total)
        *total = is_local ? dd_video_memory_total() : 0;
    if (unused)
        *unused = is_local ? dd_video_memory_free() : 0;
    return DD_OK;
}

HRESULT WINAPI dd_card_get_codes(directdraw_pointer *self, DWORD *count, DWORD *codes)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    DD_REQUIRE(count, "GetFourCCCodes");
    for (DWORD i = 0; codes && i < *count && i < COUNT_OF(yuv_codes); i++)
        codes[i] = yuv_codes[i];
    *count = COUNT_OF(yuv_codes);
    return DD_OK;
}

HRESULT WINAPI dd_card_get_identifier(directdraw_pointer *self, DDDEVICEIDENTIFIER *identifier,
                                      DWORD flags)
{
    (void)flags;
    DD_ENTER(dd_directdraw, directdraw, self);
    DD_REQUIRE(identifier, "GetDeviceIdentifier");
    *identifier = (DDDEVICEIDENTIFIER){.szDriver = "ddraw.dll",
                                       .szDescription = "Triptych, as an ATI 3D Rage",
                                       .dwVendorId = ATI_VENDOR,
                                       .dwDeviceId = RAGE_PRO_DEVICE};
    return DD_OK;
}

/* --- Modes --- */

static DDSURFACEDESC2 describe_mode(struct dd_layout mode, DWORD size)
{
    DDSURFACEDESC2 description = {.dwSize = size};
    dd_describe_layout(mode, &description);
    description.dwFlags |= DDSD_REFRESHRATE;
    description.dwRefreshRate = SCREEN_HERTZ;
    return description;
}

HRESULT WINAPI dd_card_enumerate_modes(directdraw_pointer *self, DWORD flags,
                                       DDSURFACEDESC2 *filter, void *context,
                                       LPDDENUMMODESCALLBACK2 callback)
{
    static const DWORD depths[] = {8, 16, 32};
    DD_ENTER(dd_directdraw, directdraw, self);
    DD_REQUIRE_CALLBACK(callback, "EnumDisplayModes");
    if (filter && !dd_description_is_sized(filter, "EnumDisplayModes"))
        return DDERR_INVALIDPARAMS;

    DWORD size = dd_version(self) == 4 ? sizeof(DDSURFACEDESC2) : sizeof(DDSURFACEDESC);
    if (filter && (filter->dwFlags & DDSD_REFRESHRATE) && filter->dwRefreshRate &&
        filter->dwRefreshRate != SCREEN_HERTZ)
        return DD_OK;
    SIZE sizes[MOST_MODE_SIZES];
    size_t count = (size_t)dd_mode_sizes(sizes);
    for (size_t i = 0; i < COUNT_OF(depths) * count; i++) {
        SIZE sides = sizes[i % count];
        pixel_format format = dd_format_of_depth(depths[i / count]);
        DDSURFACEDESC2 mode = describe_mode(dd_drawable_layout(sides.cx, sides.cy, format), size);
        if (!(flags & DDEDM_REFRESHRATES))
            mode.dwRefreshRate = 0;
        if ((!filter || dd_description_matches(&mode, filter)) &&
            callback(&mode, context) == DDENUMRET_CANCEL)
            break;
    }
    return DD_OK;
}

HRESULT WINAPI dd_card_get_mode(directdraw_pointer *self, DDSURFACEDESC2 *out)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    if (!dd_description_is_sized(out, "GetDisplayMode"))
        return DDERR_INVALIDPARAMS;
    DDSURFACEDESC2 mode = describe_mode(display_mode(), out->dwSize);
    memcpy(out, &mode, mode.dwSize);
    return DD_OK;
}

/* --- The beam, by the clock. The last tenth of each refresh is blank. --- */

static int64_t refresh_period(void)
{
    int limit = setting(SETTING_FPS_LIMIT);
    return NANOSECONDS_PER_SECOND / (limit ? limit : SCREEN_HERTZ);
}

static int64_t visible_period(void)
{
    return refresh_period() * 9 / 10;
}

/* Past the last line while the screen is blank. */
static DWORD beam_line(void)
{
    return (DWORD)(clock_nanoseconds() % refresh_period() * display_mode().height /
                   visible_period());
}

HRESULT WINAPI dd_card_get_frequency(directdraw_pointer *self, DWORD *hertz)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    DD_REQUIRE(hertz, "GetMonitorFrequency");
    *hertz = SCREEN_HERTZ;
    return DD_OK;
}

HRESULT WINAPI dd_card_get_scan_line(directdraw_pointer *self, DWORD *line)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    DD_REQUIRE(line, "GetScanLine");
    *line = beam_line();
    return *line < (DWORD)display_mode().height ? DD_OK : DDERR_VERTICALBLANKINPROGRESS;
}

HRESULT WINAPI dd_card_get_blank_status(directdraw_pointer *self, BOOL *is_blank)
{
    DD_ENTER(dd_directdraw, directdraw, self);
    DD_REQUIRE(is_blank, "GetVerticalBlankStatus");
    *is_blank = beam_line() >= (DWORD)display_mode().height;
    return DD_OK;
}

/* It takes no lock, so that the screen is refreshed meanwhile. */
HRESULT WINAPI dd_card_wait_for_blank(directdraw_pointer *self, DWORD flags, HANDLE event)
{
    (void)self, (void)event;
    if (flags & DDWAITVB_BLOCKBEGINEVENT)
        return dd_lack(DDERR_UNSUPPORTED, "an event at the vertical blank");
    if (!setting(SETTING_FPS_LIMIT))
        return DD_OK;
    int64_t period = refresh_period();
    int64_t now = clock_nanoseconds();
    int64_t phase = flags & DDWAITVB_BLOCKEND ? 0 : visible_period();
    int64_t due = now + period - (now - phase) % period;
    /* Windows sleeps in whole milliseconds, and waking early would count one blank twice. */
    while ((now = clock_nanoseconds()) < due)
        Sleep(1 + (DWORD)((due - now) / (NANOSECONDS_PER_SECOND / 1000)));
    return DD_OK;
}
